package org.seepage.solver.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seepage.solver.internal.parallel.Workers;

/** The hierarchy of Ruge and Stüben, in which some nodes are coarse and the others interpolate from them. */
final class ClassicalMultigrid implements Multigrid {
    private final List<Level> levels = new ArrayList<>();
    private final EdgeRows finest;
    private final GaussSeidel finestSmoother;
    private Laplacian coarsest;
    private SparseLdlt direct;

    ClassicalMultigrid(Workers workers, Graph graph) {
        finest = new EdgeRows(workers, graph);
        finestSmoother = new GaussSeidel(finest);
        Laplacian matrix = finest.whole(workers, finest.values());
        while (levels.size() < MultigridParameters.MOST_LEVELS && matrix.size() > MultigridParameters.COARSEST) {
            workers.checkCancelled();
            Laplacian own = matrix;
            Level level = new Level(
                    workers,
                    own,
                    () -> levels.isEmpty()
                            ? finestSmoother
                            : new GaussSeidel(new EdgeRows(Workers.serial(), Level.strongEdges(own))));
            levels.add(level);
            matrix = level.coarsen(workers, matrix);
        }
        coarsest = matrix;
        direct = SparseLdlt.of(Laplacian.of(workers, coarsest.graph()));
    }

    /** Each level changes by the coarse image of the change, so the work is confined to where that is. */
    @Override
    public boolean revise(Workers workers, Graph graph) {
        double[][] change = Arrays.stream(finest.values()).map(double[]::clone).toArray(double[][]::new);
        finest.clear();
        if (graph.size() != finest.size
                || !finestSmoother.add(graph)
                || !IntStream.range(0, change.length).allMatch(i -> turnToChange(change[i], finest.values()[i]))) {
            return false;
        }
        Laplacian image = finest.whole(workers, change);
        for (int depth = 0; depth < levels.size(); depth++) {
            if (depth > 0) {
                levels.get(depth).add(image);
            }
            image = levels.get(depth).coarsen(workers, image);
        }
        coarsest = coarsest.plus(workers, image);
        direct = SparseLdlt.of(Laplacian.of(workers, coarsest.graph()));
        return true;
    }

    /** Returns false if a value has become 0 or has ceased to be. */
    private static boolean turnToChange(double[] old, double[] now) {
        for (int i = 0; i < old.length; i++) {
            if ((old[i] == 0) != (now[i] == 0)) {
                return false;
            }
            old[i] = now[i] - old[i];
        }
        return true;
    }

    @Override
    public long bytesPerCycle() {
        return levels.stream().mapToLong(Level::bytesPerCycle).sum();
    }

    @Override
    public void cycle(Workers workers, double[] b, double[] x) {
        cycle(workers, 0, b, x);
    }

    private void cycle(Workers workers, int depth, double[] b, double[] x) {
        if (depth == levels.size()) {
            direct.solve(b, x);
            return;
        }
        Level level = levels.get(depth);
        level.descend(workers, b, x);
        cycle(workers, depth + 1, level.coarseRight, level.coarseSolution);
        level.ascend(workers, b, x);
    }
}
