package org.seepage.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.seepage.core.Vector3;
import org.seepage.mesh.BoxGrid;
import org.seepage.mesh.CellShape;
import org.seepage.mesh.CornerPointGrid;
import org.seepage.mesh.CornerPointGridBuilder;
import org.seepage.mesh.Mesh;
import org.seepage.mesh.MeshBuilder;

/** Small meshes of every kind, from one cell up, stretched and distorted. */
final class RandomMeshes {
    /** Box grids in 2D and 3D, corner-point grids with thick and with thin layers, and each shape of cell. */
    static final int KINDS = 4 + CellShape.values().length;

    private static final int[][] CUBE_FACES = {
        {0, 1, 2, 3}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}
    };
    private static final int[] CUBE_TETRAHEDRA = {0, 1, 2, 6, 0, 2, 3, 6, 0, 3, 7, 6, 0, 7, 4, 6, 0, 4, 5, 6, 0, 5, 1, 6
    };

    private final Random random;
    private final int[] counts;
    private final double[] widths = new double[3];
    private final double jitter;

    private RandomMeshes(Random random, int dimension, double greatestAspect, boolean small) {
        this.random = random;
        int most = random.nextInt(12) == 0 ? 1 : dimension == 2 ? (small ? 12 : 24) : (small ? 4 : 7);
        counts = random.ints(dimension, 1, most + 1).toArray();
        double scale = Math.pow(10, random.nextDouble(-2, 2));
        Arrays.setAll(widths, axis -> scale);
        widths[random.nextInt(dimension)] /= Math.pow(greatestAspect, Math.max(0, random.nextDouble(-0.3, 1)));
        jitter = random.nextBoolean() ? 0 : 0.15;
    }

    static Mesh of(int kind, Random random, double greatestAspect) {
        return of(kind, random, greatestAspect, false, grid -> {});
    }

    /** A small mesh has at most 12 × 12 or 4 × 4 × 4 boxes. The edit adds to a corner-point grid. */
    static Mesh of(
            int kind, Random random, double greatestAspect, boolean small, Consumer<CornerPointGridBuilder> edit) {
        if (kind < 4) {
            RandomMeshes meshes = new RandomMeshes(random, kind == 0 ? 2 : 3, greatestAspect, small);
            return kind < 2
                    ? meshes.box()
                    : meshes.cornerPoint(kind == 2 ? 0 : Math.pow(10, random.nextDouble(0, 2)), edit);
        }
        CellShape shape = CellShape.values()[kind - 4];
        return new RandomMeshes(random, shape.dimension(), greatestAspect, small).cut(shape);
    }

    static boolean isCornerPoint(int kind) {
        return kind == 2 || kind == 3;
    }

    /** Names the boundary faces at the two ends of an axis "inlet" and "outlet". */
    static Mesh withEnds(Mesh bare, int axis) {
        int[] faces = Arrays.stream(bare.boundary("all"))
                .boxed()
                .sorted(Comparator.comparingDouble(face -> bare.faceCentre(face).get(axis)))
                .mapToInt(Integer::intValue)
                .toArray();
        int share = Math.max(1, faces.length / 8);
        return bare.withBoundary("inlet", Arrays.copyOf(faces, share))
                .withBoundary("outlet", Arrays.copyOfRange(faces, faces.length - share, faces.length));
    }

    private Mesh box() {
        double[][] edges = new double[counts.length][];
        Arrays.setAll(
                edges,
                axis -> IntStream.rangeClosed(0, counts[axis])
                        .mapToDouble(i -> shaken(i, axis))
                        .toArray());
        return BoxGrid.ofEdges(edges);
    }

    private double shaken(double index, int axis) {
        return widths[axis] * (index + jitter * random.nextDouble(-1, 1));
    }

    /** The columns beyond a fault slip. All layers follow a rough horizon, whose relief is so many of them thick. */
    private Mesh cornerPoint(double relief, Consumer<CornerPointGridBuilder> edit) {
        widths[2] /= Math.max(1, relief);
        int nx = counts[0];
        int ny = counts[1];
        double[] coord = new double[6 * (nx + 1) * (ny + 1)];
        for (int pillar = 0; pillar < coord.length / 6; pillar++) {
            double x = shaken(pillar % (nx + 1), 0);
            double y = shaken(pillar / (nx + 1), 1);
            System.arraycopy(new double[] {x, y, 0, x, y, widths[2] * counts[2]}, 0, coord, 6 * pillar, 6);
        }
        double[] surfaces = new double[(nx + 1) * (ny + 1) * (counts[2] + 1)];
        double[] horizon = random.doubles((nx + 1L) * (ny + 1)).toArray();
        Arrays.setAll(
                surfaces,
                node -> shaken(node / horizon.length, 2) + relief * widths[2] * horizon[node % horizon.length]);
        double slip = random.nextDouble(-0.5, 0.5) * Math.min(3, counts[2]) * widths[2];
        double[] zcorn = new double[8 * nx * ny * counts[2]];
        Arrays.setAll(zcorn, at -> {
            int i = at % (2 * nx);
            int j = at / (2 * nx) % (2 * ny);
            int k = at / (4 * nx * ny);
            return surfaces[(i + 1) / 2 + (nx + 1) * ((j + 1) / 2 + (ny + 1) * ((k + 1) / 2))]
                    + (i / 2 > nx / 2 ? slip : 0);
        });
        CornerPointGridBuilder builder = CornerPointGrid.builder(nx, ny, counts[2], coord, zcorn);
        edit.accept(builder);
        return builder.build().mesh();
    }

    private Mesh cut(CellShape shape) {
        BoxGrid box = BoxGrid.of(counts, Arrays.stream(counts).asDoubleStream().toArray());
        int dimension = counts.length;
        double[] coordinates = new double[dimension * (box.nodeCount() + box.cellCount())];
        Arrays.setAll(coordinates, at -> {
            int node = at / dimension;
            Vector3 point = node < box.nodeCount() ? box.node(node) : box.cellCentre(node - box.nodeCount());
            return shaken(point.get(at % dimension), at % dimension);
        });
        MeshBuilder builder = MeshBuilder.ofNodes(dimension, coordinates);
        for (int cell = 0; cell < box.cellCount(); cell++) {
            int[] nodes = IntStream.concat(Arrays.stream(box.cellNodes(cell)), IntStream.of(box.nodeCount() + cell))
                    .toArray();
            fill(builder, shape, nodes);
        }
        return builder.build();
    }

    /** The nodes are a box's corners, then its centre. */
    private static void fill(MeshBuilder builder, CellShape shape, int[] nodes) {
        switch (shape) {
            case TRIANGLE -> builder.cells(shape, pick(nodes, 0, 1, 2, 0, 3, 2));
            case TETRAHEDRON -> builder.cells(shape, pick(nodes, CUBE_TETRAHEDRA));
            case PRISM -> builder.cells(shape, pick(nodes, 0, 1, 2, 4, 5, 6, 0, 3, 2, 4, 7, 6));
            case POLYGON ->
                builder.cells(shape, pick(nodes, 0, 1, 2, 3, 4)).cells(CellShape.TRIANGLE, pick(nodes, 3, 0, 4));
            case PYRAMID ->
                Arrays.stream(CUBE_FACES)
                        .forEach(face -> builder.cells(shape, pick(nodes, face[0], face[1], face[2], face[3], 8)));
            case POLYHEDRON ->
                builder.polyhedron(
                        Arrays.stream(CUBE_FACES).map(face -> pick(nodes, face)).toArray(int[][]::new));
            default -> builder.cells(shape, Arrays.copyOf(nodes, shape.nodeCount()));
        }
    }

    private static int[] pick(int[] nodes, int... positions) {
        return Arrays.stream(positions).map(position -> nodes[position]).toArray();
    }
}
