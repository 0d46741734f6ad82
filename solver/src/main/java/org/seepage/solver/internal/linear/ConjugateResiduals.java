package org.seepage.solver.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seepage.solver.internal.parallel.Workers;

/**
 * The generalised conjugate residual method, for a matrix that need not be symmetric. It minimises the residual as
 * GMRES does, and has it at every iteration: S. C. Eisenstat, H. C. Elman and M. H. Schultz, SIAM J. Numer. Anal. 20
 * (1983).
 */
public final class ConjugateResiduals extends KrylovMethod {
    /** It starts anew after so many iterations, each of which keeps two vectors. */
    private static final int RESTART = 40;

    // The earlier directions, and their orthonormal products with the matrix. Both are kept from solve to solve.
    private final List<double[]> directions = new ArrayList<>();
    private final List<double[]> products = new ArrayList<>();
    private int known;

    @Override
    public void start(Workers workers, Preconditioner preconditioner) {
        super.start(workers, preconditioner);
        known = 0;
    }

    @Override
    public boolean iterate(Workers workers, LinearOperator matrix, Preconditioner preconditioner) {
        preconditioner.redirect(workers, residual, 0, direction);
        matrix.multiply(workers, direction, product);
        known %= RESTART;
        for (int i = 0; i < known; i++) {
            double[] earlier = directions.get(i);
            double[] image = products.get(i);
            double overlap = workers.dot(product, image);
            workers.forEach(product.length, (from, to) -> {
                Vectors.add(direction, -overlap, earlier, from, to);
                Vectors.add(product, -overlap, image, from, to);
            });
        }
        double norm = Math.sqrt(workers.dot(product, product));
        if (!(norm > 0 && norm < Double.POSITIVE_INFINITY)) {
            Arrays.fill(product, 0);
            Arrays.fill(direction, 0);
            return false;
        }
        keep(directions, direction, norm);
        keep(products, product, norm);
        known++;
        step(workers, workers.dot(product, residual) / norm / norm);
        iterations++;
        energy = preconditioner.prepare(workers, residual);
        return true;
    }

    private void keep(List<double[]> kept, double[] vector, double norm) {
        if (kept.size() == known) {
            kept.add(new double[vector.length]);
        }
        Arrays.setAll(kept.get(known), i -> vector[i] / norm);
    }
}
