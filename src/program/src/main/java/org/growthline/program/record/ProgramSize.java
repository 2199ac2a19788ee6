package org.growthline.program.record;

import org.growthline.program.Limits;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.Particulars;
import org.growthline.program.record.logs.Row;

/**
 * How much a program has in use.
 *
 * @param rows its incidents, and the rows and intervals of its plain logs
 * @param text the bytes of their report numbers and descriptions
 * @param memory about how many bytes it takes with its results
 */
public record ProgramSize(long rows, long text, long readings, long memory) {
    public static final ProgramSize NOTHING = new ProgramSize(0, 0, 0, 0);

    private static final int BARE_ROW = 85;
    private static final int DESCRIBED_ROW = 170;
    private static final int READING = 250;

    public static ProgramSize of(ProgramState state) {
        return state.logs().stream()
                .map(log -> of(log.log()))
                .reduce(state.dated().measured(), ProgramSize::plus);
    }

    public static ProgramSize of(FailureLog log) {
        long text = 0;
        long memory = (long) BARE_ROW * log.intervals().size();
        for (Row row : log.rows()) {
            text += row.particulars().caption().bytes();
            memory += memory(row);
        }
        return new ProgramSize((long) log.rows().size() + log.intervals().size(), text, 0, memory);
    }

    public static ProgramSize ofDated(long incidents, long text, long readings) {
        return new ProgramSize(incidents, text, readings, DESCRIBED_ROW * incidents + text + READING * readings);
    }

    public static int memory(Row row) {
        return row.particulars().equals(Particulars.NONE)
                ? BARE_ROW
                : DESCRIBED_ROW + row.particulars().caption().bytes();
    }

    public static int memory(Incident incident) {
        return DESCRIBED_ROW + incident.caption().bytes();
    }

    public ProgramSize plus(ProgramSize other) {
        return new ProgramSize(rows + other.rows, text + other.text, readings + other.readings, memory + other.memory);
    }

    /** Refuses growth past a limit. A program that was already stored above the limit can still be changed in ways that do not enlarge it. */
    public void requireRoom(ProgramSize before) {
        if (rows > Math.max(Limits.PROGRAM_ROWS, before.rows)) {
            throw Limits.passed("limits.programRows", (double) rows, Limits.PROGRAM_ROWS);
        }
        if (text > Math.max(Limits.PROGRAM_TEXT, before.text)) {
            throw Limits.passed("limits.programText", Math.ceil((double) text / 1e6), Limits.PROGRAM_TEXT / 1e6);
        }
        if (readings > Math.max(Limits.PROGRAM_READINGS, before.readings)) {
            throw Limits.passed("limits.programReadings", (double) readings, Limits.PROGRAM_READINGS);
        }
    }
}
