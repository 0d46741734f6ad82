package org.seepage.laws.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.gamma.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seepage.core.Domain;
import org.seepage.core.Fluid;
import org.seepage.core.InvalidInputException;
import org.seepage.core.ScalarField;
import org.seepage.core.SeepageLaw;
import org.seepage.core.Vector3;
import org.seepage.core.internal.CellValues;
import org.seepage.core.internal.Range;
import org.seepage.laws.AdaptiveLaw;
import org.seepage.laws.LawField;
import org.seepage.laws.Laws;
import org.seepage.laws.LocalError;
import org.seepage.laws.RegularizedLaw;
import org.seepage.laws.binding.LawBinder;

/** Five cells: three permeable ones, an impermeable one and an inactive one. */
class CellAdaptiveLawTest {
    private static final double[] K = {1e-10, 4e-8, 1e-8, 0, 1};
    private static final double[] MU = {1e-3, 1e-3, 2e-3, 1e-3, 1e-3};
    private static final ScalarField C = ScalarField.perCell(0.5, 0.1, 2, 1, Double.NaN);
    private static final AdaptiveLaw USUAL = AdaptiveLaw.of(Laws.darcy(), Laws.forchheimer(0.5), 0.2);
    private static final List<AdaptiveLaw> PAIRS = List.of(
            USUAL,
            AdaptiveLaw.of(Laws.darcy(), LawField.power(C, 1.5), 0.9),
            AdaptiveLaw.of(Laws.darcy(), LawField.exponential(C), 0.1),
            AdaptiveLaw.of(Laws.darcy(), LawField.fromBeta(C.map(c -> 1e4 * c)), 1e-6),
            AdaptiveLaw.of(Laws.darcy(), LawField.izbash(C.map(c -> 1e3 * c), 1.8), 0.1),
            AdaptiveLaw.of(LawField.izbash(C, 1.5), LawField.izbash(C.map(c -> 1e3 * c), 2), 0.1),
            AdaptiveLaw.of(LawField.forchheimer(C), LawField.expansion(C, C), 0.1),
            AdaptiveLaw.of(LawField.exponential(C, 2), LawField.exponential(C, 3.5), 0.01),
            AdaptiveLaw.of(
                    Laws.darcy(),
                    LawField.byRegion(Map.of("first", LawField.of(re -> 1 + re * re)), LawField.exponential(C, 2)),
                    0.1));

    @Test
    void thresholdsAreThoseOfTheClosedForm() {
        // w = δ μ / ((1 − δ) c √k).
        CellAdaptiveLaw local = meet(USUAL.withLocalThreshold());
        assertThat(new double[] {local.threshold(0), local.threshold(1), local.threshold(2)})
                .containsExactly(new double[] {50, 2.5, 10}, within(1e-13));
        assertThat(meet(USUAL).threshold(0)).isCloseTo(2.5, within(1e-14)).isEqualTo(local.leastThreshold());
        assertThat(meet(USUAL).threshold(3)).isInfinite();
    }

    @Test
    void eachCellHasTheThresholdAndTheRegularizedLawOfItsOwnLaws() {
        double[] out = new double[2];
        for (AdaptiveLaw pair : PAIRS) {
            CellAdaptiveLaw cells = meet(pair.withLocalThreshold().withSmoothing(0.3));
            assertThat(cells.warnings()).isEmpty();
            for (int cell = 0; cell < 3; cell++) {
                SeepageLaw slow = cells.slow().law(cell);
                SeepageLaw fast = cells.fast().law(cell);
                double perSpeed = Math.sqrt(K[cell]) / MU[cell];
                double threshold = cells.threshold(cell) * perSpeed;
                assertThat(LocalError.between(slow, fast).at(threshold))
                        .isCloseTo(cells.tolerance(), within(1e-12 * cells.tolerance()));
                SeepageLaw point = RegularizedLaw.of(slow::dragFactor, fast::dragFactor, threshold, 0.3);
                for (double re : new double[] {0.2 * threshold, threshold, 7 * threshold}) {
                    cells.regularized().evaluate(cell, re / perSpeed, out);
                    assertThat(out[0]).isCloseTo(point.excess(re), within(1e-10 * (1 + out[0])));
                    assertThat(out[1]).isCloseTo(re * point.slope(re), within(1e-8 * (1 + out[1])));
                    double dissipation = cells.regularized().dissipation(cell, re / perSpeed) * perSpeed * perSpeed;
                    assertThat(dissipation).isCloseTo(point.dissipation(re), within(1e-10 * dissipation));
                }
            }
        }
    }

    @Test
    void onlyNegligibleDragIsSkipped() {
        double[] out = new double[2];
        for (AdaptiveLaw pair : PAIRS) {
            for (AdaptiveLaw law : List.of(pair, pair.withLocalThreshold(), pair.withThreshold(100))) {
                CellDrag drag = meet(law.withSmoothing(0.05)).regularized();
                for (int cell = 0; cell < 3; cell++) {
                    drag.evaluate(cell, drag.linearUpTo(cell), out);
                    assertThat(drag.linearUpTo(cell) == 0 || out[0] < 1e-13).isTrue();
                }
            }
        }
        assertThat(meet(USUAL).regularized().linearUpTo(0)).isGreaterThan(0.45 * 2.5);
    }

    @Test
    void zeroThresholdGivesTheFastLawAndAnInfiniteOneTheSlowLaw() {
        double[] out = new double[2];
        meet(AdaptiveLaw.of(Laws.darcy(), Laws.forchheimer(0.5), 0))
                .regularized()
                .evaluate(1, 3, out);
        assertThat(out).containsExactly(new double[] {0.3, 0.3}, within(1e-15));
        meet(USUAL.withThreshold(ScalarField.perCell(1, 0, 1, 1, 1)))
                .regularized()
                .evaluate(1, 3, out);
        assertThat(out).containsExactly(new double[] {0.3, 0.3}, within(1e-15));
        CellAdaptiveLaw target = meet(AdaptiveLaw.forTargetError(Laws.darcy(), Laws.forchheimer(0.5), 1e-3));
        assertThat(target.leastThreshold()).isInfinite();
        assertThat(target.regularized().isLinear()).isTrue();
    }

    @Test
    void betaGivesTheEngineersFormula() {
        CellLaws laws = meet(AdaptiveLaw.of(Laws.darcy(), LawField.fromBeta(ScalarField.constant(1e4)), 0.1))
                .fast();
        // Fo = β k |u| / μ, and ∫ α v dv = v² (1/2 + Fo/3).
        assertThat(laws.forchheimerNumber(1, 3)).isCloseTo(1.2, within(1e-14));
        assertThat(laws.dissipation(1, 3)).isCloseTo(9 * 0.9, within(1e-13));
        assertThat(laws.dissipation(3, 3)).isEqualTo(4.5);
        assertThat(laws.criticalForchheimerNumber(1, 0.2)).isEqualTo(0.25);
    }

    /** Cell 1 has K = k ρ g / μ = 0.32 m/s, and 2 mm/s are 1.6 kg/m²/s. */
    @Test
    void izbashHoldsWhereItExceedsDarcy() {
        AdaptiveLaw pair = AdaptiveLaw.of(Laws.darcy(), LawField.izbash(ScalarField.constant(900), 1.8), 0.2);
        CellAdaptiveLaw cells = meet(pair.withLocalThreshold());
        double[] out = new double[2];
        cells.fast().evaluate(1, 1.6, out);
        double alpha = 900 * Math.pow(0.002, 1.8) / (0.002 / 0.32);
        assertThat(out).containsExactly(new double[] {alpha - 1, 0.8 * alpha}, within(1e-13));
        double kink = 800 * Math.pow(0.32 * 900, -1 / 0.8);
        assertThat(cells.fast().linearUpTo(1)).isCloseTo(kink, within(1e-13));
        cells.fast().evaluate(1, 0.99 * kink, out);
        assertThat(out).containsOnly(0);
        assertThat(cells.threshold(1)).isCloseTo(800 * Math.pow(0.8 * 0.32 * 900, -1 / 0.8), within(1e-13));
        assertThat(cells.threshold(3)).isInfinite();
        assertThat(cells.fast().dissipation(1, 1.6))
                .isCloseTo(kink * kink / 2 + (alpha * 1.6 * 1.6 - kink * kink) / 2.8, within(1e-13));
    }

    /** Against the midpoint rule, for a kink below, near and far above the threshold, and in the slow law. */
    @ParameterizedTest
    @CsvSource({"0.5, false", "1.2, false", "6, false", "0.5, true"})
    void izbashIsSmoothedAcrossItsKink(double kinkOverThreshold, boolean slowToo) {
        LawField izbash = LawField.izbash(ScalarField.constant(900), 1.8);
        double threshold = 800 * Math.pow(0.32 * 900, -1 / 0.8) / kinkOverThreshold;
        CellDrag drag = meet(AdaptiveLaw.of(slowToo ? izbash : LawField.of(Laws.darcy()), izbash, 0.1)
                        .withThreshold(threshold))
                .regularized();
        double kink = kinkOverThreshold * kinkOverThreshold;
        double[] out = new double[2];
        for (double s : new double[] {0.2, 0.9, 1.1, kink, kink + 0.2, kink + 1.1, 3 * kink + 5}) {
            double[] expected = new double[3];
            for (double t = (slowToo ? 0 : 1) + 5e-5; t < s + 1; t += 1e-4) {
                double excess = 1e-4 * Math.max(0, Math.pow(t / kink, 0.4) - 1);
                double x = (t - s) / 0.1;
                double gauss = Math.exp(-x * x / 2) / (0.1 * Math.sqrt(2 * Math.PI));
                expected[0] += excess * gauss;
                expected[1] += excess * gauss * 2 * s * x / 0.1;
                expected[2] += excess * (Erf.value(t / 0.1 / Math.sqrt(2)) - Erf.value(x / Math.sqrt(2))) / 2;
            }
            drag.evaluate(1, threshold * Math.sqrt(s), out);
            assertThat(out).containsExactly(new double[] {expected[0], expected[1]}, within(1e-7));
            assertThat(2 * drag.dissipation(1, threshold * Math.sqrt(s)) / threshold / threshold)
                    .isCloseTo(s + expected[2], within(1e-7));
        }
    }

    private static LawSetting inWater(double k) {
        LawSetting.Liquid water = new LawSetting.Liquid(CellValues.constant(1000), CellValues.constant(1e-3), 10);
        return new LawSetting(K.length, cell -> k, LawSetting.Rock.plain(cell -> k), Optional.of(water));
    }

    @Test
    void aLawInHeadsNeedsItsLiquid() {
        ScalarField a = ScalarField.constant(10);
        LawField quadratic = LawField.quadratic(a, ScalarField.constant(50));
        // K = 0.1 m/s, and Re = 100 is 1 m/s.
        assertThat(quadratic.on(new Row(), inWater(1e-8)).apply(0).dragFactor(100))
                .isCloseTo((10 + 50) / 10.0, within(1e-13));
        SeepageLaw izbash = LawField.izbash(a, 1.5).on(new Row(), inWater(1e-8)).apply(0);
        assertThat(izbash.dragFactor(400)).isCloseTo(10 * 8 / 40.0, within(1e-13));
        assertThat(izbash.slope(400)).isCloseTo(0.0025, within(1e-15));
        assertThat(LocalError.between(Laws.darcy(), izbash).thresholdReynolds(0.5))
                .isCloseTo(400, within(1e-10));
        assertThatThrownBy(() -> quadratic.on(new Row(), inWater(2e-8)))
                .hasMessageContaining("1 / a = 0.1 m/s, but cell 0 has 0.2 m/s");
        assertThatThrownBy(() -> quadratic.on(new Row(), cell -> 1e-8)).hasMessageContaining("needs a liquid");
        assertThatThrownBy(() -> LawField.izbash(a, 1)).hasMessageContaining("above 1");
    }

    @Test
    void pairsWithoutAUniqueSolutionAreWarnedOf() {
        assertThat(meet(AdaptiveLaw.of(Laws.forchheimer(1), Laws.darcy(), 0.1)).warnings())
                .singleElement()
                .asString()
                .contains("below the slow one", "unique");
        CellAdaptiveLaw wavy = meet(AdaptiveLaw.of(Laws.darcy(), re -> 1 + Math.pow(Math.sin(re), 2), 0.1));
        assertThat(wavy.fast().isMonotone()).isFalse();
        assertThat(wavy.warnings()).singleElement().asString().contains("the fast law is not nondecreasing");
    }

    @Test
    void coefficientsAreCheckedWhereTheyAct() {
        LawField firstOnly = LawField.forchheimer(ScalarField.perCell(1, -999, -999, -999, -999));
        LawField regions = LawField.byRegion(Map.of("first", firstOnly), LawField.of(Laws.darcy()));
        CellLaws laws = meet(AdaptiveLaw.of(Laws.darcy(), regions, 0.1)).fast();
        assertThat(List.of(laws.law(0), laws.law(1))).containsExactly(Laws.forchheimer(1), Laws.darcy());
        assertThatThrownBy(() -> meet(AdaptiveLaw.of(Laws.darcy(), firstOnly, 0.1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("cell 1 is -999.0");
        assertThatThrownBy(() -> meet(AdaptiveLaw.of(Laws.darcy(), re -> re, 0.1)))
                .hasMessageContaining("0.0 at Re = 0");
    }

    @Test
    void aRefinedCellHasItsParentsLawsAndThreshold() {
        Domain halves = new Halves();
        Fluid fluid = Fluid.of(ScalarField.perCell(MU), ScalarField.constant(800));
        CellValues k = CellValues.of(ScalarField.perCell(K), halves, "k", "", Range.NOT_NEGATIVE);
        CellValues mu = CellValues.of(fluid.viscosity(), halves, "μ", "", Range.POSITIVE);
        LawSetting.Liquid liquid = new LawSetting.Liquid(CellValues.constant(800), mu, 10);
        LawBinder binder = new LawBinder(halves, k, mu, Optional.empty(), Optional.of(liquid), List.of());
        for (AdaptiveLaw pair : PAIRS) {
            for (AdaptiveLaw law :
                    List.of(pair.withLocalThreshold(), pair.withThreshold(ScalarField.perCell(1, 2, 3, 4, 5)))) {
                CellAdaptiveLaw coarse = meet(law);
                CellAdaptiveLaw fine = binder.bind(law);
                for (int cell = 0; cell < 6; cell++) {
                    assertThat(fine.threshold(cell)).isEqualTo(coarse.threshold(cell / 2));
                }
            }
        }
        LawField negative = LawField.forchheimer(C.map(c -> 1 - c).withOrigin(cell -> "line " + (cell + 1)));
        assertThatThrownBy(() -> LawField.byRegion(Map.of("first", LawField.of(Laws.darcy())), negative)
                        .on(halves, k::get))
                .hasMessageContainingAll("cell 4", "line 3");
    }

    private static CellAdaptiveLaw meet(AdaptiveLaw law) {
        CellValues mu = CellValues.wrap(MU);
        LawSetting.Liquid liquid = new LawSetting.Liquid(CellValues.constant(800), mu, 10);
        return new LawBinder(new Row(), CellValues.wrap(K), mu, Optional.empty(), Optional.of(liquid), List.of())
                .bind(law);
    }

    private static class Row implements Domain {
        @Override
        public int dimension() {
            return 2;
        }

        @Override
        public int cellCount() {
            return K.length;
        }

        @Override
        public boolean isActive(int cell) {
            return cell < 4;
        }

        @Override
        public Vector3 cellCentre(int cell) {
            return Vector3.of(cell, 0);
        }

        @Override
        public List<String> regionNames() {
            return List.of("first");
        }

        @Override
        public int[] region(String name) {
            return new int[] {0};
        }
    }

    /** The row with each cell cut in two. */
    private static final class Halves extends Row {
        @Override
        public int cellCount() {
            return 2 * K.length;
        }

        @Override
        public boolean isActive(int cell) {
            return super.isActive(parent(cell));
        }

        @Override
        public int[] region(String name) {
            return new int[] {0, 1};
        }

        @Override
        public Optional<Domain> coarser() {
            return Optional.of(new Row());
        }

        @Override
        public int parent(int cell) {
            return cell / 2;
        }
    }
}
