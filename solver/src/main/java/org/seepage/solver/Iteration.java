package org.seepage.solver;

import java.util.Locale;

/** One step of a solve: a linear solve, and the error that it left. It is immutable. */
public final class Iteration {
    private final int number;
    private final double change;
    private final double stepLength;
    private final int linearIterations;
    private final double seconds;

    Iteration(int number, double change, double stepLength, int linearIterations, double seconds) {
        this.number = number;
        this.change = change;
        this.stepLength = stepLength;
        this.linearIterations = linearIterations;
        this.seconds = seconds;
    }

    /** {@return the step's number, from 1} */
    public int number() {
        return number;
    }

    /**
     * {@return the change that the flow still needs after this step, relative to the flow, and at most 1} It is
     * estimated from the residual, and the solve ends when it is within the tolerance.
     */
    public double change() {
        return change;
    }

    /** {@return the multiple of the step that the line search took; 1 for a whole step} */
    public double stepLength() {
        return stepLength;
    }

    /** {@return the Krylov iterations of this step} */
    public int linearIterations() {
        return linearIterations;
    }

    /** {@return the time since the solve began [s]} */
    public double seconds() {
        return seconds;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "step %d: change %.2e, length %.2f, %d linear iterations",
                number,
                change,
                stepLength,
                linearIterations);
    }
}
