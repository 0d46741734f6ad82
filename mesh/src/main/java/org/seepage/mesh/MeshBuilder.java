package org.seepage.mesh;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.seepage.core.InvalidInputException;
import org.seepage.mesh.geometry.CellAssembly;
import org.seepage.mesh.geometry.MeshChecks;

/**
 * Builds a mesh from arrays of nodes and cells.
 *
 * <pre>{@code
 * Mesh mesh = MeshBuilder.ofNodes(2, new double[] {0, 0, 1, 0, 1, 1, 0, 1, 2, 0.5})
 *         .cells(CellShape.QUADRILATERAL, 0, 1, 2, 3)
 *         .cells(CellShape.TRIANGLE, 1, 4, 2)
 *         .boundary("inlet", new int[] {0, 3})
 *         .build();
 * }</pre>
 *
 * <p>Nodes and cells are numbered from 0 in the order in which they come. Shapes may be mixed, and each cell may have
 * either orientation. Two cells are neighbours where each has a face with the same nodes; the earlier cell owns it. A
 * cell may repeat a node, as a hexahedron that is collapsed to a wedge does. Arrays are copied.
 *
 * <p>A builder builds one mesh: after {@link #build()} its methods throw {@link IllegalStateException}.
 */
public final class MeshBuilder {
    private final int dimension;
    private final CellAssembly assembly;
    private int cellCount;
    private boolean built;

    private MeshBuilder(int dimension) {
        this.dimension = dimension;
        assembly = new CellAssembly(dimension);
    }

    /**
     * {@return a builder with these nodes and no cell}
     *
     * @param dimension 2 or 3
     * @param coordinates x, y and, in 3D, z of one node after another [m]
     * @throws InvalidInputException if a coordinate is not finite, or the last node is incomplete
     */
    public static MeshBuilder ofNodes(int dimension, double[] coordinates) {
        MeshBuilder builder = new MeshBuilder(dimension);
        requireMultiple(coordinates.length, dimension, "coordinates");
        for (int i = 0; i < coordinates.length; i += dimension) {
            builder.assembly
                    .mesh()
                    .addNode(coordinates[i], coordinates[i + 1], dimension == 3 ? coordinates[i + 2] : 0);
        }
        return builder;
    }

    /**
     * Adds cells of one shape, or a single polygon.
     *
     * @param shape any shape but a polyhedron
     * @param nodes the nodes of one cell after another, each in the order that the shape describes
     * @return this builder
     * @throws InvalidInputException if the last cell is incomplete, or there are over 200 million cells
     */
    public MeshBuilder cells(CellShape shape, int... nodes) {
        int size = shape.nodeCount() > 0 ? shape.nodeCount() : Math.max(1, nodes.length);
        requireMultiple(nodes.length, size, "nodes for cells of the shape " + shape);
        MeshChecks.requireCellCount((long) cellCount + nodes.length / size);
        for (int start = 0; start < nodes.length; start += size) {
            add(shape, nodes, start, start + size);
        }
        return this;
    }

    /**
     * Adds cells of mixed shapes, which their numbers of nodes tell. In 2D a cell is a triangle, a quadrilateral or a
     * polygon; in 3D 4 nodes make a tetrahedron, 5 a pyramid, 6 a prism and 8 a hexahedron.
     *
     * @param offsets where each cell begins among the nodes, and at the end their number: 0 first, then ascending
     * @param nodes the nodes of one cell after another, each in the order that its shape describes
     * @return this builder
     * @throws InvalidInputException if the offsets do not fit the nodes, or no shape has a cell's number of nodes
     */
    public MeshBuilder cells(int[] offsets, int[] nodes) {
        int last = offsets.length - 1;
        if (last < 0 || offsets[0] != 0 || offsets[last] != nodes.length) {
            throw new InvalidInputException(
                    "the offsets " + (last < 0 ? "are empty" : "run from " + offsets[0] + " to " + offsets[last])
                            + "; they must run from 0 to " + nodes.length + ", the length of the list of nodes");
        }
        MeshChecks.requireCellCount((long) cellCount + last);
        for (int i = 0; i < last; i++) {
            if (offsets[i + 1] <= offsets[i] || offsets[i + 1] > nodes.length) {
                throw new InvalidInputException("offset " + (i + 1) + " is " + offsets[i + 1] + ", after " + offsets[i]
                        + "; the offsets must increase up to " + nodes.length);
            }
            add(shapeWith(offsets[i + 1] - offsets[i]), nodes, offsets[i], offsets[i + 1]);
        }
        return this;
    }

    /**
     * Adds a polyhedron, which need not be convex.
     *
     * @param faces for each face, its nodes in order round it, in either direction
     * @return this builder
     */
    public MeshBuilder polyhedron(int[]... faces) {
        cellCount = open().addPolyhedron(faces) + 1;
        return this;
    }

    /**
     * Takes cells out of the flow. They keep their numbers, have no faces, and may be degenerate.
     *
     * @param cells cells that have been added
     * @return this builder
     * @throws InvalidInputException if a cell does not exist
     */
    public MeshBuilder inactive(int... cells) {
        Arrays.stream(cells).forEach(open()::deactivate);
        return this;
    }

    /**
     * Adds cells to a region, which is new unless its name has been used.
     *
     * @param name the region's name
     * @param cells the cells, in any order
     * @return this builder
     */
    public MeshBuilder region(String name, int... cells) {
        open().mesh().addRegion(name, cells);
        return this;
    }

    /**
     * Adds faces to a boundary, which is new unless its name has been used. The faces of inactive cells are left out.
     * A boundary may lie wholly between active cells, as a drain does; one that also has outer faces keeps only those,
     * with a warning, unless it is {@linkplain #keepWhole kept whole}.
     *
     * @param name the boundary's name
     * @param faces for each face, its nodes in any order
     * @return this builder
     */
    public MeshBuilder boundary(String name, int[]... faces) {
        for (int[] face : faces) {
            open().addBoundaryFace(name, face);
        }
        return this;
    }

    /**
     * Adds faces of one size to a boundary, as {@link #boundary(String, int[]...)} does.
     *
     * @param name the boundary's name
     * @param nodesPerFace 2 for edges, 3 for triangles, and so on
     * @param nodes the nodes of one face after another
     * @return this builder
     * @throws InvalidInputException if the last face is incomplete
     */
    public MeshBuilder boundary(String name, int nodesPerFace, int[] nodes) {
        requireMultiple(nodes.length, nodesPerFace, "nodes for boundary '" + name + "'");
        for (int start = 0; start < nodes.length; start += nodesPerFace) {
            boundary(name, Arrays.copyOfRange(nodes, start, start + nodesPerFace));
        }
        return this;
    }

    /**
     * Makes a boundary keep all its faces, outer and inner, as the faces of a fracture must. {@link #build()} refuses
     * one of them that no cell has, even after {@link #skipUnknownFaces()}.
     *
     * @param name the boundary's name
     * @return this builder
     */
    public MeshBuilder keepWhole(String name) {
        open().mesh().keepWhole(name);
        return this;
    }

    /**
     * Leaves out, with a warning, a boundary's face that no cell has. Otherwise {@link #build()} refuses it.
     *
     * @return this builder
     */
    public MeshBuilder skipUnknownFaces() {
        open().skipUnknownFaces();
        return this;
    }

    /**
     * Says where the cells came from. A refusal of a cell then uses these words in place of "cell 17".
     *
     * @param labels words for a cell, by its number, such as "element 18 (dam.inp, line 240)"
     * @return this builder
     */
    public MeshBuilder cellLabels(IntFunction<String> labels) {
        open().mesh().labelCells(labels);
        return this;
    }

    /**
     * Adds to the {@link Mesh#warnings()}, as a reader of a file does.
     *
     * @param text what was doubtful about the input
     * @param names the regions and boundaries whose absence it explains; asking the mesh for one is refused with it
     * @return this builder
     */
    public MeshBuilder warning(String text, String... names) {
        open().mesh().warn(text, names);
        return this;
    }

    /**
     * Finds the faces, and splits into triangles those that are warped enough to spoil a uniform flow.
     *
     * @return the mesh
     * @throws InvalidInputException if a node, a region's cell or a boundary's face does not exist; if an active cell
     *     is degenerate, tangled or not closed, or has over 2048 faces; if three cells share a face; or if no cell is
     *     active
     */
    public Mesh build() {
        CellAssembly complete = open();
        built = true;
        return GeneralMesh.of(complete.build());
    }

    private CellAssembly open() {
        if (built) {
            throw new IllegalStateException("this builder has built its mesh; begin another with MeshBuilder.ofNodes");
        }
        return assembly;
    }

    private void add(CellShape shape, int[] nodes, int from, int to) {
        cellCount = open().addCell(shape.reference(), Arrays.copyOfRange(nodes, from, to)) + 1;
    }

    private CellShape shapeWith(int nodes) {
        if (dimension == 2) {
            return nodes == 3 ? CellShape.TRIANGLE : nodes == 4 ? CellShape.QUADRILATERAL : CellShape.POLYGON;
        }
        return switch (nodes) {
            case 4 -> CellShape.TETRAHEDRON;
            case 5 -> CellShape.PYRAMID;
            case 6 -> CellShape.PRISM;
            case 8 -> CellShape.HEXAHEDRON;
            default ->
                throw new InvalidInputException("cell " + cellCount + " has " + nodes
                        + " nodes; it needs 4, 5, 6 or 8, or must be given by its faces as a polyhedron");
        };
    }

    private static void requireMultiple(int length, int size, String what) {
        if (size < 1 || length % size != 0) {
            throw new InvalidInputException("there are " + length + " " + what + ", which is no multiple of " + size);
        }
    }
}
