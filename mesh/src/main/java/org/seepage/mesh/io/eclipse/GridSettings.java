package org.seepage.mesh.io.eclipse;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seepage.core.Units;
import org.seepage.mesh.cornerpoint.GridShape;
import org.seepage.mesh.geometry.MeshChecks;
import org.seepage.mesh.io.text.Token;

/** The keywords that hold for the whole grid: its size, units and options. */
final class GridSettings {
    private static final List<String> USUAL_ORIENTATION = List.of("INC", "INC", "INC", "DOWN");

    private @Nullable GridShape shape;
    private @Nullable Place shapePlace;
    private @Nullable Pinch pinch;
    private @Nullable DeckRecord leastPoreVolume;
    private String defaultRegionArray = "FLUXNUM";
    private boolean wholeDeck;
    private boolean onlyNeighbours;
    private String unitSystem = "";
    private double gridUnit = Double.NaN;
    private boolean hasMapAxes;
    private boolean onMap;

    /** Reads a keyword if it is a setting, and says whether it was. */
    boolean read(DeckLexer lexer, String keyword) throws IOException {
        switch (keyword) {
            case "FILEUNIT", "MINPV", "MINPORV" -> take(DeckRecord.read(lexer, keyword, 1));
            case "GRIDUNIT" -> take(DeckRecord.read(lexer, keyword, 2));
            case "DIMENS", "GRIDOPTS" -> take(DeckRecord.read(lexer, keyword, 3));
            case "SPECGRID", "GDORIENT", "PINCH" -> take(DeckRecord.read(lexer, keyword, 5));
            case "MAPAXES" -> take(DeckRecord.read(lexer, keyword, 6));
            case "METRIC", "FIELD", "LAB", "PVT-M" -> {
                setUnitSystem(keyword, lexer.place());
                lexer.skipRestOfLine();
            }
            case "PINCHOUT" -> {
                pinch = Pinch.DEFAULT;
                lexer.skipRestOfLine();
            }
            case "NONNC" -> {
                onlyNeighbours = true;
                lexer.skipRestOfLine();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Takes the record of a setting. */
    void take(DeckRecord record) {
        switch (record.keyword()) {
            case "DIMENS", "SPECGRID" -> setShape(record);
            case "GRIDUNIT" -> setGridUnit(record);
            case "MAPAXES" -> noteMapAxes(record);
            case "GDORIENT" -> checkOrientation(record);
            case "PINCH" -> pinch = Pinch.of(record);
            case "MINPV", "MINPORV" -> leastPoreVolume = record;
            case "GRIDOPTS" -> defaultRegionArray = record.number(1, 0) > 0 ? "MULTNUM" : "FLUXNUM";
            case "FILEUNIT" -> {
                if (!Keywords.UNIT_SYSTEMS.contains(record.word(0))) {
                    throw record.refusal(0, "METRIC, FIELD, LAB or PVT-M");
                }
                setUnitSystem(record.word(0), record.place());
            }
            default -> throw new IllegalArgumentException(record.keyword() + " is no setting");
        }
    }

    void markWholeDeck() {
        wholeDeck = true;
    }

    /** Whether the file has a RUNSPEC section, and so is a simulator's input and not only a grid. */
    boolean isWholeDeck() {
        return wholeDeck;
    }

    /** The grid's size, which the named thing needs. */
    GridShape shape(Place place, String user) {
        if (shape == null) {
            throw place.refusal("there is no DIMENS or SPECGRID before " + user
                    + "; if this file is included by a deck, read that deck");
        }
        return shape;
    }

    /** The line that gave the grid's size. */
    Optional<Place> shapePlace() {
        return Optional.ofNullable(shapePlace);
    }

    /** Whether there is NONNC. */
    boolean connectsOnlyNeighbours() {
        return onlyNeighbours;
    }

    Optional<Pinch> pinch() {
        return Optional.ofNullable(pinch);
    }

    /** The record of MINPV or MINPORV. */
    Optional<DeckRecord> leastPoreVolume() {
        return Optional.ofNullable(leastPoreVolume);
    }

    /** The array whose regions EQUALREG and its like mean if they name none. */
    String defaultRegionArray() {
        return defaultRegionArray;
    }

    /** The unit of the grid's lengths [m]. */
    double lengthUnit() {
        return Double.isNaN(gridUnit) ? units().length() : gridUnit;
    }

    /** METRIC, FIELD, LAB or PVT-M; empty if the file states none. */
    String unitSystem() {
        return unitSystem;
    }

    /** The units of all but the grid's lengths. GRIDUNIT chooses the system only in a bare grid. */
    DeckUnits units() {
        String implied = gridUnit == Units.FOOT ? "FIELD" : gridUnit < 1 ? "LAB" : "METRIC";
        return DeckUnits.of(unitSystem.isEmpty() && !wholeDeck ? implied : unitSystem);
    }

    void report(Consumer<String> warnings) {
        if (unitSystem.isEmpty() && Double.isNaN(gridUnit)) {
            warnings.accept("no METRIC, FIELD, LAB or GRIDUNIT states a unit; lengths are taken as metres");
        }
        if (hasMapAxes && !onMap) {
            warnings.accept("MAPAXES is not applied, as in Eclipse: x and y are those of the grid, not of the map");
        }
    }

    private void setShape(DeckRecord record) {
        int most = MeshChecks.MAX_CELLS;
        GridShape given =
                new GridShape(record.integer(0, 1, most), record.integer(1, 1, most), record.integer(2, 1, most));
        String what = record.keyword() + " gives " + given + " cells";
        if ((double) given.nx() * given.ny() * given.nz() > most) {
            throw record.place().refusal(what + "; the limit is " + most);
        }
        if (shape != null && !shape.equals(given)) {
            throw record.place().refusal(what + ", but " + shapePlace + " gave " + shape);
        }
        if (record.has(3) && record.number(3) != 1) {
            throw record.refusal(3, "1, since several reservoirs in one grid are not read");
        }
        if (record.has(4) && !record.word(4).startsWith("F")) {
            throw record.refusal(4, "F, since radial grids are not read");
        }
        shape = given;
        shapePlace = record.place();
    }

    private void setUnitSystem(String name, Place place) {
        if (!unitSystem.isEmpty() && !unitSystem.equals(name)) {
            throw place.refusal("the units are " + name + " here, but were " + unitSystem + " before");
        }
        unitSystem = name;
    }

    private void setGridUnit(DeckRecord record) {
        gridUnit = switch (record.word(0)) {
            case "", "METRES", "METERS", "METRE", "METER", "M" -> 1;
            case "FEET", "FT" -> Units.FOOT;
            case "CM" -> 0.01;
            default -> throw record.refusal(0, "METRES, FEET or CM");
        };
        onMap = record.word(1).equals("MAP");
    }

    /** The items are a point on the y axis, the origin and a point on the x axis. */
    private void noteMapAxes(DeckRecord record) {
        double[] p = IntStream.range(0, 6)
                .mapToDouble(item -> record.has(item) ? record.number(item) : 0)
                .toArray();
        hasMapAxes = !(p[0] == 0 && p[1] >= 0 && p[2] == 0 && p[3] == 0 && p[4] >= 0 && p[5] == 0);
    }

    /** The fifth item, the handedness, shows in the coordinates themselves. */
    private static void checkOrientation(DeckRecord record) {
        for (int item = 0; item < USUAL_ORIENTATION.size(); item++) {
            if (record.has(item) && !record.word(item).equals(USUAL_ORIENTATION.get(item))) {
                throw record.place()
                        .refusalUnlessIgnored(
                                "GDORIENT",
                                "GDORIENT has " + Token.quote(record.text(item))
                                        + ", but only the order INC INC INC DOWN is read");
            }
        }
    }
}
