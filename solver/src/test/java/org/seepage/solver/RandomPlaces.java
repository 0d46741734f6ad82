package org.seepage.solver;

import static org.seepage.core.ScalarField.constant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.seepage.core.InvalidInputException;
import org.seepage.core.Vector3;
import org.seepage.laws.Laws;
import org.seepage.mesh.BoxGrid;
import org.seepage.mesh.Mesh;
import org.seepage.solver.Scenario.Ring;
import org.seepage.solver.Scenario.Track;

/**
 * Random places in a scenario's mesh for boundaries, fractures, wells and conduits, with the rock's resistance about
 * the last two. Along an axis of a box that is Peaceman's formula. Elsewhere it has fitted corrections, and is measured
 * in a flow of water under Darcy's law, with nothing else in it.
 */
final class RandomPlaces {
    private static final int TRIES = 20;

    private final Scenario given;
    private final Mesh mesh;
    private final Random random;
    private final int[] active;
    /** The faces that have a name or a fracture. */
    private final Set<Integer> taken = new HashSet<>();

    private final Set<Integer> fractured = new HashSet<>();

    RandomPlaces(Scenario given, Random random) {
        this.given = given;
        this.random = random;
        mesh = given.mesh;
        active = IntStream.range(0, mesh.cellCount()).filter(mesh::isActive).toArray();
        List.of("inlet", "outlet")
                .forEach(name -> Arrays.stream(mesh.boundary(name)).forEach(taken::add));
    }

    /** The first draw that the builder accepts: a path may leave the mesh, or be too wide for a sliver of a cell. */
    static <T> Optional<T> accepted(Supplier<T> draw) {
        for (int i = 0; i < TRIES; i++) {
            try {
                return Optional.of(draw.get());
            } catch (InvalidInputException refusal) {
                continue;
            }
        }
        return Optional.empty();
    }

    int cell() {
        return active[random.nextInt(active.length)];
    }

    /** The thickness of the thinnest cell. */
    double thinnest() {
        return Arrays.stream(active)
                .mapToDouble(cell -> mesh.cellVolume(cell)
                        / Arrays.stream(mesh.cellFaces(cell))
                                .mapToDouble(mesh::faceArea)
                                .max()
                                .orElseThrow())
                .min()
                .orElseThrow();
    }

    Vector3 point() {
        int cell = cell();
        Vector3 point = mesh.cellCentre(cell);
        int[] faces = mesh.cellFaces(cell);
        for (int face : faces) {
            point = point.plus(
                    mesh.faceCentre(face).minus(mesh.cellCentre(cell)).times(random.nextDouble() / faces.length));
        }
        return point;
    }

    /** Some free faces that lie together, inside the mesh or on its boundary; none if there are none. */
    int[] patch(boolean inner) {
        List<Integer> free = free(inner);
        if (free.isEmpty()) {
            return new int[0];
        }
        Vector3 middle = mesh.faceCentre(free.get(random.nextInt(free.size())));
        int[] faces = free.stream()
                .sorted(Comparator.comparingDouble(
                        face -> mesh.faceCentre(face).minus(middle).norm()))
                .limit(1 + random.nextInt(1 + free.size() / (inner ? 20 : 4)))
                .mapToInt(Integer::intValue)
                .toArray();
        Arrays.stream(faces).forEach(taken::add);
        return faces;
    }

    /** Inner faces that go on from one another, or from an earlier fracture, with no node that hangs on their sides. */
    int[] sheet() {
        List<Integer> free = free(true);
        List<Integer> touching = free.stream()
                .filter(face -> fractured.stream().anyMatch(other -> meet(face, other)))
                .toList();
        List<Integer> next = touching.isEmpty() || random.nextBoolean() ? free : touching;
        List<Integer> faces = new ArrayList<>();
        for (int tries = 1 + random.nextInt(12); tries > 0 && !next.isEmpty(); tries--) {
            int face = next.get(random.nextInt(next.size()));
            if (fractured.stream().noneMatch(other -> hangs(face, other) || hangs(other, face))) {
                faces.add(face);
                fractured.add(face);
                taken.add(face);
            }
            next = free.stream()
                    .filter(one -> !taken.contains(one)
                            && faces.stream()
                                    .anyMatch(other -> meet(one, other)
                                            && Math.abs(mesh.faceNormal(one).dot(mesh.faceNormal(other))) > 0.8))
                    .toList();
        }
        return faces.stream().mapToInt(Integer::intValue).sorted().toArray();
    }

    /** Perforations, or a path that often meets a fracture: across it in 3D, and in the middle of a cell in 2D. */
    Track track(double radius) {
        int kind = random.nextInt(3);
        if (!fractured.isEmpty() && random.nextBoolean()) {
            int face = fractured.stream().sorted().toList().get(random.nextInt(fractured.size()));
            Vector3 centre = mesh.faceCentre(face);
            Vector3 way = point().minus(centre);
            return new Track(
                    mesh.dimension() == 2 ? List.of(centre) : List.of(centre.plus(way), centre.minus(way.times(0.3))),
                    List.of(),
                    radius);
        }
        if (kind == 0 && (!given.cornerPoint || given.rock.weak() == 1)) {
            List<Integer> cells = IntStream.range(0, mesh.dimension() == 2 ? 1 : 3)
                    .map(i -> cell())
                    .distinct()
                    .boxed()
                    .toList();
            boolean crosses = cells.stream()
                    .anyMatch(cell -> Arrays.stream(mesh.cellFaces(cell)).anyMatch(fractured::contains));
            if (!crosses) {
                return new Track(List.of(), cells, radius);
            }
        }
        Vector3 from = point();
        Vector3 to = point();
        return new Track(
                mesh.dimension() == 2
                        ? List.of(from)
                        : List.of(from, kind == 1 ? Vector3.of(from.x(), from.y(), to.z()) : to),
                List.of(),
                radius);
    }

    List<Ring> rings(Track track) {
        Well well = track.well("well").withPressure(1);
        Solution plain = measure(given.plain().well(well), 1);
        Solution skinned = measure(given.plain().well(well.withSkin(1)), 1);
        if (plain.problem().warnings().stream().anyMatch(warning -> warning.contains("radius")) || grazes(well)) {
            throw new InvalidInputException("the well is too wide for its cell, or lies in the plane of a fracture");
        }
        boolean upright = Math.abs(track.direction().z()) == 1 && track.path().size() < 2;
        return IntStream.range(0, plain.well("well").connections().size())
                .mapToObj(i -> {
                    int cell = plain.well("well").connections().get(i).cell();
                    double conductivity = 1 / (resistance(skinned, i) - resistance(plain, i));
                    return mesh instanceof BoxGrid && given.rock.coupling() == 0 && upright
                            ? peaceman(cell, track.radius())
                            : new Ring(cell, conductivity, conductivity * resistance(plain, i));
                })
                .toList();
    }

    /** The resistance about each segment of a conduit, for ν = 1. The rock is made so tight that the pipe is level. */
    double[] rings(List<Vector3> path, double diameter) {
        double tighter = 1e-12;
        Conduit open = Conduit.of("pipe", path, diameter).withStart(Conduit.End.pressure(1));
        Solution solution =
                measure(given.plain().conduit(mesh.dimension() == 2 ? open.withExchange(0) : open), tighter);
        if (solution.problem().warnings().stream()
                .anyMatch(warning -> warning.contains("too small for its diameter"))) {
            throw new InvalidInputException("the conduit is too wide for its cell");
        }
        ConduitResult pipe = solution.conduit("pipe");
        return IntStream.range(0, pipe.cellCount())
                .mapToDouble(i -> mesh.dimension() == 2
                        ? 0
                        : tighter
                                * (solution.pressure(pipe.rockCell(i)) - pipe.pressure(i))
                                / (Cases.NU * pipe.exchange(i)))
                .toArray();
    }

    /** Whether a well in 3D lies in the plane of a fracture somewhere, as a connection without inertia tells. */
    private boolean grazes(Well well) {
        if (mesh.dimension() == 2 || fractured.isEmpty()) {
            return false;
        }
        ProblemBuilder builder = given.plain().well(well);
        given.fractures.forEach(
                sheet -> builder.fracture(Fracture.onFaces(sheet.name(), sheet.faces(), sheet.aperture())
                        .withPermeability(sheet.permeability())
                        .withLaw(Laws.forchheimer(1e-30))));
        return measure(builder, 1).well("well").connections().stream()
                .anyMatch(one -> one.fracture().isPresent() && one.dFactor() == 0);
    }

    private Ring peaceman(int cell, double radius) {
        Vector3 size = mesh.node(mesh.cellNodes(cell)[mesh.dimension() == 2 ? 2 : 6])
                .minus(mesh.node(mesh.cellNodes(cell)[0]));
        double one = Math.sqrt(given.rock.tensor(cell).x().x());
        double other = Math.sqrt(given.rock.tensor(cell).y().y());
        double outer = given.twoPoint
                ? 0.28 * Math.hypot(other * size.x(), one * size.y())
                : 0.414 * (other * size.x() + one * size.y());
        double length = mesh.dimension() == 2 ? mesh.thickness() : size.z();
        return new Ring(cell, 2 * Math.PI * one * other * length, Math.log(outer / (one + other) / radius));
    }

    /** A strong sink holds the rock near the pressure 0. */
    private Solution measure(ProblemBuilder builder, double factor) {
        double sink = 1e3 * factor * Cases.greatest(given.rock.sizes()) / (Cases.NU * Math.pow(thinnest(), 2));
        return Solver.standard()
                .withTolerance(1e-11)
                .solve(builder.permeability(given.rock.times(factor).field())
                        .pressureDependentSource(constant(sink), constant(0))
                        .build());
    }

    private static double resistance(Solution solution, int number) {
        Connection connection = solution.well("well").connections().get(number);
        return (1 - solution.pressure(connection.cell())) / (Cases.NU * connection.rate());
    }

    private List<Integer> free(boolean inner) {
        return (inner
                        ? IntStream.range(0, mesh.faceCount()).filter(face -> mesh.faceNeighbour(face) >= 0)
                        : Arrays.stream(mesh.boundary("all")))
                .filter(face -> !taken.contains(face))
                .boxed()
                .toList();
    }

    private boolean meet(int face, int other) {
        int[] nodes = mesh.faceNodes(other);
        return Arrays.stream(mesh.faceNodes(face))
                        .filter(node -> Arrays.stream(nodes).anyMatch(one -> one == node))
                        .count()
                >= mesh.dimension() - 1;
    }

    private boolean hangs(int face, int on) {
        int[] rim = mesh.faceNodes(on);
        return given.cornerPoint
                && Arrays.stream(mesh.faceNodes(face))
                        .anyMatch(node -> IntStream.range(0, rim.length).anyMatch(i -> {
                            Vector3 back = mesh.node(rim[i]).minus(mesh.node(node));
                            Vector3 ahead = mesh.node(rim[(i + 1) % rim.length]).minus(mesh.node(node));
                            return back.dot(ahead) < 0
                                    && back.cross(ahead).norm()
                                            < 1e-6 * Math.pow(ahead.minus(back).norm(), 2);
                        }));
    }
}
