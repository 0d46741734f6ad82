package org.seepage.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A gas well in a tank of one cell, so that all the law's loss is at its wall. */
class DFactorFileTest {
    private static final String DECK = "RUNSPEC;DIMENS;1 1 1 /;GAS;METRIC;GRID;EQUALS;DX 500 /;DY 500 /;DZ 10 /;"
            + "TOPS 2000 /;PERMX 100 /;PERMY 100 /;PERMZ 10 /;PORO 0.2 /;/;PROPS;PVDG;50 0.02 0.02;250 0.004 0.02 /;"
            + "DENSITY;2* 0.8 /;SOLUTION;PRESSURE;200 /;SCHEDULE;WELSPECS;P G 1 1 1* GAS /;/;"
            + "COMPDAT;P 2* 1 1 OPEN 2* 0.2 /;/;%s;WCONPROD;P OPEN GRAT 2* 1e6 /;/;TSTEP;10 /;";
    private static final String CASE = "deck.file = 'A.DATA'\n";
    private static final String LAW = "law = { kind = 'forchheimer', beta = 1e9 }";

    @TempDir
    Path folder;

    private Run run(String include, String law) throws IOException {
        Files.writeString(folder.resolve("A.DATA"), DECK.formatted(include).replace(';', '\n'));
        return Run.of(folder, CASE + law);
    }

    /** β k (1/r_w − 1/r₀) / (2π h μ) is 0.784584 s/kg, or 7.26467e-6 day/sm³. */
    @Test
    void theIncludedFileCostsWhatTheLawDid() throws IOException {
        Run byLaw = run("", LAW);
        double pressure = byLaw.number("/wells/P/pressure");
        Path file = byLaw.results().resolve("d-factors.inc");
        assertThat(file).content().contains("'P' 1 1 1 1 OPEN 1* 1* 0.2 1* 1* -7.264");

        Files.copy(file, folder.resolve("copy.inc"));
        double included = run("INCLUDE;copy.inc /", "").number("/wells/P/pressure");
        assertThat(file).doesNotExist();
        double darcy = run("", "").number("/wells/P/pressure");
        assertThat(darcy - included).isPositive().isCloseTo(darcy - pressure, withinPercentage(0.1));
    }

    /** A store is filled, emptied at twice the rate, and left shut. */
    @Test
    void aWellThatIsShutAtTheEndIsReportedAsItLastWasOpen() throws IOException {
        String year = DECK.formatted("WCONINJE;P GAS OPEN RATE 5e5 /;/;TSTEP;20 /") + "WELOPEN;P SHUT /;/;TSTEP;5 /;";
        Files.writeString(folder.resolve("A.DATA"), year.replace(';', '\n'));
        Run run = Run.of(folder, CASE + LAW + "\noutput.without_inertia = true");

        double rate = 0.8 * 1e6 / 86_400;
        // The tank is back at 200 bar. As ρ = 8e-6 p, p² falls by 2 / 8e-6 times the integral of ρ dp in radial flow.
        double flow = rate / (2 * Math.PI * 10);
        double viscous = 2e-5 * flow * Math.log(99 / 0.1) / 9.869e-14;
        double inertial = 1e9 * flow * flow * (1 / 0.1 - 1 / 99.0);
        double loss = Math.sqrt(4e14 - viscous / 4e-6) - Math.sqrt(4e14 - (viscous + inertial) / 4e-6);
        assertThat(run.number("/wells/P/openUntil")).isEqualTo(30 * 86_400);
        assertThat(run.number("/wells/P/rate")).isCloseTo(-rate, withinPercentage(1e-4));
        assertThat(run.number("/wells/P/massOut")).isCloseTo(8e6, withinPercentage(1e-4));
        assertThat(run.column("well-results.csv", "peak_inertial_loss")[0]).isCloseTo(loss, withinPercentage(0.5));
        assertThat(run.number("/wells/P/pressureWithoutInertia") - run.number("/wells/P/pressure"))
                .isCloseTo(loss, withinPercentage(0.5));
        assertThat(run.out()).contains("open until", "Darcy produced").containsPattern("10000000 in +10000000 out");
        assertThat(run.results().resolve("d-factors.inc"))
                .content()
                .contains("on 1983-01-31.", "'P' 1 1 1 1 OPEN 1* 1* 0.2 1* 1* -7.264");
    }

    @Test
    void aFracturesDFactorNeverBecomesThatOfACell() throws IOException {
        String twoLayers = DECK.formatted("")
                .replace("1 1 1 /", "1 1 2 /")
                .replace("DZ 10 /;TOPS 2000 /", "DZ 10 /;TOPS 2000 4* 1 1 /")
                .replace("PRESSURE;200", "PRESSURE;2*200")
                .replace("2* 1 1 OPEN", "2* 1 2 OPEN");
        Files.writeString(folder.resolve("A.DATA"), twoLayers.replace(';', '\n'));
        Run run = Run.of(folder, CASE + LAW + """

                [[fracture]]
                name = 'bedding'
                from = [0, 0, -2010]
                to = [500, 500, -2010]
                aperture = 1e-3
                law = { kind = 'forchheimer', beta = 100 }
                """);

        assertThat(run.summary()).containsValue("bedding");
        assertThat(run.err()).contains("d-factors.inc leaves out the connections with fractures (P)");
        // Each layer is the tank above, and the fracture's own D-factor is far greater.
        assertThat(run.results().resolve("d-factors.inc"))
                .content()
                .contains("'P' 1 1 1 1 OPEN 1* 1* 0.2 1* 1* -7.264", "'P' 1 1 2 2 OPEN 1* 1* 0.2 1* 1* -7.264");
    }

    @Test
    void aFileThatTheDeckIncludesIsNeverReplacedOrRemoved() throws IOException {
        Path file = run("", LAW).results().resolve("d-factors.inc");
        String written = Files.readString(file);

        Run again = run("INCLUDE;'" + file + "' /", LAW);
        assertThat(again.status()).isEqualTo(2);
        assertThat(again.err()).contains("would replace the input", "d-factors.inc");
        assertThat(file).hasContent(written);

        Run ofTheGrid = Run.of(folder, """
                mesh.file = 'A.DATA'
                fluid = { viscosity = 1e-3, density = 1000 }
                boundary = [{ on = 'imin', pressure = 2e5 }, { on = 'imax', pressure = 1e5 }]
                """);
        assertThat(ofTheGrid.status()).isZero();
        assertThat(file).hasContent(written);
    }
}
