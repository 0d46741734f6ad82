package org.seepage.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seepage.core.Vector3;
import org.seepage.mesh.Mesh;
import org.seepage.solver.TextbookCell.Matrix;

/** A cell's two-point matrix as Eclipse measures it, in a corner-point grid with vertical pillars. */
final class TextbookEclipseCell {
    private static final int[][] SIDES = {
        {0, 1, 2, 3}, {4, 5, 6, 7}, {0, 4, 7, 3}, {1, 5, 6, 2}, {0, 4, 5, 1}, {3, 7, 6, 2}
    };

    private final Mesh mesh;
    private final int cell;
    private final int[] faces;
    private final TextbookCell shape;
    private final Vector3[] normals;

    TextbookEclipseCell(Mesh mesh, int cell) {
        this.mesh = mesh;
        this.cell = cell;
        faces = mesh.cellFaces(cell);
        shape = TextbookCell.of(mesh, cell);
        normals = shape.normals();
    }

    /** The drag matrix for ν = 1. */
    double[][] twoPoint(Matrix k) {
        Vector3 centre = mean(0, 1, 2, 3, 4, 5, 6, 7);
        Vector3 alongI = mean(SIDES[3]).minus(mean(SIDES[2]));
        Vector3 across = alongI.cross(mean(SIDES[5]).minus(mean(SIDES[4])));
        Vector3[] axes = {across, alongI, across.cross(alongI)};
        return shape.matrix((i, j) -> {
            if (i != j) {
                return 0;
            }
            int side = side(i);
            Vector3 axis = axes[side / 2].times(1 / axes[side / 2].norm());
            Vector3 arm = mean(SIDES[side]).minus(centre);
            return arm.dot(arm) / Math.abs(shareOfContact(i).dot(arm)) / axis.dot(k.times(axis));
        });
    }

    /** The bottom or the top, unless the face is vertical; then the side that it lies in. */
    private int side(int i) {
        if (Math.abs(normals[i].z()) > 1e-9 * normals[i].norm()) {
            return normals[i].z() * (mean(SIDES[1]).z() - mean(SIDES[0]).z()) > 0 ? 1 : 0;
        }
        Vector3 point = mesh.faceCentre(faces[i]);
        return IntStream.range(2, 6)
                .reduce((a, b) -> offset(point, normals[i], a) <= offset(point, normals[i], b) ? a : b)
                .orElseThrow();
    }

    private double offset(Vector3 point, Vector3 normal, int side) {
        return Arrays.stream(SIDES[side])
                .mapToDouble(corner -> Math.abs(mean(corner).minus(point).dot(normal)))
                .sum();
    }

    /** The area vector of all that the cell shares with a neighbour, times one face's share of that area. */
    private Vector3 shareOfContact(int i) {
        int neighbour = mesh.faceNeighbour(faces[i]) == cell ? mesh.faceOwner(faces[i]) : mesh.faceNeighbour(faces[i]);
        if (neighbour < 0) {
            return normals[i];
        }
        Vector3[] pieces = IntStream.range(0, faces.length)
                .filter(f -> mesh.faceOwner(faces[f]) == neighbour || mesh.faceNeighbour(faces[f]) == neighbour)
                .mapToObj(f -> normals[f])
                .toArray(Vector3[]::new);
        return Arrays.stream(pieces)
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(normals[i].norm()
                        / Arrays.stream(pieces).mapToDouble(Vector3::norm).sum());
    }

    private Vector3 mean(int... corners) {
        int[] nodes = mesh.cellNodes(cell);
        return Arrays.stream(corners)
                .mapToObj(corner -> mesh.node(nodes[corner]))
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(1.0 / corners.length);
    }
}
