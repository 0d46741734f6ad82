package org.seepage.mesh.io.eclipse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.seepage.mesh.io.eclipse.DeckLexer.Kind;
import org.seepage.mesh.io.text.ByteInput;
import org.seepage.mesh.io.text.DoubleList;
import org.seepage.mesh.io.text.Token;

/**
 * The named arrays of a file that a simulator writes, such as an EGRID. Each has a header with its name, its length
 * and its type. Unformatted, the header and the blocks of values are Fortran's records, each between two counts of its
 * bytes; formatted, they are text. No length in the file decides an allocation.
 */
final class ArrayFile {
    private static final int HEADER_BYTES = 16;
    private static final int MOST_WORDS = 100;
    private static final Pattern TYPE = Pattern.compile("INTE|REAL|DOUB|LOGI|CHAR|MESS|C0(?!00)\\d\\d");

    private final ByteInput in;
    private final DeckLexer lexer;
    private final boolean formatted;
    private final boolean bigEndian;

    /** An array of numbers or of words; of the words, only the first few are kept. */
    record Array(String name, Place place, DoubleList numbers, List<String> words) {
        /** The array as the items of a keyword. */
        DeckRecord toRecord(String keyword, int from, int to) {
            List<String> items = new ArrayList<>(words);
            for (int n = from; n < Math.min(to, numbers.size()); n++) {
                double value = numbers.get(n);
                items.add(value == (int) value ? Integer.toString((int) value) : Double.toString(value));
            }
            return new DeckRecord(keyword, place, items);
        }
    }

    ArrayFile(ByteInput in) throws IOException {
        this.in = in;
        this.lexer = new DeckLexer(in);
        bigEndian = in.peek() == 0;
        formatted = !bigEndian && in.peek() != HEADER_BYTES;
    }

    /** Whether a file starts as one of these, and so not as a deck. */
    static boolean isOne(Path path) throws IOException {
        try (ByteInput in = ByteInput.open(path)) {
            if (in.peek() == 0 || in.peek() == HEADER_BYTES) {
                return in.read() + in.read() + in.read() + in.read() == HEADER_BYTES;
            }
            Token line = new Token();
            return in.skipSpace()
                    && in.peek() == '\''
                    && in.readLine(line)
                    && line.toString().matches("'[^']{1,8}' +\\d+ +'\\w{4}'\\s*");
        }
    }

    /** The place that has been reached. */
    Place place() {
        return formatted ? lexer.place() : Place.atByte(in.name(), in.offset());
    }

    Optional<Array> next() throws IOException {
        if (formatted ? lexer.next() == Kind.END : in.peek() < 0) {
            return Optional.empty();
        }
        return Optional.of(formatted ? readText() : readBinary());
    }

    private Array readText() throws IOException {
        Place place = place();
        String name = lexer.token().toString();
        lexer.next();
        double length = number();
        lexer.next();
        String type = lexer.token().toString();
        Array array = start(name, length, type, place);
        for (int n = 0; n < length; n++) {
            Kind kind = lexer.next();
            if (kind == Kind.END) {
                throw place().refusal("the file ends after " + n + " values of " + array.name());
            } else if (type.startsWith("C") || type.equals("LOGI")) {
                addWord(array, lexer.token().toString());
            } else if (Double.isNaN(number())) {
                throw place().refusal(array.name() + " has " + lexer.token().quoted() + " where a number belongs");
            } else {
                array.numbers().add(number());
            }
        }
        return array;
    }

    private Array readBinary() throws IOException {
        Place place = place();
        requireCount(HEADER_BYTES, "a header");
        String name = text(8);
        int length = integer();
        String type = text(4);
        requireCount(HEADER_BYTES, "a header");
        Array array = start(name, length, type, place);
        boolean words = type.startsWith("C");
        int width = type.startsWith("C0") ? Integer.parseInt(type.substring(1)) : words || type.equals("DOUB") ? 8 : 4;
        boolean real = type.equals("REAL");
        for (int left = length; left > 0; ) {
            int bytes = integer();
            if (bytes <= 0 || bytes % width != 0 || bytes / width > left) {
                throw place().refusal("a block of " + array.name() + " has " + bytes + " bytes, but " + left
                        + " values of " + width + " bytes are left; the file is damaged");
            }
            for (int n = 0; n < bytes; n += width, left--) {
                if (words) {
                    addWord(array, text(width));
                } else {
                    array.numbers()
                            .add(width == 8 ? wide() : real ? (double) Float.intBitsToFloat(integer()) : integer());
                }
            }
            requireCount(bytes, "a block of " + array.name());
        }
        return array;
    }

    private static Array start(String name, double length, String type, Place place) {
        if (!TYPE.matcher(type).matches() || length < 0 || length != (int) length) {
            throw place.refusal(Token.quote(name) + " does not start an array of an Eclipse binary or formatted file,"
                    + " with a name, a length and a type; a GRDECL file needs INCLUDE");
        }
        return new Array(name.strip().toUpperCase(Locale.ROOT), place, new DoubleList(), new ArrayList<>());
    }

    private static void addWord(Array array, String word) {
        if (array.words().size() < MOST_WORDS) {
            array.words().add(word.strip());
        }
    }

    private void requireCount(int bytes, String record) throws IOException {
        int found = integer();
        if (found != bytes) {
            throw place().refusal(record + " must have " + bytes + " bytes, but its count is " + found
                    + "; the file is damaged");
        }
    }

    private double number() {
        return lexer.token().number();
    }

    private int integer() throws IOException {
        int bits = (int) in.readLittleEndian(4);
        return bigEndian ? Integer.reverseBytes(bits) : bits;
    }

    private double wide() throws IOException {
        long bits = in.readLittleEndian(8);
        return Double.longBitsToDouble(bigEndian ? Long.reverseBytes(bits) : bits);
    }

    private String text(int length) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int n = 0; n < length; n++) {
            text.append((char) in.readLittleEndian(1));
        }
        return text.toString();
    }
}
