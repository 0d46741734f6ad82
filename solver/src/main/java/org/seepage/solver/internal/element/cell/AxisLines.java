package org.seepage.solver.internal.element.cell;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.seepage.solver.internal.element.Pressures;
import org.seepage.solver.internal.element.Residual;
import org.seepage.solver.internal.model.BoxCells;
import org.seepage.solver.internal.parallel.Workers;

/**
 * The lines of cells along one axis of a box grid, with the factors L D Lᵀ of their tridiagonal matrices. The rate at
 * each cell's upper face, along the axis, lies at {@code upper} plus the cell's number. The last face of a line is
 * closed, and so are some more that come before all cells. So the rate at any cell's lower face lies at {@code lower}
 * plus its number.
 *
 * <p>The matrices are diagonally dominant, so no contrast makes their factors cancel.
 */
final class AxisLines {
    /** A task has about so many cells, so that its way back finds them in the cache. */
    private static final int TASK = 1 << 14;

    /** A task that takes part of each layer takes at least so many cells of it, for the sake of prefetching. */
    private static final int LEAST_WIDTH = 512;

    private static final double CLOSED = Double.POSITIVE_INFINITY;

    final int lower;
    final int upper;

    /** From a cell to the next in its line. */
    final int stride;

    // A cell of resistance r adds r × own to the diagonal at both its faces, and r × opposite between them.
    final double own;
    final double opposite;

    private final int count;

    /** The cells of the lines that begin in one run of {@code stride} cells. */
    private final int slab;

    /** D⁻¹, which is 0 at a closed face. Until the factorisation it holds the diagonal. */
    private final double[] inversePivots;

    /** L below each face. Until the factorisation it holds the matrix's entry. Empty in the two-point scheme. */
    private final double[] multipliers;

    AxisLines(Workers workers, BoxCells cells, int axis, int first) {
        count = cells.count();
        stride = (axis > 0 ? cells.extent(0) : 1) * (axis > 1 ? cells.extent(1) : 1);
        slab = stride * cells.extent(axis);
        lower = first;
        upper = Math.addExact(first, stride);
        own = cells.meanSquare(1, 0);
        opposite = 0.5 - own;
        double[][] vectors = workers.vectors(opposite == 0 ? 1 : 2, count);
        inversePivots = vectors[0];
        multipliers = opposite == 0 ? new double[0] : vectors[1];
    }

    /** The position after the last rate. */
    int end() {
        return Math.addExact(upper, count);
    }

    /** Whether a cell's upper face was open at the last factorisation. */
    boolean isOpen(int cell) {
        return inversePivots[cell] != 0;
    }

    /** Whether a cell is the first of its line, or else the last. */
    boolean isAtEnd(int cell, boolean first) {
        return first ? cell % slab < stride : cell % slab >= slab - stride;
    }

    /** Makes the matrices from each cell's resistance, which is 0 if it is closed. */
    void assemble(Workers workers, IntToDoubleFunction resistances) {
        workers.forEach(count - stride, (from, to) -> {
            for (int c = from; c < to; c++) {
                double below = resistances.applyAsDouble(c);
                double above = resistances.applyAsDouble(c + stride);
                inversePivots[c] = below == 0 || above == 0 ? CLOSED : own * (below + above);
                if (opposite != 0) {
                    multipliers[c] = opposite * above;
                }
            }
        });
        for (int end = slab; end <= count; end += slab) {
            Arrays.fill(inversePivots, end - stride, end, CLOSED);
        }
    }

    /** Closes a cell's upper face, before the factorisation. */
    void close(int cell) {
        inversePivots[cell] = CLOSED;
    }

    /** Adds to the diagonal at a cell's upper face, before the factorisation. */
    void addToDiagonal(int cell, double value) {
        inversePivots[cell] += value;
    }

    void factorise(Workers workers) {
        sweep(workers, this::eliminate, (from, to) -> Arrays.fill(inversePivots, from, to, 0), (from, to) -> 0);
    }

    private void eliminate(int from, int to) {
        for (int c = from; c < to; c++) {
            double inverse = 1 / inversePivots[c];
            inversePivots[c] = inverse;
            if (opposite != 0) {
                double entry = multipliers[c];
                multipliers[c] = entry * inverse;
                inversePivots[c + stride] -= entry * multipliers[c];
            }
        }
    }

    /** See {@link Transmissibilities#addDrops}. */
    Residual addDrops(Workers workers, Pressures pressures, double[] forces) {
        double[] high = pressures.highParts();
        return Residual.sum(workers, count - stride, (from, to, sums) -> {
            double energy = 0;
            double squares = 0;
            for (int c = from; c < to; c++) {
                double drop = high[c] - high[c + stride];
                double magnitude = Math.abs(drop) + Math.abs(forces[upper + c]) + pressures.floor(c);
                double rate = inversePivots[c] * magnitude;
                forces[upper + c] += drop;
                energy += rate * magnitude;
                squares += rate * rate;
            }
            sums.noiseEnergy = energy;
            sums.noiseSquares = squares;
        });
    }

    /** See {@link Transmissibilities#solve}. */
    double solve(Workers workers, double[] x, double[] w) {
        Arrays.fill(w, lower, upper, 0);
        if (opposite == 0) {
            Arrays.fill(w, end() - stride, end(), 0);
            return workers.sum(count - stride, (from, to) -> scale(from, to, x, w));
        }
        Workers.Span close = (from, to) -> Arrays.fill(w, upper + from, upper + to, 0);
        return stride == 1
                ? sweep(
                        workers,
                        (from, to) -> forwardInRows(from, to, x, w),
                        close,
                        (from, to) -> backInRows(from, to, w))
                : sweep(workers, (from, to) -> forward(from, to, x, w), close, (from, to) -> back(from, to, w));
    }

    /**
     * Goes forward along all lines, turns at their last faces, and goes back, in tasks of whole lines. Sums what the
     * way back yields. A run may pass from one slab to the next, since the faces between them are closed.
     */
    private double sweep(Workers workers, Workers.Span forward, Workers.Span turn, Workers.Term back) {
        int width = slab <= 2 * TASK ? stride : Math.min(stride, Math.max(LEAST_WIDTH, TASK / (slab / stride)));
        int length = width < stride ? slab : Math.max(1, TASK / slab) * slab;
        int across = (stride + width - 1) / width;
        double[] terms = new double[(count + length - 1) / length * across];
        workers.run(terms.length, task -> {
            int first = task / across * length + task % across * width;
            int last = Math.min(count, (task / across + 1) * length) - stride;
            int run = across == 1 ? last - first : Math.min(width, stride - task % across * width);
            int step = across == 1 ? length : stride;
            int at = first;
            for (; at < last; at += step) {
                forward.run(at, at + run);
            }
            int end = last + task % across * width;
            turn.run(end, end + (across == 1 ? stride : run));
            while (at > first) {
                at -= step;
                terms[task] += back.over(at, at + run);
            }
        });
        double sum = 0;
        for (double term : terms) {
            sum += term;
        }
        return sum;
    }

    private double scale(int from, int to, double[] x, double[] w) {
        double energy = 0;
        for (int c = from; c < to; c++) {
            double force = w[upper + c] + (x[c] - x[c + stride]);
            double rate = inversePivots[c] * force;
            w[upper + c] = rate;
            energy += rate * force;
        }
        return energy;
    }

    private void forward(int from, int to, double[] x, double[] w) {
        int next = upper + stride;
        for (int c = from; c < to; c++) {
            double force = w[upper + c] + (x[c] - x[c + stride]);
            w[upper + c] = force;
            w[next + c] -= multipliers[c] * force;
        }
    }

    private double back(int from, int to, double[] w) {
        int next = upper + stride;
        double energy = 0;
        for (int c = to - 1; c >= from; c--) {
            double force = w[upper + c];
            double rate = inversePivots[c] * force;
            w[upper + c] = rate - multipliers[c] * w[next + c];
            energy += rate * force;
        }
        return energy;
    }

    /** Along x each face waits for the last, so that stays in a register. */
    private void forwardInRows(int from, int to, double[] x, double[] w) {
        double passed = 0;
        for (int c = from; c < to; c++) {
            double force = w[upper + c] + (x[c] - x[c + 1]) - passed;
            w[upper + c] = force;
            passed = multipliers[c] * force;
        }
    }

    private double backInRows(int from, int to, double[] w) {
        double energy = 0;
        double next = 0;
        for (int c = to - 1; c >= from; c--) {
            double force = w[upper + c];
            double rate = inversePivots[c] * force;
            next = rate - multipliers[c] * next;
            w[upper + c] = next;
            energy += rate * force;
        }
        return energy;
    }

    /** Copies the rates to the mesh's numbers, in which each slab has one more layer of faces. */
    void writeFaceRates(Workers workers, double[] rates, double[] ofFaces, int firstFace) {
        workers.forEach(count / slab, (from, to) -> {
            for (int s = from; s < to; s++) {
                int face = firstFace + s * (slab + stride) + stride;
                for (int c = 0; c < slab - stride; c++) {
                    // The sum turns the −0 of a closed face into 0.
                    ofFaces[face + c] = rates[upper + s * slab + c] + 0.0;
                }
            }
        });
    }
}
