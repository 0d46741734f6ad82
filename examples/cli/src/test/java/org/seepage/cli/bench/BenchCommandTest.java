package org.seepage.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seepage.cli.Main;

class BenchCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    private Path folder;

    @Test
    void measuresInFreshJvmsAndLeavesOnlyItsResults() throws IOException {
        Files.writeString(folder.resolve("scaling.png"), "an earlier chart");
        assertThat(bench("--only", "known-partition,tetrahedra", "--threads", "1", "--shrink", "14"))
                .as(err.toString())
                .isZero();
        assertThat(out.toString()).contains("seeded", "known", "uncorrelated");
        assertThat(folder.toFile().list()).containsExactly("bench.csv");
        assertThat(Files.readAllLines(folder.resolve("bench.csv")))
                .hasSize(6)
                .anyMatch(line -> line.startsWith("tetrahedra,correlated," + 6 * 4 * 4 * 4 + ",1,2g,"));
    }

    @Test
    void theOtherBenchmarksSolveTheirProblems() throws IOException {
        assertThat(Spe10Trials.cold(trial(Benchmark.TENFOLD)).get(0).number("cells"))
                .isEqualTo(10 * 3 * 11 * 5);
        assertThat(Spe10Trials.cold(trial(Benchmark.SIZES)).get(0).number("write_s"))
                .isPositive();
        assertThat(Spe10Trials.repeat(trial(Benchmark.REPEAT)))
                .extracting(row -> row.text("bits"))
                .hasSize(3)
                .doesNotHaveDuplicates();
        assertThat(Spe10Trials.layer(trial(Benchmark.LAYER)).get(0).number("cells"))
                .isEqualTo(3 * 11);
        Trial network = trial(Benchmark.FRACTURES);
        assertThat(FractureNetwork.measure(new Trial(network.benchmark(), "1e3", 1, 1, 10, network.scratch(), null))
                        .get(0)
                        .number("cells"))
                .isEqualTo(8 * 8 * 8);
        assertThat(FaultedGrid.measure(trial(Benchmark.FAULTED)).get(0).number("cells"))
                .isEqualTo(8 * 8 * 2);
        assertThat(UncertainAquifer.measure(trial(Benchmark.ENSEMBLE)).get(0).number("linear_solves"))
                .isGreaterThanOrEqualTo(50);
    }

    @Test
    void theBoundIsTimedAgainstItsSolve() throws IOException {
        Measurement row = Spe10Trials.bound(trial(Benchmark.BOUND)).get(0);
        assertThat(row.number("fast_cells")).isStrictlyBetween(0.0, row.number("cells"));
        assertThat(Results.line(row)).contains("whole error at most", "times the solve");
    }

    @Test
    void showsTheMedianAndNoticesOtherBits() throws IOException {
        Results results = new Results();
        results.add(List.of(row(1, 9, "a"), row(1, 1, "a"), row(1, 2, "a")));
        assertThat(results.medians(Benchmark.SIZES))
                .extracting(Measurement::total)
                .containsExactly(3.0);
        assertThat(results.disagreements()).isEmpty();
        results.add(List.of(row(2, 1, "b")));
        assertThat(results.disagreements()).containsExactly("sizes darcy on 20 cells");
        ScalingChart.write(folder.resolve("scaling.png"), "Times", results.medians(Benchmark.SIZES));
        assertThat(folder.resolve("scaling.png")).isNotEmptyFile();
    }

    @Test
    void refusesBadOptions() {
        assertThat(bench("--only", "size")).isEqualTo(2);
        assertThat(bench("--threads", "1,0")).isEqualTo(2);
        assertThat(bench("--data", folder.toString())).isEqualTo(2);
        assertThat(err.toString()).contains("'size'", "known-partition", "--threads is 0", "no spe_perm.dat");
    }

    private static Measurement row(int threads, double seconds, String bits) {
        return Measurement.parse("benchmark=sizes\tvariant=darcy\tcells=20\tbuild_s=1\tthreads=" + threads
                + "\tsolve_s=" + seconds + "\tbits=" + bits);
    }

    private Trial trial(Benchmark benchmark) {
        return new Trial(benchmark, benchmark.variants().get(0), Spe10.LAYERS, 1, 20, folder, null);
    }

    private int bench(String... options) {
        String[] arguments = Stream.concat(Stream.of("bench", "--out", folder.toString()), Stream.of(options))
                .toArray(String[]::new);
        return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }
}
