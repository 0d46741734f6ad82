package org.seepage.solver.internal.model;

import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seepage.mesh.Discretization;
import org.seepage.mesh.Mesh;
import org.seepage.mesh.internal.CellMatrices;
import org.seepage.mesh.internal.EmbeddedMatrices;
import org.seepage.mesh.internal.HalfTransmissibilities;

/**
 * The matrices of the cells of a general mesh.
 *
 * @param drags A, with the fluid's viscosity. Unless it is diagonal, it is made for the cells that ask, as is M.
 * @param mobilities W, its inverse on the open faces
 * @param speeds M, for the squared speed UᵀM U; null where that is a multiple of UᵀA U
 * @param stiffnesses A_ff W_ff for each face of each cell; none if the matrices are diagonal
 * @param skewnesses each cell's greatest; 0 if they are
 * @param unbounded the cells whose UᵀA U gives no bound on the speed
 */
@SuppressWarnings("ArrayRecordComponent")
record StoredMatrices(
        SymmetricMatrices drags,
        Mobilities mobilities,
        @Nullable SymmetricMatrices speeds,
        float[] stiffnesses,
        float[] skewnesses,
        BitSet unbounded) {
    static StoredMatrices of(Numbering numbering, Materials materials, Discretization discretization) {
        Mesh mesh = materials.mesh();
        boolean energy = materials.weighted()
                || (!discretization.equals(Discretization.virtualElement())
                        && materials.isScalar()
                        && IntStream.range(0, mesh.faceCount())
                                .allMatch(face -> mesh.faceMultiplier(face) == 1 || mesh.faceMultiplier(face) == 0));
        return discretization.equals(Discretization.twoPoint())
                ? diagonal(numbering, materials, energy)
                : full(numbering, materials, discretization, energy);
    }

    /** Those of the embedded cells, which have a scalar permeability. */
    static StoredMatrices ofEmbedded(Numbering numbering, Materials materials, Discretization discretization) {
        PackedMatrices drags = new PackedMatrices(numbering.start);
        PackedMatrices mobilities = new PackedMatrices(numbering.start);
        EmbeddedMatrices matrices = new EmbeddedMatrices(materials.domain(), discretization);
        double[] drag = new double[numbering.mostFaces * numbering.mostFaces];
        double[] mobility = new double[drag.length];
        StoredMatrices stored = unmeasured(numbering, drags, mobilities, null);
        numbering.inMeshOrder((meshCell, cell, size) -> {
            double factor = materials.meanMobility(meshCell);
            if (factor >= Double.MIN_NORMAL) {
                matrices.drag(meshCell, drag, mobility);
                drags.set(cell, size, drag, 1 / factor);
                mobilities.set(cell, size, mobility, factor);
                stored.measure(cell, numbering.start[cell], size, drag, mobility);
            }
        });
        return stored;
    }

    private static StoredMatrices full(
            Numbering numbering, Materials materials, Discretization discretization, boolean energy) {
        Supplier<CellMatrices> makers =
                () -> new CellMatrices(materials.mesh(), materials.permeability(), discretization);
        int most = numbering.mostFaces;
        PackedMatrices drags = new PackedMatrices(numbering.start, most, () -> {
            CellMatrices own = makers.get();
            double[] mobility = new double[most * most];
            return (cell, matrix) -> {
                own.drag(numbering.meshCells[cell], matrix, mobility);
                return materials.kinematicViscosity(numbering.meshCells[cell]);
            };
        });
        PackedMatrices speeds = energy
                ? null
                : new PackedMatrices(numbering.start, most, () -> {
                    CellMatrices own = makers.get();
                    return (cell, matrix) -> {
                        own.speed(numbering.meshCells[cell], matrix);
                        return 1;
                    };
                });
        CondensedMobilities mobilities = new CondensedMobilities(numbering.start, most);
        StoredMatrices stored = unmeasured(numbering, drags, mobilities, speeds);
        CellMatrices matrices = makers.get();
        double[] drag = new double[most * most];
        double[] mobility = new double[drag.length];
        numbering.inMeshOrder((meshCell, cell, size) -> {
            if (!matrices.mobility(meshCell, drag, mobility)) {
                stored.unbounded.set(cell);
            }
            mobilities.set(cell, mobility, 1 / materials.kinematicViscosity(meshCell));
            stored.measure(cell, numbering.start[cell], size, drag, mobility);
        });
        return stored;
    }

    private static StoredMatrices unmeasured(
            Numbering numbering, SymmetricMatrices drags, Mobilities mobilities, @Nullable SymmetricMatrices speeds) {
        return new StoredMatrices(
                drags,
                mobilities,
                speeds,
                new float[numbering.faces.length],
                new float[numbering.meshCells.length],
                new BitSet());
    }

    private void measure(int cell, int first, int size, double[] drag, double[] mobility) {
        float greatest = 0;
        for (int i = 0; i != size; i++) {
            float stiffness = (float) (drag[i * size + i] * mobility[i * size + i]);
            stiffnesses[first + i] = stiffness;
            greatest = Math.max(greatest, stiffness);
        }
        skewnesses[cell] = greatest;
    }

    private static StoredMatrices diagonal(Numbering numbering, Materials materials, boolean energy) {
        DiagonalMatrices drags = new DiagonalMatrices(numbering.start);
        DiagonalMatrices mobilities = new DiagonalMatrices(numbering.start);
        DiagonalMatrices speeds = energy ? null : new DiagonalMatrices(numbering.start);
        HalfTransmissibilities halves = new HalfTransmissibilities(materials.mesh(), materials.permeability());
        double[] transmissibilities = new double[numbering.mostFaces];
        double[] geometric = new double[numbering.mostFaces];
        numbering.inMeshOrder((meshCell, cell, size) -> {
            halves.write(meshCell, transmissibilities, geometric);
            for (int i = 0; i < size; i++) {
                double mobility = transmissibilities[i] / materials.kinematicViscosity(meshCell);
                if (mobility >= Double.MIN_NORMAL) {
                    mobilities.set(cell, i, mobility);
                    drags.set(cell, i, 1 / mobility);
                }
                if (speeds != null && geometric[i] > 0) {
                    speeds.set(cell, i, 1 / (geometric[i] * materials.mesh().cellVolume(meshCell)));
                }
            }
        });
        return new StoredMatrices(
                drags, mobilities, speeds, new float[0], new float[numbering.meshCells.length], new BitSet());
    }
}
