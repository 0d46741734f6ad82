package org.seepage.solver.internal.linear;

import java.util.Arrays;
import org.seepage.solver.internal.parallel.Schedule;
import org.seepage.solver.internal.parallel.Workers;

/**
 * A {@link Laplacian} with each edge stored once, in the row of its later node. The nodes of a grid come first, each
 * with an edge along every axis, and need no columns. Then come the others in the order of a coloured schedule, and the
 * dense rows are last. Beside a grid, all other rows count as dense.
 *
 * <p>The head of a row is its three strongest edges, filled up with edges of weight 0 to its own node. The others lie
 * apart.
 */
final class EdgeRows {
    static final int HEAD = 3;

    private static final int BATCH = 256;

    final int size;
    final int denseRows;
    final Graph.Grid grid;

    /** The number of the grid's nodes. */
    final int gridSize;

    /** The first row that is neither the grid's nor the schedule's. */
    final int local;

    final Schedule schedule;

    /** The heads' weights. */
    final double[] headWeight;

    // The rest has the rows beyond the grid alone, numbered from its end: the heads' columns, and the other edges.
    final int[] headColumn;
    final int[] start;
    final int[] column;
    final double[] weight;
    final int[] row;

    final double[] rowSums;

    private final int[] strides;

    /** The colour of each scheduled node's block. */
    private final byte[] colours;

    EdgeRows(Workers workers, Graph graph) {
        size = graph.size();
        denseRows = graph.denseRows();
        grid = graph.grid();
        gridSize = grid.size();
        strides = new int[] {1, grid.nx(), grid.nx() * grid.ny()};
        local = gridSize > 0 ? gridSize : size - denseRows;
        schedule = Schedule.ofPairs(local - gridSize, pairs -> graph.edges().accept((i, j, value) -> pairs.add(i, j)));
        colours = new byte[size - gridSize];
        Arrays.fill(colours, Byte.MAX_VALUE);
        for (int block = 0; block < schedule.blocks(); block++) {
            Arrays.fill(colours, schedule.start(block), schedule.start(block + 1), (byte) schedule.colour(block));
        }
        headWeight = new double[Math.multiplyExact(HEAD, size)];
        headColumn = new int[HEAD * (size - gridSize)];
        rowSums = new double[size];
        grid.edges().accept(this::take);
        Arrays.setAll(headColumn, k -> gridSize + k / HEAD);
        // The edges that a head has no room for form a chain, in which each names the one before, plus 1, and its
        // column.
        EdgeList spilt = new EdgeList();
        start = new int[size - gridSize + 1];
        graph.edges().accept((i, j, value) -> {
            if (take(i, j, value)) {
                int later = later(i, j);
                if (!addToHead(later, i + j - later, value)) {
                    start[later - gridSize] = addToChain(spilt, start[later - gridSize], i + j - later, value);
                }
            }
        });
        column = new int[spilt.size()];
        weight = new double[column.length];
        row = new int[column.length];
        unchain(spilt);
    }

    /** Returns the chain's new end. */
    private static int addToChain(EdgeList chains, int last, int other, double value) {
        for (int e = last - 1; e >= 0; e = chains.first(e) - 1) {
            if (chains.second(e) == other) {
                chains.set(e, chains.first(e), other, chains.weight(e) + value);
                return last;
            }
        }
        chains.add(last, other, value);
        return chains.size();
    }

    /** The starts hold the chains' ends until then. */
    private void unchain(EdgeList chains) {
        int at = 0;
        for (int own = 0; own < start.length; own++) {
            int last = start[own];
            start[own] = at;
            for (int e = last - 1; e >= 0; e = chains.first(e) - 1) {
                row[at] = gridSize + own;
                column[at] = chains.second(e);
                weight[at] = chains.weight(e);
                swapIfStronger(at++);
            }
        }
    }

    /** Returns whether the head has the edge, or had room for it. */
    private boolean addToHead(int node, int other, double value) {
        for (int k = HEAD * (node - gridSize), end = k + HEAD; k != end; k++) {
            if (headColumn[k] == other || headColumn[k] == node) {
                headColumn[k] = other;
                headWeight[HEAD * gridSize + k] += value;
                return true;
            }
        }
        return false;
    }

    private void swapIfStronger(int at) {
        int first = HEAD * row[at];
        int weakest = headWeight[first + 1] < headWeight[first] ? first + 1 : first;
        weakest = headWeight[first + 2] < headWeight[weakest] ? first + 2 : weakest;
        double value = weight[at];
        if (value > headWeight[weakest]) {
            int other = column[at];
            weight[at] = headWeight[weakest];
            column[at] = headColumn[weakest - HEAD * gridSize];
            headWeight[weakest] = value;
            headColumn[weakest - HEAD * gridSize] = other;
        }
    }

    /** Takes a term if it is a row sum or an edge of the grid. Returns whether it is another edge. */
    private boolean take(int i, int j, double value) {
        if (i == j) {
            return false;
        }
        int later = Math.max(i, j);
        if (later < gridSize) {
            int stride = Math.abs(i - j);
            headWeight[HEAD * later + (stride == strides[2] ? 2 : stride == strides[1] ? 1 : 0)] += value;
        } else if (later == size) {
            rowSums[Math.min(i, j)] += value;
        }
        return later >= gridSize && later != size;
    }

    /** The number of a row's entries. */
    int length(int node) {
        return node < gridSize ? HEAD : HEAD + start[node - gridSize + 1] - start[node - gridSize];
    }

    /** The column of a row's k-th entry. It may be any node if the weight is 0. */
    int column(int node, int k) {
        return k < HEAD ? headColumn(node, k) : column[start[node - gridSize] + k - HEAD];
    }

    private int headColumn(int node, int k) {
        return node < gridSize ? Math.max(0, node - strides[k]) : headColumn[HEAD * (node - gridSize) + k];
    }

    double weight(int node, int k) {
        return k < HEAD ? headWeight[HEAD * node + k] : weight[start[node - gridSize] + k - HEAD];
    }

    /** The arrays of all values. */
    double[][] values() {
        return new double[][] {headWeight, weight, rowSums};
    }

    void clear() {
        Arrays.stream(values()).forEach(values -> Arrays.fill(values, 0));
    }

    /** Adds a matrix of this size, but for the edges that this one lacks. Returns whether there was none of those. */
    boolean add(Graph change) {
        boolean[] complete = {true};
        change.edges().accept((i, j, value) -> {
            if (take(i, j, value)) {
                int own = later(i, j) - gridSize;
                int other = i + j - own - gridSize;
                int inHead = find(headColumn, other, HEAD * own, HEAD * (own + 1));
                if (inHead < HEAD * (own + 1)) {
                    headWeight[HEAD * gridSize + inHead] += value;
                    return;
                }
                int at = find(column, other, start[own], start[own + 1]);
                if (at < start[own + 1]) {
                    weight[at] += value;
                } else {
                    complete[0] = false;
                }
            }
        });
        change.grid().edges().accept(this::take);
        return complete[0];
    }

    /**
     * Lists the matrix between groups of nodes. One of the groups is the outside. Whether an edge lies inside a group
     * cannot be predicted, so the heads' edges are first sifted without a branch.
     */
    void list(int[] groups, int outside, Graph.Edges edges) {
        int[] sifted = new int[2 * HEAD * BATCH];
        for (int from = 0; from < size; from += BATCH) {
            list(from, Math.min(size, from + BATCH), groups, outside, sifted, edges);
        }
    }

    private void list(int from, int to, int[] groups, int outside, int[] sifted, Graph.Edges edges) {
        int count = 0;
        for (int at = HEAD * from; at < HEAD * to; at++) {
            int other = groups[headColumn(at / HEAD, at % HEAD)];
            sifted[count] = at;
            sifted[count + 1] = other;
            int apart = groups[at / HEAD] - other;
            count += (apart | -apart) >>> 31 << 1;
        }
        for (int i = 0; i < count; i += 2) {
            if (headWeight[sifted[i]] != 0) {
                edges.add(groups[sifted[i] / HEAD], sifted[i + 1], headWeight[sifted[i]]);
            }
        }
        for (int k = start[Math.max(0, from - gridSize)], end = start[Math.max(0, to - gridSize)]; k < end; k++) {
            edges.add(groups[row[k]], groups[column[k]], weight[k]);
        }
        for (int node = from; node < to; node++) {
            if (rowSums[node] != 0) {
                edges.add(groups[node], outside, rowSums[node]);
            }
        }
    }

    void writeDiagonal(double[] diagonal) {
        System.arraycopy(rowSums, 0, diagonal, 0, size);
        for (int i = 0; i < size; i++) {
            diagonal[i] += headWeight[HEAD * i] + headWeight[HEAD * i + 1] + headWeight[HEAD * i + 2];
            diagonal[headColumn(i, 0)] += headWeight[HEAD * i];
            diagonal[headColumn(i, 1)] += headWeight[HEAD * i + 1];
            diagonal[headColumn(i, 2)] += headWeight[HEAD * i + 2];
        }
        for (int k = 0; k < row.length; k++) {
            diagonal[row[k]] += weight[k];
            diagonal[column[k]] += weight[k];
        }
    }

    /** Adds a multiple of A x to y, from differences alone. There must be no grid. */
    void addProduct(Workers workers, double factor, double[] x, double[] y) {
        schedule.forward(workers, block -> addProduct(schedule.start(block), schedule.start(block + 1), factor, x, y));
        for (int i = local; i < size; i++) {
            for (int k = 0, length = length(i); k != length; k++) {
                y[i] += pass(column(i, k), factor * weight(i, k), x[i], x, y);
            }
            y[i] += factor * rowSums[i] * x[i];
        }
    }

    private void addProduct(int from, int to, double factor, double[] x, double[] y) {
        for (int i = from; i < to; i++) {
            double sum = pass(headColumn[HEAD * i], factor * headWeight[HEAD * i], x[i], x, y)
                    + pass(headColumn[HEAD * i + 1], factor * headWeight[HEAD * i + 1], x[i], x, y)
                    + pass(headColumn[HEAD * i + 2], factor * headWeight[HEAD * i + 2], x[i], x, y);
            y[i] += sum + factor * rowSums[i] * x[i];
        }
        for (int k = start[from], end = start[to]; k < end; k++) {
            y[row[k]] += pass(column[k], factor * weight[k], x[row[k]], x, y);
        }
    }

    /** Returns the rate along an edge, and takes it from the other end's y. */
    private static double pass(int other, double conductance, double own, double[] x, double[] y) {
        double rate = conductance * (own - x[other]);
        y[other] -= rate;
        return rate;
    }

    /** The matrix that has other {@link #values} on this one's edges, in whole rows and without its zeros. */
    Laplacian whole(Workers workers, double[][] values) {
        int[] lengths = new int[size + 1];
        list(values, (i, j, value) -> {
            lengths[i + 1]++;
            lengths[j + 1]++;
        });
        SparseRows rows = SparseRows.withLengths(workers, lengths);
        int[] next = rows.start.clone();
        list(values, (i, j, value) -> {
            rows.column[next[i]] = j;
            rows.value[next[i]++] = value;
            rows.column[next[j]] = i;
            rows.value[next[j]++] = value;
        });
        return new Laplacian(workers, rows, values[2].clone(), denseRows);
    }

    private void list(double[][] values, Graph.Edges edges) {
        for (int i = 0; i < size; i++) {
            for (int k = 0, length = length(i); k != length; k++) {
                double value = k < HEAD ? values[0][HEAD * i + k] : values[1][start[i - gridSize] + k - HEAD];
                if (value != 0) {
                    edges.add(i, column(i, k), value);
                }
            }
        }
    }

    private int later(int i, int j) {
        return gridSize > 0 || colours[i] == colours[j] ? Math.max(i, j) : colours[i] > colours[j] ? i : j;
    }

    private static int find(int[] columns, int wanted, int from, int to) {
        int at = from;
        while (at != to && columns[at] != wanted) {
            at++;
        }
        return at;
    }
}
