package org.seepage.solver.internal.linear;

import java.util.Arrays;
import org.seepage.solver.internal.parallel.Schedule;
import org.seepage.solver.internal.parallel.Workers;

/**
 * Gauss–Seidel sweeps on {@link EdgeRows}. A row reads from the earlier nodes and then writes to them. So a sweep reads
 * half the matrix, and the forward one yields its residual for free.
 *
 * <p>A loop over a few entries costs more than they do. So only the heads of the scheduled rows take part in the order
 * of a sweep. Their weaker edges act on the values from before it, as in Jacobi's method, in one long loop.
 */
final class GaussSeidel {
    private static final int HEAD = EdgeRows.HEAD;

    /** 0 for a node that has no edge. */
    final double[] inverseDiagonal;

    private final EdgeRows matrix;
    private final GridSweeps grid;
    private final Schedule schedule;

    /**
     * Weaker edges of both signs can outweigh a diagonal, and the sweeps would diverge. They then take a larger one.
     */
    private final EdgeList raised = new EdgeList();

    GaussSeidel(EdgeRows matrix) {
        this.matrix = matrix;
        schedule = matrix.schedule;
        inverseDiagonal = new double[matrix.size];
        grid = new GridSweeps(matrix.grid, matrix.headWeight, inverseDiagonal);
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
        raised.clear();
        if (Arrays.stream(matrix.weight).anyMatch(weight -> weight < 0)) {
            raiseDiagonal();
        }
        for (int i = 0; i < matrix.size; i++) {
            inverseDiagonal[i] = inverseDiagonal[i] >= Double.MIN_NORMAL ? 1 / inverseDiagonal[i] : 0;
        }
    }

    private void raiseDiagonal() {
        double[] weaker = new double[matrix.size];
        for (int k = 0; k < matrix.row.length; k++) {
            weaker[matrix.row[k]] += Math.abs(matrix.weight[k]);
            weaker[matrix.column[k]] += Math.abs(matrix.weight[k]);
        }
        for (int i = 0; i < matrix.size; i++) {
            if (weaker[i] > inverseDiagonal[i]) {
                raised.add(i, i, weaker[i] - inverseDiagonal[i]);
                inverseDiagonal[i] = weaker[i];
            }
        }
    }

    /** The memory that the two sweeps of a cycle read and write. */
    long bytesPerCycle() {
        return 2 * (4L * matrix.headColumn.length + 16L * matrix.weight.length) + 136L * matrix.size;
    }

    /** Sweeps forward from x = 0, and leaves b − A x in the residual. */
    void presmooth(Workers workers, double[] b, double[] x, double[] residual) {
        grid.forward(workers, b, x, residual);
        schedule.forward(workers, block -> {
            forward(schedule.start(block), schedule.start(block + 1), b, x, residual);
            addWeaker(block, x, residual);
        });
        for (int i = matrix.local; i < matrix.size; i++) {
            x[i] = gather(i, b[i], x) * inverseDiagonal[i];
            residual[i] = 0;
            scatter(i, x[i], residual);
        }
        addRaised(x, residual);
    }

    /** Sweeps backward. */
    void postsmooth(Workers workers, double[] b, double[] x, double[] scratch) {
        workers.forEach(matrix.size, (from, to) -> System.arraycopy(b, from, scratch, from, to - from));
        addRaised(x, scratch);
        for (int i = matrix.size - 1; i >= matrix.local; i--) {
            x[i] = gather(i, scratch[i], x) * inverseDiagonal[i];
            scatter(i, x[i], scratch);
        }
        schedule.backward(workers, block -> {
            addWeaker(block, x, scratch);
            backward(schedule.start(block), schedule.start(block + 1), scratch, x);
        });
        grid.backward(workers, scratch, x);
    }

    private void forward(int from, int to, double[] b, double[] x, double[] residual) {
        int[] column = matrix.headColumn;
        double[] weight = matrix.headWeight;
        for (int i = from; i < to; i++) {
            int first = column[HEAD * i];
            int second = column[HEAD * i + 1];
            int third = column[HEAD * i + 2];
            double toFirst = weight[HEAD * i];
            double toSecond = weight[HEAD * i + 1];
            double toThird = weight[HEAD * i + 2];
            double value =
                    ((b[i] + toThird * x[third]) + (toSecond * x[second] + toFirst * x[first])) * inverseDiagonal[i];
            x[i] = value;
            residual[i] = 0;
            residual[first] += toFirst * value;
            residual[second] += toSecond * value;
            residual[third] += toThird * value;
        }
    }

    private void backward(int from, int to, double[] b, double[] x) {
        int[] column = matrix.headColumn;
        double[] weight = matrix.headWeight;
        for (int i = to - 1; i >= from; i--) {
            int first = column[HEAD * i];
            int second = column[HEAD * i + 1];
            int third = column[HEAD * i + 2];
            double toFirst = weight[HEAD * i];
            double toSecond = weight[HEAD * i + 1];
            double toThird = weight[HEAD * i + 2];
            double value = (toFirst * x[first] + toSecond * x[second] + toThird * x[third] + b[i]) * inverseDiagonal[i];
            x[i] = value;
            b[first] += toFirst * value;
            b[second] += toSecond * value;
            b[third] += toThird * value;
        }
    }

    /** Adds what the edges beyond the heads of a block's rows bring to both their ends. */
    private void addWeaker(int block, double[] x, double[] y) {
        int[] row = matrix.row;
        int[] column = matrix.column;
        double[] weight = matrix.weight;
        for (int k = matrix.start[schedule.start(block)], end = matrix.start[schedule.start(block + 1)]; k < end; k++) {
            y[row[k]] += weight[k] * x[column[k]];
            y[column[k]] += weight[k] * x[row[k]];
        }
    }

    private void addRaised(double[] x, double[] y) {
        for (int e = 0; e < raised.size(); e++) {
            y[raised.first(e)] += raised.weight(e) * x[raised.first(e)];
        }
    }

    private double gather(int row, double base, double[] x) {
        double sum = base;
        for (int k = 0, length = matrix.length(row); k != length; k++) {
            sum += matrix.weight(row, k) * x[matrix.column(row, k)];
        }
        return sum;
    }

    private void scatter(int row, double value, double[] y) {
        for (int k = 0, length = matrix.length(row); k != length; k++) {
            y[matrix.column(row, k)] += matrix.weight(row, k) * value;
        }
    }
}
