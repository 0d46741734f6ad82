package org.seepage.solver.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seepage.solver.internal.parallel.Workers;

/** A cube of side 32 has classical levels alone, one of 40 a level of aggregates, and one of 64 two. */
class MultigridTest {
    private static final Workers WORKERS = Workers.serial();

    /** Lognormal edges, ten times as strong along z and leaking on one side, each times a factor. */
    private static Graph cube(int side, IntToDoubleFunction factor) {
        int size = side * side * side;
        double[] weights =
                new Random(1).doubles(3L * size).map(u -> Math.exp(7 * u - 3.5)).toArray();
        return new Graph(size, 0, edges -> {
            for (int node = 0; node < size; node++) {
                for (int axis = 0, stride = 1; axis < 3; axis++, stride *= side) {
                    double weight = (axis == 2 ? 10 : 1) * weights[3 * node + axis] * factor.applyAsDouble(node);
                    if (node / stride % side > 0 || axis == 0) {
                        edges.add(node, node / stride % side > 0 ? node - stride : size, weight);
                    }
                }
            }
        });
    }

    private static double[] cycle(Multigrid multigrid, double[] right) {
        double[] solution = new double[right.length];
        multigrid.cycle(WORKERS, right.clone(), solution);
        return solution;
    }

    private static double[] times(Graph matrix, double[] x) {
        double[] product = new double[x.length];
        matrix.edges().accept((i, j, weight) -> {
            double rate = weight * (x[i] - (j == x.length ? 0 : x[j]));
            product[i] += rate;
            product[j % x.length] -= j == x.length ? 0 : rate;
        });
        return product;
    }

    /** The factor by which the tenth cycle reduces the error's energy norm. */
    private static double contraction(Multigrid multigrid, Graph matrix) {
        double[] error = new Random(2).doubles(matrix.size()).toArray();
        double before = 0;
        for (int pass = 0; pass < 10; pass++) {
            before = WORKERS.dot(error, times(matrix, error));
            Vectors.add(error, -1, cycle(multigrid, times(matrix, error)), 0, error.length);
        }
        return Math.sqrt(WORKERS.dot(error, times(matrix, error)) / before);
    }

    /** The memory of a cycle is in that of the matrix, with 6 entries of 12 bytes in each row. */
    @ParameterizedTest
    @CsvSource({"32, 0.7", "40, 0.85", "64, 0.85"})
    void theCycleIsSymmetricSparseAndContracts(int side, double factor) {
        Graph matrix = cube(side, node -> 1);
        Multigrid multigrid = Multigrid.of(WORKERS, matrix);
        double[] u = new Random(3).doubles(matrix.size()).toArray();
        double[] v = new Random(4).doubles(matrix.size(), -1, 2).toArray();

        assertThat(WORKERS.dot(u, cycle(multigrid, v)))
                .isCloseTo(WORKERS.dot(v, cycle(multigrid, u)), withinPercentage(1e-9));
        assertThat(multigrid.bytesPerCycle() / (72.0 * matrix.size())).isLessThan(10);
        assertThat(contraction(multigrid, matrix)).isLessThan(factor);
    }

    @ParameterizedTest
    @CsvSource({"32, 0.75", "40, 0.85"})
    void aRevisedHierarchyFitsTheChangedMatrix(int side, double factor) {
        Graph changed = cube(side, node -> node / side % side < 8 && node > side * side * side / 2 ? 5 : 1);
        Multigrid multigrid = Multigrid.of(WORKERS, cube(side, node -> 1));
        double stale = contraction(multigrid, changed);

        assertThat(multigrid.revise(WORKERS, changed)).isTrue();
        assertThat(stale).isGreaterThan(1);
        assertThat(contraction(multigrid, changed)).isLessThan(factor);
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 40})
    void aNewEdgeNeedsANewHierarchy(int side) {
        Graph matrix = cube(side, node -> 1);
        Graph more = new Graph(matrix.size(), 0, matrix.edges().andThen(edges -> edges.add(5, 20_000, 1)));

        assertThat(Multigrid.of(WORKERS, matrix).revise(WORKERS, more)).isFalse();
    }

    @Test
    void aGridWithoutIndicesIsSymmetricAndContractsAsWell() {
        Graph listed = cube(40, node -> 1);
        Multigrid multigrid = Multigrid.of(
                WORKERS, new Graph(listed.size(), 0, none -> {}, new Graph.Grid(40, 40, 40, listed.edges())));
        double[] u = new Random(3).doubles(listed.size()).toArray();
        double[] v = new Random(4).doubles(listed.size(), -1, 2).toArray();

        assertThat(WORKERS.dot(u, cycle(multigrid, v)))
                .isCloseTo(WORKERS.dot(v, cycle(multigrid, u)), withinPercentage(1e-9));
        assertThat(contraction(multigrid, listed)).isLessThan(0.85);
    }

    @Test
    void aggregatesDoNotSpanTheEdgesOfStrongIslands() {
        Graph islands =
                cube(64, node -> node % 64 % 9 < 4 && node / 64 % 64 % 7 < 3 && node / 4096 % 11 < 5 ? 1e12 : 1);

        assertThat(contraction(Multigrid.of(WORKERS, islands), islands)).isLessThan(0.9);
    }

    @Test
    void eliminationKeepsTheWeakEdgeOfAStrongIsland() {
        Graph chain = new Graph(3, 0, edges -> {
            edges.add(0, 3, 1e-20);
            edges.add(0, 1, 1);
            edges.add(1, 2, 1);
        });

        assertThat(cycle(Multigrid.of(WORKERS, chain), new double[] {0, 0, 1})[0])
                .isCloseTo(1e20, withinPercentage(1e-12));
    }
}
