package org.seepage.solver.internal.element.cell;

import org.seepage.solver.internal.element.TwoPointApproximation;
import org.seepage.solver.internal.model.Model;
import org.seepage.solver.internal.parallel.Workers;

/**
 * The cells of fractures and the segments of conduits. Each one's pressure is a port, for its exchange with the rock,
 * and any number of them may share a face. So they lump themselves into edges between their ports.
 */
final class EmbeddedBlock extends PolyhedralBlock {
    EmbeddedBlock(Workers workers, Model model, int subdomain) {
        super(workers, model, subdomain, false);
    }

    @Override
    public int centres() {
        return 0;
    }

    @Override
    public void lump(Workers workers, TwoPointApproximation approximation) {
        CellRates local = new CellRates(this);
        double[] diagonal = local.vector();
        double[] rowSums = local.vector();
        for (int cell = 0; cell < centres.length; cell++) {
            local.moveTo(cell);
            local.cell.mobilities(diagonal, rowSums);
            double lumping = lumping(local.size == 3);
            for (int i = 0; i < local.size; i++) {
                approximation.addEdge(
                        local.faces[i], centres[cell], lumping * factors.lumpedSoftening(cell) * diagonal[i]);
            }
        }
    }
}
