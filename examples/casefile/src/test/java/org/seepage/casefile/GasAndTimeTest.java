package org.seepage.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seepage.casefile.internal.Case;
import org.seepage.casefile.internal.DisplayUnits;
import org.seepage.core.InvalidInputException;
import org.seepage.core.Units;
import org.seepage.core.Vector3;
import org.seepage.solver.Budget;
import org.seepage.solver.Solution;
import org.seepage.solver.TimeStep;
import org.seepage.solver.TransientProblem;
import org.seepage.solver.WellResult;

class GasAndTimeTest {
    /** A closed tank of 10,000 m³, which takes 1 m³ for each metre of head. */
    private static final String TANK = """
            mesh = { cells = [5, 5], size = [100, 100] }
            fluid = { viscosity = "1 cP", density = 1000 }
            medium = { permeability = "1000 D", specific_storage = 1e-4 }
            initial = { head = 50 }
            time = { end = "3 h" }
            """;

    /** What the edits may abbreviate. */
    private static final Map<String, String> WORDS = Map.of(
            "STEADY", "time; initial; medium = { permeability = 1e-12 }; boundary = { on = 'xmin', pressure = 1e6 }",
            "GAS",
                    "fluid = { gas = { specific_gravity = 0.7, temperature = 350 } }; PORES;"
                            + " initial = { pressure = 1e7 }",
            "PORES", "medium = { permeability = 1e-12, porosity = 0.2 }",
            "BORE", "name = 'P', path = [50, 50], radius = 0.1");

    @TempDir
    Path folder;

    @Test
    void schedulesAddUpInTheBudgetAndTheLevel() throws IOException {
        CaseFile file = read("""
                well = { BORE, rate = { times = [0, "1 h", "120 min"], values = ["-2 m3/h", 0, "-1 m3/h"] } }
                source = [{ at = [10, 10], rate = { times = [0, 2], time_unit = "h", values = [3, 0], unit = "t/h" } },\
                 { name = "rain", recharge = { times = [0, "1 h"], values = [0, "0.1 mm/h"] } }]
                boundary = { on = "xmax", inflow = { times = [0, "2.5 h"], values = [0, "1 cm/h"] } }
                """);
        TransientProblem run = file.transientProblem();
        assertThat(run.changeTimes()).containsExactly(3600, 7200, 9000);
        TimeStep last = file.solver().simulate(run).finish();
        Map<String, Double> added = net(last.cumulativeBudget());
        Map.of("P", -3000.0, "source 1", 6000.0, "rain", 2000.0, "xmax", 500.0)
                .forEach((name, mass) -> assertThat(added.get(name)).isCloseTo(mass, withinPercentage(1e-4)));
        assertThat(last.solution().headAt(Vector3.of(30, 70, 0))).isCloseTo(55.5, within(0.03));
    }

    @Test
    void absurdCountsOfProbesAndReportsAreRefusedWithTheirLimits() {
        String times = IntStream.rangeClosed(1, 100_001).boxed().toList().toString();
        assertThatThrownBy(() ->
                        read("time = { end = 1e6, report = " + times + " }").transientProblem())
                .hasMessageContainingAll("time.report", "100001 report times", "limit is 100000");
        assertThatThrownBy(() -> read("probe = [" + "{},".repeat(100_001) + "]"))
                .hasMessageContaining("100000 probes, and this has 100001");
    }

    @Test
    void oneInstantIsOneTimeInAnyUnit() throws IOException {
        TransientProblem run = read("""
                time = { end = "0.7 days", report = "0.1 day" }
                well = { BORE, rate = { times = [0, "7.2 hours", "0.5 day"], values = [-1, 0, 0] } }
                source = { at = [10, 10], rate = { times = [0, "0.3 day"], values = [1, 0] } }
                """).transientProblem();
        assertThat(run.changeTimes()).containsExactly(25_920);
        assertThat(run.reportTimes()).containsExactly(8640, 17_280, 25_920, 34_560, 43_200, 51_840, 60_480);
    }

    @Test
    void sourcesWithCoefficientsAreListedApart() throws IOException {
        Solution solution = solve("""
                STEADY; boundary
                source = [{ name = "above", coefficient = 3e-9, pressure = "2 bar" },\
                 { name = "below", coefficient = 1e-9, pressure = "6 bar" }]
                """);
        assertThat(solution.pressure(7)).isCloseTo(3e5, within(1e-2));
        assertThat(net(solution.budget()).get("above")).isCloseTo(-3, within(1e-6));
        assertThat(net(solution.budget()).get("below")).isCloseTo(3, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "molar_mass = 0.028, temperature = 293.15",
                "molar_mass = '28 g/mol', temperature = '20 degC'",
                "molar_mass = '28 lb/lb-mol', temperature = '68 °F'",
                "molar_mass = '14 kg/kmol', temperature = '527.67 R', z = 0.5"
            })
    void anIdealGasHasItsSquaredPressureLinear(String gas) throws IOException {
        CaseFile file = read("STEADY; PORES; fluid = { viscosity = 2e-5, gas = { " + gas + " } }; " + """
                mesh = { cells = [50, 1], size = [100, 1] }
                boundary = [{ on = "xmin", pressure = "7 bar" }, { on = "xmax", pressure = "1 bar" }]
                probe = { name = "middle", at = [50, 0.5] }
                """);
        Solution solution = file.solver().solve(file.problem());
        double perPascal = 0.028 / 8.314462618 / 293.15;
        assertThat(solution.pressureAt(file.probes().get("middle"))).isCloseTo(5e5, withinPercentage(0.01));
        assertThat(solution.outflow("xmax")).isCloseTo(1e-12 / 2e-5 * perPascal * 48e10 / 200, withinPercentage(1e-4));
        assertThat(solution.poreVolume().orElseThrow()).isCloseTo(20, within(1e-9));
    }

    /** A pound-mole takes 379.48 scf. */
    @Test
    void aGasKnowsItsRatesAtStandardConditions() throws IOException {
        Path path = write("GAS; well = { BORE, rate = '-100 Mscf/D' }; output = { units = 'field' }");
        Case file = Case.read(path);
        TransientProblem run = file.transientProblem(0);
        double rate = file.solver().simulate(run).next().solution().well("P").rate();
        assertThat(rate * Units.DAY).isCloseTo(-1e5 / 379.48 * 0.7 * 28.9647 * 0.45359237, withinPercentage(0.01));
        DisplayUnits units = file.displayUnits(run.problemAt(0));
        assertThat(units.time().name()).isEqualTo("h");
        assertThat(units.amount().name()).isEqualTo("Mscf");
        assertThat(units.amount().of(rate * Units.DAY)).isCloseTo(-100, within(1e-6));
    }

    @Test
    void aTableIsAnInputFileWithItsUnits() throws IOException {
        Path table = Files.writeString(folder.resolve("pvt.csv"), "p (bar),rho (kg/m3),mu (cP)\n1,1,.01\n21,21,.03\n");
        Case file = Case.read(write("STEADY; PORES; fluid = { table = 'pvt.csv' }"));
        Solution solution = file.solver().solve(file.problem(0));
        assertThat(solution.massInPlace().orElseThrow()).isCloseTo(2000 * 10, withinPercentage(1e-6));
        assertThat(file.inputFiles()).contains(table);
    }

    /** With Darcy's law the drop is linear in the rate, so a D-factor is the skin D q. */
    @ParameterizedTest
    @ValueSource(strings = {"0.5", "'500 s/m3'", "'400 s/sm3'"})
    void aDFactorIsASkinThatGrowsWithTheRate(String factor) throws IOException {
        String field = "STEADY; fluid = { viscosity = 1e-3, density = 1000, surface_density = 800 }; ";
        double plain = solve(field + "well = { BORE, rate = 4 }").well("P").pressure();
        double skinned = solve(field + "well = { BORE, rate = 4, d_factor = " + factor + " }")
                .well("P")
                .pressure();
        assertThat(skinned - plain).isCloseTo(4e-3 * 1e-3 / (2 * Math.PI * 1e-12) * 2, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", compressibility = '1e-3 1/bar', reference_pressure = '1 atm'"})
    void aLimitMayBeAHead(String compressible) throws IOException {
        WellResult well = solve("STEADY; fluid = { viscosity = 1e-3, density = 1000" + compressible + " }; " + """
                gravity = [0, 0, -9.81]
                mesh = { cells = [5, 5, 2], size = [100, 100, 20], origin = [0, 0, -300] }
                boundary = { on = "xmin", head = 10, leakance = 1 }
                well = { name = "P", path = [[50, 50, -285], [50, 50, -295]], radius = 0.1, datum_depth = 200,\
                 rate = "-1 m3/s", min_head = "-20 m" }
                """)
                .well("P");
        assertThat(well.control()).isEqualTo(WellResult.Control.MIN_PRESSURE);
        assertThat(well.head()).isCloseTo(-20, within(1e-6));
    }

    @Test
    void aDatumIsAnElevationAgainstGravity() throws IOException {
        CaseFile file = read("gravity = [-10, 0]; initial = { pressure = '20 bar', datum = '0.13 km' }");
        Solution last = file.solver().simulate(file.transientProblem()).finish().solution();
        assertThat(last.pressureAt(Vector3.of(30, 70, 0))).isCloseTo(3e6, within(1e-3));
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void aCaseIsSteadyOrRunsInTime() throws IOException {
        assertThatThrownBy(read("")::problem).hasMessageContaining("runs in time");
        assertThatThrownBy(read("STEADY")::transientProblem).hasMessageContaining("needs [time]");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/time-refusals.txt", delimiter = '|', quoteCharacter = '`')
    void refusesWhatMakesNoSense(String edits, String words) {
        assertThatThrownBy(() -> built(edits))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("case.toml, line ")
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/time-warnings.txt", delimiter = '|', quoteCharacter = '`')
    void warnsOfWhatWasProbablyNotMeant(String edits, String words) throws IOException {
        assertThat(built(edits).warnings()).singleElement().asString().contains("case.toml, line ", words);
    }

    private CaseFile built(String edits) throws IOException {
        CaseFile file = read(edits);
        Object problem = file.runsInTime() ? file.transientProblem() : file.problem();
        assertThat(problem).isNotNull();
        return file;
    }

    private static Map<String, Double> net(Budget budget) {
        return budget.entries().stream().collect(Collectors.toMap(Budget.Entry::name, Budget.Entry::net));
    }

    private Solution solve(String edits) throws IOException {
        CaseFile file = read(edits);
        return file.solver().solve(file.problem());
    }

    private CaseFile read(String edits) throws IOException {
        return CaseFile.read(write(edits));
    }

    /** The tank with edits, each of which replaces the line of its key. A key alone takes its line out. */
    private Path write(String edits) throws IOException {
        String text = TANK + edits;
        for (String word : new String[] {"STEADY", "GAS", "PORES", "BORE"}) {
            text = text.replace(word, WORDS.get(word));
        }
        Map<String, String> lines = new LinkedHashMap<>();
        for (String line : text.split("[;\n] *", 0)) {
            lines.put(line.replaceFirst(" =.*", ""), line.contains("=") ? line : "");
        }
        return Files.writeString(folder.resolve("case.toml"), String.join("\n", lines.values()));
    }
}
