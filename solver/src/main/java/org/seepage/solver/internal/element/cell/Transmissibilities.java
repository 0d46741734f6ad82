package org.seepage.solver.internal.element.cell;

import java.util.function.IntToDoubleFunction;
import org.seepage.solver.internal.element.Pressures;
import org.seepage.solver.internal.element.Residual;
import org.seepage.solver.internal.element.TwoPointApproximation;
import org.seepage.solver.internal.linear.Graph;
import org.seepage.solver.internal.parallel.Workers;

/**
 * The faces of a {@link CellCentredBlock}: the matrix T that turns the forces on them into their rates. A face has one
 * rate, unless it is an unknown. Then it is a port, and each of its sides has its own. G takes the pressures to their
 * drops along the rates.
 */
sealed interface Transmissibilities permits TwoPointConnections, BoxLines {
    /** The number of rates. Some may belong to no open face, and are 0. */
    int count();

    /** Takes up cells that have the faces of the first ones, and the block's laws. */
    void bind(CellBlock block);

    /** Writes the position of the rate at each face of a cell, or its complement if the rate points inward. */
    void positions(int cell, int[] positions);

    /** Whether {@link #measure} and {@link #stepPower} serve a cell. */
    boolean isPlain(int cell);

    /** Writes the speed and UᵀA U of a range of cells. */
    void measure(int from, int to, double[] rates, double[] speeds, double[] powers);

    /** The sum of dᵀA d over a range of cells, for the step d between two arrays of rates. */
    double stepPower(int from, int to, double[] rates, double[] next);

    /** Makes T for these drag factors. */
    void factorise(Workers workers, DragFactors factors);

    /** Adds G times the high parts of the pressures to the forces, and returns what rounding makes of those. */
    Residual addDrops(Workers workers, Pressures pressures, double[] forces);

    /**
     * Replaces the forces f by the rates T (f + G x), and returns the product of the two. Adds to y a multiple of what
     * those rates take from each unknown.
     */
    double solve(Workers workers, double[] x, double[] forces, double factor, double[] y);

    /** Lists the two-point scheme's edges between cells, with each cell's drag factor. */
    void listEdges(IntToDoubleFunction factors, Graph.Edges edges);

    /** Hands those over, to be listed when they are needed. */
    default void lumpEdges(IntToDoubleFunction factors, TwoPointApproximation approximation) {
        approximation.addEdgesOfCells(edges -> listEdges(factors, edges));
    }

    /** Lists the edges between cells and ports. */
    void listPorts(IntToDoubleFunction factors, TwoPointApproximation.Halves halves);

    /** Writes the rate of each face that lies between two cells and is no port, out of its owner. */
    void writeFaceRates(Workers workers, double[] rates, double[] ofFaces);
}
