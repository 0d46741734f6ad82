package org.seepage.mesh.io.text;

import java.util.Arrays;
import java.util.Objects;

/** An array of doubles that grows as values are read, so that no count in a file decides an allocation. */
public final class DoubleList {
    private double[] values = new double[16];
    private int size;

    /** Adds a value at the end. */
    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, FileLimits.grown(size));
        }
        values[size++] = value;
    }

    /** A value. */
    public double get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    /** The number of values. */
    public int size() {
        return size;
    }

    /** The values, in a new array. */
    public double[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
