package org.seepage.solver.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seepage.core.InvalidInputException;
import org.seepage.core.Vector3;
import org.seepage.core.internal.CellValues;
import org.seepage.mesh.BoxGrid;
import org.seepage.mesh.Discretization;
import org.seepage.mesh.Mesh;
import org.seepage.mesh.internal.HalfTransmissibilities;
import org.seepage.mesh.internal.MixedMesh;
import org.seepage.mesh.internal.TensorAlignment;

/**
 * The costly part of a problem, which does not change with its laws, sources and boundary values. The mesh's numbers
 * are those of its {@link MixedMesh}.
 *
 * @param couplings the two-ports between the rock and the embedded cells
 */
public record Medium(
        Materials materials,
        Discretization discretization,
        List<Subdomain> subdomains,
        Components components,
        List<TwoPort> couplings,
        List<String> warnings) {

    /** Makes the cells' matrices. The numbering of an earlier medium with the same cells is kept. */
    public static Medium of(Materials materials, Discretization discretization, @Nullable Medium earlier) {
        Mesh mesh = materials.mesh();
        if (mesh.activeCellCount() == 0) {
            throw new InvalidInputException("none of the mesh's " + mesh.cellCount() + " cells is active");
        }
        List<String> warnings = new ArrayList<>(TensorAlignment.warnings(mesh, materials.permeability()));
        Cells rock = rock(materials, discretization, earlier);
        if (rock instanceof GeneralCells && discretization.equals(Discretization.twoPoint())) {
            warnings.addAll(new HalfTransmissibilities(mesh, materials.permeability()).warnings());
        }
        List<Subdomain> subdomains = new ArrayList<>(List.of(new Subdomain(0, rock, 0, 0)));
        if (!materials.domain().parts().isEmpty()) {
            Numbering numbering = new Numbering(materials.domain(), true);
            Cells embedded = new GeneralCells(
                    numbering,
                    materials,
                    discretization,
                    StoredMatrices.ofEmbedded(numbering, materials, discretization));
            subdomains.add(new Subdomain(1, embedded, rock.count(), rock.faceCount()));
        }
        Medium apart = new Medium(
                materials, discretization, List.copyOf(subdomains), Components.of(subdomains), List.of(), List.of());
        List<TwoPort> couplings = Couplings.of(apart, warnings::add);
        return new Medium(
                materials, discretization, apart.subdomains, apart.components, couplings, List.copyOf(warnings));
    }

    private static Cells rock(Materials materials, Discretization discretization, @Nullable Medium earlier) {
        if (materials.mesh() instanceof BoxGrid grid
                && materials.permeability().isDiagonal()
                && !discretization.equals(Discretization.virtualElement())) {
            return new BoxCells(grid, materials, discretization.equals(Discretization.twoPoint()));
        }
        Numbering numbering = earlier != null
                        && earlier.rock() instanceof GeneralCells general
                        && earlier.domain().hasCellsOf(materials.domain())
                ? general.numbering()
                : new Numbering(materials.domain(), false);
        return new GeneralCells(
                numbering, materials, discretization, StoredMatrices.of(numbering, materials, discretization));
    }

    /** Whether the cells' matrices are diagonal. */
    public boolean isTwoPoint() {
        return discretization.equals(Discretization.twoPoint());
    }

    /** Whether the rock's faces can be eliminated, which leaves a system on its cells. */
    public boolean isCellCentred() {
        return isTwoPoint() || rock() instanceof BoxCells;
    }

    /** This medium with each cell's drag times a weight. */
    Medium weighted(CellValues weights) {
        List<Subdomain> weighted = subdomains.stream()
                .map(one ->
                        new Subdomain(one.number(), one.cells().weighted(weights), one.firstCell(), one.firstFace()))
                .toList();
        return new Medium(materials, discretization, weighted, components, couplings, warnings);
    }

    /** The mesh's number of the active cell that holds a point; else a refusal of the thing that lies there. */
    public int locate(Vector3 point, String thing) {
        boolean possible = point.isFinite() && (mesh().dimension() == 3 || point.z() == 0);
        int cell = possible ? mesh().locate(point).orElse(-1) : -1;
        if (cell < 0 || !mesh().isActive(cell)) {
            throw new InvalidInputException(thing + " at " + point + " lies outside the mesh's active cells");
        }
        return cell;
    }

    /** The mesh of the rock. */
    public Mesh mesh() {
        return materials.mesh();
    }

    /** That mesh with its embedded cells. */
    public MixedMesh domain() {
        return materials.domain();
    }

    /** The cells of the rock. */
    public Cells rock() {
        return subdomains.get(0).cells();
    }

    /** The numbering of the places. */
    public Places places() {
        return new Places(last().firstFace() + last().cells().faceCount(), cellCount());
    }

    /** The number of the solver's cells: the active ones of all subdomains. */
    public int cellCount() {
        return last().firstCell() + last().cells().count();
    }

    /** The subdomain of one of those. */
    public Subdomain subdomainOf(int cell) {
        return cell < last().firstCell() ? subdomains.get(0) : last();
    }

    /** The mesh's number of a cell. */
    public int meshCell(int cell) {
        Subdomain own = subdomainOf(cell);
        return own.cells().meshCell(cell - own.firstCell());
    }

    /** The solver's number of an active cell of the mesh. */
    public int cellOf(int meshCell) {
        Subdomain own = subdomains.get(domain().isEmbedded(meshCell) ? 1 : 0);
        return own.firstCell() + own.cells().cellOf(meshCell);
    }

    /** The mesh's number of a face. */
    public int meshFace(int face) {
        Subdomain own = subdomainOfFace(face);
        return own.cells().meshFace(face - own.firstFace());
    }

    /** The solver's number of a face of the mesh. */
    public int faceOf(int meshFace) {
        Subdomain own = subdomainOfFace(meshFace);
        return own.firstFace() + own.cells().faceOf(meshFace);
    }

    /** The positions of the rates at a face of the rock, among those of its cells. */
    public int[] ratesAt(int face) {
        int meshFace = meshFace(face);
        Cell view = rock().view();
        int[] faces = new int[rock().mostFaces()];
        return IntStream.of(domain().faceOwner(meshFace), domain().faceNeighbour(meshFace))
                .filter(cell -> cell >= 0)
                .map(cell -> {
                    view.moveTo(cellOf(cell), faces);
                    return view.offset() + Cell.position(face, faces);
                })
                .toArray();
    }

    /** The centre of a face or a cell. */
    Vector3 centre(int place) {
        Places places = places();
        return places.isFace(place)
                ? domain().faceCentre(meshFace(place))
                : domain().cellCentre(meshCell(places.cell(place)));
    }

    /** Both numberings have the rock's faces first. */
    private Subdomain subdomainOfFace(int face) {
        return face < last().firstFace() ? subdomains.get(0) : last();
    }

    private Subdomain last() {
        return subdomains.get(subdomains.size() - 1);
    }
}
