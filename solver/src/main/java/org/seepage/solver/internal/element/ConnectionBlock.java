package org.seepage.solver.internal.element;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.seepage.laws.internal.CellDrag;
import org.seepage.solver.internal.linear.Assembly;
import org.seepage.solver.internal.model.CellWater;
import org.seepage.solver.internal.model.Compartments;
import org.seepage.solver.internal.model.DragLaws;
import org.seepage.solver.internal.model.Model;
import org.seepage.solver.internal.model.TwoPort;
import org.seepage.solver.internal.model.Unconfined;
import org.seepage.solver.internal.model.Words;
import org.seepage.solver.internal.parallel.Workers;

/**
 * The connections of wells, those between cells that share no face, and the couplings of embedded cells to the rock.
 * Each passes a rate Q from its first port to its second at a loss of pressure R(Q) Q. Its tangent is R + s, where s is
 * dR / d ln Q for Newton's method and 0 for Picard's.
 *
 * <p>A connection that passes fluid one way only opens and closes when it is told to, as a drain does.
 */
public final class ConnectionBlock implements Block {
    /**
     * A closed connection keeps this share of its conductance, so that H keeps its edges. What passes is below the
     * rounding of the rock's flow, even where the open one shares a fracture's pressure, and counts as that.
     */
    private static final double LEAK = 1e-27;

    private final int[] from;
    private final int[] to;
    private final Rates rates;
    // The rate at which each law was linearised, R, s and 1 / (R + s).
    private final double[] linearisedAt;
    private final double[] resistances;
    private final double[] slopes;
    private final double[] conductances;

    // The derivatives of each drop by the first pressure and by minus the second. They are 1 under water.
    private final double[] fromSlopes;
    private final double[] toSlopes;

    private final BitSet closed = new BitSet();

    private List<TwoPort> connections;
    private Model model;
    private DragLaws laws = DragLaws.DARCY;

    /** Takes the model's two-ports. */
    public ConnectionBlock(Workers workers, Model model) {
        this.model = model;
        connections = model.twoPorts();
        from = model.unknowns().of(connections.stream().mapToInt(TwoPort::from).toArray());
        to = model.unknowns().of(connections.stream().mapToInt(TwoPort::to).toArray());
        rates = new Rates(workers, from.length);
        linearisedAt = new double[from.length];
        resistances = new double[from.length];
        slopes = new double[from.length];
        conductances = new double[from.length];
        fromSlopes = new double[from.length];
        toSlopes = new double[from.length];
    }

    @Override
    public void bind(Model model, DragLaws next) {
        this.model = model;
        connections = model.twoPorts();
        laws = next;
        IntStream.range(0, from.length)
                .filter(i -> connections.get(i).direction() == 0)
                .forEach(closed::clear);
    }

    /** Opens all connections: a start that needs no earlier flow. */
    public void open() {
        closed.clear();
    }

    /**
     * Closes the connections that these pressures drive the wrong way, unless that would cut something off, and opens
     * the others. Returns whether any has changed.
     */
    public boolean moveTangents(Pressures pressures) {
        if (connections.stream().allMatch(connection -> connection.direction() == 0)) {
            return false;
        }
        double[] drives = new double[from.length];
        Arrays.setAll(
                drives,
                i -> connections.get(i).direction()
                        * (pressures.drop(from[i], to[i]) + drive(i, pressures, false, new double[3])));
        BitSet changed = (BitSet) closed.clone();
        IntStream.range(0, from.length).forEach(i -> closed.set(i, drives[i] < 0));
        int[] preference = closed.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -drives[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        new Compartments(model).keepJoined(closed, preference);
        changed.xor(closed);
        changed.stream().forEach(i -> rates.current()[i] = 0);
        return !changed.isEmpty();
    }

    /** The iterate's rates, with none against a connection's direction or through a closed one. */
    public double[] passedRates() {
        double[] passed = rates.current().clone();
        for (int i = 0; i < passed.length; i++) {
            passed[i] = closed.get(i) || connections.get(i).direction() * passed[i] < 0 ? 0 : passed[i];
        }
        return passed;
    }

    @Override
    public boolean isLinear() {
        return connections.stream().allMatch(connection -> connection.isLinear(laws.wells()));
    }

    @Override
    public Rates rates() {
        return rates;
    }

    @Override
    public Residual linearise(Workers workers, Linearisation kind, Pressures pressures, double[] imbalance) {
        CellDrag law = laws.wells();
        Residual sums = new Residual();
        double[] terms = new double[3];
        for (int i = 0; i < from.length; i++) {
            TwoPort connection = connections.get(i);
            double rate = rates.current()[i];
            linearisedAt[i] = rate;
            resistances[i] = secant(i, kind.of(laws).wells(), kind == Linearisation.DARCY ? 0 : rate);
            slopes[i] = kind == Linearisation.NEWTON && !closed.get(i) ? connection.slope(law, rate) : 0;
            conductances[i] = 1 / (resistances[i] + slopes[i]);
            if (!Residual.isUsable(resistances[i], slopes[i])) {
                sums.fail("at the well in " + model.medium().domain().describe(connection.meshCell())
                        + " (a resistance of " + Words.number(resistances[i]) + " Pa·s/kg at a rate of "
                        + Words.number(rate) + " kg/s)");
            }
            double drop = pressures.drop(from[i], to[i]);
            double drive = drive(i, pressures, kind == Linearisation.DARCY, terms);
            fromSlopes[i] = terms[1];
            toSlopes[i] = terms[2];
            double proposal = conductances[i] * (drop + drive + slopes[i] * rate);
            rates.proposed()[i] = proposal;
            imbalance[from[i]] -= proposal;
            imbalance[to[i]] += proposal;
            double weight = closed.get(i) ? LEAK : 1;
            sums.addRate(weight * resistances[i], rate, proposal);
            sums.addDefect(weight * (resistances[i] + slopes[i]), proposal - rate);
            sums.addNoise(conductances[i] / weight, Math.abs(drop) + Math.abs(drive) + pressures.floor(from[i]));
        }
        return sums;
    }

    @Override
    public double multiply(Workers workers, double[] x, double[] y) {
        double energy = 0;
        for (int i = 0; i < from.length; i++) {
            double drop = drop(i, x);
            y[from[i]] += conductances[i] * drop;
            y[to[i]] -= conductances[i] * drop;
            energy += conductances[i] * drop * drop;
        }
        return energy;
    }

    @Override
    public double backSubstitute(Workers workers, double[] x) {
        double energy = 0;
        for (int i = 0; i < from.length; i++) {
            rates.proposed()[i] += conductances[i] * drop(i, x);
            double step = rates.proposed()[i] - rates.current()[i];
            energy += step * step / conductances[i];
        }
        return energy;
    }

    @Override
    public double unforeseenSlope(Workers workers, double length) {
        double sum = 0;
        for (int i = 0; i < from.length; i++) {
            double step = rates.proposed()[i] - rates.current()[i];
            double trial = rates.current()[i] + length * step;
            double rise = secant(i, laws.wells(), trial) - resistances[i];
            sum += Double.isFinite(rise) ? (rise * trial - length * slopes[i] * step) * step : Double.POSITIVE_INFINITY;
        }
        return sum;
    }

    @Override
    public double[] conductances() {
        return conductances;
    }

    @Override
    public void assemble(double stiffnessLimit, Assembly matrix) {
        for (int i = 0; i < from.length; i++) {
            matrix.addEdge(from[i], to[i], conductances[i] * Math.min(fromSlopes[i], toSlopes[i]));
            double beyond = conductances[i] * (fromSlopes[i] - toSlopes[i]);
            if (beyond != 0) {
                matrix.addTransfer(beyond > 0 ? from[i] : to[i], beyond > 0 ? to[i] : from[i], Math.abs(beyond));
            }
        }
    }

    @Override
    public double excessForce(Workers workers) {
        return IntStream.range(0, from.length).mapToDouble(this::excess).max().orElse(0);
    }

    @Override
    public void limit(Workers workers, double excess) {
        for (int i = 0; i < from.length; i++) {
            if (excess(i) > excess) {
                rates.current()[i] *= loss(i).slowing(Math.abs(rates.current()[i]), foreseenLoss(i));
            }
        }
    }

    /** Lists the {@link #passedRates}, at both ends. */
    public void list(Outflows outflows) {
        double[] passed = passedRates();
        for (int i = 0; i < from.length; i++) {
            outflows.add(connections.get(i).from(), passed[i]);
            outflows.add(connections.get(i).to(), -passed[i]);
        }
    }

    /** What is added to the drop of the pressures. It writes that, and the two derivatives of the sum. */
    private double drive(int i, Pressures pressures, boolean submerged, double[] out) {
        out[0] = connections.get(i).drive();
        out[1] = 1;
        out[2] = 1;
        Unconfined table = submerged ? null : model.waterTable().orElse(null);
        if (table != null) {
            int cell = connections.get(i).meshCell();
            model.wells()
                    .connections()
                    .get(i)
                    .screen()
                    .ifPresent(screen -> screen.drop(
                            table,
                            new CellWater(table).at(cell, pressures.above(from[i], table.base(cell))),
                            pressures.above(to[i], 0),
                            out));
        }
        return out[0];
    }

    private double drop(int i, double[] x) {
        return fromSlopes[i] * x[from[i]] - toSlopes[i] * x[to[i]];
    }

    private double secant(int i, CellDrag law, double rate) {
        return closed.get(i)
                ? connections.get(i).resistance() / LEAK
                : connections.get(i).secant(law, rate);
    }

    private double excess(int i) {
        double rate = Math.abs(rates.current()[i]);
        return rate > 0 ? loss(i).excess(rate, foreseenLoss(i)) : 0;
    }

    private ForceCurve loss(int i) {
        return rate -> secant(i, laws.wells(), Math.copySign(rate, rates.current()[i])) * rate;
    }

    private double foreseenLoss(int i) {
        double rate = Math.abs(rates.current()[i]);
        return resistances[i] * rate + slopes[i] * Math.max(0, rate - Math.abs(linearisedAt[i]));
    }
}
