package org.seepage.solver.internal.nonlinear;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.seepage.solver.internal.element.Linearisation;
import org.seepage.solver.internal.element.Residual;
import org.seepage.solver.internal.hybrid.HybridSystem;
import org.seepage.solver.internal.linear.Vectors;
import org.seepage.solver.internal.parallel.Workers;
import org.seepage.solver.internal.precondition.LinearSolver;

/** What every method does in a step: it linearises, solves the linear problem as well as asked, and moves on. */
final class LinearisedSolver {
    /** A solve stops this far below the tolerance's square, so that the next test passes. */
    private static final double ENOUGH = 0.5;
    /** A solve for the pressure ends at this share of its allowed error, which the test then estimates anew. */
    private static final double WITHIN_PRESSURE = 0.7;
    /** Or else once it has reduced the error by this much, since rounding may bar the way. */
    private static final double FOR_PRESSURE = 1e-4;

    private final Workers workers;
    private final HybridSystem system;
    private final LinearSolver linear;
    private final Progress progress;
    private final double tolerance;
    private boolean failed;

    LinearisedSolver(Workers workers, HybridSystem system, LinearSolver linear, Progress progress, double tolerance) {
        this.workers = workers;
        this.system = system;
        this.linear = linear;
        this.progress = progress;
        this.tolerance = tolerance;
    }

    Workers workers() {
        return workers;
    }

    HybridSystem system() {
        return system;
    }

    /** Whether the last linear solve missed its target. */
    boolean hasFailed() {
        return failed;
    }

    Residual linearise(Linearisation kind) {
        progress.spent(Progress.Phase.STEP);
        workers.checkCancelled();
        Residual residual = system.linearise(workers, kind, () -> linear.clear(workers));
        progress.spent(Progress.Phase.LINEARISE);
        if (residual.isSound()) {
            linear.setUp(workers);
            progress.spent(Progress.Phase.SET_UP);
            residual.imbalanceEnergy = linear.start(workers);
            progress.spent(Progress.Phase.ITERATE);
        }
        return residual;
    }

    /**
     * Proposes rates that reduce the error by the forcing term, but not far below the tolerance. Returns dᵀJ d for the
     * step d to them.
     */
    double propose(Assessment iterate, double forcing) {
        return solve(iterate.residual(), () -> hasReached(iterate, forcing, 1));
    }

    /**
     * The same, but goes on until the pressure is right too, in cells that hardly conduct and so hardly count in the
     * flux.
     *
     * @param allowedError the error of a pressure [Pa] that is allowed with the correction so far
     */
    void proposeWithPressure(Assessment iterate, double forcing, ToDoubleFunction<double[]> allowedError) {
        solve(
                iterate.residual(),
                () -> hasReachedWithPressure(
                        iterate, forcing, step -> WITHIN_PRESSURE * allowedError.applyAsDouble(step)));
    }

    /** Proposes rates for an iterate whose flux is right, but not the pressure of some cell that hardly conducts. */
    void proposeForPressure(Assessment iterate, double allowedError) {
        Residual residual = iterate.residual();
        double least = FOR_PRESSURE * FOR_PRESSURE * residual.imbalanceEnergy;
        solve(
                residual,
                () -> linear.hasReached(
                        workers,
                        linear.pressureError(workers) <= WITHIN_PRESSURE * allowedError
                                ? Double.POSITIVE_INFINITY
                                : least,
                        iterate.allowedImbalance() * residual.throughput()));
    }

    private boolean hasReachedWithPressure(Assessment iterate, double forcing, ToDoubleFunction<double[]> enough) {
        return hasReached(iterate, forcing, 1)
                && (linear.pressureError(workers) <= enough.applyAsDouble(linear.solution())
                        || hasReached(iterate, forcing, FOR_PRESSURE));
    }

    private boolean hasReached(Assessment iterate, double forcing, double further) {
        Residual residual = iterate.residual();
        boolean flows = residual.error() < 1;
        double wanted = forcing * forcing * (residual.imbalanceEnergy + (flows ? residual.defectEnergy : 0));
        double enough = flows ? ENOUGH * tolerance * tolerance * residual.energyOfUnitError() : 0;
        double imbalance = Math.max(forcing * residual.certainError(), iterate.allowedImbalance());
        return linear.hasReached(
                workers, further * further * Math.max(wanted, enough), imbalance * residual.throughput());
    }

    /**
     * Proposes rates and pressures that are both right to a share of the step, and takes a share of the pressures'
     * step.
     *
     * @param damping that share, for the whole step
     */
    void proposeDamped(Assessment iterate, double forcing, double allowedError, ToDoubleFunction<double[]> damping) {
        ToDoubleFunction<double[]> enough =
                correction -> Math.max(WITHIN_PRESSURE * allowedError, forcing * Vectors.greatest(workers, correction));
        solveOnly(iterate.residual(), () -> hasReachedWithPressure(iterate, forcing, enough));
        double[] step = linear.solution();
        double share = damping.applyAsDouble(step);
        Arrays.setAll(step, i -> share * step[i]);
        system.correct(workers, step);
    }

    double unforeseenSlope(double length) {
        return system.unforeseenSlope(workers, length);
    }

    /** Moves by a multiple of the proposed step, and returns that. */
    double step(double length) {
        system.step(workers, length);
        return length;
    }

    private double solve(Residual residual, BooleanSupplier targetIsMet) {
        solveOnly(residual, targetIsMet);
        return system.correct(workers, linear.solution());
    }

    private void solveOnly(Residual residual, BooleanSupplier targetIsMet) {
        failed = !linear.solve(
                workers,
                targetIsMet,
                () -> progress.iterated(residual.error()
                        * Math.sqrt(Math.min(1, linear.remainingEnergy() / residual.imbalanceEnergy))));
        if (!failed && system.model().storage().isPresent()) {
            linear.balance(workers, tolerance * residual.throughput());
        }
        progress.spent(Progress.Phase.ITERATE);
    }
}
