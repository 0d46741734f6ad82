package org.seepage.cli.output;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.seepage.cli.output.WellState.Mass;
import org.seepage.solver.Budget;
import org.seepage.solver.Solution;
import org.seepage.solver.TimeStep;
import org.seepage.solver.WellResult;

/** Each well of a run in its last open state, since a deck's schedule may shut it before the end. */
public final class WellLog {
    private final Set<String> names = new LinkedHashSet<>();
    private final Map<String, WellState> kept = new HashMap<>();
    private List<WellResult> open = List.of();
    private Map<String, Mass> masses = Map.of();
    private double time;

    /** The log of one steady state. */
    static WellLog of(Solution solution) {
        WellLog log = new WellLog();
        log.add(solution, 0, Map.of());
        return log;
    }

    /** The masses of a cumulative budget's wells, by their names. */
    static Map<String, Mass> masses(Budget budget) {
        Map<String, Mass> masses = new HashMap<>();
        FlowText.ofKind(budget, Budget.Kind.WELL)
                .forEach(entry -> masses.put(entry.name(), new Mass(entry.inflow(), entry.outflow())));
        return masses;
    }

    void add(TimeStep step) {
        add(step.solution(), step.time(), masses(step.cumulativeBudget()));
    }

    private void add(Solution solution, double when, Map<String, Mass> moved) {
        open.stream().filter(well -> solution.findWell(well.name()).isEmpty()).forEach(this::keep);
        open = solution.wells();
        open.forEach(well -> names.add(well.name()));
        masses = moved;
        time = when;
    }

    /** By their names, in the order in which they first opened. */
    synchronized Map<String, WellState> states() {
        open.forEach(this::keep);
        open = List.of();
        Map<String, WellState> states = new LinkedHashMap<>();
        names.forEach(name -> states.put(name, Objects.requireNonNull(kept.get(name))));
        return states;
    }

    private void keep(WellResult well) {
        kept.put(well.name(), new WellState(well, time, masses.getOrDefault(well.name(), Mass.NONE)));
    }
}
