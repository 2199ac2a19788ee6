package org.growthline.engine.planning;

/** A discovery function h(t): the rate at which new B-modes appear, which equals the B intensity not yet seen. */
public interface Discovery {
    double rate(double time);

    /** The expected number of B-modes seen by a time. */
    double modes(double time);

    /** When the rate has fallen to a value below its initial one; infinite if it never does. */
    double timeAtRate(double rate);
}
