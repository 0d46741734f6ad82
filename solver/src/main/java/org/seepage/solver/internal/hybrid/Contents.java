package org.seepage.solver.internal.hybrid;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seepage.core.Vector3;
import org.seepage.mesh.internal.MixedMesh;
import org.seepage.solver.internal.fluid.PseudoPressure;
import org.seepage.solver.internal.model.FluidState;
import org.seepage.solver.internal.model.Materials;
import org.seepage.solver.internal.model.Model;
import org.seepage.solver.internal.model.Pores;
import org.seepage.solver.internal.model.Unconfined;

/** The fluid in the cells of a flow. Cells have the mesh's numbers. For one thread. */
public final class Contents {
    private final Flow flow;
    private final Model model;
    private final MixedMesh mesh;
    private final Materials materials;
    private final PseudoPressure.@Nullable Point point;

    /** Reads a flow. */
    public Contents(Flow flow) {
        this.flow = flow;
        model = flow.model();
        mesh = model.medium().domain();
        materials = model.medium().materials();
        point = model.forces().fluid().map(PseudoPressure::point).orElse(null);
    }

    /** ρ. */
    public double density(int cell) {
        return point == null
                ? materials.density().get(cell)
                : point.at(flow.reduced(cell), model.forces().potential(cell)).density();
    }

    /** μ. */
    public double viscosity(int cell) {
        return model.state()
                .map(FluidState::viscosity)
                .orElse(materials.viscosity())
                .get(cell);
    }

    /** The true ν over that in the cell's matrix. */
    double viscosityRatio(int cell) {
        return point == null
                ? 1
                : viscosity(cell) / density(cell) / (weight(cell) * materials.kinematicViscosity(cell));
    }

    /** w. */
    double weight(int cell) {
        return model.state().isPresent() ? model.state().get().weights().get(cell) : 1;
    }

    /** The mass in all pores [kg]. */
    public double mass(Pores pores) {
        return total(cell -> pores.content(cell, flow.pressures()[cell], density(cell), model.forces())
                * (model.waterTable().isPresent() ? flow.water(cell).saturation() : 1));
    }

    /** Their volume [m³]. */
    public double volume(Pores pores) {
        return total(cell -> pores.porosity(cell, flow.pressures()[cell]));
    }

    /** The true pressure at a point of a cell, by the gradient of the reduced one that drives the cell's mean flux. */
    public double pressureAt(int cell, Vector3 at) {
        Unconfined ground = model.waterTable().orElse(null);
        if (ground != null
                && !(ground.isPlan()
                        ? flow.water(cell).isWet()
                        : flow.water(cell).isFull())) {
            return flow.water(cell).pressure(at);
        }
        double rise = gradient(cell).dot(at.minus(mesh.cellCentre(cell)));
        if (ground != null) {
            double level = flow.water(cell).pressure(at) + rise;
            return ground.isPlan() ? level : Math.max(0, level);
        }
        double pressure = model.forces().pressure(flow.reduced(cell) + rise, at);
        return model.forces().fluid().map(fluid -> fluid.clamp(pressure)).orElse(pressure);
    }

    /** The gradient of the reduced pressure that drives a cell's mean flux. */
    public Vector3 gradient(int cell) {
        Vector3 flux = flow.flux(cell);
        Vector3 darcy = materials.permeability().solve(cell, flux).times(materials.kinematicViscosity(cell));
        Vector3 inertial = flow.laws().cells().hasIsotropicExcess(cell)
                ? flux.times(materials.isotropicDrag(cell) / mesh.cellVolume(cell))
                : darcy;
        Vector3 drag = darcy.plus(inertial.times(flow.dragFactor(cell) - 1)).times(weight(cell));
        return model.forces().excessIn(cell).minus(drag);
    }

    private double total(IntToDoubleFunction perVolume) {
        return IntStream.range(0, mesh.cellCount())
                .filter(mesh::isActive)
                .mapToDouble(cell -> mesh.cellVolume(cell) * perVolume.applyAsDouble(cell))
                .sum();
    }
}
