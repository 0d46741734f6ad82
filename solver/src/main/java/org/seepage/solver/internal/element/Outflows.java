package org.seepage.solver.internal.element;

/** Receives what a block takes from its ports at the last linearisation. */
public interface Outflows {
    /** A rate [kg/s] that leaves a place. */
    void add(int place, double rate);
}
