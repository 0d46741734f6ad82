package org.seepage.mesh.io.eclipse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.seepage.core.InvalidInputException;
import org.seepage.core.Phase;
import org.seepage.mesh.cornerpoint.GridShape;
import org.seepage.mesh.io.text.MeshContent;

/** A deck that has been read to its end: the grid, the fluids, the initial state and the schedule. */
public final class WholeDeck {
    private final Path path;
    private final MeshContent grid;
    private final GridShape shape;
    private final DeckUnits units;
    private final DeckFluids fluids;
    private final DeckProperties properties;
    private final InitialState initialState;
    private final Schedule schedule;
    private final Set<String> ignored;
    private final List<String> warnings;

    /** Reads a deck and the files that it includes, as if the ignored keywords were not there. */
    public WholeDeck(Path path, Set<String> ignoredKeywords) throws IOException {
        Deck deck = new Deck(path, ignoredKeywords);
        FlowSections sections = new FlowSections(deck);
        this.path = path;
        grid = EclipseReader.read(path, deck, sections);
        shape = deck.settings().shape(new Place(path.toString(), 1), "the wells");
        units = deck.settings().units();
        fluids = sections.fluids();
        properties = new DeckProperties(path.toString(), grid, units, sections);
        initialState = new InitialState(path.toString(), grid, shape, units, sections, properties);
        schedule = sections.schedule();
        ignored = deck.ignored();
        warnings = sections.warnings();
    }

    public MeshContent grid() {
        return grid;
    }

    public Set<Phase> phases() {
        return fluids.phases();
    }

    public DeckProperties properties() {
        return properties;
    }

    public InitialState initialState() {
        return initialState;
    }

    public List<LocalDateTime> times() {
        return schedule.steps().stream().map(Schedule.Step::time).toList();
    }

    /** Those of the sections beyond the grid. */
    public List<String> warnings() {
        return warnings;
    }

    /** The wells that have a connection, once every record up to and at a time has been applied. */
    public List<ScheduledWell> wellsAt(LocalDateTime time) {
        LocalDateTime start = schedule.steps().get(0).time();
        if (time.isBefore(start)) {
            throw new InvalidInputException(
                    path + " starts on " + Schedule.text(start) + ", which is after " + Schedule.text(time));
        }
        List<Schedule.Step> steps = schedule.steps().stream()
                .takeWhile(step -> !step.time().isAfter(time))
                .toList();
        requireAllApplied(steps);
        WellRecords wells = new WellRecords(grid, shape, units, phases());
        steps.forEach(step -> apply(step, wells));
        return wells.snapshot();
    }

    /** The wells at the start, and at each later time before an end at which the schedule has a record. */
    public SortedMap<LocalDateTime, List<ScheduledWell>> wellsBefore(LocalDateTime end) {
        List<Schedule.Step> steps = schedule.steps().stream()
                .takeWhile(step -> step.time().isBefore(end))
                .toList();
        requireAllApplied(steps);
        WellRecords wells = new WellRecords(grid, shape, units, phases());
        SortedMap<LocalDateTime, List<ScheduledWell>> periods = new TreeMap<>();
        periods.put(schedule.steps().get(0).time(), List.of());
        for (Schedule.Step step : steps) {
            if (!step.records().isEmpty()) {
                apply(step, wells);
                periods.put(
                        step.time(),
                        wells.snapshot(step.records().get(step.records().size() - 1)));
            }
        }
        return periods;
    }

    /** Item 12 of COMPDAT counts as WDFAC. */
    private void apply(Schedule.Step step, WellRecords wells) {
        for (DeckRecord record : step.records()) {
            wells.apply(record.keyword().equals("COMPDAT") && ignored.contains("WDFAC") ? record.without(11) : record);
        }
        wells.endStep();
    }

    private void requireAllApplied(List<Schedule.Step> steps) {
        Map<String, String> refused = new LinkedHashMap<>();
        for (Schedule.Step step : steps) {
            for (DeckRecord record : step.records()) {
                String keyword = record.keyword();
                if (!WellRecords.applies(keyword)) {
                    refused.putIfAbsent(keyword, record.place() + ": " + keyword);
                } else if (!ignored.contains("UDQ") && WellControl.usesUdq(record)) {
                    refused.putIfAbsent("UDQ", record.place() + ": a value from UDQ in " + keyword);
                }
            }
        }
        if (!refused.isEmpty()) {
            List<String> lines = new ArrayList<>();
            refused.values().forEach(what -> lines.add(what + " can change the flow, and Seepage does not apply it"));
            throw new InvalidInputException(String.join("\n    ", lines) + "; to go on without "
                    + (lines.size() == 1 ? "it" : "them") + ", list "
                    + refused.keySet().stream().collect(Collectors.joining("\", \"", "\"", "\"")) + " under ignore");
        }
    }
}
