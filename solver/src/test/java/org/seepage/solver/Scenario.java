package org.seepage.solver;

import static org.seepage.core.ScalarField.constant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seepage.core.Fluid;
import org.seepage.core.ScalarField;
import org.seepage.core.SeepageLaw;
import org.seepage.core.Vector3;
import org.seepage.laws.AdaptiveLaw;
import org.seepage.laws.LawField;
import org.seepage.laws.Laws;
import org.seepage.mesh.Discretization;
import org.seepage.mesh.Mesh;
import org.seepage.mesh.Perforation;

/**
 * A problem as plain data, which the builder and the {@link Audit} each read for themselves. A pressure is stated at
 * the origin, and follows the fluid's {@link #weight} from there. A value that is "later" holds after the change.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
final class Scenario {
    static final double STANDARD_GRAVITY = 9.80665;

    Mesh mesh;
    RandomRock rock;
    boolean cornerPoint;
    boolean twoPoint;
    Fluid fluid = Cases.WATER;
    Vector3 gravity = Vector3.ZERO;
    /** Where a fluid that follows the pressure has the density of its weight. */
    double level;

    SeepageLaw fast = Laws.darcy();
    /** If so, the fast law is Forchheimer's in the greatest permeability's Reynolds number. */
    boolean byBeta;

    boolean weighted;
    boolean adaptive;
    boolean localThreshold;
    double tolerance;
    double smoothing;
    double targetError;

    final List<Side> sides = new ArrayList<>();
    final List<Bore> wells = new ArrayList<>();
    final List<Sheet> fractures = new ArrayList<>();
    final List<Pipe> conduits = new ArrayList<>();
    /** Each cell's [kg/s]. */
    double[] sources;
    /** The c and p₀ of a source that follows the pressure. */
    double aquitard;

    double aquitardPressure;
    boolean unconfined;
    /** The slope of a plan view's bottom, which passes through the origin. */
    Optional<Vector3> bottom = Optional.empty();

    Optional<Run> run = Optional.empty();

    /** The condition on a boundary, or at a conduit's end. Under a water table, a pressure is that of open water. */
    record Side(String name, Kind kind, double value, double later, double leakance) {
        enum Kind {
            PRESSURE,
            INFLOW,
            LEAK,
            DRAIN
        }

        static Side of(String name, Kind kind, double value) {
            return new Side(name, kind, value, value, 0);
        }
    }

    /** The rock about a well in a cell: 2π √(k₁k₂) L, and ln(r_e / r_w). */
    record Ring(int cell, double conductivity, double span) {}

    /** Where a well is open: along a straight path, or else in some cells. */
    record Track(List<Vector3> path, List<Integer> cells, double radius) {
        Well well(String name) {
            return path.isEmpty()
                    ? Well.of(
                            name,
                            cells.stream()
                                    .map(cell -> Perforation.of(cell, radius))
                                    .toList())
                    : Well.of(name, path, radius);
        }

        Vector3 datum(Mesh mesh) {
            return path.isEmpty() ? mesh.cellCentre(cells.get(0)) : path.get(0);
        }

        Vector3 direction() {
            Vector3 along = path.size() < 2 ? Vector3.of(0, 0, 1) : path.get(1).minus(path.get(0));
            return along.times(1 / along.norm());
        }
    }

    /** A rate or a pressure. The sign is 1 for an injector and −1 for a producer, and the limit NaN without one. */
    record Control(boolean byRate, int sign, double value, double later, double limit, boolean crossflow) {}

    record Bore(
            String name,
            Track track,
            List<Ring> rings,
            Control control,
            double skin,
            boolean inertia,
            double dFactor) {}

    record Sheet(String name, int[] faces, double aperture, double permeability, double across, SeepageLaw law) {}

    /** A conduit. In 3D its rings have the rock's resistance about each segment, for ν = 1. */
    record Pipe(
            String name,
            List<Vector3> path,
            double diameter,
            double roughness,
            double exchange,
            double[] rings,
            List<Optional<Side>> ends) {}

    record Run(
            double end,
            double change,
            double tolerance,
            double start,
            double porosity,
            double compressibility,
            double specificStorage) {}

    Vector3 weight() {
        return gravity.times(fluid.followsPressure() ? fluid.density(level) : Cases.DENSITY);
    }

    double pressure(double atOrigin, Vector3 point) {
        return atOrigin + weight().dot(point);
    }

    /** The g of heads. */
    double strength() {
        return gravity.norm() > 0 ? gravity.norm() : STANDARD_GRAVITY;
    }

    /** The rock and the scheme, with water under Darcy's law. */
    ProblemBuilder plain() {
        return Problem.on(mesh)
                .fluid(Cases.WATER)
                .permeability(rock.field())
                .discretization(twoPoint ? Discretization.twoPoint() : Discretization.raviartThomas());
    }

    LawField fastField() {
        return !byBeta
                ? LawField.of(fast)
                : LawField.fromBeta(ScalarField.perCell(IntStream.range(0, mesh.cellCount())
                        .mapToDouble(cell -> fast.excess(1) / Math.sqrt(rock.greatest(cell)))
                        .toArray()));
    }

    Problem steady() {
        return builder().build();
    }

    TransientProblem inTime() {
        Run time = run.orElseThrow();
        return builder()
                .porosity(constant(time.porosity))
                .inTime(time.end)
                .tolerance(time.tolerance)
                .hydrostatic(time.start, Vector3.ZERO)
                .poreCompressibility(constant(time.compressibility))
                .specificStorage(constant(time.specificStorage))
                .change(time.change, builder -> drive(builder, true))
                .reportTimes(time.end / 100, time.end / 10, time.change, (time.change + time.end) / 2)
                .build();
    }

    private ProblemBuilder builder() {
        ProblemBuilder builder = plain().fluid(fluid)
                .gravity(Arrays.copyOf(new double[] {gravity.x(), gravity.y(), gravity.z()}, mesh.dimension()))
                .law(fastField())
                .source(ScalarField.perCell(IntStream.range(0, sources.length)
                        .mapToDouble(cell -> sources[cell] == 0 ? 0 : sources[cell] / mesh.cellVolume(cell))
                        .toArray()));
        if (weighted) {
            builder.reynoldsNumber(ReynoldsNumber.WEIGHTED);
        }
        if (targetError > 0) {
            builder.law(AdaptiveLaw.forTargetError(Laws.darcy(), fastField(), targetError));
        } else if (adaptive) {
            AdaptiveLaw law =
                    AdaptiveLaw.of(Laws.darcy(), fastField(), tolerance).withSmoothing(smoothing);
            builder.law(localThreshold ? law.withLocalThreshold() : law);
        }
        if (aquitard > 0) {
            builder.pressureDependentSource(constant(aquitard), ScalarField.linear(aquitardPressure, weight()));
        }
        if (unconfined) {
            bottom.ifPresentOrElse(slope -> builder.unconfined(ScalarField.linear(0, slope)), builder::unconfined);
        }
        fractures.forEach(sheet -> builder.fracture(Fracture.onFaces(sheet.name, sheet.faces, sheet.aperture)
                .withPermeability(sheet.permeability)
                .withNormalPermeability(sheet.across)
                .withLaw(sheet.law)));
        drive(builder, false);
        return builder;
    }

    private void drive(ProblemBuilder builder, boolean late) {
        sides.forEach(side -> condition(builder, side, late ? side.later : side.value));
        wells.forEach(bore -> builder.well(well(bore, late ? bore.control.later : bore.control.value)));
        conduits.forEach(pipe -> builder.conduit(Conduit.of(pipe.name, pipe.path, pipe.diameter)
                .withRoughness(pipe.roughness)
                .withExchange(pipe.exchange)
                .withStart(end(pipe.ends.get(0), pipe.path.get(0), late))
                .withEnd(end(pipe.ends.get(1), pipe.path.get(pipe.path.size() - 1), late))));
    }

    private ProblemBuilder condition(ProblemBuilder builder, Side side, double value) {
        return switch (side.kind) {
            case INFLOW -> builder.inflowFlux(side.name, value);
            case LEAK -> builder.leakyBoundary(side.name, ScalarField.linear(value, weight()), constant(side.leakance));
            case DRAIN -> builder.drain(side.name, ScalarField.linear(value, weight()), constant(side.leakance));
            case PRESSURE ->
                !unconfined
                        ? builder.pressure(side.name, ScalarField.linear(value, weight()))
                        : Double.isInfinite(value)
                                ? builder.seepageFace(side.name)
                                : builder.waterLevel(side.name, value / (Cases.DENSITY * strength()));
        };
    }

    private Well well(Bore bore, double value) {
        Control control = bore.control;
        Vector3 datum = bore.track.datum(mesh);
        Well well = bore.track
                .well(bore.name)
                .withSkin(bore.skin)
                .withInertia(bore.inertia)
                .withCrossflow(control.crossflow);
        well = control.sign > 0 ? well.asInjector() : well.asProducer();
        well = bore.dFactor > 0 ? well.withDFactor(bore.dFactor) : well;
        well = control.byRate ? well.withRate(value) : well.withPressure(pressure(value, datum));
        double limit = pressure(control.limit, datum);
        return Double.isNaN(limit)
                ? well
                : control.sign > 0 ? well.withMaxPressure(limit) : well.withMinPressure(limit);
    }

    private Conduit.End end(Optional<Side> end, Vector3 point, boolean late) {
        return end.map(side -> {
                    double value = late ? side.later : side.value;
                    return side.kind == Side.Kind.INFLOW
                            ? Conduit.End.rate(value)
                            : Conduit.End.pressure(pressure(value, point));
                })
                .orElse(Conduit.End.closed());
    }
}
