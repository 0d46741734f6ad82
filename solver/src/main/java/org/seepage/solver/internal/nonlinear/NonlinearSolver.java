package org.seepage.solver.internal.nonlinear;

import org.seepage.solver.internal.hybrid.HybridSystem;
import org.seepage.solver.internal.hybrid.Predictor;
import org.seepage.solver.internal.model.DragLaws;
import org.seepage.solver.internal.model.Model;
import org.seepage.solver.internal.parallel.Workers;
import org.seepage.solver.internal.precondition.LinearSolver;

/** All that a solve allocates and builds. It can solve one model after another, if they have the same structure. */
public final class NonlinearSolver {
    private final HybridSystem system;
    private final LinearSolver linear;
    private final Predictor predictor;
    private boolean converged;

    /** Makes room for a model. */
    public NonlinearSolver(Workers workers, Model model, DragLaws laws) {
        system = new HybridSystem(workers, model, laws);
        linear = new LinearSolver(system);
        predictor = new Predictor(system);
    }

    /** Whether this can solve a model. */
    public boolean suits(Model model) {
        return system.suits(model);
    }

    /** What prepares the start of a time step. */
    public Predictor predictor() {
        return predictor;
    }

    /** Solves, from the last solution if that helps. */
    public Outcome solve(
            Workers workers, Model model, DragLaws laws, Method method, Tolerances tolerances, Progress progress) {
        system.bind(model, laws);
        // A flow that is to stop has no scale to converge against, and old pressures may leave all drains dry.
        boolean warm = converged
                && system.isSymmetric()
                && model.parts().isDriven()
                && !model.parts().isDrained()
                && !new InitialGuessLimiter(workers, system).isNeeded();
        converged = false;
        if (!warm) {
            system.rest(workers);
        }
        Outcome outcome = new NonlinearIteration(workers, system, linear, progress, tolerances).run(method, warm);
        converged = outcome instanceof Outcome.Converged;
        return outcome;
    }
}
