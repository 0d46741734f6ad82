package org.seepage.solver.internal.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.seepage.core.Fluid;
import org.seepage.core.Phase;
import org.seepage.core.SeepageLaw;
import org.seepage.laws.Laws;
import org.seepage.mesh.BoxGrid;
import org.seepage.mesh.Discretization;
import org.seepage.solver.Discrete;
import org.seepage.solver.Problem;
import org.seepage.solver.internal.element.Linearisation;
import org.seepage.solver.internal.element.cell.CellBlock;
import org.seepage.solver.internal.hybrid.HybridSystem;
import org.seepage.solver.internal.model.Cell;
import org.seepage.solver.internal.parallel.Workers;
import org.seepage.solver.internal.precondition.LinearSolver;

/**
 * Steps in a unit column with the law (1 + u) u = Δp, where each method is a scalar iteration that can be written out.
 */
class NonlinearMethodTest {
    private static final Workers SERIAL = Workers.serial();
    private static final ConvergenceTest TEST = new ConvergenceTest(Tolerances.steady(1e-12));

    private static final Progress SILENT = new Progress() {
        @Override
        public void spent(Phase phase) {}

        @Override
        public void iterated(double error) {}

        @Override
        public void solved(double error, double stepLength) {}

        @Override
        public boolean mayGoOn() {
            return true;
        }
    };

    /** At Darcy's solution, u = Δp. */
    private static LinearisedSolver column(SeepageLaw law, double drop) {
        HybridSystem system = Discrete.of(Problem.on(BoxGrid.of(new int[] {1, 1}, new double[] {1, 1}))
                        .fluid(Fluid.of(1, 1))
                        .permeability(1)
                        .law(law)
                        .discretization(Discretization.twoPoint())
                        .pressure("xmin", drop)
                        .pressure("xmax", 0))
                .system();
        LinearisedSolver solver =
                new LinearisedSolver(SERIAL, system, new LinearSolver(system), SILENT, TEST.tolerance());
        solver.propose(TEST.start(solver.linearise(Linearisation.DARCY)), 1e-12);
        solver.step(1);
        return solver;
    }

    private static double flux(LinearisedSolver solver) {
        CellBlock block = solver.system().cells().get(0);
        Cell view = block.subdomain().cells().view();
        view.moveTo(0, new int[4]);
        double[] rates = new double[4];
        block.reader().read(0, view, block.rates().current(), rates);
        return rates[1];
    }

    private static double step(NonlinearMethod method) {
        return method.step(TEST.start(method.linearise()));
    }

    @Test
    void picardFreezesTheDrag() {
        LinearisedSolver solver = column(Laws.forchheimer(1), 6);
        Picard picard = new Picard(solver);
        double expected = 6;
        for (int step = 0; step < 4; step++) {
            step(picard);
            expected = 6 / (1 + expected);

            assertThat(flux(solver)).isCloseTo(expected, withinPercentage(1e-6));
        }
    }

    @Test
    void newtonFollowsTheTangentAsFarAsTheLineSearchSays() {
        LinearisedSolver solver = column(Laws.forchheimer(1), 6);
        Newton newton = new Newton(solver, new Forcing(true));
        for (int step = 0; step < 4; step++) {
            double u = flux(solver);
            double length = step(newton);

            assertThat(flux(solver)).isCloseTo(u - length * (u + u * u - 6) / (1 + 2 * u), withinPercentage(0.1));
        }
        assertThat(flux(solver)).isCloseTo(2, within(1e-8));
    }

    /** In one unknown, Anderson's second step is the secant method's on G(u) − u. */
    @Test
    void andersonMixesThePicardSteps() {
        LinearisedSolver solver = column(Laws.forchheimer(1), 6);
        Anderson anderson = new Anderson(solver);
        double first = 6.0 / 7;
        double second = 6 / (1 + first);

        step(anderson);
        step(anderson);

        double secant = first - (second - first) * (first - 6) / ((second - first) - (first - 6));
        assertThat(flux(solver)).isCloseTo(secant, withinPercentage(1e-6));
    }

    @Test
    void theLimiterSlowsAStartToWhereTheLawGivesDarcysForce() {
        LinearisedSolver steep = column(Laws.exponential(1), 1e4);
        LinearisedSolver mild = column(Laws.forchheimer(1), 6);

        assertThat(new InitialGuessLimiter(SERIAL, steep.system()).apply()).isTrue();
        assertThat(new InitialGuessLimiter(SERIAL, mild.system()).apply()).isFalse();
        assertThat(flux(steep) * Math.exp(flux(steep))).isCloseTo(1e4, withinPercentage(0.1));
        assertThat(flux(mild)).isCloseTo(6, within(1e-10));
    }
}
