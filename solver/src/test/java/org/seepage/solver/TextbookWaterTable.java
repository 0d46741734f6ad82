package org.seepage.solver;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.seepage.core.Vector3;
import org.seepage.mesh.Mesh;

/** What water at a level pushes on a face, as a potential, from docs/model.md. */
record TextbookWaterTable(Scenario given) {
    /** Below this share of a cell's height, or so many metres in plan view, its pushes are linear in its level. */
    private static final double FILM = 1e-3;
    /** The least depth that counts for a speed in plan view [m]. */
    private static final double SHALLOWEST = 0.01;

    boolean isPlan() {
        return given.bottom.isPresent();
    }

    /** A point's elevation, or in plan view that of the bottom there. */
    double height(Vector3 point) {
        return given.bottom.map(point::dot).orElseGet(() -> point.get(given.mesh.dimension() - 1));
    }

    DoubleSummaryStatistics heights(int cell) {
        return Arrays.stream(given.mesh.cellFaces(cell))
                .flatMap(face -> Arrays.stream(given.mesh.faceNodes(face)))
                .mapToDouble(node -> height(given.mesh.node(node)))
                .summaryStatistics();
    }

    /** The potential of a metre of head. */
    double unit() {
        return Cases.DENSITY * given.strength() / Cases.NU;
    }

    /** The level of a pressure at the origin. */
    double level(double pressure) {
        return pressure / (Cases.DENSITY * given.strength());
    }

    /** A level's share of a cell's height. In plan view it counts from the highest corner of the bottom. */
    double filling(int cell, double level) {
        DoubleSummaryStatistics z = heights(cell);
        return Math.max(0, level - (isPlan() ? z.getMax() : z.getMin()))
                / Math.max(z.getMax() - z.getMin(), isPlan() ? SHALLOWEST : 0);
    }

    /** What divides a cell's speed. */
    double wetShare(int cell, double level) {
        DoubleSummaryStatistics z = heights(cell);
        double span = z.getMax() - z.getMin();
        if (!isPlan()) {
            return Math.max(0.5, Math.min(1, (level - z.getMin()) / span));
        }
        double depth = Arrays.stream(given.mesh.cellFaces(cell))
                .mapToDouble(face -> meanDepth(depths(face, level)))
                .average()
                .orElseThrow();
        return Math.max(depth, Math.max(span / 2, SHALLOWEST)) / given.mesh.thickness();
    }

    /** The push of a cell. It is NaN if that is dry, as its level then does not tell how far below 0 the push is. */
    double push(int cell, int face, double level) {
        DoubleSummaryStatistics z = heights(cell);
        double film = FILM * (isPlan() ? 1 : z.getMax() - z.getMin());
        double share = (level - z.getMin()) / film;
        double dry = push(face, Double.NEGATIVE_INFINITY);
        return share >= 1
                ? push(face, level)
                : share > 1e-6 ? dry + share * (push(face, z.getMin() + film) - dry) : Double.NaN;
    }

    /** The push of open water. */
    double push(int face, double level) {
        Mesh mesh = given.mesh;
        double[] d = depths(face, level);
        if (isPlan()) {
            double deep = Math.max(d[0], d[1]);
            double shallow = Math.min(d[0], d[1]);
            double squares = deep <= 0
                    ? 0
                    : shallow >= 0
                            ? deep * deep + deep * shallow + shallow * shallow
                            : Math.pow(deep, 3) / (deep - shallow);
            return unit() * squares / 6 / mesh.thickness();
        }
        Vector3 centre = mesh.faceCentre(face);
        if (d.length <= 3 || Double.isInfinite(level)) {
            return unit() * (height(centre) + meanDepth(d));
        }
        if (Arrays.stream(d).allMatch(depth -> depth >= 0)) {
            return unit() * level;
        }
        int[] nodes = mesh.faceNodes(face);
        double sum = IntStream.range(0, d.length)
                .mapToDouble(i -> mesh.node(nodes[i])
                                .minus(centre)
                                .cross(mesh.node(nodes[(i + 1) % d.length]).minus(centre))
                                .dot(mesh.faceNormal(face))
                        * meanDepth(d[i], d[(i + 1) % d.length], level - height(centre)))
                .sum();
        return unit() * (height(centre) + sum / (2 * mesh.faceArea(face)));
    }

    /** The mean of max(d, 0) on a line or a triangle, with the values of d at its corners. */
    static double meanDepth(double... corners) {
        double[] d = Arrays.stream(corners).sorted().toArray();
        int n = d.length;
        if (d[n - 1] <= 0) {
            return 0;
        }
        if (d[n - 2] > 0 || d[0] >= 0) {
            return Arrays.stream(d).sum() / n
                    + meanDepth(Arrays.stream(d).map(x -> -x).toArray());
        }
        return Math.pow(d[n - 1], n) / (n * (d[n - 1] - d[0]) * (n == 3 ? d[2] - d[1] : 1));
    }

    private double[] depths(int face, double level) {
        return Arrays.stream(given.mesh.faceNodes(face))
                .mapToDouble(node -> level - height(given.mesh.node(node)))
                .toArray();
    }
}
