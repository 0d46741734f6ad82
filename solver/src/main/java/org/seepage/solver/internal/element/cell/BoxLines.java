package org.seepage.solver.internal.element.cell;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.seepage.solver.internal.element.Pressures;
import org.seepage.solver.internal.element.Residual;
import org.seepage.solver.internal.element.TwoPointApproximation;
import org.seepage.solver.internal.linear.Graph;
import org.seepage.solver.internal.model.BoxCells;
import org.seepage.solver.internal.model.Model;
import org.seepage.solver.internal.parallel.Workers;

/**
 * The faces of a box grid. A box couples only its opposite faces, so T⁻¹ is tridiagonal along each line of cells, and
 * T is applied exactly by {@link AxisLines one solve} for each axis. The rates along the axes are followed by those of
 * the {@link BoxPorts}.
 */
final class BoxLines implements Transmissibilities {
    private final AxisLines[] axes;
    private final BoxPorts ports;
    private final int nx;
    private final int ny;

    private BoxCells cells;
    private BitSet isotropic = new BitSet();
    private double[] alpha = {};

    BoxLines(Workers workers, Model model) {
        cells = (BoxCells) model.medium().rock();
        nx = cells.extent(0);
        ny = cells.extent(1);
        axes = new AxisLines[cells.mostFaces() / 2];
        int end = 0;
        for (int axis = 0; axis < axes.length; axis++) {
            axes[axis] = new AxisLines(workers, cells, axis, end);
            end = axes[axis].end();
        }
        ports = new BoxPorts(model, axes, end);
    }

    @Override
    public int count() {
        return ports.end();
    }

    @Override
    public void bind(CellBlock block) {
        cells = (BoxCells) block.cells;
        isotropic = block.isotropic;
        alpha = block.alpha;
    }

    @Override
    public void positions(int cell, int[] positions) {
        for (int axis = 0; axis < axes.length; axis++) {
            positions[2 * axis] = ~(axes[axis].lower + cell);
            positions[2 * axis + 1] = axes[axis].upper + cell;
        }
        ports.replacePositions(cell, positions);
    }

    @Override
    public boolean isPlain(int cell) {
        return !ports.isAt(cell);
    }

    /** In 2D the third axis has no resistance, and borrows the rates of the second. */
    @Override
    public void measure(int from, int to, double[] rates, double[] speeds, double[] powers) {
        for (int cell = from; cell < to; ) {
            int row = cell / nx;
            int end = Math.min(to, (row + 1) * nx);
            measureRow(cell, end, row, rates, speeds, powers);
            cell = end;
        }
    }

    private void measureRow(int from, int to, int row, double[] u, double[] speeds, double[] powers) {
        AxisLines x = axes[0];
        AxisLines y = axes[1];
        AxisLines z = axes[axes.length - 1];
        double[] alongX = cells.resistances(0);
        double[] alongY = cells.resistances(1);
        double[] alongZ = cells.resistances(axes.length - 1);
        double solid = axes.length - 2;
        int j = row % ny;
        int k = row / ny;
        for (int c = from; c < to; c++) {
            double squaresX = cells.meanSquare(u[x.lower + c], u[x.upper + c]);
            double squaresY = cells.meanSquare(u[y.lower + c], u[y.upper + c]);
            double squaresZ = solid * cells.meanSquare(u[z.lower + c], u[z.upper + c]);
            double power = alongX[c] * squaresX + alongY[c] * squaresY + alongZ[c] * squaresZ;
            powers[c] = power;
            speeds[c] = Math.sqrt(cells.squaredSpeed(c, c - nx * row, j, k, power, squaresX, squaresY, squaresZ));
        }
    }

    @Override
    public double stepPower(int from, int to, double[] rates, double[] next) {
        double sum = 0;
        for (int axis = 0; axis < axes.length; axis++) {
            double[] resistances = cells.resistances(axis);
            int lower = axes[axis].lower;
            int upper = axes[axis].upper;
            for (int c = from; c < to; c++) {
                sum += resistances[c]
                        * cells.meanSquare(next[lower + c] - rates[lower + c], next[upper + c] - rates[upper + c]);
            }
        }
        return sum;
    }

    @Override
    public void factorise(Workers workers) {
        for (int axis = 0; axis < axes.length; axis++) {
            int along = axis;
            double[] resistances = cells.resistances(axis);
            axes[axis].assemble(workers, cell -> resistances[cell] * factor(along, cell, alpha[cell]));
        }
        ports.eliminate((axis, cell) -> cells.resistances(axis)[cell] * factor(axis, cell, alpha[cell]));
        for (AxisLines lines : axes) {
            lines.factorise(workers);
        }
    }

    /** What a cell's drag factor makes of its resistance along an axis. */
    private double factor(int axis, int cell, double ofCell) {
        return ofCell != 1 && isotropic.get(cell) ? 1 + (ofCell - 1) * cells.isotropicShare(axis, cell) : ofCell;
    }

    @Override
    public Residual addDrops(Workers workers, Pressures pressures, double[] forces) {
        Residual sums = ports.addDrops(pressures, forces);
        for (AxisLines lines : axes) {
            sums.add(lines.addDrops(workers, pressures, forces));
        }
        return sums;
    }

    @Override
    public double solve(Workers workers, double[] x, double[] forces) {
        ports.forward(x, forces);
        double energy = 0;
        for (AxisLines lines : axes) {
            energy += lines.solve(workers, x, forces);
        }
        return energy + ports.backward(forces);
    }

    @Override
    public void addOutflows(Workers workers, double factor, double[] rates, double[] y) {
        workers.forEach(cells.count(), (from, to) -> addOutflows(from, to, factor, rates, y));
        ports.addOutflows(factor, rates, y);
    }

    private void addOutflows(int from, int to, double factor, double[] u, double[] net) {
        int x = axes[0].upper;
        int lowY = axes[1].lower;
        int y = axes[1].upper;
        int z = axes[axes.length - 1].upper;
        int lowZ = axes.length == 3 ? axes[2].lower : z;
        for (int c = from; c < to; c++) {
            net[c] += factor * ((u[x + c] - u[x + c - 1]) + (u[y + c] - u[lowY + c]) + (u[z + c] - u[lowZ + c]));
        }
    }

    @Override
    public void listEdges(IntToDoubleFunction factors, Graph.Edges edges) {
        for (int row = 0; row < cells.count() / nx; row++) {
            for (int axis = 0; axis < axes.length; axis++) {
                if (axis == 0 || (axis == 1 ? row % ny : row / ny) > 0) {
                    listEdges(nx * row + (axis == 0 ? 1 : 0), nx * (row + 1), axis, factors, edges);
                }
            }
        }
    }

    /** Those from a range of cells to the ones before them along an axis. */
    private void listEdges(int from, int to, int axis, IntToDoubleFunction factors, Graph.Edges edges) {
        double[] resistances = cells.resistances(axis);
        AxisLines lines = axes[axis];
        for (int c = from, before = from - lines.stride; c < to; c++, before++) {
            if (lines.isOpen(before)) {
                double own = resistances[c] * factor(axis, c, factors.applyAsDouble(c));
                double other = resistances[before] * factor(axis, before, factors.applyAsDouble(before));
                edges.add(c, before, 2 / (own + other));
            }
        }
    }

    @Override
    public void listPorts(IntToDoubleFunction factors, TwoPointApproximation.Halves halves) {
        ports.list(
                (axis, cell) -> cells.resistances(axis)[cell] * factor(axis, cell, factors.applyAsDouble(cell)),
                halves);
    }

    @Override
    public void writeFaceRates(Workers workers, double[] rates, double[] ofFaces) {
        for (int axis = 0; axis < axes.length; axis++) {
            axes[axis].writeFaceRates(workers, rates, ofFaces, cells.firstFace(axis));
        }
    }
}
