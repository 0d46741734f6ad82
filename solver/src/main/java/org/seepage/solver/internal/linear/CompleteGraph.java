package org.seepage.solver.internal.linear;

/**
 * The Laplacian of a few nodes that are all joined. Its weights are those of the edges (i, j < i), in the order of i.
 * It acts on differences, so the terms of a product add up to 0.
 *
 * <p>A loop over a few entries costs more than they do, so a product takes four rows and four columns at a time.
 */
public final class CompleteGraph {
    private CompleteGraph() {}

    /** The number of edges between so many nodes. */
    public static int edges(int size) {
        return size * (size - 1) / 2;
    }

    /** Adds a multiple of A x to y, and returns xᵀA x. The weights and the nodes' numbers lie from two positions on. */
    public static double addProduct(
            double[] weights, int from, int[] nodes, int first, int size, double factor, double[] x, double[] y) {
        int whole = size & -4;
        double energy = size < 4 ? 0 : within(weights, from, 0, nodes, first, factor, x, y);
        for (int i = 4; i < whole; i += 4) {
            energy += within(weights, from + edges(i) + i, i, nodes, first + i, factor, x, y);
        }
        for (int j = 0; j != whole; j += 4) {
            energy += below(weights, from + edges(j + 4) + j, j, nodes, first, size, factor, x, y);
        }
        for (int i = whole + 1; i < size; i++) {
            for (int j = whole; j != i; j++) {
                double drop = x[nodes[first + i]] - x[nodes[first + j]];
                double rate = weights[from + edges(i) + j] * drop;
                y[nodes[first + i]] += factor * rate;
                y[nodes[first + j]] -= factor * rate;
                energy += rate * drop;
            }
        }
        return energy;
    }

    /** The four nodes from i on, among themselves. Row i would have its first entry for them at a position. */
    private static double within(
            double[] weights, int at, int i, int[] nodes, int first, double factor, double[] x, double[] y) {
        int a = nodes[first];
        int b = nodes[first + 1];
        int c = nodes[first + 2];
        int d = nodes[first + 3];
        int third = at + 2 * i + 1;
        int fourth = third + i + 2;
        double ba = weights[at + i] * (x[b] - x[a]);
        double ca = weights[third] * (x[c] - x[a]);
        double cb = weights[third + 1] * (x[c] - x[b]);
        double da = weights[fourth] * (x[d] - x[a]);
        double db = weights[fourth + 1] * (x[d] - x[b]);
        double dc = weights[fourth + 2] * (x[d] - x[c]);
        double ofB = ba - cb - db;
        double ofC = ca + cb - dc;
        double ofD = da + db + dc;
        double energy = ofB * (x[b] - x[a]) + ofC * (x[c] - x[a]) + ofD * (x[d] - x[a]);
        y[a] -= factor * (ba + ca + da);
        y[b] += factor * ofB;
        y[c] += factor * ofC;
        y[d] += factor * ofD;
        return energy;
    }

    /** The four from j on with all later ones. */
    private static double below(
            double[] weights,
            int from,
            int j,
            int[] nodes,
            int first,
            int size,
            double factor,
            double[] x,
            double[] y) {
        if (j + 4 == size) {
            return 0;
        }
        double a = x[nodes[first + j]];
        double b = x[nodes[first + j + 1]];
        double c = x[nodes[first + j + 2]];
        double d = x[nodes[first + j + 3]];
        double ofA = 0;
        double ofB = 0;
        double ofC = 0;
        double ofD = 0;
        double energy = 0;
        for (int row = j + 4, at = from; row != size; at += row++) {
            int node = nodes[first + row];
            double toA = weights[at] * (x[node] - a);
            double toB = weights[at + 1] * (x[node] - b);
            double toC = weights[at + 2] * (x[node] - c);
            double toD = weights[at + 3] * (x[node] - d);
            double sum = (toA + toB) + (toC + toD);
            energy += sum * (x[node] - a);
            y[node] += factor * sum;
            ofA += toA;
            ofB += toB;
            ofC += toC;
            ofD += toD;
        }
        y[nodes[first + j]] -= factor * ofA;
        y[nodes[first + j + 1]] -= factor * ofB;
        y[nodes[first + j + 2]] -= factor * ofC;
        y[nodes[first + j + 3]] -= factor * ofD;
        return energy - ofB * (b - a) - ofC * (c - a) - ofD * (d - a);
    }
}
