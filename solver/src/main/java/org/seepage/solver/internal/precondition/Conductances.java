package org.seepage.solver.internal.precondition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.seepage.solver.internal.hybrid.HybridSystem;
import org.seepage.solver.internal.model.Cell;
import org.seepage.solver.internal.model.Cells;
import org.seepage.solver.internal.model.Subdomain;
import org.seepage.solver.internal.parallel.Workers;

/** A record of the size of H from element to element, by which a preconditioner's age is judged. */
final class Conductances {
    private final List<Subdomain> subdomains;
    private final List<double[]> ofBlocks;

    /** Records the last linearisation. */
    Conductances(HybridSystem system) {
        subdomains = system.given().medium().subdomains();
        ofBlocks = system.blocks().stream()
                .map(block -> block.conductances().clone())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The greatest rise of a conductance since this record, times the greatest fall. */
    double drift(Workers workers, HybridSystem system) {
        double rise = 1;
        double fall = 1;
        for (int block = 0; block < ofBlocks.size(); block++) {
            double[] now = system.blocks().get(block).conductances();
            double[] then = recorded(block, now.length);
            rise = Math.max(rise, workers.max(now.length, (from, to) -> greatestRatio(now, then, from, to)));
            fall = Math.max(fall, workers.max(now.length, (from, to) -> greatestRatio(then, now, from, to)));
        }
        // The weights of a gas change too little to count.
        for (Subdomain now : system.given().medium().subdomains()) {
            Cells current = now.cells();
            Cells then = subdomains.get(now.number()).cells();
            if (!current.equals(then)) {
                rise *= workers.max(then.count(), (from, to) -> greatestRatio(current, then, from, to));
                fall *= workers.max(then.count(), (from, to) -> greatestRatio(then, current, from, to));
            }
        }
        return rise * fall;
    }

    /** Whether the medium is another, or a revision is due in more than a few elements. */
    boolean isWidelyOff(Workers workers, HybridSystem system) {
        double off = 0;
        for (int block = 0; block < ofBlocks.size(); block++) {
            double[] now = system.blocks().get(block).conductances();
            double[] then = recorded(block, now.length);
            off += workers.sum(now.length, (from, to) -> {
                int count = 0;
                for (int i = from; i < to; i++) {
                    count += Math.max(now[i], then[i]) > PreconditionerParameters.REVISE * Math.min(now[i], then[i])
                            ? 1
                            : 0;
                }
                return count;
            });
        }
        return off
                        > PreconditionerParameters.WIDESPREAD
                                * subdomains.get(0).cells().count()
                || !subdomains.equals(system.given().medium().subdomains());
    }

    private double[] recorded(int block, int length) {
        if (ofBlocks.get(block).length < length) {
            double[] ones = new double[length];
            Arrays.fill(ones, 1);
            ofBlocks.set(block, ones);
        }
        return ofBlocks.get(block);
    }

    /** Face by face, since a new medium may differ in a direction that is too weak to show in a cell's total. */
    private static double greatestRatio(Cells numerators, Cells denominators, int from, int to) {
        Cell[] views = {numerators.view(), denominators.view()};
        int[] faces = new int[numerators.mostFaces()];
        double[][] diagonals = new double[2][faces.length];
        double[] rowSums = new double[faces.length];
        double greatest = 1;
        for (int cell = from; cell < to; cell++) {
            for (int side = 0; side < 2; side++) {
                views[side].moveTo(cell, faces);
                views[side].mobilities(diagonals[side], rowSums);
            }
            greatest = Math.max(greatest, greatestRatio(diagonals[0], diagonals[1], 0, views[0].size()));
        }
        return greatest;
    }

    private static double greatestRatio(double[] numerators, double[] denominators, int from, int to) {
        double greatest = 1;
        for (int i = from; i < to; i++) {
            if (numerators[i] > greatest * denominators[i]) {
                greatest = numerators[i] / denominators[i];
            }
        }
        return greatest;
    }
}
