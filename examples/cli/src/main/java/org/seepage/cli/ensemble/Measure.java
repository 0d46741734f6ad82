package org.seepage.cli.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.seepage.casefile.internal.Case;
import org.seepage.casefile.internal.Probe;
import org.seepage.cli.output.ConduitEnd;
import org.seepage.solver.Conduit;
import org.seepage.solver.Problem;
import org.seepage.solver.Solution;
import org.seepage.solver.WaterTable;
import org.seepage.solver.WellResult;

/**
 * A column of numbers in realisations.csv. A user's name comes after a prefix, so it cannot meet another column's.
 *
 * @param overTime joins its value so far, which starts at 0, with that of the next time step; without it, a run in time
 *     gives the last value
 */
record Measure(String name, ToDoubleFunction<Solution> value, Optional<DoubleBinaryOperator> overTime) {
    Measure(String name, ToDoubleFunction<Solution> value) {
        this(name, value, Optional.empty());
    }

    Measure(String name, ToDoubleFunction<Solution> value, DoubleBinaryOperator overTime) {
        this(name, value, Optional.of(overTime));
    }

    static List<Measure> of(List<String> wells, Problem first, Case caseFile) {
        List<Measure> measures = new ArrayList<>();
        measures.add(new Measure("fast_cells", solution -> solution.partition().fastCount(), Math::max));
        if (caseFile.isAdaptive()) {
            measures.add(new Measure(
                    "model_error_bound", solution -> solution.errorBound().relative(), Math::max));
        }
        if (caseFile.wantsTotalError()) {
            measures.addAll(TotalErrors.MEASURES);
        }
        for (String name : wells) {
            measures.add(new Measure("well_rate_" + name, ofWell(name, WellResult::rate, 0)));
            measures.add(new Measure("well_pressure_" + name, ofWell(name, WellResult::pressure, Double.NaN)));
        }
        for (Conduit conduit : first.conduits()) {
            for (ConduitEnd end : ConduitEnd.of(conduit.name())) {
                measures.add(new Measure(
                        end.column("rate"), solution -> end.in(solution).rate()));
                measures.add(new Measure(
                        end.column("pressure"), solution -> end.in(solution).pressure()));
            }
        }
        for (String name : caseFile.reportedBoundaries()) {
            measures.add(new Measure("outflow_" + name, solution -> solution.outflow(name)));
        }
        for (Probe probe : caseFile.probes()) {
            measures.add(new Measure("probe_pressure_" + probe.name(), solution -> solution.pressureAt(probe.point())));
        }
        if (first.isUnconfined()) {
            for (String name : caseFile.openBoundaries()) {
                measures.add(ofWater("exit_height_" + name, table -> table.exitHeight(name)));
            }
            for (Probe probe : caseFile.probes()) {
                measures.add(ofWater("water_table_" + probe.name(), table -> table.elevationAt(probe.point())));
            }
        }
        measures.add(new Measure("linear_solves", Solution::linearSolves, Double::sum));
        measures.add(new Measure("linear_iterations", Solution::linearIterations, Double::sum));
        measures.add(new Measure("mass_imbalance", Solution::massImbalance, Math::max));
        return List.copyOf(measures);
    }

    private static Measure ofWater(String name, Function<WaterTable, OptionalDouble> elevation) {
        return new Measure(
                name,
                solution -> elevation.apply(solution.waterTable().orElseThrow()).orElse(Double.NaN));
    }

    /** A deck's well may be absent at some times. */
    static ToDoubleFunction<Solution> ofWell(String name, ToDoubleFunction<WellResult> figure, double absent) {
        return solution -> solution.findWell(name).map(figure::applyAsDouble).orElse(absent);
    }

    /** NaN, which is an empty field, for what has no finite value. */
    double in(Solution solution) {
        double result = value.applyAsDouble(solution);
        return Double.isFinite(result) ? result : Double.NaN;
    }
}
