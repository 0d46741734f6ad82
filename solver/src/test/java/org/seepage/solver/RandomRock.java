package org.seepage.solver;

import java.util.Arrays;
import java.util.Random;
import org.seepage.core.ScalarField;
import org.seepage.core.TensorField;
import org.seepage.core.Vector3;
import org.seepage.mesh.Mesh;
import org.seepage.solver.TextbookCell.Matrix;

/** Tensors of one shape, which couples the first axis to a weak last one, and of a size for each cell. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record RandomRock(int dimension, double[] sizes, double weak, double coupling) {
    /** Of kind 0 scalar, 1 diagonal or 2 full; the sizes are two-valued, or spread evenly in their logarithm. */
    static RandomRock of(Mesh mesh, Random random, double greatest, double contrast, int kind) {
        boolean twoValued = random.nextBoolean();
        double[] sizes = random.doubles(mesh.cellCount())
                .map(x -> greatest / Math.pow(contrast, twoValued ? Math.rint(x) : x))
                .toArray();
        double weak = kind == 0 ? 1 : Math.pow(10, random.nextDouble(-2, 0));
        return new RandomRock(
                mesh.dimension(), sizes, weak, kind < 2 ? 0 : random.nextDouble(-0.8, 0.8) * Math.sqrt(weak));
    }

    RandomRock times(double factor) {
        return new RandomRock(
                dimension, Arrays.stream(sizes).map(k -> factor * k).toArray(), weak, coupling);
    }

    TensorField field() {
        ScalarField k = ScalarField.perCell(sizes);
        if (weak == 1) {
            return TensorField.isotropic(k);
        }
        ScalarField across = k.map(value -> weak * value);
        ScalarField zero = ScalarField.constant(0);
        ScalarField off = coupling == 0 ? zero : k.map(value -> coupling * value);
        return dimension == 2 ? TensorField.full(k, across, off) : TensorField.full(k, k, across, zero, off, zero);
    }

    Matrix tensor(int cell) {
        double k = sizes[cell];
        double off = coupling * k;
        return dimension == 2
                ? new Matrix(Vector3.of(k, off, 0), Vector3.of(off, weak * k, 0), Vector3.of(0, 0, k))
                : new Matrix(Vector3.of(k, 0, off), Vector3.of(0, k, 0), Vector3.of(off, 0, weak * k));
    }

    double greatest(int cell) {
        return sizes[cell] * ((1 + weak) / 2 + Math.hypot((1 - weak) / 2, coupling));
    }

    double mean(int cell) {
        return sizes[cell] * Math.pow(weak - coupling * coupling, 1.0 / dimension);
    }

    /** √(k₁k₂) in the plane across a unit vector. */
    double across(int cell, Vector3 along) {
        return Math.sqrt(Math.pow(sizes[cell], 3)
                * (weak - coupling * coupling)
                * along.dot(tensor(cell).solve(along)));
    }
}
