package org.seepage.solver.internal.linear;

/** The Laplacian of a few nodes that are all joined. Its weights are those of the edges (i, j < i), in the order of i. */
public final class CompleteGraph {
    private CompleteGraph() {}

    /** The number of edges between so many nodes. */
    public static int edges(int size) {
        return size * (size - 1) / 2;
    }

    /**
     * Writes y = A x, for the weights from a position on. It acts on differences, so y adds up to 0. A loop over a few
     * entries costs more than they do, so it takes four rows and four columns at a time.
     */
    public static void multiply(double[] weights, int from, int size, double[] x, double[] y) {
        int whole = size & -4;
        for (int i = 0; i != whole; i += 4) {
            within(weights, from + edges(i) + i, i, x, y);
            for (int j = 0; j != i; j += 4) {
                between(weights, from + edges(i) + j, i, j, x, y);
            }
        }
        for (int i = whole; i != size; i++) {
            int at = from + edges(i);
            double own = x[i];
            double sum = 0;
            for (int j = 0; j != whole; j += 4) {
                sum += row(weights, at + j, own, j, x, y);
            }
            for (int j = whole; j != i; j++) {
                double rate = weights[at + j] * (own - x[j]);
                sum += rate;
                y[j] -= rate;
            }
            y[i] = sum;
        }
    }

    /** The four nodes from i on, among themselves. Row i would have its first entry for them at a position. */
    private static void within(double[] weights, int at, int i, double[] x, double[] y) {
        int second = at + i;
        int third = second + i + 1;
        int fourth = third + i + 2;
        double ba = weights[second] * (x[i + 1] - x[i]);
        double ca = weights[third] * (x[i + 2] - x[i]);
        double cb = weights[third + 1] * (x[i + 2] - x[i + 1]);
        double da = weights[fourth] * (x[i + 3] - x[i]);
        double db = weights[fourth + 1] * (x[i + 3] - x[i + 1]);
        double dc = weights[fourth + 2] * (x[i + 3] - x[i + 2]);
        y[i] = -(ba + ca + da);
        y[i + 1] = ba - cb - db;
        y[i + 2] = ca + cb - dc;
        y[i + 3] = da + db + dc;
    }

    /** The four from i on with the four from j on. */
    private static void between(double[] weights, int first, int i, int j, double[] x, double[] y) {
        double a = x[j];
        double b = x[j + 1];
        double c = x[j + 2];
        double d = x[j + 3];
        double ofA = 0;
        double ofB = 0;
        double ofC = 0;
        double ofD = 0;
        for (int row = i, at = first; row != i + 4; at += row++) {
            double own = x[row];
            double toA = weights[at] * (own - a);
            double toB = weights[at + 1] * (own - b);
            double toC = weights[at + 2] * (own - c);
            double toD = weights[at + 3] * (own - d);
            y[row] += (toA + toB) + (toC + toD);
            ofA += toA;
            ofB += toB;
            ofC += toC;
            ofD += toD;
        }
        y[j] -= ofA;
        y[j + 1] -= ofB;
        y[j + 2] -= ofC;
        y[j + 3] -= ofD;
    }

    /** One node with the four from j on. Returns its own sum. */
    private static double row(double[] weights, int at, double own, int j, double[] x, double[] y) {
        double toA = weights[at] * (own - x[j]);
        double toB = weights[at + 1] * (own - x[j + 1]);
        double toC = weights[at + 2] * (own - x[j + 2]);
        double toD = weights[at + 3] * (own - x[j + 3]);
        y[j] -= toA;
        y[j + 1] -= toB;
        y[j + 2] -= toC;
        y[j + 3] -= toD;
        return (toA + toB) + (toC + toD);
    }
}
