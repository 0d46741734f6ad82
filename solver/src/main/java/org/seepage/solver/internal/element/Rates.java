package org.seepage.solver.internal.element;

import org.seepage.solver.internal.linear.Vectors;
import org.seepage.solver.internal.parallel.Workers;

/** A block's rates [kg/s]: those of the iterate, and those that its linearised laws propose. */
public final class Rates {
    private final int count;
    private double[] current;
    private double[] proposed;

    /** No flow. */
    public Rates(Workers workers, int count) {
        this(workers, count, 0);
    }

    /** The arrays may go on with more values that are linear in the rates, and so follow every step. */
    public Rates(Workers workers, int count, int more) {
        this.count = count;
        double[][] vectors = workers.vectors(2, Math.addExact(count, more));
        current = vectors[0];
        proposed = vectors[1];
    }

    /** The number of rates. */
    public int count() {
        return count;
    }

    /** The iterate's rates. A step replaces the array. */
    public double[] current() {
        return current;
    }

    /** The proposal. A step replaces the array. */
    public double[] proposed() {
        return proposed;
    }

    /** Stops the flow. */
    public void clear(Workers workers) {
        Vectors.clear(workers, current);
    }

    /** Moves the rates by a multiple of the way to the proposal, which is used up. */
    public void step(Workers workers, double length) {
        double[] old = current;
        double[] next = proposed;
        if (length != 1) {
            workers.forEach(old.length, (from, to) -> {
                for (int i = from; i < to; i++) {
                    next[i] = old[i] + length * (next[i] - old[i]);
                }
            });
        }
        current = next;
        proposed = old;
    }
}
