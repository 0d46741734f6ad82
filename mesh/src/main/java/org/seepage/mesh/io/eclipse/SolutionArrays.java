package org.seepage.mesh.io.eclipse;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seepage.core.CellData;
import org.seepage.core.InvalidInputException;
import org.seepage.mesh.cornerpoint.GridShape;

/** PRESSURE and the saturations of the SOLUTION section, with their edits. A fault is refused when they are needed. */
final class SolutionArrays {
    private static final Set<String> ARRAYS = Keywords.words("PRESSURE SWAT SGAS SOIL");
    private static final Set<String> STRUCTURE = Keywords.words("BOX ENDBOX IMPORT");

    private final Deck section;
    private final ArrayKeywords keywords;
    private @Nullable InvalidInputException fault;

    SolutionArrays(Deck deck) {
        section = new Deck(deck);
        keywords = new ArrayKeywords(section);
    }

    /** Reads a keyword if it writes cell arrays, and says whether it does. */
    boolean read(DeckLexer lexer, String keyword) throws IOException {
        if (!ARRAYS.contains(keyword) && !STRUCTURE.contains(keyword) && !ArrayKeywords.isOperation(keyword)) {
            return false;
        }
        try {
            keywords.read(lexer, keyword);
        } catch (InvalidInputException e) {
            fault = fault == null ? e : fault;
            if (Keywords.SECTIONS.contains(lexer.keyword())) {
                lexer.pushBack();
            }
        }
        return true;
    }

    /** The arrays in the deck's units. Their edits may read those of the grid. */
    CellArrays evaluate(GridShape shape, CellData ofTheGrid) {
        InvalidInputException refusal = section.refusal().orElse(fault);
        if (refusal != null) {
            throw new InvalidInputException(String.valueOf(refusal.getMessage()), refusal);
        }
        List<ArrayEdit> edits = CellArrays.leadingTo(ARRAYS, section.edits());
        DeckLimits.checkEdits(edits, shape, section.files().bytes());
        Map<String, double[]> inputs = new HashMap<>();
        edits.stream()
                .flatMap(edit -> edit.inputs().stream())
                .filter(ofTheGrid::has)
                .forEach(name -> inputs.computeIfAbsent(name, ofTheGrid::values));
        return new CellArrays(shape, edits, warning -> {}, inputs);
    }
}
