package org.seepage.solver.internal.hybrid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.seepage.mesh.internal.MixedMesh;
import org.seepage.solver.internal.element.cell.CellBlock;
import org.seepage.solver.internal.element.cell.CellCentredBlock;
import org.seepage.solver.internal.model.BoxCells;
import org.seepage.solver.internal.model.Cell;
import org.seepage.solver.internal.model.Cells;
import org.seepage.solver.internal.model.Model;
import org.seepage.solver.internal.model.PlaceValues;
import org.seepage.solver.internal.model.Places;
import org.seepage.solver.internal.parallel.Workers;

/**
 * One rate for each face, made from the two that its cells hold, and what those rates leave of each cell's and each
 * well's mass balance. Cells and faces have the solver's numbers.
 */
final class ConservedRates {
    private static final double SHARED = -1;

    /** The rate of each face of the rock, out of its owner. In the end they have the mesh's numbers. */
    double[] rates;

    /** The greatest imbalance of a cell, of a face of the embedded cells, or of a well whose rate is given [kg/s]. */
    final double greatestImbalance;
    /** What leaves the domain at each face that has a condition. */
    final Map<Integer, Double> outflows = new HashMap<>();

    private final Model model;
    private final Places places;
    private final List<CellBlock> blocks;
    private final Cells rock;

    /** What the embedded cells bring to each of their faces, less what wells take there. They keep their own rates. */
    private final double[] delivered;

    /** What each embedded cell sends through its faces. */
    private final double[] sent;

    /** What the two-ports take from faces. */
    private double takenFromFaces;
    /** What the terms take from each cell, and then from each well. */
    private final double[] taken;

    ConservedRates(Workers workers, HybridSystem system) {
        model = system.model();
        places = model.places();
        blocks = system.cells();
        rock = model.medium().rock();
        sent = new double[places.cells() - rock.count()];
        delivered = new double[places.faces() - rock.faceCount()];
        rates = new double[rock.faceCount()];
        taken = new double[places.cells() + model.wells().count()];
        if (blocks.get(0) instanceof CellCentredBlock centred) {
            centred.writeFaceRates(workers, rates);
        } else {
            merge(workers);
        }
        blocks.subList(1, blocks.size()).forEach(this::deliver);
        system.connections().list(this::pass);
        system.onePorts().forEach(term -> term.list(this::take));
        PlaceValues inflows = model.boundaries().inflows();
        for (int i = 0; i < inflows.size(); i++) {
            if (places.isFace(inflows.place(i))) {
                take(inflows.place(i), -inflows.value(i));
            }
        }
        Sides sides = new Sides();
        new TreeMap<>(outflows)
                .headMap(rock.faceCount())
                .forEach((face, outflow) -> sides.show(face).meet(outflow));
        PlaceValues given = model.boundaries().pressures();
        for (int entry :
                IntStream.range(0, given.size()).filter(system.held()::holds).toArray()) {
            int place = given.place(entry);
            if (place < rock.faceCount()) {
                sides.show(place).keep(model.boundaries().seepageFaces().get(entry));
            } else if (places.isFace(place)) {
                outflows.put(place, delivered[place - rock.faceCount()]);
            }
        }
        greatestImbalance = greatestImbalance(workers);
        if (!(rock instanceof BoxCells)) {
            double[] own = rates;
            rates = new double[own.length];
            for (int face = 0; face < own.length; face++) {
                rates[rock.meshFace(face)] = own[face];
            }
        }
    }

    /** What a well injects. */
    double wellRate(int well) {
        return taken[places.cells() + well];
    }

    /** What the whole domain gains beyond what it stores [kg/s]. */
    double netImbalance() {
        double net = -takenFromFaces;
        for (int cell = 0; cell < places.cells(); cell++) {
            net += model.sources().get(cell) - taken[cell];
        }
        for (Map.Entry<Integer, Double> face : new TreeMap<>(outflows).entrySet()) {
            // What leaves at a face inside the mesh is taken from its neighbour.
            boolean inside =
                    model.medium().domain().faceNeighbour(model.medium().meshFace(face.getKey())) >= 0;
            net -= inside ? 0 : face.getValue();
        }
        PlaceValues inflows = model.boundaries().inflows();
        for (int i = 0; i < inflows.size(); i++) {
            net += places.isFace(inflows.place(i)) ? 0 : inflows.value(i) - wellRate(places.well(inflows.place(i)));
        }
        return net;
    }

    private double greatestImbalance(Workers workers) {
        double greatest = workers.max(rock.count(), this::greatestInCells);
        for (int cell = rock.count(); cell < places.cells(); cell++) {
            greatest = Math.max(greatest, Math.abs(taken[cell] + sent[cell - rock.count()]));
        }
        for (int face = 0; face < delivered.length; face++) {
            double outflow = outflows.getOrDefault(rock.faceCount() + face, 0.0);
            greatest = Math.max(greatest, Math.abs(delivered[face] - outflow));
        }
        PlaceValues inflows = model.boundaries().inflows();
        for (int i = 0; i < inflows.size(); i++) {
            if (!places.isFace(inflows.place(i))) {
                greatest = Math.max(greatest, Math.abs(wellRate(places.well(inflows.place(i))) - inflows.value(i)));
            }
        }
        return greatest;
    }

    private void deliver(CellBlock embedded) {
        Cells cells = embedded.subdomain().cells();
        Cell view = cells.view();
        int[] faces = new int[cells.mostFaces()];
        for (int cell = 0; cell < cells.count(); cell++) {
            view.moveTo(cell, faces);
            for (int i = 0; i < view.size(); i++) {
                double rate = embedded.rates().current()[view.offset() + i];
                delivered[faces[i]] += rate;
                sent[cell] += rate;
            }
        }
    }

    /** A face of the rock with a two-port is the side of a fracture, and has one cell. */
    private void pass(int place, double rate) {
        if (!places.isFace(place)) {
            take(place, rate);
            return;
        }
        takenFromFaces += rate;
        if (place < rock.faceCount()) {
            rates[place] = rate;
        } else {
            delivered[place - rock.faceCount()] -= rate;
        }
    }

    private void take(int place, double rate) {
        if (places.isFace(place)) {
            outflows.merge(place, rate, Double::sum);
        } else {
            taken[places.cell(place)] += rate;
        }
    }

    private double greatestInCells(int from, int to) {
        Cell view = rock.view();
        int[] faces = new int[rock.mostFaces()];
        double worst = 0;
        for (int cell = from; cell < to; cell++) {
            view.moveTo(cell, faces);
            double net = taken[cell] - model.sources().get(cell);
            for (int i = 0; i < view.size(); i++) {
                net += view.owns(i) ? rates[faces[i]] : -rates[faces[i]];
            }
            worst = Math.abs(net) <= worst ? worst : Math.abs(net);
        }
        return worst;
    }

    private void merge(Workers workers) {
        double[] conductances = new double[rates.length];
        rock.schedule().sum(workers, (from, to) -> merge(from, to, conductances));
        workers.forEach(rates.length, (from, to) -> {
            for (int face = from; face < to; face++) {
                rates[face] = conductances[face] == SHARED ? rates[face] : 0;
            }
        });
    }

    private double merge(int from, int to, double[] conductances) {
        Sides cell = new Sides();
        for (int number = from; number < to; number++) {
            cell.load(number);
            for (int i = 0; i < cell.view.size(); i++) {
                int face = cell.faces[i];
                double rate = cell.view.owns(i) ? cell.rate(i) : -cell.rate(i);
                double other = conductances[face];
                rates[face] = other == 0 ? rate : blend(rate, cell.conductance(i), rates[face], other);
                conductances[face] = other == 0 ? cell.conductance(i) : SHARED;
            }
        }
        return 0;
    }

    /** The more conductive side gives way, which costs the least energy and keeps a closed side closed. */
    private static double blend(double rate, double conductance, double otherRate, double otherConductance) {
        if (Math.min(conductance, otherConductance) == Double.MIN_NORMAL) {
            return conductance == Double.MIN_NORMAL ? rate : otherRate;
        }
        return (rate * otherConductance + otherRate * conductance) / (conductance + otherConductance);
    }

    /** Reads the cells' own rates, and the two at a face. For one thread. */
    private final class Sides {
        final Cell view = rock.view();
        final int[] faces = new int[rock.mostFaces()];
        private final double[] diagonal = new double[faces.length];
        private final double[] rowSums = new double[faces.length];
        private final double[] own = new double[faces.length];
        private final CellBlock.Reader reader = blocks.get(0).reader();
        private int cell;
        // The face that is shown, its neighbour or −1, and the outward rate and the conductance of its two sides.
        private int face;
        private int neighbour;
        private final double[] outward = new double[2];
        private final double[] conductances = new double[2];

        void load(int next) {
            cell = next;
            view.moveTo(cell, faces);
            view.mobilities(diagonal, rowSums);
            reader.read(cell, view, blocks.get(0).rates().current(), own);
        }

        double rate(int i) {
            return own[i];
        }

        /** The least double stands for a closed side. */
        double conductance(int i) {
            return diagonal[i] * blocks.get(0).softening(cell) + Double.MIN_NORMAL;
        }

        Sides show(int next) {
            MixedMesh mesh = model.medium().domain();
            face = next;
            int meshFace = model.medium().meshFace(face);
            int beyond = mesh.faceNeighbour(meshFace);
            neighbour = beyond < 0 ? -1 : model.medium().cellOf(beyond);
            read(0, model.medium().cellOf(mesh.faceOwner(meshFace)));
            if (neighbour >= 0) {
                read(1, neighbour);
            }
            return this;
        }

        /**
         * Under a given pressure each side keeps its rate. A seepage face lets nothing in, not even within the
         * tolerance.
         */
        void keep(boolean seeping) {
            double outflow = outward[0] + (neighbour < 0 ? 0 : outward[1]);
            if (seeping && outflow < 0) {
                meet(0);
            } else {
                settle(outward[0], outflow);
            }
        }

        /** The sides together deliver a given outflow. */
        void meet(double outflow) {
            settle(
                    neighbour < 0 ? outflow : blend(outward[0], conductances[0], outflow - outward[1], conductances[1]),
                    outflow);
        }

        private void settle(double rate, double outflow) {
            rates[face] = rate;
            outflows.put(face, outflow);
            if (neighbour >= 0) {
                taken[neighbour] += outflow;
            }
        }

        private void read(int side, int next) {
            load(next);
            int i = Cell.position(face, faces);
            outward[side] = rate(i);
            conductances[side] = conductance(i);
        }
    }
}
