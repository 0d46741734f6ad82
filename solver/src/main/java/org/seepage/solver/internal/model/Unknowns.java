package org.seepage.solver.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Numbers the pressures that the blocks of elements share. First come those through which the scheme joins its cells:
 * all cells of the rock for boxes and in the two-point scheme, and else all faces. Then come the other places on which
 * some term acts, in their order, so that the wells are last. The cells' block eliminates every remaining pressure.
 */
public final class Unknowns {
    /** What {@link #of} gives for a place that is no unknown. */
    public static final int NONE = -1;

    private final int firstPlace;
    private final int leading;
    private final int[] others;

    /**
     * Takes the places of all terms, in any order. Those of the embedded cells and their faces are unknowns too, and so
     * are all if that is asked, as a water table does.
     */
    static Unknowns of(Medium medium, boolean all, IntStream ports) {
        Places places = medium.places();
        if (all) {
            return new Unknowns(
                    0, places.faces(), IntStream.concat(ports, IntStream.range(places.ofCell(0), places.ofWell(0))));
        }
        Cells rock = medium.rock();
        IntStream others = IntStream.concat(
                ports,
                IntStream.concat(
                        IntStream.range(rock.faceCount(), places.faces()),
                        IntStream.range(places.ofCell(rock.count()), places.ofWell(0))));
        return medium.isCellCentred()
                ? new Unknowns(places.ofCell(0), rock.count(), others)
                : new Unknowns(0, places.faces(), others);
    }

    private Unknowns(int firstPlace, int leading, IntStream ports) {
        this.firstPlace = firstPlace;
        this.leading = leading;
        BitSet used = new BitSet();
        ports.forEach(used::set);
        used.clear(firstPlace, firstPlace + leading);
        others = used.stream().toArray();
    }

    /** Whether another numbering is the same. */
    boolean matches(Unknowns other) {
        return firstPlace == other.firstPlace && leading == other.leading && Arrays.equals(others, other.others);
    }

    /** Their number. */
    public int count() {
        return leading + others.length;
    }

    /** The unknown at a place, or {@link #NONE}. */
    public int of(int place) {
        if (place >= firstPlace && place < firstPlace + leading) {
            return place - firstPlace;
        }
        int at = Arrays.binarySearch(others, place);
        return at < 0 ? NONE : leading + at;
    }

    /** The unknowns at some places. */
    public int[] of(int[] places) {
        return Arrays.stream(places).map(this::of).toArray();
    }

    /** The unknown at each place of a range that holds no leading one, or {@link #NONE}. */
    public int[] ofRange(int first, int count) {
        int[] unknowns = new int[count];
        Arrays.fill(unknowns, NONE);
        for (int at = 0; at < others.length; at++) {
            if (others[at] >= first && others[at] < first + count) {
                unknowns[others[at] - first] = leading + at;
            }
        }
        return unknowns;
    }

    /** The places below a limit that are unknowns, but not leading ones. */
    public BitSet placesBelow(int limit) {
        BitSet places = new BitSet();
        Arrays.stream(others).takeWhile(place -> place < limit).forEach(places::set);
        return places;
    }

    /** An unknown's place. */
    public int place(int unknown) {
        return unknown < leading ? firstPlace + unknown : others[unknown - leading];
    }
}
