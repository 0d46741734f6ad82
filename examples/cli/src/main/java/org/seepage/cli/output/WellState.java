package org.seepage.cli.output;

import java.util.List;
import java.util.Optional;
import org.seepage.casefile.internal.WellDFactors;
import org.seepage.core.Vector3;
import org.seepage.solver.Connection;
import org.seepage.solver.WellResult;

/**
 * The figures of a {@link WellResult} at a time [s]. A result holds on to its solution's laws in every cell, so a run
 * keeps these instead.
 */
record WellState(
        String name,
        double time,
        Vector3 position,
        WellResult.Control control,
        boolean hasInertia,
        double rate,
        double pressure,
        double head,
        double inertialLoss,
        double inertialShare,
        double inertialSkin,
        Mass mass,
        WellDFactors dFactors,
        List<ConnectionState> connections) {
    /** What a well has put into the ground and what it has taken out since time 0 [kg]. */
    record Mass(double in, double out) {
        static final Mass NONE = new Mass(0, 0);

        double net() {
            return in - out;
        }
    }

    /** The figures of a {@link Connection}. */
    record ConnectionState(
            int cell,
            Optional<String> fracture,
            double rate,
            double forchheimerNumber,
            double inertialLoss,
            double inertialSkin,
            double dFactor) {
        ConnectionState(Connection connection) {
            this(
                    connection.cell(),
                    connection.fracture(),
                    connection.rate(),
                    connection.forchheimerNumber(),
                    connection.inertialLoss(),
                    connection.inertialSkin(),
                    connection.dFactor());
        }
    }

    WellState(WellResult well, double time, Mass mass) {
        this(
                well.name(),
                time,
                well.position(),
                well.control(),
                well.hasInertia(),
                well.rate(),
                well.pressure(),
                well.head(),
                well.inertialLoss(),
                well.inertialShare(),
                well.inertialSkin(),
                mass,
                WellDFactors.of(well, time),
                well.connections().stream().map(ConnectionState::new).toList());
    }
}
