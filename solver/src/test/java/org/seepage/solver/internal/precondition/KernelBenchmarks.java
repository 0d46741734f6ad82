package org.seepage.solver.internal.precondition;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.seepage.core.Fluid;
import org.seepage.core.ScalarField;
import org.seepage.core.TensorField;
import org.seepage.mesh.BoxGrid;
import org.seepage.mesh.Discretization;
import org.seepage.solver.internal.element.Linearisation;
import org.seepage.solver.internal.hybrid.HybridSystem;
import org.seepage.solver.internal.linear.Multigrid;
import org.seepage.solver.internal.linear.Vectors;
import org.seepage.solver.internal.model.BoundaryCondition;
import org.seepage.solver.internal.model.DragLaws;
import org.seepage.solver.internal.model.Embedded;
import org.seepage.solver.internal.model.Forces;
import org.seepage.solver.internal.model.Materials;
import org.seepage.solver.internal.model.Medium;
import org.seepage.solver.internal.model.Model;
import org.seepage.solver.internal.model.Pores;
import org.seepage.solver.internal.model.Sources;
import org.seepage.solver.internal.parallel.Workers;

/** The solver's kernels on one thread, on a grid of SPE10's shape, each against the machine's memory bandwidth. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx3g", "-XX:+UseParallelGC"})
public class KernelBenchmarks {
    private static final int STREAM_LENGTH = 1 << 24;
    private static final int CACHED_LENGTH = 1024;

    /** Vectors far longer than any cache, and two that fit in the nearest. */
    @State(Scope.Benchmark)
    public static class Streams {
        final double[] x = new double[STREAM_LENGTH];
        final double[] y = new double[STREAM_LENGTH];
        final double[] shortX = new double[CACHED_LENGTH];
        final double[] shortY = new double[CACHED_LENGTH];
    }

    /** A linearised system with a lognormal permeability. */
    @State(Scope.Benchmark)
    public static class Grid {
        final Workers workers = Workers.serial();
        final HybridSystem system = new HybridSystem(workers, model(), DragLaws.DARCY);
        final double[] x = new Random(2).doubles(system.size()).toArray();
        final double[] y = new double[x.length];
        final double[] right = new double[system.model().medium().rock().count()];
        final AuxiliarySpacePreconditioner preconditioner;
        final Multigrid multigrid;

        public Grid() {
            system.linearise(workers, Linearisation.NEWTON, () -> y);
            preconditioner = new AuxiliarySpacePreconditioner(workers, system, false);
            multigrid = Multigrid.of(workers, new AuxiliarySpace(workers, system).assemble(workers));
        }
    }

    @Benchmark
    public void bandwidth(Streams streams) {
        Vectors.add(streams.y, 0.5, streams.x, 0, STREAM_LENGTH);
    }

    @Benchmark
    public void cachedAdd(Streams streams) {
        Vectors.add(streams.shortY, 0.5, streams.shortX, 0, CACHED_LENGTH);
    }

    @Benchmark
    @Fork(value = 1, jvmArgs = "-XX:-UseSuperWord")
    public void cachedAddWithoutVectors(Streams streams) {
        cachedAdd(streams);
    }

    @Benchmark
    public void vectorUpdate(Grid grid) {
        Vectors.add(grid.y, 0.5, grid.x, 0, grid.x.length);
    }

    @Benchmark
    public double product(Grid grid) {
        return grid.system.multiply(grid.workers, grid.x, grid.y);
    }

    @Benchmark
    public void multigridCycle(Grid grid) {
        Arrays.fill(grid.right, 1);
        grid.multigrid.cycle(grid.workers, grid.right, grid.y);
    }

    @Benchmark
    public void newDirection(Grid grid) {
        grid.preconditioner.redirect(grid.workers, grid.x, 0.5, grid.y);
    }

    @Benchmark
    public Object linearisation(Grid grid) {
        return grid.system.linearise(grid.workers, Linearisation.NEWTON, () -> grid.y);
    }

    public static void main(String[] arguments) throws RunnerException {
        Map<String, Double> millis = new TreeMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(KernelBenchmarks.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            millis.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getScore());
        }
        double bandwidth = 24.0 * STREAM_LENGTH / millis.get("bandwidth");
        System.out.printf(Locale.ROOT, "memory bandwidth of one thread: %.1f GB/s%n", bandwidth / 1e6);
        System.out.printf(
                Locale.ROOT,
                "vector instructions make the cached update %.1f times as fast%n",
                millis.get("cachedAddWithoutVectors") / millis.get("cachedAdd"));
        leastBytes()
                .forEach((kernel, bytes) -> System.out.printf(
                        Locale.ROOT,
                        "%-16s %6.1f ms %5.0f MB %4.0f%% of the bandwidth%n",
                        kernel,
                        millis.get(kernel),
                        bytes / 1e6,
                        100 * bytes / millis.get(kernel) / bandwidth));
    }

    /** What each kernel must read and write, counting each array once. */
    private static Map<String, Double> leastBytes() {
        Grid grid = new Grid();
        double cells = grid.right.length;
        return new TreeMap<>(Map.of(
                "vectorUpdate", 24 * cells,
                "product", 120 * cells,
                "multigridCycle", grid.multigrid.bytesPerCycle() + 8 * cells,
                "newDirection", 24 * cells,
                "linearisation", 200 * cells));
    }

    private static Model model() {
        BoxGrid grid = BoxGrid.of(new int[] {60, 220, 85}, new double[] {365.76, 670.56, 51.816});
        Random random = new Random(1);
        double[] permeability = new double[grid.cellCount()];
        Arrays.setAll(permeability, cell -> 1e-13 * Math.exp(2 * random.nextGaussian()));
        TensorField tensor = TensorField.isotropic(ScalarField.perCell(permeability));
        Medium medium = Medium.of(
                Materials.of(
                        Embedded.of(grid, List.of(), List.of()),
                        Fluid.of(1e-3, 1000),
                        tensor,
                        Materials.Reynolds.UNNAMED),
                Discretization.raviartThomas(),
                null);
        Forces forces = new Forces(medium, new double[0], List.of());
        Model.Terms terms = new Model.Terms(
                forces,
                new Sources(medium, forces, Map.of()),
                List.of(),
                List.of(),
                Map.of("xmin", new BoundaryCondition.Pressure(ScalarField.constant(1))),
                Pores.rigid(medium.materials(), null),
                Optional.empty(),
                Optional.empty());
        return Model.of(medium, terms, 0);
    }
}
