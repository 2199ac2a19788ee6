package org.growthline.program;

import org.growthline.engine.Figures;

/** The sizes past which a file is refused before it can exhaust memory. */
public final class Limits {
    public static final int BYTES = 20 * 1024 * 1024;
    public static final int ROWS = 200_000;
    public static final int MODES = 10_000;
    public static final int NAME = 200;
    public static final int METRICS = 10;
    public static final int TEST_UNITS = 1000;
    /** Distinct severities, or distinct words for chargeability. */
    public static final int VALUES = 100;
    /** Incidents and log rows in use in one program. */
    public static final int PROGRAM_ROWS = 1_000_000;

    /** The bytes of their report numbers and descriptions. */
    public static final int PROGRAM_TEXT = 70_000_000;

    public static final int PROGRAM_READINGS = 200_000;

    public static final int RULINGS = 20_000;

    public static final long UNZIPPED = 200L * 1024 * 1024;
    public static final int COLUMNS = 16_384;
    /** Those that a table can have: one for each test unit, and some to spare. Times listed along a line can run to {@link #COLUMNS}. */
    public static final int TABLE_COLUMNS = TEST_UNITS + 100;
    /** Title, header and totals rows, which do not count as data. */
    public static final int CLUTTER = 1000;

    private Limits() {}

    /** For a program that would grow past a limit. */
    public static TooLargeException passed(String refusalKey, double wanted, double most) {
        return new TooLargeException(Words.of(refusalKey, Figures.exact(wanted), Figures.exact(most)));
    }

    public static TooLargeException tooManyBytes() {
        return new TooLargeException(Words.of("limits.fileBytes"));
    }

    public static TooLargeException tooManyRows() {
        return new TooLargeException(Words.of("limits.fileRows"));
    }

    public static TooLargeException tooWide() {
        return new TooLargeException(Words.of("limits.fileCells"));
    }

    public static TooLargeException tooManyModes() {
        return new TooLargeException(Words.of("limits.fileModes"));
    }
}
