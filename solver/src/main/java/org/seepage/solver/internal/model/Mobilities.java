package org.seepage.solver.internal.model;

/** A symmetric matrix W for each cell, with a row for each of its faces. */
sealed interface Mobilities permits SymmetricMatrices, CondensedMobilities {
    /** An entry on or below the diagonal. */
    double entry(int cell, int row, int column);

    /** Writes y = W x. */
    void multiply(int cell, int size, double[] x, double[] y);

    /** Writes the diagonal and W 1. */
    void diagonalAndRowSums(int cell, int size, double[] diagonal, double[] rowSums);
}
