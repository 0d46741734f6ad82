package org.seepage.solver;

import java.util.Arrays;
import java.util.function.Function;
import org.seepage.core.SeepageLaw;
import org.seepage.solver.TextbookCell.Matrix;

/**
 * A cell's law, from its matrices for ν = 1.
 *
 * @param norm the matrix of its squared speed, times its volume
 * @param k the permeability of its Reynolds number
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record TextbookDrag(double[][] darcy, double[][] norm, double volume, double k, boolean byBeta) {
    /** The drop of the potential from the cell to each face, for w = 1, and the sum of its terms' sizes. */
    record Losses(double[] values, double[] magnitudes) {}

    static TextbookDrag ofRock(Scenario given, int cell, Function<Matrix, double[][]> scheme) {
        double k = given.byBeta ? given.rock.greatest(cell) : given.rock.mean(cell);
        double[][] darcy = scheme.apply(given.rock.tensor(cell));
        return new TextbookDrag(
                darcy,
                given.weighted ? scaled(darcy, k) : scheme.apply(Matrix.IDENTITY),
                given.mesh.cellVolume(cell),
                k,
                given.byBeta);
    }

    static TextbookDrag isotropic(TextbookCell cell, double k, boolean twoPoint) {
        double[][] norm = twoPoint ? cell.twoPoint(Matrix.IDENTITY) : cell.raviartThomas(Matrix.IDENTITY);
        return new TextbookDrag(scaled(norm, 1 / k), norm, cell.volume(), k, false);
    }

    /** Churchill's drag factor, as a law of a pipe's k = D² / 32. */
    static SeepageLaw churchill(double relativeRoughness) {
        return reynolds -> {
            double re = Math.sqrt(32) * reynolds;
            double a =
                    Math.pow(2.457 * Math.log(1 / (Math.pow(7 / Math.max(1, re), 0.9) + 0.27 * relativeRoughness)), 16);
            double b = Math.pow(37_530 / Math.max(1, re), 16);
            return Math.pow(1 + Math.pow(re / 8, 12) / Math.pow(a + b, 1.5), 1.0 / 12);
        };
    }

    /** A weight of this law, and the rest of a two-point one that conducts at least a hundredth of what this does. */
    TextbookDrag blended(double weight, double[][] twoPoint) {
        double[][] mobility = TextbookCell.inverse(darcy);
        TextbookDrag blend = new TextbookDrag(scaled(darcy, weight), scaled(norm, weight), volume, k, byBeta);
        for (int i = 0; i < darcy.length; i++) {
            double resistance = (1 - weight) * Math.min(twoPoint[i][i], 100 / mobility[i][i]);
            blend.darcy[i][i] += resistance;
            blend.norm[i][i] += resistance * norm[i][i] / darcy[i][i];
        }
        return blend;
    }

    double speed(double[] rates) {
        return Math.sqrt(Math.max(0, TextbookCell.dot(rates, TextbookCell.times(norm, rates)) / volume));
    }

    Losses losses(double[] rates, double alpha) {
        Losses losses = new Losses(new double[rates.length], new double[rates.length]);
        for (int i = 0; i < rates.length; i++) {
            for (int j = 0; j < rates.length; j++) {
                double entry = byBeta ? darcy[i][j] + (alpha - 1) * norm[i][j] / k : alpha * darcy[i][j];
                losses.values[i] += entry * rates[j];
                losses.magnitudes[i] += Math.abs(entry * rates[j]);
            }
        }
        return losses;
    }

    static double[][] scaled(double[][] matrix, double factor) {
        return Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).map(x -> x * factor).toArray())
                .toArray(double[][]::new);
    }
}
