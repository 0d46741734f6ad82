package org.seepage.solver.internal.model;

import java.util.Arrays;

/**
 * A view of cells whose drag matrix is w A + (1 − w) D, where D is the diagonal one of the two-point scheme and w each
 * cell's own weight. With w = 0 a cell is monotone.
 */
public final class LumpedCell implements Cell {
    /** On a very skewed face, D⁻¹ is at least this share of W's diagonal. */
    private static final double LEAST = 0.01;

    private final Cell whole;
    private final double[] weights;
    private final double[] halves;

    /** The diagonal of D, and that of B's part in it. */
    private final double[] resistances;

    private final double[] isotropicResistances;
    private final double[] vector;
    private final double[] product;
    private final double[] matrix;
    private final PackedMatrices wholeMobility;
    private final PackedMatrices added;
    private final BlendedMobility inverter;
    private SymmetricMatrices mobility;
    private double weight = 1;
    private boolean inverted;

    /** Takes each cell's weight, and each rate's entry of D⁻¹. The caller may change both. */
    public LumpedCell(Cells cells, double[] weights, double[] halves) {
        whole = cells.view();
        this.weights = weights;
        this.halves = halves;
        int most = cells.mostFaces();
        resistances = new double[most];
        isotropicResistances = new double[most];
        vector = new double[most];
        product = new double[most];
        matrix = new double[most * most];
        wholeMobility = new PackedMatrices(new int[] {0, most});
        added = new PackedMatrices(new int[] {0, most});
        inverter = new BlendedMobility(most);
        mobility = wholeMobility;
    }

    @Override
    public void moveTo(int cell, int[] faces) {
        whole.moveTo(cell, faces);
        weight = weights[cell];
        inverted = false;
        if (weight < 1) {
            whole.mobilities(vector, product);
            whole.isotropicShares(product);
            for (int i = 0; i < size(); i++) {
                resistances[i] = vector[i] > 0 ? 1 / Math.max(halves[offset() + i], LEAST * vector[i]) : 0;
                isotropicResistances[i] = product[i] * resistances[i];
            }
        }
    }

    /** Writes the change with the weight of the force a A u + b B u. */
    public void forceSlope(double[] rates, double a, double b, double[] forces) {
        whole.force(rates, product);
        whole.isotropicForce(rates, forces);
        for (int i = 0; i < size(); i++) {
            forces[i] =
                    a * (product[i] - resistances[i] * rates[i]) + b * (forces[i] - isotropicResistances[i] * rates[i]);
        }
    }

    @Override
    public int size() {
        return whole.size();
    }

    @Override
    public int offset() {
        return whole.offset();
    }

    @Override
    public boolean owns(int face) {
        return whole.owns(face);
    }

    @Override
    public void mobilities(double[] diagonal, double[] rowSums) {
        if (weight == 1) {
            whole.mobilities(diagonal, rowSums);
        } else {
            inverse().diagonalAndRowSums(0, size(), diagonal, rowSums);
        }
    }

    @Override
    public double skewness() {
        return whole.skewness();
    }

    @Override
    public void mobility(double[] drops, double[] rates) {
        if (weight == 1) {
            whole.mobility(drops, rates);
        } else {
            inverse().multiply(0, size(), drops, rates);
        }
    }

    @Override
    public double mobility(int row, int column) {
        return weight == 1 ? whole.mobility(row, column) : inverse().entry(0, row, column);
    }

    @Override
    public double drag(double[] u, double[] v) {
        return mix(whole.drag(u, v), resistances, u, v);
    }

    @Override
    public double isotropicDrag(double[] u, double[] v) {
        return mix(whole.isotropicDrag(u, v), isotropicResistances, u, v);
    }

    @Override
    public void force(double[] rates, double[] forces) {
        whole.force(rates, forces);
        mix(forces, resistances, rates);
    }

    @Override
    public void isotropicForce(double[] rates, double[] forces) {
        whole.isotropicForce(rates, forces);
        mix(forces, isotropicResistances, rates);
    }

    @Override
    public void isotropicShares(double[] shares) {
        whole.isotropicShares(shares);
    }

    @Override
    public void blend(double share) {
        if (weight == 1) {
            whole.blend(share);
        } else {
            invert(share);
        }
    }

    @Override
    public double squaredSpeed(double[] rates) {
        double power = weight == 1 ? 0 : whole.isotropicDrag(rates, rates);
        return whole.squaredSpeed(rates) * (power > 0 ? isotropicDrag(rates, rates) / power : 1);
    }

    @Override
    public void meanFlux(double[] rates, double[] flux) {
        whole.meanFlux(rates, flux);
    }

    private double mix(double ofWhole, double[] diagonal, double[] u, double[] v) {
        double sum = weight * ofWhole;
        for (int i = 0; weight < 1 && i < size(); i++) {
            sum += (1 - weight) * diagonal[i] * u[i] * v[i];
        }
        return sum;
    }

    private void mix(double[] forces, double[] diagonal, double[] rates) {
        for (int i = 0; weight < 1 && i < size(); i++) {
            forces[i] = weight * forces[i] + (1 - weight) * diagonal[i] * rates[i];
        }
    }

    private SymmetricMatrices inverse() {
        if (!inverted) {
            invert(1);
        }
        return mobility;
    }

    /** Inverts a share of the drag matrix plus the rest of B. */
    private void invert(double share) {
        int size = size();
        whole.mobilities(vector, product);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i * size + j] = i == j ? vector[i] : whole.mobility(i, j);
            }
        }
        wholeMobility.set(0, size, matrix, 1);
        Arrays.fill(product, 0);
        for (int i = 0; i < size; i++) {
            if (share < 1) {
                isotropicForce(unit(i), product);
            }
            for (int j = 0; j <= i; j++) {
                matrix[i * size + j] = (1 - share) * product[j] + (i == j ? share * (1 - weight) * resistances[i] : 0);
            }
        }
        added.set(0, size, matrix, 1);
        mobility = inverter.of(wholeMobility, added, 0, size, share * weight, 1);
        inverted = true;
    }

    private double[] unit(int face) {
        Arrays.fill(vector, 0);
        vector[face] = 1;
        return vector;
    }
}
