package org.seepage.mesh.io.gmsh;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.LongToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seepage.mesh.Mesh;
import org.seepage.mesh.MeshBuilder;
import org.seepage.mesh.geometry.CoincidentNodes;
import org.seepage.mesh.geometry.IntList;
import org.seepage.mesh.io.text.CoordinatePlane;
import org.seepage.mesh.io.text.Token;

/**
 * Makes a mesh of what a Gmsh file holds. The elements of the highest dimension are the cells, and their groups the
 * regions. The groups of the next lower dimension are the boundaries.
 */
final class GmshMesh {
    private static final int MOST_LISTED = 20;

    private final Sections file;
    private final GmshInput in;
    private final String name;
    private final double unit;
    private final Set<String> whole;
    private final int dimension;
    private final int[] meshNode;
    /** The cell of each element of the highest dimension. */
    private final int[] cellOf;

    private Optional<CoordinatePlane> plane = Optional.empty();
    private int[] faceCorners = {};

    GmshMesh(Sections file, double unit, Set<String> whole) {
        this.file = file;
        this.in = file.in;
        this.name = in.name();
        this.unit = unit;
        this.whole = whole;
        this.dimension = file.elements(3).count() > 0 ? 3 : 2;
        this.meshNode = new int[file.nodes.count()];
        this.cellOf = new int[file.elements(dimension).count()];
    }

    Mesh build(boolean mergeNodes) {
        Elements cells = file.elements(dimension);
        if (cells.count() == 0) {
            throw in.refusal(
                    "the file ends with no surface or volume elements; if there are physical groups, Gmsh saves"
                            + " only their elements, so put the surfaces or volumes in one");
        }
        file.missingPartition(dimension).ifPresent(evidence -> {
            throw in.refusal(
                    cells.place(0),
                    evidence + ", so this is one file of a mesh that was split by partition;"
                            + " save the whole mesh as one file, without Mesh.PartitionSplitMeshFiles or -part_split");
        });
        LongToIntFunction nodeOfTag = mergeNodes ? merged(file.nodes.index(in), cells) : file.nodes.index(in);
        int[] corners = cells.corners(nodeOfTag, in);
        MeshBuilder mesh = withNodes(corners);
        addCells(mesh, cells, corners);
        addRegions(mesh);
        addBoundaries(mesh, file.elements(dimension - 1), nodeOfTag);
        warnOfWhatIsUnused(mesh);
        return mesh.build();
    }

    /** Where a 2D mesh lies, once it is built. */
    Optional<CoordinatePlane> plane() {
        return plane;
    }

    /** Finds the cell of the built mesh that an element's tag stands for, if any. */
    LongFunction<int[]> cellOfTag() {
        return byTag(file.elements(dimension), element -> new int[] {cellOf[element]});
    }

    /** Finds the face of the built mesh that an element's tag stands for, or the pieces into which it was split. */
    LongFunction<int[]> facesOfTag(Mesh built) {
        Elements faces = file.elements(dimension - 1);
        return byTag(faces, element -> {
            int[] nodes = nodesOf(faces, element, faceCorners);
            return Arrays.stream(nodes).allMatch(node -> node >= 0) ? built.facesWithNodes(nodes) : new int[0];
        });
    }

    /** Of elements that share a tag, one is found. */
    private static LongFunction<int[]> byTag(Elements elements, IntFunction<int[]> ofElement) {
        long[] tags = IntStream.range(0, elements.count())
                .mapToLong(elements::tag)
                .sorted()
                .toArray();
        int[] elementAt = new int[tags.length];
        for (int element = 0; element < tags.length; element++) {
            elementAt[Arrays.binarySearch(tags, elements.tag(element))] = element;
        }
        return tag -> {
            int at = Arrays.binarySearch(tags, tag);
            return at < 0 ? new int[0] : ofElement.apply(elementAt[at]);
        };
    }

    /** Gives the tags of nodes that lie at one place the same node. */
    private LongToIntFunction merged(LongToIntFunction nodeOfTag, Elements cells) {
        int[] corners = cells.corners(nodeOfTag, in);
        CoincidentNodes coincident = new CoincidentNodes(file.nodes.coordinates());
        for (int element = 0; element < cells.count(); element++) {
            coincident.addCell(corners, cells.start(element), cells.end(element));
        }
        int[] kept = coincident.representatives();
        return tag -> {
            int node = nodeOfTag.applyAsInt(tag);
            return node < 0 ? node : kept[node];
        };
    }

    /** Begins a mesh with the nodes that are corners of cells, in the file's order. */
    private MeshBuilder withNodes(int[] corners) {
        int normal = dimension == 2 ? Plane.normalAxis(file.nodes, corners, in) : 2;
        int first = normal == 0 ? 1 : 0;
        int second = normal == 2 ? 1 : 2;
        if (dimension == 2) {
            plane = Optional.of(new CoordinatePlane(normal, unit * file.nodes.coordinate(corners[0], normal)));
        }
        Arrays.fill(meshNode, -1);
        for (int node : corners) {
            meshNode[node] = 0;
        }
        int[] axes = dimension == 3 ? new int[] {0, 1, 2} : new int[] {first, second};
        double[] coordinates = new double
                [dimension
                        * (int) Arrays.stream(meshNode)
                                .filter(node -> node == 0)
                                .count()];
        int used = 0;
        for (int node = 0; node < meshNode.length; node++) {
            if (meshNode[node] == 0) {
                for (int axis = 0; axis < dimension; axis++) {
                    coordinates[dimension * used + axis] = unit * file.nodes.coordinate(node, axes[axis]);
                }
                meshNode[node] = used++;
            }
        }
        MeshBuilder mesh = MeshBuilder.ofNodes(dimension, coordinates);
        if (normal != 2) {
            mesh.warning(name + ": the mesh lies in a plane of constant " + "xy".charAt(normal) + ", so its "
                    + "xy".charAt(first) + " and z are taken as x and y");
        }
        return mesh;
    }

    private void addCells(MeshBuilder mesh, Elements cells, int[] corners) {
        int[] originals = cells.originals(corners);
        IntList elementOf = new IntList();
        for (int element = 0; element < cellOf.length; element++) {
            if (originals[element] == element) {
                int[] nodes = nodesOf(cells, element, corners);
                mesh.cells(ElementType.shape(dimension, nodes.length), nodes);
                cellOf[element] = elementOf.size();
                elementOf.add(element);
            } else {
                cellOf[element] = cellOf[originals[element]];
            }
        }
        mesh.cellLabels(cell -> "element " + cells.tag(elementOf.get(cell)) + " ("
                + in.describe(cells.place(elementOf.get(cell))) + ")");
        if (cells.hasHigherOrder()) {
            mesh.warning(
                    name + ": only the corners of higher-order elements are used, so curved sides become straight");
        }
    }

    private void addRegions(MeshBuilder mesh) {
        members(mesh, dimension)
                .forEach((group, elements) -> mesh.region(
                        group,
                        Arrays.stream(elements.toArray())
                                .map(element -> cellOf[element])
                                .toArray()));
    }

    private void addBoundaries(MeshBuilder mesh, Elements faces, LongToIntFunction nodeOfTag) {
        faceCorners = faces.corners(nodeOfTag, in);
        mesh.skipUnknownFaces();
        whole.forEach(mesh::keepWhole);
        members(mesh, dimension - 1).forEach((group, elements) -> {
            int detached = 0;
            for (int i = 0; i < elements.size(); i++) {
                int[] nodes = nodesOf(faces, elements.get(i), faceCorners);
                if (Arrays.stream(nodes).allMatch(node -> node >= 0)) {
                    mesh.boundary(group, nodes);
                } else if (whole.contains(group)) {
                    throw in.refusal(
                            faces.place(elements.get(i)),
                            "element " + faces.tag(elements.get(i)) + " of the group " + Token.quote(group)
                                    + " is no face of a cell; make the cells conform to it, with BooleanFragments or "
                                    + (dimension == 2 ? "Curve In Surface" : "Surface In Volume"));
                } else {
                    detached++;
                }
            }
            if (detached > 0) {
                mesh.warning(
                        name + ": " + detached + " of the " + elements.size() + " elements of the group "
                                + Token.quote(group) + " are no faces of cells, and are left out",
                        group);
            }
        });
    }

    private void warnOfWhatIsUnused(MeshBuilder mesh) {
        String[] unused = IntStream.range(0, dimension - 1)
                .mapToObj(file.groups::named)
                .flatMap(List::stream)
                .toArray(String[]::new);
        if (unused.length > 0) {
            mesh.warning(
                    name + ": groups of " + (dimension == 2 ? "points" : "points or curves")
                            + " are neither regions nor boundaries, and are left out: " + listed(unused),
                    unused);
        }
        if (dimension == 2 && !file.groups.named(3).isEmpty()) {
            mesh.warning(
                    name + ": the file names a group of volumes, "
                            + Token.quote(file.groups.named(3).get(0))
                            + ", but has no volume elements, so the mesh is in 2D; was it made with gmsh -3?",
                    file.groups.named(3).toArray(String[]::new));
        }
    }

    private Map<String, IntList> members(MeshBuilder mesh, int ofDimension) {
        Map<String, IntList> members = file.groups.members(
                ofDimension, file.elements(ofDimension), owner -> file.groupsOf(ofDimension, owner));
        String[] empty = file.groups.named(ofDimension).stream()
                .filter(group -> !members.containsKey(group))
                .toArray(String[]::new);
        if (empty.length > 0) {
            mesh.warning(
                    name + ": no element is in " + listed(empty) + "; version 2.2 loses its groups with Mesh.SaveAll",
                    empty);
        }
        return members;
    }

    private static String listed(String[] groups) {
        return Arrays.stream(groups).limit(MOST_LISTED).map(Token::quote).collect(Collectors.joining(", "));
    }

    /** The mesh's nodes at an element's corners. */
    private int[] nodesOf(Elements elements, int element, int[] corners) {
        int[] nodes = Arrays.copyOfRange(corners, elements.start(element), elements.end(element));
        Arrays.setAll(nodes, i -> meshNode[nodes[i]]);
        return nodes;
    }
}
