package org.seepage.solver.internal.linear;

import org.seepage.solver.internal.parallel.Workers;

/**
 * A level whose coarse nodes are {@link Aggregates}. Its coarse matrix is a sum of edges and a quarter of its size, so
 * it takes a fraction of a classical level's set-up and memory. Such levels follow each other while the matrix is
 * large, and a classical hierarchy takes over from there.
 *
 * <p>Their errors would add up in a V-cycle. So every other level of aggregates is solved by two cycles B, combined
 * into the polynomial (1 − (1 − τ B A)²) A⁻¹, as in the algebraic multilevel iteration.
 */
final class AggregationMultigrid implements Multigrid {
    private final EdgeRows matrix;
    private final GaussSeidel smoother;
    private final Aggregates aggregates;
    private final int keptRows;
    private final Multigrid coarser;
    private final double[] residual;
    private final double[] coarseRight;
    private final double[] coarseSolution;

    /** That of the second cycle. Empty if there is none. */
    private final double[] coarseCorrection;

    /** By which the coarse correction is multiplied. */
    private final double excess;

    AggregationMultigrid(Workers workers, Graph graph, int depth) {
        workers.checkCancelled();
        matrix = new EdgeRows(workers, graph);
        smoother = new GaussSeidel(matrix);
        residual = new double[matrix.size];
        keptRows = graph.keptRows();
        aggregates = new Aggregates(matrix, smoother.inverseDiagonal, keptRows, residual);
        boolean goesOn = aggregates.count > MultigridParameters.LARGE
                && aggregates.count <= MultigridParameters.LEAST_COARSENING * matrix.size;
        coarser = goesOn
                ? new AggregationMultigrid(workers, coarseMatrix(), depth + 1)
                : Multigrid.classical(workers, coarseMatrix());
        excess = depth == 0 ? MultigridParameters.OVER_CORRECTION : 1;
        coarseRight = new double[aggregates.count + 1];
        coarseSolution = new double[coarseRight.length];
        coarseCorrection = new double[goesOn && depth % 2 == 0 ? coarseRight.length : 0];
    }

    private Graph coarseMatrix() {
        return new Graph(aggregates.count, keptRows, edges -> matrix.list(aggregates.ofNode, aggregates.count, edges));
    }

    @Override
    public boolean revise(Workers workers, Graph graph) {
        matrix.clear();
        return graph.size() == matrix.size && smoother.add(graph) && coarser.revise(workers, coarseMatrix());
    }

    @Override
    public void cycle(Workers workers, double[] b, double[] x) {
        smoother.presmooth(workers, b, x, residual);
        aggregates.restrict(workers, residual, coarseRight);
        coarser.cycle(workers, coarseRight, coarseSolution);
        if (coarseCorrection.length > 0 && coarser instanceof AggregationMultigrid next) {
            double tau = MultigridParameters.TAU;
            next.matrix.addProduct(workers, -tau, coarseSolution, coarseRight);
            next.cycle(workers, coarseRight, coarseCorrection);
            workers.forEach(aggregates.count, (from, to) -> {
                for (int i = from; i < to; i++) {
                    coarseSolution[i] = tau * (coarseSolution[i] + coarseCorrection[i]);
                }
            });
        }
        aggregates.prolong(workers, excess, coarseSolution, x);
        smoother.postsmooth(workers, b, x, residual);
    }

    @Override
    public long bytesPerCycle() {
        long below = coarseCorrection.length > 0 && coarser instanceof AggregationMultigrid next
                ? 2 * next.bytesPerCycle() + next.smoother.bytesPerCycle() / 2
                : coarser.bytesPerCycle();
        return smoother.bytesPerCycle() + 32L * matrix.size + 24L * aggregates.count + below;
    }
}
