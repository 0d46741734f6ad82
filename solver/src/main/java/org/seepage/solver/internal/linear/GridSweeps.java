package org.seepage.solver.internal.linear;

import org.seepage.solver.internal.parallel.Wavefront;
import org.seepage.solver.internal.parallel.Workers;

/**
 * Gauss–Seidel sweeps over the nodes of a {@link Graph.Grid}, which need no indices. The edge from node i to the one
 * before it along an axis has the weight 3 i + axis. A row that lacks a neighbour reads its own values in its place,
 * with the weights of the grid's first side, which are 0.
 */
final class GridSweeps {
    private final int nx;
    private final int ny;
    private final int nz;
    private final Wavefront wavefront;
    private final double[] weight;
    private final double[] inverseDiagonal;

    GridSweeps(Graph.Grid grid, double[] weight, double[] inverseDiagonal) {
        nx = grid.nx();
        ny = grid.ny();
        nz = grid.nz();
        wavefront = new Wavefront(nx, ny, nz);
        this.weight = weight;
        this.inverseDiagonal = inverseDiagonal;
    }

    /** Sweeps forward from x = 0, and leaves b − A x in the residual, as far as the grid's own edges go. */
    void forward(Workers workers, double[] b, double[] x, double[] residual) {
        wavefront.ascend(workers, (from, to, j, k) -> forward(from, to, j, k, b, x));
        wavefront.descend(workers, (from, to, j, k) -> pull(from, to, j, k, x, residual));
    }

    void backward(Workers workers, double[] b, double[] x) {
        wavefront.descend(workers, (from, to, j, k) -> backward(from, to, j, k, b, x));
    }

    private double forward(int from, int to, int j, int k, double[] b, double[] x) {
        int south = j == 0 ? 0 : nx;
        int below = k == 0 ? 0 : nx * ny;
        double last = from == nx * (j + ny * k) ? 0 : x[from - 1];
        for (int i = from; i < to; i++) {
            double sum = b[i] + weight[3 * i + 1] * x[i - south] + weight[3 * i + 2] * x[i - below];
            last = sum * inverseDiagonal[i] + weight[3 * i] * inverseDiagonal[i] * last;
            x[i] = last;
        }
        return 0;
    }

    /** After a forward sweep from 0, the residual is what the later nodes add. */
    private double pull(int from, int to, int j, int k, double[] x, double[] residual) {
        int north = j == ny - 1 ? 0 : nx;
        int above = k == nz - 1 ? 0 : nx * ny;
        int toNorth = 3 * (north == 0 ? -j * nx : north) + 1;
        int toAbove = 3 * (above == 0 ? -k * nx * ny : above) + 2;
        double east = to == nx * (j + ny * k + 1) ? 0 : weight[3 * to] * x[to];
        for (int i = to - 1; i >= from; i--) {
            residual[i] = east + weight[3 * i + toNorth] * x[i + north] + weight[3 * i + toAbove] * x[i + above];
            east = weight[3 * i] * x[i];
        }
        return 0;
    }

    private double backward(int from, int to, int j, int k, double[] b, double[] x) {
        int south = j == 0 ? 0 : nx;
        int below = k == 0 ? 0 : nx * ny;
        int north = j == ny - 1 ? 0 : nx;
        int above = k == nz - 1 ? 0 : nx * ny;
        int toNorth = 3 * (north == 0 ? -j * nx : north) + 1;
        int toAbove = 3 * (above == 0 ? -k * nx * ny : above) + 2;
        int first = nx * (j + ny * k);
        double last = to == first + nx ? 0 : x[to];
        double east = to == first + nx ? 0 : weight[3 * to];
        for (int i = to - 1; i >= from; i--) {
            double earlier = weight[3 * i] * x[Math.max(first, i - 1)]
                    + weight[3 * i + 1] * x[i - south]
                    + weight[3 * i + 2] * x[i - below];
            double later = weight[3 * i + toNorth] * x[i + north] + weight[3 * i + toAbove] * x[i + above];
            last = (b[i] + earlier + later) * inverseDiagonal[i] + east * inverseDiagonal[i] * last;
            x[i] = last;
            east = weight[3 * i];
        }
        return 0;
    }
}
