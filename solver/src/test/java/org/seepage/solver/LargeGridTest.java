package org.seepage.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seepage.core.ScalarField;
import org.seepage.laws.Laws;
import org.seepage.mesh.BoxGrid;
import org.seepage.mesh.Discretization;

/** Grids that are large enough for two levels of aggregates, and for threads to share a sweep. */
class LargeGridTest {
    private static final double FLUX = 2;
    private static final double C = 0.55;

    /** Across layers the flux is uniform, so each one's drop is Forchheimer's ν q / k + c q² / ρ √k. */
    @ParameterizedTest
    @CsvSource({"64, 60, 56, false", "64, 60, 56, true", "600, 40, 3, false"})
    void layersInSeriesHaveTheirExactDropsOnAnyNumberOfThreads(int nx, int ny, int nz, boolean twoPoint) {
        BoxGrid grid = BoxGrid.of(new int[] {nx, ny, nz}, new double[] {nx, 2 * ny, 0.5 * nz});
        double[] layers = Cases.lognormal(nx, 1e-8, 2, 3);
        Problem problem = Problem.on(grid)
                .fluid(Cases.WATER)
                .permeability(ScalarField.of(at -> layers[(int) at.x()]))
                .law(Laws.forchheimer(C))
                .discretization(twoPoint ? Discretization.twoPoint() : Discretization.raviartThomas())
                .inflowFlux("xmax", FLUX)
                .pressure("xmin", 0)
                .build();
        double[] exact = new double[nx];
        double rise = 0;
        for (int i = 0; i < nx; i++) {
            double drop = Cases.NU * FLUX / layers[i] + C * FLUX * FLUX / (Cases.DENSITY * Math.sqrt(layers[i]));
            exact[i] = rise + drop / 2;
            rise += drop;
        }

        double[] alone = Solver.standard().withThreads(1).solve(problem).pressures();
        double[] shared = Solver.standard().withThreads(3).solve(problem).pressures();

        assertThat(shared).isEqualTo(alone);
        assertThat(IntStream.range(0, alone.length)
                        .mapToDouble(cell -> Math.abs(alone[cell] - exact[cell % nx]))
                        .max()
                        .orElseThrow())
                .isCloseTo(0, within(1e-6 * rise));
    }
}
