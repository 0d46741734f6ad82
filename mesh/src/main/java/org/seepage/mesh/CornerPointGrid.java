package org.seepage.mesh;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seepage.core.InvalidInputException;
import org.seepage.core.TensorField;
import org.seepage.mesh.cornerpoint.GridShape;
import org.seepage.mesh.geometry.MeshChecks;

/**
 * A corner-point grid from Eclipse's arrays, with faults and pinched cells, in either handedness.
 *
 * <pre>{@code
 * Mesh mesh = CornerPointGrid.builder(nx, ny, nz, coord, zcorn).actnum(actnum).build().mesh();
 * }</pre>
 *
 * <p>Cell (i, j, k) has the number i + nx (j + ny k), and z = −depth. Cells are connected where their faces overlap;
 * what a fault leaves uncovered is boundary. The boundaries {@code imin}, {@code imax}, {@code jmin}, {@code jmax},
 * {@code top} and {@code bottom} are the sides of the smallest block of indices that holds the active cells. A cell
 * without volume is inactive, and one that overlaps the layer before it is cut back; {@link Mesh#warnings()} tells of
 * both. Instances are immutable.
 */
public final class CornerPointGrid {
    private final Mesh mesh;
    private final @Nullable TensorField permeability;

    CornerPointGrid(Mesh mesh, @Nullable TensorField permeability) {
        this.mesh = mesh;
        this.permeability = permeability;
    }

    /**
     * {@return a builder of a grid in which all cells are active} The arrays are copied. Values that only inactive
     * cells use may be anything.
     *
     * @param nx the number of cells along i
     * @param ny the number of cells along j
     * @param nz the number of layers
     * @param coord COORD: for each of the (nx + 1)(ny + 1) pillars, i fastest, x, y and depth of two of its points [m]
     * @param zcorn ZCORN: the depths of the corners [m], as a block of 2 nx × 2 ny × 2 nz values with i fastest
     * @throws InvalidInputException if a number of cells is not positive, there are too many, or an array has the wrong
     *     length
     */
    public static CornerPointGridBuilder builder(int nx, int ny, int nz, double[] coord, double[] zcorn) {
        GridShape shape = new GridShape(nx, ny, nz);
        if (Math.min(nx, Math.min(ny, nz)) < 1) {
            throw new InvalidInputException("a grid has " + shape + " cells; each number must be positive");
        }
        MeshChecks.requireCellCount((long) ((double) nx * ny * nz));
        return new CornerPointGridBuilder(shape, coord, zcorn);
    }

    /** {@return the mesh} */
    public Mesh mesh() {
        return mesh;
    }

    /** {@return the permeability along the coordinate axes [m²], if the builder was given one} */
    public Optional<TensorField> permeability() {
        return Optional.ofNullable(permeability);
    }
}
