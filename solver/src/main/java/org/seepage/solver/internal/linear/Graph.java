package org.seepage.solver.internal.linear;

import java.util.function.Consumer;

/**
 * A {@link Laplacian} as a list of its edges, which need not be stored. Edges between the same two nodes add up. The
 * node after the last is the outside, which is 0, so an edge to it adds to a row sum.
 *
 * @param denseRows how many of the last nodes have edges to distant ones, as a well has to its cells
 * @param edges gives the same edges whenever it is asked
 * @param grid has further edges, which only a {@link Multigrid} takes
 */
public record Graph(int size, int denseRows, Consumer<Edges> edges, Grid grid) {
    /** One with no grid. */
    public Graph(int size, int denseRows, Consumer<Edges> edges) {
        this(size, denseRows, edges, Grid.NONE);
    }

    /**
     * The first nodes, if they form a grid in which x runs fastest.
     *
     * @param edges most of those between its nodes, and their row sums. No edge may join two that are not neighbours.
     */
    public record Grid(int nx, int ny, int nz, Consumer<Edges> edges) {
        /** That of no nodes. */
        public static final Grid NONE = new Grid(0, 0, 0, none -> {});

        int size() {
            return nx * ny * nz;
        }
    }

    /** Receives the edges. */
    public interface Edges {
        void add(int node, int other, double weight);
    }

    /**
     * The dense rows that stay apart on the next coarser level. They are relaxed on one thread, so they must be few.
     */
    int keptRows() {
        return size / MultigridParameters.NODES_PER_DENSE_ROW >= denseRows ? denseRows : 0;
    }
}
