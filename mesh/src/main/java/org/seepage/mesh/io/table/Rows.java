package org.seepage.mesh.io.table;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seepage.mesh.geometry.IntList;
import org.seepage.mesh.io.text.DoubleList;

/** A table's values in reading order, in rows of any length. What is not a number is NaN. */
public final class Rows {
    private final DoubleList values = new DoubleList();
    private final IntList ends = new IntList();
    private final IntList lines = new IntList();
    private final Map<Integer, Written> words = new HashMap<>();
    private final BitSet numeric = new BitSet();
    private int column;
    private int width;

    void add(double value) {
        values.add(value);
        if (!Double.isNaN(value) && !numeric.get(column)) {
            numeric.set(column);
        }
        column++;
    }

    /** Whether the column of the next value has had no text so far. */
    boolean lacksWord() {
        return !words.containsKey(column);
    }

    /** Notes that the next value stands for a text. */
    void noteWord(Written word) {
        words.put(column, word);
    }

    void endRow(int line) {
        ends.add(values.size());
        lines.add(line);
        width = Math.max(width, column);
        column = 0;
    }

    public int count() {
        return ends.size();
    }

    public int width() {
        return width;
    }

    public int valueCount() {
        return values.size();
    }

    public int line(int row) {
        return lines.get(row);
    }

    public int start(int row) {
        return row == 0 ? 0 : ends.get(row - 1);
    }

    public int length(int row) {
        return ends.get(row) - start(row);
    }

    public double value(int index) {
        return values.get(index);
    }

    public double value(int row, int inColumn) {
        return inColumn < length(row) ? values.get(start(row) + inColumn) : Double.NaN;
    }

    /** The row that holds a value. */
    public int rowOf(int index) {
        int found = ends.search(index);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Whether each value of a column is above the one before. */
    public boolean ascends(int inColumn) {
        return IntStream.range(1, count()).allMatch(row -> value(row, inColumn) > value(row - 1, inColumn));
    }

    /** Whether a column numbers the rows from 0 or from 1, in any order. */
    public boolean numbersItsRows(int inColumn) {
        return isRun(inColumn) && column(inColumn).allMatch(value -> value >= 0 && value <= count());
    }

    /** Whether a column has consecutive integers, each once, in any order. */
    public boolean isRun(int inColumn) {
        double[] levels = column(inColumn).allMatch(value -> value % 1 == 0) ? levels(inColumn) : new double[0];
        return count() > 1 && levels.length == count() && levels[count() - 1] == levels[0] + count() - 1;
    }

    /** A column's distinct values in ascending order, with −0 as 0. */
    public double[] levels(int inColumn) {
        return column(inColumn).map(value -> value + 0.0).distinct().sorted().toArray();
    }

    /** Whether a column has so many distinct values, each as often, as an axis of a grid has. */
    public boolean takesEvenly(int inColumn, int levels) {
        return column(inColumn).distinct().limit(levels + 1L).count() == levels
                && column(inColumn).boxed().collect(groupingBy(value -> value, counting())).values().stream()
                        .allMatch(times -> times * levels == count());
    }

    /** Whether a column has two different values. */
    public boolean varies(int inColumn) {
        return column(inColumn).distinct().limit(2).count() > 1;
    }

    /** A column's values, from the first row to the last. */
    public DoubleStream column(int inColumn) {
        return IntStream.range(0, count()).mapToDouble(row -> value(row, inColumn));
    }

    public boolean hasNumbers(int inColumn) {
        return numeric.get(inColumn);
    }

    /** A column's first text that is neither a number nor a no-data word. */
    public Optional<Written> word(int inColumn) {
        return Optional.ofNullable(words.get(inColumn));
    }

    /** The first such text in any column. */
    public Optional<Written> firstWord() {
        return words.values().stream().min(Comparator.comparingInt(Written::line));
    }
}
