package org.seepage.solver.internal.precondition;

import org.seepage.solver.internal.linear.Preconditioner;
import org.seepage.solver.internal.parallel.Workers;

/** A preconditioner of the pressures, and the identity on the blocks' inner unknowns, which follow them. */
record WithInnerUnknowns(Preconditioner ofPressures, int pressures) implements Preconditioner {
    @Override
    public double prepare(Workers workers, double[] residual) {
        return ofPressures.prepare(workers, residual)
                + workers.sum(residual.length - pressures, (from, to) -> {
                    double energy = 0;
                    for (int i = pressures + from; i < pressures + to; i++) {
                        energy += residual[i] * residual[i];
                    }
                    return energy;
                });
    }

    @Override
    public double greatestCorrection(Workers workers, double[] residual) {
        return ofPressures.greatestCorrection(workers, residual);
    }

    @Override
    public void redirect(Workers workers, double[] residual, double multiple, double[] direction) {
        ofPressures.redirect(workers, residual, multiple, direction);
        workers.forEach(residual.length - pressures, (from, to) -> {
            for (int i = pressures + from; i < pressures + to; i++) {
                direction[i] = residual[i] + multiple * direction[i];
            }
        });
    }
}
