package org.seepage.solver.internal.linear;

import java.util.Arrays;
import org.seepage.solver.internal.parallel.Workers;

/** Loops over vectors. */
public final class Vectors {
    private Vectors() {}

    /** The greatest magnitude in a vector. */
    public static double greatest(Workers workers, double[] x) {
        return greatest(workers, x, x.length);
    }

    /** The same among its first entries. */
    public static double greatest(Workers workers, double[] x, int count) {
        return workers.max(count, (from, to) -> {
            double greatest = 0;
            for (int i = from; i < to; i++) {
                if (Math.abs(x[i]) > greatest) {
                    greatest = Math.abs(x[i]);
                }
            }
            return greatest;
        });
    }

    /** Sets a vector to 0. */
    public static void clear(Workers workers, double[] x) {
        workers.forEach(x.length, (from, to) -> Arrays.fill(x, from, to, 0));
    }

    /** Adds a multiple of x to y, in a range. The JIT compiler vectorises this form. */
    public static void add(double[] y, double factor, double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += factor * x[i];
        }
    }
}
