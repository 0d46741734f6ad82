package org.seepage.solver.internal.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seepage.solver.internal.element.Rates;
import org.seepage.solver.internal.linear.Vectors;
import org.seepage.solver.internal.parallel.Workers;

/**
 * Anderson's acceleration (Walker and Ni, 2011, "Anderson acceleration for fixed-point iterations"): the next rates are
 * the mix of the last few proposals whose steps cancel best. The weights sum to 1, so the mix balances mass as the
 * proposals do.
 */
final class AndersonMixing {
    /** More than this many earlier steps add memory and little speed. */
    private static final int DEPTH = 5;
    /** A difference that adds less than this share of its square to the newer ones is left out. */
    private static final double DEPENDENT = 1e-10;

    private final Workers workers;
    /** Differences between successive steps and between successive proposals, the newest first. */
    private final List<double[]> stepChanges = new ArrayList<>();

    private final List<double[]> proposalChanges = new ArrayList<>();
    private double[] lastStep = new double[0];
    private double[] lastProposal = new double[0];

    AndersonMixing(Workers workers) {
        this.workers = workers;
    }

    /** Replaces the blocks' proposals by the mix. */
    void mix(List<Rates> blocks) {
        double[] proposal = blocks.stream()
                .map(Rates::proposed)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        double[] step = blocks.stream()
                .flatMapToDouble(rates ->
                        IntStream.range(0, rates.count()).mapToDouble(i -> rates.proposed()[i] - rates.current()[i]))
                .toArray();
        if (lastStep.length > 0) {
            // Both differences are old less new, which leaves the mix as it is.
            remember(stepChanges, lastStep, step);
            remember(proposalChanges, lastProposal, proposal);
        }
        lastStep = step;
        lastProposal = proposal.clone();
        double[] weights = leastSquares(step);
        for (int i = 0; i < weights.length; i++) {
            subtract(proposal, weights[i], proposalChanges.get(i));
        }
        int at = 0;
        for (Rates rates : blocks) {
            System.arraycopy(proposal, at, rates.proposed(), 0, rates.proposed().length);
            at += rates.proposed().length;
        }
    }

    private void remember(List<double[]> changes, double[] old, double[] current) {
        subtract(old, 1, current);
        changes.add(0, old);
        if (changes.size() > DEPTH) {
            changes.remove(DEPTH);
        }
    }

    /** Gauss–Jordan elimination on the normal equations. */
    private double[] leastSquares(double[] step) {
        int size = stepChanges.size();
        double[][] rows = new double[size][size + 1];
        double[] squares = new double[size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                rows[i][j] = workers.dot(stepChanges.get(i), stepChanges.get(j));
                rows[j][i] = rows[i][j];
            }
            rows[i][size] = workers.dot(stepChanges.get(i), step);
            squares[i] = rows[i][i];
        }
        boolean[] used = new boolean[size];
        for (int k = 0; k < size; k++) {
            used[k] = rows[k][k] > DEPENDENT * squares[k];
            for (int i = 0; used[k] && i < size; i++) {
                double factor = i == k ? 0 : rows[i][k] / rows[k][k];
                for (int j = k; j <= size; j++) {
                    rows[i][j] -= factor * rows[k][j];
                }
            }
        }
        double[] weights = new double[size];
        for (int k = 0; k < size; k++) {
            weights[k] = used[k] ? rows[k][size] / rows[k][k] : 0;
        }
        return weights;
    }

    private void subtract(double[] y, double factor, double[] x) {
        workers.forEach(y.length, (from, to) -> Vectors.add(y, -factor, x, from, to));
    }
}
