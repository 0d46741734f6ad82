package org.seepage.solver.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WavefrontTest {
    /** A node that follows its three neighbours lies one further from the corner than they do. */
    @ParameterizedTest
    @CsvSource({"41, 43, 45, 2", "41, 43, 45, 7", "1100, 70, 1, 3", "777, 31, 3, 2", "1, 2, 40000, 4", "5, 4, 3, 2"})
    void eachNodeComesOnceAndAfterItsNeighbours(int nx, int ny, int nz, int threads) {
        int count = nx * ny * nz;
        int[] distances = new int[count];
        Arrays.setAll(distances, n -> 1 + n % nx + n / nx % ny + n / nx / ny);
        int[] rising = new int[count];
        int[] falling = new int[count];
        Wavefront wavefront = new Wavefront(nx, ny, nz);
        try (Workers workers = new Workers(threads, null, () -> false)) {
            double visited = wavefront.ascend(workers, (from, to, j, k) -> {
                for (int n = from; n < to; n++) {
                    int level = Math.max(j > 0 ? rising[n - nx] : 0, k > 0 ? rising[n - nx * ny] : 0);
                    rising[n] += 1 + Math.max(level, n % nx > 0 ? rising[n - 1] : 0);
                }
                return to - from;
            });
            wavefront.descend(workers, (from, to, j, k) -> {
                for (int n = to - 1; n >= from; n--) {
                    int level = Math.max(j < ny - 1 ? falling[n + nx] : 0, k < nz - 1 ? falling[n + nx * ny] : 0);
                    falling[n] += 1 + Math.max(level, n % nx < nx - 1 ? falling[n + 1] : 0);
                }
                return 0;
            });

            assertThat(visited).isEqualTo(count);
        }
        assertThat(rising).isEqualTo(distances);
        Arrays.setAll(distances, n -> rising[count - 1 - n]);
        assertThat(falling).isEqualTo(distances);
    }
}
