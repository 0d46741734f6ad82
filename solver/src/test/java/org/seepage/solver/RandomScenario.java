package org.seepage.solver;

import static org.seepage.solver.Feature.ADAPTIVE;
import static org.seepage.solver.Feature.AQUITARD;
import static org.seepage.solver.Feature.BETA;
import static org.seepage.solver.Feature.CONDUIT;
import static org.seepage.solver.Feature.DRAIN;
import static org.seepage.solver.Feature.D_FACTOR;
import static org.seepage.solver.Feature.FRACTURE;
import static org.seepage.solver.Feature.GAS;
import static org.seepage.solver.Feature.GRAVITY;
import static org.seepage.solver.Feature.INERTIA;
import static org.seepage.solver.Feature.INFLOW;
import static org.seepage.solver.Feature.LEAK;
import static org.seepage.solver.Feature.LIMIT;
import static org.seepage.solver.Feature.NON_NEIGHBOUR;
import static org.seepage.solver.Feature.NO_CROSSFLOW;
import static org.seepage.solver.Feature.PLAN_VIEW;
import static org.seepage.solver.Feature.PRESSURE_WELL;
import static org.seepage.solver.Feature.RATE_WELL;
import static org.seepage.solver.Feature.SOURCE;
import static org.seepage.solver.Feature.TARGET_ERROR;
import static org.seepage.solver.Feature.TENSOR;
import static org.seepage.solver.Feature.TIME;
import static org.seepage.solver.Feature.TWO_POINT;
import static org.seepage.solver.Feature.WATER_TABLE;
import static org.seepage.solver.Feature.WELL_INERTIA;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.seepage.core.Fluid;
import org.seepage.core.SeepageLaw;
import org.seepage.core.Vector3;
import org.seepage.laws.Laws;
import org.seepage.mesh.CornerPointGridBuilder;
import org.seepage.mesh.Mesh;
import org.seepage.solver.Scenario.Bore;
import org.seepage.solver.Scenario.Control;
import org.seepage.solver.Scenario.Pipe;
import org.seepage.solver.Scenario.Ring;
import org.seepage.solver.Scenario.Run;
import org.seepage.solver.Scenario.Sheet;
import org.seepage.solver.Scenario.Side;
import org.seepage.solver.Scenario.Track;

/**
 * A scenario with random features, which its seed alone decides. Their strengths are drawn about those at which they
 * matter, as a flow under Darcy's law from the inlet to the outlet tells them.
 */
final class RandomScenario {
    private static final double GREATEST_ASPECT = 100;
    private static final double GREATEST_CONTRAST = 1e6;
    private static final List<Fluid> FLUIDS = List.of(
            GasTest.GAS,
            Fluid.idealGas(1e-5, 0.016, 300, 1),
            Fluid.liquid(2e-3, 800, 2e-9, 1e5),
            Fluid.table(new double[] {1e5, 1e7, 1.9e7, 1e8}, new double[] {1e-5, 2e-5, 5e-5, 6e-5}, new double[] {
                1, 150, 600, 800
            }));

    final Scenario scenario = new Scenario();
    /** Those that found room in the mesh. */
    final Set<Feature> features;

    private final long seed;
    private final int kind;
    private final Random random;
    private final double rateFactor;
    private final Flaw flaw;
    private final RandomPlaces places;
    /** The pressures are drawn between the least and that plus the drive. */
    private double least;

    private double drive;
    private double nu = Cases.NU;
    private double viscosity = Cases.VISCOSITY;
    /** Between the inlet and the outlet [kg/s/Pa]. */
    private final double conductance;

    /** A datum that is made wrong, with all else as it was, and the feature that has it. */
    enum Flaw {
        NONE(TENSOR),
        PERMEABILITY(TENSOR),
        SCHEME(TWO_POINT),
        WEIGHT(GRAVITY),
        COEFFICIENT(BETA),
        SMOOTHING(ADAPTIVE),
        PRESSURE(GAS),
        FLUX(INFLOW),
        LEAKANCE(LEAK),
        DRAIN_LEVEL(DRAIN),
        DRAIN_AS_LEAK(DRAIN),
        SOURCE_RATE(SOURCE),
        AQUITARD_LEAKANCE(AQUITARD),
        TRANSMISSIBILITY(NON_NEIGHBOUR),
        WELL_RATE(RATE_WELL),
        WELL_PRESSURE(PRESSURE_WELL),
        SKIN(PRESSURE_WELL),
        WELL_LIMIT(LIMIT),
        LINEAR_WELL(WELL_INERTIA),
        RATE_SKIN(D_FACTOR),
        CROSSFLOW(NO_CROSSFLOW),
        POROSITY(TIME),
        FRACTURE_PERMEABILITY(FRACTURE),
        NORMAL_PERMEABILITY(FRACTURE),
        FRACTURE_LAW(FRACTURE),
        DIAMETER(CONDUIT),
        EXCHANGE(CONDUIT),
        WATER_LEVEL(WATER_TABLE),
        BOTTOM(PLAN_VIEW);

        final Feature feature;

        Flaw(Feature feature) {
            this.feature = feature;
        }
    }

    /** The factor multiplies all given rates. */
    RandomScenario(long seed, double rateFactor, Flaw flaw) {
        this.seed = seed;
        this.rateFactor = rateFactor;
        this.flaw = flaw;
        random = new Random(new SplittableRandom(seed).nextLong());
        // Only corner-point grids have non-neighbour connections, so they come up more often.
        kind = random.nextInt(8) == 0 ? 2 : random.nextInt(RandomMeshes.KINDS);
        scenario.cornerPoint = RandomMeshes.isCornerPoint(kind);
        Mesh bare = mesh(grid -> {});
        features = Feature.draw(random, bare.dimension(), scenario.cornerPoint);
        int axis = random.nextInt(bare.dimension() - (has(WATER_TABLE) ? 1 : 0));
        scenario.mesh = RandomMeshes.withEnds(bare, axis);
        scenario.twoPoint = has(TWO_POINT);
        scenario.rock = RandomRock.of(
                bare,
                random,
                power(-13, -8),
                Math.pow(GREATEST_CONTRAST, random.nextDouble()),
                has(TENSOR) ? 1 + random.nextInt(2) : 0);
        scenario.sources = new double[bare.cellCount()];
        places = new RandomPlaces(scenario, random);
        drawFluid();
        Solution unit = Solver.standard()
                .solve(scenario.plain()
                        .pressure("inlet", 1)
                        .pressure("outlet", 0)
                        .build());
        conductance = unit.outflow("outlet") * Cases.NU / nu;
        drawLaw(Cases.greatest(unit.reynoldsNumbers()) * drive * Cases.NU / nu * Cases.VISCOSITY / viscosity);
        keepIf(FRACTURE, this::drawFractures);
        keepIf(CONDUIT, this::drawConduits);
        keepIf(PRESSURE_WELL, () -> drawWell("held well", false));
        keepIf(RATE_WELL, () -> drawWell("pump", true) | (random.nextBoolean() && drawWell("second pump", true)));
        keepIf(NON_NEIGHBOUR, () -> drawConnections(axis));
        if (!has(RATE_WELL)) {
            features.remove(LIMIT);
        }
        if (scenario.wells.isEmpty()) {
            features.removeAll(List.of(WELL_INERTIA, D_FACTOR, NO_CROSSFLOW));
        }
        drawSources();
        drawSides();
        if (has(TIME)) {
            drawRun();
        }
        scenario.rock = scenario.rock.times(off(Flaw.PERMEABILITY));
        scenario.twoPoint ^= flaw == Flaw.SCHEME;
        scenario.gravity = scenario.gravity.times(off(Flaw.WEIGHT));
        scenario.bottom = scenario.bottom.map(slope -> slope.times(off(Flaw.BOTTOM)));
    }

    private Mesh mesh(Consumer<CornerPointGridBuilder> edit) {
        return RandomMeshes.of(kind, new Random(new SplittableRandom(~seed).nextLong()), GREATEST_ASPECT, true, edit);
    }

    private void drawFluid() {
        Mesh mesh = scenario.mesh;
        if (has(GRAVITY)) {
            scenario.gravity = mesh.dimension() == 2 ? Vector3.of(0, -9.81) : Vector3.of(0, 0, -9.81);
        }
        scenario.unconfined = has(WATER_TABLE);
        if (has(GAS)) {
            scenario.fluid = FLUIDS.get(random.nextInt(FLUIDS.size()));
            drive = power(4, 7);
            least = 2.2e7 - drive;
            scenario.level = 2e7;
            viscosity = scenario.fluid.viscosity(least);
            nu = viscosity / scenario.fluid.density(least);
        } else if (has(PLAN_VIEW)) {
            double depth = power(0, 1.5);
            double extent = IntStream.range(0, mesh.nodeCount())
                    .mapToDouble(node -> mesh.node(node).norm())
                    .max()
                    .orElseThrow();
            scenario.bottom = Optional.of(Vector3.of(random.nextDouble(-1, 1), random.nextDouble(-1, 1))
                    .times(depth / extent));
            drive = Cases.DENSITY * scenario.strength() * depth;
            least = random.nextDouble(drive);
        } else if (has(WATER_TABLE)) {
            DoubleSummaryStatistics z = IntStream.range(0, mesh.nodeCount())
                    .mapToDouble(node -> mesh.node(node).get(mesh.dimension() - 1))
                    .summaryStatistics();
            least = Cases.DENSITY * scenario.strength() * z.getMin();
            drive = Cases.DENSITY * scenario.strength() * (z.getMax() - z.getMin());
        } else {
            drive = power(1, 7);
            least = random.nextBoolean() ? 0 : 2e5;
        }
    }

    private void drawLaw(double reynolds) {
        scenario.byBeta = has(BETA);
        scenario.weighted = !has(BETA) && random.nextBoolean();
        scenario.adaptive = has(ADAPTIVE);
        scenario.localThreshold = random.nextBoolean();
        scenario.tolerance = random.nextDouble(0.001, 0.5);
        scenario.smoothing = random.nextDouble(0.02, 0.3) * (flaw == Flaw.SMOOTHING ? 2 : 1);
        scenario.targetError = has(TARGET_ERROR) ? power(-3, -1) : 0;
        double c = power(-2, 3) / reynolds * off(Flaw.COEFFICIENT);
        scenario.fast = !has(INERTIA) ? Laws.darcy() : has(BETA) ? Laws.forchheimer(c) : law(c);
    }

    private SeepageLaw law(double c) {
        double m = random.nextDouble(0.3, 2.5);
        return switch (random.nextInt(4)) {
            case 0 -> Laws.forchheimer(c);
            case 1 -> Laws.power(Math.pow(c, m), m);
            case 2 -> Laws.expansion(c, c * c / 3);
            default -> Laws.exponential(c, m);
        };
    }

    private boolean drawFractures() {
        for (int i = random.nextInt(3); i >= 0; i--) {
            int[] faces = places.sheet();
            if (faces.length > 0) {
                double rock = scenario.rock.mean(scenario.mesh.faceOwner(faces[0]));
                double size = places.thinnest();
                double aperture = size * power(-4, -1);
                double k = random.nextInt(4) == 0 ? aperture * aperture / 12 : rock * size / aperture * power(-3, 4);
                double across = random.nextBoolean() ? k : rock * aperture / size * power(-4, 2);
                double flux = drive * Math.min(k / (nu * 4 * size), conductance / (aperture * size));
                double c = power(-2, 2) * viscosity / (Math.sqrt(k) * flux) * off(Flaw.FRACTURE_LAW);
                scenario.fractures.add(new Sheet(
                        "fracture " + i,
                        faces,
                        aperture,
                        k * off(Flaw.FRACTURE_PERMEABILITY),
                        across * off(Flaw.NORMAL_PERMEABILITY),
                        random.nextInt(3) == 0 ? Laws.darcy() : law(c)));
            }
        }
        return !scenario.fractures.isEmpty();
    }

    private boolean drawConduits() {
        RandomPlaces.accepted(() -> pipe("trunk", List.of(places.point(), places.point(), places.point())))
                .ifPresent(scenario.conduits::add);
        if (!scenario.conduits.isEmpty() && random.nextBoolean()) {
            Vector3 fork = scenario.conduits.get(0).path().get(1);
            RandomPlaces.accepted(() -> pipe("branch", List.of(fork, places.point())))
                    .ifPresent(scenario.conduits::add);
        }
        return !scenario.conduits.isEmpty();
    }

    private Pipe pipe(String name, List<Vector3> path) {
        double diameter = places.thinnest() * power(-2.5, -1);
        double exchange = scenario.rock.mean(places.cell()) / nu * power(-2, 2) * off(Flaw.EXCHANGE);
        boolean open = scenario.mesh.dimension() == 3 && random.nextInt(3) == 0;
        double length = path.get(1).minus(path.get(0)).norm()
                + path.get(path.size() - 1).minus(path.get(1)).norm();
        double laminar = Math.min(conductance, Math.PI * Math.pow(diameter, 4) / (128 * nu * length));
        return new Pipe(
                name,
                path,
                diameter * off(Flaw.DIAMETER),
                diameter * power(-4, -1),
                open ? Double.POSITIVE_INFINITY : exchange,
                places.rings(path, diameter),
                List.of(path.size() == 2 ? Optional.empty() : end(name, laminar), end(name, laminar)));
    }

    private Optional<Side> end(String name, double ofPipe) {
        return switch (random.nextInt(3)) {
            case 0 -> Optional.empty();
            case 1 -> Optional.of(new Side(name, Side.Kind.PRESSURE, pressure(), pressure(), 0));
            default -> Optional.of(new Side(name, Side.Kind.INFLOW, rate(ofPipe), rate(ofPipe), 0));
        };
    }

    private boolean drawWell(String name, boolean byRate) {
        Optional<Bore> bore = RandomPlaces.accepted(() -> {
            Track track = places.track(places.thinnest() * power(-3, -1.5));
            List<Ring> rings = places.rings(track);
            double index = rings.stream()
                            .mapToDouble(ring -> ring.conductivity() / ring.span())
                            .sum()
                    / nu;
            double narrowest = rings.stream().mapToDouble(Ring::span).min().orElseThrow();
            double skin = random.nextBoolean() ? 0 : random.nextDouble(-0.3, 2) * Math.min(2, narrowest);
            double ofWell = Math.min(index, conductance);
            double dFactor = has(D_FACTOR) ? power(-1, 2) / (ofWell * drive) * off(Flaw.RATE_SKIN) : 0;
            return new Bore(
                    name,
                    track,
                    rings,
                    control(byRate, ofWell),
                    skin + off(Flaw.SKIN) - 1,
                    has(WELL_INERTIA) && flaw != Flaw.LINEAR_WELL,
                    dFactor);
        });
        bore.ifPresent(scenario.wells::add);
        return bore.isPresent();
    }

    private Control control(boolean byRate, double index) {
        int sign = random.nextInt(3) == 0 ? 1 : -1;
        boolean crossflow = !has(NO_CROSSFLOW) || flaw == Flaw.CROSSFLOW;
        if (!byRate) {
            return new Control(false, sign, pressure() + shift(Flaw.WELL_PRESSURE), pressure(), Double.NaN, crossflow);
        }
        double rate = sign * rate(index) * (has(LIMIT) ? 10 : 1) * off(Flaw.WELL_RATE);
        double limit = has(LIMIT) ? pressure() + sign * drive / 4 + shift(Flaw.WELL_LIMIT) : Double.NaN;
        return new Control(true, sign, rate, random.nextBoolean() ? 0 : rate * power(-1, 0.5), limit, crossflow);
    }

    private boolean drawConnections(int axis) {
        int[] cells = IntStream.range(0, 6).map(i -> places.cell()).distinct().toArray();
        int[] apart = IntStream.range(1, cells.length)
                .filter(i -> scenario.mesh.facesBetween(cells[i - 1], cells[i]).length == 0)
                .toArray();
        scenario.mesh = RandomMeshes.withEnds(
                mesh(grid -> Arrays.stream(apart)
                        .forEach(i -> grid.nonNeighbourConnection(
                                cells[i - 1], cells[i], conductance * nu * power(-2, 2) * off(Flaw.TRANSMISSIBILITY)))),
                axis);
        return apart.length > 0;
    }

    private void drawSources() {
        for (int i = 0; has(SOURCE) && i < 2; i++) {
            int cell = places.cell();
            double own = Math.min(conductance, scenario.rock.mean(cell) * places.thinnest() / nu);
            scenario.sources[cell] += (i == 0 ? 1 : -0.3) * rate(own) * off(Flaw.SOURCE_RATE);
        }
        scenario.aquitard = has(AQUITARD) ? conductance / volume() * power(-2, 2) * off(Flaw.AQUITARD_LEAKANCE) : 0;
        scenario.aquitardPressure = pressure();
    }

    private void drawSides() {
        double high = least + drive * random.nextDouble(0.5, 1.1);
        double low = has(WATER_TABLE) && random.nextInt(3) == 0
                ? Double.NEGATIVE_INFINITY
                : least + drive * random.nextDouble(0.5);
        keepIf(INFLOW, () -> drawSide("flux", Side.Kind.INFLOW));
        keepIf(LEAK, () -> drawSide("leak", Side.Kind.LEAK));
        keepIf(DRAIN, () -> drawSide("drain", Side.Kind.DRAIN));
        // A steady flow needs a way in for what its rates take out, and a way out for what they put in.
        boolean takes = scenario.wells.stream()
                .anyMatch(bore -> bore.control().byRate() && bore.control().sign() < 0 && !has(LIMIT));
        boolean drained = has(DRAIN) && has(INFLOW) && !takes && !has(SOURCE);
        boolean held = has(LEAK) || has(AQUITARD) || (has(PRESSURE_WELL) && !has(NO_CROSSFLOW));
        boolean driven = has(TIME) || has(INFLOW) || has(SOURCE) || (has(RATE_WELL) && !has(LIMIT));
        if (has(WATER_TABLE) || !driven || !(has(TIME) || held || drained) || random.nextBoolean()) {
            high += shift(Flaw.PRESSURE) + shift(Flaw.WATER_LEVEL);
            scenario.sides.add(
                    new Side("inlet", Side.Kind.PRESSURE, high, random.nextBoolean() ? high : pressure(), 0));
        }
        if (!driven || random.nextInt(3) < (has(WATER_TABLE) ? 2 : 1)) {
            scenario.sides.add(Side.of("outlet", Side.Kind.PRESSURE, low));
        }
    }

    private boolean drawSide(String name, Side.Kind type) {
        int[] faces = places.patch(!has(FRACTURE) && random.nextInt(4) == 0);
        if (faces.length == 0) {
            return false;
        }
        scenario.mesh = scenario.mesh.withBoundary(name, faces);
        double area = scenario.mesh.boundaryArea(name);
        if (type == Side.Kind.INFLOW) {
            double tightest = Arrays.stream(faces)
                    .mapToDouble(face -> scenario.rock.mean(scenario.mesh.faceOwner(face)))
                    .min()
                    .orElseThrow();
            double flux = rate(Math.min(conductance / area, tightest / (nu * places.thinnest()))) * off(Flaw.FLUX);
            scenario.sides.add(Side.of(name, type, flux));
        } else {
            boolean drain = type == Side.Kind.DRAIN;
            scenario.sides.add(new Side(
                    name,
                    flaw == Flaw.DRAIN_AS_LEAK ? Side.Kind.LEAK : type,
                    pressure() + (drain ? shift(Flaw.DRAIN_LEVEL) : 0),
                    pressure(),
                    conductance / area * power(-2, 3) * (drain ? 1 : off(Flaw.LEAKANCE))));
        }
        return true;
    }

    private void drawRun() {
        double porosity = power(-2, -0.5);
        double yielding = has(GAS) && random.nextBoolean() ? 0 : power(-10, -8);
        double density = has(GAS) ? scenario.fluid.density(least) : Cases.DENSITY;
        double capacity = porosity
                * (density * yielding + (has(GAS) ? (scenario.fluid.density(least + 1e3) - density) / 1e3 : 0));
        double end = capacity * volume() / conductance * power(-2, 1);
        boolean specific = !has(GAS) && random.nextBoolean();
        scenario.run = Optional.of(new Run(
                end,
                end * random.nextDouble(0.2, 0.8),
                power(-3, -1.5),
                pressure(),
                porosity * off(Flaw.POROSITY),
                specific ? 0 : yielding,
                specific ? capacity * scenario.strength() * off(Flaw.POROSITY) : 0));
    }

    private double volume() {
        return IntStream.range(0, scenario.mesh.cellCount())
                .filter(scenario.mesh::isActive)
                .mapToDouble(scenario.mesh::cellVolume)
                .sum();
    }

    private boolean has(Feature feature) {
        return features.contains(feature);
    }

    private void keepIf(Feature feature, BooleanSupplier found) {
        if (has(feature) && !found.getAsBoolean()) {
            features.remove(feature);
        }
    }

    private double power(double from, double to) {
        return Math.pow(10, random.nextDouble(from, to));
    }

    private double pressure() {
        return least + drive * random.nextDouble();
    }

    private double rate(double ofDrive) {
        return rateFactor * ofDrive * drive * power(-2.5, -0.5);
    }

    private double off(Flaw datum) {
        return flaw == datum ? 1.01 : 1;
    }

    private double shift(Flaw datum) {
        return (off(datum) - 1) * drive;
    }

    @Override
    public String toString() {
        return "seed " + seed + ", mesh kind " + kind + " of " + scenario.mesh.cellCount() + " cells, " + features;
    }
}
