package org.seepage.solver.internal.element;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.seepage.solver.internal.linear.Assembly;
import org.seepage.solver.internal.model.DragLaws;
import org.seepage.solver.internal.model.Excess;
import org.seepage.solver.internal.model.Model;
import org.seepage.solver.internal.model.OnePortLaw;
import org.seepage.solver.internal.model.OnePorts;
import org.seepage.solver.internal.model.Parts;
import org.seepage.solver.internal.model.PlaceValues;
import org.seepage.solver.internal.parallel.Workers;

/**
 * Leaky faces, drains or storage: each element lets c g(e) out of one unknown, for the block's law g and the element's
 * {@link Excess} e. The excess is linearised at every step. Of g the block follows a tangent, which moves only when it
 * is told to. So the set of open drains stays while the other laws settle, as in an active set method; moving it at
 * every step can cycle.
 */
public final class OnePortBlock implements Block {
    /** This share of the rates that cancel in an element counts as traffic, or a dying flow would be all rounding. */
    private static final double GROSS = 1e-3;

    private final int number;
    private final int[] ports;

    private final Rates rates;
    private final double[] coefficients;
    private final double[] conductances;

    // The tangent of g at each element, and the rate that g itself gave at the last linearisation. Empty if g is
    // linear.
    private double[] slopes = {};
    private double[] intercepts = {};
    private double[] lawRates = {};

    private OnePorts terms;
    private Parts parts;

    /** Takes one entry of the model's {@link Model#onePorts}. */
    public OnePortBlock(Workers workers, Model model, int number) {
        this.number = number;
        terms = model.onePorts().get(number);
        parts = model.parts();
        ports = model.unknowns().of(terms.pressures().places());

        rates = new Rates(workers, ports.length);
        coefficients = new double[ports.length];
        conductances = new double[ports.length];
    }

    @Override
    public void bind(Model model, DragLaws laws) {
        terms = model.onePorts().get(number);
        parts = model.parts();
        PlaceValues given = terms.coefficients();
        boolean floats = parts.anyFloats();
        Arrays.setAll(coefficients, i -> floats && parts.floats(part(i)) ? 0 : given.value(i));
        int size = switches() ? ports.length : 0;
        if (slopes.length != size) {
            slopes = new double[size];
            intercepts = new double[size];
            lawRates = new double[size];
            open();
        }
    }

    /** Whether g has more than one tangent. */
    public boolean switches() {
        return !terms.law().equals(OnePortLaw.LINEAR);
    }

    /** Takes the linear law for the tangent: a start that needs no earlier flow. */
    public void open() {
        Arrays.fill(slopes, 1);
        Arrays.fill(intercepts, 0);
    }

    /** Marks the parts in which some element would conduct at these pressures. */
    public void markConducting(Pressures pressures, BitSet marked) {
        IntToDoubleFunction excesses = excesses(pressures);
        for (int i = 0; i < slopes.length; i++) {
            if (coefficients[i] * terms.law().slope(excesses.applyAsDouble(i)) > 0) {
                marked.set(part(i));
            }
        }
    }

    /** Takes the tangents at these pressures, in the parts that allow it. Returns whether one has changed. */
    public boolean moveTangents(Pressures pressures, IntPredicate allowed) {
        IntToDoubleFunction excesses = excesses(pressures);
        boolean changed = false;
        for (int i = 0; i < slopes.length; i++) {
            if (coefficients[i] > 0 && allowed.test(part(i))) {
                double excess = excesses.applyAsDouble(i);
                double slope = terms.law().slope(excess);
                double intercept = terms.law().outflow(excess) - slope * excess;
                changed |= slope != slopes[i] || intercept != intercepts[i];
                slopes[i] = slope;
                intercepts[i] = intercept;
            }
        }
        return changed;
    }

    @Override
    public boolean isLinear() {
        return !switches() && terms.excess().isLinear();
    }

    @Override
    public Rates rates() {
        return rates;
    }

    @Override
    public Residual linearise(Workers workers, Linearisation kind, Pressures pressures, double[] imbalance) {
        return Residual.sum(workers, ports.length, (from, to, sums) -> linearise(from, to, pressures, sums, imbalance));
    }

    private void linearise(int from, int to, Pressures pressures, Residual sums, double[] imbalance) {
        Excess.Curve curve = terms.excess().curve();
        double[] excess = new double[2];
        for (int i = from; i < to; i++) {
            double step = step(pressures, i);
            curve.evaluate(i, terms.pressures().value(i), step, excess);
            double rate = coefficients[i] * excess[0];
            double open = coefficients[i] * excess[1];
            conductances[i] = open;
            if (slopes.length > 0) {
                rate = coefficients[i] * (slopes[i] * excess[0] + intercepts[i]);
                conductances[i] *= slopes[i];
                lawRates[i] = coefficients[i] * terms.law().outflow(excess[0]);
            }
            rates.proposed()[i] = rate;
            imbalance[ports[i]] -= rate;
            sums.traffic +=
                    Math.abs(rate) + GROSS * coefficients[i] * terms.excess().gross(i);
            // These rates are no part of the flow's size: storage can take up a great source while the fluid is still.
            if (open > 0) {
                sums.addDefect(1 / open, rate - rates.current()[i]);
                sums.addNoise(
                        conductances[i], Math.max(Math.abs(step), Math.abs(rate) / open) + pressures.floor(ports[i]));
            }
        }
    }

    @Override
    public double multiply(Workers workers, double[] x, double[] y) {
        return workers.sum(ports.length, (from, to) -> {
            double energy = 0;
            for (int i = from; i < to; i++) {
                double rate = conductances[i] * x[ports[i]];
                y[ports[i]] += rate;
                energy += rate * x[ports[i]];
            }
            return energy;
        });
    }

    @Override
    public double backSubstitute(Workers workers, double[] x) {
        return workers.sum(ports.length, (from, to) -> {
            double energy = 0;
            for (int i = from; i < to; i++) {
                rates.proposed()[i] += conductances[i] * x[ports[i]];
                double step = rates.proposed()[i] - rates.current()[i];
                energy += conductances[i] > 0 ? step * step / conductances[i] : 0;
            }
            return energy;
        });
    }

    /** What all elements let out after a correction of the pressures, beyond what the tangent foresees. */
    public double unforeseenOutflow(Workers workers, Pressures pressures, double[] x) {
        return terms.excess().isLinear() || switches()
                ? 0
                : workers.sum(ports.length, (from, to) -> {
                    Excess.Curve curve = terms.excess().curve();
                    double[] excess = new double[2];
                    double sum = 0;
                    for (int i = from; i < to; i++) {
                        curve.evaluate(i, terms.pressures().value(i), step(pressures, i) + x[ports[i]], excess);
                        sum += coefficients[i] * excess[0] - (rates.proposed()[i] + conductances[i] * x[ports[i]]);
                    }
                    return sum;
                });
    }

    /** The block follows its tangent along the whole step. */
    @Override
    public double unforeseenSlope(Workers workers, double length) {
        return 0;
    }

    @Override
    public double[] conductances() {
        return conductances;
    }

    @Override
    public void assemble(double stiffnessLimit, Assembly matrix) {
        for (int i = 0; i < ports.length; i++) {
            matrix.addRowSum(ports[i], conductances[i]);
        }
    }

    /** Lists the law's own rates at the pressures, so a drain lets nothing in, not even within the tolerance. */
    public void list(Outflows outflows) {
        double[] listed = switches() ? lawRates : rates.proposed();
        for (int i = 0; i < ports.length; i++) {
            outflows.add(terms.pressures().place(i), listed[i]);
        }
    }

    private IntToDoubleFunction excesses(Pressures pressures) {
        Excess.Curve curve = terms.excess().curve();
        double[] excess = new double[2];
        return i -> {
            curve.evaluate(i, terms.pressures().value(i), step(pressures, i), excess);
            return excess[0];
        };
    }

    private double step(Pressures pressures, int i) {
        return pressures.above(ports[i], terms.pressures().value(i));
    }

    private int part(int i) {
        return parts.of(terms.pressures().place(i));
    }
}
