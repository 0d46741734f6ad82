package org.seepage.solver.internal.element.cell;

import org.seepage.solver.internal.element.Linearisation;
import org.seepage.solver.internal.element.Pressures;
import org.seepage.solver.internal.element.Rates;
import org.seepage.solver.internal.element.Residual;
import org.seepage.solver.internal.element.TwoPointApproximation;
import org.seepage.solver.internal.model.Cell;
import org.seepage.solver.internal.model.Cells;
import org.seepage.solver.internal.model.Model;
import org.seepage.solver.internal.model.Unknowns;
import org.seepage.solver.internal.parallel.Workers;

/**
 * Cells whose ports are their faces. Each eliminates its own rates and pressure by {@link StaticCondensation}. Where
 * another term acts on a cell, its pressure is an unknown, and one more port.
 */
abstract class HybridBlock extends CellBlock {
    // These multiples of W's diagonal carry a uniform flow exactly through a box, and through a regular simplex.
    private static final double BOX_LUMPING = 0.5;
    private static final double SIMPLEX_LUMPING = 1.125;
    /** A pressure that is an unknown is joined to its cell's centre by at most this many times the lumped faces. */
    private static final double CLOSEST_CENTRE = 20;

    /** The unknown that is each cell's pressure, or {@link Unknowns#NONE}. */
    final int[] centres;

    /** With forces, each rate has one in the second half of its array. */
    HybridBlock(Workers workers, Model model, int subdomain, boolean withForces) {
        super(
                workers,
                model,
                subdomain,
                rates(workers, model.medium().subdomains().get(subdomain).cells(), withForces));
        centres = model.unknowns().ofRange(model.places().ofCell(subdomain().firstCell()), cells.count());
    }

    private static Rates rates(Workers workers, Cells cells, boolean withForces) {
        return new Rates(workers, cells.rateCount(), withForces ? cells.rateCount() : 0);
    }

    /** Linearises a range of cells. */
    abstract void linearise(
            int from, int to, Linearisation kind, Pressures pressures, Residual sums, double[] imbalance);

    /** Adds the shares of a range of cells, times x, to y; returns their share of xᵀH x. */
    abstract double multiply(int from, int to, double[] x, double[] y);

    /** Corrects the proposals of a range of cells, and returns their share of dᵀJ d. */
    abstract double backSubstitute(int from, int to, double[] x);

    @Override
    public int centres() {
        return centres.length;
    }

    @Override
    public final Reader reader() {
        return (cell, view, all, own) -> System.arraycopy(all, view.offset(), own, 0, view.size());
    }

    @Override
    final void slow(CellRates local, double share) {
        double[] all = rates.current();
        for (int first = local.cell.offset(); first < all.length; first += rates.count()) {
            for (int at = first; at < first + local.size; at++) {
                all[at] *= share;
            }
        }
    }

    @Override
    public Residual linearise(Workers workers, Linearisation kind, Pressures pressures, double[] imbalance) {
        return Residual.sum(
                workers, cells.schedule(), (from, to, sums) -> linearise(from, to, kind, pressures, sums, imbalance));
    }

    @Override
    public final double multiply(Workers workers, double[] x, double[] y) {
        return cells.schedule().sum(workers, (from, to) -> multiply(from, to, x, y));
    }

    @Override
    public final double backSubstitute(Workers workers, double[] x) {
        return workers.sum(centres.length, (from, to) -> backSubstitute(from, to, x));
    }

    @Override
    public void lump(Workers workers, TwoPointApproximation approximation) {
        workers.forEach(centres.length, (from, to) -> lump(from, to, approximation::addHalfTransmissibility));
    }

    /** Lumps a range of cells. */
    final void lump(int from, int to, TwoPointApproximation.Halves halves) {
        Cell view = cells.view();
        int[] faces = new int[cells.mostFaces()];
        double[] diagonal = new double[faces.length];
        double[] rowSums = new double[faces.length];
        double[] shares = new double[faces.length];
        int simplex = model.medium().mesh().dimension() + 1;
        for (int cell = from; cell < to; cell++) {
            view.moveTo(cell, faces);
            view.mobilities(diagonal, rowSums);
            double lumping = lumping(view.size() == simplex);
            double softening = factors.lumpedSoftening(cell);
            if (softening != 1) {
                excessShares(cell, view, shares);
                for (int i = 0; i < view.size(); i++) {
                    double factor = softening / (softening + (1 - softening) * shares[i]);
                    diagonal[i] *= factor;
                    rowSums[i] *= factor;
                }
            }
            for (int i = 0; i < view.size(); i++) {
                halves.add(cell, faces[i], view.owns(i), lumping * diagonal[i]);
            }
            if (centres[cell] != Unknowns.NONE) {
                double lumped = lumping * CellRates.sum(diagonal, view.size());
                double exact = CellRates.sum(rowSums, view.size());
                halves.add(cell, centres[cell], true, inSeries(exact, lumped));
            }
        }
    }

    /** The multiple of W's diagonal that is a half transmissibility. */
    final double lumping(boolean simplex) {
        return model.medium().isTwoPoint() ? 1 : simplex ? SIMPLEX_LUMPING : BOX_LUMPING;
    }

    /** What makes up the exact conductance from a cell's pressure to its faces, in series with the lumped one. */
    private static double inSeries(double exact, double lumped) {
        return exact > 0 ? 1 / Math.max(1 / exact - 1 / lumped, 1 / (CLOSEST_CENTRE * lumped)) : 0;
    }
}
