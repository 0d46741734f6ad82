package org.seepage.mesh.internal;

import static org.seepage.mesh.internal.CellFrame.dot;

import java.util.Arrays;
import java.util.BitSet;
import org.seepage.core.InvalidInputException;
import org.seepage.core.ScalarField;
import org.seepage.core.TensorField;
import org.seepage.core.internal.CellTensors;
import org.seepage.mesh.BoxGrid;
import org.seepage.mesh.Discretization;
import org.seepage.mesh.Mesh;
import org.seepage.mesh.NonNeighbourConnection;

/**
 * The matrices of one cell after another: n × n and row-major, for the outward rates of its n faces in the mesh's
 * order, and for ν = 1. An instance holds scratch, so each thread needs its own.
 *
 * <p>With N the area vectors, R the arms from the cell's centre to the faces', Π = Rᵀ/V and S diagonal,
 *
 * <pre>
 * A = V Πᵀ K⁻¹ Π + (I − NΠ)ᵀ S (I − NΠ)
 * W = N K Nᵀ / V + T − T R (Rᵀ T R)⁻¹ Rᵀ T,   T = S⁻¹
 * </pre>
 *
 * <p>All cells differ only in S. The exact Raviart–Thomas matrix of a parallelepiped has S_f = 2 R_f·K⁻¹R_f / 3V, and
 * that of a simplex has S = Σ R_f·K⁻¹R_f / ((d + 2) V) I.
 */
public final class CellMatrices {
    private final CellTensors permeability;
    private final boolean virtual;
    private final CellFrame frame;
    private final TensorRoot root;
    private final IsotropicCell isotropic;
    /** The cells with a non-neighbour connection, whose transmissibility is meant between two-point pressures. */
    private final BitSet connected = new BitSet();

    private double[] stabilisation = new double[0];
    private double[] transmissibilities = new double[0];
    private double[] weights = new double[0];
    private double[] modes = new double[0];
    private double[] row = new double[0];
    private double[] deviations = new double[0];

    /** Refuses virtual elements in 3D. */
    public CellMatrices(Mesh mesh, CellTensors permeability, Discretization discretization) {
        if (discretization.equals(Discretization.twoPoint())) {
            throw new IllegalArgumentException("two-point cells have half transmissibilities in place of matrices");
        }
        this.permeability = permeability;
        virtual = discretization.equals(Discretization.virtualElement());
        if (virtual && mesh.dimension() == 3) {
            throw new InvalidInputException(
                    "the discretization is 'virtual element', which is for 2D only, but the mesh is in 3D");
        }
        frame = new CellFrame(mesh);
        root = new TensorRoot(mesh.dimension());
        isotropic = new IsotropicCell(frame, root);
        for (NonNeighbourConnection connection : mesh.nonNeighbourConnections()) {
            connected.set(connection.cell());
            connected.set(connection.other());
        }
    }

    /**
     * Writes A and its inverse W. A closed face has zero rows and columns in both. If K is singular, only the rates U
     * in the range of W occur, and W A U = U for those.
     */
    public void drag(int cell, double[] a, double[] w) {
        frame.load(cell);
        dragOfFrame(cell, true, a, w);
    }

    /**
     * The same, but of A only the diagonal. Returns whether the squared speed is at most UᵀA U k_max / V, as it is
     * unless K is singular or a multiplier is above 1.
     */
    public boolean mobility(int cell, double[] a, double[] w) {
        frame.load(cell);
        return dragOfFrame(cell, false, a, w);
    }

    /** The matrices of faces in their own planes, for a permeability and a thickness of 1. */
    static CellMatrices ofPolygons() {
        Mesh square = BoxGrid.of(new int[] {1, 1}, new double[] {1, 1});
        CellTensors unit = CellTensors.of(TensorField.isotropic(ScalarField.constant(1)), square, "k", "m²");
        return new CellMatrices(square, unit, Discretization.raviartThomas());
    }

    /** Writes A and W of such a face, with a row for each of its sides. */
    void drag(Polygon polygon, double[] a, double[] w) {
        frame.load(polygon);
        dragOfFrame(0, true, a, w);
    }

    private boolean dragOfFrame(int cell, boolean whole, double[] a, double[] w) {
        int size = makeRoom();
        root.factor(permeability, cell);
        if (size == 0 || root.rank() == 0) {
            Arrays.fill(a, 0, size * size, 0);
            Arrays.fill(w, 0, size * size, 0);
            return false;
        }
        isotropic.update();
        boolean widened = false;
        boolean multiplied = false;
        for (int f = 0; f < size; f++) {
            widened |= frame.multiplier(f) > 1;
            multiplied |= frame.multiplier(f) != 1;
        }
        stabilise(widened || connected.get(cell));
        if (whole) {
            writeDrag(a, 1 / root.scale(), true);
        } else {
            writeDiagonalOfDrag(a, 1 / root.scale());
        }
        writeInverse(w, root.scale());
        if (multiplied) {
            applyMultipliers(a, w);
        }
        return !widened && !root.isSingular();
    }

    /** Writes the matrix M for which the cell's squared speed is Uᵀ M U. */
    public void speed(int cell, double[] m) {
        if (loadWithoutPermeability(cell)) {
            writeDrag(m, 1 / frame.volume(), !virtual);
        }
    }

    /** Uᵀ M U, in a time that is linear in the number of faces. */
    public double squaredSpeed(int cell, double[] rates) {
        if (!loadWithoutPermeability(cell)) {
            return 0;
        }
        double[] arms = isotropic.arms();
        double[] normals = isotropic.normals();
        double perVolume = 1 / frame.volume();
        double x = 0;
        double y = 0;
        double z = 0;
        for (int f = 0; f != frame.size(); f++) {
            x += perVolume * rates[f] * arms[3 * f];
            y += perVolume * rates[f] * arms[3 * f + 1];
            z += perVolume * rates[f] * arms[3 * f + 2];
        }
        double beyond = 0;
        for (int f = 0; !virtual && f != frame.size(); f++) {
            double deviation = rates[f] - (normals[3 * f] * x + normals[3 * f + 1] * y + normals[3 * f + 2] * z);
            beyond += stabilisation[f] * deviation * deviation;
        }
        return x * x + y * y + z * z + perVolume * beyond;
    }

    /** Returns whether the cell has faces. */
    private boolean loadWithoutPermeability(int cell) {
        frame.load(cell);
        if (makeRoom() == 0) {
            return false;
        }
        root.factorIdentity();
        isotropic.update();
        stabilise(false);
        return true;
    }

    private int makeRoom() {
        int size = frame.size();
        if (size > row.length) {
            stabilisation = new double[size];
            transmissibilities = new double[size];
            weights = new double[size];
            modes = new double[3 * size];
            row = new double[size];
            deviations = new double[size * size];
        }
        return size;
    }

    private void stabilise(boolean twoPoint) {
        int size = frame.size();
        double[] arms = isotropic.arms();
        boolean exact = !twoPoint && !root.isSingular();
        if (virtual && !twoPoint) {
            Arrays.fill(stabilisation, 0, size, root.largestInverseEntry() / frame.thickness());
        } else if (exact && frame.isSimplex()) {
            double sum = 0;
            for (int f = 0; f < size; f++) {
                sum += dot(arms, f, arms, f);
            }
            Arrays.fill(stabilisation, 0, size, sum / ((size + 1) * frame.volume()));
        } else if (exact && frame.isParallelepiped()) {
            for (int f = 0; f < size; f++) {
                stabilisation[f] = 2 * dot(arms, f, arms, f) / (3 * frame.volume());
            }
        } else {
            findTransmissibilities();
            for (int f = 0; f < size; f++) {
                stabilisation[f] = (twoPoint ? 1 : 1.0 / 3) / transmissibilities[f];
            }
        }
    }

    /** The two-point half transmissibilities N·K N / d, with d kept positive on a cell that is not convex. */
    private void findTransmissibilities() {
        double surface = 0;
        for (int f = 0; f < frame.size(); f++) {
            row[f] = frame.area(f);
            surface += row[f];
        }
        for (int f = 0; f < frame.size(); f++) {
            double d = Math.max(dot(frame.normals(), f, frame.arms(), f), frame.volume() * row[f] / surface);
            transmissibilities[f] = dot(isotropic.normals(), f, isotropic.normals(), f) / d;
        }
    }

    private void writeDrag(double[] a, double scale, boolean stabilised) {
        int size = frame.size();
        double[] arms = isotropic.arms();
        double perVolume = 1 / frame.volume();
        int length = stabilised ? size : 0;
        for (int f = 0; f < length; f++) {
            findDeviations(f, perVolume);
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                a[i * size + j] = scale
                        * (product(arms, 3 * i, 3 * j, root.rank()) * perVolume
                                + product(deviations, i * size, j * size, length));
                a[j * size + i] = a[i * size + j];
            }
        }
    }

    private void writeDiagonalOfDrag(double[] a, double scale) {
        int size = frame.size();
        double[] arms = isotropic.arms();
        double[] normals = isotropic.normals();
        double perVolume = 1 / frame.volume();
        for (int f = 0; f != size; f++) {
            row[f] = isotropic.isClosed(f) ? 0 : stabilisation[f];
        }
        for (int i = 0; i != size; i++) {
            double x = arms[3 * i] * perVolume;
            double y = arms[3 * i + 1] * perVolume;
            double z = arms[3 * i + 2] * perVolume;
            double sum = product(arms, 3 * i, 3 * i, root.rank()) * perVolume;
            for (int f = 0; f != size; f++) {
                double deviation =
                        (i == f ? 1 : 0) - (normals[3 * f] * x + normals[3 * f + 1] * y + normals[3 * f + 2] * z);
                sum += row[f] * deviation * deviation;
            }
            a[i * size + i] = scale * sum;
        }
    }

    /** One row of √S (I − NΠ), stored as a column. Expanding its product would cancel on thin cells. */
    private void findDeviations(int face, double perVolume) {
        int size = frame.size();
        double weight = isotropic.isClosed(face) ? 0 : Math.sqrt(stabilisation[face]);
        for (int i = 0; i < size; i++) {
            deviations[i * size + face] =
                    weight * ((i == face ? 1 : 0) - dot(isotropic.normals(), face, isotropic.arms(), i) * perVolume);
        }
    }

    /** The scalar product of two runs of an array. */
    private static double product(double[] values, int first, int second, int length) {
        double sum = (length & 1) == 0 ? 0 : values[first] * values[second];
        for (int k = length & 1; k != length; k += 2) {
            sum += values[first + k] * values[second + k] + values[first + k + 1] * values[second + k + 1];
        }
        return sum;
    }

    private void writeInverse(double[] w, double scale) {
        int size = frame.size();
        double[] normals = isotropic.normals();
        double perVolume = 1 / frame.volume();
        findModes();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j != i + 1; j++) {
                double stabilising = weights[i] * weights[j] * ((i == j ? 1 : 0) - dot(modes, i, modes, j));
                w[i * size + j] = scale * (dot(normals, i, normals, j) * perVolume + stabilising);
                w[j * size + i] = w[i * size + j];
            }
        }
    }

    /** An orthonormal basis of √T R. Gram–Schmidt, done twice, keeps the digits that forming Rᵀ T R would lose. */
    private void findModes() {
        int end = 3 * frame.size();
        for (int f = 0; f < frame.size(); f++) {
            weights[f] = isotropic.isClosed(f) ? 0 : 1 / Math.sqrt(stabilisation[f]);
            for (int c = 0; c < 3; c++) {
                modes[3 * f + c] = weights[f] * isotropic.arms()[3 * f + c];
            }
        }
        for (int c = 0; c < isotropic.coordinates(); c++) {
            for (int pass = 0; pass < 2 * c; pass++) {
                int earlier = pass % c;
                double overlap = overlap(c, earlier);
                for (int at = 0; at != end; at += 3) {
                    modes[at + c] -= overlap * modes[at + earlier];
                }
            }
            double length = Math.sqrt(overlap(c, c));
            double factor = length > 0 ? 1 / length : 0;
            for (int at = 0; at != end; at += 3) {
                modes[at + c] *= factor;
            }
        }
    }

    private double overlap(int first, int second) {
        double sum = 0;
        for (int at = 0, end = 3 * frame.size(); at != end; at += 3) {
            sum += modes[at + first] * modes[at + second];
        }
        return sum;
    }

    private void applyMultipliers(double[] a, double[] w) {
        findTransmissibilities();
        for (int f = 0; f < frame.size(); f++) {
            double multiplier = frame.multiplier(f);
            if (multiplier > 1) {
                FaceMultipliers.widen(a, w, frame.size(), f, multiplier);
            } else if (multiplier < 1) {
                FaceMultipliers.throttle(a, w, frame.size(), f, multiplier, root.scale() * transmissibilities[f]);
            }
        }
    }
}
