package org.seepage.solver.internal.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seepage.core.Vector3;
import org.seepage.mesh.internal.MixedMesh;
import org.seepage.solver.internal.element.OnePortBlock;
import org.seepage.solver.internal.element.Residual;
import org.seepage.solver.internal.element.cell.CellBlock;
import org.seepage.solver.internal.model.BoxCells;
import org.seepage.solver.internal.model.Cell;
import org.seepage.solver.internal.model.CellWater;
import org.seepage.solver.internal.model.Cells;
import org.seepage.solver.internal.model.ConduitEnds;
import org.seepage.solver.internal.model.DragLaws;
import org.seepage.solver.internal.model.Exchange;
import org.seepage.solver.internal.model.Forces;
import org.seepage.solver.internal.model.Medium;
import org.seepage.solver.internal.model.Model;
import org.seepage.solver.internal.model.OnePorts;
import org.seepage.solver.internal.model.RateNorms;
import org.seepage.solver.internal.model.Subdomain;
import org.seepage.solver.internal.model.Unconfined;
import org.seepage.solver.internal.model.WellSpecification;
import org.seepage.solver.internal.model.Wells;
import org.seepage.solver.internal.parallel.Workers;

/**
 * An iterate in the mixed mesh's numbering and in true pressures. Inactive cells hold 0. Nobody may change the arrays.
 */
public final class Flow {
    private final Model model;
    private final DragLaws laws;

    /** Empty where they are the true ones less f₀·x, and no later step needs all their digits. */
    private final double[] reduced;

    private final double[] pressures;
    private final double[] speeds;

    /** Empty if all are 1. */
    private final double[] dragFactors;

    private final double[] powers;

    /** The mean fluxes along each axis, once they have been asked for. Threads that race make equal ones. */
    private volatile double @Nullable [][] fluxes;

    private final double[] faceRates;

    /**
     * The two cells' own outward rates at each face, the owner's first. They differ within the tolerance, but a skewed
     * cell magnifies that in its flux and its energy. Boxes do not, and keep none.
     */
    private final double[] sideRates;

    /** The embedded cells' own outward rates. */
    private final double[] embeddedRates;

    /** What each of them takes in from the rock. */
    private final double[] intakes;

    /** See {@link #facePressures}. */
    private final Map<Integer, Double> facePressures = new TreeMap<>();
    /** What leaves the domain at each face that has a condition, by the mesh's numbers. */
    private final Map<Integer, Double> outflows = new HashMap<>();

    /** Those faces. Most have none, and this tells so far sooner. */
    private final BitSet conditioned = new BitSet();

    private final double[] wellRates;
    private final double[] wellPressures;
    private final double[] connectionRates;
    private final List<Exchange> exchanges = new ArrayList<>();
    private double imbalance;
    private double netImbalance;

    /** No flow, at given reduced pressures by the mesh's numbers. Each well has that of its first cell. */
    public Flow(Model model, DragLaws laws, double[] pressures) {
        this(Workers.serial(), model, laws, null, false);
        MixedMesh mesh = model.medium().domain();
        Forces.Converter converter = model.forces().converter();
        IntStream.range(0, mesh.cellCount())
                .filter(mesh::isActive)
                .forEach(cell -> setPressure(cell, pressures[cell], converter));
        ConduitEnds.nodes(mesh).forEach(face -> setFacePressure(face, pressures[mesh.faceOwner(face)]));
        Wells wells = model.wells();
        Arrays.setAll(
                wellPressures,
                well -> model.forces().pressure(pressures[wells.firstMeshCell(well)], wells.datum(well)));
        model.onePorts().forEach(terms -> exchanges.add(new Exchange()));
    }

    private Flow(Workers workers, Model model, DragLaws laws, @Nullable ConservedRates rates, boolean nonlinear) {
        this.model = model;
        this.laws = laws;
        Cells cells = model.medium().rock();
        int count = model.medium().domain().cellCount();
        double[][] vectors = workers.vectors(3, count);
        pressures = vectors[0];
        speeds = vectors[1];
        powers = vectors[2];
        dragFactors = new double[nonlinear ? count : 0];
        reduced = new double
                [model.storage().isPresent()
                                || model.forces().fluid().isPresent()
                                || model.waterTable().isPresent()
                        ? count
                        : 0];
        sideRates = new double[cells instanceof BoxCells ? 0 : 2 * cells.faceCount()];
        embeddedRates = new double
                [model.medium().subdomains().stream()
                        .skip(1)
                        .mapToInt(one -> one.cells().rateCount())
                        .sum()];
        intakes = new double[count - model.medium().mesh().cellCount()];
        wellRates = new double[model.wells().count()];
        wellPressures = new double[wellRates.length];
        connectionRates = new double[model.twoPorts().size()];
        faceRates = rates == null ? new double[cells.faceCount()] : rates.rates;
    }

    /** Takes the iterate of the last linearisation. A flow that is only rounding is replaced by none. */
    public static Flow of(Workers workers, HybridSystem system, Residual residual) {
        Model model = system.model();
        boolean moves = !residual.isAtRest() || model.parts().isForced();
        ConservedRates rates = moves ? new ConservedRates(workers, system) : null;
        Flow flow = new Flow(
                workers, model, system.laws(), rates, !system.laws().cells().isLinear());
        double[] shifts = system.levels();
        for (CellBlock block : system.cells()) {
            workers.forEach(
                    block.subdomain().cells().count(), (from, to) -> flow.copyCells(from, to, block, shifts, moves));
        }
        flow.copyFacePressures(system, shifts);
        model.waterTable()
                .ifPresent(table ->
                        workers.forEach(model.medium().cellCount(), (from, to) -> flow.readLevels(from, to, table)));
        Arrays.setAll(flow.wellPressures, well -> {
            WellSpecification.Control given = model.wells().specification(well).control();
            if (given.quantity() == WellSpecification.Quantity.PRESSURE) {
                return given.value();
            }
            int place = model.places().ofWell(well);
            double unknown = system.pressureAt(place) + shifts[model.parts().of(place)];
            return model.forces()
                    .pressure(
                            model.waterTable()
                                    .map(table -> table.wellPressure(
                                            unknown, model.wells().firstMeshCell(well)))
                                    .orElse(unknown),
                            model.wells().datum(well));
        });
        for (OnePortBlock block : system.onePorts()) {
            Exchange exchange = new Exchange();
            block.list((place, rate) -> exchange.add(-rate));
            flow.exchanges.add(exchange);
        }
        if (rates != null) {
            flow.copyRates(system, rates, residual.throughput());
        }
        return flow;
    }

    private void copyRates(HybridSystem system, ConservedRates rates, double throughput) {
        rates.outflows.forEach((face, outflow) -> outflows.put(model.medium().meshFace(face), outflow));
        outflows.keySet().forEach(conditioned::set);
        Arrays.setAll(wellRates, well -> {
            WellSpecification.Control given = model.wells().specification(well).control();
            return given.quantity() == WellSpecification.Quantity.RATE ? given.value() : rates.wellRate(well);
        });
        System.arraycopy(system.connections().passedRates(), 0, connectionRates, 0, connectionRates.length);
        for (int i = model.firstCoupling(); i < connectionRates.length; i++) {
            intakes[model.twoPorts().get(i).meshCell() - model.medium().mesh().cellCount()] += connectionRates[i];
        }
        double worst = rates.greatestImbalance;
        imbalance = worst == 0 ? 0 : worst / throughput;
        netImbalance = worst == 0 || model.storage().isEmpty() ? 0 : Math.abs(rates.netImbalance()) / throughput;
    }

    /** The unknowns give the pressures by the cells' levels. */
    private void readLevels(int from, int to, Unconfined table) {
        CellWater water = new CellWater(table);
        for (int cell = from; cell < to; cell++) {
            int meshCell = model.medium().meshCell(cell);
            if (model.parts().floats(model.parts().ofCell(cell))) {
                reduced[meshCell] = table.base(meshCell);
            }
            water.at(meshCell, reduced[meshCell] - table.base(meshCell));
            pressures[meshCell] = water.pressure(model.medium().mesh().cellCentre(meshCell));
        }
    }

    private void copyFacePressures(HybridSystem system, double[] shifts) {
        Medium medium = model.medium();
        IntStream given = model.forces().fluid().isEmpty()
                ? IntStream.empty()
                : IntStream.of(model.boundaries().inflows().places())
                        .filter(medium.places()::isFace)
                        .map(medium::meshFace);
        IntStream.concat(ConduitEnds.nodes(medium.domain()), given).forEach(face -> {
            int place = medium.faceOf(face);
            setFacePressure(
                    face, system.pressureAt(place) + shifts[model.parts().of(place)]);
        });
    }

    private void setFacePressure(int face, double value) {
        facePressures.put(
                face, model.forces().pressure(value, model.medium().domain().faceCentre(face)));
    }

    private void setPressure(int meshCell, double value, Forces.Converter converter) {
        pressures[meshCell] = converter.pressure(meshCell, value);
        if (reduced.length > 0) {
            reduced[meshCell] = value;
        }
    }

    private void copyCells(int from, int to, CellBlock block, double[] shifts, boolean moves) {
        Forces.Converter converter = model.forces().converter();
        Subdomain subdomain = block.subdomain();
        Cells cells = subdomain.cells();
        Cell view = cells.view();
        int[] faces = new int[cells.mostFaces()];
        double[] rates = new double[faces.length];
        IntToDoubleFunction own = block.speeds();
        CellBlock.Reader reader = block.reader();
        for (int cell = from; cell < to; cell++) {
            int meshCell = cells.meshCell(cell);
            double shift = shifts[model.parts().ofCell(subdomain.firstCell() + cell)];
            setPressure(meshCell, block.pressure(cell) + shift, converter);
            if (dragFactors.length > 0) {
                dragFactors[meshCell] = block.dragFactor(cell);
            }
            if (moves) {
                speeds[meshCell] = own.applyAsDouble(cell);
                powers[meshCell] = block.power(cell);
            }
            if (moves && (sideRates.length > 0 || subdomain.number() > 0)) {
                view.moveTo(cell, faces);
                reader.read(cell, view, block.rates().current(), rates);
                if (subdomain.number() > 0) {
                    System.arraycopy(rates, 0, embeddedRates, view.offset(), view.size());
                } else {
                    for (int i = 0; i < view.size(); i++) {
                        sideRates[2 * cells.meshFace(faces[i]) + (view.owns(i) ? 0 : 1)] = rates[i];
                    }
                }
            }
        }
    }

    /** The model, with the fluid as this flow has it. */
    public Model model() {
        return model;
    }

    /** The laws, with that fluid's viscosity. */
    public DragLaws laws() {
        return laws;
    }

    /** A cell's reduced pressure; with a water table, its unknown. */
    public double reduced(int cell) {
        return reduced.length > 0
                ? reduced[cell]
                : model.forces()
                        .reduced(pressures[cell], model.medium().domain().cellCentre(cell));
    }

    /** Each cell's. */
    public double[] reduced() {
        return reduced.length > 0
                ? reduced
                : IntStream.range(0, pressures.length)
                        .mapToDouble(cell -> model.medium().domain().isActive(cell) ? reduced(cell) : 0)
                        .toArray();
    }

    /** What some of the model's one-ports pass; nothing if they are too few to be among them. */
    public Exchange exchange(OnePorts terms) {
        return terms.size() == 0
                ? new Exchange()
                : exchanges.get(model.onePorts().indexOf(terms));
    }

    /** Each cell's pressure. */
    public double[] pressures() {
        return pressures;
    }

    /** Each cell's speed. */
    public double[] speeds() {
        return speeds;
    }

    /** A cell's α. */
    public double dragFactor(int cell) {
        return dragFactors.length > 0
                ? dragFactors[cell]
                : model.medium().domain().isActive(cell) ? 1 : 0;
    }

    /** Each cell's UᵀA U. */
    public double[] powers() {
        return powers;
    }

    /** A component of each cell's mean flux. */
    public double[] fluxes(int axis) {
        double[][] made = fluxes;
        if (made == null) {
            made = meanFluxes();
            fluxes = made;
        }
        return made[axis];
    }

    private double[][] meanFluxes() {
        double[][] all = new double[3][pressures.length];
        double[] flux = new double[3];
        ownRates().forEachCell(model.medium(), (cell, view, rates) -> {
            writeMeanFlux(cell, view, rates, flux);
            for (int axis = 0; axis < 3; axis++) {
                all[axis][cell] = flux[axis];
            }
        });
        return all;
    }

    /** In plan view the flux is that of the saturated thickness. */
    private void writeMeanFlux(int cell, Cell view, double[] rates, double[] flux) {
        view.meanFlux(rates, flux);
        if (model.waterTable().filter(Unconfined::isPlan).isPresent()) {
            double share = water(cell).wetShare();
            Arrays.setAll(flux, axis -> flux[axis] / share);
        }
    }

    /** The rate of each face of the rock, out of its owner, and then those of the second sides. */
    public double[] faceRates() {
        return faceRates;
    }

    /** What leaves the domain at a face: 0 unless it has a condition. */
    public double outflow(int face) {
        return conditioned.get(face) ? outflows.getOrDefault(face, 0.0) : 0;
    }

    /** The rate out of one of a face's two cells: what leaves the domain there comes from both. */
    public double outward(int face, boolean owner) {
        int side = owner ? face : model.medium().domain().secondSide(face);
        return owner || side != face ? faceRates[side] : outflow(face) - faceRates[face];
    }

    /** The rates as the cells themselves hold them, for their norms. */
    public RateNorms.OutwardRates ownRates() {
        return new RateNorms.OutwardRates() {
            @Override
            public double outward(int face, boolean owner) {
                int side = owner ? face : model.medium().domain().secondSide(face);
                return sideRates.length == 0
                        ? Flow.this.outward(face, owner)
                        : sideRates[2 * side + (owner || side != face ? 0 : 1)];
            }

            @Override
            public double embedded(int rate) {
                return embeddedRates[rate];
            }
        };
    }

    /** The rates out of a cell, through its faces in the mixed mesh. */
    public double[] outward(int cell) {
        Medium medium = model.medium();
        int[] faces = medium.domain().cellFaces(cell);
        if (!medium.domain().isEmbedded(cell)) {
            return Arrays.stream(faces)
                    .mapToDouble(
                            face -> medium.domain().faceOwner(face) == cell ? faceRates[face] : outward(face, false))
                    .toArray();
        }
        Cells cells = medium.subdomains().get(1).cells();
        Cell view = cells.view();
        view.moveTo(cells.cellOf(cell), faces);
        return Arrays.copyOfRange(embeddedRates, view.offset(), view.offset() + faces.length);
    }

    /** The true pressures at the ends of conduits and, for a fluid with a range, on faces with a given rate. */
    public Map<Integer, Double> facePressures() {
        return facePressures;
    }

    /** What an embedded cell takes in from the rock. */
    public double exchange(int cell) {
        return intakes[cell - model.medium().mesh().cellCount()];
    }

    /** The water in an active cell of an unconfined flow. */
    public CellWater water(int cell) {
        Unconfined ground = model.waterTable().orElseThrow();
        return new CellWater(ground).at(cell, reduced[cell] - ground.base(cell));
    }

    /** A cell's mean flux. A probe asks at every step, so this leaves the other cells alone. */
    public Vector3 flux(int cell) {
        Medium medium = model.medium();
        double[] flux = new double[3];
        if (medium.domain().isActive(cell)) {
            Subdomain part = medium.subdomains().get(medium.domain().isEmbedded(cell) ? 1 : 0);
            int own = part.cells().cellOf(cell);
            ownRates().forCells(medium, part, own, own + 1, (at, view, rates) -> writeMeanFlux(at, view, rates, flux));
        }
        return Vector3.of(flux[0], flux[1], flux[2]);
    }

    /** What a well injects. */
    public double wellRate(int well) {
        return wellRates[well];
    }

    /** A well's pressure at its datum. */
    public double wellPressure(int well) {
        return wellPressures[well];
    }

    /** What one of the model's two-ports injects into its cell. */
    public double connectionRate(int connection) {
        return 0 - connectionRates[connection];
    }

    /** The greatest imbalance of a cell or a well, over the throughput. */
    public double imbalance() {
        return imbalance;
    }

    /** In a time step, the imbalance of the whole domain over the throughput. */
    public double netImbalance() {
        return netImbalance;
    }
}
