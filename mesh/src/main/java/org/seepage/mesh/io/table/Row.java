package org.seepage.mesh.io.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.seepage.mesh.geometry.IntList;
import org.seepage.mesh.io.text.ByteInput;
import org.seepage.mesh.io.text.DecimalParser;
import org.seepage.mesh.io.text.Token;

/** One line of a table, split into fields without their quotes and padding. It is filled again for each line. */
final class Row {
    /** The separator that stands for any run of spaces and tabs. */
    static final char SPACES = ' ';

    private static final int MOST_LINES_IN_QUOTES = 100;

    private final char separator;
    private final Token text = new Token();
    private final IntList bounds = new IntList();
    private int size;
    private int line;

    Row(char separator) {
        this.separator = separator;
    }

    /** A line on its own; a quote that is not closed runs to its end. */
    static Row of(Line source, char separator) {
        Row row = new Row(separator);
        row.line = source.number();
        byte[] bytes = source.text().getBytes(StandardCharsets.UTF_8);
        row.text.append(bytes, 0, bytes.length);
        row.split();
        return row;
    }

    /** Whether a line ends inside a quoted field. */
    static boolean endsInQuotes(Line source, char separator) {
        return !of(source, separator).split();
    }

    /** Takes the next row that is neither empty nor a comment, and returns whether there was one. */
    boolean next(ByteInput in) throws IOException {
        for (line = in.line(); in.readLine(text); line = in.line()) {
            if (!isComment()) {
                while (!split()) {
                    continueQuote(in);
                }
                if (size > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    int line() {
        return line;
    }

    /** The number of fields, up to the last one that is not empty. */
    int size() {
        return size;
    }

    byte[] bytes() {
        return text.bytes();
    }

    int from(int field) {
        return bounds.get(2 * field);
    }

    int to(int field) {
        return bounds.get(2 * field + 1);
    }

    /** A field as a plain number with this decimal mark, or NaN. */
    double number(int field, char mark) {
        return DecimalParser.parse(text.bytes(), from(field), to(field), mark);
    }

    /** Takes the count off a field such as 4*0.25, or 4* for no data. Any other field counts once. */
    long takeRepeatCount(int field) {
        int star = from(field);
        long count = 0;
        for (; star < to(field) && bytes()[star] >= '0' && bytes()[star] <= '9'; star++) {
            count = Math.min(10 * count + bytes()[star] - '0', Integer.MAX_VALUE);
        }
        if (count == 0 || star == to(field) || bytes()[star] != '*') {
            return 1;
        }
        if (star + 1 < to(field) && !Spelling.isNumber(text(field))) {
            return 1;
        }
        bounds.set(2 * field, star + 1);
        return count;
    }

    String text(int field) {
        return field < size ? Token.decode(text.bytes(), from(field), to(field)).replace("\"\"", "\"") : "";
    }

    /** Whether the first field is in quotes and, between separators, where all may be, the second is not. */
    boolean startsWithLabel() {
        return size > 1 && bytes()[0] == '"' && (separator == SPACES || bytes()[from(1) - 1] != '"');
    }

    List<String> texts() {
        return IntStream.range(0, size).mapToObj(this::text).toList();
    }

    String quoted() {
        return text.quoted();
    }

    /** The first characters of most rows spare them a closer look. */
    private boolean isComment() {
        int at = afterPadding(bytes(), 0, text.length());
        boolean marked = at < text.length()
                && Line.COMMENT_MARKS.indexOf(bytes()[at]) >= 0
                && (bytes()[at] != '-' || (at + 1 < text.length() && bytes()[at + 1] == '-'));
        return marked && new Line(line, Token.decode(bytes(), 0, Math.min(text.length(), at + 16))).isComment();
    }

    private void continueQuote(ByteInput in) throws IOException {
        Token more = new Token();
        boolean found = in.line() - line < MOST_LINES_IN_QUOTES && in.readLine(more);
        if (!found || !text.append(' ') || !text.append(more.bytes(), 0, more.length())) {
            throw in.refusal(line, "a quote in " + quoted() + " is not closed");
        }
    }

    /** Returns whether every quote is closed. */
    private boolean split() {
        byte[] bytes = text.bytes();
        int end = text.length();
        boolean closed = true;
        bounds.truncate(0);
        size = 0;
        for (int at = 0; at < end; at++) {
            at = afterPadding(bytes, at, end);
            int start = at;
            int quote = at < end && bytes[at] == '"' ? closingQuote(bytes, at + 1, end) : -1;
            at = fieldEnd(bytes, Math.max(at, quote), end);
            int stop = at;
            while (stop > start && (bytes[stop - 1] & 0xff) <= ' ') {
                stop--;
            }
            closed &= quote < end;
            int inset = quote > 0 && quote == stop - 1 ? 1 : 0;
            add(start + inset, stop - inset);
        }
        return closed;
    }

    private void add(int from, int to) {
        bounds.add(from);
        bounds.add(to);
        if (to > from) {
            size = bounds.size() / 2;
        }
    }

    private int afterPadding(byte[] bytes, int from, int end) {
        int at = from;
        while (at < end && (bytes[at] & 0xff) <= ' ' && (separator == SPACES || bytes[at] != separator)) {
            at++;
        }
        return at;
    }

    private int fieldEnd(byte[] bytes, int from, int end) {
        int at = from;
        if (separator == SPACES) {
            while (at < end && (bytes[at] & 0xff) > ' ') {
                at++;
            }
        } else {
            while (at < end && bytes[at] != separator) {
                at++;
            }
        }
        return at;
    }

    private static int closingQuote(byte[] bytes, int from, int end) {
        int at = from;
        while (at < end && (bytes[at] != '"' || (at + 1 < end && bytes[at + 1] == '"'))) {
            at += bytes[at] == '"' ? 2 : 1;
        }
        return at;
    }
}
