package org.seepage.mesh.geometry;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.seepage.core.Vector3;

/**
 * The spatial index of a general mesh. A point is moved a tiny step in one odd direction before it is tested, so that a
 * point on a face, an edge or a node lies in exactly one cell.
 */
public final class CellLocator {
    /** The step, as a share of the width of the smallest cell nearby. */
    private static final double STEP = 1e-8;

    /** The share of its width by which a cell's box is widened, and by which a point may lie outside the mesh. */
    private static final double MARGIN = 1e-6;

    private final Geometry geometry;
    private final BoxTree tree;

    CellLocator(Geometry geometry) {
        this.geometry = geometry;
        int[] active = IntStream.range(0, geometry.cellCount())
                .filter(cell -> geometry.cellFaces().size(cell) > 0)
                .toArray();
        float[] boxes = new float[6 * geometry.cellCount()];
        double[] bounds = new double[6];
        for (int cell : active) {
            bound(cell, bounds);
            for (int axis = 0; axis < 3; axis++) {
                double margin = MARGIN * (bounds[3 + axis] - bounds[axis]);
                boxes[6 * cell + axis] = Math.nextDown((float) (bounds[axis] - margin));
                boxes[6 * cell + 3 + axis] = Math.nextUp((float) (bounds[3 + axis] + margin));
            }
        }
        tree = new BoxTree(active, boxes);
    }

    public OptionalInt locate(Vector3 position) {
        Vector3 point = geometry.nodes().toLocal(position);
        int[] cells = cellsNear(point);
        SurfaceTriangulation[] surfaces = Arrays.stream(cells)
                .mapToObj(cell -> new SurfaceTriangulation(geometry, cell))
                .toArray(SurfaceTriangulation[]::new);
        double step = STEP * Arrays.stream(cells).mapToDouble(this::width).min().orElse(0)
                + 4 * Math.ulp(Math.abs(position.x()) + Math.abs(position.y()) + point.norm());
        int dimension = geometry.nodes().dimension();
        for (int signs = 0; signs < 1 << dimension; signs++) {
            Vector3 moved = point.plus(direction(signs, dimension).times(step));
            for (int i = 0; i < cells.length; i++) {
                if (surfaces[i].contains(moved)) {
                    return OptionalInt.of(cells[i]);
                }
            }
        }
        // No step leads into a sharp corner of the boundary.
        return IntStream.range(0, cells.length)
                .filter(i -> surfaces[i].contains(
                                point.plus(surfaces[i].centre().minus(point).times(MARGIN)))
                        || surfaces[i].hasCornerAt(point, step))
                .map(i -> cells[i])
                .findFirst();
    }

    /** The cells, ascending, whose surfaces wind round a point in local coordinates. */
    int[] cellsAround(Vector3 point) {
        return Arrays.stream(cellsNear(point))
                .filter(cell -> new SurfaceTriangulation(geometry, cell).contains(point))
                .toArray();
    }

    /** Gives each share of the way along a segment at which it may pass from one cell to another. */
    public void crossings(Vector3 from, Vector3 to, DoubleConsumer consumer) {
        Vector3 start = geometry.nodes().toLocal(from);
        Vector3 end = geometry.nodes().toLocal(to);
        tree.visit(
                start,
                end,
                cell -> new SurfaceTriangulation(geometry, cell).crossings(start, end.minus(start), consumer));
    }

    private int[] cellsNear(Vector3 point) {
        IntList nearby = new IntList();
        tree.visit(point, point, nearby::add);
        return IntList.ascending(nearby.toArray());
    }

    private static Vector3 direction(int signs, int dimension) {
        return Vector3.of(
                (signs & 1) == 0 ? 1 : -1,
                (signs & 2) == 0 ? 0.7548776662 : -0.7548776662,
                dimension == 2 ? 0 : (signs & 4) == 0 ? 0.569840291 : -0.569840291);
    }

    private double width(int cell) {
        return 2
                * geometry.volume(cell)
                / Arrays.stream(geometry.cellFaces().row(cell))
                        .mapToDouble(geometry::area)
                        .sum();
    }

    private void bound(int cell, double[] bounds) {
        Arrays.fill(bounds, 0, 3, Double.POSITIVE_INFINITY);
        Arrays.fill(bounds, 3, 6, Double.NEGATIVE_INFINITY);
        IntRows loops = geometry.faces().loops();
        // The last face has no node that the others lack.
        for (int f = geometry.cellFaces().size(cell) - 2; f >= 0; f--) {
            int face = geometry.cellFaces().get(cell, f);
            for (int i = loops.size(face) - 1; i >= 0; i--) {
                int node = loops.get(face, i);
                for (int axis = 0; axis < 3; axis++) {
                    double x = geometry.nodes().local(node, axis);
                    bounds[axis] = Math.min(bounds[axis], x);
                    bounds[3 + axis] = Math.max(bounds[3 + axis], x);
                }
            }
        }
    }
}
