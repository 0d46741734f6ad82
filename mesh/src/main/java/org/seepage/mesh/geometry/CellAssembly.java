package org.seepage.mesh.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.seepage.core.InvalidInputException;

/** Builds one general mesh from its cells. Cells are neighbours where they have a face with the same nodes. */
public final class CellAssembly {
    /** The faces that are looked up together. */
    private static final int BATCH = 256;

    private final MeshAssembly mesh;
    private final BitSet inactive = new BitSet();
    private final Map<String, IntRows> boundaries = new LinkedHashMap<>();

    /** The faces of all polyhedra, and the row at which each polyhedron's faces begin. */
    private final IntRows polyhedronFaces = new IntRows();

    private final IntList firstFaces = new IntList(new int[1]);
    private boolean skipUnknownFaces;

    /** Begins a mesh in 2 or 3 dimensions. */
    public CellAssembly(int dimension) {
        mesh = new MeshAssembly(dimension);
    }

    /** Takes the nodes, the regions and the warnings. */
    public MeshAssembly mesh() {
        return mesh;
    }

    /** Adds a cell that is no general polyhedron, and returns its number. */
    public int addCell(ReferenceCell shape, int[] nodes) {
        if (shape == ReferenceCell.POLYHEDRON) {
            throw new InvalidInputException("cell " + mesh.cells().count() + " is a polyhedron; give it by its faces");
        }
        return mesh.addCell(shape, nodes, nodes.length);
    }

    /** Adds a cell by its faces, and returns its number. */
    public int addPolyhedron(int[][] faces) {
        for (int[] face : faces) {
            polyhedronFaces.add(face, face.length);
        }
        firstFaces.add(polyhedronFaces.count());
        int[] corners = IntList.ascending(
                Arrays.stream(faces).flatMapToInt(Arrays::stream).toArray());
        return mesh.addCell(ReferenceCell.POLYHEDRON, corners, corners.length);
    }

    /** Takes a cell out of the flow. Its geometry may be degenerate. */
    public void deactivate(int cell) {
        if (cell < 0 || cell >= mesh.cells().count()) {
            throw new InvalidInputException("cell " + cell + " is to be inactive, but the cells are 0 to "
                    + (mesh.cells().count() - 1));
        }
        inactive.set(cell);
    }

    /** Adds the face with these nodes, in any order, to a boundary. */
    public void addBoundaryFace(String name, int[] nodes) {
        int[] distinct = IntList.ascending(nodes);
        boundaries.computeIfAbsent(name, key -> new IntRows()).add(distinct, distinct.length);
    }

    /** Makes a boundary's face that no cell has a warning, where it would be a refusal. */
    public void skipUnknownFaces() {
        skipUnknownFaces = true;
    }

    /** Builds the mesh, which takes over this assembly's lists. */
    public AssembledMesh build() {
        connectCells();
        return mesh.build(true);
    }

    private void connectCells() {
        CellList cells = mesh.cells();
        FaceTable table = new FaceTable(mesh.faces(), 2 * cells.count());
        CellSurface surface = new CellSurface(mesh.nodes(), mesh::label);
        BitSet inactiveNodes = new BitSet();
        IntRows batch = new IntRows();
        IntList owners = new IntList();
        int polyhedra = 0;
        for (int cell = 0; cell < cells.count(); cell++) {
            ReferenceCell shape = cells.shape(cell);
            int[] corners = checkedCorners(cell);
            polyhedra += shape == ReferenceCell.POLYHEDRON ? 1 : 0;
            if (inactive.get(cell)) {
                Arrays.stream(corners).forEach(inactiveNodes::set);
                continue;
            }
            if (mesh.faces().count() + batch.count() == 0) {
                mesh.nodes().centreOn(corners[0]);
            }
            IntRows loops = shape == ReferenceCell.POLYHEDRON
                    ? surface.ofFaces(
                            cell, corners, polyhedronFaces, firstFaces.get(polyhedra - 1), firstFaces.get(polyhedra))
                    : surface.ofCorners(cell, shape, corners);
            for (int row = 0; row < loops.count(); row++) {
                batch.addRowOf(loops, row);
                owners.add(cell);
            }
            if (batch.count() >= BATCH) {
                connectAll(owners, batch, table);
            }
        }
        connectAll(owners, batch, table);
        boundaries.forEach((name, faces) -> nameBoundary(name, faces, table, inactiveNodes));
    }

    private int[] checkedCorners(int cell) {
        ReferenceCell shape = mesh.cells().shape(cell);
        int[] corners = mesh.cells().corners(cell);
        int dimension = mesh.nodes().dimension();
        int most = shape.nodeCount() > 0 ? shape.nodeCount() : (dimension - 1) * MeshChecks.MAX_CELL_FACES;
        int least = shape.nodeCount() > 0 ? most : dimension + 1;
        if (shape.dimension() != dimension || corners.length < least || corners.length > most) {
            throw new InvalidInputException(
                    mesh.label(cell) + " is a " + shape.name().toLowerCase(Locale.ROOT)
                            + (shape.dimension() != dimension
                                    ? ", but the mesh is in " + dimension + "D"
                                    : " with " + corners.length + " nodes; it needs " + least
                                            + (most > least ? " to " + most : "")));
        }
        for (int node : corners) {
            if (node < 0 || node >= mesh.nodes().count()) {
                throw MeshChecks.unknownNode(
                        mesh.label(cell), node, mesh.nodes().count());
            }
        }
        return corners;
    }

    /** Connects a batch of faces, and empties it. */
    private void connectAll(IntList owners, IntRows batch, FaceTable table) {
        table.prefetch(batch);
        for (int row = 0; row < batch.count(); row++) {
            connect(owners.get(row), batch, row, table);
        }
        batch.clear();
        owners.truncate(0);
    }

    private void connect(int cell, IntRows loops, int row, FaceTable table) {
        FaceList faces = mesh.faces();
        int face = table.find(loops, row);
        if (face < 0) {
            faces.loops().addRowOf(loops, row);
            table.add(faces.add(cell, -1));
            return;
        }
        int owner = faces.owner(face);
        if (owner == cell) {
            throw new InvalidInputException(mesh.label(cell) + " has " + describe(face) + " twice");
        }
        if (faces.neighbour(face) >= 0) {
            throw new InvalidInputException(describe(face) + " belongs to three cells: " + mesh.label(owner) + ", "
                    + mesh.label(faces.neighbour(face)) + " and " + mesh.label(cell));
        }
        if (!runsAgainst(face, loops, row)) {
            throw new InvalidInputException(
                    mesh.label(owner) + " and " + mesh.label(cell) + " overlap: both lie on one side of "
                            + describe(face) + ". The mesh is tangled there, or has a cell twice");
        }
        faces.setNeighbour(face, cell);
    }

    private boolean runsAgainst(int face, IntRows loops, int row) {
        IntRows known = mesh.faces().loops();
        int size = loops.size(row);
        int start = size == 2 ? 1 : known.indexOf(face, loops.get(row, 0));
        for (int i = 0; i < size; i++) {
            if (known.get(face, start >= i ? start - i : start - i + size) != loops.get(row, i)) {
                return false;
            }
        }
        return true;
    }

    private String describe(int face) {
        return "the face at " + mesh.nodes().mean(mesh.faces().loops().row(face));
    }

    private void nameBoundary(String name, IntRows faces, FaceTable table, BitSet inactiveNodes) {
        int unknown = 0;
        for (int row = 0; row < faces.count(); row++) {
            int face = table.find(faces, row);
            if (face >= 0) {
                mesh.addToBoundary(name, face);
            } else if (skipUnknownFaces) {
                unknown++;
            } else if (!Arrays.stream(faces.row(row)).allMatch(node -> node >= 0 && inactiveNodes.get(node))) {
                throw new InvalidInputException("boundary '" + name + "' has a face with the nodes "
                        + Arrays.toString(faces.row(row)) + ", but no cell has such a face");
            }
        }
        if (unknown > 0) {
            String flaw = unknown + " of the " + faces.count() + " faces of boundary '" + name + "' belong to no cell";
            if (mesh.isWhole(name)) {
                throw new InvalidInputException(flaw + "; the cells must conform to it");
            }
            mesh.warn(flaw + ", and are left out of it", name);
        }
    }
}
