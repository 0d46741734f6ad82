package org.seepage.solver.internal.linear;

import org.seepage.solver.internal.parallel.Workers;

/** One symmetric cycle of algebraic multigrid. It holds work vectors, so it serves one solve at a time. */
public sealed interface Multigrid permits AggregationMultigrid, ClassicalMultigrid {
    /** A hierarchy for one solve or a few: a large matrix is first coarsened by aggregation. */
    static Multigrid of(Workers workers, Graph matrix) {
        return matrix.size() > MultigridParameters.LARGE
                ? new AggregationMultigrid(workers, matrix, 0)
                : classical(workers, matrix);
    }

    /**
     * A hierarchy for many solves. On a large matrix it takes twice as long to build, and a third fewer cycles.
     */
    static Multigrid classical(Workers workers, Graph matrix) {
        return new ClassicalMultigrid(workers, matrix);
    }

    /** Whether it begins with aggregation. */
    default boolean isAggregated() {
        return this instanceof AggregationMultigrid;
    }

    /** Sets x to about A⁻¹ b. Both may be longer than the matrix. */
    void cycle(Workers workers, double[] b, double[] x);

    /**
     * Takes up other weights, and keeps the coarse spaces. Returns false if an edge has come or gone, and is then of no
     * further use.
     */
    boolean revise(Workers workers, Graph matrix);

    /** The least memory that a cycle reads and writes, against which its speed is judged. */
    long bytesPerCycle();
}
