package org.seepage.solver.internal.hybrid;

import java.util.List;
import org.seepage.core.Vector3;
import org.seepage.laws.internal.CellDrag;
import org.seepage.mesh.internal.MixedMesh;
import org.seepage.solver.internal.model.Materials;
import org.seepage.solver.internal.model.Model;
import org.seepage.solver.internal.model.PlaceValues;
import org.seepage.solver.internal.model.TwoPort;

/** The terms of the paper's energy, at a flow. */
public final class Energetics {
    private Energetics() {}

    /** Σ UᵀA U / 2 + (UᵀB U / speed²) ∫ (α − 1) v dv over the cells, and R Q² / 2 over the couplings. */
    public static double dissipation(Flow flow) {
        CellDrag law = flow.laws().cells();
        Materials materials = flow.model().medium().materials();
        Contents contents = new Contents(flow);
        double sum = 0;
        for (int cell = 0; cell < flow.speeds().length; cell++) {
            double speed = flow.speeds()[cell];
            double power = flow.powers()[cell];
            double term;
            if (speed * speed == 0 || speed < law.linearUpTo(cell)) {
                term = power / 2;
            } else if (law.hasIsotropicExcess(cell)) {
                term = power / 2
                        + contents.weight(cell)
                                * materials.isotropicDrag(cell)
                                * (law.dissipation(cell, speed) - speed * speed / 2);
            } else {
                term = power * (law.dissipation(cell, speed) / (speed * speed));
            }
            sum += term == 0 ? 0 : term * contents.viscosityRatio(cell);
        }
        List<TwoPort> ports = flow.model().twoPorts();
        for (int i = flow.model().firstCoupling(); i < ports.size(); i++) {
            double rate = flow.connectionRate(i);
            sum += ports.get(i).resistance()
                    * rate
                    * rate
                    / 2
                    * contents.viscosityRatio(ports.get(i).meshCell());
        }
        return sum;
    }

    /** ∫ f·u over the cells, less ∫ p u·n over the faces whose pressure is given. */
    public static double work(Flow flow) {
        Model model = flow.model();
        Contents contents = new Contents(flow);
        MixedMesh mesh = model.medium().domain();
        double work = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (mesh.isActive(cell)) {
                Vector3 flux = Vector3.of(flow.fluxes(0)[cell], flow.fluxes(1)[cell], flow.fluxes(2)[cell]);
                work += mesh.cellVolume(cell)
                        * model.forces().in(cell, contents.density(cell)).dot(flux);
            }
        }
        PlaceValues given = model.boundaries().pressures();
        for (int i = 0; i < given.size(); i++) {
            if (model.places().isFace(given.place(i))) {
                int face = model.medium().meshFace(given.place(i));
                work -= model.forces().pressure(given.value(i), mesh.faceCentre(face)) * flow.outflow(face);
            }
        }
        return work;
    }
}
