package org.seepage.solver.internal.precondition;

import java.util.function.BooleanSupplier;
import org.seepage.solver.internal.hybrid.HybridSystem;
import org.seepage.solver.internal.linear.ConjugateGradients;
import org.seepage.solver.internal.linear.ConjugateResiduals;
import org.seepage.solver.internal.linear.KrylovMethod;
import org.seepage.solver.internal.parallel.Workers;

/** Solves H x = r by a preconditioned Krylov method: conjugate gradients, if H is symmetric. */
public final class LinearSolver {
    private final HybridSystem system;
    private final KrylovMethod krylov;
    private final Preconditioning preconditioning;

    /** For one system, through all its linearisations. */
    public LinearSolver(HybridSystem system) {
        this.system = system;
        krylov = system.isSymmetric() ? new ConjugateGradients() : new ConjugateResiduals();
        preconditioning = new Preconditioning(system);
    }

    /** The iterations of all solves so far. */
    public int iterations() {
        return krylov.iterations();
    }

    /** Whether the preconditioner has fallen back on a direct solve. */
    public boolean isDirect() {
        return preconditioning.isDirect();
    }

    /** Forgets the last solve, and returns the right-hand side, set to 0. */
    public double[] clear(Workers workers) {
        krylov.clear(workers, system.size());
        return krylov.residual();
    }

    /** Makes the preconditioner fit the present matrix. */
    public void setUp(Workers workers) {
        if (preconditioning.follow(workers)) {
            krylov.forgetPreconditioner();
        }
    }

    /** Starts on the right-hand side, and returns an estimate of the solution's squared energy norm. */
    public double start(Workers workers) {
        krylov.start(workers, preconditioning.current());
        return krylov.errorEnergy();
    }

    /** An estimate of the greatest error of a pressure in the solution so far. */
    public double pressureError(Workers workers) {
        return preconditioning.current().greatestCorrection(workers, krylov.residual());
    }

    /** Tries a multiple of the present pressures as the correction, which it nearly is if all rates change alike. */
    public void tryRescaling(Workers workers) {
        krylov.tryGuess(workers, system, preconditioning.current(), guess -> system.writePressures(workers, guess));
    }

    /**
     * Ends a solve with the uniform rise of the pressures that balances the whole domain. That counts what the tangents
     * do not foresee if it is within a limit [kg/s], and so spares a further step for it alone.
     */
    public void balance(Workers workers, double limit) {
        double unforeseen = system.unforeseenOutflow(workers, solution());
        krylov.project(workers, system, system::writeUniformRise, Math.abs(unforeseen) <= limit ? unforeseen : 0);
    }

    /** An estimate of the squared energy norm of the solution's error. */
    public double remainingEnergy() {
        return krylov.errorEnergy();
    }

    /** The solution so far. */
    public double[] solution() {
        return krylov.solution();
    }

    /**
     * Whether the error's energy, with the defect that it leaves, and the greatest residual are within their targets,
     * or can fall no further.
     */
    public boolean hasReached(Workers workers, double energy, double residual) {
        double left = energy - system.cells().get(0).innerDefect(workers, krylov.residual());
        return krylov.hasReached(workers, left, residual, system.pressureCount());
    }

    /**
     * Iterates until a target is met, and returns whether it was. A restarted method can stall short of that for good.
     * Its step then counts as well, since the next linearisation has another matrix and judges what is left.
     *
     * @param listener called after each iteration
     */
    public boolean solve(Workers workers, BooleanSupplier targetIsMet, Runnable listener) {
        int patience = PreconditionerParameters.PATIENCE;
        double earlier = Double.POSITIVE_INFINITY;
        for (int taken = 0; !targetIsMet.getAsBoolean(); taken++) {
            workers.checkCancelled();
            if (taken == PreconditionerParameters.MOST_ITERATIONS) {
                return false;
            }
            if (!system.isSymmetric() && taken % PreconditionerParameters.PATIENCE == 0) {
                if (remainingEnergy() > PreconditionerParameters.STALLED * earlier
                        && !fallBack(workers, PreconditionerParameters.MOST_ITERATIONS)) {
                    return true;
                }
                earlier = taken == 0 ? earlier : remainingEnergy();
            }
            if (taken == patience) {
                patience *= 4;
                fallBack(workers, taken);
            } else if (krylov.iterate(workers, system, preconditioning.current())) {
                listener.run();
            } else if (!fallBack(workers, PreconditionerParameters.MOST_ITERATIONS)) {
                return false;
            }
        }
        return true;
    }

    private boolean fallBack(Workers workers, int iterations) {
        if (preconditioning.isDirect() || !preconditioning.factorise(workers, iterations)) {
            return false;
        }
        krylov.forgetPreconditioner();
        start(workers);
        return true;
    }
}
