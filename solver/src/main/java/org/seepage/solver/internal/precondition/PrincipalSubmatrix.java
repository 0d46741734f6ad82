package org.seepage.solver.internal.precondition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.seepage.solver.internal.hybrid.HybridSystem;
import org.seepage.solver.internal.linear.Assembly;
import org.seepage.solver.internal.linear.EdgeList;
import org.seepage.solver.internal.linear.Graph;
import org.seepage.solver.internal.linear.Laplacian;
import org.seepage.solver.internal.model.UnionFind;
import org.seepage.solver.internal.parallel.Workers;

/** The rows and columns of some unknowns in the matrix that the blocks assemble, in groups that no edge joins. */
final class PrincipalSubmatrix implements Assembly {
    private static final int LEFT_OUT = -1;

    /** The row of each unknown, and the unknown of each row. */
    private final int[] rowOf;

    private final int[] unknowns;
    private final double[] rowSums;
    private final EdgeList edges = new EdgeList();
    // The rows and the edges of each group, and each row's position in its group.
    private final int[][] rows;
    private final int[][] edgesOf;
    private final int[] position;

    PrincipalSubmatrix(HybridSystem system, BitSet chosen, double stiffnessLimit) {
        BitSet free = (BitSet) chosen.clone();
        Arrays.stream(system.heldUnknowns()).forEach(free::clear);
        unknowns = free.stream().toArray();
        rowOf = new int[system.pressureCount()];
        Arrays.fill(rowOf, LEFT_OUT);
        for (int row = 0; row < unknowns.length; row++) {
            rowOf[unknowns[row]] = row;
        }
        rowSums = new double[unknowns.length];
        system.blocks().forEach(block -> block.assemble(stiffnessLimit, this));
        int[] groupOf = groupRows();
        int count = Arrays.stream(groupOf).max().orElse(-1) + 1;
        rows = sort(unknowns.length, count, row -> groupOf[row]);
        edgesOf = sort(edges.size(), count, edge -> groupOf[edges.first(edge)]);
        position = new int[unknowns.length];
        for (int[] members : rows) {
            for (int i = 0; i < members.length; i++) {
                position[members[i]] = i;
            }
        }
    }

    @Override
    public void addEdge(int i, int j, double weight) {
        if (rowOf[i] == LEFT_OUT || rowOf[j] == LEFT_OUT) {
            addRowSum(rowOf[i] == LEFT_OUT ? j : i, weight);
        } else if (weight != 0) {
            edges.add(rowOf[i], rowOf[j], weight);
        }
    }

    @Override
    public void addRowSum(int i, double value) {
        if (rowOf[i] != LEFT_OUT) {
            rowSums[rowOf[i]] += value;
        }
    }

    int groups() {
        return rows.length;
    }

    /** A group's unknowns, in the order of its matrix. */
    int[] unknowns(int group) {
        return Arrays.stream(rows[group]).map(row -> unknowns[row]).toArray();
    }

    /** A group's matrix. Several threads may ask at once. */
    Laplacian matrix(int group) {
        int size = rows[group].length;
        return Laplacian.of(Workers.serial(), new Graph(size, 0, receiver -> {
            for (int edge : edgesOf[group]) {
                receiver.add(position[edges.first(edge)], position[edges.second(edge)], edges.weight(edge));
            }
            for (int i = 0; i < size; i++) {
                receiver.add(i, size, rowSums[rows[group][i]]);
            }
        }));
    }

    /** Fills one group after another with whole connected sets of rows. */
    private int[] groupRows() {
        UnionFind sets = new UnionFind(unknowns.length);
        for (int edge = 0; edge < edges.size(); edge++) {
            sets.join(edges.first(edge), edges.second(edge));
        }
        int[] labels = sets.labels();
        int[] sizes = new int[labels.length];
        Arrays.stream(labels).forEach(label -> sizes[label]++);
        int[] groupOfSet = new int[labels.length];
        for (int set = 0, group = 0, filled = 0; set < sizes.length; set++) {
            groupOfSet[set] = group;
            filled += sizes[set];
            if (filled >= PreconditionerParameters.GROUP) {
                group++;
                filled = 0;
            }
        }
        return Arrays.stream(labels).map(label -> groupOfSet[label]).toArray();
    }

    /** The numbers below a count, by their keys. */
    private static int[][] sort(int count, int keys, IntUnaryOperator key) {
        int[] sizes = new int[keys];
        for (int i = 0; i < count; i++) {
            sizes[key.applyAsInt(i)]++;
        }
        int[][] sorted = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int i = count - 1; i >= 0; i--) {
            int own = key.applyAsInt(i);
            sorted[own][--sizes[own]] = i;
        }
        return sorted;
    }
}
