package org.seepage.mesh.geometry;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of ints. */
public final class IntList {
    private int[] values;
    private int size;

    public IntList() {
        values = new int[0];
    }

    /** Takes over an array. */
    IntList(int[] values) {
        this.values = values;
        size = values.length;
    }

    public int size() {
        return size;
    }

    public int get(int i) {
        return values[Objects.checkIndex(i, size)];
    }

    public void set(int i, int value) {
        values[Objects.checkIndex(i, size)] = value;
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, MeshChecks.grown(size, size + 1L));
        }
        values[size++] = value;
    }

    /** The place of a value in an ascending list, as {@link Arrays#binarySearch} gives it. */
    public int search(int value) {
        return Arrays.binarySearch(values, 0, size, value);
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    /** Gives up the room that is not used. */
    void trim() {
        if (size < values.length) {
            values = toArray();
        }
    }

    int[] slice(int from, int to) {
        return Arrays.copyOfRange(values, from, to);
    }

    public int[] toArray() {
        return slice(0, size);
    }

    /** The distinct values, ascending, in a new array. */
    public static int[] ascending(int[] values) {
        int[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (int value : sorted) {
            if (count == 0 || value != sorted[count - 1]) {
                sorted[count++] = value;
            }
        }
        return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
    }
}
