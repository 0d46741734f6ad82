package org.seepage.solver.internal.precondition;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.seepage.core.Fluid;
import org.seepage.core.ScalarField;
import org.seepage.mesh.Mesh;
import org.seepage.solver.Discrete;
import org.seepage.solver.Problem;
import org.seepage.solver.internal.element.Linearisation;
import org.seepage.solver.internal.hybrid.HybridSystem;
import org.seepage.solver.internal.linear.Vectors;
import org.seepage.solver.internal.parallel.Workers;

class LinearSolverTest {
    private static final Workers SERIAL = Workers.serial();

    /** Solves Darcy's law to ten digits, and checks the residual. */
    private static LinearSolver solve(Mesh mesh) {
        HybridSystem system = Discrete.of(Problem.on(mesh)
                        .fluid(Fluid.of(1, 1))
                        .permeability(1)
                        .source(ScalarField.of(point -> Math.sin(40 * point.x())))
                        .pressure("all", 0))
                .system();
        LinearSolver linear = new LinearSolver(system);
        double[] right = linear.clear(SERIAL);
        system.linearise(SERIAL, Linearisation.DARCY, () -> right);
        double[] wanted = right.clone();
        linear.setUp(SERIAL);
        double energy = linear.start(SERIAL);

        assertThat(linear.solve(SERIAL, () -> linear.hasReached(SERIAL, 1e-20 * energy, 1), () -> {}))
                .isTrue();

        double[] product = new double[wanted.length];
        system.multiply(SERIAL, linear.solution(), product);
        Vectors.add(product, -1, wanted, 0, wanted.length);
        assertThat(Vectors.greatest(SERIAL, product)).isLessThan(1e-6 * Vectors.greatest(SERIAL, wanted));
        return linear;
    }

    @Test
    void thinWarpedLayersNeedNoFallbackHoweverThin() {
        for (double thickness : new double[] {1e-2, 1e-3, 1e-4}) {
            LinearSolver linear = solve(Discrete.warpedLayers(12, thickness));

            assertThat(linear.isDirect()).isFalse();
            assertThat(linear.iterations()).as("layers of %s", thickness).isLessThan(100);
        }
    }

    @Test
    void trianglesThatAreSkewedAndStretchedEverywhereFallBackOnADirectSolve() {
        LinearSolver linear = solve(Discrete.stretchedTriangles(100, 1000));

        assertThat(linear.isDirect()).isTrue();
        assertThat(linear.iterations()).isLessThan(PreconditionerParameters.PATIENCE + 5);
    }
}
