package org.seepage.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seepage.core.Vector3;
import org.seepage.laws.Laws;
import org.seepage.mesh.BoxGrid;
import org.seepage.mesh.Discretization;

/** Small problems whose numbers are far apart. */
class HardSolveTest {
    /** The flux is uniform, and Darcy's would be 0.1 kg/m²/s. So u (1 + (1e5 Re)^e) = 0.1. */
    @ParameterizedTest
    @ValueSource(doubles = {6, 10, 20, 30})
    void aSteepLawOnABoxEndsInAFewSolves(double exponent) {
        Solution solution = Solver.standard()
                .withMaxIterations(8)
                .solve(Problem.on(Cases.square(12, 10))
                        .fluid(Cases.WATER)
                        .permeability(1e-11)
                        .law(Laws.powers(new double[] {exponent}, new double[] {Math.pow(1e5, exponent)}))
                        .pressure("xmin", 1e5)
                        .pressure("xmax", 0)
                        .build());
        double flux = solution.flux(50).x();

        assertThat(flux * (1 + Math.pow(1e5 * Math.sqrt(1e-11) * flux / Cases.VISCOSITY, exponent)))
                .isCloseTo(0.1, withinPercentage(1e-4));
    }

    @Test
    void aClosedConnectionWithAnOpenFracturePassesNothing() {
        Solution solution = Solver.standard()
                .solve(Problem.on(BoxGrid.of(new int[] {3, 2}, new double[] {30, 20}))
                        .fluid(Cases.WATER)
                        .permeability(1e-14)
                        .discretization(Discretization.twoPoint())
                        .fracture(Fracture.between("F", Vector3.of(10, 10), Vector3.of(20, 10), 0.01))
                        .pressure("xmin", 2.001e7)
                        .pressure("xmax", 2e7)
                        .well(Well.of("P", List.of(Vector3.of(15, 10)), 0.1)
                                .withPressure(2.002e7)
                                .asProducer()
                                .withCrossflow(false))
                        .build());

        assertThat(solution.well("P").rate()).isZero();
        assertThat(solution.outflow("xmax")).isCloseTo(-solution.outflow("xmin"), withinPercentage(1e-5));
    }
}
