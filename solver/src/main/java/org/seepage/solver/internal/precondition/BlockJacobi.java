package org.seepage.solver.internal.precondition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.seepage.solver.internal.hybrid.HybridSystem;
import org.seepage.solver.internal.linear.Laplacian;
import org.seepage.solver.internal.linear.Preconditioner;
import org.seepage.solver.internal.linear.SparseLdlt;
import org.seepage.solver.internal.linear.Vectors;
import org.seepage.solver.internal.parallel.Workers;

/**
 * Exact solves on some of the unknowns, with the edges between them that the blocks keep at a limit of stiffness. That
 * matrix falls into independent blocks, such as the columns of a corner-point grid, which the threads share out. With
 * all unknowns and the limit 0 it is H itself.
 */
final class BlockJacobi implements Preconditioner {
    private final List<Group> groups;
    private final int size;

    /** Some whole blocks, in the order of their elimination. */
    private static final class Group {
        final int[] unknowns;
        final SparseLdlt factors;
        final double[] values;

        Group(int[] unknowns, SparseLdlt factors) {
            this.unknowns = new int[unknowns.length];
            Arrays.setAll(this.unknowns, step -> unknowns[factors.node(step)]);
            this.factors = factors;
            values = new double[unknowns.length];
        }

        double solve(double[] residual) {
            for (int i = 0; i < unknowns.length; i++) {
                values[i] = residual[unknowns[i]];
            }
            return factors.solveBySteps(values);
        }
    }

    private BlockJacobi(List<Group> groups, int size) {
        this.size = size;
        this.groups = groups;
    }

    /**
     * Factorises the matrix, unless that is too much.
     *
     * @param chosen the unknowns, of which the held ones are left out
     * @param mostEntries of the factors of a matrix with so many edges
     * @param mostWork the multiplications for each edge
     */
    static Optional<BlockJacobi> of(
            Workers workers,
            HybridSystem system,
            BitSet chosen,
            double stiffnessLimit,
            DoubleUnaryOperator mostEntries,
            double mostWork) {
        if (chosen.isEmpty()) {
            return Optional.of(new BlockJacobi(List.of(), system.pressureCount()));
        }
        PrincipalSubmatrix matrix = new PrincipalSubmatrix(system, chosen, stiffnessLimit);
        @Nullable Group[] groups = new Group[matrix.groups()];
        workers.run(groups.length, group -> {
            Laplacian part = matrix.matrix(group);
            double edges = part.entries() / 2.0;
            groups[group] = SparseLdlt.within(part, mostEntries.applyAsDouble(edges), mostWork * edges)
                    .map(factors -> new Group(matrix.unknowns(group), factors))
                    .orElse(null);
        });
        List<Group> done = Arrays.stream(groups).filter(Objects::nonNull).toList();
        return done.size() < groups.length
                ? Optional.empty()
                : Optional.of(new BlockJacobi(done, system.pressureCount()));
    }

    @Override
    public double prepare(Workers workers, double[] residual) {
        double[] energies = new double[groups.size()];
        workers.run(
                energies.length, group -> energies[group] = groups.get(group).solve(residual));
        return Arrays.stream(energies).sum();
    }

    @Override
    public double greatestCorrection(Workers workers, double[] residual) {
        return groups.stream()
                .mapToDouble(group -> Vectors.greatest(workers, group.values))
                .max()
                .orElse(0);
    }

    @Override
    public void redirect(Workers workers, double[] residual, double multiple, double[] direction) {
        workers.forEach(size, (from, to) -> {
            for (int i = from; i < to; i++) {
                direction[i] *= multiple;
            }
        });
        addTo(workers, direction);
    }

    /** Adds the solution for the residual that was last prepared. */
    void addTo(Workers workers, double[] direction) {
        workers.run(groups.size(), number -> {
            Group group = groups.get(number);
            for (int i = 0; i < group.unknowns.length; i++) {
                direction[group.unknowns[i]] += group.values[i];
            }
        });
    }
}
