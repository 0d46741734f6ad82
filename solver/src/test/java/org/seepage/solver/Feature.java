package org.seepage.solver;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;

/** What a stress case may have. Each is drawn by a chance of its own, if the earlier ones allow it. */
enum Feature {
    TWO_POINT(0.5),
    TENSOR(0.6),
    WATER_TABLE(0.25),
    PLAN_VIEW(0.5),
    GRAVITY(0.5),
    /** Any fluid that follows the pressure. */
    GAS(0.45),
    TIME(0.35),
    INERTIA(0.75),
    BETA(0.5),
    ADAPTIVE(0.4),
    TARGET_ERROR(0.3),
    NON_NEIGHBOUR(0.8),
    FRACTURE(0.4),
    CONDUIT(0.4),
    INFLOW(0.35),
    LEAK(0.35),
    DRAIN(0.4),
    SOURCE(0.3),
    AQUITARD(0.25),
    PRESSURE_WELL(0.4),
    RATE_WELL(0.5),
    LIMIT(0.6),
    WELL_INERTIA(0.6),
    D_FACTOR(0.25),
    NO_CROSSFLOW(0.35);

    private final double chance;

    Feature(double chance) {
        this.chance = chance;
    }

    static Set<Feature> draw(Random random, int dimension, boolean cornerPoint) {
        Set<Feature> drawn = EnumSet.noneOf(Feature.class);
        for (Feature next : values()) {
            boolean possible = switch (next) {
                case PLAN_VIEW -> drawn.contains(WATER_TABLE) && dimension == 2;
                case NON_NEIGHBOUR -> cornerPoint;
                case BETA, ADAPTIVE, TARGET_ERROR -> drawn.contains(INERTIA);
                case LIMIT -> drawn.contains(RATE_WELL);
                case WELL_INERTIA, D_FACTOR, NO_CROSSFLOW -> drawn.contains(RATE_WELL) || drawn.contains(PRESSURE_WELL);
                default -> true;
            };
            boolean wanted = random.nextDouble() < next.chance || (next == GRAVITY && drawn.contains(WATER_TABLE));
            if (wanted && possible && drawn.stream().allMatch(next::combinesWith)) {
                drawn.add(next);
            }
        }
        return drawn;
    }

    /** Whether docs/model.md allows the two together. */
    boolean combinesWith(Feature other) {
        return !excludes(other) && !other.excludes(this);
    }

    private boolean excludes(Feature other) {
        return switch (this) {
            case WATER_TABLE, PLAN_VIEW ->
                Arrays.asList(GAS, TIME, NON_NEIGHBOUR, FRACTURE, CONDUIT, AQUITARD)
                                .contains(other)
                        || (this == PLAN_VIEW && other == GRAVITY);
            case ADAPTIVE -> other == TARGET_ERROR;
            default -> false;
        };
    }
}
