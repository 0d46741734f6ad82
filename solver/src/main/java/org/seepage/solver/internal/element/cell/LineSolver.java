package org.seepage.solver.internal.element.cell;

import java.util.Arrays;
import org.seepage.solver.internal.element.Pressures;
import org.seepage.solver.internal.element.Residual;
import org.seepage.solver.internal.model.BoxCells;
import org.seepage.solver.internal.parallel.Wavefront;
import org.seepage.solver.internal.parallel.Workers;

/**
 * The factors L D Lᵀ of the tridiagonal matrices along all lines of cells in a box grid. They are diagonally dominant,
 * so no contrast makes them cancel. One sweep serves all axes, which keeps more loads under way.
 *
 * <p>The rate through a cell's lower face, along an axis, lies at {@link #lower} plus the cell's number. The first face
 * of a line is closed, and so are some more that follow all cells. So the rate through any cell's upper face lies at
 * {@link #upper} plus its number.
 */
final class LineSolver {
    private final int nx;
    private final int ny;
    private final int nz;
    private final int count;
    private final int axes;
    private final Wavefront wavefront;

    /** Where each axis begins, and where the last ends. */
    private final int[] starts;

    // A cell of resistance r adds r × own to the diagonal at both its faces, and r × opposite between them.
    final double own;
    final double opposite;

    /** D⁻¹, which is 0 at a closed face. */
    private final double[] inversePivots;

    /** The entry of L that joins each face to the last. Empty in the two-point scheme. */
    private final double[] multipliers;

    LineSolver(BoxCells cells) {
        nx = cells.extent(0);
        ny = cells.extent(1);
        nz = cells.extent(2);
        count = cells.count();
        axes = cells.mostFaces() / 2;
        wavefront = new Wavefront(nx, ny, nz);
        starts = new int[axes + 1];
        for (int axis = 0; axis < axes; axis++) {
            // The last row's worth stays 0 throughout a solve, and stands for the rates beyond any side.
            starts[axis + 1] = Math.addExact(starts[axis], count + Math.max(nx, stride(axis)));
        }
        own = cells.meanSquare(1, 0);
        opposite = 0.5 - own;
        inversePivots = new double[end()];
        multipliers = new double[opposite == 0 ? 0 : end()];
    }

    int axes() {
        return axes;
    }

    /** From a cell to the next along an axis. */
    int stride(int axis) {
        return axis == 0 ? 1 : axis == 1 ? nx : nx * ny;
    }

    int lower(int axis) {
        return starts[axis];
    }

    int upper(int axis) {
        return starts[axis] + stride(axis);
    }

    /** The position after the last rate. */
    int end() {
        return starts[axes];
    }

    /** Whether a cell's lower face was open at the last factorisation. */
    boolean isOpen(int axis, int cell) {
        return inversePivots[starts[axis] + cell] != 0;
    }

    /** A face is closed if one of its cells is. */
    void factorise(Workers workers, BoxPorts.Resistances resistances, BoxPorts ports) {
        wavefront.ascend(workers, (from, to, j, k) -> {
            eliminate(0, Math.max(from, nx * (j + ny * k) + 1), to, resistances, ports);
            eliminate(1, from, j > 0 ? to : from, resistances, ports);
            if (k > 0) {
                eliminate(2, from, to, resistances, ports);
            }
            return 0;
        });
    }

    private void eliminate(int axis, int from, int to, BoxPorts.Resistances resistances, BoxPorts ports) {
        int stride = stride(axis);
        int start = starts[axis];
        for (int c = from; c < to; c++) {
            double before = resistances.of(axis, c - stride);
            double after = resistances.of(axis, c);
            double diagonal = before == 0 || after == 0 ? Double.POSITIVE_INFINITY : own * (before + after);
            if (ports.isAt(c) || ports.isAt(c - stride)) {
                diagonal += ports.changeOfDiagonal(axis, c, before, after);
            }
            if (opposite != 0) {
                double multiplier = opposite * before * inversePivots[start + c - stride];
                multipliers[start + c] = multiplier;
                diagonal -= opposite * before * multiplier;
            }
            inversePivots[start + c] = 1 / diagonal;
        }
    }

    /** See {@link Transmissibilities#addDrops}. */
    Residual addDrops(Workers workers, Pressures pressures, double[] forces) {
        return Residual.sum(workers, count, (from, to, sums) -> {
            for (int axis = 0; axis < axes; axis++) {
                addDrops(Math.max(from, stride(axis)), to, axis, pressures, forces, sums);
            }
        });
    }

    private void addDrops(int from, int to, int axis, Pressures pressures, double[] forces, Residual sums) {
        double[] high = pressures.highParts();
        int stride = stride(axis);
        int start = starts[axis];
        double energy = 0;
        double squares = 0;
        for (int c = from; c < to; c++) {
            double drop = high[c - stride] - high[c];
            double magnitude = Math.abs(drop) + Math.abs(forces[start + c]) + pressures.floor(c);
            double rate = inversePivots[start + c] * magnitude;
            forces[start + c] += drop;
            energy += rate * magnitude;
            squares += rate * rate;
        }
        sums.noiseEnergy += energy;
        sums.noiseSquares += squares;
    }

    /** See {@link Transmissibilities#solve}. */
    double solve(Workers workers, double[] x, double[] w, double factor, double[] net) {
        for (int axis = 0; axis < axes; axis++) {
            Arrays.fill(w, starts[axis] + count, starts[axis + 1], 0);
        }
        if (opposite == 0) {
            return wavefront.descend(workers, (from, to, j, k) -> scale(from, to, j, k, x, w, factor, net));
        }
        wavefront.ascend(workers, (from, to, j, k) -> forward(from, to, j, k, x, w));
        return wavefront.descend(workers, (from, to, j, k) -> back(from, to, j, k, w, factor, net));
    }

    /** The first cells of a line take themselves for their neighbours, since their faces are closed anyway. */
    private double forward(int from, int to, int j, int k, double[] x, double[] w) {
        boolean solid = axes == 3;
        int y = starts[1];
        int z = starts[2];
        int south = j == 0 ? 0 : nx;
        int below = k == 0 ? 0 : nx * ny;
        int before = from == nx * (j + ny * k) ? from : from - 1;
        double west = x[before];
        double alongX = w[before];
        for (int c = from; c < to; c++) {
            double here = x[c];
            alongX = w[c] + (west - here) - multipliers[c] * alongX;
            w[c] = alongX;
            w[y + c] += (x[c - south] - here) - multipliers[y + c] * w[y + c - south];
            if (solid) {
                w[z + c] += (x[c - below] - here) - multipliers[z + c] * w[z + c - below];
            }
            west = here;
        }
        return 0;
    }

    private double back(int from, int to, int j, int k, double[] w, double factor, double[] net) {
        boolean solid = axes == 3;
        int y = starts[1];
        int z = starts[2];
        int north = j == ny - 1 ? y + count - from : y + nx;
        int above = z + nx * ny;
        int after = to == nx * (j + ny * k + 1) ? count : to;
        double east = w[after];
        double toEast = multipliers[after];
        double energy = 0;
        for (int c = to - 1; c >= from; c--) {
            double scaledX = inversePivots[c] * w[c];
            double scaledY = inversePivots[y + c] * w[y + c];
            double power = scaledX * w[c] + scaledY * w[y + c];
            double alongX = scaledX - toEast * east;
            double alongY = scaledY - multipliers[north + c] * w[north + c];
            double outflow = (east - alongX) + (w[north + c] - alongY);
            w[c] = alongX;
            w[y + c] = alongY;
            if (solid) {
                double scaledZ = inversePivots[z + c] * w[z + c];
                double alongZ = scaledZ - multipliers[above + c] * w[above + c];
                power += scaledZ * w[z + c];
                outflow += w[above + c] - alongZ;
                w[z + c] = alongZ;
            }
            net[c] += factor * outflow;
            energy += power;
            east = alongX;
            toEast = multipliers[c];
        }
        return energy;
    }

    /** Both of those, where L is the identity. */
    private double scale(int from, int to, int j, int k, double[] x, double[] w, double factor, double[] net) {
        boolean solid = axes == 3;
        int y = starts[1];
        int z = starts[2];
        int first = nx * (j + ny * k);
        int south = j == 0 ? 0 : nx;
        int below = k == 0 ? 0 : nx * ny;
        int north = j == ny - 1 ? y + count - from : y + nx;
        int above = z + nx * ny;
        double east = w[to == first + nx ? count : to];
        double energy = 0;
        for (int c = to - 1; c >= from; c--) {
            double forceX = w[c] + (x[Math.max(first, c - 1)] - x[c]);
            double forceY = w[y + c] + (x[c - south] - x[c]);
            double alongX = inversePivots[c] * forceX;
            double alongY = inversePivots[y + c] * forceY;
            double power = alongX * forceX + alongY * forceY;
            double outflow = (east - alongX) + (w[north + c] - alongY);
            w[c] = alongX;
            w[y + c] = alongY;
            if (solid) {
                double forceZ = w[z + c] + (x[c - below] - x[c]);
                double alongZ = inversePivots[z + c] * forceZ;
                power += alongZ * forceZ;
                outflow += w[above + c] - alongZ;
                w[z + c] = alongZ;
            }
            net[c] += factor * outflow;
            energy += power;
            east = alongX;
        }
        return energy;
    }
}
