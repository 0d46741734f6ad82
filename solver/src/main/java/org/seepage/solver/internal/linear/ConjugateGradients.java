package org.seepage.solver.internal.linear;

import java.util.Arrays;
import org.seepage.solver.internal.parallel.Workers;

/** Conjugate gradients, which break down unless the matrix and the preconditioner are symmetric and definite. */
public final class ConjugateGradients extends KrylovMethod {
    private double previousEnergy;
    private double gained;

    @Override
    public void start(Workers workers, Preconditioner preconditioner) {
        super.start(workers, preconditioner);
        gained = 0;
        previousEnergy = Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean iterate(Workers workers, LinearOperator matrix, Preconditioner preconditioner) {
        if (!(energy > 0 && energy < Double.POSITIVE_INFINITY)) {
            return false;
        }
        preconditioner.redirect(workers, residual, energy / previousEnergy, direction);
        double curvature = matrix.multiply(workers, direction, product);
        if (!(curvature > 0 && curvature < Double.POSITIVE_INFINITY)) {
            Arrays.fill(product, 0);
            Arrays.fill(direction, 0);
            return false;
        }
        step(workers, energy / curvature);
        iterations++;
        gained += energy * (energy / curvature);
        understatement = Math.max(understatement, gained / firstEnergy);
        previousEnergy = energy;
        energy = preconditioner.prepare(workers, residual);
        return true;
    }
}
