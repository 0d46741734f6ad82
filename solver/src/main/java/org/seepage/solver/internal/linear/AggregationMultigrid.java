package org.seepage.solver.internal.linear;

import org.seepage.solver.internal.parallel.Workers;

/**
 * A finest level whose coarse nodes are {@link Aggregates}, above a classical hierarchy. Its coarse matrix is a sum of
 * edges and a quarter of its size, so the set-up takes about half the time and the memory. That outweighs the further
 * iterations, each of which is cheaper too. A second such level would not pay, with a V-cycle or a W-cycle.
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

    AggregationMultigrid(Workers workers, Graph graph) {
        workers.checkCancelled();
        matrix = new EdgeRows(workers, graph);
        smoother = new GaussSeidel(matrix);
        residual = new double[matrix.size];
        keptRows = graph.keptRows();
        aggregates = new Aggregates(matrix, smoother.inverseDiagonal, keptRows, residual);
        coarser = new ClassicalMultigrid(workers, coarseMatrix());
        coarseRight = new double[aggregates.count];
        coarseSolution = new double[aggregates.count + 1];
    }

    private Graph coarseMatrix() {
        int[] groups = aggregates.ofNode;
        int outside = aggregates.count;
        return new Graph(outside, keptRows, edges -> {
            for (int i = 0; i < matrix.size; i++) {
                for (int k = matrix.start[i], end = matrix.start[i + 1]; k != end; k++) {
                    if (groups[i] != groups[matrix.column[k]]) {
                        edges.add(groups[i], groups[matrix.column[k]], matrix.weight[k]);
                    }
                }
                if (matrix.rowSums[i] != 0) {
                    edges.add(groups[i], outside, matrix.rowSums[i]);
                }
            }
        });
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
        aggregates.prolong(workers, coarseSolution, x);
        smoother.postsmooth(workers, b, x, residual);
    }

    @Override
    public long bytesPerCycle() {
        return smoother.bytesPerCycle() + 32L * matrix.size + 20L * aggregates.count + coarser.bytesPerCycle();
    }
}
