package org.seepage.mesh.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.seepage.core.InvalidInputException;
import org.seepage.core.Vector3;
import org.seepage.mesh.BoxGrid;
import org.seepage.mesh.CellShape;
import org.seepage.mesh.Discretization;
import org.seepage.mesh.Mesh;
import org.seepage.mesh.SampleMeshes;

class CellMatricesTest {
    private static final Vector3 FALL = Vector3.of(100, -40, 25);

    private static Mesh unitCells(CellShape shape, UnaryOperator<Vector3> move) {
        Mesh mesh = SampleMeshes.cut(SampleMeshes.unitBox(shape.dimension(), 2), shape, move)
                .build();
        return shape.dimension() == 2 ? mesh.withThickness(3) : mesh;
    }

    private static Vector3 shear(Vector3 p) {
        return Vector3.of(2 * p.x() + 0.7 * p.y() - 0.2 * p.z(), p.y() - 0.3 * p.x(), 0.5 * p.z() + 0.2 * p.x());
    }

    static Stream<Mesh> otherCells() {
        return Stream.of(
                unitCells(CellShape.QUADRILATERAL, SampleMeshes::bend),
                unitCells(CellShape.HEXAHEDRON, SampleMeshes::bend),
                unitCells(CellShape.PRISM, CellMatricesTest::shear),
                SampleMeshes.polygons(),
                SampleMeshes.polyhedra(CellMatricesTest::shear));
    }

    static Stream<Mesh> allCells() {
        return Stream.concat(
                otherCells(),
                Stream.of(
                        unitCells(CellShape.TRIANGLE, SampleMeshes::bend),
                        unitCells(CellShape.TETRAHEDRON, SampleMeshes::bend),
                        unitCells(CellShape.HEXAHEDRON, CellMatricesTest::shear),
                        BoxGrid.ofEdges(new double[] {0, 1, 4}, new double[] {0, 2, 3}, new double[] {0, 0.1}),
                        BoxGrid.of(new int[] {2, 2}, new double[] {1, 7}).withThickness(2)));
    }

    /** The basis is (x − opposite corner) / (d V), and ∫ λ_a λ_b = V (1 + δ_ab) / ((d + 1)(d + 2)). */
    @ParameterizedTest
    @EnumSource(names = {"TRIANGLE", "TETRAHEDRON"})
    void simplicesHaveTheExactIntegrals(CellShape shape) {
        Mesh mesh = unitCells(shape, p -> shear(SampleMeshes.bend(p)));
        SampleCell cell = SampleCell.of(mesh, 3, SampleCell.FULL);
        int n = cell.size();
        int d = shape.dimension();
        double[] exact = new double[n * n];
        for (int ij = 0; ij < n * n; ij++) {
            for (int ab = 0; ab < n * n; ab++) {
                Vector3 first = cell.arm(ij / n).minus(cell.arm(ab / n));
                Vector3 second = cell.arm(ij % n).minus(cell.arm(ab % n));
                exact[ij] += first.dot(cell.overK(second))
                        * (ab / n == ab % n ? 2 : 1)
                        / (mesh.cellVolume(3) * (d + 1) * (d + 2));
            }
        }
        SampleCell.assertClose(cell.a(), exact, 1e-13);
    }

    /** A face's basis function points along its arm R, and rises from 0 at the opposite face to 2 R / V. */
    @ParameterizedTest
    @EnumSource(names = {"QUADRILATERAL", "HEXAHEDRON"})
    void parallelepipedsHaveTheExactIntegrals(CellShape shape) {
        for (Mesh mesh :
                List.of(unitCells(shape, CellMatricesTest::shear), SampleMeshes.unitBox(shape.dimension(), 2))) {
            SampleCell cell = SampleCell.of(mesh, 3, SampleCell.FULL);
            int n = cell.size();
            double volume = mesh.cellVolume(3);
            double[] drag = new double[n * n];
            double[] speed = new double[n * n];
            for (int ij = 0; ij < n * n; ij++) {
                Vector3 first = cell.arm(ij / n);
                Vector3 second = cell.arm(ij % n);
                double mean = ij / n == ij % n ? 1.0 / 3 : first.plus(second).norm() < 1e-9 ? 1.0 / 6 : 1.0 / 4;
                drag[ij] = 4 * mean * first.dot(cell.overK(second)) / volume;
                speed[ij] = 4 * mean * first.dot(second) / (volume * volume);
            }
            SampleCell.assertClose(cell.a(), drag, 1e-13);
            SampleCell.assertClose(cell.m(), speed, 1e-13);
        }
    }

    @ParameterizedTest
    @MethodSource("otherCells")
    void otherCellsHaveTheStabilisedForm(Mesh mesh) {
        SampleCell cell = SampleCell.of(mesh, 0, SampleCell.FULL);
        double surface =
                Arrays.stream(mesh.cellFaces(0)).mapToDouble(mesh::faceArea).sum();
        assertForm(
                cell,
                IntStream.range(0, cell.size())
                        .mapToDouble(f -> {
                            Vector3 n = cell.normal(f);
                            return Math.max(n.dot(cell.arm(f)), mesh.cellVolume(0) * n.norm() / surface)
                                    / (3 * n.dot(cell.timesK(n)));
                        })
                        .toArray());
    }

    @Test
    void virtualElementsAreStabilisedByTheLargestEntryOfTheInverse() {
        Mesh mesh = unitCells(CellShape.QUADRILATERAL, SampleMeshes::bend);
        SampleCell cell = SampleCell.of(mesh, 0, SampleCell.FULL, Discretization.virtualElement());
        double largest = 3 / 5e-12;
        assertForm(cell, new double[] {largest / 3, largest / 3, largest / 3, largest / 3});
        cell.assertInverse(1e-13);
        double[] rates = {0, 0, 1, 0};
        assertThat(Math.sqrt(SampleCell.form(cell.m(), rates)))
                .isCloseTo(cell.arm(2).norm() / mesh.cellVolume(0), withinPercentage(1e-11));
        assertThatThrownBy(() ->
                        SampleCell.of(SampleMeshes.unitBox(3, 1), 0, SampleCell.FULL, Discretization.virtualElement()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("3D");
    }

    @ParameterizedTest
    @MethodSource("allCells")
    void uniformFlowIsExactAndWIsTheInverse(Mesh mesh) {
        SampleCell cell = SampleCell.of(mesh, 0, SampleCell.FULL);
        Vector3 flux = cell.timesK(FALL);
        SampleCell.assertClose(SampleCell.times(cell.w(), cell.drops(FALL)), cell.rates(flux), 1e-12);
        assertThat(Math.sqrt(SampleCell.form(cell.m(), cell.rates(flux))))
                .isCloseTo(flux.norm(), withinPercentage(1e-10));
        double[] drops = new Random(1).doubles(cell.size()).toArray();
        SampleCell.assertClose(SampleCell.times(cell.a(), SampleCell.times(cell.w(), drops)), drops, 1e-11);
    }

    @ParameterizedTest
    @EnumSource(names = {"TETRAHEDRON", "PRISM", "HEXAHEDRON"})
    void thinCellsKeepTheirMatricesWhenTurnedAndMoved(CellShape shape) {
        for (UnaryOperator<Vector3> form : List.<UnaryOperator<Vector3>>of(p -> p, SampleMeshes::bend)) {
            UnaryOperator<Vector3> flatten = p -> Vector3.of(
                    1e4 * form.apply(p).x(),
                    1e4 * form.apply(p).y(),
                    form.apply(p).z());
            SampleCell level = SampleCell.of(unitCells(shape, flatten), 2, SampleCell.diagonal(3, 2, 0.1));
            Mesh turned =
                    unitCells(shape, p -> SampleMeshes.rotate(flatten.apply(p)).plus(Vector3.of(5e5, 7e6, -2e3)));
            SampleCell tilted = SampleCell.of(turned, 2, SampleCell.rotated(3, 2, 0.1));
            SampleCell.assertClose(tilted.a(), level.a(), 1e-7);
            SampleCell.assertClose(tilted.w(), level.w(), 1e-7);
            SampleCell.assertClose(tilted.m(), level.m(), 1e-7);
            // Along the layer the rates are 1e4 times smaller than across it, and must still have digits.
            Vector3 along = SampleMeshes.rotate(Vector3.of(1, 2, 0));
            double[] rates = tilted.rates(tilted.timesK(along));
            SampleCell.assertClose(SampleCell.times(tilted.w(), SampleCell.times(tilted.a(), rates)), rates, 1e-6);
        }
    }

    @Test
    void aZeroOnTheDiagonalClosesThatDirectionHoweverTheCellIsTurned() {
        double[] drag = new double[36];
        for (int f = 0; f < 4; f++) {
            drag[7 * f] = (f < 2 ? 0.5 : 0.25) * 2 / 3;
            drag[6 * f + (f ^ 1)] = -drag[7 * f] / 2;
        }
        for (SampleCell cell : List.of(
                SampleCell.of(SampleMeshes.unitBox(3, 2), 0, SampleCell.diagonal(2, 4, 0)),
                SampleCell.of(unitCells(CellShape.HEXAHEDRON, SampleMeshes::rotate), 0, SampleCell.rotated(2, 4, 0)))) {
            SampleCell.assertClose(cell.a(), drag, 1e-13);
            assertThat(Arrays.copyOfRange(cell.a(), 24, 36)).containsExactly(new double[12], within(0.0));
            assertThat(Arrays.copyOfRange(cell.w(), 24, 36)).containsExactly(new double[12], within(0.0));
            cell.assertInverse(1e-13);
        }
    }

    @ParameterizedTest
    @MethodSource("allCells")
    void singularTensorsKeepUniformFlowAndLetASourceOut(Mesh mesh) {
        for (double[][] k :
                List.of(SampleCell.rotated(2, 1, 0), SampleCell.rotated(2, 0, 0), SampleCell.diagonal(0, 1, 0))) {
            SampleCell cell = SampleCell.of(mesh, 0, k);
            Vector3 fall = cell.timesK(FALL);
            SampleCell.assertClose(SampleCell.times(cell.w(), cell.drops(fall)), cell.rates(cell.timesK(fall)), 1e-11);
            cell.assertInverse(1e-9);
            double[] ones = new double[cell.size()];
            Arrays.fill(ones, 1);
            assertThat(SampleCell.form(cell.w(), ones)).isGreaterThan(1e-4);
        }
    }

    @ParameterizedTest
    @MethodSource("allCells")
    void theShortFormsAgreeWithTheWholeMatricesAndThePowerBoundsTheSpeed(Mesh mesh) {
        SampleCell cell = SampleCell.of(mesh, 0, SampleCell.diagonal(3e-12, 1e-12, 1e-14));
        int n = cell.size();
        CellMatrices matrices =
                new CellMatrices(mesh, SampleCell.tensors(mesh, cell.k()), Discretization.raviartThomas());
        double[] a = new double[n * n];
        double[] w = new double[n * n];

        assertThat(matrices.mobility(0, a, w)).isTrue();
        assertThat(w).isEqualTo(cell.w());
        for (int i = 0; i < n * n; i += n + 1) {
            assertThat(a[i]).isCloseTo(cell.a()[i], withinPercentage(1e-10));
        }
        for (int seed = 0; seed < 20; seed++) {
            double[] rates = new Random(seed).doubles(n, -1, 1).toArray();
            assertThat(matrices.squaredSpeed(0, rates))
                    .isCloseTo(SampleCell.form(cell.m(), rates), withinPercentage(1e-9))
                    .isLessThanOrEqualTo(SampleCell.form(cell.a(), rates) * 3e-12 / mesh.cellVolume(0));
        }
    }

    @Test
    void anImpermeableCellIsClosed() {
        SampleCell cell = SampleCell.of(SampleMeshes.polygons(), 0, SampleCell.diagonal(0, 0, 0));
        assertThat(cell.a()).containsOnly(0);
        assertThat(cell.w()).containsOnly(0);
    }

    private static void assertForm(SampleCell cell, double[] stabilisation) {
        double volume = cell.mesh().cellVolume(0);
        double[] rates = new Random(2).doubles(cell.size(), -1, 1).toArray();
        Vector3 mean = IntStream.range(0, rates.length)
                .mapToObj(f -> cell.arm(f).times(rates[f] / volume))
                .reduce(Vector3.ZERO, Vector3::plus);
        double expected = volume * mean.dot(cell.overK(mean));
        for (int f = 0; f < rates.length; f++) {
            expected += stabilisation[f] * Math.pow(rates[f] - cell.normal(f).dot(mean), 2);
        }
        assertThat(SampleCell.form(cell.a(), rates)).isCloseTo(expected, withinPercentage(1e-10));
    }
}
