package org.seepage.solver.internal.linear;

import org.seepage.solver.internal.parallel.Schedule;
import org.seepage.solver.internal.parallel.Workers;

/**
 * Gauss–Seidel sweeps on {@link EdgeRows}. A row reads from the earlier nodes and then writes to them. So a sweep reads
 * half the matrix, and the forward one yields its residual for free.
 */
final class GaussSeidel {
    private static final int HEAD = EdgeRows.HEAD;
    private static final int GROUP = EdgeRows.GROUP;

    /** 0 for a node that has no edge. */
    final double[] inverseDiagonal;

    private final EdgeRows matrix;
    private final int size;
    private final int local;
    private final Schedule schedule;
    private final int[] start;
    private final int[] column;
    private final double[] weight;

    GaussSeidel(EdgeRows matrix) {
        this.matrix = matrix;
        size = matrix.size;
        local = matrix.local;
        schedule = matrix.schedule;
        start = matrix.start;
        column = matrix.column;
        weight = matrix.weight;
        inverseDiagonal = new double[size];
        invertDiagonal();
    }

    /** Adds to the matrix, and returns whether that has every edge of the change. */
    boolean add(Graph change) {
        boolean complete = matrix.add(change);
        invertDiagonal();
        return complete;
    }

    private void invertDiagonal() {
        matrix.writeDiagonal(inverseDiagonal);
        for (int i = 0; i < size; i++) {
            inverseDiagonal[i] = inverseDiagonal[i] >= Double.MIN_NORMAL ? 1 / inverseDiagonal[i] : 0;
        }
    }

    /** The memory that the two sweeps of a cycle read and write. */
    long bytesPerCycle() {
        return 2 * (12L * start[size] + 12L * size) + 72L * size;
    }

    /** Sweeps forward from x = 0, and leaves b − A x in the residual. */
    void presmooth(Workers workers, double[] b, double[] x, double[] residual) {
        schedule.forward(workers, block -> forward(schedule.start(block), schedule.start(block + 1), b, x, residual));
        forward(local, size, b, x, residual);
    }

    /** Sweeps backward. */
    void postsmooth(Workers workers, double[] b, double[] x, double[] scratch) {
        workers.forEach(size, (from, to) -> System.arraycopy(b, from, scratch, from, to - from));
        backward(local, size, scratch, x);
        schedule.backward(workers, block -> backward(schedule.start(block), schedule.start(block + 1), scratch, x));
    }

    private void forward(int from, int to, double[] b, double[] x, double[] residual) {
        for (int i = from; i < to; i++) {
            int first = start[i];
            int last = start[i + 1];
            double value = gather(first, last, b[i], x) * inverseDiagonal[i];
            x[i] = value;
            residual[i] = 0;
            scatter(first, last, value, residual);
        }
    }

    private void backward(int from, int to, double[] b, double[] x) {
        for (int i = to - 1; i >= from; i--) {
            int first = start[i];
            int last = start[i + 1];
            double value = (gather(first, last, 0, x) + b[i]) * inverseDiagonal[i];
            x[i] = value;
            scatter(first, last, value, b);
        }
    }

    /** The first edge is usually to the node just done, so it is added last. */
    private double gather(int first, int last, double base, double[] x) {
        double sum = base + term(first + 2, x) + term(first + 1, x);
        for (int k = first + HEAD; k != last; k += GROUP) {
            sum += (term(k, x) + term(k + 1, x)) + (term(k + 2, x) + term(k + 3, x));
        }
        return sum + term(first, x);
    }

    private double term(int k, double[] x) {
        return weight[k] * x[column[k]];
    }

    private void scatter(int first, int last, double value, double[] y) {
        y[column[first]] += weight[first] * value;
        y[column[first + 1]] += weight[first + 1] * value;
        y[column[first + 2]] += weight[first + 2] * value;
        for (int k = first + HEAD; k != last; k += GROUP) {
            y[column[k]] += weight[k] * value;
            y[column[k + 1]] += weight[k + 1] * value;
            y[column[k + 2]] += weight[k + 2] * value;
            y[column[k + 3]] += weight[k + 3] * value;
        }
    }
}
