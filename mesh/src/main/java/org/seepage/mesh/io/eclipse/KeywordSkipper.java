package org.seepage.mesh.io.eclipse;

import java.io.IOException;
import java.util.function.Predicate;
import org.seepage.mesh.io.eclipse.DeckLexer.Kind;

/** Passes over a keyword's data, and never over the next keyword. The lexer's current item is the keyword. */
final class KeywordSkipper {
    private KeywordSkipper() {}

    static void skip(DeckLexer lexer, String keyword) throws IOException {
        if (Keywords.LOCAL_GRIDS.contains(keyword)) {
            skipTo(lexer, keyword, "ENDFIN");
        } else if (Keywords.RECORD_LISTS.contains(keyword)) {
            boolean more = true;
            while (more) {
                more = skipRecord(lexer, keyword);
            }
        } else if (Keywords.HARMLESS_RECORDS.contains(keyword) && !Keywords.RECORD_FOR_EACH_TABLE.contains(keyword)) {
            skipRecord(lexer, keyword);
        } else {
            skipRecords(lexer, keyword, Keywords::isKnown);
        }
    }

    /** Skips lines up to and with the one that starts with the closing keyword. */
    static void skipTo(DeckLexer lexer, String keyword, String closing) throws IOException {
        Place place = lexer.place();
        while (!lexer.keyword().equals(closing)) {
            lexer.skipRestOfLine();
            if (lexer.next() == Kind.END) {
                throw place.refusal(keyword + " has no " + closing + " in this file");
            }
        }
        lexer.skipRestOfLine();
    }

    /** Skips the text after TITLE, which may look like a keyword. */
    static void skipTitle(DeckLexer lexer) throws IOException {
        int line = lexer.line();
        lexer.takeLineAsItIs();
        lexer.next();
        if (lexer.line() > line + 1 && Keywords.isKnown(lexer.keyword()) && lexer.endsLine()) {
            lexer.pushBack(); // the title was a blank line
        } else {
            lexer.skipRestOfLine();
        }
    }

    /** Returns whether the record had items. */
    static boolean skipRecord(DeckLexer lexer, String keyword) throws IOException {
        return skipRecord(lexer, keyword, Keywords::isKnown);
    }

    private static boolean skipRecord(DeckLexer lexer, String keyword, Predicate<String> known) throws IOException {
        boolean any = false;
        int line = lexer.line();
        for (Kind kind = lexer.next(); kind != Kind.SLASH; kind = lexer.next()) {
            if (kind == Kind.END) {
                throw lexer.place().refusal("the file ends inside " + keyword + ", with no closing /");
            }
            // The items of a report's keyword are the names of other keywords.
            if (lexer.line() > line && !keyword.startsWith("RPT")) {
                lexer.requireData(keyword, known);
            }
            line = lexer.line();
            any = true;
        }
        return any;
    }

    /** Skips any number of records, up to one that starts with a known keyword or with a word on a line of its own. */
    static void skipRecords(DeckLexer lexer, String keyword, Predicate<String> known) throws IOException {
        for (Kind kind = lexer.next(); kind != Kind.END; kind = lexer.next()) {
            String word = lexer.keyword();
            boolean isKeyword = known.test(word) || (!word.isEmpty() && lexer.endsLine());
            lexer.pushBack();
            if (isKeyword) {
                return;
            }
            skipRecord(lexer, keyword, known);
        }
    }
}
