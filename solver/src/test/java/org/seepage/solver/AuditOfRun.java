package org.seepage.solver;

import java.util.Arrays;
import org.seepage.core.Vector3;
import org.seepage.solver.Scenario.Run;

/**
 * The steps of a run. In all of them the budget accounts for the mass. Those that end at a report time are solved in
 * full, and meet all equations: each cell gains τ × its inflow + κ × its last gain, by BDF2 or by Euler's formula.
 * The first two steps of a period rest on a state that is not published, so their storage is unknown.
 */
final class AuditOfRun {
    /** The share of its gain by which the solver's table of a fluid may move that. */
    private static final double OF_GAIN = 1e-6;

    private final Scenario given;
    private final Run run;
    private final Audit audit;
    private final AuditedState start;
    private final double[] volumes;
    private final double[] initial;
    private double[] masses;
    private double[] gains = {};
    private TimeStep last;
    private int inPeriod;

    AuditOfRun(Scenario given, TimeStep first) {
        this.given = given;
        run = given.run.orElseThrow();
        audit = new Audit(given);
        start = audit.state(first.solution(), false);
        volumes = AuditedState.ofCells(
                first.solution(),
                cell -> given.mesh.isActive(cell) ? given.mesh.cellVolume(cell) : 0,
                EmbeddedResult::volume);
        initial = masses(first.solution());
        masses = initial;
        last = first;
    }

    /** What the next step breaks, in words; empty if nothing. */
    String broken(TimeStep step, double ofThroughput, double ofRange) {
        inPeriod = last.time() == run.change() ? 1 : inPeriod + 1;
        double ratio = step.length() / last.length();
        double[] reached = masses(step.solution());
        double[] gained = start.each(cell -> reached[cell] - masses[cell]);
        double growth = 1 + 2 * ratio;
        String broken = !step.isReportTime()
                ? ""
                : residuals(step, gained, step.length() * (1 + ratio) / growth, ratio * ratio / growth)
                        .broken(ofThroughput, ofRange);
        boolean closes = !given.wells.isEmpty()
                || given.sides.stream().anyMatch(side -> side.kind() == Scenario.Side.Kind.DRAIN);
        if (!broken.isEmpty() && (given.twoPoint || closes)) {
            String euler = residuals(step, gained, step.length(), 0).broken(ofThroughput, ofRange);
            broken = euler.isEmpty() ? "" : broken + ", and by Euler's formula " + euler;
        }
        broken = broken.isEmpty() ? budget(step, reached) : broken;
        masses = reached;
        gains = gained;
        last = step;
        return broken.isEmpty() ? "" : "in step " + step.number() + ", " + broken;
    }

    private Residuals residuals(TimeStep step, double[] gained, double length, double memory) {
        AuditedState state = audit.state(step.solution(), step.time() > run.change());
        for (int cell = 0; inPeriod > 2 && cell < gained.length; cell++) {
            state.gains[cell] = (memory * gains[cell] - gained[cell]) / length;
            double ofTable = given.fluid.followsPressure() ? OF_GAIN : 0;
            state.gainSlacks[cell] =
                    (1e-14 * masses[cell] + ofTable * (Math.abs(gained[cell]) + Math.abs(gains[cell]))) / length;
            state.enters("storage", state.gains[cell], state.gainSlacks[cell]);
        }
        state.residuals.passes(step.solution().budget().inflow());
        state.residuals.spans(start.fluid.potential(run.start(), Vector3.ZERO));
        for (int cell = 0; cell < volumes.length; cell++) {
            double gap = start.potentials[cell] - start.fluid.potential(run.start(), Vector3.ZERO);
            state.residuals.potential(
                    "the initial state", cell, volumes[cell] == 0 ? 0 : Math.abs(gap) - start.roundings[cell]);
        }
        return audit.of(state, inPeriod > 2);
    }

    private String budget(TimeStep step, double[] reached) {
        Budget budget = step.cumulativeBudget();
        double gain =
                Arrays.stream(start.each(cell -> reached[cell] - initial[cell])).sum();
        double net = budget.entries().stream()
                .filter(entry -> entry.kind() != Budget.Kind.STORAGE)
                .mapToDouble(Budget.Entry::net)
                .sum();
        double stored = -budget.entry(Budget.Kind.STORAGE, "storage").net();
        double allowed = (given.fluid.followsPressure() ? OF_GAIN : 1e-7) * budget.inflow()
                + 1e-14 * Arrays.stream(initial).sum();
        return Math.abs(gain - net) <= allowed && Math.abs(gain - stored) <= allowed
                ? ""
                : "the mass has gained " + gain + " kg, but the budget lets in " + net + " and stores " + stored
                        + " of " + budget.inflow();
    }

    /** A fracture is all pores, and a conduit is rigid too. */
    private double[] masses(Solution solution) {
        double[] pressures = AuditedState.ofCells(solution, solution::pressure, EmbeddedResult::pressure);
        int yielding = given.mesh.cellCount()
                + given.fractures.stream()
                        .mapToInt(sheet -> sheet.faces().length)
                        .sum();
        return start.each(cell -> {
            double rise = cell < yielding ? pressures[cell] - start.pressures[cell] : 0;
            double porosity =
                    (cell < given.mesh.cellCount() ? run.porosity() : 1) * Math.exp(run.compressibility() * rise);
            return volumes[cell]
                    * (start.fluid.density(pressures[cell]) * porosity
                            + run.specificStorage() * rise / given.strength());
        });
    }
}
