package org.seepage.solver.internal.linear;

import java.util.Arrays;
import java.util.function.Consumer;
import org.seepage.solver.internal.parallel.Workers;

/** A preconditioned Krylov method that goes an iteration at a time, and can start again from where it is. */
public abstract sealed class KrylovMethod permits ConjugateGradients, ConjugateResiduals {
    /** Below this fall of rᵀz the recurrence tells nothing more about the true residual. */
    private static final double EXHAUSTED = 1e-28;
    /** A guess costs a further start, so it must remove this share of the error's energy. */
    private static final double GOOD_GUESS = 0.8;

    double[] solution = {};
    double[] residual = {};
    double[] direction = {};
    double[] product = {};
    double energy;
    double firstEnergy;
    double understatement = 1;
    int iterations;

    /** The solution so far, to which the iteration adds. */
    public double[] solution() {
        return solution;
    }

    /** The residual of that solution, which the caller fills before {@link #start}. */
    public double[] residual() {
        return residual;
    }

    /** The iterations since this object was made. */
    public int iterations() {
        return iterations;
    }

    /**
     * An estimate of the squared error in the energy norm. With a good preconditioner that is rᵀz. A poor one makes rᵀz
     * too small, by a factor that shows when the iteration gains more energy than rᵀz promised.
     */
    public double errorEnergy() {
        return energy * understatement;
    }

    /** Forgets what was learnt of the preconditioner. */
    public void forgetPreconditioner() {
        understatement = 1;
    }

    /** Sets the solution and the residual to 0, and gives all vectors a length. */
    public void clear(Workers workers, int size) {
        if (size == solution.length) {
            Vectors.clear(workers, solution);
            Vectors.clear(workers, residual);
            return;
        }
        double[][] vectors = workers.vectors(4, size);
        solution = vectors[0];
        residual = vectors[1];
        direction = vectors[2];
        product = vectors[3];
    }

    /** Starts from the present residual. */
    public void start(Workers workers, Preconditioner preconditioner) {
        energy = preconditioner.prepare(workers, residual);
        firstEnergy = energy;
    }

    /** Just after {@link #start}, takes the best step along a guess, if that removes most of the error. */
    public void tryGuess(
            Workers workers, LinearOperator matrix, Preconditioner preconditioner, Consumer<double[]> guess) {
        guess.accept(direction);
        double curvature = matrix.multiply(workers, direction, product);
        double slope = workers.dot(direction, residual);
        boolean helps = curvature > 0 && slope / curvature * slope > GOOD_GUESS * energy;
        step(workers, helps ? slope / curvature : 0);
        if (helps) {
            start(workers, preconditioner);
        }
    }

    /** Ends a solve with the step along a vector after which its product with the residual has a given value. */
    public void project(Workers workers, LinearOperator matrix, Consumer<double[]> vector, double value) {
        vector.accept(direction);
        double curvature = matrix.multiply(workers, direction, product);
        step(workers, curvature > 0 ? (workers.dot(direction, residual) - value) / curvature : 0);
    }

    /**
     * Whether the error's energy and the greatest residual of the first rows meet their targets, or can fall no
     * further.
     */
    public boolean hasReached(Workers workers, double targetEnergy, double targetResidual, int rows) {
        return energy >= 0
                && energy < Double.POSITIVE_INFINITY
                && (energy <= EXHAUSTED * firstEnergy
                        || (errorEnergy() <= targetEnergy
                                && Vectors.greatest(workers, residual, rows) <= targetResidual));
    }

    /** Does one iteration. Returns false if it breaks down. */
    public abstract boolean iterate(Workers workers, LinearOperator matrix, Preconditioner preconditioner);

    /** Leaves the product 0 for the next multiplication. */
    final void step(Workers workers, double length) {
        workers.forEach(solution.length, (from, to) -> {
            Vectors.add(solution, length, direction, from, to);
            Vectors.add(residual, -length, product, from, to);
            Arrays.fill(product, from, to, 0);
        });
    }
}
