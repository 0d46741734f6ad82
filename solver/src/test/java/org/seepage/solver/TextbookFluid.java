package org.seepage.solver;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seepage.core.Fluid;
import org.seepage.core.Vector3;

/**
 * The potential ψ = ∫ ρ/μ dP of docs/model.md, by quadrature of a fluid's ρ and μ. P is the pressure carried to a
 * datum midway between the highest and the lowest cell. Water has ψ = (p − ρ g·x) / ν.
 */
final class TextbookFluid {
    private static final Map<Fluid, Integral[]> TABLES = new ConcurrentHashMap<>();

    private final Fluid fluid;
    private final Vector3 gravity;
    private final double datum;
    /** ∫ dp / ρ and ∫ ρ/μ dp, if the fluid follows the pressure. */
    private final Integral[] integrals;

    TextbookFluid(Scenario given) {
        fluid = given.fluid;
        gravity = given.gravity;
        DoubleSummaryStatistics heights = IntStream.range(0, given.mesh.cellCount())
                .filter(given.mesh::isActive)
                .mapToDouble(cell -> gravity.dot(given.mesh.cellCentre(cell)))
                .summaryStatistics();
        datum = (heights.getMin() + heights.getMax()) / 2;
        integrals = !fluid.followsPressure()
                ? new Integral[0]
                : TABLES.computeIfAbsent(fluid, f -> new Integral[] {
                    new Integral(f, p -> 1 / f.density(p)), new Integral(f, p -> f.density(p) / f.viscosity(p))
                });
    }

    double density(double pressure) {
        return fluid.followsPressure() ? fluid.density(inRange(fluid, pressure)) : Cases.DENSITY;
    }

    double viscosity(double pressure) {
        return fluid.followsPressure() ? fluid.viscosity(inRange(fluid, pressure)) : Cases.VISCOSITY;
    }

    double potential(double pressure, Vector3 point) {
        return fluid.followsPressure()
                ? integrals[1].to(carried(pressure, datum - gravity.dot(point)))
                : (pressure - Cases.DENSITY * gravity.dot(point)) / Cases.NU;
    }

    double pressure(double potential, Vector3 point) {
        return fluid.followsPressure()
                ? carried(integrals[1].inverse(potential), gravity.dot(point) - datum)
                : potential * Cases.NU + Cases.DENSITY * gravity.dot(point);
    }

    /** The w of −∇ψ = w α K⁻¹ u. */
    double weight(double pressure, Vector3 point) {
        double atDatum = fluid.followsPressure() ? carried(pressure, datum - gravity.dot(point)) : pressure;
        return Math.pow(density(atDatum) / density(pressure), 2) * viscosity(pressure) / viscosity(atDatum);
    }

    /** How far rounding, or the solver's table of the fluid, may move a potential. */
    double rounding(double pressure, Vector3 point) {
        double size = Math.abs(pressure) + density(pressure) * Math.abs(gravity.dot(point));
        return (fluid.followsPressure() ? 1e-9 : 1e-14) * size * density(pressure) / viscosity(pressure);
    }

    private double carried(double pressure, double enthalpy) {
        return enthalpy == 0 ? pressure : integrals[0].inverse(integrals[0].to(pressure) + enthalpy);
    }

    private static double inRange(Fluid fluid, double pressure) {
        return Math.max(fluid.minPressure(), Math.min(fluid.maxPressure(), pressure));
    }

    /** By Gauss's rule of two points on pieces of half a percent, from about the pressure 0. */
    private static final class Integral {
        private final DoubleUnaryOperator integrand;
        private final double[] knots;
        private final double[] sums;

        Integral(Fluid fluid, DoubleUnaryOperator function) {
            integrand = p -> function.applyAsDouble(inRange(fluid, p));
            knots = DoubleStream.concat(
                            DoubleStream.iterate(100, p -> p < fluid.maxPressure(), p -> 1.005 * p)
                                    .flatMap(p -> DoubleStream.of(p, -p))
                                    .filter(p -> p > fluid.minPressure()),
                            fluid.knots().stream().mapToDouble(Double::doubleValue))
                    .sorted()
                    .distinct()
                    .toArray();
            sums = new double[knots.length];
            int start = below(knots, 0);
            for (int i = start + 1; i < knots.length; i++) {
                sums[i] = sums[i - 1] + between(knots[i - 1], knots[i]);
            }
            for (int i = start - 1; i >= 0; i--) {
                sums[i] = sums[i + 1] - between(knots[i], knots[i + 1]);
            }
        }

        double to(double pressure) {
            int i = below(knots, pressure);
            return sums[i] + between(knots[i], pressure);
        }

        double inverse(double value) {
            double pressure = knots[below(sums, value)];
            for (int step = 0; step < 3; step++) {
                pressure += (value - to(pressure)) / integrand.applyAsDouble(pressure);
            }
            return pressure;
        }

        private double between(double from, double to) {
            double offset = (to - from) / Math.sqrt(12);
            double middle = (from + to) / 2;
            return (to - from)
                    / 2
                    * (integrand.applyAsDouble(middle - offset) + integrand.applyAsDouble(middle + offset));
        }

        private static int below(double[] ascending, double value) {
            int at = Arrays.binarySearch(ascending, value);
            return at >= 0 ? at : Math.max(0, -at - 2);
        }
    }
}
