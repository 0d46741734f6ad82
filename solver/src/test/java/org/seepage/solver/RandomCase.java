package org.seepage.solver;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.seepage.core.ScalarField;
import org.seepage.core.SeepageLaw;
import org.seepage.core.Vector3;
import org.seepage.laws.AdaptiveLaw;
import org.seepage.laws.LawField;
import org.seepage.laws.Laws;
import org.seepage.mesh.Mesh;
import org.seepage.solver.Scenario.Side;

/** A random problem, which its number alone decides. Its drive is scaled to reach a chosen Reynolds number. */
final class RandomCase {
    final Mesh mesh;
    /** The problem's data, for the audit. */
    final Scenario scenario = new Scenario();
    /** The fast law as the problem has it: by β, or else by its coefficients. */
    final LawField fastField;

    final boolean byBeta;
    final Problem problem;
    /** Each cell's source [kg/s]. */
    private final double[] sources;
    /** The pressure on the boundary "outlet", if there is one, and on "inlet", if that is not given a flux. */
    final double level;

    final double inletPressure;

    private final int drive;

    private final Random random;
    private final String description;

    RandomCase(long number, double greatestContrast, double greatestAspect) {
        this(number, greatestContrast, greatestAspect, false);
    }

    RandomCase(long number, double greatestContrast, double greatestAspect, boolean byBeta) {
        this.byBeta = byBeta;
        random = new Random(new SplittableRandom(number).nextLong());
        int kind = (int) Math.floorMod(number, (long) RandomMeshes.KINDS);
        Mesh bare = RandomMeshes.of(kind, random, greatestAspect);
        mesh = RandomMeshes.withEnds(bare, random.nextInt(bare.dimension()));
        scenario.mesh = mesh;
        scenario.byBeta = byBeta;
        scenario.cornerPoint = RandomMeshes.isCornerPoint(kind);
        scenario.twoPoint = number / RandomMeshes.KINDS % 2 == 1;
        double contrast = Math.pow(greatestContrast, Math.min(1, random.nextDouble(1.2)));
        int tensorKind = random.nextInt(3);
        scenario.weighted = !byBeta && random.nextBoolean();
        double reynolds = Math.pow(10, random.nextBoolean() ? random.nextDouble(-9, 4) : random.nextDouble(-1, 4));
        scenario.fast = byBeta ? Laws.forchheimer(1) : law(reynolds);
        scenario.adaptive = random.nextBoolean();
        scenario.smoothing = random.nextDouble(0.02, 0.3);
        boolean heavy = random.nextInt(3) == 0;
        scenario.gravity =
                !heavy ? Vector3.ZERO : mesh.dimension() == 2 ? Vector3.of(0, -9.81) : Vector3.of(0, 0, -9.81);
        drive = random.nextInt(mesh.cellCount() > 1 ? 3 : 2);
        sources = new double[mesh.cellCount()];
        scenario.rock = RandomRock.of(mesh, random, 1e-7, contrast, tensorKind);
        ProblemBuilder builder = scenario.plain();
        fastField = scenario.fastField();
        if (!byBeta) {
            builder.reynoldsNumber(scenario.weighted ? ReynoldsNumber.WEIGHTED : ReynoldsNumber.EUCLIDEAN);
        }
        double unit = Cases.greatest(
                Solver.standard().solve(driven(builder, 1, 0, Vector3.ZERO)).reynoldsNumbers());
        double strength = unit > 0 ? reynolds / unit : 1;
        level = random.nextBoolean() ? 0 : 2e5;
        inletPressure = level + strength;
        if (scenario.adaptive) {
            AdaptiveLaw law = AdaptiveLaw.of(LawField.of(Laws.darcy()), fastField, random.nextDouble(0.001, 0.5));
            builder.law((random.nextBoolean() ? law : law.withLocalThreshold()).withSmoothing(scenario.smoothing));
        } else {
            builder.law(fastField);
        }
        problem = driven(builder, strength, level, scenario.gravity);
        scenario.sources = sources;
        if (drive < 2) {
            scenario.sides.add(Side.of("outlet", Side.Kind.PRESSURE, level));
            scenario.sides.add(
                    drive == 0
                            ? Side.of("inlet", Side.Kind.PRESSURE, inletPressure)
                            : Side.of("inlet", Side.Kind.INFLOW, strength));
        }
        description = "case " + number + ": mesh kind " + kind + " of " + mesh.cellCount()
                + (scenario.twoPoint ? " two-point" : "") + " cells, contrast "
                + contrast + ", tensor kind " + tensorKind + (scenario.weighted ? " weighted, " : ", ") + scenario.fast
                + (byBeta ? " by β" : "") + (scenario.adaptive ? " adaptive" : "") + ", Re " + reynolds + ", drive "
                + drive;
    }

    /** By pressures, by an inflow, or by a source and a sink in a closed domain. */
    private Problem driven(ProblemBuilder builder, double strength, double outlet, Vector3 g) {
        builder.gravity(Arrays.copyOf(new double[] {g.x(), g.y(), g.z()}, mesh.dimension()));
        if (drive == 2) {
            int source = mesh.faceOwner(mesh.boundary("inlet")[0]);
            int sink = mesh.faceOwner(mesh.boundary("outlet")[0]);
            Arrays.fill(sources, 0);
            sources[source] += strength;
            sources[sink] -= strength;
            double[] densities = new double[sources.length];
            Arrays.setAll(densities, cell -> sources[cell] / mesh.cellVolume(cell));
            return builder.source(ScalarField.perCell(densities))
                    .meanPressure(outlet)
                    .build();
        }
        builder.pressure("outlet", ScalarField.linear(outlet, g.times(Cases.DENSITY)));
        if (drive == 1) {
            return builder.inflowFlux("inlet", strength).build();
        }
        return builder.pressure("inlet", ScalarField.linear(outlet + strength, g.times(Cases.DENSITY)))
                .build();
    }

    /** Its drag factor stays below 1e12 at the Reynolds number. */
    private SeepageLaw law(double reynolds) {
        double c = random.nextDouble(0.1, 2);
        double tame = Math.min(c, 27 / reynolds);
        return switch (random.nextInt(7)) {
            case 0 -> Laws.forchheimer(c);
            case 1 -> Laws.power(c, random.nextDouble(0.2, 2.9));
            case 2 -> Laws.expansion(c, c / 3, c / 50);
            case 3 -> Laws.exponential(tame);
            case 4 -> Laws.exponential(tame, random.nextDouble(0.5, 8));
            case 5 -> re -> 1 + c * re * re / (1 + re);
            default -> Laws.powers(new double[] {0.5, 2.5}, new double[] {c, c / 10});
        };
    }

    @Override
    public String toString() {
        return description;
    }
}
