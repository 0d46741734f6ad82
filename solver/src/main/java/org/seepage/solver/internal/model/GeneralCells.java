package org.seepage.solver.internal.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.seepage.core.Vector3;
import org.seepage.core.internal.CellValues;
import org.seepage.mesh.Discretization;
import org.seepage.mesh.internal.CellMatrices;
import org.seepage.mesh.internal.MixedMesh;
import org.seepage.solver.internal.parallel.Schedule;

/** Cells of any shape, with stored matrices. */
public final class GeneralCells implements Cells {
    /** A bound on the speed allows for rounding. */
    private static final double BOUND_MARGIN = 1 + 1e-6;

    private final Numbering numbering;
    private final Materials materials;
    private final SymmetricMatrices drags;
    private final Mobilities mobilities;
    /** Absent where the flow has an energy: the squared speed is then UᵀA U times the cell's speed factor. */
    private final @Nullable SymmetricMatrices speeds;

    private final double[] speedFactors;
    private final float[] stiffnesses;
    private final float[] skewnesses;
    private final Discretization discretization;
    private final CellValues weights;

    GeneralCells(Numbering numbering, Materials materials, Discretization discretization, StoredMatrices matrices) {
        this.discretization = discretization;
        stiffnesses = matrices.stiffnesses();
        this.numbering = numbering;
        this.materials = materials;
        weights = CellValues.constant(1);
        drags = matrices.drags();
        mobilities = matrices.mobilities();
        speeds = matrices.speeds();
        skewnesses = matrices.skewnesses();
        speedFactors = new double[count()];
        numbering.inMeshOrder((meshCell, cell, size) -> speedFactors[cell] = hasEnergy()
                ? materials.meanMobility(meshCell) / materials.domain().cellVolume(meshCell)
                : matrices.unbounded().get(cell)
                        ? Double.POSITIVE_INFINITY
                        : BOUND_MARGIN / materials.isotropicDrag(meshCell));
    }

    private GeneralCells(GeneralCells cells, CellValues weights) {
        this.weights = weights;
        numbering = cells.numbering;
        materials = cells.materials;
        drags = cells.drags;
        mobilities = cells.mobilities;
        speeds = cells.speeds;
        speedFactors = cells.speedFactors;
        stiffnesses = cells.stiffnesses;
        skewnesses = cells.skewnesses;
        discretization = cells.discretization;
    }

    @Override
    public Cells weighted(CellValues values) {
        return new GeneralCells(this, values);
    }

    @Override
    public void stiffnesses(int cell, double[] own) {
        for (int i = 0, first = numbering.start[cell]; i < numbering.start[cell + 1] - first; i++) {
            own[i] = stiffnesses.length > 0 ? stiffnesses[first + i] : mobilities.entry(cell, i, i) > 0 ? 1 : 0;
        }
    }

    /** The mobilities without the weights, which must be the rock's and not those of the two-point scheme. */
    public CondensedMobilities condensed() {
        return (CondensedMobilities) mobilities;
    }

    /** The factor on a cell's drag. */
    public double weight(int cell) {
        return weights.isConstant() ? weights.get(0) : weights.get(meshCell(cell));
    }

    /** See {@link Cell#skewness}. */
    public double skewness(int cell) {
        return skewnesses[cell];
    }

    /**
     * What turns a cell's UᵀA U, without its weight, into its squared speed. Where the flow has no energy, it gives a
     * bound, which may be infinite.
     */
    public double speedFactor(int cell) {
        return speedFactors[cell];
    }

    /** What gives the squared speeds of the rock's cells without making their matrices, for one thread. */
    public CellMatrices matrices() {
        return new CellMatrices(materials.mesh(), materials.permeability(), discretization);
    }

    @Override
    public int[] starts() {
        return numbering.start;
    }

    @Override
    public int[] faces() {
        return numbering.faces;
    }

    Numbering numbering() {
        return numbering;
    }

    @Override
    public int count() {
        return numbering.meshCells.length;
    }

    @Override
    public int faceCount() {
        return numbering.meshFaces.length;
    }

    @Override
    public int rateCount() {
        return numbering.faces.length;
    }

    @Override
    public int mostFaces() {
        return numbering.mostFaces;
    }

    @Override
    public int meshCell(int cell) {
        return numbering.meshCells[cell];
    }

    @Override
    public int cellOf(int meshCell) {
        return numbering.cellOf(meshCell);
    }

    @Override
    public int meshFace(int face) {
        return numbering.meshFaces[face];
    }

    @Override
    public int faceOf(int meshFace) {
        return numbering.faceOf(meshFace);
    }

    @Override
    public Schedule schedule() {
        return numbering.schedule;
    }

    @Override
    public Cell view() {
        return new View();
    }

    @Override
    public boolean hasEnergy() {
        return speeds == null;
    }

    @Override
    public boolean isConnected() {
        return false;
    }

    private final class View implements Cell {
        private int cell;
        private int offset;
        private int size;
        /** Where the mobility of the cell that is shown lies, and as which of its cells. */
        private Mobilities mobility = mobilities;

        private int at;

        private double weight = 1;
        private @Nullable BlendedMobility blended;
        /** ν V / k_max, once it is known. */
        private double isotropicFactor;

        @Override
        public void moveTo(int next, int[] faces) {
            cell = next;
            mobility = mobilities;
            at = next;
            isotropicFactor = Double.NaN;
            weight = weight(cell);
            offset = numbering.start[cell];
            size = numbering.start[cell + 1] - offset;
            System.arraycopy(numbering.faces, offset, faces, 0, size);
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public int offset() {
            return offset;
        }

        @Override
        public boolean owns(int face) {
            return numbering.owned[offset + face];
        }

        @Override
        public void mobilities(double[] diagonal, double[] rowSums) {
            mobility.diagonalAndRowSums(at, size, diagonal, rowSums);
            soften(diagonal);
            soften(rowSums);
        }

        @Override
        public double skewness() {
            return skewnesses[cell];
        }

        @Override
        public void mobility(double[] drops, double[] rates) {
            mobility.multiply(at, size, drops, rates);
            soften(rates);
        }

        private void soften(double[] values) {
            for (int i = 0; weight != 1 && i < size; i++) {
                values[i] /= weight;
            }
        }

        @Override
        public double mobility(int row, int column) {
            return weight == 1 ? mobility.entry(at, row, column) : mobility.entry(at, row, column) / weight;
        }

        @Override
        public double drag(double[] u, double[] v) {
            return weight * drags.product(cell, size, u, v);
        }

        @Override
        public double isotropicDrag(double[] u, double[] v) {
            return weight * isotropicFactor() * isotropic().product(cell, size, u, v);
        }

        @Override
        public void force(double[] rates, double[] forces) {
            drags.multiply(cell, size, rates, forces);
            for (int i = 0; i < size; i++) {
                forces[i] *= weight;
            }
        }

        @Override
        public void isotropicForce(double[] rates, double[] forces) {
            isotropic().multiply(cell, size, rates, forces);
            for (int i = 0; i < size; i++) {
                forces[i] *= weight * isotropicFactor();
            }
        }

        @Override
        public void isotropicShares(double[] shares) {
            for (int i = 0; i < size; i++) {
                double drag = drags.entry(cell, i, i);
                shares[i] = drag > 0 ? isotropicFactor() * isotropic().entry(cell, i, i) / drag : 0;
            }
        }

        @Override
        public void blend(double share) {
            if (blended == null) {
                blended = new BlendedMobility(mostFaces());
            }
            mobility = blended.of(mobilities, isotropic(), cell, size, share, (1 - share) * isotropicFactor());
            at = 0;
        }

        /** B, but for its factor. Where there is an energy, B is A. */
        private SymmetricMatrices isotropic() {
            return speeds == null ? drags : speeds;
        }

        private double isotropicFactor() {
            if (Double.isNaN(isotropicFactor)) {
                isotropicFactor = speeds == null ? 1 : materials.isotropicDrag(meshCell(cell));
            }
            return isotropicFactor;
        }

        @Override
        public double squaredSpeed(double[] rates) {
            return Math.max(
                    0,
                    speeds == null
                            ? drags.product(cell, size, rates, rates) * speedFactors[cell]
                            : speeds.product(cell, size, rates, rates));
        }

        @Override
        public void meanFlux(double[] rates, double[] flux) {
            MixedMesh mesh = materials.domain();
            Vector3 centre = mesh.cellCentre(meshCell(cell));
            double volume = mesh.cellVolume(meshCell(cell));
            Arrays.fill(flux, 0);
            for (int i = 0; i < size; i++) {
                Vector3 face = mesh.faceCentre(meshFace(numbering.faces[offset + i]));
                flux[0] += (face.x() - centre.x()) * rates[i];
                flux[1] += (face.y() - centre.y()) * rates[i];
                flux[2] += (face.z() - centre.z()) * rates[i];
            }
            for (int axis = 0; axis < 3; axis++) {
                flux[axis] /= volume;
            }
        }
    }
}
