package org.seepage.solver.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.seepage.core.InvalidInputException;
import org.seepage.core.internal.CellValues;
import org.seepage.mesh.internal.MixedMesh;

/**
 * The connected parts of a problem: the medium's components, joined by two-ports. A part floats if nothing sets its
 * pressure. Its sources must then balance, and one of its unknowns is pinned while it is solved. Terms that only let
 * fluid out set the pressure if the sources leave some over; in a part that floats they stay dry.
 */
public final class Parts {
    /** The share of a part's throughput by which its sources may fail to balance, as rounding. */
    static final double BALANCE = 1e-9;

    private final Medium medium;
    private final Places places;
    private final int[] ofComponent;
    private final int[] ofWell;
    private final Part[] parts;
    private final PlaceValues pins = new PlaceValues();
    private final List<String> warnings = new ArrayList<>();

    /** Whether the body force varies. */
    private final boolean pushed;

    private boolean driven;
    private boolean forced;

    private static final class Part {
        boolean anchored;
        boolean drained;
        int anchors;
        double level;
        /** The least pressure of a term that only lets fluid out. */
        double outlet = Double.POSITIVE_INFINITY;

        // The least and the greatest pressure that a monotone scheme can give.
        double floor = Double.POSITIVE_INFINITY;
        double ceiling = Double.NEGATIVE_INFINITY;

        double net;
        double traffic;
        int cells;
        int firstCell;
        int pin = -1;
        double pinConductance;

        double rounding() {
            return BALANCE * traffic / 2;
        }
    }

    Parts(
            Medium medium,
            Forces forces,
            CellValues sources,
            Wells wells,
            List<TwoPort> twoPorts,
            Boundaries boundaries,
            List<OnePorts> onePorts) {
        this.medium = medium;
        places = medium.places();
        Components components = medium.components();
        UnionFind sets = new UnionFind(components.count());
        int[] componentOfWell = new int[wells.count()];
        Arrays.setAll(componentOfWell, w -> components.ofCell(medium.cellOf(wells.firstMeshCell(w))));
        for (TwoPort port : twoPorts) {
            sets.join(
                    components.of(places, port.from()),
                    places.isCell(port.to())
                            ? components.ofCell(places.cell(port.to()))
                            : componentOfWell[places.well(port.to())]);
        }
        ofComponent = sets.labels();
        ofWell = Arrays.stream(componentOfWell).map(c -> ofComponent[c]).toArray();
        parts = new Part[Arrays.stream(ofComponent).max().orElse(0) + 1];
        Arrays.setAll(parts, i -> new Part());
        pushed = !forces.isUniform();
        driven = pushed;
        gatherRates(sources, boundaries.inflows(), gatherPressures(boundaries.pressures(), onePorts));
        Arrays.stream(parts).forEach(this::settle);
        requireWayThroughWells(wells);
        choosePins(twoPorts);
        warnOfIdleParts();
    }

    /** The number of parts. */
    public int count() {
        return parts.length;
    }

    /** A cell's part. */
    public int ofCell(int cell) {
        return ofComponent[medium.components().ofCell(cell)];
    }

    /** The part of any place but a dead face. */
    public int of(int place) {
        return place < places.ofWell(0)
                ? ofComponent[medium.components().of(places, place)]
                : ofWell[places.well(place)];
    }

    /** Whether nothing sets a part's pressure. */
    public boolean floats(int part) {
        return !parts[part].anchored;
    }

    /** A first guess of a place's reduced pressure: one that is given in its part, or 0. */
    public double level(int place) {
        if (medium.components().isWhole()) {
            return parts[0].level;
        }
        boolean dead = places.isFace(place) && medium.components().ofFace(place) == Components.DEAD;
        return dead ? 0 : parts[of(place)].level;
    }

    /**
     * The nearest reduced pressure to this one that the maximum principle allows in a cell: none passes the given ones
     * on a side to which no given rate drives it.
     */
    public double allowed(int cell, double pressure) {
        Part part = parts[ofCell(cell)];
        return part.anchored && !pushed
                ? Math.max(Math.min(part.floor, part.outlet), Math.min(part.ceiling, pressure))
                : pressure;
    }

    /** Whether a floating part has sources. */
    boolean floatsWithSources() {
        return Arrays.stream(parts).anyMatch(part -> !part.anchored && part.traffic > 0);
    }

    /** Whether any part floats. */
    public boolean anyFloats() {
        return Arrays.stream(parts).anyMatch(part -> !part.anchored);
    }

    /** The pinned places, each with the inflow that takes up the rounding of its part's balance. */
    public PlaceValues pins() {
        return pins;
    }

    /** The greatest share of a floating part's throughput by which its sources fail to balance. */
    public double imbalance() {
        return Arrays.stream(parts)
                .filter(part -> !part.anchored && part.traffic > 0)
                .mapToDouble(part -> 2 * Math.abs(part.net) / part.traffic)
                .max()
                .orElse(0);
    }

    /** Whether anything could make the fluid move. */
    public boolean isDriven() {
        return driven;
    }

    /** Whether a given rate leaves the fluid no choice but to move. */
    public boolean isForced() {
        return forced;
    }

    /**
     * Whether the pressure of some part is set by terms that only let fluid out, and so by nothing while they are dry.
     */
    public boolean isDrained() {
        return Arrays.stream(parts).anyMatch(part -> part.drained);
    }

    /** The same of one part. */
    public boolean isDrained(int part) {
        return parts[part].drained;
    }

    List<String> warnings() {
        return warnings;
    }

    /** Returns the places that can take up a rate of their own with no flow. */
    private BitSet gatherPressures(PlaceValues given, List<OnePorts> onePorts) {
        for (int i = 0; i < given.size(); i++) {
            anchor(parts[of(given.place(i))], given.value(i));
        }
        BitSet absorbing = new BitSet();
        for (OnePorts terms : onePorts) {
            for (int i = 0; i < terms.size(); i++) {
                int place = terms.pressures().place(i);
                Part part = parts[of(place)];
                if (terms.law().letsIn()) {
                    anchor(part, terms.pressures().value(i));
                    absorbing.set(place);
                } else {
                    part.outlet = Math.min(part.outlet, terms.pressures().value(i));
                }
            }
        }
        return absorbing;
    }

    private void gatherRates(CellValues sources, PlaceValues inflows, BitSet absorbing) {
        for (int i = 0; i < inflows.size(); i++) {
            feed(parts[of(inflows.place(i))], inflows.value(i), true);
        }
        for (int cell = 0; cell < places.cells(); cell++) {
            Part part = parts[ofCell(cell)];
            if (part.cells++ == 0) {
                part.firstCell = medium.meshCell(cell);
            }
            feed(part, sources.get(cell), !absorbing.get(places.ofCell(cell)));
        }
    }

    private void anchor(Part part, double pressure) {
        if (!part.anchored) {
            part.anchored = true;
            part.level = pressure;
        }
        part.anchors++;
        part.floor = Math.min(part.floor, pressure);
        part.ceiling = Math.max(part.ceiling, pressure);
        driven |= pressure != part.level;
    }

    private void feed(Part part, double rate, boolean mustFlow) {
        if (rate != 0) {
            part.net += rate;
            part.traffic += Math.abs(rate);
            driven = true;
            forced |= mustFlow;
            part.floor = rate < 0 ? Double.NEGATIVE_INFINITY : part.floor;
            part.ceiling = rate > 0 ? Double.POSITIVE_INFINITY : part.ceiling;
        }
    }

    private void settle(Part part) {
        boolean hasOutlet = part.outlet < Double.POSITIVE_INFINITY;
        if (part.anchored) {
            driven |= part.outlet < part.level;
        } else if (hasOutlet && part.net > part.rounding()) {
            anchor(part, part.outlet);
            part.drained = true;
        } else if (!(Math.abs(part.net) <= part.rounding())) {
            InvalidInputException refusal = new InvalidInputException("the sources of "
                    + (parts.length == 1 ? "a closed domain" : "a closed part (" + describe(part) + ")")
                    + " do not balance: " + Words.number((part.traffic + part.net) / 2) + " kg/s goes in and "
                    + Words.number((part.traffic - part.net) / 2) + " kg/s comes out, a net "
                    + Words.number(part.net) + " kg/s" + (hasOutlet ? ", and its drains let nothing in" : "")
                    + "; balance them, or give a pressure on a boundary"
                    + (medium.domain().isEmbedded(part.firstCell) ? ", a well or the end of a conduit" : " or a well"));
            MixedMesh domain = medium.domain();
            throw domain.isEmbedded(part.firstCell)
                    ? domain.parts().get(domain.partOf(part.firstCell)).blame(refusal)
                    : refusal;
        }
    }

    /** Where wells without crossflow alone set the pressure, one of them must pass what the rates leave over. */
    private void requireWayThroughWells(Wells wells) {
        int[] barred = new int[parts.length];
        for (int well = 0; well < ofWell.length; well++) {
            WellSpecification given = wells.specification(well);
            Part part = parts[ofWell[well]];
            if (given.control().quantity() != WellSpecification.Quantity.RATE
                    && !given.options().crossflow()
                    && given.direction() * part.net > part.rounding()
                    && (part.net < 0 || part.outlet == Double.POSITIVE_INFINITY)
                    && ++barred[ofWell[well]] == part.anchors) {
                throw new InvalidInputException("the given rates add up to " + Words.number(part.net) + " kg/s, so "
                                + given.label() + " would have to " + (part.net > 0 ? "produce" : "inject")
                                + ", which it may not without crossflow; change the rates, or give another pressure")
                        .about(InvalidInputException.Subject.WELL, given.name());
            }
        }
    }

    /** The pin is the best connected well or, without one, cell or face. A sealed part needs none. */
    private void choosePins(List<TwoPort> twoPorts) {
        double[] conductances = new double[ofWell.length];
        twoPorts.stream()
                .filter(port -> !places.isCell(port.to()))
                .forEach(port -> conductances[places.well(port.to())] += 1 / port.resistance());
        for (int well = 0; well < conductances.length; well++) {
            offerPin(parts[ofWell[well]], places.ofWell(well), conductances[well]);
        }
        boolean unpinned = Arrays.stream(parts).anyMatch(part -> !part.anchored && part.pin < 0);
        for (Subdomain subdomain : unpinned ? medium.subdomains() : List.<Subdomain>of()) {
            subdomain.forEachOpenFace((cell, face, conductance) -> {
                Part part = parts[ofCell(cell)];
                if (!part.anchored && part.pin < places.ofWell(0)) {
                    offerPin(part, medium.isCellCentred() ? places.ofCell(cell) : face, conductance);
                }
            });
        }
        for (TwoPort port : twoPorts) {
            if (parts[of(port.from())].pin < 0) {
                offerPin(parts[of(port.from())], port.from(), 1 / port.resistance());
            }
        }
        for (Part part : parts) {
            if (!part.anchored && part.pin >= 0) {
                pins.add(part.pin, -part.net);
            }
        }
    }

    private static void offerPin(Part part, int place, double conductance) {
        if (conductance > part.pinConductance) {
            part.pinConductance = conductance;
            part.pin = place;
        }
    }

    private void warnOfIdleParts() {
        List<Part> idle = Arrays.stream(parts)
                .filter(part -> !part.anchored && part.traffic == 0)
                .toList();
        if (parts.length > 1 && !idle.isEmpty()) {
            warnings.add("cut off or without permeability, and with no source, so at rest at the mean pressure: "
                    + Words.count(idle.stream().mapToLong(part -> part.cells).sum(), "cell") + " in "
                    + Words.count(idle.size(), "part") + " (the first: " + describe(idle.get(0)) + ")");
        }
    }

    private String describe(Part part) {
        return Words.count(part.cells, "cell") + " from " + medium.domain().describe(part.firstCell) + " at "
                + medium.domain().cellCentre(part.firstCell);
    }
}
