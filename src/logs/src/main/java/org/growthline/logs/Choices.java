package org.growthline.logs;

/** The answers that the reader's options can have. Their names are stored, and are their values in the API. */
public final class Choices {
    private Choices() {}

    /** What the time column counts from. */
    public enum TimeBase implements Answer {
        CUMULATIVE("Cumulative over the whole test"),
        SINCE_PHASE_START("Since this phase began"),
        BETWEEN("Between failures");

        private final String label;

        TimeBase(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** The decimal mark. */
    public enum Decimal implements Answer {
        POINT("Point: 1,250.5"),
        COMMA("Comma: 1.250,5");

        private final String label;

        Decimal(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** The order of a date written in numbers. */
    public enum DateOrder implements Answer {
        DAY_FIRST("Day first: 31/12/2026"),
        MONTH_FIRST("Month first: 12/31/2026");

        private final String label;

        DateOrder(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** What a column of counts holds. */
    public enum Counts implements Answer {
        PER_INTERVAL("Failures in each interval"),
        AT_TIME("Failures at that row's exact time"),
        RUNNING("Running total in this file"),
        RUNNING_OVER_PROGRAM("Running total over the whole program"),
        RUNNING_BY_MODE("Running total of each mode in this file");

        private final String label;

        Counts(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** Whether a quoted cell may run on into the next lines. */
    public enum Quotes implements Answer {
        SINGLE_LINE("Each line is a row of its own"),
        MULTI_LINE("Quoted text runs on to the next quotation mark");

        private final String label;

        Quotes(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** How the failures of a plain log are arranged. */
    public enum Layout implements Answer {
        ROWS("A row for each failure or interval"),
        NUMBERED("The first column numbers the rows, and the headings begin with the second"),
        COLUMNS("A column for each failure"),
        MODE_ROWS("A row of times for each mode"),
        SIDE_BY_SIDE("The table goes on in a second block beside the first"),
        ACROSS("Every number is a time, read row by row"),
        DOWN("Every number is a time, read column by column"),
        UNIT_COLUMNS("A column of times for each test unit"),
        UNIT_ROWS("A row of times for each test unit"),
        MODE_COLUMNS("A column of counts for each mode"),
        MODE_COUNTS("A row of counts for each mode"),
        UNIT_METERS("Every unit's meter on each row, to be added up"),
        UNIT_BLOCKS("Each End row closes one test unit"),
        LIVES("Each row is a test unit of its own, which stopped there");

        private final String label;

        Layout(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** When a test unit without an End row stopped. */
    public enum UnitEnds implements Answer {
        EQUAL_SHARE("Each unit has its own clock, and all ran equally long"),
        LAST_ROW("Each unit has its own clock, and stopped at its last failure"),
        LAST_ROW_IS_END("Each unit has its own clock, and its last time is its end and no failure");

        private final String label;

        UnitEnds(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** What becomes of rows that are hidden, struck through or repeated. */
    public enum Inclusion implements Answer {
        COUNT("Count"),
        EXCLUDE("Exclude");

        private final String label;

        Inclusion(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** What a word in the event column stands for. */
    public enum EventMeaning implements Answer {
        FAILURE("A failure"),
        NOTHING("No failure"),
        EXCLUDED("A failure that is excluded"),
        FIX("A fix"),
        END("The end of the test, or of the unit's"),
        START("The unit's clock on joining");

        private final String label;

        EventMeaning(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** What a trial came to, or that a row is a fix and no trial. */
    public enum TrialResult implements Answer {
        SUCCESS("A success"),
        FAILURE("A failure"),
        NO_TEST("No test: left out"),
        FIX("A fix, and no trial");
        private final String label;

        TrialResult(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** What a word in the class column stands for. */
    public enum ClassMeaning implements Answer {
        NONE("Unclassified"),
        A("A: no fix planned"),
        BC("BC: fixed at once"),
        BD("BD: fixed later");

        private final String label;

        ClassMeaning(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** What parts the cells of a text file. */
    public enum Separator implements Answer {
        TAB("Tab, or a single column", '\t'),
        SEMICOLON("Semicolon", ';'),
        COMMA("Comma", ','),
        BAR("Vertical bar", '|'),
        SPACES("Spaces", ' ');

        private final String label;
        public final char character;

        Separator(String label, char character) {
            this.label = label;
            this.character = character;
        }

        @Override
        public String label() {
            return label;
        }
    }
}
