package org.seepage.solver.internal.element.cell;

import java.util.Arrays;

/** Each cell's α and s at the last linearisation. Until a law can be nonlinear, they take no memory. */
final class DragFactors {
    /** A cell keeps its lumped conductances until they are off by this factor, so that a revision touches few cells. */
    private static final double STALE = 1.15;

    private final boolean[] nonlinear;
    private double[] alpha = {};
    private double[] slope = {};

    /** 1 / √(α (α + s)): the tangent's drag is α across the flow and α + s along it. */
    private double[] softening = {};

    private float[] lumpedSoftening = {};

    DragFactors(int cells) {
        nonlinear = new boolean[cells];
    }

    /** Whether any cell can leave Darcy's law. */
    boolean hasRoom() {
        return alpha.length > 0;
    }

    void makeRoom() {
        alpha = new double[nonlinear.length];
        slope = new double[nonlinear.length];
        softening = new double[nonlinear.length];
        lumpedSoftening = new float[nonlinear.length];
        Arrays.fill(softening, 1);
    }

    /** Returns whether the cell's tangent may have changed. */
    boolean set(int cell, double a, double s) {
        if (a == 1 && s == 0 && !nonlinear[cell]) {
            return false;
        }
        nonlinear[cell] = !(a == 1 && s == 0);
        alpha[cell] = a;
        slope[cell] = s;
        softening[cell] = 1 / (a * Math.sqrt(1 + s / a));
        return true;
    }

    /** Whether α is 1 and s is 0. */
    boolean isLinear(int cell) {
        return !nonlinear[cell];
    }

    double alpha(int cell) {
        return nonlinear[cell] ? alpha[cell] : 1;
    }

    double slope(int cell) {
        return nonlinear[cell] ? slope[cell] : 0;
    }

    /** The factor on a cell's conductances under Darcy's law. */
    double softening(int cell) {
        return nonlinear[cell] ? softening[cell] : 1;
    }

    /** Each cell's; none while there is no room. */
    double[] softenings() {
        return softening;
    }

    /** The same for a preconditioner. */
    double lumpedSoftening(int cell) {
        if (!nonlinear[cell]) {
            return 1;
        }
        if (softening[cell] > STALE * lumpedSoftening[cell] || lumpedSoftening[cell] > STALE * softening[cell]) {
            lumpedSoftening[cell] = Math.max(Float.MIN_NORMAL, (float) softening[cell]);
        }
        return lumpedSoftening[cell];
    }
}
