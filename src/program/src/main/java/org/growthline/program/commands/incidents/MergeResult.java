package org.growthline.program.commands.incidents;

import java.util.List;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.incidents.Batch;

/** A batch, how it differs from the record, and the program with it. The program's metrics and decisions may have changed too. */
public record MergeResult<T>(
        Batch batch, List<T> added, List<Changed<T>> changed, int unchanged, List<T> gone, ProgramState after) {
    /** One incident or reading, as stored and as in the file. */
    public record Changed<T>(T was, T is) {}
}
