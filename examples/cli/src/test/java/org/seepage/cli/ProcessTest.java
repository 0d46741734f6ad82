package org.seepage.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What shows only in a process of its own: a small heap, and the launcher on a machine with few tools. */
@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
    private static final String SCRIPT = "src/main/distribution/bin/seepage";

    @TempDir
    Path folder;

    private Run finish(ProcessBuilder command) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        Process process = command.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("the process ends")
                    .isTrue();
            return new Run(process.exitValue(), "", Files.readString(log), folder);
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    private Run inSmallHeap(String arguments, String mesh, String permeability)
            throws IOException, InterruptedException {
        Files.writeString(folder.resolve("case.toml"), """
                mesh = { %s }
                fluid = { viscosity = 1e-3, density = 1000 }
                medium.permeability = { %s }
                """.formatted(mesh, permeability));
        return finish(java(arguments));
    }

    private static ProcessBuilder java(String arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of((arguments + " case.toml").split(" ")));
        return new ProcessBuilder(command);
    }

    @Test
    void aRunInTimeKeepsOthersOutAndLeavesItsHistoryWhenItIsStopped() throws Exception {
        Path file = Files.writeString(
                folder.resolve("case.toml"),
                RunInTimeTest.TANK.replace("time.end = 1e5", "time = { end = 1e5, max_step = 0.25, report = [1] }"));
        Path out = folder.resolve("out");
        Process process = java("run --out=out")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            while (process.isAlive() && !Files.exists(out.resolve("series-0001.vtu"))) {
                Thread.sleep(10);
            }
            assertThat(Run.of(file, out).err()).contains("is writing a run in time");
            process.destroy();
            assertThat(process.waitFor()).isNotZero();
        } finally {
            process.destroyForcibly();
        }
        assertThat(folder.resolve("log"))
                .content()
                .contains("the run is incomplete")
                .doesNotContain("\tat ");
        assertThat(out.toFile().list())
                .contains("history-incomplete.csv", "history-incomplete.png")
                .allMatch(name -> name.contains("incomplete") || name.endsWith(".vtu"));
        assertThat(RunInTimeTest.series(out.resolve("series-incomplete.pvd"))).containsExactly(0, 1);
    }

    /** The manual allows 1 kB for each cell of a box grid. */
    @ParameterizedTest
    @CsvSource({"run, '150000000, 1'", "ensemble --realisations=2, '12000, 12500'"})
    void theAdviceFitsAHugeGrid(String arguments, String cells) throws IOException, InterruptedException {
        Run run = inSmallHeap(
                arguments,
                "cells = [" + cells + "], size = [1, 1]",
                "lognormal = { median = 1e-9, sigma = 1, correlation_length = 1 }");
        assertThat(run.err()).contains("-Xmx144g");
    }

    @ParameterizedTest
    @CsvSource({"'cells = [1, 1], size = [1, 1]'", "file = 'long.msh.gz'"})
    void aFileBeyondALimitIsRefusedForThatInAnyHeap(String mesh) throws IOException, InterruptedException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("long.msh.gz")))) {
            byte[] mebibyte = "1".repeat(1 << 20).getBytes(UTF_8);
            for (int i = 0; i < 257; i++) {
                out.write(mebibyte);
            }
        }
        Run run = inSmallHeap("run", mesh, "file = 'long.msh.gz', unit = 'mD'");
        assertThat(run.err()).contains("limit of 256 MiB").doesNotContain("-Xmx");
        assertThat(run.status()).isEqualTo(2);
    }

    /** Runs a copy of the launcher of a checkout. */
    private Run launch(String... arguments) throws IOException, InterruptedException {
        copy(SCRIPT, "examples/cli/" + SCRIPT);
        return withFewTools(copy("../seepage", "examples/seepage"), "17.0.2+8", arguments);
    }

    private Path copy(String file, String place) throws IOException {
        Path copy = folder.resolve(place);
        Files.createDirectories(copy.getParent());
        return Files.copy(Path.of(file), copy);
    }

    /** Runs a script without flock, where ln fails and Maven and Java are scripts. A null version means no Java. */
    private Run withFewTools(Path launcher, @Nullable String version, String... arguments)
            throws IOException, InterruptedException {
        Path bin = Files.createDirectories(folder.resolve("bin"));
        for (String tool :
                "bash env dirname readlink find head mkdir touch cat cp rm mv grep sleep tr sed".split(" ", -1)) {
            Path real = Arrays.stream(System.getenv("PATH").split(":"))
                    .map(place -> Path.of(place, tool))
                    .filter(Files::isExecutable)
                    .findFirst()
                    .orElseThrow();
            script(bin.resolve(tool), "exec '" + real + "' \"$@\"");
        }
        script(bin.resolve("ln"), "exit 1");
        script(bin.resolve("mvn"), "touch examples/cli/target/seepage.jar");
        if (version != null) {
            script(
                    bin.resolve("java"),
                    "echo 'full version \"" + version + "\"' >&2; echo started; printf '<%s>' \"$@\"");
        }
        ProcessBuilder command = new ProcessBuilder(bin.resolve("bash").toString(), launcher.toString());
        command.command().addAll(List.of(arguments));
        command.environment().put("PATH", bin.toString());
        command.environment().remove("JAVA_HOME");
        return finish(command);
    }

    private static void script(Path file, String line) throws IOException {
        assertThat(Files.writeString(file, "#!/bin/sh\n" + line + "\n").toFile().setExecutable(true))
                .isTrue();
    }

    @Test
    void theLauncherBuildsWithoutFlockOrLinksAfterABuildThatDied() throws IOException, InterruptedException {
        Path lock = Files.writeString(
                Files.createDirectories(folder.resolve("target")).resolve("launcher.owner"), "2000000000\n");
        assertThat(launch().err()).containsSubsequence("building", "started");
        assertThat(lock).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [mesh]¶cells = [200, 250]        |                                  | true
            [mesh] # cells = [2, 2]¶cells = [200, 250, 2] |                                  | false
            [deck]¶file = "A.DATA"¶date = 2020-01-01 | DIMENS -- 9 9 9¶ 40 64 014 /     | true
            [deck]¶file = "A.DATA" # date = 2020-01-01 | DIMENS¶ 40 64 14 /     | false
            [mesh]¶cells = [20, 25]¶[time]¶end = 1 |                            | false
            [mesh]¶cells = [20, 25]¶[refine]¶target_error = 0.1 |               | false
            refine = { target_error = 0.1 }¶[mesh]¶cells = [20, 25] |           | false
            time.end = 1¶[mesh]¶cells = [20, 25] |                              | false
            title = "[time]"¶[mesh]¶cells = [20, 25]¶# [time] |                 | true
            [mesh]¶file = "A.DATA"           | SPECGRID¶60 220 85 1 F /         | false
            [deck]¶date = 0¶file = "A.DATA"  | INCLUDE¶size.inc /               | false
            """)
    void theLauncherKnowsASmallCaseAtAGlance(String text, String deck, boolean small)
            throws IOException, InterruptedException {
        Files.writeString(folder.resolve("A.DATA"), String.valueOf(deck).replace('¶', '\n'));
        Path file = Files.writeString(folder.resolve("case.toml"), text.replace('¶', '\n'));
        String said = launch("run", file.toString()).err();

        assertThat(said).contains("started");
        assertThat(said.contains("TieredStopAtLevel=1")).isEqualTo(small);
    }

    @Test
    void theLauncherTakesNoRunInTimeForSmallBehindALongSchedule() throws IOException, InterruptedException {
        String text = "[mesh]\ncells = [20, 25]\n[[well]]\nrate.values = [" + "-1.5, ".repeat(20_000) + "]\n[time]\n";
        Path file = Files.writeString(folder.resolve("case.toml"), text);
        assertThat(launch("run", file.toString()).err()).contains("started").doesNotContain("TieredStopAtLevel");
    }

    @Test
    void theLauncherGivesUpOnALockThatItCannotMake() throws IOException, InterruptedException {
        Files.createDirectories(folder.resolve("target/launcher.owner"));
        Run run = launch();
        assertThat(run.err()).contains("cannot create").doesNotContain("started");
        assertThat(run.status()).isOne();
    }

    /** Lays out the zip in a folder with a space, and gives a relative link to its script. */
    private Path install() throws IOException {
        Path script = copy(SCRIPT, "my tools/bin/seepage");
        Files.createFile(Files.createDirectory(folder.resolve("my tools/lib")).resolve("seepage.jar"));
        return Files.createSymbolicLink(folder.resolve("link"), folder.relativize(script));
    }

    @Test
    void theInstalledScriptFindsItsJarThroughALinkAndPassesTheOptionsOfTheLauncher() throws Exception {
        Files.writeString(folder.resolve("my case.toml"), "[mesh]\ncells = [20, 25]");
        String said = withFewTools(install(), "25+36", "run", "my case.toml").err();
        String jar = "<-jar><" + folder.toRealPath().resolve("my tools/lib/seepage.jar") + ">";
        assertThat(said).contains("UseSerialGC", "TieredStopAtLevel=1").endsWith(jar + "<run><my case.toml>");
        assertThat(launch("run", "my case.toml").err()).contains(said.substring(said.indexOf('<'), said.indexOf(jar)));
    }

    @ParameterizedTest
    @CsvSource({", cannot run java", "1.8.0_412-b08, has version 1.8.0_412", "16.0.2+7, has version 16.0.2"})
    void theInstalledScriptSaysWhichJavaItNeeds(@Nullable String version, String reason) throws Exception {
        Run run = withFewTools(install(), version);
        assertThat(run.err()).contains(reason, "install Java, 17 or later").hasLineCount(1);
        assertThat(run.status()).isOne();
    }
}
