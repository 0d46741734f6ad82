package org.seepage.mesh.io.eclipse;

import java.io.IOException;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.seepage.core.InvalidInputException;
import org.seepage.mesh.io.eclipse.ArrayEdit.Region;

/** Reads the keywords that write cell arrays, within the current BOX, as edits of the deck. */
final class ArrayKeywords {
    private static final Set<String> REGION_OPERATIONS =
            Set.of("EQUALREG", "ADDREG", "MULTIREG", "COPYREG", "OPERATER");

    private final Deck deck;
    private @Nullable IndexBox box;
    private boolean inEditSection;

    ArrayKeywords(Deck deck) {
        this.deck = deck;
    }

    void startSection(String name) {
        box = null;
        inEditSection = name.equals("EDIT");
        if (name.equals("RUNSPEC")) {
            deck.settings().markWholeDeck();
        }
    }

    /** Reads any keyword of a grid section that has no other meaning. */
    void read(DeckLexer lexer, String keyword) throws IOException {
        switch (keyword) {
            case "ENDBOX" -> {
                box = null;
                lexer.skipRestOfLine();
            }
            case "BOX" -> box = wholeGrid(lexer.place(), keyword).updated(DeckRecord.read(lexer, keyword, 6), 0);
            case "IMPORT", "GDFILE" -> new ImportedFile(deck, this).readNamed(lexer, keyword);
            case "FAULTS" -> readList(lexer, keyword, deck.faults()::addSegment);
            case "MULTFLT" -> readList(lexer, keyword, record -> deck.faults().addMultiplier(record, inEditSection));
            case "MULTREGT", "MULTREGP", "NNC", "EDITNNC", "EDITNNCR" -> readList(lexer, keyword, deck::addRecord);
            case "THPRESFT" -> {
                deck.warn("THPRESFT is not applied: fluid crosses a fault under any difference in pressure");
                KeywordSkipper.skip(lexer, keyword);
            }
            default -> readArrays(lexer, keyword);
        }
    }

    /** Takes a keyword's value for each cell of the current box. */
    void add(ValueRuns runs) {
        String keyword = runs.keyword();
        IndexBox cells = currentBox(runs.place(), keyword);
        int layer = cells.extent().columns();
        if (Keywords.BLOCK_GEOMETRY.contains(keyword) && runs.size() > 0 && runs.size() % layer == 0) {
            cells = cells.firstLayers(
                    Math.min(runs.size() / layer, cells.extent().nz()));
        }
        runs.requireSize(cells.size(), cells.toString());
        deck.addEdit(new ArrayEdit.Values(inSection(keyword), cells, runs));
        warnIfUnknown(keyword, runs.place());
    }

    IndexBox currentBox(Place place, String keyword) {
        return box == null ? wholeGrid(place, keyword) : box;
    }

    /** The array that an item names by its initial, M, F or O, or in full. */
    static String regionArray(DeckRecord record, int item, String byDefault) {
        return switch (record.word(item)) {
            case "" -> byDefault;
            case "M" -> "MULTNUM";
            case "F" -> "FLUXNUM";
            case "O" -> "OPERNUM";
            default -> {
                if (!Keywords.isRegion(record.word(item))) {
                    throw record.refusal(item, "M, F or O, for MULTNUM, FLUXNUM or OPERNUM");
                }
                yield record.word(item);
            }
        };
    }

    private void readArrays(DeckLexer lexer, String keyword) throws IOException {
        Place place = lexer.place();
        if (isOperation(keyword)) {
            readOperations(lexer, keyword);
        } else if (Keywords.isCellArray(keyword)) {
            wholeGrid(place, keyword);
            add(ValueRuns.read(lexer, keyword));
        } else if (!Keywords.changesFlow(keyword)) {
            readUnknown(lexer, keyword);
        } else if (!Keywords.RECORD_LISTS.contains(keyword)) {
            deck.refuse(keyword, place);
            KeywordSkipper.skip(lexer, keyword);
        } else if (lexer.next() != DeckLexer.Kind.SLASH) {
            deck.refuse(keyword, place);
            lexer.pushBack();
            KeywordSkipper.skip(lexer, keyword);
        }
    }

    private static void readList(DeckLexer lexer, String keyword, Consumer<DeckRecord> reader) throws IOException {
        int most = switch (keyword) {
            case "MULTFLT", "MULTREGP" -> 3;
            case "MULTREGT" -> 6;
            case "FAULTS" -> 8;
            default -> 18;
        };
        while (lexer.next() != DeckLexer.Kind.SLASH) {
            lexer.requireData(keyword, Keywords::isKnown);
            lexer.pushBack();
            reader.accept(DeckRecord.read(lexer, keyword, most));
        }
    }

    /** A keyword that is not known passes only if it has a number for each cell. */
    private void readUnknown(DeckLexer lexer, String keyword) throws IOException {
        Place place = lexer.place();
        try {
            add(ValueRuns.read(lexer, keyword));
        } catch (InvalidInputException noArray) {
            String what =
                    keyword + " is not a keyword that Seepage knows, and is not followed by a number for each cell";
            InvalidInputException refusal = place.refusalUnlessIgnored(keyword, what);
            refusal.addSuppressed(noArray);
            throw refusal;
        }
    }

    private void readOperations(DeckLexer lexer, String keyword) throws IOException {
        boolean inRegion = REGION_OPERATIONS.contains(keyword);
        IndexBox cells = inRegion ? wholeGrid(lexer.place(), keyword) : currentBox(lexer.place(), keyword);
        int most = keyword.equals("OPERATE") ? 11 : keyword.equals("OPERATER") ? 7 : inRegion ? 4 : 8;
        for (DeckRecord r = DeckRecord.read(lexer, keyword, most);
                !r.isEmpty();
                r = DeckRecord.read(lexer, keyword, most)) {
            if (!inRegion && r.items().size() == 3 && r.has(2)) {
                throw r.refusal(2, "one of six limits of a box (a comma parts two items; decimals need a point)");
            }
            String target = arrayIn(r, keyword.startsWith("COPY") ? 1 : 0);
            cells = inRegion ? cells : cells.updated(r, keyword.equals("OPERATE") ? 1 : 2);
            if (deck.ignored().contains(target)) {
                continue;
            }
            if (Keywords.changesFlow(target)) {
                deck.refuse(target, r.place());
                continue;
            }
            deck.addEdit(formula(r, target, cells));
            warnIfUnknown(target, r.place());
        }
    }

    /**
     * In EDIT, a multiplier's own values and the arithmetic on a box act on top of the GRID's. The other operations
     * work on the GRID's arrays themselves, unless their source is given in EDIT alone.
     */
    private ArrayEdit formula(DeckRecord record, String array, IndexBox cells) {
        String keyword = record.keyword();
        Region region = REGION_OPERATIONS.contains(keyword) ? region(record) : null;
        if (!keyword.startsWith("COPY") && !keyword.startsWith("OPERATE")) {
            String target = region == null ? inSection(array) : array;
            Operation operation = Operation.withNumber(keyword, target, record.number(1));
            return new ArrayEdit.Formula(target, cells, region, record.place(), operation);
        }
        int item = keyword.startsWith("COPY") ? 0 : region == null ? 8 : 3;
        String named = arrayIn(record, item);
        boolean edited = !deck.gives(named) && deck.gives(inSection(named));
        String source = edited ? inSection(named) : named;
        String target = edited ? inSection(array) : array;
        Operation operation = item == 0 ? Operation.copy(source) : Operation.named(record, item - 1, target, source);
        return new ArrayEdit.Formula(target, cells, region, record.place(), operation);
    }

    private Region region(DeckRecord record) {
        boolean operates = record.keyword().equals("OPERATER");
        String array = operates
                ? regionArray(record, 6, "OPERNUM")
                : regionArray(record, 3, deck.settings().defaultRegionArray());
        if (!array.equals("MULTNUM") && !deck.gives(array)) {
            throw record.place()
                    .refusal(record.keyword() + " takes its regions from " + array + ", which has no values yet;"
                            + " the last item of its record chooses another array");
        }
        return new Region(array, record.integer(operates ? 1 : 2, 0, Integer.MAX_VALUE));
    }

    static boolean isOperation(String keyword) {
        return Keywords.OPERATIONS.contains(keyword)
                || REGION_OPERATIONS.contains(keyword)
                || keyword.equals("OPERATE");
    }

    private static String arrayIn(DeckRecord record, int item) {
        String name = record.word(item);
        boolean otherKeyword = Keywords.isKnown(name) && !Keywords.isCellArray(name) && !Keywords.changesFlow(name);
        if (!DeckLexer.KEYWORD.matcher(name).matches() || otherKeyword || Keywords.RECORD_LISTS.contains(name)) {
            throw record.refusal(item, "the name of a cell array, or a lone / to end the list");
        }
        return name;
    }

    private void warnIfUnknown(String keyword, Place place) {
        if (!Keywords.isCellArray(keyword)) {
            deck.warn(keyword + " in " + place.file() + " is kept as cell data, and has no effect on the flow");
        }
    }

    private String inSection(String keyword) {
        boolean multiplier = Keywords.MULTIPLIERS.contains(keyword) || keyword.equals("MULTPV");
        return inEditSection && multiplier ? CellArrays.EDITED + keyword : keyword;
    }

    private IndexBox wholeGrid(Place place, String keyword) {
        return IndexBox.whole(deck.settings().shape(place, keyword));
    }
}
