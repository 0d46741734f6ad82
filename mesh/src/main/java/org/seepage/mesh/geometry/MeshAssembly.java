package org.seepage.mesh.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seepage.core.InvalidInputException;
import org.seepage.core.internal.Range;

/** Builds one general mesh from its faces. A cell that has no face is inactive. */
public final class MeshAssembly {

    private final Nodes nodes;
    private final CellList cells = new CellList();
    private final Map<String, IntList> regions = new LinkedHashMap<>();
    private final Map<String, IntList> boundaries = new LinkedHashMap<>();
    private final List<MeshWarning> warnings = new ArrayList<>();
    private final Set<String> whole = new HashSet<>();
    private FaceList faces = new FaceList();
    private IntFunction<String> labels = cell -> "cell " + cell;

    /** Begins a mesh in 2 or 3 dimensions. */
    public MeshAssembly(int dimension) {
        nodes = new Nodes(dimension);
    }

    /** Adds a node and returns its number. In 2D z is ignored. */
    public int addNode(double x, double y, double z) {
        return nodes.add(x, y, z);
    }

    /** Adds a cell and returns its number. Its corners serve output alone. */
    public int addCell(ReferenceCell shape, int[] corners, int count) {
        return cells.add(shape, corners, count);
    }

    /**
     * Adds a face and returns its number, which holds until the mesh is built. The loop runs counter-clockwise seen
     * from outside the owner, or else all loops run the other way. The neighbour is −1 on the boundary.
     */
    public int addFace(int owner, int neighbour, int[] loop, int count) {
        if (!faces.loops().addLoop(loop, count, nodes.dimension())) {
            faces.loops().add(new int[] {loop[0], loop[0], loop[0]}, nodes.dimension());
        }
        return faces.add(owner, neighbour);
    }

    /**
     * Says on which side of its owner the last face of a corner-point grid lies: 0 to 3 for i−, i+, j− and j+, then 4
     * for the hexahedron's first four corners and 5 for its last.
     */
    public void addSide(int side) {
        faces.addSide(side);
    }

    /** Scales a face's transmissibility. */
    public void setMultiplier(int face, double multiplier) {
        if (!Range.NOT_NEGATIVE.holds(multiplier)) {
            throw Range.NOT_NEGATIVE.refusal(
                    "the multiplier on a face of " + label(faces.owner(face)), multiplier, "", "");
        }
        faces.setMultiplier(face, multiplier);
    }

    /** Adds a face to a boundary. */
    public void addToBoundary(String name, int face) {
        boundaries.computeIfAbsent(name, key -> new IntList()).add(face);
    }

    /** Makes a boundary keep its inner faces beside its outer ones. None of them is skipped as unknown. */
    public void keepWhole(String boundary) {
        whole.add(boundary);
    }

    boolean isWhole(String boundary) {
        return whole.contains(boundary);
    }

    /** Adds cells to a region. */
    public void addRegion(String name, int[] members) {
        IntList region = regions.computeIfAbsent(name, key -> new IntList());
        for (int cell : members) {
            region.add(cell);
        }
    }

    /** Adds a warning to those of the mesh, with the regions and boundaries whose absence it explains. */
    public void warn(String text, String... names) {
        warnings.add(new MeshWarning(text, Set.copyOf(List.of(names))));
    }

    /** Sets the words by which refusals name a cell. */
    public void labelCells(IntFunction<String> cellLabels) {
        labels = cellLabels;
    }

    /** Says that the cells are those of a corner-point grid of this size. */
    public void setGrid(int nx, int ny, int nz) {
        cells.setGrid(List.of(nx, ny, nz));
    }

    /** Builds the mesh, which takes over this assembly's lists. */
    public AssembledMesh build() {
        return build(false);
    }

    /** Builds the mesh. If only faces with equal nodes have been matched, it looks at how the others lie. */
    AssembledMesh build(boolean matchedByNodes) {
        if (faces.count() == 0) {
            throw new InvalidInputException("the mesh has no active cell");
        }
        nodes.centreOn(faces.loops().get(0, 0));
        if (matchedByNodes) {
            cutQuadrilaterals();
        }
        boundaries.replaceAll(this::outerOrInnerFaces);
        faces.trim();
        Geometry geometry = orientedGeometry();
        requireSoundCells(geometry);
        if (matchedByNodes) {
            // Before warped faces are split, since the two sides of a wall may get different diagonals.
            OuterFaces outer = new OuterFaces(geometry);
            new Overlaps(outer, labels).refuse();
            new Seams(outer).warning().ifPresent(this::warn);
        }
        FaceSplitter splitter = new FaceSplitter(geometry);
        if (splitter.isNeeded()) {
            faces = splitter.split();
            faces.trim();
            geometry = new Geometry(nodes, faces, cells.count());
            requireSoundCells(geometry);
        }
        nodes.trim();
        cells.trim();
        int[] outer = IntStream.range(0, faces.count())
                .filter(face -> faces.neighbour(face) < 0)
                .toArray();
        Map<String, int[]> namedBoundaries = namedBoundaries(splitter, outer);
        return new AssembledMesh(geometry, cells, namedRegions(), namedBoundaries, outer, List.copyOf(warnings));
    }

    Nodes nodes() {
        return nodes;
    }

    CellList cells() {
        return cells;
    }

    FaceList faces() {
        return faces;
    }

    String label(int cell) {
        return labels.apply(cell);
    }

    private void cutQuadrilaterals() {
        QuadrilateralCuts cuts = new QuadrilateralCuts(faces);
        if (cuts.isNeeded()) {
            faces = cuts.cut();
            boundaries.replaceAll((name, members) -> new IntList(
                    IntStream.of(members.toArray()).flatMap(cuts::piecesOf).toArray()));
        }
    }

    /** A boundary that has outer faces keeps only those: "all surfaces of this volume" is meant for its outside. */
    private IntList outerOrInnerFaces(String boundary, IntList members) {
        int[] all = IntList.ascending(members.toArray());
        int[] outer =
                IntStream.of(all).filter(face -> faces.neighbour(face) < 0).toArray();
        if (outer.length == 0 || outer.length == all.length || isWhole(boundary)) {
            return members;
        }
        warn((all.length - outer.length) + " of the " + all.length + " faces of boundary '" + boundary
                + "' lie between two cells, and are left out of it;"
                + " for a condition or a fracture on them, give them a name of their own");
        return new IntList(outer);
    }

    private Geometry orientedGeometry() {
        Geometry geometry = new Geometry(nodes, faces, cells.count());
        if (IntStream.range(0, cells.count()).mapToDouble(geometry::volume).sum() >= 0) {
            return geometry;
        }
        for (int face = 0; face < faces.count(); face++) {
            faces.loops().reverse(face);
        }
        return new Geometry(nodes, faces, cells.count());
    }

    private void requireSoundCells(Geometry geometry) {
        for (int cell = 0; cell < cells.count(); cell++) {
            int size = geometry.cellFaces().size(cell);
            if (size > MeshChecks.MAX_CELL_FACES) {
                throw new InvalidInputException(
                        label(cell) + " has " + size + " faces; the limit is " + MeshChecks.MAX_CELL_FACES);
            }
            if (size > 0 && !(geometry.volume(cell) > 0)) {
                throw new InvalidInputException(label(cell) + " at " + nodes.mean(cells.corners(cell))
                        + " has the volume " + geometry.volume(cell) + " m³; it is flat or turned inside out");
            }
        }
    }

    private Map<String, int[]> namedRegions() {
        Map<String, int[]> sets = new LinkedHashMap<>();
        regions.forEach(
                (name, members) -> sets.put(name, MeshChecks.regionCells(name, members.toArray(), cells.count())));
        return sets;
    }

    private Map<String, int[]> namedBoundaries(FaceSplitter splitter, int[] outerFaces) {
        Map<String, int[]> sets = new LinkedHashMap<>();
        boundaries.forEach((name, members) -> {
            int[] pieces = IntList.ascending(splitter.piecesOf(members.toArray()));
            if (!name.equals(AssembledMesh.ALL)) {
                sets.put(name, pieces);
            } else if (!Arrays.equals(pieces, outerFaces)) {
                warn("the input gives the name 'all' to " + pieces.length + " faces, but it always means the whole"
                        + " boundary, of " + outerFaces.length + " faces");
            }
        });
        return sets;
    }
}
