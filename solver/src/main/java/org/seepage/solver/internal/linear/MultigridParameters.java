package org.seepage.solver.internal.linear;

/** The constants of the multigrid, tuned on SPE10 and on lognormal fields in 2D and 3D. */
final class MultigridParameters {
    /** An edge is strong if it has this share of the greatest weight in its row: the usual value for diffusion. */
    static final double STRONG = 0.25;
    /** A node whose row sum is this share of its diagonal is solved by smoothing alone, and depends on nobody. */
    static final double DOMINANT = 0.9;
    /**
     * An interpolation weight below this share of its row's greatest is dropped, to keep the coarse matrices sparse.
     */
    static final double LEAST_WEIGHT = 0.2;
    /** The smoother leaves out an edge below this share of the diagonal at both its ends; most coarse edges are. */
    static final double WEAK = 0.012;

    /** It keeps this share of a diagonal whatever it leaves out, which is enough for a sweep to converge. */
    static final double LEAST_DIAGONAL = 0.7;

    /** A matrix of more nodes is first coarsened by aggregation. Below, the classical set-up costs little. */
    static final int LARGE = 50_000;

    /** An aggregate grows to so many nodes. With 6, SPE10 takes over half as many iterations again. */
    static final int AGGREGATE = 4;

    /** Nodes that are left alone may bring it to so many. */
    static final int LARGEST_AGGREGATE = 6;

    /** The least quality of a join. That of two nodes of an even grid in 3D is 1/3. */
    static final double QUALITY = 0.245;

    /**
     * A later candidate must be better by this factor, so that rounding does not break up the pattern of an even grid.
     */
    static final double TIE = 1.001;

    /**
     * A level of aggregates that keeps more than this share of its nodes is the last, since two cycles would cost more.
     */
    static final double LEAST_COARSENING = 0.4;

    /** The eigenvalues of B A lie below 1, so up to 2 this keeps the cycle positive definite. */
    static final double TAU = 1.7;

    /** A constant on each aggregate has about twice the energy of the smooth error that it stands for. */
    static final double OVER_CORRECTION = 1.5;

    /** Dense rows stay on a level while it has this many nodes for each, since they are relaxed on one thread. */
    static final int NODES_PER_DENSE_ROW = 20;
    /** A level of this many nodes is factorised in less time than another level would take. */
    static final int COARSEST = 128;
    /** Each level has about half the nodes of the last, so only a coarsening that has stalled reaches this. */
    static final int MOST_LEVELS = 40;

    private MultigridParameters() {}
}
