package org.seepage.solver.internal.element.cell;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.seepage.solver.internal.element.Pressures;
import org.seepage.solver.internal.element.Residual;
import org.seepage.solver.internal.element.TwoPointApproximation;
import org.seepage.solver.internal.linear.Graph;
import org.seepage.solver.internal.model.Cell;
import org.seepage.solver.internal.model.Cells;
import org.seepage.solver.internal.model.Model;
import org.seepage.solver.internal.model.Unknowns;
import org.seepage.solver.internal.parallel.Schedule;
import org.seepage.solver.internal.parallel.Workers;

/**
 * The faces of a general mesh in the two-point scheme, where T is diagonal: 1 / (α₁ R₁ + α₂ R₂), for the half
 * resistances R of a face's two cells. A connection runs from a cell to its neighbour, or to a port. The closed faces
 * of the boundary share one more rate, which is 0.
 */
final class TwoPointConnections implements Transmissibilities {
    private final int[] from;
    private final int[] to;

    /** The face of each connection, or its complement if the connection starts at the face's neighbour. */
    private final int[] faces;

    // Cell c has the positions from start[c] up to start[c + 1].
    private final int[] start;
    private final int[] positions;

    private final Schedule schedule;
    private final double[] transmissibilities;

    // For the two ends of each connection: the half resistance, and the share of it on which α − 1 acts, if not all.
    private final double[] resistances;
    private double[] shares = {};

    private int count;
    private Cells cells;

    TwoPointConnections(Model model) {
        cells = model.medium().rock();
        Unknowns unknowns = model.unknowns();
        BitSet ports = unknowns.placesBelow(cells.faceCount());
        int most = cells.rateCount() - cells.faceCount() + 2 * ports.cardinality();
        from = new int[most];
        to = new int[most];
        faces = new int[most];
        start = new int[cells.count() + 1];
        positions = new int[cells.rateCount()];
        Arrays.fill(positions, most);
        connect(unknowns, ports);
        transmissibilities = new double[count];
        resistances = new double[2 * count];
        schedule = Schedule.of(count, unknowns.count(), 0, (first, last, marks, bit) -> {
            for (int e = first; e < last; e++) {
                marks[from[e]] |= bit;
                marks[to[e]] |= bit;
            }
        });
        measureResistances();
    }

    private void connect(Unknowns unknowns, BitSet ports) {
        // Until its second cell comes, a face holds 1 more than its first.
        int[] waiting = new int[cells.faceCount()];
        int[] firstRates = new int[waiting.length];
        Cell view = cells.view();
        int[] own = new int[cells.mostFaces()];
        for (int cell = 0; cell < cells.count(); cell++) {
            view.moveTo(cell, own);
            start[cell + 1] = start[cell] + view.size();
            for (int i = 0; i < view.size(); i++) {
                int face = own[i];
                if (!ports.get(face) && waiting[face] == 0) {
                    waiting[face] = cell + 1;
                    firstRates[face] = start[cell] + i;
                    continue;
                }
                if (!ports.get(face)) {
                    positions[firstRates[face]] = ~count;
                }
                positions[start[cell] + i] = count;
                from[count] = cell;
                to[count] = ports.get(face) ? unknowns.of(face) : waiting[face] - 1;
                faces[count++] = view.owns(i) ? face : ~face;
            }
        }
    }

    @Override
    public int count() {
        return from.length + 1;
    }

    @Override
    public void bind(CellBlock block) {

        if (!block.cells.equals(cells)) {
            cells = block.cells;
            measureResistances();
        }
        shares = new double[block.isotropic.isEmpty() ? 0 : resistances.length];
        if (shares.length > 0) {
            writeAtEnds(block::excessShares, shares);
        }
    }

    /** A closed face's is infinite. */
    private void measureResistances() {
        double[] rowSums = new double[cells.mostFaces()];
        writeAtEnds((cell, view, values) -> view.mobilities(values, rowSums), resistances);
        Arrays.setAll(resistances, end -> end % 2 == 1 && isPort(end / 2) ? 0 : 1 / resistances[end]);
    }

    private interface FaceValues {
        void write(int cell, Cell view, double[] values);
    }

    private void writeAtEnds(FaceValues source, double[] ofEnds) {
        Cell view = cells.view();
        int[] own = new int[cells.mostFaces()];
        double[] values = new double[own.length];
        for (int cell = 0; cell < cells.count(); cell++) {
            view.moveTo(cell, own);
            source.write(cell, view, values);
            for (int i = 0; i < view.size(); i++) {
                int end = end(positions[start[cell] + i]);
                if (end < ofEnds.length) {
                    ofEnds[end] = values[i];
                }
            }
        }
    }

    private static int end(int position) {
        return position < 0 ? 2 * ~position + 1 : 2 * position;
    }

    private boolean isPort(int e) {
        return to[e] >= cells.count();
    }

    @Override
    public void positions(int cell, int[] own) {
        System.arraycopy(positions, start[cell], own, 0, start[cell + 1] - start[cell]);
    }

    @Override
    public boolean isPlain(int cell) {
        return true;
    }

    /** The matrices are diagonal, so the rates' signs do not count. */
    @Override
    public void measure(int first, int last, double[] rates, double[] speeds, double[] powers) {
        Cell view = cells.view();
        int[] numbers = new int[cells.mostFaces()];
        double[] own = new double[numbers.length];
        for (int cell = first; cell < last; cell++) {
            view.moveTo(cell, numbers);
            for (int i = 0; i < view.size(); i++) {
                own[i] = rates[end(positions[start[cell] + i]) / 2];
            }
            speeds[cell] = Math.sqrt(view.squaredSpeed(own));
            powers[cell] = view.drag(own, own);
        }
    }

    @Override
    public double stepPower(int first, int last, double[] rates, double[] next) {
        double sum = 0;
        for (int at = start[first]; at < start[last]; at++) {
            int end = end(positions[at]);
            double step = next[end / 2] - rates[end / 2];
            sum += step == 0 || resistances[end] == Double.POSITIVE_INFINITY ? 0 : resistances[end] * step * step;
        }
        return sum;
    }

    @Override
    public void factorise(Workers workers, DragFactors factors) {
        workers.forEach(count, (first, last) -> {
            for (int e = first; e < last; e++) {
                transmissibilities[e] =
                        transmissibility(e, factors.alpha(from[e]), isPort(e) ? 1 : factors.alpha(to[e]));
            }
        });
    }

    private double transmissibility(int e, double fromFactor, double toFactor) {
        return 1 / (resistance(2 * e, fromFactor) + resistance(2 * e + 1, toFactor));
    }

    private double resistance(int end, double factor) {
        return resistances[end] * (shares.length == 0 ? factor : 1 + (factor - 1) * shares[end]);
    }

    @Override
    public Residual addDrops(Workers workers, Pressures pressures, double[] forces) {
        double[] high = pressures.highParts();
        return Residual.sum(workers, count, (first, last, sums) -> {
            for (int e = first; e < last; e++) {
                double drop = high[from[e]] - high[to[e]];
                sums.addNoise(transmissibilities[e], Math.abs(drop) + Math.abs(forces[e]) + pressures.floor(from[e]));
                forces[e] += drop;
            }
        });
    }

    @Override
    public double solve(Workers workers, double[] x, double[] forces, double factor, double[] y) {
        forces[from.length] = 0;
        return schedule.sum(workers, (first, last) -> {
            double energy = 0;
            for (int e = first; e < last; e++) {
                double force = forces[e] + (x[from[e]] - x[to[e]]);
                double rate = transmissibilities[e] * force;
                forces[e] = rate;
                y[from[e]] += factor * rate;
                y[to[e]] -= factor * rate;
                energy += rate * force;
            }
            return energy;
        });
    }

    @Override
    public void listEdges(IntToDoubleFunction factors, Graph.Edges edges) {
        for (int e = 0; e < count; e++) {
            double weight =
                    isPort(e) ? 0 : transmissibility(e, factors.applyAsDouble(from[e]), factors.applyAsDouble(to[e]));
            if (weight != 0) {
                edges.add(from[e], to[e], weight);
            }
        }
    }

    @Override
    public void listPorts(IntToDoubleFunction factors, TwoPointApproximation.Halves halves) {
        for (int e = 0; e < count; e++) {
            if (isPort(e)) {
                halves.add(from[e], to[e], faces[e] >= 0, transmissibility(e, factors.applyAsDouble(from[e]), 1));
            }
        }
    }

    @Override
    public void writeFaceRates(Workers workers, double[] rates, double[] ofFaces) {
        for (int e = 0; e < count; e++) {
            if (!isPort(e)) {
                ofFaces[faces[e] < 0 ? ~faces[e] : faces[e]] = faces[e] < 0 ? 0 - rates[e] : rates[e];
            }
        }
    }
}
