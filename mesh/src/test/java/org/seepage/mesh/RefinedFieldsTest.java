package org.seepage.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seepage.core.InvalidInputException;
import org.seepage.core.ScalarField;
import org.seepage.core.TensorField;
import org.seepage.core.Vector3;
import org.seepage.core.internal.CellTensors;
import org.seepage.core.internal.CellValues;
import org.seepage.core.internal.Range;

class RefinedFieldsTest {
    /** Cell i runs from x = i to i + 1. */
    private final Mesh row = BoxGrid.of(new int[] {6, 1}, new double[] {6, 1})
            .withRegion("small", new int[] {0, 1})
            .withRegion("large", new int[] {1, 2, 3});

    private final Mesh fine = refinedAtTheLeft(row, 5);

    private static Mesh refinedAtTheLeft(Mesh mesh, int rounds) {
        return rounds == 0
                ? mesh
                : refinedAtTheLeft(
                        mesh.refined(RefinementChecks.cells(
                                mesh, cell -> mesh.cellCentre(cell).x() < 1)),
                        rounds - 1);
    }

    private static ScalarField steps(double... values) {
        return ScalarField.of(p -> values[(int) p.x()]);
    }

    @Test
    void aCellTakesItsAncestorsValue() {
        double[] values = {3, 1, 4, 1, 5, 9};
        double[] expected = steps(values).cellValues(fine);
        assertThat(ScalarField.perCell(values).cellValues(fine)).isEqualTo(expected);
        assertThat(ScalarField.perCell(steps(values).cellValues(fine.coarser().orElseThrow()))
                        .cellValues(fine))
                .isEqualTo(expected);
        int last = fine.cellCount() - 1;
        assertThat(ScalarField.perCell(values).boundaryValues(fine, new int[] {last, 7}, new Vector3[2]))
                .containsExactly(9, 3);
        assertThatThrownBy(() -> ScalarField.perCell(1, 2).cellValues(fine))
                .hasMessage("the field has 2 values, but there are " + fine.cellCount() + " cells, refined from 6");
    }

    @Test
    void theRegionThatWasSmallerStillHolds() {
        assertThat(fine.region("small")).hasSizeGreaterThan(fine.region("large").length);
        assertThat(ScalarField.byRegion(Map.of("small", 1.0, "large", 2.0), 3).cellValues(fine))
                .isEqualTo(steps(1, 1, 2, 2, 3, 3).cellValues(fine));
    }

    @Test
    void aRegionMayBeNamedOnTheRefinedMesh() {
        Mesh named = row.simplices()
                .withRegion("spot", Vector3.of(0, 0), Vector3.of(1, 1))
                .withRegion("everywhere", Vector3.of(0, 0), Vector3.of(6, 1));
        ScalarField field = ScalarField.byRegion(Map.of("small", 1.0, "large", 2.0, "spot", 7.0, "everywhere", 3.0));
        for (Mesh mesh : new Mesh[] {named, refinedAtTheLeft(named, 6)}) {
            assertThat(field.cellValues(mesh)).isEqualTo(steps(7, 1, 2, 2, 3, 3).cellValues(mesh));
        }
        assertThatThrownBy(() -> field.cellValues(fine)).hasMessageContaining("there is no region 'everywhere'");
    }

    @Test
    void aRefusalNamesTheAncestorsLine() {
        ScalarField field = ScalarField.perCell(1, 1, 1, 1, -999, 1).withOrigin(cell -> "line " + (cell + 1));
        assertThatThrownBy(() -> CellValues.of(field.map(k -> 2 * k), fine, "k", "m²", Range.POSITIVE))
                .isInstanceOfSatisfying(
                        InvalidInputException.class, e -> assertThat(e.origin()).isEqualTo("line 5"));
        ScalarField two = ScalarField.constant(2);
        assertThatThrownBy(() -> CellTensors.of(TensorField.full(two, two, field), fine, "k", "m²"))
                .hasMessageEndingWith("(line 5)");
    }

    @Test
    void theFieldsOfAFractureCarryOver() {
        int[] bottom = row.boundary("ymin");
        FaceSet faces = FaceSet.of(row, new int[] {bottom[2], bottom[0], bottom[1]});
        Mesh finer = fine.refined().withRegion("late", Vector3.of(2, 0), Vector3.of(3, 1));
        FaceSet parts = faces.on(finer);
        assertThat(faces.on(row)).isSameAs(faces);
        assertThatThrownBy(() -> faces.isActive(3)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(IntStream.range(0, parts.cellCount())
                        .mapToDouble(cell -> finer.faceArea(parts.face(cell)))
                        .sum())
                .isCloseTo(3, within(1e-12));
        double[] positions = ScalarField.perCell(0, 1, 2).cellValues(parts);
        assertThat(positions).isEqualTo(steps(1, 2, 0).cellValues(parts)).isSorted();
        assertThat(ScalarField.byRegion(Map.of("small", 1.0, "late", 2.0)).cellValues(parts))
                .isEqualTo(steps(1, 1, 2).cellValues(parts));
        assertThat(faces.on(fine).on(finer).cellCount()).isEqualTo(positions.length);
        assertThatThrownBy(() -> parts.on(row)).hasMessageContaining("is no refinement");
    }

    @Test
    void anInnerFaceStaysInItsOwnersRegions() {
        FaceSet wall = FaceSet.between(row, Vector3.of(4, 0), Vector3.of(4, 1));
        double[] values = ScalarField.byRegion(Map.of("large", 2.0), 3)
                .cellValues(wall.on(row.refined().simplices().refined()));
        assertThat(Arrays.stream(values)).hasSize(4).containsOnly(2.0);
    }
}
