package org.growthline.logs;

/** The answers that the reader's options can have. Their names are stored, and are their values in the API. */
public final class Choices {
    private Choices() {}

    /** What the time column counts from. */
    public enum TimeBase implements Answer {
        CUMULATIVE,
        SINCE_PHASE_START,
        BETWEEN
    }

    /** The decimal mark. */
    public enum Decimal implements Answer {
        POINT,
        COMMA
    }

    /** The order of a date written in numbers. */
    public enum DateOrder implements Answer {
        DAY_FIRST,
        MONTH_FIRST
    }

    /** What a column of counts holds. */
    public enum Counts implements Answer {
        PER_INTERVAL,
        AT_TIME,
        RUNNING,
        RUNNING_OVER_PROGRAM,
        RUNNING_BY_MODE
    }

    /** Whether a quoted cell may run on into the next lines. */
    public enum Quotes implements Answer {
        SINGLE_LINE,
        MULTI_LINE
    }

    /** How the failures of a plain log are arranged. */
    public enum Layout implements Answer {
        ROWS,
        NUMBERED,
        COLUMNS,
        MODE_ROWS,
        SIDE_BY_SIDE,
        ACROSS,
        DOWN,
        UNIT_COLUMNS,
        UNIT_ROWS,
        MODE_COLUMNS,
        MODE_COUNTS,
        UNIT_METERS,
        UNIT_BLOCKS,
        LIVES
    }

    /** When a test unit without an End row stopped. */
    public enum UnitEnds implements Answer {
        EQUAL_SHARE,
        LAST_ROW,
        LAST_ROW_IS_END
    }

    /** What becomes of rows that are hidden, struck through or repeated. */
    public enum Inclusion implements Answer {
        COUNT,
        EXCLUDE
    }

    /** What a word in the event column stands for. */
    public enum EventMeaning implements Answer {
        FAILURE,
        NOTHING,
        EXCLUDED,
        FIX,
        END,
        START
    }

    /** What a trial came to, or that a row is a fix and no trial. */
    public enum TrialResult implements Answer {
        SUCCESS,
        FAILURE,
        NO_TEST,
        FIX
    }

    /** What a word in the class column stands for. */
    public enum ClassMeaning implements Answer {
        NONE,
        A,
        BC,
        BD
    }

    /** What parts the cells of a text file. */
    public enum Separator implements Answer {
        TAB('\t'),
        SEMICOLON(';'),
        COMMA(','),
        BAR('|'),
        SPACES(' ');

        public final char character;

        Separator(char character) {
            this.character = character;
        }
    }
}
