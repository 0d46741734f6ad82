package org.seepage.solver.internal.element.cell;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seepage.laws.internal.CellDrag;
import org.seepage.solver.internal.element.Linearisation;
import org.seepage.solver.internal.element.Pressures;
import org.seepage.solver.internal.element.Rates;
import org.seepage.solver.internal.element.Residual;
import org.seepage.solver.internal.element.TwoPointApproximation;
import org.seepage.solver.internal.linear.Assembly;
import org.seepage.solver.internal.linear.Vectors;
import org.seepage.solver.internal.model.Cell;
import org.seepage.solver.internal.model.Cells;
import org.seepage.solver.internal.model.DragLaws;
import org.seepage.solver.internal.model.Model;
import org.seepage.solver.internal.parallel.Workers;

/**
 * Cells whose ports are their own pressures. Their faces are eliminated, so each has one rate, and Picard's tangent is
 * Gᵀ T G, for the {@link Transmissibilities} T. Newton's adds the {@link InnerUnknowns}.
 *
 * <p>The array of the proposal is scratch for the products, so {@link #backSubstitute} proposes anew.
 */
public final class CellCentredBlock extends CellBlock {
    private final Transmissibilities faces;
    private final InnerUnknowns inner;

    /** For each cell, the share of its faces' rates that the limiter has left it. Empty while that is all. */
    private double[] slowing = {};

    /** The cells of the present T; null once a drag factor has changed. */
    private volatile @Nullable Cells factorised;

    private @Nullable Pressures shared;

    CellCentredBlock(Workers workers, Model model, Transmissibilities faces) {
        super(workers, model, 0, new Rates(workers, faces.count()));
        this.faces = faces;
        inner = new InnerUnknowns(this, faces);
    }

    @Override
    public int innerUnknowns() {
        return inner.capacity();
    }

    @Override
    public double innerDefect(Workers workers, double[] residual) {
        return inner.defectEnergy(workers, residual);
    }

    @Override
    public int centres() {
        return 0;
    }

    @Override
    public void bind(Model next, DragLaws nextLaws) {
        factorised = nextLaws.equals(laws) ? factorised : null;
        super.bind(next, nextLaws);
        faces.bind(this);
    }

    @Override
    public void rest(Workers workers) {
        rates.clear(workers);
        slowing = new double[0];
    }

    @Override
    public Reader reader() {
        int[] positions = new int[cells.mostFaces()];
        return (cell, view, all, own) -> {
            faces.positions(cell, positions);
            double share = all == rates.current() ? slowing(cell) : 1;
            for (int i = 0; i < view.size(); i++) {
                own[i] = positions[i] < 0 ? -share * all[~positions[i]] : share * all[positions[i]];
            }
        };
    }

    /** Writes the iterate's rate at each face that lies between two cells and is no port, out of its owner. */
    public void writeFaceRates(Workers workers, double[] ofFaces) {
        faces.writeFaceRates(workers, rates.current(), ofFaces);
    }

    @Override
    public void limit(Workers workers, double excess) {
        if (slowing.length == 0) {
            slowing = new double[speed.length];
            Arrays.fill(slowing, 1);
        }
        super.limit(workers, excess);
    }

    @Override
    void slow(CellRates local, double share) {
        slowing[local.index] *= share;
    }

    /** The share of its faces' rates that a cell has. */
    double slowing(int cell) {
        return slowing.length == 0 ? 1 : slowing[cell];
    }

    @Override
    public Residual evaluateLaws(Workers workers, Linearisation kind) {
        Residual sums = Residual.sum(workers, speed.length, (from, to, own) -> evaluateLaws(from, to, kind, own));
        if (!cells.equals(factorised)) {
            faces.factorise(workers, factors);
            factorised = cells;
        }
        inner.linearise(workers);
        return sums;
    }

    private void evaluateLaws(int from, int to, Linearisation kind, Residual sums) {
        faces.measure(from, to, rates.current(), speed, power);
        CellRates local = new CellRates(this);
        CellDrag law = kind.of(laws).cells();
        boolean changed = false;
        double energy = 0;
        for (int cell = from; cell < to; cell++) {
            if (isShort(cell) && isSlow(law, cell, speed[cell])) {
                energy += power[cell];
            } else {
                local.moveTo(cell);
                // With a falling law the inner unknown would make the system indefinite, so its drag is frozen.
                changed |= evaluateLaw(local, kind, 0, sums);
            }
        }
        sums.energy += energy;
        if (changed) {
            factorised = null;
        }
    }

    /** The proposal is Picard's. What it leaves of the inner unknowns' equations is their imbalance. */
    @Override
    public Residual linearise(Workers workers, Linearisation kind, Pressures pressures, double[] imbalance) {
        shared = pressures;
        double[] proposed = rates.proposed();
        Residual sums = writeForces(workers, pressures);
        faces.solve(workers, pressures.lowParts(), proposed, -1, imbalance);
        inner.addImbalance(workers, imbalance);
        sums.add(Residual.sum(workers, proposed.length, this::countRates));
        sums.add(Residual.sum(workers, speed.length, (from, to, own) -> {
            own.defectEnergy = stepEnergy(from, to, false);
            double traffic = 0;
            for (int cell = from; cell < to; cell++) {
                pressure[cell] = pressures.plus(cell, 0);
                imbalance[cell] += sources.get(cell);
                traffic += Math.abs(sources.get(cell));
            }
            own.traffic = traffic;
        }));
        return sums;
    }

    private void countRates(int from, int to, Residual sums) {
        double[] current = rates.current();
        double[] proposed = rates.proposed();
        double squares = 0;
        double defectSquares = 0;
        double greatest = 0;
        for (int i = from; i < to; i++) {
            squares += current[i] * current[i];
            defectSquares += (proposed[i] - current[i]) * (proposed[i] - current[i]);
            if (Math.abs(proposed[i]) > greatest) {
                greatest = Math.abs(proposed[i]);
            }
        }
        sums.squares = squares;
        sums.defectSquares = defectSquares;
        sums.greatestRate = greatest;
    }

    @Override
    public double multiply(Workers workers, double[] x, double[] y) {
        double[] scratch = rates.proposed();
        Vectors.clear(workers, scratch);
        inner.addForces(workers, x, scratch);
        double energy = faces.solve(workers, x, scratch, 1, y);
        return energy + inner.addProduct(workers, x, scratch, y);
    }

    @Override
    public double backSubstitute(Workers workers, double[] x) {
        Pressures pressures = Objects.requireNonNull(shared);
        writeForces(workers, pressures);
        inner.addForces(workers, x, rates.proposed());
        // Nobody needs the outflows, so x gets none of them.
        faces.solve(workers, pressures.lowParts(), rates.proposed(), 0, x);
        double energy = workers.sum(speed.length, (from, to) -> {
            // The array of the pressures is free until it is filled, and takes the powers, which nobody needs.
            if (factors.hasRoom()) {
                faces.measure(from, to, rates.proposed(), proposedSpeed, pressure);
            }
            for (int cell = from; cell < to; cell++) {
                pressure[cell] = pressures.plus(cell, 0);
            }
            return stepEnergy(from, to, true);
        });
        slowing = new double[0];
        return energy;
    }

    /** Writes into the array of the proposal the drives, and the drops of the pressures' high parts. */
    private Residual writeForces(Workers workers, Pressures pressures) {
        double[] forces = rates.proposed();
        Vectors.clear(workers, forces);
        if (drives.length > 0) {
            cells.schedule().sum(workers, (from, to) -> addDrives(from, to, forces));
        }
        return faces.addDrops(workers, pressures, forces);
    }

    private double addDrives(int from, int to, double[] forces) {
        Cell view = cells.view();
        int[] positions = new int[cells.mostFaces()];
        for (int cell = from; cell < to; cell++) {
            view.moveTo(cell, positions);
            faces.positions(cell, positions);
            for (int i = 0, at = view.offset(); i < view.size(); i++) {
                forces[positions[i] < 0 ? ~positions[i] : positions[i]] +=
                        positions[i] < 0 ? -drives[at + i] : drives[at + i];
            }
        }
        return 0;
    }

    /** dᵀJ d for the step to the proposal. One that is not final has Picard's tangent, and notes no speeds. */
    private double stepEnergy(int from, int to, boolean isFinal) {
        CellRates local = new CellRates(this);
        double energy = 0;
        for (int cell = from; cell < to; ) {
            int end = cell;
            while (end < to && isShort(end)) {
                end++;
            }
            energy += faces.stepPower(cell, end, rates.current(), rates.proposed());
            for (cell = end; cell < to && !isShort(cell); cell++) {
                local.moveTo(cell);
                energy += isFinal ? local.measureStep() : local.frozenStepEnergy();
            }
        }
        return energy;
    }

    /** Whether a cell followed Darcy's law at the last linearisation, and needs no view. */
    private boolean isShort(int cell) {
        return factors.isLinear(cell) && slowing.length == 0 && faces.isPlain(cell);
    }

    /** This is the two-point approximation: multigrid suits these cells, and nothing asks for more. */
    @Override
    public void assemble(double stiffnessLimit, Assembly matrix) {
        faces.listEdges(this::lumpedFactor, matrix::addEdge);
        faces.listPorts(this::lumpedFactor, (cell, port, first, weight) -> matrix.addEdge(cell, port, weight));
    }

    /** The edges between cells are most of the matrix, and are not stored again. */
    @Override
    public void lump(Workers workers, TwoPointApproximation approximation) {
        faces.lumpEdges(this::lumpedFactor, approximation);
        faces.listPorts(this::lumpedFactor, approximation::addHalfTransmissibility);
    }

    private double lumpedFactor(int cell) {
        return 1 / factors.lumpedSoftening(cell);
    }
}
