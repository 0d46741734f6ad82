package org.seepage.solver.internal.parallel;

/**
 * Sweeps over a grid in which each node waits for its neighbours on one side, as in Gauss–Seidel's method. Each thread
 * takes a strip of every layer, one stage behind the thread before it. So the result is that of the plain order. It
 * serves one sweep at a time.
 */
public final class Wavefront {
    /** The stages for each strip. Threads are idle for that share of a sweep, and there must be as many layers. */
    private static final int STAGES = 8;

    /** A smaller grid is not shared. */
    private static final int LEAST_SHARED = 1 << 16;

    /** A flat grid's rows are its layers. They are cut into runs of at least so many nodes. */
    private static final int LEAST_RUN = 256;

    private final int nx;
    private final int ny;
    private final int nz;
    private final boolean flat;

    /** The runs in a row, which the threads do not change. */
    private final int runs;

    /** What each run yields. */
    private final double[] terms;

    /** A body of a loop over the nodes from one up to another, which lie in the row (j, k). */
    public interface Run {
        double over(int from, int to, int j, int k);
    }

    /** In the grid's numbering x runs fastest. */
    public Wavefront(int nx, int ny, int nz) {
        this.nx = nx;
        this.ny = ny;
        this.nz = nz;
        flat = nz < STAGES;
        runs = flat ? Math.max(1, nx / LEAST_RUN) : 1;
        terms = new double[runs * ny * nz];
    }

    /** Sweeps from the first node on, and sums what the runs yield. */
    public double ascend(Workers workers, Run run) {
        return sweep(workers, true, run);
    }

    /** The same from the last node. */
    public double descend(Workers workers, Run run) {
        return sweep(workers, false, run);
    }

    private double sweep(Workers workers, boolean ascending, Run run) {
        int strips = nx * ny * nz < LEAST_SHARED ? 1 : Math.min(workers.threads(), flat ? runs : ny);
        int stages = strips == 1 ? 1 : Math.min(STAGES * strips, flat ? ny : nz);
        for (int step = 0; step < strips + stages - 1; step++) {
            int diagonal = ascending ? step : strips + stages - 2 - step;
            int first = Math.max(0, diagonal - stages + 1);
            workers.run(Math.min(diagonal, strips - 1) - first + 1, i -> {
                Part strip = Part.of(flat ? runs : ny, first + i, strips);
                Part stage = Part.of(flat ? ny : nz, diagonal - first - i, stages);
                if (flat) {
                    sweep(strip, stage, new Part(0, nz), ascending, run);
                } else {
                    sweep(new Part(0, 1), strip, stage, ascending, run);
                }
            });
        }
        double sum = 0;
        for (double term : terms) {
            sum += term;
        }
        return sum;
    }

    private void sweep(Part alongX, Part alongY, Part alongZ, boolean ascending, Run run) {
        for (int layer = 0; layer < alongZ.count; layer++) {
            for (int row = 0; row < alongY.count; row++) {
                sweep(alongX, alongY.get(row, ascending), alongZ.get(layer, ascending), ascending, run);
            }
        }
    }

    private void sweep(Part alongX, int j, int k, boolean ascending, Run run) {
        int row = j + ny * k;
        int length = nx / runs;
        for (int n = 0; n != alongX.count; n++) {
            int i = alongX.get(n, ascending);
            int from = nx * row + i * length;
            terms[runs * row + i] = run.over(from, i == runs - 1 ? nx * (row + 1) : from + length, j, k);
        }
    }

    /** Some consecutive numbers. */
    private record Part(int first, int count) {
        static Part of(int extent, int part, int parts) {
            int first = (int) ((long) extent * part / parts);
            return new Part(first, (int) ((long) extent * (part + 1) / parts) - first);
        }

        int get(int n, boolean ascending) {
            return ascending ? first + n : first + count - 1 - n;
        }
    }
}
