package org.seepage.mesh.io.eclipse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.seepage.core.InvalidInputException;

/** What a deck says of its grid, with no array expanded yet. */
final class Deck {
    private static final int MOST_NOTES = 10;

    private final GridSettings settings;
    private final Map<String, ValueRuns> lists = new HashMap<>();
    private final List<ArrayEdit> edits = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Path> includedFiles;
    private final Set<String> written = new HashSet<>();
    private final Predicate<String> givenEarlier;
    private final Map<String, List<DeckRecord>> records = new HashMap<>();
    private final Map<String, Place> refused = new LinkedHashMap<>();
    private final Faults faults = new Faults();
    private final IncludeFiles files;
    private final Set<String> ignored;

    Deck(Path root, Set<String> ignoredKeywords) {
        settings = new GridSettings();
        files = new IncludeFiles(root);
        includedFiles = new LinkedHashSet<>();
        givenEarlier = keyword -> false;
        ignored = ignoredKeywords.stream()
                .map(keyword -> keyword.strip().toUpperCase(Locale.ROOT))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** An empty deck of the same grid and files, for the arrays of a section that does not change the grid. */
    Deck(Deck earlier) {
        settings = earlier.settings;
        files = earlier.files;
        includedFiles = earlier.includedFiles;
        givenEarlier = earlier.written::contains;
        ignored = earlier.ignored;
    }

    /** The keywords that are read as if they were not there, in capitals. */
    Set<String> ignored() {
        return ignored;
    }

    /** Finds the files that the deck names. */
    IncludeFiles files() {
        return files;
    }

    GridSettings settings() {
        return settings;
    }

    /** Keeps COORD, ZCORN, DXV or their like. */
    void addList(ValueRuns runs) {
        lists.put(runs.keyword(), runs);
    }

    Optional<ValueRuns> list(String keyword) {
        return Optional.ofNullable(lists.get(keyword));
    }

    /** Lets go of the lists, which can be the largest part of a deck. */
    void forgetLists() {
        lists.clear();
    }

    void addEdit(ArrayEdit edit) {
        edits.add(edit);
        written.add(edit.target());
    }

    List<ArrayEdit> edits() {
        return edits;
    }

    /** Whether a list or a cell array is given. */
    boolean gives(String keyword) {
        return lists.containsKey(keyword) || written.contains(keyword) || givenEarlier.test(keyword);
    }

    Faults faults() {
        return faults;
    }

    /** Keeps a record of NNC, MULTREGT or their like, which needs the finished grid. */
    void addRecord(DeckRecord record) {
        records.computeIfAbsent(record.keyword(), keyword -> new ArrayList<>()).add(record);
    }

    List<DeckRecord> records(String keyword) {
        return records.getOrDefault(keyword, List.of());
    }

    /** Notes a keyword that changes the flow and is not applied, so that one refusal names them all. */
    void refuse(String keyword, Place place) {
        refused.putIfAbsent(keyword, place);
    }

    /** The refusal of the keywords that were noted. */
    Optional<InvalidInputException> refusal() {
        List<String> names = List.copyOf(refused.keySet());
        return refused.values().stream().findFirst().map(place -> {
            if (names.size() == 1) {
                return place.refusalUnlessIgnored(
                        names.get(0), names.get(0) + " changes the flow, and Seepage does not apply it");
            }
            String others = refused.entrySet().stream()
                    .skip(1)
                    .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
                    .collect(Collectors.joining(", "));
            return place.refusal(names.get(0) + " changes the flow, and Seepage does not apply it, nor " + others
                    + "; to go on without them, list \"" + String.join("\", \"", names) + "\" under ignore");
        });
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** A refusal with the warnings so far, which may explain it. */
    InvalidInputException explained(InvalidInputException refusal) {
        return warnings.isEmpty()
                ? refusal
                : new InvalidInputException(
                        refusal.getMessage()
                                + warnings.stream()
                                        .limit(MOST_NOTES)
                                        .map(text -> "\n    Note: " + text)
                                        .collect(Collectors.joining()),
                        refusal);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    void addIncludedFile(Path file) {
        includedFiles.add(file);
    }

    List<Path> includedFiles() {
        return List.copyOf(includedFiles);
    }
}
