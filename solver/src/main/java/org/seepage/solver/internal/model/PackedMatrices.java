package org.seepage.solver.internal.model;

import java.util.function.Supplier;
import org.seepage.solver.internal.linear.CompleteGraph;
import org.seepage.solver.internal.parallel.Scratch;

/** A symmetric matrix for each cell, as the rows of its lower triangle. */
final class PackedMatrices implements SymmetricMatrices {
    private final CellPages pages;

    /** Writes a cell's matrix row by row, and returns the factor on it. */
    interface Source {
        double write(int cell, double[] matrix);
    }

    /** Cell c has start[c + 1] − start[c] rows. */
    PackedMatrices(int[] start) {
        pages = new CellPages(start.length - 1, CellPages.LARGE, cell -> length(start, cell));
    }

    /** Matrices that are made when they are first needed. Each thread gets a source of its own. */
    PackedMatrices(int[] start, int mostRows, Supplier<Source> sources) {
        @SuppressWarnings("ArrayRecordComponent") // scratch, and never compared
        record Maker(Source source, double[] matrix) {}
        Scratch<Maker> makers = new Scratch<>(() -> new Maker(sources.get(), new double[mostRows * mostRows]));
        pages = new CellPages(
                start.length - 1,
                CellPages.SMALL,
                cell -> length(start, cell),
                (cell, page, offset) -> makers.lend(maker -> pack(
                        start[cell + 1] - start[cell],
                        maker.matrix,
                        maker.source.write(cell, maker.matrix),
                        page,
                        offset)));
    }

    private static int length(int[] start, int cell) {
        return CompleteGraph.edges(start[cell + 1] - start[cell] + 1);
    }

    /** Stores a multiple of a matrix that is given row by row. */
    void set(int cell, int size, double[] matrix, double factor) {
        pack(size, matrix, factor, pages.page(cell), pages.offset(cell));
    }

    private static void pack(int size, double[] matrix, double factor, double[] page, int offset) {
        for (int i = 0, at = offset; i != size; i++) {
            for (int j = 0; j != i + 1; j++) {
                page[at++] = factor * matrix[i * size + j];
            }
        }
    }

    @Override
    public double entry(int cell, int row, int column) {
        return pages.page(cell)[pages.offset(cell) + row * (row + 1) / 2 + column];
    }

    @Override
    public void multiply(int cell, int size, double[] x, double[] y) {
        double[] page = pages.page(cell);
        for (int i = 0, at = pages.offset(cell); i != size; i++) {
            double own = x[i];
            double sum = 0;
            for (int j = 0; j != i; j++) {
                double entry = page[at++];
                sum += entry * x[j];
                y[j] += entry * own;
            }
            y[i] = sum + page[at++] * own;
        }
    }

    @Override
    public double product(int cell, int size, double[] u, double[] v) {
        double[] page = pages.page(cell);
        double sum = 0;
        for (int i = 0, at = pages.offset(cell); i != size; at += ++i) {
            double ofV = row(page, at, i, v);
            sum += u[i] * (ofV + page[at + i] * v[i]) + v[i] * (u == v ? ofV : row(page, at, i, u));
        }
        return sum;
    }

    /** A row's entries before the diagonal, times x. A loop over so few costs more than they do, so it takes pairs. */
    private static double row(double[] page, int at, int length, double[] x) {
        int odd = length & 1;
        double sum = odd == 0 ? 0 : page[at] * x[0];
        for (int j = odd; j != length; j += 2) {
            sum += page[at + j] * x[j] + page[at + j + 1] * x[j + 1];
        }
        return sum;
    }

    @Override
    public void diagonalAndRowSums(int cell, int size, double[] diagonal, double[] rowSums) {
        double[] page = pages.page(cell);
        for (int i = 0, at = pages.offset(cell); i != size; i++) {
            double sum = 0;
            for (int j = 0; j != i; j++) {
                double entry = page[at++];
                sum += entry;
                rowSums[j] += entry;
            }
            diagonal[i] = page[at++];
            rowSums[i] = sum + diagonal[i];
        }
    }
}
