package org.seepage.cli.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.seepage.casefile.internal.Case;
import org.seepage.casefile.internal.Extras;
import org.seepage.cli.plot.Figure;
import org.seepage.core.InvalidInputException;
import org.seepage.solver.Problem;

/** Which files in a folder a run replaces or removes. An earlier result is told from a user's file by its content. */
public final class ResultNames {
    /** Enough for the list of a VTU file's arrays. */
    private static final int START = 4096;

    private ResultNames() {}

    /**
     * The results of a case, and those that only an earlier run in the folder has, which go with that run. A user's own
     * file in the place of a history, a series, the fractures, the conduits, the original cells or the D-factors is
     * refused, since those are likely names of a user's.
     */
    public static List<String> of(Case caseFile, Extras extras, Problem problem, Path folder) throws IOException {
        List<String> names =
                new ArrayList<>(List.of(ResultFiles.SUMMARY, ResultFiles.CELLS, ResultFiles.MESH, ResultFiles.PICTURE));
        if (caseFile.isEclipseGrid()
                || start(folder.resolve(ResultFiles.PARTITION)).startsWith(ResultFiles.KEYWORD)) {
            names.add(ResultFiles.PARTITION);
        }
        for (Map.Entry<String, String> table : WellFigures.HEADINGS.entrySet()) {
            if (extras.mayHaveWells() || start(folder.resolve(table.getKey())).startsWith(table.getValue())) {
                names.add(table.getKey());
            }
        }
        for (Map.Entry<String, String> result : signaturesInTime(folder).entrySet()) {
            addIfOurs(folder.resolve(result.getKey()), result.getValue(), caseFile.runsInTime(), names);
        }
        addIfOurs(
                folder.resolve(Recording.DARCY_TABLE),
                HistoryTable.SIGNATURE,
                caseFile.runsInTime() && extras.withoutInertia(),
                names);
        for (EmbeddedKind kind : EmbeddedKind.values()) {
            for (Map.Entry<String, String> result : new TreeMap<>(EmbeddedCells.signatures(kind)).entrySet()) {
                addIfOurs(
                        folder.resolve(result.getKey()),
                        result.getValue(),
                        !kind.names(problem).isEmpty(),
                        names);
            }
        }
        for (String name : TotalError.FILES) {
            addIfOurs(
                    folder.resolve(name),
                    TotalError.REFINED_CELLS,
                    caseFile.target().isPresent(),
                    names);
        }
        // Under [mesh] a deck's schedule is not read, so nothing tells whether it includes the file.
        if (caseFile.hasDeck() || !caseFile.isEclipseGrid()) {
            addIfOurs(folder.resolve(ResultFiles.D_FACTORS), "-- D-factors from Seepage", caseFile.hasDeck(), names);
        }
        return names;
    }

    private static void addIfOurs(Path file, String signature, boolean mayBeWritten, List<String> names)
            throws IOException {
        if (start(file).contains(signature)) {
            names.add(file.getFileName().toString());
        } else if (mayBeWritten && Files.exists(file)) {
            throw new InvalidInputException("the results could replace " + file + ", which Seepage did not write;"
                    + " choose another folder with --out, or rename that file");
        }
    }

    private static Map<String, String> signaturesInTime(Path folder) throws IOException {
        Map<String, String> signatures = new TreeMap<>(Map.of(
                Recording.TABLE, HistoryTable.SIGNATURE,
                Recording.PLOT, Figure.SIGNATURE,
                Recording.SERIES, Series.SIGNATURE));
        new HashMap<>(signatures).forEach((name, signature) -> signatures.put(Recording.incomplete(name), signature));
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                files.map(file -> file.getFileName().toString())
                        .filter(Series.MEMBER.asMatchPredicate())
                        .forEach(name -> signatures.put(name, "Name=\"" + Outcome.FAST_SHARE + "\""));
            }
        }
        return signatures;
    }

    private static String start(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(START), StandardCharsets.ISO_8859_1);
        }
    }
}
