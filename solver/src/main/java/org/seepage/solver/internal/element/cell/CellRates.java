package org.seepage.solver.internal.element.cell;

import org.seepage.laws.internal.CellDrag;
import org.seepage.solver.internal.element.Block;
import org.seepage.solver.internal.model.Cell;

/** One cell of a block after another, with its rates and its tangent J. For one thread. */
class CellRates {
    final Cell cell;
    /** The number of each face, which in a hybrid block is that of its unknown. */
    final int[] faces;
    /** The iterate's outward rates. */
    final double[] rates;

    int index;
    int size;
    /** Whether B differs from A. */
    boolean isotropic;

    private final CellBlock block;
    private final CellBlock.Reader reader;
    private final double[] step;
    private final double[] trial;
    private final double[] values = new double[2];

    CellRates(CellBlock block) {
        this.block = block;
        cell = block.view();
        reader = block.reader();
        faces = new int[block.cells.mostFaces()];
        rates = vector();
        step = vector();
        trial = vector();
    }

    /** A new vector that is long enough for any cell. */
    final double[] vector() {
        return new double[faces.length];
    }

    /** Shows a cell and reads its rates. */
    final void moveTo(int next) {
        index = next;
        cell.moveTo(next, faces);
        size = cell.size();
        for (int i = 0; block.firstPort != 0 && i < size; i++) {
            faces[i] += block.firstPort;
        }
        isotropic = block.isotropic.get(next);
        reader.read(next, cell, block.rates.current(), rates);
    }

    /** α − 1 and dα / d ln(speed), in an array that the next call reuses. */
    final double[] evaluate(CellDrag law, double speed) {
        int meshCell = block.cells.meshCell(index);
        values[0] = 0;
        values[1] = 0;
        if (speed >= law.linearUpTo(meshCell)) {
            law.evaluate(meshCell, speed, values);
        }
        return values;
    }

    /** Writes B u. */
    final void excessForce(double[] u, double[] forces) {
        if (isotropic) {
            cell.isotropicForce(u, forces);
        } else {
            cell.force(u, forces);
        }
    }

    /** uᵀB v. */
    final double excessDrag(double[] u, double[] v) {
        return isotropic ? cell.isotropicDrag(u, v) : cell.drag(u, v);
    }

    /** vᵀJ v. */
    final double energy(double[] change) {
        return block.factors.slope(index) == 0 ? frozenEnergy(change) : frozenEnergy(change) + energyOfSlope(change);
    }

    /** dᵀJ d for the step d to the proposal, with Picard's tangent. */
    final double frozenStepEnergy() {
        readStep(1);
        return frozenEnergy(step);
    }

    private double frozenEnergy(double[] change) {
        double darcy = Math.max(0, cell.drag(change, change));
        return isotropic && !block.factors.isLinear(index)
                ? darcy + (block.factors.alpha(index) - 1) * Math.max(0, cell.isotropicDrag(change, change))
                : block.factors.alpha(index) * darcy;
    }

    /** Notes the speed of the proposal, and returns dᵀJ d for the step d to it. */
    final double measureStep() {
        readStep(1);
        if (block.factors.hasRoom()) {
            block.proposedSpeed[index] = Math.sqrt(cell.squaredSpeed(trial));
        }
        return energy(step);
    }

    /** The cell's share of {@link Block#unforeseenSlope}. */
    final double unforeseenSlope(double length) {
        readStep(length);
        double rise =
                1 + evaluate(block.laws.cells(), Math.sqrt(cell.squaredSpeed(trial)))[0] - block.factors.alpha(index);
        double sum = Double.isFinite(rise) ? rise * excessDrag(trial, step) : Double.POSITIVE_INFINITY;
        return block.factors.slope(index) == 0 ? sum : sum - length * energyOfSlope(step);
    }

    private void readStep(double length) {
        reader.read(index, cell, block.rates.proposed(), trial);
        for (int i = 0; i < size; i++) {
            step[i] = trial[i] - rates[i];
            trial[i] = length == 1 ? trial[i] : rates[i] + length * step[i];
        }
    }

    private double energyOfSlope(double[] change) {
        double along = excessDrag(rates, change);
        return block.factors.slope(index) * along * (along / block.excessPower[index]);
    }

    static double sum(double[] values, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += values[i];
        }
        return sum;
    }
}
