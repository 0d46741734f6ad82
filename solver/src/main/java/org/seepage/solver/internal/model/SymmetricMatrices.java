package org.seepage.solver.internal.model;

/** Matrices that can be a cell's drag as well as its mobility. */
sealed interface SymmetricMatrices extends Mobilities permits PackedMatrices, DiagonalMatrices {
    /** uᵀ B v. */
    double product(int cell, int size, double[] u, double[] v);
}
