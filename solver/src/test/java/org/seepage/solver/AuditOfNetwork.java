package org.seepage.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seepage.core.SeepageLaw;
import org.seepage.core.Vector3;
import org.seepage.mesh.Mesh;
import org.seepage.solver.Residuals.Junction;
import org.seepage.solver.Scenario.Pipe;
import org.seepage.solver.Scenario.Sheet;
import org.seepage.solver.Scenario.Side;
import org.seepage.solver.TextbookDrag.Losses;

/**
 * The equations of fractures and conduits. No result has the rates at their edges. Those of a line or a triangle follow
 * from its mean flux and its balance, and what these leave open in a polygon follows from the pressures.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
final class AuditOfNetwork {
    private final Scenario given;
    private final Mesh mesh;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Map<Object, Edge> edgesByKey = new HashMap<>();
    private final Map<Integer, Integer> cellsOnFaces = new HashMap<>();
    /** The resistance of a side of the fracture on a face, for ν = 1. */
    private final Map<Integer, Double> sideResistances = new HashMap<>();

    /** A cell by its number among all, that of its part and that in it. Its shape is in the plane of its axes. */
    private record Piece(
            int cell,
            int part,
            int own,
            TextbookCell shape,
            Vector3[] axes,
            Edge[] edges,
            TextbookDrag drag,
            SeepageLaw law) {
        boolean isPolygon() {
            return edges.length > shape.dimension() + 1;
        }
    }

    private static final class Edge {
        final int number;
        final Vector3 centre;
        double area;
        Optional<Side> side = Optional.empty();

        Edge(int number, Vector3 centre) {
            this.number = number;
            this.centre = centre;
        }
    }

    /** Takes the cells' numbers and the conduits' segments from any state. */
    AuditOfNetwork(AuditedState state) {
        given = state.given;
        mesh = given.mesh;
        for (int part = 0; part < given.fractures.size(); part++) {
            FractureResult result = state.solution.fractures().get(part);
            for (int i = 0; i < result.cellCount(); i++) {
                addFace(state.first(result) + i, part, i, result.face(i));
            }
        }
        for (int i = 0; i < given.conduits.size(); i++) {
            ConduitResult result = state.solution.conduits().get(i);
            addPipe(state.first(result), given.fractures.size() + i, given.conduits.get(i), result.points());
        }
    }

    Map<Integer, Integer> cellsOnFaces() {
        return cellsOnFaces;
    }

    /** Checks the rate into a fracture from the potential beside it, and tells whether the face has one. */
    boolean checkSide(AuditedState state, int face, double rate, double potential, double allowance) {
        Integer cell = cellsOnFaces.get(face);
        if (cell != null) {
            double loss = state.weights[cell] * sideResistances.get(face) * rate;
            Junction junction = state.residuals.new Junction(face);
            junction.meet("the law of the rock", potential, allowance);
            junction.meet(
                    "the side of a fracture",
                    state.potentials[cell] + loss,
                    state.roundings[cell] + sideResistances.get(face) * state.rateSlack);
            state.gains[cell] += rate;
        }
        return cell != null;
    }

    void check(AuditedState state, boolean storageIsKnown) {
        IntStream.range(0, given.conduits.size()).forEach(i -> checkWall(state, given.conduits.get(i)));
        List<EmbeddedResult> parts = AuditedState.parts(state.solution);
        for (Piece piece : pieces) {
            state.residuals.spans(state.potentials[piece.cell]);
            state.residuals.passes(parts.get(piece.part).flux(piece.own).norm() * piece.shape.normals()[0].norm());
        }
        if (!storageIsKnown) {
            return;
        }
        Junction[] junctions = edges.stream()
                .map(edge -> state.residuals.new Junction(edge.number))
                .toArray(Junction[]::new);
        double[] outflows = new double[edges.size()];
        double[] slacks = new double[edges.size()];
        double[] solved = pieces.stream().anyMatch(Piece::isPolygon) ? edgePotentials(state, parts) : new double[0];
        for (Piece piece : pieces) {
            EmbeddedResult part = parts.get(piece.part);
            double[][] mobility = piece.isPolygon() ? mobility(state, piece, part) : new double[0][];
            double[] rates = rates(
                    state,
                    piece,
                    part.flux(piece.own),
                    piece.isPolygon()
                            ? TextbookCell.times(mobility, drops(state, piece, solved))
                            : new double[piece.edges.length]);
            double slack = state.gainSlacks[piece.cell]
                    + Arrays.stream(mobility)
                                    .flatMapToDouble(Arrays::stream)
                                    .map(Math::abs)
                                    .sum()
                            * (state.roundings[piece.cell] + AuditedState.OF_LOSS * state.residuals.range());
            double alpha = dragFactor(state, piece, part, piece.drag.speed(rates));
            Losses losses = piece.drag.losses(rates, alpha);
            for (int i = 0; i < rates.length; i++) {
                int edge = piece.edges[i].number;
                outflows[edge] += rates[i];
                slacks[edge] += slack;
                junctions[edge].meet(
                        "the law of " + part.name(),
                        state.potentials[piece.cell] - state.weights[piece.cell] * losses.values()[i],
                        state.roundings[piece.cell]
                                + AuditedState.OF_LOSS * losses.magnitudes()[i]
                                + alpha * piece.drag.darcy()[i][i] * (state.gainSlacks[piece.cell] + state.rateSlack));
            }
        }
        for (Edge edge : edges) {
            int i = edge.number;
            edge.side.ifPresentOrElse(
                    side -> {
                        state.condition(
                                side, junctions[i], edge.centre, edge.area, outflows[i], slacks[i] + state.rateSlack);
                        state.enters(side.name(), -outflows[i], slacks[i]);
                    },
                    () -> state.residuals.rate("the balance of an edge", i, Math.abs(outflows[i]) - slacks[i]));
        }
    }

    private void checkWall(AuditedState state, Pipe pipe) {
        ConduitResult result = state.solution.conduit(pipe.name());
        List<Vector3> points = result.points();
        double nu = given.fluid.viscosity().constantValue().orElseThrow()
                / given.fluid.density().constantValue().orElseThrow();
        for (int i = 0; i < result.cellCount(); i++) {
            int cell = state.first(result) + i;
            int host = result.rockCell(i);
            double rate = result.exchange(i);
            double resistance = 1
                            / (nu
                                    * pipe.exchange()
                                    * points.get(i + 1).minus(points.get(i)).norm())
                    + pipe.rings()[i];
            double drop = state.potentials[host] - state.potentials[cell];
            state.residuals.potential(
                    "the wall of " + pipe.name(),
                    i,
                    Math.abs(drop - state.weights[cell] * resistance * rate)
                            - state.roundings[cell]
                            - state.roundings[host]
                            - resistance * state.rateSlack);
            state.residuals.passes(rate);
            state.gains[cell] += rate;
            state.gains[host] -= rate;
        }
    }

    /** A guess of a cell's outward rates, mended to have its mean flux and to let out what it gains. */
    private static double[] rates(AuditedState state, Piece piece, Vector3 flux, double[] guess) {
        TextbookCell shape = piece.shape;
        Vector3 lacking = IntStream.range(0, guess.length)
                .mapToObj(i -> shape.arms()[i].times(-guess[i] / shape.volume()))
                .reduce(inPlane(flux, piece.axes), Vector3::plus);
        double net = (state.gains[piece.cell] - Arrays.stream(guess).sum()) / (shape.dimension() * shape.volume());
        return IntStream.range(0, guess.length)
                .mapToDouble(i -> guess[i] + shape.normals()[i].dot(lacking.plus(shape.arms()[i].times(net))))
                .toArray();
    }

    /** The potentials at which the fractures' edges balance, from those of the cells, by Newton's method. */
    private double[] edgePotentials(AuditedState state, List<EmbeddedResult> parts) {
        List<double[][]> mobilities = pieces.stream()
                .map(piece -> mobility(state, piece, parts.get(piece.part)))
                .toList();
        double[] potentials = new double[edges.size()];
        pieces.forEach(piece ->
                Arrays.stream(piece.edges).forEach(edge -> potentials[edge.number] = state.potentials[piece.cell]));
        boolean leaks = edges.stream()
                .anyMatch(edge -> edge.side.filter(side -> side.leakance() > 0).isPresent());
        for (int step = 0; step < (leaks ? 6 : 2); step++) {
            double[] net = new double[potentials.length];
            double[][] tangent = new double[net.length][net.length];
            for (int p = 0; p < pieces.size(); p++) {
                Edge[] own = pieces.get(p).edges;
                double[] rates = TextbookCell.times(mobilities.get(p), drops(state, pieces.get(p), potentials));
                for (int i = 0; i < own.length; i++) {
                    net[own[i].number] += rates[i];
                    for (int j = 0; j < own.length; j++) {
                        tangent[own[i].number][own[j].number] += mobilities.get(p)[i][j];
                    }
                }
            }
            edges.forEach(edge -> edge.side.ifPresent(
                    side -> addCondition(state, edge, side, potentials[edge.number], net, tangent[edge.number])));
            double[] change = TextbookCell.times(TextbookCell.inverse(tangent), net);
            Arrays.setAll(potentials, i -> potentials[i] + change[i]);
        }
        return potentials;
    }

    private void addCondition(AuditedState state, Edge edge, Side side, double potential, double[] net, double[] row) {
        int i = edge.number;
        double outer = given.pressure(state.value(side), edge.centre);
        double pressure = state.fluid.pressure(potential, edge.centre);
        double lack = state.fluid.potential(outer, edge.centre) - potential;
        if (side.kind() == Side.Kind.PRESSURE) {
            Arrays.setAll(row, j -> j == i ? 1 : 0);
            net[i] = lack;
        } else if (side.kind() == Side.Kind.INFLOW) {
            net[i] += state.value(side) * edge.area;
        } else if (side.kind() == Side.Kind.LEAK || net[i] > row[i] * lack) {
            // A drain is open if the edge would pass its pressure without it.
            double conductance = side.leakance() * edge.area;
            net[i] -= conductance * (pressure - outer);
            row[i] += conductance
                    * state.fluid.viscosity(pressure)
                    / state.fluid.density(pressure)
                    / state.fluid.weight(pressure, edge.centre);
        }
    }

    private static double[] drops(AuditedState state, Piece piece, double[] potentials) {
        return Arrays.stream(piece.edges)
                .mapToDouble(edge -> state.potentials[piece.cell] - potentials[edge.number])
                .toArray();
    }

    private static double[][] mobility(AuditedState state, Piece piece, EmbeddedResult part) {
        double factor = state.weights[piece.cell] * dragFactor(state, piece, part, part.speed(piece.own));
        return TextbookCell.inverse(TextbookDrag.scaled(piece.drag.darcy(), factor));
    }

    private static double dragFactor(AuditedState state, Piece piece, EmbeddedResult part, double speed) {
        return state.dragFactor(
                piece.cell, piece.drag.k(), speed, piece.law, part.threshold(piece.own), part.isFast(piece.own));
    }

    private void addFace(int cell, int part, int own, int face) {
        Sheet sheet = given.fractures.get(part);
        cellsOnFaces.put(face, cell);
        sideResistances.put(face, sheet.aperture() / (2 * sheet.across() * mesh.faceArea(face)));
        int[] nodes = mesh.faceNodes(face);
        int dimension = mesh.dimension() - 1;
        Vector3 along = unit(mesh.node(nodes[1]).minus(mesh.node(nodes[0])));
        Vector3 second =
                dimension == 1 ? Vector3.ZERO : unit(mesh.faceNormal(face).cross(along));
        Vector3[] axes = {dimension == 1 ? along : second.cross(mesh.faceNormal(face)), second};
        Vector3[] normals = new Vector3[nodes.length];
        Vector3[] arms = new Vector3[nodes.length];
        Edge[] rim = new Edge[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            int next = nodes[(i + dimension - 1) % nodes.length];
            Vector3 from = mesh.node(nodes[i]);
            Vector3 to = mesh.node(next);
            rim[i] = edge(
                    List.of(Math.min(nodes[i], next), Math.max(nodes[i], next)),
                    from.plus(to).times(0.5));
            arms[i] = inPlane(rim[i].centre.minus(mesh.faceCentre(face)), axes);
            Vector3 way = inPlane(to.minus(from), axes);
            normals[i] = (dimension == 1 ? unit(arms[i]).times(mesh.thickness()) : Vector3.of(way.y(), -way.x()))
                    .times(sheet.aperture());
            rim[i].area += sheet.aperture()
                    * (dimension == 1 ? mesh.thickness() : to.minus(from).norm());
            rim[i].side = given.sides.stream()
                    .filter(side ->
                            Arrays.stream(mesh.boundary(side.name())).anyMatch(other -> isOnRim(other, from, to)))
                    .reduce((earlier, later) -> later);
        }
        TextbookCell shape = new TextbookCell(dimension, mesh.faceArea(face) * sheet.aperture(), normals, arms);
        pieces.add(new Piece(
                cell,
                part,
                own,
                shape,
                axes,
                rim,
                TextbookDrag.isotropic(shape, sheet.permeability(), given.twoPoint),
                sheet.law()));
    }

    /** Whether an edge runs along a side of a face, and has its centre there. */
    private boolean isOnRim(int face, Vector3 from, Vector3 to) {
        int[] nodes = mesh.faceNodes(face);
        return IntStream.range(0, nodes.length).anyMatch(i -> {
            Vector3 start = mesh.node(nodes[i]);
            Vector3 way = mesh.node(nodes[(i + 1) % nodes.length]).minus(start);
            double share = from.plus(to).times(0.5).minus(start).dot(way) / way.dot(way);
            double off = from.minus(start).cross(way).norm()
                    + to.minus(start).cross(way).norm();
            return off < 1e-9 * way.dot(way) && Math.abs(share - 0.5) < 0.5 + 1e-9;
        });
    }

    private void addPipe(int first, int part, Pipe pipe, List<Vector3> points) {
        double area = Math.PI * pipe.diameter() * pipe.diameter() / 4;
        Edge[] nodes = points.stream().map(point -> edge(point, point)).toArray(Edge[]::new);
        for (int end = 0; end < 2; end++) {
            Edge node = nodes[end * (nodes.length - 1)];
            node.side = pipe.ends().get(end);
            node.area = 1;
        }
        for (int i = 0; i + 1 < nodes.length; i++) {
            Vector3 way = points.get(i + 1).minus(points.get(i));
            TextbookCell shape = new TextbookCell(
                    1, area * way.norm(), new Vector3[] {Vector3.of(-area, 0), Vector3.of(area, 0)}, new Vector3[] {
                        Vector3.of(-way.norm() / 2, 0), Vector3.of(way.norm() / 2, 0)
                    });
            pieces.add(new Piece(
                    first + i,
                    part,
                    i,
                    shape,
                    new Vector3[] {unit(way), Vector3.ZERO},
                    Arrays.copyOfRange(nodes, i, i + 2),
                    TextbookDrag.isotropic(shape, pipe.diameter() * pipe.diameter() / 32, given.twoPoint),
                    TextbookDrag.churchill(pipe.roughness() / pipe.diameter())));
        }
    }

    private Edge edge(Object key, Vector3 centre) {
        return edgesByKey.computeIfAbsent(key, absent -> {
            edges.add(new Edge(edges.size(), centre));
            return edges.get(edges.size() - 1);
        });
    }

    private static Vector3 inPlane(Vector3 vector, Vector3[] axes) {
        return Vector3.of(vector.dot(axes[0]), vector.dot(axes[1]));
    }

    private static Vector3 unit(Vector3 vector) {
        return vector.times(1 / vector.norm());
    }
}
