package org.seepage.solver.internal.model;

import org.seepage.core.internal.CellValues;
import org.seepage.mesh.internal.MixedMesh;
import org.seepage.solver.internal.parallel.Schedule;

/**
 * The active cells of a {@link Subdomain} and their faces, in a numbering of their own, with their matrices. The
 * mesh's numbers are those of the {@link MixedMesh}.
 */
public sealed interface Cells permits BoxCells, GeneralCells {
    /** The number of cells. */
    int count();

    /** The number of faces. */
    int faceCount();

    /** The number of rates: one for each face of each cell. */
    int rateCount();

    /** The most faces that a cell has. */
    int mostFaces();

    /** Where each cell's faces and rates begin, and where the last end. Nobody may change the array. */
    int[] starts();

    /** The same of those faces. */
    int[] faces();

    /** The mesh's number of a cell. */
    int meshCell(int cell);

    /** The solver's number of an active cell of the mesh. */
    int cellOf(int meshCell);

    /** The mesh's number of a face. */
    int meshFace(int face);

    /** The solver's number of a face of the mesh. */
    int faceOf(int meshFace);

    /** An order for loops over cells that write to their faces. */
    Schedule schedule();

    /** These cells, with each one's drag times a weight. The weights have the mesh's numbers. */
    Cells weighted(CellValues weights);

    /**
     * Writes A_ff W_ff for each face of a cell: by how much more the face's pressure resists a change alone than
     * together with those of the other faces. It is 4/3 in a box of any shape, and 0 for a closed face.
     */
    void stiffnesses(int cell, double[] stiffnesses);

    /** A new view. */
    Cell view();

    /** Whether every squared speed is a multiple of UᵀA U, so that the flow minimises an energy. */
    boolean hasEnergy();

    /** Whether all faces are known to be open, and all cells connected. */
    boolean isConnected();
}
