package org.seepage.solver.internal.model;

import java.util.stream.IntStream;
import org.seepage.mesh.internal.MixedMesh;

/** The cells of a box grid that lie behind a fracture, and so have a second side in place of a lower face. */
final class SplitBoxes {
    /** For each cell, 0 or where its lower faces end. Empty if no cell is split. */
    private final int[] ends;

    private final int[] lowerFaces;

    SplitBoxes(MixedMesh domain) {
        int[] cells = IntStream.range(domain.mesh().faceCount(), domain.firstEmbeddedFace())
                .map(domain::faceOwner)
                .toArray();
        ends = new int[cells.length == 0 ? 0 : domain.mesh().cellCount()];
        lowerFaces = new int[3 * cells.length];
        for (int i = 0; i < cells.length; i++) {
            int[] faces = domain.cellFaces(cells[i]);
            ends[cells[i]] = 3 * (i + 1);
            for (int axis = 0; axis < 3; axis++) {
                lowerFaces[3 * i + axis] = faces[Math.min(2 * axis, faces.length - 2)];
            }
        }
    }

    boolean isEmpty() {
        return ends.length == 0;
    }

    /** Whether a cell is one of these. */
    boolean has(int cell) {
        return ends.length > 0 && ends[cell] > 0;
    }

    /** Such a cell's lower face along an axis. In 2D the third axis has that of the second. */
    int lowerFace(int cell, int axis) {
        return lowerFaces[ends[cell] - 3 + axis];
    }
}
