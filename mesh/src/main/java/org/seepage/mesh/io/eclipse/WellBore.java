package org.seepage.mesh.io.eclipse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seepage.core.Phase;
import org.seepage.mesh.Perforation;
import org.seepage.mesh.cornerpoint.GridShape;

/** A well's immutable connections at one time, open and shut, with their D-factors. */
public final class WellBore {
    private final String well;
    private final List<ScheduledConnection> connections;
    private final Optional<DeckRecord> dFactor;
    private final GridShape shape;
    private final DeckUnits units;
    private final DFactors dFactors;
    private final List<Perforation> open;

    /** The D-factor is the record of WDFAC or WDFACCOR that holds. */
    WellBore(
            String well,
            List<ScheduledConnection> connections,
            Optional<DeckRecord> dFactor,
            GridShape shape,
            DeckUnits units,
            DFactors dFactors) {
        this.well = well;
        this.connections = connections;
        this.dFactor = dFactor.filter(record -> record.has(1) && record.notNegative(1) > 0);
        this.shape = shape;
        this.units = units;
        this.dFactors = dFactors;
        open = connections.stream()
                .filter(ScheduledConnection::isOpen)
                .map(connection -> connection.perforation(units))
                .toList();
    }

    /** The open connections, without D-factors. */
    public List<Perforation> perforations() {
        return open;
    }

    /** The open connections for a gas of a surface density [kg/m³], and of a viscosity in each cell [Pa·s]. */
    public List<Perforation> perforations(double surfaceDensity, IntToDoubleFunction viscosity) {
        return hasDFactors()
                ? List.copyOf(dFactors.apply(well, connections, dFactor, surfaceDensity, viscosity))
                : open;
    }

    public boolean hasDFactors() {
        return dFactor.isPresent() || connections.stream().anyMatch(connection -> connection.dFactor() != 0);
    }

    /**
     * COMPDAT for all connections as they are, but with the D-factors of some cells [s/m³ at the surface]. That resets
     * WPIMULT, which is therefore repeated; its last record replaces any that this step has for the whole well.
     */
    public String keywords(Map<Integer, Double> ofCells) {
        String quote = well.contains("'") ? "\"" : "'";
        String name = " " + quote + well + quote + " ";
        StringBuilder compdat = new StringBuilder("COMPDAT\n");
        StringBuilder multipliers = new StringBuilder();
        for (ScheduledConnection connection : connections) {
            int cell = connection.cell();
            String column = (shape.index(cell, 0) + 1) + " " + (shape.index(cell, 1) + 1) + " ";
            int layer = shape.index(cell, 2) + 1;
            Double given = ofCells.get(cell);
            double d = given == null ? connection.dFactor() : -given * units.rate(Phase.GAS);
            DeckRecord record = connection.compdat();
            String items = IntStream.range(6, 14)
                    .mapToObj(item -> item == 11
                            ? (d == 0 ? "1*" : String.format(Locale.ROOT, "%.7E", d))
                            : record.has(item) ? record.word(item) : "1*")
                    .collect(Collectors.joining(" "));
            String status = connection.open() ? " OPEN " : " SHUT ";
            compdat.append(name + column + layer + " " + layer + status + items + " /\n");
            if (connection.multiplier() != 1) {
                multipliers.append(name + connection.multiplier() + " " + column + layer + " /\n");
            }
        }
        return compdat + "/\n" + (multipliers.isEmpty() ? "" : "WPIMULT\n" + multipliers + name + "1.0 /\n/\n");
    }
}
