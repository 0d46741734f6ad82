package org.seepage.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seepage.core.SeepageLaw;
import org.seepage.core.Vector3;
import org.seepage.laws.Laws;
import org.seepage.laws.RegularizedLaw;
import org.seepage.solver.Residuals.Junction;
import org.seepage.solver.Scenario.Side;

/** A solution under audit, with the accounts of its cells: the rock's, then the fractures' and then the conduits'. */
final class AuditedState {
    /** The share of its terms by which a loss may be off. */
    static final double OF_LOSS = 1e-8;

    final Scenario given;
    final TextbookFluid fluid;
    final Solution solution;
    /** Whether it comes after the change. */
    final boolean late;

    /** How far the solver's tolerance lets a rate be off [kg/s]. It counts at wells, leaks, fractures and conduits. */
    final double rateSlack;

    final Residuals residuals = new Residuals();
    final Vector3[] centres;
    final double[] pressures;
    final double[] potentials;
    final double[] roundings;
    final double[] weights;
    /** What each cell has gained by the terms so far [kg/s], and how far rounding may move that. */
    final double[] gains;

    final double[] gainSlacks;
    /** What each entry of the budget lets in by the audit's count, and its slack. */
    final Map<String, double[]> entries = new HashMap<>();

    AuditedState(Scenario given, TextbookFluid fluid, Solution solution, boolean late) {
        this.given = given;
        this.fluid = fluid;
        this.solution = solution;
        this.late = late;
        rateSlack = 1e-8 * Math.max(solution.budget().inflow(), Cases.greatest(solution.faceRates()));
        centres = Stream.concat(
                        IntStream.range(0, given.mesh.cellCount()).mapToObj(given.mesh::cellCentre),
                        parts(solution).stream()
                                .flatMap(part ->
                                        IntStream.range(0, part.cellCount()).mapToObj(part::centre)))
                .toArray(Vector3[]::new);
        pressures = ofCells(solution, solution::pressure, EmbeddedResult::pressure);
        potentials = each(cell -> fluid.potential(pressures[cell], centres[cell]));
        weights = each(cell -> fluid.weight(pressures[cell], centres[cell]));
        roundings = each(cell -> fluid.rounding(Math.abs(pressures[cell]), centres[cell]));
        gains = new double[centres.length];
        gainSlacks = new double[centres.length];
    }

    static List<EmbeddedResult> parts(Solution solution) {
        return Stream.<EmbeddedResult>concat(solution.fractures().stream(), solution.conduits().stream())
                .toList();
    }

    static double[] ofCells(
            Solution solution, IntToDoubleFunction rock, ToDoubleBiFunction<EmbeddedResult, Integer> other) {
        return DoubleStream.concat(
                        IntStream.range(0, solution.problem().mesh().cellCount())
                                .mapToDouble(rock),
                        parts(solution).stream()
                                .flatMapToDouble(part -> IntStream.range(0, part.cellCount())
                                        .mapToDouble(cell -> other.applyAsDouble(part, cell))))
                .toArray();
    }

    /** The number of a fracture's or a conduit's first cell. */
    int first(EmbeddedResult part) {
        return given.mesh.cellCount()
                + parts(solution).stream()
                        .takeWhile(one -> !one.name().equals(part.name()))
                        .mapToInt(EmbeddedResult::cellCount)
                        .sum();
    }

    double[] each(IntToDoubleFunction value) {
        double[] values = new double[centres.length];
        Arrays.setAll(values, value);
        return values;
    }

    void enters(String entry, double rate, double slack) {
        entries.merge(entry, new double[] {rate, slack}, (a, b) -> new double[] {a[0] + b[0], a[1] + b[1]});
    }

    double value(Side side) {
        return late ? side.later() : side.value();
    }

    /** The α of a cell at a speed. Only a target error reads the partition. */
    double dragFactor(int cell, double k, double speed, SeepageLaw fast, double threshold, boolean isFast) {
        double perSpeed = Math.sqrt(k) / fluid.viscosity(pressures[cell]);
        SeepageLaw law = given.targetError > 0
                ? (isFast ? fast : Laws.darcy())
                : given.adaptive ? RegularizedLaw.of(Laws.darcy(), fast, perSpeed * threshold, given.smoothing) : fast;
        return law.dragFactor(perSpeed * speed);
    }

    /** The condition of a confined flow at a face, an edge or an end, where a rate leaves within a slack. */
    void condition(Side side, Junction at, Vector3 point, double area, double outflow, double rateSlack) {
        String law = "the condition on " + side.name();
        if (side.kind() == Side.Kind.INFLOW) {
            residuals.rate(law, at.place, Math.abs(outflow + value(side) * area) - rateSlack);
            return;
        }
        double resistance = side.kind() == Side.Kind.PRESSURE ? 0 : 1 / (side.leakance() * area);
        double pressure = given.pressure(value(side), point) + resistance * outflow;
        double potential = fluid.potential(pressure, point);
        double allowance = side.kind() == Side.Kind.PRESSURE && !given.fluid.followsPressure()
                ? 0
                : fluid.rounding(pressure, point)
                        + resistance * rateSlack * fluid.density(pressure) / fluid.viscosity(pressure);
        if (side.kind() == Side.Kind.DRAIN) {
            at.outlet(law, outflow, rateSlack, potential, allowance);
        } else {
            at.meet(law, potential, allowance);
        }
    }
}
