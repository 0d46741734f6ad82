package org.seepage.solver.internal.element.cell;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seepage.laws.internal.CellDrag;
import org.seepage.mesh.internal.CellMatrices;
import org.seepage.solver.internal.element.Linearisation;
import org.seepage.solver.internal.element.Pressures;
import org.seepage.solver.internal.element.Residual;
import org.seepage.solver.internal.linear.Assembly;
import org.seepage.solver.internal.linear.CompleteGraph;
import org.seepage.solver.internal.model.CellPages;
import org.seepage.solver.internal.model.Cells;
import org.seepage.solver.internal.model.DragLaws;
import org.seepage.solver.internal.model.GeneralCells;
import org.seepage.solver.internal.model.Model;
import org.seepage.solver.internal.model.Unknowns;
import org.seepage.solver.internal.parallel.Workers;

/**
 * Cells of any shape. The condensed tangent of each is a {@link CompleteGraph} on its ports, and so conserves mass
 * exactly. That of a slow cell is the medium's own, unless its pressure is a port.
 */
class PolyhedralBlock extends HybridBlock {
    /** The faces of cell c lie from start[c] up to start[c + 1]. */
    final int[] start;

    final int[] faces;

    /** The tangents that are not the medium's. */
    private final CellPages tangents;

    /** Whether {@link SlowCells} may serve. */
    private final boolean shortPath;

    /** The cells whose tangents are stored. */
    private @Nullable Cells stored;

    PolyhedralBlock(Workers workers, Model model, int subdomain, boolean shortPath) {
        super(workers, model, subdomain, shortPath);
        this.shortPath = shortPath;
        start = cells.starts();
        faces = cells.faces();
        tangents = new CellPages(centres.length, CellPages.SMALL, cell -> CompleteGraph.edges(size(cell)));
    }

    /** The number of a cell's ports. */
    private int size(int cell) {
        return start[cell + 1] - start[cell] + (centres[cell] == Unknowns.NONE ? 0 : 1);
    }

    /** Writes them: its faces, then its pressure if that is an unknown. */
    private void writePorts(int cell, int[] ports) {
        int count = start[cell + 1] - start[cell];
        for (int i = 0; i != count; i++) {
            ports[i] = firstPort + faces[start[cell] + i];
        }
        ports[count] = centres[cell];
    }

    @Override
    public void bind(Model next, DragLaws nextLaws) {
        Cells before = cells;
        super.bind(next, nextLaws);
        if (shortPath && !general().condensed().equals(((GeneralCells) before).condensed())) {
            SlowCells slow = new SlowCells(this, new CellRates(this));
            IntStream.range(0, centres.length).forEach(cell -> slow.writeForces(cell, rates.current()));
        }
    }

    private GeneralCells general() {
        return (GeneralCells) cells;
    }

    @Override
    public IntToDoubleFunction speeds() {
        if (!shortPath || cells.hasEnergy()) {
            return super.speeds();
        }
        CellMatrices matrices = general().matrices();
        CellRates local = new CellRates(this);
        return cell -> {
            if (!factors.isLinear(cell) || !SlowCells.suits(general(), cell)) {
                return speed[cell];
            }
            local.moveTo(cell);
            return Math.sqrt(matrices.squaredSpeed(cells.meshCell(cell), local.rates));
        };
    }

    @Override
    public Residual linearise(Workers workers, Linearisation kind, Pressures pressures, double[] imbalance) {
        Residual residual = super.linearise(workers, kind, pressures, imbalance);
        stored = cells;
        return residual;
    }

    @Override
    void linearise(int from, int to, Linearisation kind, Pressures pressures, Residual sums, double[] imbalance) {
        StaticCondensation local = new StaticCondensation(this);
        SlowCells slow = shortPath ? new SlowCells(this, new CellRates(this)) : null;
        CellDrag law = kind.of(laws).cells();
        boolean renewed = !cells.equals(stored);
        for (int cell = from; cell < to; cell++) {
            if (slow == null || !slow.serves(cell) || !slow.linearise(cell, law, pressures, sums, imbalance)) {
                store(local, local.linearise(cell, kind, pressures, sums, imbalance));
                if (slow != null && factors.isLinear(cell)) {
                    slow.writeForces(cell, rates.proposed());
                }
            } else if (renewed && hasOwnTangent(cell)) {
                local.load(cell);
                store(local, true);
            }
        }
    }

    /** Keeps the tangent of the cell that was just linearised. */
    final void store(StaticCondensation local, boolean changed) {
        if (hasOwnTangent(local.index) && (changed || !cells.equals(stored))) {
            local.writeEdges(tangents.page(local.index), tangents.offset(local.index));
        }
    }

    private boolean hasOwnTangent(int cell) {
        return !factors.isLinear(cell) || centres[cell] != Unknowns.NONE;
    }

    private CellPages tangents(int cell) {
        return hasOwnTangent(cell) ? tangents : general().condensed().edges();
    }

    private double factorOnTangent(int cell) {
        return hasOwnTangent(cell) ? 1 : 1 / general().weight(cell);
    }

    @Override
    double multiply(int from, int to, double[] x, double[] y) {
        int[] ports = new int[cells.mostFaces() + 1];
        double energy = 0;
        for (int cell = from; cell < to; ) {
            double[] page = tangents(cell).page(cell);
            int at = tangents(cell).offset(cell);
            if (hasOwnTangent(cell)) {
                writePorts(cell, ports);
                energy += CompleteGraph.addProduct(page, at, ports, 0, size(cell++), 1, x, y);
                continue;
            }
            for (int end = Math.min(to, tangents(cell).pageEnd(cell)); cell != end && !hasOwnTangent(cell); cell++) {
                int size = start[cell + 1] - start[cell];
                double factor = 1 / general().weight(cell);
                energy += factor * CompleteGraph.addProduct(page, at, faces, start[cell], size, factor, x, y);
                at += CompleteGraph.edges(size);
            }
        }
        return energy;
    }

    @Override
    double backSubstitute(int from, int to, double[] x) {
        StaticCondensation local = new StaticCondensation(this);
        SlowCells slow = shortPath ? new SlowCells(this, new CellRates(this)) : null;
        double energy = 0;
        for (int cell = from; cell < to; cell++) {
            if (slow != null && slow.serves(cell)) {
                energy += slow.backSubstitute(cell, x);
                continue;
            }
            energy += local.backSubstitute(cell, x);
            if (slow != null) {
                slow.writeForces(cell, rates.proposed());
            }
        }
        return energy;
    }

    @Override
    public void markStiff(double stiffnessLimit, BitSet unknowns) {
        double[] stiffnesses = new double[cells.mostFaces() + 1];
        int[] ports = new int[stiffnesses.length];
        for (int cell = 0; cell < centres.length; cell++) {
            if (hasStiffPorts(cell, stiffnessLimit, stiffnesses)) {
                writePorts(cell, ports);
                for (int i = 0; i != size(cell); i++) {
                    if (stiffnesses[i] > stiffnessLimit) {
                        unknowns.set(ports[i]);
                    }
                }
            }
        }
    }

    @Override
    public void assemble(double stiffnessLimit, Assembly matrix) {
        double[] stiffnesses = new double[cells.mostFaces() + 1];
        int[] ports = new int[stiffnesses.length];
        double[] dropped = new double[stiffnesses.length];
        for (int cell = 0; cell < centres.length; cell++) {
            double[] weights = tangents(cell).page(cell);
            double factor = factorOnTangent(cell);
            int at = tangents(cell).offset(cell);
            int size = size(cell);
            writePorts(cell, ports);
            hasStiffPorts(cell, stiffnessLimit, stiffnesses);
            for (int i = 0; i < size; i++) {
                dropped[i] = 0;
                for (int j = 0; j < i; j++, at++) {
                    if (Math.min(stiffnesses[i], stiffnesses[j]) > stiffnessLimit) {
                        matrix.addEdge(ports[i], ports[j], factor * weights[at]);
                    } else {
                        dropped[i] += weights[at];
                        dropped[j] += weights[at];
                    }
                }
            }
            for (int i = 0; i < size; i++) {
                matrix.addRowSum(ports[i], factor * dropped[i]);
            }
        }
    }

    /** Writes the stiffness of each port of a cell, and returns whether two or more pass the limit. */
    private boolean hasStiffPorts(int cell, double limit, double[] stiffnesses) {
        int size = size(cell);
        cells.stiffnesses(cell, stiffnesses);
        int sides = centres[cell] == Unknowns.NONE ? size : size - 1;
        int count = 0;
        for (int i = 0; i < sides; i++) {
            count += stiffnesses[i] > limit ? 1 : 0;
        }
        // The cell's own pressure follows its stiff faces.
        stiffnesses[sides] = count > 0 ? Double.POSITIVE_INFINITY : 0;
        return count > 1;
    }
}
