package org.seepage.mesh.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.seepage.core.Vector3;

/**
 * The surface of one cell as outward triangles, or edges in 2D, in local coordinates. Neighbours triangulate their
 * common face alike, so no point lies between them.
 */
public final class SurfaceTriangulation {
    /** A line that misses a triangle by less than this share of it still counts as crossing it. */
    private static final double MARGIN = 1e-6;

    private final int dimension;
    private final Vector3 centre;
    private final List<Vector3[]> facets = new ArrayList<>();

    public SurfaceTriangulation(Geometry geometry, int cell) {
        Nodes nodes = geometry.nodes();
        dimension = nodes.dimension();
        centre = geometry.cellCentre(cell);
        for (int face : geometry.cellFaces().row(cell)) {
            int[] loop = geometry.faces().loops().row(face);
            Vector3 hub = loop.length == 3 ? nodes.local(loop[2]) : geometry.faceCentre(face);
            for (int i = 0; i < (loop.length <= 3 ? 1 : loop.length); i++) {
                Vector3 a = nodes.local(loop[i]);
                Vector3 b = nodes.local(loop[(i + 1) % loop.length]);
                facets.add(geometry.sign(cell, face) > 0 ? new Vector3[] {a, b, hub} : new Vector3[] {b, a, hub});
            }
        }
    }

    Vector3 centre() {
        return centre;
    }

    /** Whether the surface winds round a point, which holds for cells that are not convex too. */
    boolean contains(Vector3 point) {
        double angle = 0;
        for (Vector3[] facet : facets) {
            Vector3 a = facet[0].minus(point);
            Vector3 b = facet[1].minus(point);
            angle +=
                    dimension == 2 ? Math.atan2(a.cross(b).z(), a.dot(b)) : halfSolidAngle(a, b, facet[2].minus(point));
        }
        return angle > Math.PI;
    }

    /** Whether a point is within a distance of a corner. */
    boolean hasCornerAt(Vector3 point, double distance) {
        return facets.stream().anyMatch(facet -> facet[0].minus(point).norm() <= distance);
    }

    /** Gives each t at which from + t along crosses the surface, and perhaps a few more. */
    void crossings(Vector3 from, Vector3 along, DoubleConsumer consumer) {
        for (Vector3[] facet : facets) {
            Vector3 u = facet[1].minus(facet[0]);
            Vector3 v = dimension == 3 ? facet[2].minus(facet[0]) : Vector3.of(0, 0, u.norm());
            Vector3 normal = u.cross(v);
            Vector3 offset = from.minus(facet[0]);
            double t = -offset.dot(normal) / along.dot(normal);
            Vector3 hit = offset.plus(along.times(t));
            double first = hit.cross(v).dot(normal) / normal.dot(normal);
            double second = u.cross(hit).dot(normal) / normal.dot(normal);
            if (first >= -MARGIN && second >= -MARGIN && first + second <= 1 + MARGIN) {
                consumer.accept(t);
            }
        }
    }

    /** The mean over the cell of (u·r)(v·r), with r from the centre. */
    public double secondMoment(Vector3 u, Vector3 v) {
        double moment = 0;
        double volume = 0;
        for (Vector3[] facet : facets) {
            Vector3 a = facet[0].minus(centre);
            Vector3 b = facet[1].minus(centre);
            Vector3 c = dimension == 3 ? facet[2].minus(centre) : Vector3.ZERO;
            Vector3 sum = a.plus(b).plus(c);
            double weight = dimension == 3 ? a.cross(b).dot(c) : a.cross(b).z();
            moment += weight
                    * (u.dot(a) * v.dot(a) + u.dot(b) * v.dot(b) + u.dot(c) * v.dot(c) + u.dot(sum) * v.dot(sum));
            volume += weight;
        }
        return moment / (volume * (dimension + 1) * (dimension + 2));
    }

    /** The formula of Van Oosterom and Strackee. */
    private static double halfSolidAngle(Vector3 a, Vector3 b, Vector3 c) {
        return Math.atan2(
                a.dot(b.cross(c)),
                a.norm() * b.norm() * c.norm() + a.dot(b) * c.norm() + b.dot(c) * a.norm() + c.dot(a) * b.norm());
    }
}
