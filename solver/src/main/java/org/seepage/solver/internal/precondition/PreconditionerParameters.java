package org.seepage.solver.internal.precondition;

/** The constants of the preconditioner, tuned on SPE10, the Reek field, and meshes of flat tetrahedra. */
final class PreconditionerParameters {
    /**
     * Faces that swing against their cells are up to three times as stiff as in the two-point space, so ω is below 1.
     */
    static final double DAMPING = 0.7;
    /**
     * A face is stiff in a cell if A_ff W_ff passes this. On Reek 16 takes twice the iterations, and 1.7 joins the
     * columns into one block with ten times the fill.
     */
    static final double STIFF = 2.5;
    /** Where the stiff faces' factors would be too large, the limit rises by this factor. */
    static final double STIFFER = 4;
    /** Those factors may have so many entries for each edge, which keeps their solve near the cost of a product. */
    static final double FILL = 8;
    /** And they may take so many multiplications for each edge, about as long as the multigrid's set-up. */
    static final double WORK = 500;
    /** Independent blocks are factorised together until they have this many unknowns, a task for one thread. */
    static final int GROUP = 4096;
    /** Beyond this drift of the conductances a revision saves more iterations than it costs. */
    static final double REVISE = 1.7;
    /**
     * A large matrix is revised only once this share of its elements has drifted so far. Fewer cost an iteration or
     * two.
     */
    static final double WIDESPREAD = 0.01;

    /** After so many cycles, aggregation has lost about as much time as a classical set-up takes. */
    static final int PAYBACK = 150;

    /** Beyond this drift the coarse levels were chosen for another matrix. */
    static final double REBUILD = 30;
    /** A linear solve that takes this many iterations tries a direct solve, and again at each fourfold count. */
    static final int PATIENCE = 100;
    /** A restarted method has stalled if as many iterations again leave this share of the error's energy. */
    static final double STALLED = 0.1;
    /** A direct solve may take this many multiplications for each edge and iteration, about as long as those took. */
    static final double DIRECT_WORK = 20;
    /** And its factors may have this many entries, at 16 bytes each while they are made. */
    static final double DIRECT_ENTRIES = 3e7;
    /** A linear solve fails after this many iterations. */
    static final int MOST_ITERATIONS = 5000;

    private PreconditionerParameters() {}
}
