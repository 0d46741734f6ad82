package org.seepage.mesh.io.eclipse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.seepage.core.InvalidInputException;
import org.seepage.mesh.io.eclipse.ArrayFile.Array;
import org.seepage.mesh.io.text.ByteInput;

/** Hands a deck the arrays of a file that IMPORT or GDFILE names, or of an EGRID that is read by itself. */
final class ImportedFile {
    private static final Set<String> SETTINGS = Set.of("GRIDUNIT", "FILEUNIT", "MAPAXES", "GDORIENT");

    /** An EGRID lists the cells of its non-neighbour connections, but not their transmissibilities. */
    private static final Set<String> WITHOUT_EFFECT =
            Set.of("MAPUNITS", "COORDSYS", "BOXORIG", "ENDGRID", "NNCHEAD", "NNC1", "NNC2", "ACTNUMC", "CORSNUM");

    private final Deck deck;
    private final ArrayKeywords arrays;

    ImportedFile(Deck deck, ArrayKeywords arrays) {
        this.deck = deck;
        this.arrays = arrays;
    }

    /** Reads the record of IMPORT or GDFILE, and the file. The file itself shows whether it is formatted. */
    void readNamed(DeckLexer lexer, String keyword) throws IOException {
        Path file = locate(deck.files().readRecord(lexer, keyword, 1));
        deck.addIncludedFile(file);
        Place end = read(file);
        if (keyword.equals("GDFILE") && !deck.gives("ZCORN")) {
            throw end.refusal("the file of GDFILE has no ZCORN; it must be an EGRID or FEGRID file");
        }
    }

    /** Returns the place of the file's end. */
    Place read(Path path) throws IOException {
        try (ByteInput in = ByteInput.open(path)) {
            deck.files().enter(path);
            ArrayFile file = new ArrayFile(in);
            boolean open = false;
            for (Optional<Array> array = file.next(); array.isPresent(); array = file.next()) {
                String name = array.get().name();
                if (name.equals("LGR")) {
                    refuseUnlessIgnored(name, array.get().place());
                    break;
                }
                open = name.equals("GRIDHEAD") || (open && !name.equals("ENDGRID"));
                if (!deck.ignored().contains(name) && !WITHOUT_EFFECT.contains(name)) {
                    take(array.get());
                }
            }
            if (open) {
                throw file.place().refusal("the file ends before ENDGRID, so it has been cut");
            }
            deck.files().leave(in.offset());
            return file.place();
        }
    }

    /** GDFILE may leave out the extension. */
    private Path locate(DeckRecord record) throws IOException {
        try {
            return deck.files().locate(record);
        } catch (InvalidInputException missing) {
            for (String extension :
                    record.keyword().equals("GDFILE") ? List.of(".EGRID", ".FEGRID") : List.<String>of()) {
                try {
                    return deck.files()
                            .locate(new DeckRecord("GDFILE", record.place(), List.of(record.text(0) + extension)));
                } catch (InvalidInputException alsoMissing) {
                    missing.addSuppressed(alsoMissing);
                }
            }
            throw missing;
        }
    }

    private void take(Array array) {
        String name = array.name();
        Place place = array.place();
        switch (name) {
            case "FILEHEAD" -> refuseIfSet(array, 5, "DUALPORO");
            case "GRIDHEAD" -> {
                refuseIfSet(array, 26, "RADIAL");
                deck.settings().take(array.toRecord("DIMENS", 1, 4));
            }
            case "DIMENS", "SPECGRID" -> deck.settings().take(array.toRecord(name, 0, 4));
            case "COORDS", "CORNERS" ->
                throw place.refusal("this is a GRID file, which lists its cells one by one; export the grid as EGRID");
            case "INTEHEAD", "SEQNUM" ->
                throw place.refusal("this file holds a simulator's results; the grid is in the EGRID file beside it");
            default -> {
                ValueRuns runs = ValueRuns.of(name, place, array.numbers());
                if (SETTINGS.contains(name)) {
                    deck.settings().take(array.toRecord(name, 0, 6));
                } else if (Keywords.GEOMETRY_LISTS.contains(name)) {
                    deck.addList(runs);
                } else if (Keywords.changesFlow(name)) {
                    deck.refuse(name, place);
                } else if (Keywords.isCellArray(name)
                        || (DeckLexer.KEYWORD.matcher(name).matches()
                                && runs.size() == arrays.currentBox(place, name).size())) {
                    arrays.add(runs);
                } else {
                    deck.warn(name + " in " + place.file() + " is skipped, since it has no number for each cell");
                }
            }
        }
    }

    private void refuseIfSet(Array header, int item, String keyword) {
        if (item < header.numbers().size() && header.numbers().get(item) > 0) {
            refuseUnlessIgnored(keyword, header.place());
        }
    }

    private void refuseUnlessIgnored(String keyword, Place place) {
        if (!deck.ignored().contains(keyword)) {
            deck.refuse(keyword, place);
        }
    }
}
