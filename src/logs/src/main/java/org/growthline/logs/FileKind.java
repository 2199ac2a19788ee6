package org.growthline.logs;

/** What a dropped file is. */
public enum FileKind implements Answer {
    LOG,
    INCIDENTS,
    METERS
}
