package org.seepage.solver.internal.model;

import java.util.Arrays;

/** Each cell's speed and UᵀA U, for given rates through its faces. Inactive cells hold 0. */
public final class RateNorms {
    private final double[] speeds;
    private final double[] powers;

    /** The rates on the two sides of the mesh's faces. */
    public interface OutwardRates {
        /** The rate out of a face's owner, or out of its neighbour. */
        double outward(int face, boolean owner);

        /** One of the rates of the embedded cells, in their order. */
        default double embedded(int rate) {
            return 0;
        }

        /** Writes those of the cell of the rock that a view shows, whose faces are given. */
        default void read(Medium medium, Cell view, int[] faces, double[] rates) {
            for (int i = 0; i < view.size(); i++) {
                int side = medium.rock().meshFace(faces[i]);
                int face = medium.domain().meshFace(side);
                rates[i] = outward(face, view.owns(i) && face == side);
            }
        }

        /** Shows each active cell with its rates. */
        default void forEachCell(Medium medium, Visitor visitor) {
            medium.subdomains()
                    .forEach(one -> forCells(medium, one, 0, one.cells().count(), visitor));
        }

        /** The same for a range of a subdomain's cells. */
        default void forCells(Medium medium, Subdomain subdomain, int from, int to, Visitor visitor) {
            Cells cells = subdomain.cells();
            Cell view = cells.view();
            int[] faces = new int[cells.mostFaces()];
            double[] rates = new double[faces.length];
            for (int cell = from; cell < to; cell++) {
                view.moveTo(cell, faces);
                if (subdomain.number() == 0) {
                    read(medium, view, faces, rates);
                } else {
                    Arrays.setAll(rates, i -> i < view.size() ? embedded(view.offset() + i) : 0);
                }
                visitor.visit(cells.meshCell(cell), view, rates);
            }
        }
    }

    /** Takes a cell by the mesh's number, with its outward rates. */
    public interface Visitor {
        void visit(int meshCell, Cell view, double[] rates);
    }

    /** Works out the norms. */
    public RateNorms(Medium medium, OutwardRates given) {
        speeds = new double[medium.domain().cellCount()];
        powers = new double[speeds.length];
        given.forEachCell(medium, (meshCell, view, rates) -> {
            speeds[meshCell] = Math.sqrt(view.squaredSpeed(rates));
            powers[meshCell] = Math.max(0, view.drag(rates, rates));
        });
    }

    /** The speeds. */
    public double[] speeds() {
        return speeds;
    }

    /** UᵀA U. */
    public double[] powers() {
        return powers;
    }
}
