package org.growthline.logs.account;

/** What became of a line. A line that was given several fates is shown with the first of them in this order. */
public enum Fate {
    REFUSED,
    FAILURE,
    SUCCESS,
    INTERVAL,
    INCIDENT,
    READING,
    FIX,
    EXCLUDED,
    MARKER,
    /** A row of a table of fix effectiveness, beside or below the log. */
    EFFECTIVENESS,
    /** It describes the failures of another line, where each has a column. */
    DETAIL,
    HEADER,
    SKIPPED
}
