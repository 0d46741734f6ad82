package org.seepage.mesh.io.eclipse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seepage.mesh.io.DeckFile;
import org.seepage.mesh.io.DeckWell;

/** Well A has a quarter of its connection factor in the upper cell. */
class DFactorsTest extends Decks {
    private static final String DECK = "RUNSPEC;GAS;METRIC;GRID;" + BLOCKS
            + "PERMX;2*10 2*30 /;PORO;4*0.25 /;SCHEDULE;WELSPECS;A G 1 1 /;/;COMPDAT;A 2* 1 2 OPEN 2* 0.2 /;/;";

    private DeckWell well(String text, String... ignored) throws IOException {
        return DeckFile.read(write("A.DATA", text.replace(';', '\n')), Set.of(ignored))
                .wellsAt(LocalDateTime.MAX)
                .get(0);
    }

    /** In s/m³ of a gas with a gravity of 0.8 and a viscosity of 0.02 cP. */
    private static double[] dFactors(DeckWell well) {
        return well.perforations(0.98, cell -> 2e-5).stream()
                .mapToDouble(perforation -> 0.98 * perforation.dFactor().orElse(0))
                .toArray();
    }

    @Test
    void aNameWithAnApostropheGoesBackIntoTheDeck() throws IOException {
        String deck = DECK.replace(";A ", ";\"O'NEIL\" ");
        String keywords = well(deck).dFactorKeywords(Map.of(0, 5.0));
        DeckWell again = well(deck + keywords.replace('\n', ';'));

        assertThat(again.name()).isEqualTo("O'NEIL");
        assertThat(dFactors(again)[0]).isCloseTo(5, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "WDFAC;A 3 /;/, 12, 4",
        "COMPDAT;A 2* 1 2 OPEN 2* 0.2 2* 3 /;/, 12, 4",
        "COMPDAT;A 2* 1 2 OPEN 2* 0.2 2* -3 /;/, 3, 3",
        "WDFAC;A 3 /;/;COMPDAT;A 2* 1 1 OPEN 2* 0.2 2* -5 /;/, 5, 4",
        "COMPDAT;A 2* 1 1 OPEN 2* 0.2 2* -5 /;/;WDFAC;A 3 /;/, 12, 4",
        "WDFAC;A 3 /;/;TSTEP;1 /;WDFAC;A 0 /;/, 0, 0",
        "WDFACCOR;A 2 -1 1 /;/, 100, 100",
        "WDFACCOR;A 2 -1 1 /;/;COMPDAT;A 2* 1 1 OPEN 2* 0.2 2* -5 /;/, 5, 0"
    })
    void theLastWordOnAConnectionHolds(String more, double upper, double lower) throws IOException {
        assertThat(dFactors(well(DECK + more)))
                .containsExactly(new double[] {upper * 86_400, lower * 86_400}, within(1e-3));
    }

    @Test
    void shuttingAConnectionLeavesTheOthersAlone() throws IOException {
        assertThat(dFactors(well(DECK + "WDFAC;A 3 /;/;TSTEP;1 /;WELOPEN;A SHUT 2* 1 /;/")))
                .containsExactly(new double[] {4 * 86_400}, within(1e-3));
    }

    /** Dake's D = 2.223e-15 β γ k / (μ h r_w) day/Mscf, with β = 2.73e10 / k^1.1045 per foot and the net thickness. */
    @Test
    void theCorrelationIsDakes() throws IOException {
        String text = DECK.replace("METRIC", "FIELD").replace("PORO", "NTG;4*0.5 /;PORO");
        double dake = 2.223e-15 * 2.73e10 / Math.pow(10, 1.1045) * 0.8 * 10 / (0.02 * 1 * 0.1);
        assertThat(dFactors(well(text + "WDFACCOR;A 6.0688e-5 -1.1045 /;/"))[0])
                .isCloseTo(dake * 86_400 / 28.31685, withinPercentage(1e-2));
    }

    @Test
    void theyCanBeIgnoredAndMustNotBeNegative() throws IOException {
        assertThat(well(DECK + "WDFAC;A 3 /;/;COMPDAT;A 2* 1 1 6* -5 /;/", "WDFAC")
                        .hasDFactors())
                .isFalse();
        assertThatThrownBy(() -> well(DECK + "WDFAC;A -3 /;/")).hasMessageContaining("item 2 of WDFAC is \"-3\"");
    }

    @ParameterizedTest
    @CsvSource({"METRIC", "FIELD", "LAB", "PVT-M"})
    void writtenKeywordsChangeNothingElse(String system) throws IOException {
        String text = DECK.replace("METRIC", system) + "COMPDAT;A 2 1 1 1 OPEN 1* 7 0.3 50 2 1* 'X' 9 /;"
                + "A 2 1 2 2 SHUT /;/;WPIMULT;A 3 1 1 2 /;A 0.5 /;/;";
        DeckWell before = well(text);
        String keywords = before.dFactorKeywords(Map.of(0, 1.5, 1, 2.5, 2, 3.5));
        for (String between : new String[] {"", "TSTEP;1 /;"}) {
            DeckWell after = well(text + between + keywords);
            assertThat(after.perforations()).isEqualTo(before.perforations());
            assertThat(dFactors(after)).containsExactly(new double[] {1.5, 3.5, 2.5}, within(1e-6));
        }
    }
}
