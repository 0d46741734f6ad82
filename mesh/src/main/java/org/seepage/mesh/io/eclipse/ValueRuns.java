package org.seepage.mesh.io.eclipse;

import java.io.IOException;
import java.util.Arrays;
import org.seepage.core.InvalidInputException;
import org.seepage.mesh.geometry.IntList;
import org.seepage.mesh.io.eclipse.DeckLexer.Kind;
import org.seepage.mesh.io.text.DecimalParser;
import org.seepage.mesh.io.text.DoubleList;
import org.seepage.mesh.io.text.Token;

/** The numbers of an array keyword with their repeat counts and lines. A default is NaN. */
final class ValueRuns {
    private final String keyword;
    private final Place place;
    private final DoubleList values;
    /** Pairs of a position in {@code values} and its count, where that is not 1. */
    private final IntList repeats = new IntList();
    /** Pairs of the number of values before a line, and that line. */
    private final IntList lines = new IntList();

    private int size;
    private boolean hasCommas;

    private ValueRuns(String keyword, Place place, DoubleList values) {
        this.values = values;
        this.size = values.size();
        this.keyword = keyword;
        this.place = place;
    }

    /** The values of a binary file, which all have the place of their keyword. */
    static ValueRuns of(String keyword, Place place, DoubleList values) {
        return new ValueRuns(keyword, place, values);
    }

    /** Reads up to the slash. The lexer's current item is the keyword. */
    static ValueRuns read(DeckLexer lexer, String keyword) throws IOException {
        ValueRuns runs = new ValueRuns(keyword, lexer.place(), new DoubleList());
        long commas = lexer.commas();
        for (Kind kind = lexer.next(); kind != Kind.SLASH; kind = lexer.next()) {
            if (kind == Kind.END) {
                throw lexer.place()
                        .refusal("the file ends after " + runs.size + " values of " + keyword + ", with no closing /");
            }
            runs.add(lexer);
        }
        runs.hasCommas = lexer.commas() > commas;
        return runs;
    }

    String keyword() {
        return keyword;
    }

    /** The keyword's line. */
    Place place() {
        return place;
    }

    /** The line of a value. */
    Place place(int index) {
        int low = 0;
        int high = lines.size() / 2 - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (lines.get(2 * middle) <= index) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return high < 0 ? place : new Place(place.file(), lines.get(2 * low + 1));
    }

    int size() {
        return size;
    }

    /** Refuses any other number of values than the one that the owner, such as "the grid", needs. */
    void requireSize(long needed, String owner) {
        if (size != needed) {
            throw place.refusal(keyword + " has " + size + " values, but " + owner + " needs " + needed
                    + (hasCommas && size > needed ? " (a comma parts two values; decimals need a point)" : ""));
        }
    }

    double[] expand() {
        double[] all = new double[size];
        int repeat = 0;
        for (int i = 0, at = 0; i < values.size(); i++) {
            if (repeat < repeats.size() && repeats.get(repeat) == i) {
                int count = repeats.get(repeat + 1);
                Arrays.fill(all, at, at + count, values.get(i));
                at += count;
                repeat += 2;
            } else {
                all[at++] = values.get(i);
            }
        }
        return all;
    }

    private void add(DeckLexer lexer) {
        Token token = lexer.token();
        int start = Repeat.valueStart(token);
        int count = Repeat.count(lexer, keyword, start);
        boolean isDefault = start > 0 && start == token.length();
        double value = isDefault ? Double.NaN : DecimalParser.parse(token.bytes(), start, token.length());
        if (!isDefault && Double.isNaN(value)) {
            throw notNumber(lexer);
        }
        if (count > Integer.MAX_VALUE - size) {
            throw lexer.place().refusal("with " + token.quoted() + ", " + keyword + " has more values than any grid");
        }
        if (lines.size() == 0 || lines.get(lines.size() - 1) != lexer.line()) {
            lines.add(size);
            lines.add(lexer.line());
        }
        if (count > 1) {
            repeats.add(values.size());
            repeats.add(count);
        }
        values.add(value);
        size += count;
    }

    private InvalidInputException notNumber(DeckLexer lexer) {
        String hint = Keywords.isKnown(lexer.keyword())
                ? "; is its closing / missing?"
                : size == 0 ? "; to take values from another file, put the keyword there too and use INCLUDE" : "";
        return lexer.place().refusal(keyword + " has " + lexer.token().quoted() + " where a number belongs" + hint);
    }
}
