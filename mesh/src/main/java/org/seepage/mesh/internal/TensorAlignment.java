package org.seepage.mesh.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.seepage.core.Vector3;
import org.seepage.core.internal.CellTensors;
import org.seepage.mesh.Mesh;
import org.seepage.mesh.geometry.HexahedronAxes;
import org.seepage.mesh.geometry.Unstructured;

/** Tells where a permeability along the coordinate axes does not follow the layers of a corner-point grid. */
public final class TensorAlignment {
    /**
     * The ratio of a·K a to 1 / (a·K⁻¹a) along a cell's axis a, above which the schemes disagree. It is 1 if aligned.
     */
    private static final double MISALIGNED = 1.2;

    private TensorAlignment() {}

    /** A deck's own permeability follows its layers, and gets none. */
    public static List<String> warnings(Mesh mesh, CellTensors tensors) {
        if (!tensors.isDiagonal() || !Unstructured.isCornerPoint(mesh)) {
            return List.of();
        }
        long turned = IntStream.range(0, mesh.cellCount())
                .filter(cell -> mesh.isActive(cell) && !tensors.isScalar(cell))
                .filter(cell -> isTurned(mesh, tensors, cell))
                .count();
        return turned == 0
                ? List.of()
                : List.of(
                        "the permeability is along the coordinate axes, but " + turned + " of " + mesh.activeCellCount()
                                + " cells dip or are turned against them. The two-point scheme keeps only what acts"
                                + " along a cell's own axes, while Raviart–Thomas cells make a flow along a dipping"
                                + " layer cross the tight direction, and can fail if that is closed. PERMX, PERMY"
                                + " and PERMZ follow the layers");
    }

    private static boolean isTurned(Mesh mesh, CellTensors tensors, int cell) {
        Vector3[] axes = HexahedronAxes.of(mesh.cellNodes(cell), mesh::node);
        return ratio(tensors, cell, axes[0]) > MISALIGNED
                || ratio(tensors, cell, axes[1]) > MISALIGNED
                || ratio(tensors, cell, axes[2]) > MISALIGNED;
    }

    private static double ratio(CellTensors tensors, int cell, Vector3 axis) {
        double along = 0;
        double resistance = 0;
        for (int i = 0; i < 3; i++) {
            double share = axis.get(i) * axis.get(i);
            along += share * tensors.get(cell, i, i);
            resistance += share == 0 ? 0 : share / tensors.get(cell, i, i);
        }
        return along * resistance;
    }
}
