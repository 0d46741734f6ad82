package org.seepage.solver.internal.model;

/**
 * Inverts a A + b M for one cell after another, from W = A⁻¹ alone. With W = L Lᵀ the inverse is L (a I + b LᵀM L)⁻¹
 * Lᵀ. The inner matrix is well conditioned however thin the cell is, and closed faces and directions stay closed. For
 * one thread.
 */
final class BlendedMobility {
    /** A pivot below this share of the entry that it came from is the rounding of a closed direction. */
    private static final double ROUNDING = 1e-14;

    private final PackedMatrices result;
    /** The columns of L, which become those of the result's own factor. */
    private final double[][] columns;

    private final double[][] inner;
    private final double[] vector;
    private final double[] product;

    BlendedMobility(int mostFaces) {
        result = new PackedMatrices(new int[] {0, mostFaces});
        columns = new double[mostFaces][mostFaces];
        inner = new double[mostFaces][mostFaces];
        vector = new double[mostFaces];
        product = new double[mostFaces * mostFaces];
    }

    /** The inverse, as cell 0 of matrices that the next call reuses. */
    SymmetricMatrices of(Mobilities w, SymmetricMatrices m, int cell, int size, double a, double b) {
        int rank = factorise(w, cell, size);
        for (int i = 0; i < rank; i++) {
            m.multiply(cell, size, columns[i], vector);
            for (int j = 0; j <= i; j++) {
                inner[i][j] = b * dot(vector, columns[j], size) + (i == j ? a : 0);
            }
        }
        for (int i = 0; i < rank; i++) {
            eliminate(i, size, a);
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (int k = 0; k < rank; k++) {
                    sum += columns[k][i] * columns[k][j];
                }
                product[i * size + j] = sum;
            }
        }
        result.set(0, size, product, 1);
        return result;
    }

    /** Cholesky's method, with the pivot that is greatest relative to its entry. Returns the rank. */
    private int factorise(Mobilities w, int cell, int size) {
        for (int i = 0; i < size; i++) {
            vector[i] = w.entry(cell, i, i);
        }
        for (int rank = 0; rank < size; rank++) {
            int pivot = -1;
            double best = ROUNDING;
            for (int i = 0; i < size; i++) {
                double share = vector[i] / w.entry(cell, i, i);
                if (share > best) {
                    best = share;
                    pivot = i;
                }
            }
            if (pivot < 0) {
                return rank;
            }
            double root = Math.sqrt(vector[pivot]);
            for (int i = 0; i < size; i++) {
                double entry = w.entry(cell, Math.max(i, pivot), Math.min(i, pivot));
                for (int k = 0; k < rank; k++) {
                    entry -= columns[k][i] * columns[k][pivot];
                }
                columns[rank][i] = entry / root;
                vector[i] -= columns[rank][i] * columns[rank][i];
            }
            vector[pivot] = 0;
        }
        return size;
    }

    /** Takes one row of the inner matrix to its Cholesky factor C, and one column of L to that of L C⁻ᵀ. */
    private void eliminate(int i, int size, double leastPivot) {
        for (int j = 0; j < i; j++) {
            inner[i][j] = (inner[i][j] - dot(inner[i], inner[j], j)) / inner[j][j];
            for (int f = 0; f < size; f++) {
                columns[i][f] -= inner[i][j] * columns[j][f];
            }
        }
        inner[i][i] = Math.sqrt(Math.max(leastPivot, inner[i][i] - dot(inner[i], inner[i], i)));
        for (int f = 0; f < size; f++) {
            columns[i][f] /= inner[i][i];
        }
    }

    private static double dot(double[] u, double[] v, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += u[i] * v[i];
        }
        return sum;
    }
}
