package org.seepage.solver.internal.linear;

import org.seepage.solver.internal.parallel.Schedule;
import org.seepage.solver.internal.parallel.Workers;

/**
 * Small groups of strongly joined nodes, each of which is one coarse node. The quality of a join is the weight of its
 * edges over the harmonic sum of the two sides' diagonals, after Napov and Notay (2012, "An algebraic multigrid method
 * with guaranteed convergence rate"). Unlike a weight alone, it never lets a group span a weak link.
 *
 * <p>A node that its row sum dominates is left to the smoother. It belongs to the outside, whose number is the count.
 */
final class Aggregates {
    private static final int FREE = -1;
    private static final int OUTSIDE = -2;

    /** A row with more edges than this offers only so many to a growing group. */
    private static final int MOST_CANDIDATES = 64;

    /** The group of each node. Until the groups are numbered, it is the node from which that grew. */
    final int[] ofNode;

    final int count;

    /** An order for the loops that write to the groups. */
    private final Schedule schedule;

    /** The kept rows, which are the last, stay alone. The second array is scratch. */
    Aggregates(EdgeRows matrix, double[] inverseDiagonal, int kept, double[] scratch) {
        int size = matrix.size;
        ofNode = new int[size];
        for (int i = 0; i < size; i++) {
            boolean dominated =
                    inverseDiagonal[i] == 0 || matrix.rowSums[i] * inverseDiagonal[i] > MultigridParameters.DOMINANT;
            ofNode[i] = i >= size - kept ? i : dominated ? OUTSIDE : FREE;
        }
        Growth growth = new Growth(matrix, inverseDiagonal, scratch);
        // A row has the edges to earlier nodes, so a sweep backwards sees all the free neighbours of a seed.
        growth.seed(matrix.local, size);
        matrix.schedule.backward(
                Workers.serial(), block -> growth.seed(matrix.schedule.start(block), matrix.schedule.start(block + 1)));
        growth.seed(0, matrix.gridSize);
        growth.adoptSingles();
        count = number();
        schedule = Schedule.of(size, count, 1, (from, to, marks, bit) -> {
            for (int i = from; i < to; i++) {
                marks[ofNode[i]] |= bit;
            }
        });
    }

    private int number() {
        int[] numbers = new int[ofNode.length];
        int groups = 0;
        for (int i = 0; i < ofNode.length; i++) {
            numbers[i] = groups;
            groups += ofNode[i] == i ? 1 : 0;
        }
        for (int i = 0; i < ofNode.length; i++) {
            ofNode[i] = ofNode[i] == OUTSIDE ? groups : numbers[ofNode[i]];
        }
        return groups;
    }

    /** Sums a vector over each group. The coarse vector ends with an entry for the outside, which means nothing. */
    void restrict(Workers workers, double[] fine, double[] coarse) {
        Vectors.clear(workers, coarse);
        schedule.forward(workers, block -> {
            for (int i = schedule.start(block), end = schedule.start(block + 1); i < end; i++) {
                coarse[ofNode[i]] += fine[i];
            }
        });
    }

    /** Adds a multiple of its group's value to each node. The coarse vector ends with a 0 for the outside. */
    void prolong(Workers workers, double factor, double[] coarse, double[] fine) {
        workers.forEach(ofNode.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                fine[i] += factor * coarse[ofNode[i]];
            }
        });
    }

    private final class Growth {
        private final EdgeRows matrix;
        private final double[] inverses;

        // For each seed, 1 over the sum of its group's diagonals, and the number of its nodes.
        private final double[] groupInverses;
        private final byte[] sizes;

        // The free neighbours of the growing group, with the weight of their edges to it.
        private final int[] candidates = new int[MOST_CANDIDATES];
        private final double[] weights = new double[MOST_CANDIDATES];
        private int offered;

        Growth(EdgeRows matrix, double[] inverses, double[] scratch) {
            this.matrix = matrix;
            this.inverses = inverses;
            groupInverses = scratch;
            sizes = new byte[matrix.size];
        }

        void seed(int from, int to) {
            for (int seed = to - 1; seed >= from; seed--) {
                if (ofNode[seed] == FREE) {
                    grow(seed);
                }
            }
        }

        private void grow(int seed) {
            offered = 0;
            double diagonal = 0;
            for (int node = seed; node != FREE; ) {
                ofNode[node] = seed;
                diagonal += 1 / inverses[node];
                groupInverses[seed] = 1 / diagonal;
                node = ++sizes[seed] < MultigridParameters.AGGREGATE ? next(node, groupInverses[seed]) : FREE;
            }
        }

        /** Offers the neighbours of the last node, and takes the best of all; none if that is not good enough. */
        private int next(int last, double inverse) {
            for (int k = 0, length = matrix.length(last); k != length; k++) {
                int node = matrix.column(last, k);
                if (ofNode[node] == FREE && offered < MOST_CANDIDATES) {
                    offer(node, matrix.weight(last, k));
                }
            }
            double best = MultigridParameters.QUALITY;
            int chosen = -1;
            for (int at = 0; at != offered; at++) {
                double quality = weights[at] * (inverse + inverses[candidates[at]]);
                if (quality > best) {
                    best = quality * MultigridParameters.TIE;
                    chosen = at;
                }
            }
            if (chosen < 0) {
                return FREE;
            }
            weights[chosen] = 0;
            return candidates[chosen];
        }

        private void offer(int node, double weight) {
            int at = 0;
            while (at != offered && candidates[at] != node) {
                at++;
            }
            weights[at] = at == offered ? weight : weights[at] + weight;
            candidates[at] = node;
            offered = Math.max(offered, at + 1);
        }

        /** A node whose neighbours were all taken joins one of their groups. */
        void adoptSingles() {
            for (int i = 0; i < matrix.size - matrix.denseRows; i++) {
                adoptSingles(i);
            }
        }

        private void adoptSingles(int i) {
            for (int k = 0, length = matrix.length(i); k != length; k++) {
                int j = matrix.column(i, k);
                if (sizes[j] == 1) {
                    adopt(j, ofNode[i], matrix.weight(i, k));
                } else if (sizes[i] == 1) {
                    adopt(i, ofNode[j], matrix.weight(i, k));
                }
            }
        }

        private void adopt(int single, int seed, double weight) {
            if (seed != OUTSIDE
                    && seed != single
                    && sizes[seed] > 0
                    && sizes[seed] < MultigridParameters.LARGEST_AGGREGATE
                    && weight * (inverses[single] + groupInverses[seed]) > MultigridParameters.QUALITY) {
                ofNode[single] = seed;
                sizes[single] = 0;
                sizes[seed]++;
                groupInverses[seed] = 1 / (1 / groupInverses[seed] + 1 / inverses[single]);
            }
        }
    }
}
