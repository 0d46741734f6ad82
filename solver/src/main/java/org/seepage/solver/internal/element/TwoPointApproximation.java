package org.seepage.solver.internal.element;

import java.util.function.Consumer;
import org.seepage.solver.internal.linear.Assembly;
import org.seepage.solver.internal.linear.Graph;

/**
 * Receives a matrix with no negative edge that is close to the condensed tangent. Beside the unknowns it has a node at
 * the centre of each cell whose pressure the block eliminates.
 */
public interface TwoPointApproximation extends Assembly {
    /**
     * Joins the centre of a cell to an unknown. An unknown has at most two such cells, and the first if it has any.
     * Unlike the other methods, this may be called by several threads at once.
     */
    void addHalfTransmissibility(int cell, int unknown, boolean first, double conductance);

    /**
     * Joins cells whose pressures are the first unknowns, and so are their own centres. The edges are asked for again
     * whenever they are needed, and are never stored.
     */
    void addEdgesOfCells(Consumer<Graph.Edges> edges);

    /** The same for the cells of a box grid. */
    void addGrid(Graph.Grid grid);

    /** Receives what {@link #addHalfTransmissibility} does. */
    interface Halves {
        void add(int cell, int unknown, boolean first, double conductance);
    }
}
