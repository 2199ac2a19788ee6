package org.growthline.engine.projection;

/** What is done about a failure mode. */
public enum Classification {
    /** Never fixed. */
    A,
    /** Fixed at the moment of failure. */
    BC,
    /** Fixed later. */
    BD
}
