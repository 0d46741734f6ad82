package org.seepage.mesh.io.eclipse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seepage.mesh.io.eclipse.DeckLexer.Kind;
import org.seepage.mesh.io.text.ByteInput;

/** Walks through a deck's sections and files, and hands each keyword to its reader. A bare file is a GRID section. */
final class DeckParser {
    private static final Set<String> GRID_SECTIONS = Set.of("GRID", "EDIT", "REGIONS");
    private static final Set<String> LATE_SECTIONS = Set.of("SOLUTION", "SUMMARY", "SCHEDULE");

    private final Deck deck;
    private final IncludeFiles includes;
    private final ArrayKeywords arrays;
    private final @Nullable SectionReader beyondGrid;
    private String section = "GRID";
    private boolean ended;
    private boolean warnedOfKeywordLine;

    private DeckParser(Deck deck, @Nullable SectionReader beyondGrid) {
        this.beyondGrid = beyondGrid;
        this.deck = deck;
        this.includes = deck.files();
        this.arrays = new ArrayKeywords(deck);
    }

    /**
     * Fills a deck, which then has a size and is within the limits. Without a reader for what lies beyond the grid, it
     * stops before SOLUTION, SUMMARY and SCHEDULE.
     */
    static void parse(Path path, Deck deck, @Nullable SectionReader beyondGrid) throws IOException {
        DeckParser parser = new DeckParser(deck, beyondGrid);
        Place end = parser.readFile(path);
        DeckLimits.check(deck, end, parser.includes.bytes());
    }

    /** Returns the last line that was read. */
    private Place readFile(Path path) throws IOException {
        try (ByteInput in = ByteInput.open(path)) {
            includes.enter(path);
            DeckLexer lexer = new DeckLexer(in);
            while (!ended) {
                Kind kind = lexer.next();
                String keyword = lexer.openKeyword();
                if (kind == Kind.END || keyword.equals("ENDINC")) {
                    break;
                }
                if (kind != Kind.SLASH && !readStructure(lexer, keyword)) {
                    readInSection(lexer, keyword);
                }
            }
            lexer.firstDataOnKeywordLine().ifPresent(this::warnOfKeywordLine);
            includes.leave(in.offset());
            return lexer.place();
        }
    }

    private void warnOfKeywordLine(String keywordAtItsPlace) {
        if (!warnedOfKeywordLine) {
            deck.warn(keywordAtItsPlace + " has data on its own line. Such data is used here, but a simulator reads"
                    + " from the next line on");
        }
        warnedOfKeywordLine = true;
    }

    /** Reads a keyword that is valid in any section, and says whether it was one. */
    private boolean readStructure(DeckLexer lexer, String keyword) throws IOException {
        switch (keyword) {
            case "END" -> ended = true;
            case "TITLE" -> KeywordSkipper.skipTitle(lexer);
            case "SKIP", "SKIP100" -> KeywordSkipper.skipTo(lexer, keyword, "ENDSKIP");
            case "RPTPROPS", "RPTSOL", "RPTRST", "RPTSMRY", "RPTSCHED" -> KeywordSkipper.skipRecord(lexer, keyword);
            case "PATHS" -> includes.readPaths(lexer);
            case "INCLUDE" -> {
                Place place = lexer.place();
                Optional<Path> file = includes.readName(lexer, !section.equals("PROPS") && !section.equals("SUMMARY"));
                if (file.isPresent()) {
                    deck.addIncludedFile(file.get());
                    readFile(file.get());
                } else if (beyondGrid != null && section.equals("PROPS")) {
                    beyondGrid.missesFile(place);
                }
            }
            default -> {
                if (!Keywords.SECTIONS.contains(keyword)) {
                    return false;
                }
                startSection(keyword);
                lexer.skipRestOfLine();
            }
        }
        return true;
    }

    private void startSection(String name) {
        section = name;
        arrays.startSection(name);
        if (beyondGrid == null && (LATE_SECTIONS.contains(name) || name.equals("PROPS"))) {
            ended = LATE_SECTIONS.contains(name);
            deck.warn("only the deck's grid and regions are read, not its fluid, initial state, wells or schedule");
        }
    }

    private void readInSection(DeckLexer lexer, String keyword) throws IOException {
        if (GRID_SECTIONS.contains(section)) {
            readGridKeyword(lexer, keyword);
        } else if (!readGridOption(lexer, keyword)
                && (beyondGrid == null || !beyondGrid.read(lexer, section, keyword))) {
            lexer.skipRestOfLine();
        }
    }

    /** Reads a keyword of RUNSPEC that concerns the grid, and says whether it was one. */
    private boolean readGridOption(DeckLexer lexer, String keyword) throws IOException {
        if (!section.equals("RUNSPEC") || deck.ignored().contains(keyword)) {
            return false;
        }
        if (Keywords.OTHER_GRIDS.contains(keyword)) {
            arrays.read(lexer, keyword);
            return true;
        }
        return deck.settings().read(lexer, keyword);
    }

    private void readGridKeyword(DeckLexer lexer, String keyword) throws IOException {
        lexer.requireKeyword();
        if (Keywords.HARMLESS_SWITCHES.contains(keyword)) {
            lexer.skipRestOfLine();
        } else if (deck.ignored().contains(keyword) || Keywords.HARMLESS_RECORDS.contains(keyword)) {
            KeywordSkipper.skip(lexer, keyword);
        } else if (Keywords.GEOMETRY_LISTS.contains(keyword)) {
            deck.addList(ValueRuns.read(lexer, keyword));
        } else if (!deck.settings().read(lexer, keyword)) {
            arrays.read(lexer, keyword);
        }
    }
}
