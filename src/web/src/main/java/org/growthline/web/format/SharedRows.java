package org.growthline.web.format;

import com.fasterxml.jackson.databind.DeserializationContext;
import java.util.HashMap;
import java.util.Map;
import org.growthline.program.TooLargeException;
import org.growthline.program.Words;
import org.growthline.program.record.ProgramSize;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.logs.Row;
import org.jspecify.annotations.Nullable;

/**
 * Goes with the reading of one log, batch or review basis. Its rows stay in memory, so each is made as it is read, keeps a repeated value
 * once, and gives way to the same row if that is in memory already.
 */
public final class SharedRows {
    /** Rows that share a time are searched no further. */
    private static final int MOST_TIES = 100;

    private final Map<Object, Object> values = new HashMap<>();
    private final @Nullable ProgramState known;
    private final boolean described;

    /** The memory that a document from outside may still take; null for one that was stored. */
    private @Nullable Long room;

    private SharedRows(@Nullable ProgramState known, boolean described, @Nullable Long room) {
        this.known = known;
        this.described = described;
        this.room = room;
    }

    public static SharedRows with(@Nullable ProgramState known) {
        return new SharedRows(known, true, null);
    }

    /** For a reader to whom descriptions do not matter. */
    public static SharedRows undescribed(ProgramState known) {
        return new SharedRows(known, false, null);
    }

    /** Each row is checked for completeness, and all must fit in so many bytes. */
    public static SharedRows untrusted(long room) {
        return new SharedRows(null, true, room);
    }

    public static TooLargeException noRoom() {
        return new TooLargeException(Words.of("transfer.needsMoreMemory"));
    }

    static SharedRows of(DeserializationContext context) {
        if (!(context.getAttribute(SharedRows.class) instanceof SharedRows given)) {
            SharedRows usual = with(null);
            context.setAttribute(SharedRows.class, usual);
            return usual;
        }
        return given;
    }

    @SuppressWarnings("unchecked") // Each value is its own key.
    <T> T once(T value) {
        return (T) values.computeIfAbsent(value, first -> first);
    }

    <T> @Nullable T onceIfAny(@Nullable T value) {
        return value == null ? null : once(value);
    }

    <T> T complete(T stored, String name) {
        if (room != null) {
            Completeness.check(stored, name);
        }
        return stored;
    }

    Incident kept(Incident read) {
        take(ProgramSize.memory(read));
        Incident there = known == null ? null : known.dated().incident(read.report());
        return there != null
                        && (described
                                ? there.equals(read)
                                : there.withoutDescription().equals(read.withoutDescription()))
                ? there
                : read;
    }

    Row kept(Row read) {
        take(ProgramSize.memory(read));
        return known == null
                ? read
                : known.logs().stream()
                        .map(PhaseLog::log)
                        .filter(log -> read.time() >= log.startTime() && read.time() <= log.endTime())
                        .flatMap(log -> log.rowsAt(read.time()).stream().limit(MOST_TIES))
                        .filter(there -> there.line() == read.line()
                                && (described
                                        ? there.equals(read)
                                        : there.withoutNote().equals(read.withoutNote())))
                        .findFirst()
                        .orElse(read);
    }

    private void take(int bytes) {
        room = room == null ? null : room - bytes;
        if (room != null && room < 0) {
            throw noRoom();
        }
    }
}
