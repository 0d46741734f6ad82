package org.seepage.solver.internal.model;

/**
 * A movable view of one cell, for one thread. Its vectors hold a value for each of its faces, from position 0; rates
 * point outward. A is the cell's drag matrix under Darcy's law, and W = A⁻¹ its mobility. B is the drag
 * matrix that it would have if its greatest permeability held in every direction, with no face multiplier.
 */
public interface Cell {
    /** Shows another cell, and writes its faces' numbers. Consecutive cells are the quickest. */
    void moveTo(int cell, int[] faces);

    /** The position of one of a cell's faces, among those that {@link #moveTo} wrote. */
    static int position(int face, int[] faces) {
        int i = 0;
        while (faces[i] != face) {
            i++;
        }
        return i;
    }

    /** The number of faces. */
    int size();

    /** Where the cell's rates begin among those of all cells. */
    int offset();

    /** Whether a face's own orientation points out of this cell. */
    boolean owns(int face);

    /** Writes the diagonal of W, which is 0 for a closed face, and W 1. */
    void mobilities(double[] diagonal, double[] rowSums);

    /** About the condition number of A with its diagonal scaled to 1: how much the cell magnifies rounding. */
    double skewness();

    /** Writes W times the pressure drops. */
    void mobility(double[] drops, double[] rates);

    /** An entry of W below its diagonal. */
    double mobility(int row, int column);

    /** uᵀ A v. */
    double drag(double[] u, double[] v);

    /** uᵀ B v. */
    double isotropicDrag(double[] u, double[] v);

    /** Writes A u. */
    void force(double[] rates, double[] forces);

    /** Writes B u. */
    void isotropicForce(double[] rates, double[] forces);

    /** Writes the diagonal of B over that of A; 0 for a closed face. */
    void isotropicShares(double[] shares);

    /** Until the next move, W stands for the inverse of w A + (1 − w) B on the open faces, for a weight w in (0, 1]. */
    void blend(double weight);

    /** The square of the speed at these rates. */
    double squaredSpeed(double[] rates);

    /** Writes the three components of the mean flux. */
    void meanFlux(double[] rates, double[] flux);
}
