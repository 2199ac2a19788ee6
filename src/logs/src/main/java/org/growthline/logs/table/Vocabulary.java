package org.growthline.logs.table;

import org.growthline.logs.Role;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.DateColumn;
import org.growthline.logs.cells.Headings;
import org.jspecify.annotations.Nullable;

/** The headings that a kind of file is read by. */
public enum Vocabulary {
    /** A plain log, whose rows are placed by their test time. */
    PLAIN(Role.TIME),
    /** An incident export or a meter report, whose rows are placed by their date. */
    DATED(Role.DATE),
    /** A one-shot system's log, whose rows are trials or configurations in their order. */
    TRIALS(Role.TRIAL);

    private final Role key;

    Vocabulary(Role key) {
        this.key = key;
    }

    /** The role that places a row. */
    public Role key() {
        return key;
    }

    public Headings.@Nullable Meaning meaning(String heading) {
        return switch (this) {
            case PLAIN -> Headings.meaning(heading);
            case DATED -> Headings.datedMeaning(heading);
            case TRIALS -> Headings.trialMeaning(heading);
        };
    }

    /** Whether a cell could place a row. */
    public boolean places(String cell) {
        return this == PLAIN
                ? Cells.time(cell)
                : (!cell.isEmpty() && Character.isDigit(cell.charAt(0)) && cell.length() > 4)
                        || DateColumn.looksLikeDate(cell);
    }
}
