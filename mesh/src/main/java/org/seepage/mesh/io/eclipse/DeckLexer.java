package org.seepage.mesh.io.eclipse;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.seepage.mesh.io.text.ByteInput;
import org.seepage.mesh.io.text.Token;

/** Cuts one file into items. White space and commas part them; "--" and "/" make the rest of the line a comment. */
final class DeckLexer {
    private static final int LONGEST_ITEM = 4096;
    static final Pattern KEYWORD = Pattern.compile("[A-Za-z][A-Za-z0-9_+-]{0,63}");

    enum Kind {
        WORD,
        QUOTED,
        SLASH,
        END
    }

    private final ByteInput in;
    private final Token token = new Token();
    private Kind kind = Kind.END;
    private int line = 1;
    private boolean again;
    /** A "-" was taken to see whether it starts a comment, and it does not. */
    private boolean pendingMinus;

    private long commas;
    /** The current item if it has been taken as a keyword, and the rest of its line is not yet judged. */
    private String opened = "";

    private @Nullable String firstDataOnKeywordLine;

    DeckLexer(ByteInput in) {
        this.in = in;
    }

    Kind next() throws IOException {
        return next(false);
    }

    /** Takes an item in which, quoted or not, "/" parts folders. */
    Kind nextFileName() throws IOException {
        return next(true);
    }

    /** Takes the current item as a keyword: what follows on its line is then read only if it is its data. */
    String openKeyword() {
        opened = keyword();
        return opened;
    }

    /** Undoes {@link #openKeyword}, for a keyword whose data is free text. */
    void takeLineAsItIs() {
        opened = "";
    }

    /** The place and the name of the first keyword whose data started on its own line. */
    Optional<String> firstDataOnKeywordLine() {
        return Optional.ofNullable(firstDataOnKeywordLine);
    }

    /** Makes {@link #next} give the current item once more. */
    void pushBack() {
        again = true;
    }

    Kind kind() {
        return kind;
    }

    Token token() {
        return token;
    }

    /** The line of the current item; at the end of the file, that of the last. */
    int line() {
        return line;
    }

    Place place() {
        return new Place(in.name(), line);
    }

    /** The number of commas so far. */
    long commas() {
        return commas;
    }

    /** The current item in capitals if it has the form of a keyword, or else the empty string. */
    String keyword() {
        String text = kind == Kind.WORD && token.bytes()[0] >= 'A' ? token.toString() : "";
        return !text.isEmpty() && KEYWORD.matcher(text).matches() ? text.toUpperCase(Locale.ROOT) : "";
    }

    /** Refuses the current item unless it has the form of a keyword. */
    void requireKeyword() {
        if (keyword().isEmpty()) {
            throw place().refusal(token.quoted() + " stands where an Eclipse keyword belongs");
        }
    }

    /** Refuses a known keyword on a line of its own, where the data of another should go on. */
    void requireData(String owner, Predicate<String> known) throws IOException {
        if (known.test(keyword()) && endsLine()) {
            throw place().refusal(owner + " runs into " + keyword() + "; is its closing / missing?");
        }
    }

    void skipRestOfLine() throws IOException {
        pendingMinus = false;
        opened = "";
        if (in.line() == line) {
            in.skipLine();
        }
    }

    /** Whether nothing but a comment follows the current item on its line. */
    boolean endsLine() throws IOException {
        return !skipToItem() || in.line() > line;
    }

    private Kind next(boolean fileName) throws IOException {
        if (again) {
            again = false;
            return kind;
        }
        if (!opened.isEmpty()) {
            leaveKeyword();
        }
        token.clear();
        if (!skipToItem()) {
            kind = Kind.END;
            return kind;
        }
        line = in.line();
        int first = pendingMinus ? '-' : in.read();
        pendingMinus = false;
        if (first == '\'' || first == '"') {
            readQuoted(first);
        } else if (first == '/' && !(fileName && in.peek() > ' ')) {
            in.skipLine();
            kind = Kind.SLASH;
        } else {
            readWord(first, fileName);
        }
        return kind;
    }

    private void leaveKeyword() throws IOException {
        boolean more = in.line() == line && in.peek() != '\n' && in.peek() != '\r';
        if (more && !KeywordLine.isData(opened, in.ahead(KeywordLine.LOOK_AHEAD))) {
            skipRestOfLine();
        } else if (more && firstDataOnKeywordLine == null) {
            firstDataOnKeywordLine = place() + ": " + opened;
        }
        opened = "";
    }

    private boolean skipToItem() throws IOException {
        while (!pendingMinus && in.skipSpace()) {
            if (in.peek() == ',') {
                commas++;
                in.read();
            } else if (in.peek() == '-') {
                in.read();
                pendingMinus = !skipComment();
            } else {
                return true;
            }
        }
        return pendingMinus;
    }

    /** After one "-", skips the line if another follows. */
    private boolean skipComment() throws IOException {
        boolean comment = in.peek() == '-';
        if (comment) {
            in.skipLine();
        }
        return comment;
    }

    private void readWord(int first, boolean fileName) throws IOException {
        kind = Kind.WORD;
        append(first);
        for (int next = in.peek(); next > ' ' && (fileName || (next != '/' && next != ',')); next = in.peek()) {
            in.read();
            if (next == '-' && !fileName && skipComment()) {
                return;
            }
            append(next);
        }
    }

    /** A quote that is left open ends with its line. */
    private void readQuoted(int quote) throws IOException {
        kind = Kind.QUOTED;
        for (int next = in.read(); next >= 0 && next != quote && next != '\n' && next != '\r'; next = in.read()) {
            append(next);
        }
    }

    private void append(int value) {
        if (token.length() == LONGEST_ITEM || !token.append(value)) {
            throw place().refusal(token.quoted() + " is longer than " + LONGEST_ITEM + " bytes, the limit for an item");
        }
    }
}
