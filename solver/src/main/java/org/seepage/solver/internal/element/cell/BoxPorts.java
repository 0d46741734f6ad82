package org.seepage.solver.internal.element.cell;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.seepage.mesh.internal.MixedMesh;
import org.seepage.solver.internal.element.Pressures;
import org.seepage.solver.internal.element.Residual;
import org.seepage.solver.internal.element.TwoPointApproximation;
import org.seepage.solver.internal.model.Cell;
import org.seepage.solver.internal.model.Model;

/**
 * The sides of boxes whose face is an unknown: on the boundary, at a fracture, or where a condition acts inside the
 * mesh. Each has an outward rate, and ends its line. It meets only the opposite face of its cell, so
 * it is eliminated before the lines.
 */
final class BoxPorts {
    /** Shifts a side's bit to the one that says that it is split. */
    private static final int SPLIT = 8;

    private final LineSolver lines;

    /** The position of the first one's rate. */
    private final int first;

    // Each one's cell, its face among the cell's, its unknown, and whether the cell owns that face. They ascend.
    private final int[] cells;
    private final int[] sides;
    private final int[] unknowns;
    private final BitSet owned = new BitSet();

    /** For each cell, a bit for each side that is a port, and one for each behind a fracture, which may seal. */
    private final short[] marks;

    // The position of the rate that each one meets, and what it passes on to that.
    private final int[] opposites;
    private final double[] multipliers;

    private final double[] inversePivots;

    /** A cell's resistance along an axis, which is 0 if it is closed. */
    interface Resistances {
        double of(int axis, int cell);
    }

    BoxPorts(Model model, LineSolver lines) {
        this.lines = lines;
        first = lines.end();
        MixedMesh domain = model.medium().domain();
        Cell view = model.medium().rock().view();
        int[] faces = new int[2 * lines.axes()];
        marks = new short[domain.mesh().cellCount()];
        IntStream secondSides = IntStream.range(domain.mesh().faceCount(), domain.firstEmbeddedFace());
        for (long side : sidesOf(secondSides, domain, view, faces)) {
            marks[cell(side)] |= (short) (1 << (SPLIT + side(side)));
        }
        long[] all = sidesOf(model.unknowns().placesBelow(domain.firstEmbeddedFace()).stream(), domain, view, faces);
        cells = LongStream.of(all).mapToInt(BoxPorts::cell).toArray();
        sides = LongStream.of(all).mapToInt(BoxPorts::side).toArray();
        unknowns = new int[all.length];

        opposites = new int[all.length];
        multipliers = new double[all.length];
        inversePivots = new double[all.length];
        for (int p = 0; p < all.length; p++) {
            view.moveTo(cells[p], faces);
            unknowns[p] = model.unknowns().of(faces[sides[p]]);
            owned.set(p, view.owns(sides[p]));
            marks[cells[p]] |= (short) (1 << sides[p]);
            int axis = sides[p] / 2;
            opposites[p] =
                    isPaired(p) ? first + p + 1 : cells[p] + (isLower(p) ? lines.upper(axis) : lines.lower(axis));
        }
    }

    /** The sides of some faces, ascending, each as 8 times its cell plus its place among the cell's faces. */
    private static long[] sidesOf(IntStream chosen, MixedMesh domain, Cell view, int[] faces) {
        LongStream.Builder sides = LongStream.builder();
        chosen.forEach(face -> {
            for (int cell : new int[] {domain.faceOwner(face), domain.faceNeighbour(face)}) {
                if (cell >= 0) {
                    view.moveTo(cell, faces);
                    sides.add(8L * cell + Cell.position(face, faces));
                }
            }
        });
        return sides.build().sorted().toArray();
    }

    private static int cell(long side) {
        return (int) (side / 8);
    }

    private static int side(long side) {
        return (int) (side % 8);
    }

    private boolean isLower(int p) {
        return sides[p] % 2 == 0;
    }

    /** Whether the next port is the opposite face. */
    private boolean isPaired(int p) {
        return isLower(p) && p + 1 < cells.length && cells[p + 1] == cells[p] && sides[p + 1] == sides[p] + 1;
    }

    /** The position after the last rate. */
    int end() {
        return Math.addExact(first, cells.length);
    }

    /** Whether a cell has a port, or lies behind a fracture. */
    boolean isAt(int cell) {
        return marks[cell] != 0;
    }

    /** Puts the positions of a cell's ports among those of its faces. */
    void replacePositions(int cell, int[] positions) {
        if (marks[cell] % (1 << SPLIT) != 0) {
            int p = Arrays.binarySearch(cells, cell);
            while (p > 0 && cells[p - 1] == cell) {
                p--;
            }
            for (; p < cells.length && cells[p] == cell; p++) {
                positions[sides[p]] = first + p;
            }
        }
    }

    void factorise(Resistances resistances) {
        for (int p = 0; p < cells.length; p++) {
            double resistance = resistances.of(sides[p] / 2, cells[p]);
            boolean second = p > 0 && isPaired(p - 1);
            inversePivots[p] = resistance == 0 ? 0 : 1 / (resistance * (lines.own - (second ? lost() : 0)));
            // A line's rate points out of a cell at its upper face alone.
            multipliers[p] = resistance == 0 || second ? 0 : (isLower(p) ? 1 : -1) * lines.opposite / lines.own;
        }
    }

    /**
     * What the ports add to the diagonal at a cell's lower face, from the resistances on its two sides. It is infinite
     * if the line ends there.
     */
    double changeOfDiagonal(int axis, int cell, double before, double after) {
        int side = 2 * axis;
        if (has(cell, side) || has(cell, SPLIT + side)) {
            return Double.POSITIVE_INFINITY;
        }
        return -lost() * ((has(cell - lines.stride(axis), side) ? before : 0) + (has(cell, side + 1) ? after : 0));
    }

    /** What the elimination of a face takes from the diagonal at the opposite one, over the cell's resistance. */
    private double lost() {
        return lines.opposite * lines.opposite / lines.own;
    }

    private boolean has(int cell, int bit) {
        return (marks[cell] >> bit & 1) != 0;
    }

    /** See {@link Transmissibilities#addDrops}. */
    Residual addDrops(Pressures pressures, double[] forces) {
        double[] high = pressures.highParts();
        Residual sums = new Residual();
        for (int p = 0; p < cells.length; p++) {
            double drop = high[cells[p]] - high[unknowns[p]];
            sums.addNoise(inversePivots[p], Math.abs(drop) + Math.abs(forces[first + p]) + pressures.floor(cells[p]));
            forces[first + p] += drop;
        }
        return sums;
    }

    /** What comes before the lines' solves. */
    void forward(double[] x, double[] w) {
        for (int p = 0; p < cells.length; p++) {
            w[first + p] += x[cells[p]] - x[unknowns[p]];
            w[opposites[p]] += multipliers[p] * w[first + p];
        }
    }

    /** What comes after them. Returns the ports' share of the energy. */
    double backward(double[] w, double factor, double[] y) {
        double energy = 0;
        for (int p = cells.length - 1; p >= 0; p--) {
            double rate = inversePivots[p] * w[first + p];
            energy += rate * w[first + p];
            w[first + p] = rate + multipliers[p] * w[opposites[p]];
            y[cells[p]] += factor * w[first + p];
            y[unknowns[p]] -= factor * w[first + p];
        }
        return energy;
    }

    /** Lists the half transmissibilities of the two-point scheme. */
    void list(Resistances resistances, TwoPointApproximation.Halves halves) {
        for (int p = 0; p < cells.length; p++) {
            double resistance = resistances.of(sides[p] / 2, cells[p]);
            halves.add(cells[p], unknowns[p], owned.get(p), resistance == 0 ? 0 : 2 / resistance);
        }
    }
}
