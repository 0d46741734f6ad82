package org.seepage.solver.internal.element;

import org.seepage.solver.internal.parallel.Workers;

/**
 * The unknowns' reduced pressures. Each is the sum of a high and a low part, since the drop across a very permeable
 * cell can be below the rounding of one double.
 */
public final class Pressures {
    private final double[] high;
    private final double[] low;

    /** All 0. */
    public Pressures(Workers workers, int count) {
        double[][] vectors = workers.vectors(2, count);
        high = vectors[0];
        low = vectors[1];
    }

    /** Their number. */
    public int count() {
        return high.length;
    }

    /** The array of the high parts, which takes a guess. */
    public double[] highParts() {
        return high;
    }

    /** The array of the low parts. Nobody may change it. */
    public double[] lowParts() {
        return low;
    }

    /** Sets one. */
    public void set(int unknown, double pressure) {
        high[unknown] = pressure;
        low[unknown] = 0;
    }

    /** One pressure less another. */
    public double drop(int from, int to) {
        return (high[from] - high[to]) + (low[from] - low[to]);
    }

    /** A pressure less a given one. */
    public double above(int unknown, double pressure) {
        return high[unknown] - pressure + low[unknown];
    }

    /** A pressure plus a small rise. */
    public double plus(int unknown, double rise) {
        return high[unknown] + (low[unknown] + rise);
    }

    /** The size of a number whose rounding is that of the two parts together. */
    public double floor(int unknown) {
        return Math.ulp(1.0) * Math.abs(high[unknown]);
    }

    /** Adds to the pressures, with Knuth's two-sum. */
    public void correct(Workers workers, double[] correction) {
        workers.forEach(high.length, (from, to) -> {
            for (int unknown = from; unknown < to; unknown++) {
                double term = correction[unknown] + low[unknown];
                double sum = high[unknown] + term;
                double taken = sum - high[unknown];
                low[unknown] = (high[unknown] - (sum - taken)) + (term - taken);
                high[unknown] = sum;
            }
        });
    }
}
