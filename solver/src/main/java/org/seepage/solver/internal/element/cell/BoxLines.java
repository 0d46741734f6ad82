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
 * T is applied exactly by a {@link LineSolver}. The rates along the axes are followed by those of
 * the {@link BoxPorts}.
 */
final class BoxLines implements Transmissibilities {
    private final LineSolver lines;
    private final BoxPorts ports;
    private final int nx;
    private final int ny;

    private BoxCells cells;
    private BitSet isotropic = new BitSet();

    BoxLines(Model model) {
        cells = (BoxCells) model.medium().rock();
        nx = cells.extent(0);
        ny = cells.extent(1);
        lines = new LineSolver(cells);
        ports = new BoxPorts(model, lines);
    }

    @Override
    public int count() {
        return ports.end();
    }

    @Override
    public void bind(CellBlock block) {
        cells = (BoxCells) block.cells;
        isotropic = block.isotropic;
    }

    @Override
    public void positions(int cell, int[] positions) {
        for (int axis = 0; axis < lines.axes(); axis++) {
            positions[2 * axis] = ~(lines.lower(axis) + cell);
            positions[2 * axis + 1] = lines.upper(axis) + cell;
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
        int third = lines.axes() - 1;
        int y = lines.lower(1);
        int z = lines.lower(third);
        int top = lines.upper(third);
        double[] alongX = cells.resistances(0);
        double[] alongY = cells.resistances(1);
        double[] alongZ = cells.resistances(third);
        double solid = third - 1;
        int j = row % ny;
        int k = row / ny;
        for (int c = from; c < to; c++) {
            double squaresX = cells.meanSquare(u[c], u[c + 1]);
            double squaresY = cells.meanSquare(u[y + c], u[y + nx + c]);
            double squaresZ = solid * cells.meanSquare(u[z + c], u[top + c]);
            double power = alongX[c] * squaresX + alongY[c] * squaresY + alongZ[c] * squaresZ;
            powers[c] = power;
            speeds[c] = Math.sqrt(cells.squaredSpeed(c, c - nx * row, j, k, power, squaresX, squaresY, squaresZ));
        }
    }

    @Override
    public double stepPower(int from, int to, double[] rates, double[] next) {
        double sum = 0;
        for (int axis = 0; axis < lines.axes(); axis++) {
            double[] resistances = cells.resistances(axis);
            int lower = lines.lower(axis);
            int upper = lines.upper(axis);
            for (int c = from; c < to; c++) {
                sum += resistances[c]
                        * cells.meanSquare(next[lower + c] - rates[lower + c], next[upper + c] - rates[upper + c]);
            }
        }
        return sum;
    }

    @Override
    public void factorise(Workers workers, DragFactors factors) {
        BoxPorts.Resistances resistances = (axis, cell) -> resistance(axis, cell, factors.alpha(cell));
        ports.factorise(resistances);
        lines.factorise(workers, resistances, ports);
    }

    /** What a cell's drag factor makes of its resistance along an axis. */
    private double resistance(int axis, int cell, double factor) {
        return cells.resistances(axis)[cell]
                * (factor != 1 && isotropic.get(cell) ? 1 + (factor - 1) * cells.isotropicShare(axis, cell) : factor);
    }

    @Override
    public Residual addDrops(Workers workers, Pressures pressures, double[] forces) {
        Residual sums = ports.addDrops(pressures, forces);
        sums.add(lines.addDrops(workers, pressures, forces));
        return sums;
    }

    @Override
    public double solve(Workers workers, double[] x, double[] forces, double factor, double[] y) {
        ports.forward(x, forces);
        return lines.solve(workers, x, forces, factor, y) + ports.backward(forces, factor, y);
    }

    @Override
    public void listEdges(IntToDoubleFunction factors, Graph.Edges edges) {
        for (int row = 0; row < cells.count() / nx; row++) {
            for (int axis = 0; axis < lines.axes(); axis++) {
                listEdges(nx * row, nx * (row + 1), axis, factors, edges);
            }
        }
    }

    /** Those from a range of cells to the ones before them along an axis. */
    private void listEdges(int from, int to, int axis, IntToDoubleFunction factors, Graph.Edges edges) {
        for (int c = from, before = from - lines.stride(axis); c < to; c++, before++) {
            if (lines.isOpen(axis, c)) {
                double own = resistance(axis, c, factors.applyAsDouble(c));
                double other = resistance(axis, before, factors.applyAsDouble(before));
                edges.add(c, before, 2 / (own + other));
            }
        }
    }

    @Override
    public void lumpEdges(IntToDoubleFunction factors, TwoPointApproximation approximation) {
        approximation.addGrid(new Graph.Grid(nx, ny, cells.extent(2), edges -> listEdges(factors, edges)));
    }

    @Override
    public void listPorts(IntToDoubleFunction factors, TwoPointApproximation.Halves halves) {
        ports.list((axis, cell) -> resistance(axis, cell, factors.applyAsDouble(cell)), halves);
    }

    /** The mesh has one more face in each line than it has cells. */
    @Override
    public void writeFaceRates(Workers workers, double[] rates, double[] ofFaces) {
        for (int axis = 0; axis < lines.axes(); axis++) {
            int slab = lines.stride(axis) * cells.extent(axis);
            for (int cell = 0, face = cells.firstFace(axis); cell < cells.count(); cell += slab) {
                for (int at = lines.lower(axis) + cell, end = at + slab; at < end; at++) {
                    // The sum turns the −0 of a closed face into 0.
                    ofFaces[face++] = rates[at] + 0.0;
                }
                face += lines.stride(axis);
            }
        }
    }
}
