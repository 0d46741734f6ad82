package org.seepage.solver.internal.estimate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import org.seepage.solver.internal.linear.ConjugateGradients;
import org.seepage.solver.internal.linear.Graph;
import org.seepage.solver.internal.linear.LinearOperator;
import org.seepage.solver.internal.linear.Multigrid;
import org.seepage.solver.internal.linear.Preconditioner;
import org.seepage.solver.internal.linear.Vectors;
import org.seepage.solver.internal.model.UnionFind;
import org.seepage.solver.internal.parallel.Schedule;
import org.seepage.solver.internal.parallel.Workers;

/** The stiffness matrix of the nodal elements, applied from each cell's tensor, and its solve. */
final class NodalSystem implements LinearOperator {
    /** Any iterate gives a bound, so one that is slow to settle only costs sharpness. */
    private static final int MOST_ITERATIONS = 500;

    /** The entries of a symmetric tensor that are stored. */
    private static final int[] TRIANGLE = {0, 1, 2, 4, 5, 8};

    private final NodalSpace space;
    private final Schedule schedule;
    private final BitSet held;
    private final double[] tensors;

    NodalSystem(NodalSpace space, Schedule schedule, BitSet held) {
        this.space = space;
        this.schedule = schedule;
        this.held = held;
        tensors = new double[Math.multiplyExact(TRIANGLE.length, space.cells)];
    }

    /** Takes a cell's volume times its tensor along ξ. */
    void set(int cell, double[] tensor) {
        for (int i = 0; i < TRIANGLE.length; i++) {
            tensors[TRIANGLE.length * cell + i] = tensor[TRIANGLE[i]];
        }
    }

    private double[] get(int cell, double[] tensor) {
        int at = TRIANGLE.length * cell;
        tensor[0] = tensors[at];
        tensor[1] = tensors[at + 1];
        tensor[2] = tensors[at + 2];
        tensor[3] = tensor[1];
        tensor[4] = tensors[at + 3];
        tensor[5] = tensors[at + 4];
        tensor[6] = tensor[2];
        tensor[7] = tensor[5];
        tensor[8] = tensors[at + 5];
        return tensor;
    }

    @Override
    public double multiply(Workers workers, double[] x, double[] y) {
        schedule.forward(workers, block -> multiply(schedule.start(block), schedule.start(block + 1), x, y));
        held.stream().forEach(unknown -> y[unknown] = 0);
        return workers.dot(x, y);
    }

    private void multiply(int from, int to, double[] x, double[] y) {
        NodalElement.Pair elements = new NodalElement.Pair(space);
        double[] tensor = new double[9];
        double[] modes = new double[NodalElement.MODES];
        double[] moments = new double[NodalElement.MODES];
        for (int cell = from; cell < to; cell++) {
            NodalElement element = elements.on(cell);
            if (space.mayBeDistorted) {
                element.measure();
            }
            element.gather(x, modes);
            element.stiffness(get(cell, tensor), modes, moments);
            element.scatter(moments, y);
        }
    }

    /** Builds the multigrid, once all cells are set. */
    Minimiser minimiser(Workers workers) {
        int outside = space.size();
        double[] rowSums = pins();
        return new Minimiser(workers, new Graph(outside, 0, edges -> {
            listEdges((i, j, weight) -> {
                if (weight != 0) {
                    edges.add(held.get(i) ? outside : i, held.get(j) ? outside : j, weight);
                }
            });
            for (int i = 0; i < outside; i++) {
                edges.add(i, outside, rowSums[i]);
            }
        }));
    }

    /**
     * The multigrid holds each part with no given pressure at its best connected unknown, by its diagonal. An unknown
     * on an edge is such a part.
     */
    private double[] pins() {
        double[] diagonal = new double[space.size()];
        UnionFind parts = new UnionFind(space.size());
        listEdges((i, j, weight) -> {
            diagonal[i] += weight;
            if (i != j && weight != 0) {
                diagonal[j] += weight;
                parts.join(i, j);
            }
        });
        int[] labels = parts.labels();
        int[] best = new int[labels.length];
        Arrays.fill(best, -1);
        for (int i = 0; i < labels.length; i++) {
            int other = best[labels[i]];
            boolean better = other < 0 || held.get(i) || (!held.get(other) && diagonal[i] > diagonal[other]);
            best[labels[i]] = better ? i : other;
        }
        double[] rowSums = new double[labels.length];
        Arrays.setAll(rowSums, i -> !held.get(i) && best[labels[i]] != i ? 0 : diagonal[i] > 0 ? diagonal[i] : 1);
        return rowSums;
    }

    private void listEdges(Graph.Edges edges) {
        NodalElement.Pair elements = new NodalElement.Pair(space);
        double[] tensor = new double[9];
        for (int cell = 0; cell < space.cells; cell++) {
            elements.on(cell).lump(get(cell, tensor), edges);
        }
    }

    /** Minimises xᵀA x − 2 bᵀx over the free unknowns, by conjugate gradients. */
    final class Minimiser implements Preconditioner {
        private final Workers workers;
        private final Multigrid multigrid;
        private final ConjugateGradients method;
        private final double[] right = new double[space.size()];
        private final double[] correction = new double[space.size()];

        private Minimiser(Workers workers, Graph matrix) {
            this.workers = workers;
            multigrid = Multigrid.of(workers, matrix);
            method = new ConjugateGradients();
        }

        /**
         * Returns x, which the next call overwrites. It stops once what is left to gain is within an allowance, which
         * is a function of the gain so far.
         */
        double[] minimise(double[] load, DoubleUnaryOperator allowance) {
            held.stream().forEach(unknown -> load[unknown] = 0);
            method.clear(workers, space.size());
            System.arraycopy(load, 0, method.residual(), 0, load.length);
            method.start(workers, this);
            for (int i = 0; i < MOST_ITERATIONS; i++) {
                workers.checkCancelled();
                double target = allowance.applyAsDouble(workers.dot(load, method.solution()));
                if (method.hasReached(workers, target, Double.POSITIVE_INFINITY, 0)
                        || !method.iterate(workers, NodalSystem.this, this)) {
                    break;
                }
            }
            return method.solution();
        }

        @Override
        public double prepare(Workers workers, double[] residual) {
            System.arraycopy(residual, 0, right, 0, right.length);
            multigrid.cycle(workers, right, correction);
            held.stream().forEach(unknown -> correction[unknown] = 0);
            return workers.dot(residual, correction);
        }

        @Override
        public double greatestCorrection(Workers workers, double[] residual) {
            return Vectors.greatest(workers, correction);
        }

        @Override
        public void redirect(Workers workers, double[] residual, double multiple, double[] direction) {
            workers.forEach(direction.length, (from, to) -> {
                for (int i = from; i < to; i++) {
                    direction[i] = correction[i] + multiple * direction[i];
                }
            });
        }
    }
}
