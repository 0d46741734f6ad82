package org.seepage.mesh.io.eclipse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.seepage.mesh.io.eclipse.DeckLexer.Kind;
import org.seepage.mesh.io.text.ByteInput;
import org.seepage.mesh.io.text.FileLimits;
import org.seepage.mesh.io.text.Token;

/** The cell arrays of a GRDECL file that is read without its grid, so that each must be whole. */
public final class PropertyFile {
    /** A keyword, and any numbers that follow it on its line, or a whole record of words. */
    private static final Pattern START = Pattern.compile(
            DeckLexer.KEYWORD.pattern() + "(\\s[-+.\\d\\s*eEdDF]*+(/|(?<=[\\d*.F]\\s?)/\\s.*)?)?|[A-Z]{4,8}\\s.*/");

    /** A slash that starts or ends its line, or that a comment follows and that is in no unit or date. */
    private static final Pattern CLOSED = Pattern.compile(
            "/(?!/).*|[^/]*[\\s\\d*.']/|((\\w+\\s)?[-+.\\d\\s*eEdDF]*[\\d*.F]|[A-Z']{4,10})\\s*/(?![/\\d]).*");

    private static final Set<String> OF_THE_GRID =
            Set.of("GRIDUNIT", "FILEUNIT", "MAPAXES", "GDORIENT", "PINCH", "FAULTS");
    private static final Set<String> NEED_THE_GRID = Set.of("BOX", "INCLUDE", "IMPORT", "SKIP", "SKIP100", "TITLE");

    private final Map<String, ValueRuns> arrays = new LinkedHashMap<>();
    private List<Integer> cells = List.of();
    private long valueCount;

    private PropertyFile() {}

    /** Whether a file starts with a keyword, and its first slash outside comments closes a record. */
    public static boolean isOne(Path path) throws IOException {
        try (ByteInput in = ByteInput.open(path)) {
            Token line = new Token();
            boolean started = false;
            while (in.readLine(line)) {
                String text = started && !hasSlash(line)
                        ? ""
                        : line.toString().split("--", 2)[0].trim();
                if (!started && !text.isEmpty() && !START.matcher(text).matches()) {
                    return false;
                }
                started |= !text.isEmpty();
                if (text.contains("/")) {
                    return CLOSED.matcher(text).matches();
                }
            }
            return false;
        }
    }

    /** Reads a file, which has at least one array. All are of one length. */
    public static PropertyFile read(Path path) throws IOException {
        PropertyFile file = new PropertyFile();
        try (ByteInput in = ByteInput.open(path)) {
            DeckLexer lexer = new DeckLexer(in);
            for (Kind kind = lexer.next(); kind != Kind.END; kind = lexer.next()) {
                if (kind != Kind.SLASH) {
                    file.readKeyword(lexer, lexer.openKeyword());
                }
                if (file.valueCount > FileLimits.repeatedValues(in.offset())) {
                    throw lexer.place().refusal(FileLimits.tooManyRepeats(in.offset()));
                }
            }
            if (file.arrays.isEmpty()) {
                throw lexer.place().refusal("the file ends with no cell array, such as PERMX or PORO");
            }
        }
        return file;
    }

    public List<String> keywords() {
        return List.copyOf(arrays.keySet());
    }

    /** The cells along as many axes as the file states: three or none. */
    public List<Integer> cells() {
        return cells;
    }

    /** An array, with NaN where it is defaulted. */
    public double[] values(String keyword) {
        return Objects.requireNonNull(arrays.get(keyword)).expand();
    }

    /** The line of a value. */
    public int line(String keyword, int index) {
        return Objects.requireNonNull(arrays.get(keyword)).place(index).line();
    }

    private void readKeyword(DeckLexer lexer, String keyword) throws IOException {
        lexer.requireKeyword();
        if (keyword.equals("DIMENS") || keyword.equals("SPECGRID")) {
            DeckRecord size = DeckRecord.read(lexer, keyword, 5);
            int most = Integer.MAX_VALUE;
            cells = List.of(size.integer(0, 1, most), size.integer(1, 1, most), size.integer(2, 1, most));
        } else if (Keywords.HARMLESS_SWITCHES.contains(keyword)
                || Keywords.SECTIONS.contains(keyword)
                || Keywords.UNIT_SYSTEMS.contains(keyword)) {
            lexer.skipRestOfLine();
        } else if (OF_THE_GRID.contains(keyword)
                || Keywords.HARMLESS_RECORDS.contains(keyword)
                || Keywords.GEOMETRY_LISTS.contains(keyword)
                || Keywords.BLOCK_GEOMETRY.contains(keyword)) {
            KeywordSkipper.skip(lexer, keyword);
        } else if (NEED_THE_GRID.contains(keyword)
                || Keywords.RECORD_LISTS.contains(keyword)
                || Keywords.LOCAL_GRIDS.contains(keyword)) {
            throw lexer.place()
                    .refusal(keyword + " is not applied in a field file, which holds only whole arrays;"
                            + " INCLUDE this file in the grid's, and take the array from the mesh");
        } else {
            add(ValueRuns.read(lexer, keyword));
        }
    }

    private void add(ValueRuns array) {
        if (array.size() == 0) {
            throw array.place().refusal(array.keyword() + " has no values");
        }
        arrays.values().stream()
                .findFirst()
                .ifPresent(first -> array.requireSize(first.size(), "a cell array like " + first.keyword()));
        arrays.put(array.keyword(), array);
        valueCount += array.size();
    }

    private static boolean hasSlash(Token line) {
        for (int at = 0; at < line.length(); at++) {
            if (line.bytes()[at] == '/') {
                return true;
            }
        }
        return false;
    }
}
