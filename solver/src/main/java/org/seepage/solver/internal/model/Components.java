package org.seepage.solver.internal.model;

import java.util.Arrays;
import java.util.List;

/** The sets of cells that open faces connect. A face that is closed on all its sides is dead, and belongs to none. */
public final class Components {
    /** The component of a dead face. */
    static final int DEAD = -1;

    private static final Components WHOLE = new Components(new int[0], new int[0]);

    /** Both are empty if everything is connected. */
    private final int[] ofCell;

    private final int[] ofFace;
    private final int count;

    private Components(int[] ofCell, int[] ofFace) {
        this.ofCell = ofCell;
        this.ofFace = ofFace;
        this.count = Arrays.stream(ofCell).max().orElse(0) + 1;
    }

    static Components of(List<Subdomain> subdomains) {
        if (subdomains.stream().allMatch(one -> one.cells().isConnected())) {
            return WHOLE;
        }
        Subdomain last = subdomains.get(subdomains.size() - 1);
        int[] openSide = new int[last.firstFace() + last.cells().faceCount()];
        Arrays.fill(openSide, DEAD);
        UnionFind sets = new UnionFind(last.firstCell() + last.cells().count());
        for (Subdomain subdomain : subdomains) {
            subdomain.forEachOpenFace((cell, face, conductance) -> {
                if (openSide[face] == DEAD) {
                    openSide[face] = cell;
                } else {
                    sets.join(cell, openSide[face]);
                }
            });
        }
        int[] labels = sets.labels();
        Arrays.setAll(openSide, face -> openSide[face] == DEAD ? DEAD : labels[openSide[face]]);
        boolean whole = Arrays.stream(labels).allMatch(label -> label == 0)
                && Arrays.stream(openSide).allMatch(label -> label == 0);
        return whole ? WHOLE : new Components(labels, openSide);
    }

    /** That of a face or a cell. */
    int of(Places places, int place) {
        return places.isFace(place) ? ofFace(place) : ofCell(places.cell(place));
    }

    /** Whether all is one component, with no dead face. */
    boolean isWhole() {
        return ofCell.length == 0;
    }

    int count() {
        return count;
    }

    int ofCell(int cell) {
        return ofCell.length == 0 ? 0 : ofCell[cell];
    }

    int ofFace(int face) {
        return ofCell.length == 0 ? 0 : ofFace[face];
    }
}
