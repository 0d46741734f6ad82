package org.seepage.solver.internal.model;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A run of numbers for each cell. They lie in pages, each of which is made when one of its cells is first asked for. So
 * a few cells take little memory, and no array comes near the limit on its length. Threads may share it.
 */
public final class CellPages {
    /** For runs that few cells may need. */
    public static final int SMALL = 2;

    /** For runs that every cell needs, so that the collector has no small pages to move. */
    static final int LARGE = 14;

    private final int pageBits;

    private final int[] offsets;
    private final int[] lengths;
    private final AtomicReferenceArray<double @Nullable []> pages;
    private final Content content;

    /** Writes a cell's numbers into a new page. Several threads may ask at once, also for the same cell. */
    interface Content {
        void write(int cell, double[] page, int offset);
    }

    /** Takes the binary logarithm of a page's cells, and the length of each cell's run. The numbers begin as 0. */
    public CellPages(int cells, int pageBits, IntUnaryOperator length) {
        this(cells, pageBits, length, (cell, page, offset) -> {});
    }

    CellPages(int cells, int pageBits, IntUnaryOperator length, Content content) {
        this.pageBits = pageBits;
        this.content = content;
        offsets = new int[cells];
        lengths = new int[(cells >> pageBits) + 1];
        for (int cell = 0; cell < cells; cell++) {
            offsets[cell] = lengths[cell >> pageBits];
            lengths[cell >> pageBits] = Math.addExact(offsets[cell], length.applyAsInt(cell));
        }
        pages = new AtomicReferenceArray<>(lengths.length);
    }

    /** Where a cell's run begins in its page. */
    public int offset(int cell) {
        return offsets[cell];
    }

    /** The first cell of the page that follows a cell's. */
    public int pageEnd(int cell) {
        return ((cell >> pageBits) + 1) << pageBits;
    }

    /** A cell's page. */
    public double[] page(int cell) {
        double[] page = pages.getAcquire(cell >> pageBits);
        return page != null ? page : make(cell >> pageBits);
    }

    private double[] make(int number) {
        double[] page = new double[lengths[number]];
        for (int cell = number << pageBits; cell < Math.min(offsets.length, (number + 1) << pageBits); cell++) {
            content.write(cell, page, offsets[cell]);
        }
        double[] other = pages.compareAndExchange(number, null, page);
        return other != null ? other : page;
    }
}
