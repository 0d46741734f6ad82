package org.seepage.solver.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompleteGraphTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 16, 18})
    void theProductIsTheSumOverTheEdges(int size) {
        Random random = new Random(size);
        double[] weights = random.doubles(5 + CompleteGraph.edges(size), -1, 2).toArray();
        int[] nodes = IntStream.range(0, 2 + size).map(i -> 7 * i % 23).toArray();
        double[] x = random.doubles(23).toArray();
        double[] y = random.doubles(23).toArray();
        double[] expected = y.clone();
        double energy = 0;
        for (int i = 0, at = 5; i < size; i++) {
            for (int j = 0; j < i; j++, at++) {
                double drop = x[nodes[2 + i]] - x[nodes[2 + j]];
                expected[nodes[2 + i]] += 3 * weights[at] * drop;
                expected[nodes[2 + j]] -= 3 * weights[at] * drop;
                energy += weights[at] * drop * drop;
            }
        }

        assertThat(CompleteGraph.addProduct(weights, 5, nodes, 2, size, 3, x, y))
                .isCloseTo(energy, within(1e-12));
        assertThat(y).containsExactly(expected, within(1e-12));
    }
}
