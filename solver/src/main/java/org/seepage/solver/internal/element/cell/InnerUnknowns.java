package org.seepage.solver.internal.element.cell;

import java.util.Arrays;
import org.seepage.solver.internal.parallel.Schedule;
import org.seepage.solver.internal.parallel.Workers;

/**
 * Newton's terms of rank one in a {@link CellCentredBlock}: b bᵀ for each fast cell, with b = √(s / UᵀB U) B U. In T
 * they would couple all faces of a fast zone. So each has an unknown m = b·δU, which adds the force −b m. The system in
 * the pressures and m is symmetric and positive definite, and its solution is Newton's step.
 *
 * <p>Each m is scaled so that its diagonal entry is about 1, and so needs no preconditioner.
 */
final class InnerUnknowns {
    /** There is room for one unknown in so many cells, until that is too little; then for one in each. */
    private static final int CELLS_PER_UNKNOWN = 16;

    private final CellCentredBlock block;
    private final Transmissibilities faces;

    /** The number of the first in H x = r. */
    private final int first;

    /** The cell of each, ascending. */
    private int[] cells = {};

    private int count;

    // The terms of the k-th lie from start[k] up to start[k + 1]: the position of a rate, and b there, scaled.
    private int[] start = {0};
    private int[] positions = {};
    private double[] couplings = {};

    /** The square of each one's scale. */
    private double[] squaredScales = {};

    InnerUnknowns(CellCentredBlock block, Transmissibilities faces) {
        this.block = block;
        this.faces = faces;
        first = block.model.unknowns().count();
    }

    /** The length of their part of x. What is not in use stays 0. */
    int capacity() {
        return cells.length;
    }

    /** Takes up the laws of the last linearisation. */
    void linearise(Workers workers) {
        int most = block.isLinear() ? 0 : block.cells.count();
        int few = most / CELLS_PER_UNKNOWN;
        makeRoom(few);
        CellRates local = new CellRates(block);
        count = 0;
        for (int cell = 0; cell < most; cell++) {
            if (block.factors.slope(cell) > 0) {
                makeRoom(count < few ? few : most);
                local.cell.moveTo(cell, local.faces);
                cells[count] = cell;
                start[count + 1] = start[count++] + local.cell.size();
            }
        }
        if (start[count] > positions.length) {
            positions = new int[(int) Math.min(block.cells.rateCount(), 2L * start[count])];
            couplings = new double[positions.length];
        }
        workers.forEach(count, () -> new CellRates(block), this::couple);
    }

    private void makeRoom(int capacity) {
        if (capacity > cells.length) {
            cells = Arrays.copyOf(cells, capacity);
            start = Arrays.copyOf(start, capacity + 1);
            squaredScales = new double[capacity];
        }
    }

    /** Unscaled, the diagonal entry is 1 + bᵀT b, which is 1 + s / 2α if each neighbour resists as much as the cell. */
    private void couple(CellRates local, int from, int to) {
        double[] forces = local.vector();
        int[] own = new int[forces.length];
        for (int k = from; k < to; k++) {
            int cell = cells[k];
            local.moveTo(cell);
            local.excessForce(local.rates, forces);
            faces.positions(cell, own);
            squaredScales[k] = 1 / (1 + block.factors.slope(cell) / (2 * block.factors.alpha(cell)));
            double factor =
                    Math.sqrt(squaredScales[k] * block.factors.slope(cell)) / Math.sqrt(block.excessPower[cell]);
            for (int i = 0; i < local.size; i++) {
                positions[start[k] + i] = own[i] < 0 ? ~own[i] : own[i];
                couplings[start[k] + i] = (own[i] < 0 ? -factor : factor) * forces[i];
            }
        }
    }

    /** Adds b·(proposal − U) to the imbalance of each. */
    void addImbalance(Workers workers, double[] imbalance) {
        double[] current = block.rates.current();
        double[] proposed = block.rates.proposed();
        workers.forEach(count, (from, to) -> {
            for (int k = from; k < to; k++) {
                double share = block.slowing(cells[k]);
                double sum = 0;
                for (int at = start[k], end = start[k + 1]; at != end; at++) {
                    sum += couplings[at] * (proposed[positions[at]] - share * current[positions[at]]);
                }
                imbalance[first + k] += sum;
            }
        });
    }

    /** Adds −b m to the forces. */
    void addForces(Workers workers, double[] x, double[] forces) {
        Schedule schedule = block.cells.schedule();
        schedule.forward(workers, part -> {
            for (int k = firstFrom(schedule.start(part)), last = firstFrom(schedule.start(part + 1)); k < last; k++) {
                double m = x[first + k];
                for (int at = start[k], end = start[k + 1]; at != end; at++) {
                    forces[positions[at]] -= couplings[at] * m;
                }
            }
        });
    }

    /** Adds m − b·δU to y, for the change δU of the rates, and returns the sum of the m². */
    double addProduct(Workers workers, double[] x, double[] changes, double[] y) {
        return workers.sum(count, (from, to) -> {
            double energy = 0;
            for (int k = from; k < to; k++) {
                double sum = squaredScales[k] * x[first + k];
                energy += sum * x[first + k];
                for (int at = start[k], end = start[k + 1]; at != end; at++) {
                    sum -= couplings[at] * changes[positions[at]];
                }
                y[first + k] += sum;
            }
            return energy;
        });
    }

    /**
     * The energy of the defect that a residual leaves at the next linearisation. Unscaled, it leaves the force b times
     * itself. Under a steep law that is far more than its share of rᵀM⁻¹r. The force returns in the imbalance too, so
     * the next linearisation may see twice its norm.
     */
    double defectEnergy(Workers workers, double[] residual) {
        return workers.sum(count, (from, to) -> {
            double energy = 0;
            for (int k = from; k < to; k++) {
                double unscaled = residual[first + k] / squaredScales[k];
                energy += 4 * (1 - squaredScales[k]) * unscaled * unscaled;
            }
            return energy;
        });
    }

    private int firstFrom(int cell) {
        int at = Arrays.binarySearch(cells, 0, count, cell);
        return at < 0 ? ~at : at;
    }
}
