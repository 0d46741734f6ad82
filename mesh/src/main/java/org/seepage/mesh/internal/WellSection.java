package org.seepage.mesh.internal;

import java.util.function.ToDoubleBiFunction;
import org.seepage.core.Vector3;
import org.seepage.core.internal.CellTensors;
import org.seepage.mesh.BoxGrid;
import org.seepage.mesh.Mesh;
import org.seepage.mesh.geometry.SurfaceTriangulation;
import org.seepage.mesh.geometry.Unstructured;

/**
 * A cell's permeability and extent in the plane across a well. The extent is the tensor H, 12 times the cell's second
 * moment about its centre, which is diag(h₁², h₂²) for a box along the well.
 */
final class WellSection {
    /** The equivalent radius of the lowest-order Raviart–Thomas scheme on squares, in their widths. */
    private static final double BOX_RADIUS = 0.414;

    /** Peaceman's for the two-point scheme, in the diagonals of such a square. */
    static final double PEACEMAN_RADIUS = 0.14;
    /** A determinant below this share of its terms is rounding. */
    private static final double ROUNDING = 1e-13;

    private final PlaneTensor permeability;
    private final PlaneTensor extent;

    private record PlaneTensor(double uu, double uv, double vv) {
        static PlaneTensor of(ToDoubleBiFunction<Vector3, Vector3> form, Vector3 u, Vector3 v) {
            return new PlaneTensor(form.applyAsDouble(u, u), form.applyAsDouble(u, v), form.applyAsDouble(v, v));
        }

        double rootOfDeterminant() {
            double determinant = uu * vv - uv * uv;
            return determinant > ROUNDING * uu * vv && Math.min(uu, vv) > 0 ? Math.sqrt(determinant) : 0;
        }
    }

    WellSection(Mesh mesh, CellTensors tensors, int cell, Vector3 direction) {
        Vector3 u = unit(direction.cross(leastAxis(direction)));
        Vector3 v = unit(direction.cross(u));
        permeability = PlaneTensor.of((a, b) -> product(tensors, cell, a, b), u, v);
        extent = PlaneTensor.of(extent(mesh, cell), u, v);
    }

    /** √(k₁k₂), which is exact for a line source in any direction through any tensor. */
    double permeability() {
        return permeability.rootOfDeterminant();
    }

    /**
     * For Raviart–Thomas cells 0.414 (√k₂ h₁ + √k₁ h₂) / (√k₁ + √k₂), and for two-point ones Peaceman's
     * 0.28 √(k₂ h₁² + k₁ h₂²) / (√k₁ + √k₂). Both are written in the invariants of the two tensors, so that their axes
     * need not agree. Where the well is closed, the radius is that for an isotropic medium.
     */
    double equivalentRadius(boolean twoPoint) {
        PlaneTensor k = permeability() > 0 ? permeability : new PlaneTensor(1, 0, 1);
        double mixed = extent.uu() * k.vv() + extent.vv() * k.uu() - 2 * extent.uv() * k.uv();
        double root = k.rootOfDeterminant();
        double squaredSumOfRoots = k.uu() + k.vv() + 2 * root;
        return twoPoint
                ? 2 * PEACEMAN_RADIUS * Math.sqrt(mixed / squaredSumOfRoots)
                : BOX_RADIUS * Math.sqrt((mixed + 2 * extent.rootOfDeterminant() * root) / squaredSumOfRoots);
    }

    /** h₁h₂. */
    double area() {
        return Math.sqrt(extent.uu() * extent.vv() - extent.uv() * extent.uv());
    }

    /** The form a·H b of a cell. */
    static ToDoubleBiFunction<Vector3, Vector3> extent(Mesh mesh, int cell) {
        if (mesh instanceof BoxGrid box) {
            return (a, b) -> boxExtent(box, cell, a, b);
        }
        SurfaceTriangulation surface = new SurfaceTriangulation(((Unstructured) mesh).geometry(), cell);
        return (a, b) -> 12 * surface.secondMoment(a, b);
    }

    private static double boxExtent(BoxGrid box, int cell, Vector3 a, Vector3 b) {
        double sum = 0;
        int rest = cell;
        for (int axis = 0; axis < box.dimension(); axis++) {
            double width = box.width(axis, rest % box.cellsAlong(axis));
            rest /= box.cellsAlong(axis);
            sum += a.get(axis) * b.get(axis) * width * width;
        }
        return sum;
    }

    /** a·K b. */
    static double product(CellTensors tensors, int cell, Vector3 a, Vector3 b) {
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                sum += a.get(i) * tensors.get(cell, i, j) * b.get(j);
            }
        }
        return sum;
    }

    private static Vector3 leastAxis(Vector3 direction) {
        double x = Math.abs(direction.x());
        double y = Math.abs(direction.y());
        double z = Math.abs(direction.z());
        return x <= y && x <= z ? Vector3.of(1, 0, 0) : y <= z ? Vector3.of(0, 1, 0) : Vector3.of(0, 0, 1);
    }

    private static Vector3 unit(Vector3 vector) {
        return vector.times(1 / vector.norm());
    }
}
