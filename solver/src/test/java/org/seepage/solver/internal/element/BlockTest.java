package org.seepage.solver.internal.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.seepage.laws.AdaptiveLaw;
import org.seepage.laws.Laws;
import org.seepage.mesh.BoxGrid;
import org.seepage.mesh.CellShape;
import org.seepage.mesh.Discretization;
import org.seepage.mesh.Mesh;
import org.seepage.solver.Discrete;
import org.seepage.solver.ProblemBuilder;
import org.seepage.solver.internal.element.cell.CellBlock;
import org.seepage.solver.internal.element.cell.CellCentredBlock;
import org.seepage.solver.internal.linear.Assembly;
import org.seepage.solver.internal.parallel.Workers;

/** Holds each kind of block, alone, to the contract of {@link Block}. */
class BlockTest {
    private static final Workers SERIAL = Workers.serial();

    static Stream<Named<Subject>> blocks() {
        Mesh plane = BoxGrid.of(new int[] {4, 3}, new double[] {1, 1});
        Mesh box = BoxGrid.of(new int[] {3, 3, 3}, new double[] {1, 1, 1});
        Mesh hexahedra = Discrete.bent(CellShape.HEXAHEDRON);
        AdaptiveLaw adaptive =
                AdaptiveLaw.of(Laws.darcy(), Laws.forchheimer(0.5), 0.55).withLocalThreshold();
        Discrete terms = Discrete.of(Discrete.builder(box));
        Stream<Named<Subject>> onePorts = IntStream.range(
                        0, terms.model().onePorts().size())
                .mapToObj(n ->
                        Named.of("one-port " + n, new Subject(terms, new OnePortBlock(SERIAL, terms.model(), n))));
        return Stream.concat(
                onePorts,
                Stream.of(
                        Named.of("connections", new Subject(terms, new ConnectionBlock(SERIAL, terms.model()))),
                        cells("rectangles", Discrete.builder(plane)),
                        cells("boxes", Discrete.builder(box)),
                        cells("slow and fast boxes", Discrete.builder(box).law(adaptive)),
                        cells("triangles", Discrete.builder(Discrete.bent(CellShape.TRIANGLE))),
                        cells("hexahedra", Discrete.builder(hexahedra)),
                        cells("two-point boxes", Discrete.builder(box).discretization(Discretization.twoPoint())),
                        cells(
                                "two-point hexahedra",
                                Discrete.builder(hexahedra).law(adaptive).discretization(Discretization.twoPoint()))));
    }

    static Stream<Named<Subject>> assembledBlocks() {
        return blocks().filter(block -> !isLumped(block));
    }

    static Stream<Named<Subject>> lumpedBlocks() {
        return blocks().filter(BlockTest::isLumped);
    }

    private static boolean isLumped(Named<Subject> block) {
        return block.getPayload().block instanceof CellCentredBlock
                && !block.getName().startsWith("two-point");
    }

    private static Named<Subject> cells(String name, ProblemBuilder builder) {
        Discrete discrete = Discrete.of(builder);
        return Named.of(
                name,
                new Subject(
                        discrete,
                        CellBlock.of(
                                SERIAL,
                                discrete.model(),
                                discrete.model().medium().subdomains().get(0))));
    }

    @ParameterizedTest
    @MethodSource("blocks")
    void theTangentIsTheDerivativeOfTheRates(Subject subject) {
        double[] x = subject.random(1);
        double[] above = subject.settle(x, 1e-5);
        double[] below = subject.settle(x, -1e-5);
        subject.settle(x, 0);
        subject.linearise(Linearisation.NEWTON);

        double[] product = subject.timesSchurComplement(x);

        assertThat(norm(product)).isPositive();
        for (int i = 0; i < subject.count; i++) {
            assertThat(product[i]).isCloseTo((below[i] - above[i]) / 2e-5, within(1e-6 * norm(product)));
        }
    }

    @ParameterizedTest
    @MethodSource("blocks")
    void theTangentIsSymmetricAndGivesItsEnergy(Subject subject) {
        double[] x = subject.random(1);
        double[] y = subject.random(2);
        subject.settle(x, 0);
        subject.linearise(Linearisation.NEWTON);
        double[] product = new double[x.length];

        double energy = subject.block.multiply(SERIAL, x, product);

        assertThat(energy).isPositive().isCloseTo(SERIAL.dot(x, product), withinPercentage(1e-10));
        assertThat(SERIAL.dot(y, product)).isCloseTo(SERIAL.dot(x, subject.times(y)), within(1e-12 * energy));
    }

    @ParameterizedTest
    @MethodSource("assembledBlocks")
    void theAssembledMatrixIsTheOneThatMultiplies(Subject subject) {
        double[] x = subject.random(1);
        subject.settle(x, 0);
        // A block on cells assembles the two-point matrix of a linear law, and no more.
        subject.linearise(subject.size > subject.count ? Linearisation.DARCY : Linearisation.NEWTON);
        double[] assembled = subject.timesAssembled(x);

        assertThat(assembled).containsExactly(subject.times(x), within(1e-12 * norm(assembled)));
    }

    /** The matrix of a box has the eigenvalues 1 and 1/3 against its lumped one. */
    @ParameterizedTest
    @MethodSource("lumpedBlocks")
    void boxesConductOneToThreeTimesAsWellAsTheirTwoPointMatrix(Subject subject) {
        subject.linearise(Linearisation.DARCY);
        for (int seed = 0; seed < 20; seed++) {
            double[] x = subject.random(seed);

            assertThat(SERIAL.dot(x, subject.times(x)) / SERIAL.dot(x, subject.timesAssembled(x)))
                    .isBetween(1.0, 3.0);
        }
    }

    @ParameterizedTest
    @MethodSource("blocks")
    void backSubstitutionGivesTheRatesOfTheCorrectedPressures(Subject subject) {
        double[] x = Arrays.stream(subject.random(1)).map(value -> 1e-3 * value).toArray();
        subject.settle(x, 0);
        subject.linearise(Linearisation.PICARD);

        subject.pressures.correct(SERIAL, x);
        subject.block.backSubstitute(SERIAL, x);
        double[] corrected = subject.block.rates().proposed().clone();
        subject.linearise(Linearisation.PICARD);

        assertThat(corrected).containsExactly(subject.block.rates().proposed(), within(1e-12 * norm(corrected)));
    }

    @ParameterizedTest
    @MethodSource("blocks")
    void whatTheTangentDoesNotForeseeIsOfSecondOrder(Subject subject) {
        double[] x = subject.random(1);
        subject.settle(x, 0);
        subject.linearise(Linearisation.NEWTON);
        subject.pressures.correct(SERIAL, x);
        double energy = subject.block.backSubstitute(SERIAL, x);

        double near = subject.block.unforeseenSlope(SERIAL, 1e-4);
        double far = subject.block.unforeseenSlope(SERIAL, 2e-4);

        assertThat(Math.abs(near)).isLessThan(1e-6 * energy);
        assertThat(far).isCloseTo(4 * near, within(0.05 * Math.abs(far)));
    }

    private static double norm(double[] values) {
        return Math.sqrt(SERIAL.dot(values, values));
    }

    /** A block with pressures of its own. */
    static final class Subject {
        final Block block;
        final Pressures pressures;
        // The number of pressures, and with the most inner unknowns that the block can have.
        final int count;
        final int size;

        Subject(Discrete discrete, Block block) {
            this.block = block;
            block.bind(discrete.model(), discrete.laws());
            count = discrete.model().unknowns().count();
            size = count
                    + (block instanceof CellCentredBlock
                            ? discrete.model().medium().cellCount()
                            : 0);
            pressures = new Pressures(SERIAL, count);
        }

        double[] random(long seed) {
            double[] values = new Random(seed).doubles(count, 0, 2).toArray();
            return Arrays.copyOf(values, size);
        }

        double[] linearise(Linearisation kind) {
            double[] imbalance = new double[size];
            Residual residual = block.evaluateLaws(SERIAL, kind);
            residual.add(block.linearise(SERIAL, kind, pressures, imbalance));
            assertThat(residual.isSound()).isTrue();
            return imbalance;
        }

        /** Finds the rates that obey the laws at fixed pressures, without a tangent, and returns their imbalance. */
        double[] settle(double[] direction, double distance) {
            double[] base = random(7);
            for (int i = 0; i < count; i++) {
                pressures.set(i, base[i] + distance * direction[i]);
            }
            if (block instanceof OnePortBlock onePorts) {
                onePorts.moveTangents(pressures, part -> true);
            }
            for (int pass = 0; pass < 400; pass++) {
                linearise(Linearisation.PICARD);
                block.rates().step(SERIAL, 0.25);
            }
            return linearise(Linearisation.PICARD);
        }

        double[] times(double[] x) {
            double[] product = new double[size];
            block.multiply(SERIAL, x, product);
            return product;
        }

        double[] timesAssembled(double[] x) {
            double[] product = new double[size];
            block.assemble(0, new Assembly() {
                @Override
                public void addEdge(int i, int j, double weight) {
                    product[i] += weight * (x[i] - x[j]);
                    product[j] += weight * (x[j] - x[i]);
                }

                @Override
                public void addRowSum(int i, double value) {
                    product[i] += value * x[i];
                }
            });
            return product;
        }

        /** The inner unknowns are solved for by Gauss–Seidel sweeps. */
        double[] timesSchurComplement(double[] x) {
            double[] whole = x.clone();
            for (int sweep = 0; sweep < 200; sweep++) {
                for (int i = count; i < size; i++) {
                    double[] unit = new double[size];
                    unit[i] = 1;
                    whole[i] -= times(unit)[i] == 0 ? 0 : times(whole)[i] / times(unit)[i];
                }
            }
            return times(whole);
        }
    }
}
