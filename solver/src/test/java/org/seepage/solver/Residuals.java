package org.seepage.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** By how much a state misses its equations: in rates, over the throughput, and in potentials, over their range. */
final class Residuals {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final List<Miss> misses = new ArrayList<>();
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    private double throughput = Double.MIN_NORMAL;

    private record Miss(String law, int place, double rate, double potential) {}

    /** A place whose potential all that meet there must agree on. */
    final class Junction {
        final int place;
        /** NaN until something tells it. */
        double potential = Double.NaN;
        /** How far it may move when the rates move by what the solver allows. */
        double slack;

        Junction(int place) {
            this.place = place;
        }

        void meet(String law, double value, double allowance) {
            slack += allowance;
            if (!Double.isNaN(potential)) {
                potential(law, place, Math.abs(value - potential) - slack);
            }
            potential = value;
            spans(value);
        }

        /** Nothing enters here, and something leaves only at a potential that is not passed. */
        void outlet(String law, double outflow, double rateSlack, double value, double allowance) {
            rate(law, place, -outflow - rateSlack);
            if (!Double.isNaN(potential)) {
                potential(law, place, potential - value - slack - allowance);
                either(law, place, outflow - rateSlack, value - potential - slack - allowance);
            }
        }
    }

    void spans(double potential) {
        range.accept(potential);
    }

    void passes(double rate) {
        throughput = Math.max(throughput, Math.abs(rate));
    }

    double throughput() {
        return throughput;
    }

    double range() {
        return range.getMax() - range.getMin();
    }

    /** A rate that must not be positive. */
    void rate(String law, int place, double excess) {
        either(law, place, excess, NEVER);
    }

    /** A difference of potentials that must not be positive. */
    void potential(String law, int place, double excess) {
        either(law, place, NEVER, excess);
    }

    /** A rate and a difference of potentials that must not both be positive. */
    void either(String law, int place, double rate, double potential) {
        if (!(rate <= 0 || potential <= 0)) {
            misses.add(new Miss(law, place, rate, potential));
        }
    }

    double imbalance() {
        return greatest(miss -> miss.potential == NEVER ? miss.rate / throughput : 0);
    }

    double pressureGap() {
        return greatest(miss -> miss.rate == NEVER ? miss.potential / range() : 0);
    }

    /** The worst equation that is missed by more than these shares, in words; empty if there is none. */
    String broken(double ofThroughput, double ofRange) {
        ToDoubleFunction<Miss> size =
                miss -> Math.min(miss.rate / throughput / ofThroughput, miss.potential / range() / ofRange);
        return misses.stream()
                .filter(miss -> !(size.applyAsDouble(miss) <= 1))
                .max(Comparator.comparingDouble(size))
                .map(miss -> "%s at %d is off by %.2g of the throughput, %.2g of the range"
                        .formatted(miss.law, miss.place, miss.rate / throughput, miss.potential / range()))
                .orElse("");
    }

    private double greatest(ToDoubleFunction<Miss> size) {
        return misses.stream().mapToDouble(size).max().orElse(0);
    }
}
