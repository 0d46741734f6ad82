package org.seepage.cli.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.seepage.core.InvalidInputException;

/** The named benchmarks, each with its heap and with the variants that get a JVM of their own. */
enum Benchmark {
    SIZES("1500m", "adaptive", "darcy"),
    TENFOLD("15g", "adaptive"),
    /** The first variant finds the partition for the second. */
    KNOWN_PARTITION("1500m", "adaptive", "known", "fast"),
    REPEAT("2g", "adaptive"),
    BOUND("3g", "adaptive"),
    GAS("2g", "constant", "gas"),
    TIME("4g", "gas", "step"),
    LAYER("256m", "warm"),
    TETRAHEDRA("2g", "correlated", "uncorrelated"),
    FAULTED("2g", "adaptive"),
    FRACTURES("1g", "none", "1e-6", "1e-3", "1", "1e3", "1e6"),
    DAM("2g", "25000", "250000"),
    ENSEMBLE("512m", "adaptive");

    private final String heap;
    private final String variants;

    Benchmark(String heap, String... variants) {
        this.heap = heap;
        this.variants = String.join(",", variants);
    }

    static Benchmark named(String name) {
        List<String> names = Arrays.stream(values()).map(Benchmark::title).toList();
        if (!names.contains(name)) {
            throw new InvalidInputException("--only names '" + name + "'; the benchmarks are " + names);
        }
        return values()[names.indexOf(name)];
    }

    String title() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The value of -Xmx. */
    String heap() {
        return heap;
    }

    List<String> variants() {
        return List.of(variants.split(",", -1));
    }

    /** The numbers of SPE10's layers to run on, where it runs on SPE10. */
    List<Integer> layers() {
        return this == SIZES ? List.of(1, 3, 10, 30, Spe10.LAYERS) : List.of(Spe10.LAYERS);
    }
}
