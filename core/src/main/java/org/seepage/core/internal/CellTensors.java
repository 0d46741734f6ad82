package org.seepage.core.internal;

import java.util.IdentityHashMap;
import java.util.Map;
import org.seepage.core.Domain;
import org.seepage.core.InvalidInputException;
import org.seepage.core.ScalarField;
import org.seepage.core.TensorField;
import org.seepage.core.Vector3;

/** A checked, positive semidefinite tensor for each cell. In 2D the third row and column are 0. */
public final class CellTensors {
    /** A determinant below this share of its terms is rounding: the tensor has a closed direction. */
    private static final double ROUNDING = 1e-14;

    private final int dimension;
    private final CellValues[] entries;
    private final boolean diagonal;

    private CellTensors(int dimension, CellValues[] entries) {
        this.dimension = dimension;
        this.entries = entries;
        this.diagonal = entries[3].isZero() && entries[4].isZero() && entries[5].isZero();
    }

    /** Evaluates a field and checks its active cells. */
    public static CellTensors of(TensorField field, Domain domain, String name, String unit) {
        int dimension = domain.dimension();
        if (!field.fits(dimension)) {
            throw new InvalidInputException(
                    name + " is a tensor in " + (5 - dimension) + "D, but the mesh is in " + dimension + "D");
        }
        IdentityHashMap<ScalarField, CellValues> diagonals = new IdentityHashMap<>();
        CellValues[] entries = new CellValues[6];
        for (int i = 0; i < 3; i++) {
            for (int j = i; j < 3; j++) {
                entries[index(i, j)] =
                        j < dimension ? entry(field, i, j, domain, name, unit, diagonals) : CellValues.constant(0);
            }
        }
        CellTensors tensors = new CellTensors(dimension, entries);
        for (int cell = 0; !tensors.diagonal && cell < domain.cellCount(); cell++) {
            if (domain.isActive(cell) && !tensors.isSemidefinite(cell)) {
                String origin = CellValues.origin(field.component(0, 1), domain, cell);
                throw new InvalidInputException(name + " of cell " + cell + " is " + tensors.text(cell) + " " + unit
                        + "; it must be positive semidefinite" + (origin.isEmpty() ? "" : " (" + origin + ")"));
            }
        }
        return tensors;
    }

    private static CellValues entry(
            TensorField field,
            int i,
            int j,
            Domain domain,
            String name,
            String unit,
            Map<ScalarField, CellValues> diagonals) {
        boolean isotropic = field.fits(2) && field.fits(3);
        String label = isotropic ? name : name + " " + "xyz".charAt(i) + "xyz".charAt(j);
        return i == j
                ? diagonals.computeIfAbsent(
                        field.component(i, i), f -> CellValues.of(f, domain, label, unit, Range.NOT_NEGATIVE))
                : CellValues.of(field.component(i, j), domain, label, unit, Range.FINITE);
    }

    /** These tensors times a number in each cell. */
    public CellTensors scaled(int cells, CellValues factor) {
        CellValues[] scaled = new CellValues[entries.length];
        for (int i = 0; i < scaled.length; i++) {
            CellValues entry = entries[i];
            boolean constant = entry.isZero() || (entry.isConstant() && factor.isConstant());
            scaled[i] = CellValues.compute(cells, constant, cell -> entry.get(cell) * factor.get(cell));
        }
        return new CellTensors(dimension, scaled);
    }

    /** An entry of a cell's tensor. */
    public double get(int cell, int row, int column) {
        return entries[index(row, column)].get(cell);
    }

    /** The diagonal entries along an axis. */
    public CellValues along(int axis) {
        return entries[axis];
    }

    /** Whether every tensor is known to be diagonal. */
    public boolean isDiagonal() {
        return diagonal;
    }

    /** Whether a cell's tensor is a multiple of the identity, up to rounding. */
    public boolean isScalar(int cell) {
        double xx = get(cell, 0, 0);
        double spread = Math.abs(get(cell, 1, 1) - xx) + (dimension == 3 ? Math.abs(get(cell, 2, 2) - xx) : 0);
        return spread + Math.abs(get(cell, 0, 1)) + Math.abs(get(cell, 0, 2)) + Math.abs(get(cell, 1, 2))
                <= ROUNDING * xx;
    }

    /** The geometric mean of a cell's eigenvalues that are not 0; 0 if all are. */
    public double mean(int cell) {
        double xx = entries[0].get(cell);
        if (isScalar(cell)) {
            return xx;
        }
        double yy = entries[1].get(cell);
        double zz = entries[2].get(cell);
        double determinant = diagonal ? xx * yy * zz : determinant(cell);
        if (determinant > ROUNDING * xx * yy * zz) {
            return Math.cbrt(determinant);
        }
        double minors = minor(cell, 0, 1) + minor(cell, 0, 2) + minor(cell, 1, 2);
        return minors > ROUNDING * (xx * yy + xx * zz + yy * zz) ? Math.sqrt(minors) : xx + yy + zz;
    }

    /** A cell's greatest eigenvalue, by the trigonometric solution of the cubic. */
    public double greatest(int cell) {
        double xx = entries[0].get(cell);
        double yy = entries[1].get(cell);
        double zz = entries[2].get(cell);
        double largest = Math.max(xx, Math.max(yy, zz));
        if (diagonal || largest == 0) {
            return largest;
        }
        double mean = (xx + yy + zz) / (3 * largest);
        double a = xx / largest - mean;
        double b = yy / largest - mean;
        double c = zz / largest - mean;
        double xy = get(cell, 0, 1) / largest;
        double xz = get(cell, 0, 2) / largest;
        double yz = get(cell, 1, 2) / largest;
        double spread = Math.sqrt((a * a + b * b + c * c + 2 * (xy * xy + xz * xz + yz * yz)) / 6);
        if (spread < ROUNDING) {
            return largest;
        }
        double determinant = a * (b * c - yz * yz) - xy * (xy * c - yz * xz) + xz * (xy * yz - b * xz);
        double cosine = Math.max(-1, Math.min(1, determinant / (2 * spread * spread * spread)));
        return largest * (mean + 2 * spread * Math.cos(Math.acos(cosine) / 3));
    }

    /** A vector x with K x = b in a cell, which is 0 along a closed axis. */
    public Vector3 solve(int cell, Vector3 b) {
        double[][] rows = new double[3][4];
        for (int i = 0; i < dimension; i++) {
            for (int j = 0; j < dimension; j++) {
                rows[i][j] = get(cell, i, j);
            }
            rows[i][3] = b.get(i);
        }
        double[] inverses = new double[3];
        for (int pivot = 0; pivot < dimension; pivot++) {
            inverses[pivot] = rows[pivot][pivot] > ROUNDING * get(cell, pivot, pivot) ? 1 / rows[pivot][pivot] : 0;
            for (int i = 0; i < dimension; i++) {
                double factor = i == pivot ? 0 : rows[i][pivot] * inverses[pivot];
                for (int j = 0; j < 4; j++) {
                    rows[i][j] -= factor * rows[pivot][j];
                }
            }
        }
        return Vector3.of(rows[0][3] * inverses[0], rows[1][3] * inverses[1], rows[2][3] * inverses[2]);
    }

    private boolean isSemidefinite(int cell) {
        double slack = 1e-10;
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            if (minor(cell, i, j) < -slack * get(cell, i, i) * get(cell, j, j)) {
                return false;
            }
        }
        return determinant(cell) >= -slack * get(cell, 0, 0) * get(cell, 1, 1) * get(cell, 2, 2);
    }

    private double minor(int cell, int i, int j) {
        return get(cell, i, i) * get(cell, j, j) - get(cell, i, j) * get(cell, i, j);
    }

    private double determinant(int cell) {
        double xy = get(cell, 0, 1);
        double xz = get(cell, 0, 2);
        double yz = get(cell, 1, 2);
        return get(cell, 0, 0) * minor(cell, 1, 2)
                - xy * (xy * get(cell, 2, 2) - yz * xz)
                + xz * (xy * yz - get(cell, 1, 1) * xz);
    }

    private String text(int cell) {
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < dimension; i++) {
            for (int j = 0; j < dimension; j++) {
                text.append(j > 0 ? ", " : i > 0 ? "], [" : "[").append(get(cell, i, j));
            }
        }
        return text.append("]]").toString();
    }

    private static int index(int row, int column) {
        return row == column ? row : 2 + row + column;
    }
}
