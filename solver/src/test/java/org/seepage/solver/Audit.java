package org.seepage.solver;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seepage.core.Vector3;
import org.seepage.mesh.Mesh;
import org.seepage.mesh.NonNeighbourConnection;
import org.seepage.solver.Residuals.Junction;
import org.seepage.solver.Scenario.Side;
import org.seepage.solver.TextbookCell.Matrix;
import org.seepage.solver.TextbookDrag.Losses;

/**
 * Puts a solution's published rates and pressures back into the equations. Of the library it uses the mesh's geometry,
 * the fluid's ρ and μ, the thresholds and the laws' drag factors, and nothing of the schemes or the solver.
 */
final class Audit {

    private final Scenario given;
    private final double blend;
    private final Mesh mesh;
    private final TextbookFluid fluid;
    private final TextbookWaterTable table;
    private final Map<Integer, TextbookDrag> drags = new HashMap<>();
    private final Map<Integer, Side> conditions = new HashMap<>();
    private Optional<AuditOfNetwork> network = Optional.empty();

    Audit(Scenario given) {
        this(given, 0.25);
    }

    /** A drying cell turns into a two-point one over a share of its height. */
    Audit(Scenario given, double blend) {
        this.blend = blend;
        this.given = given;
        mesh = given.mesh;
        fluid = new TextbookFluid(given);
        table = new TextbookWaterTable(given);
        given.sides.forEach(
                side -> Arrays.stream(mesh.boundary(side.name())).forEach(face -> conditions.put(face, side)));
    }

    AuditedState state(Solution solution, boolean late) {
        return new AuditedState(given, fluid, solution, late);
    }

    /** Of a steady flow. */
    Residuals of(Solution solution) {
        return of(state(solution, false), true);
    }

    /** Of a state whose gains hold its storage, if that is known. If not, the equations that need it are left out. */
    Residuals of(AuditedState state, boolean storageIsKnown) {
        Solution solution = state.solution;
        Residuals residuals = state.residuals;
        if (network.isEmpty()) {
            network = Optional.of(new AuditOfNetwork(state));
        }
        residuals.passes(Cases.greatest(solution.faceRates()));
        residuals.passes(Arrays.stream(mesh.boundary("all"))
                                .mapToDouble(face -> Math.abs(solution.faceRate(face)))
                                .sum()
                        / 2
                + Cases.greatest(given.sources));
        Junction[] faces = IntStream.range(0, mesh.faceCount())
                .mapToObj(face -> residuals.new Junction(face))
                .toArray(Junction[]::new);
        Map<Integer, Integer> fractured = network.get().cellsOnFaces();
        double[] intakes = AuditedState.ofCells(solution, cell -> 0, EmbeddedResult::exchange);
        IntStream.range(0, mesh.cellCount()).filter(mesh::isActive).forEach(cell -> {
            int[] own = mesh.cellFaces(cell);
            double[] rates = Arrays.stream(own)
                    .mapToDouble(face -> mesh.faceOwner(face) == cell
                            ? solution.faceRate(face)
                            : (fractured.containsKey(face) ? intakes[fractured.get(face)] : solution.faceOutflow(face))
                                    - solution.faceRate(face))
                    .toArray();
            state.gains[cell] -= Arrays.stream(rates).sum();
            addSources(state, cell);
            checkLaw(state, cell, rates, faces);
        });
        Arrays.stream(faces).forEach(face -> checkCondition(state, face));
        mesh.nonNeighbourConnections().forEach(connection -> addConnection(state, connection));
        given.wells.forEach(bore -> new AuditOfWell(state, bore).check());
        network.get().check(state, storageIsKnown);
        for (int cell = 0; storageIsKnown && cell < mesh.cellCount(); cell++) {
            residuals.rate("the balance of a cell", cell, Math.abs(state.gains[cell]) - state.gainSlacks[cell]);
        }
        if (storageIsKnown) {
            checkBudget(state);
        }
        return residuals;
    }

    private void addSources(AuditedState state, int cell) {
        double conductance = given.aquitard * mesh.cellVolume(cell);
        double leakage =
                conductance * (given.pressure(given.aquitardPressure, state.centres[cell]) - state.pressures[cell]);
        double slack = conductance * 1e-14 * Math.abs(state.pressures[cell]);
        state.gains[cell] += given.sources[cell] + leakage;
        state.gainSlacks[cell] += slack;
        state.enters("source", given.sources[cell], 0);
        state.enters("pressure-dependent source", leakage, slack);
    }

    /** No result has the rate of a non-neighbour connection, so its law enters the balances. */
    private static void addConnection(AuditedState state, NonNeighbourConnection connection) {
        int cell = connection.cell();
        int other = connection.other();
        double conductance = 2 * connection.transmissibility() / (state.weights[cell] + state.weights[other]);
        double rate = conductance * (state.potentials[cell] - state.potentials[other]);
        state.residuals.passes(rate);
        state.gains[cell] -= rate;
        state.gains[other] += rate;
        state.gainSlacks[cell] += conductance * (state.roundings[cell] + state.roundings[other]);
        state.gainSlacks[other] += conductance * (state.roundings[cell] + state.roundings[other]);
    }

    private void checkLaw(AuditedState state, int cell, double[] rates, Junction[] faces) {
        double level =
                state.solution.waterTable().map(water -> water.level(cell)).orElse(Double.NaN);
        double wetShare = given.unconfined ? table.wetShare(cell, level) : 1;
        TextbookDrag whole =
                drags.computeIfAbsent(cell, key -> TextbookDrag.ofRock(given, cell, scheme(cell, given.twoPoint)));
        double filled = given.unconfined ? table.filling(cell, level) / blend : 1;
        TextbookDrag drag = filled >= 1
                ? whole
                : whole.blended(
                        filled * filled * (3 - 2 * filled), scheme(cell, true).apply(given.rock.tensor(cell)));
        // The partition does not show which law a cell has that is not wet to its centre.
        boolean shown =
                state.solution.waterTable().map(water -> water.isWet(cell)).orElse(true);
        List<Losses> losses = (shown ? Stream.of(state.solution.partition().isFast(cell)) : Stream.of(false, true))
                .map(fast -> drag.losses(
                        rates,
                        state.dragFactor(
                                cell,
                                drag.k(),
                                drag.speed(rates) / wetShare,
                                given.fast,
                                state.solution.threshold(cell),
                                fast)))
                .toList();
        int[] numbers = mesh.cellFaces(cell);
        // The published rate of a face that leaks, or that has a fracture, is that term's and not the cell's own.
        boolean exchanges = Arrays.stream(numbers)
                .anyMatch(face -> network.orElseThrow().cellsOnFaces().containsKey(face)
                        || (conditions.containsKey(face) && conditions.get(face).leakance() > 0));
        double rateSlack = exchanges ? state.rateSlack : 0;
        for (int i = 0; i < rates.length; i++) {
            double push = given.unconfined ? table.push(cell, numbers[i], level) : state.potentials[cell];
            if (given.unconfined && Double.isNaN(push)) {
                continue;
            }
            int face = i;
            DoubleSummaryStatistics loss =
                    losses.stream().mapToDouble(one -> one.values()[face]).summaryStatistics();
            double potential = push - state.weights[cell] * (loss.getMin() + loss.getMax()) / 2;
            double allowance = state.roundings[cell]
                    + AuditedState.OF_LOSS * losses.get(0).magnitudes()[i]
                    + (loss.getMax() - loss.getMin()) / 2
                    + drag.darcy()[i][i] * rateSlack;
            if (!network.orElseThrow().checkSide(state, numbers[i], rates[i], potential, allowance)) {
                faces[numbers[i]].meet("the law of the rock", potential, allowance);
            }
        }
    }

    private Function<Matrix, double[][]> scheme(int cell, boolean twoPoint) {
        TextbookCell textbook = TextbookCell.of(mesh, cell);
        if (!twoPoint
                && mesh.nonNeighbourConnections().stream().anyMatch(one -> one.cell() == cell || one.other() == cell)) {
            // A transmissibility is meant between two-point pressures. The speed has that matrix only for a scalar K.
            return k -> k.equals(Matrix.IDENTITY) && given.rock.weak() < 1
                    ? textbook.raviartThomas(k)
                    : textbook.mimetic(k, 1);
        }
        return !twoPoint
                ? textbook::raviartThomas
                : given.cornerPoint ? new TextbookEclipseCell(mesh, cell)::twoPoint : textbook::twoPoint;
    }

    private void checkCondition(AuditedState state, Junction at) {
        int face = at.place;
        Side side = conditions.get(face);
        double outflow =
                mesh.faceNeighbour(face) < 0 ? state.solution.faceRate(face) : state.solution.faceOutflow(face);
        if (side == null) {
            state.residuals.rate("a face without a condition", face, Math.abs(outflow));
            return;
        }
        state.enters(side.name(), -outflow, 0);
        Vector3 centre = mesh.faceCentre(face);
        if (!given.unconfined || side.kind() == Side.Kind.INFLOW) {
            state.condition(side, at, centre, mesh.faceArea(face), outflow, 0);
            return;
        }
        boolean leaks = side.kind() != Side.Kind.PRESSURE;
        double dry = table.push(face, Double.NEGATIVE_INFINITY);
        double outer = leaks && !table.isPlan() && given.pressure(side.value(), centre) <= 0
                ? dry
                : table.push(face, table.level(side.value()));
        double potential = outer + (leaks ? outflow / (side.leakance() * mesh.faceArea(face) * Cases.NU) : 0);
        if (leaks ? side.kind() == Side.Kind.DRAIN : outer == dry) {
            at.outlet("the seepage through " + side.name(), outflow, 0, potential, 0);
        } else {
            at.meet("the water against " + side.name(), potential, 0);
        }
    }

    /** The budget has the audit's own sums, and balances. */
    private static void checkBudget(AuditedState state) {
        Budget budget = state.solution.budget();
        // What the solver allows each cell may add up.
        double slack = 10 * state.rateSlack + Arrays.stream(state.gainSlacks).sum();
        state.residuals.rate("the balance of the budget", 0, Math.abs(budget.inflow() - budget.outflow()) - slack);
        Map<String, Double> listed = new HashMap<>();
        budget.entries().forEach(entry -> listed.put(entry.name(), entry.net()));
        state.entries.forEach((name, own) -> state.residuals.rate(
                "the budget of " + name, 0, Math.abs(listed.getOrDefault(name, 0.0) - own[0]) - own[1]));
    }
}
