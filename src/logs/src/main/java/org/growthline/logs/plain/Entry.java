package org.growthline.logs.plain;

import org.growthline.engine.Figures;
import org.growthline.engine.Magnitudes;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.logs.account.Fate;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Line;
import org.growthline.program.Words;
import org.growthline.program.record.logs.Particulars;
import org.growthline.program.record.logs.ParticularsBuilder;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.logs.RowBuilder;
import org.jspecify.annotations.Nullable;

/** A row on its way to becoming an event: first as written, then with its time and mode settled. */
final class Entry {
    final Line line;

    Codes.Kind kind = Codes.Kind.FAILURE;
    /** As written, and NaN if unreadable; later cumulative over the program. */
    double time = Double.NaN;

    double fixEffectiveness = Double.NaN;
    double count = Double.NaN;

    /** Where its interval starts, as written; NaN if the row does not say. */
    double from = Double.NaN;

    String writtenTime = "";
    String unit = "";
    Particulars particulars = Particulars.NONE;

    @Nullable
    Classification classification;

    @Nullable
    String mode;

    @Nullable
    String excluded;

    Entry(Line line) {
        this.line = line;
    }

    /** A copy of the fields that {@link ModeChecks} reads, so that it can be tried without changing this entry. */
    Entry copy() {
        Entry copy = new Entry(line);
        copy.kind = kind;
        copy.time = time;
        copy.fixEffectiveness = fixEffectiveness;
        copy.classification = classification;
        copy.mode = mode;
        return copy;
    }

    boolean timed() {
        return !Double.isNaN(time);
    }

    boolean marker() {
        return kind == Codes.Kind.END
                || kind == Codes.Kind.START
                || kind == Codes.Kind.ANALYSIS_POINT
                || kind == Codes.Kind.NOTHING;
    }

    boolean counts() {
        return !marker() && excluded == null;
    }

    boolean countsAsFailure() {
        return kind == Codes.Kind.FAILURE && excluded == null;
    }

    /** Whether a row of counts says anything about its mode. One that counts no failure does not, unless it is a fix. */
    boolean names() {
        return count > 0 || kind == Codes.Kind.FIX;
    }

    Fate fate(boolean grouped) {
        return marker()
                ? Fate.MARKER
                : excluded != null
                        ? Fate.EXCLUDED
                        : kind == Codes.Kind.FIX ? Fate.FIX : grouped ? Fate.INTERVAL : Fate.FAILURE;
    }

    /** {@code number} tells it from the log's other rows. */
    Row toRow(int number) {
        return RowBuilder.builder()
                .line(number)
                .time(timed() && time > 0 ? time : 0)
                .event(kind == Codes.Kind.FIX ? Event.Kind.I : Event.Kind.F)
                .classification(classification)
                .mode(mode)
                .excluded(excluded)
                .particulars(
                        number == line.number()
                                ? particulars
                                : ParticularsBuilder.builder(particulars)
                                        .sharedLine(line.number())
                                        .build())
                .build();
    }

    /** What follows its fate in a preview, such as "at 36, BD". */
    String describe(boolean grouped) {
        if (marker()) {
            return kind == Codes.Kind.END
                    ? Words.of("reader.markerEnd")
                    : kind == Codes.Kind.START
                            ? Words.of("reader.markerStart")
                            : kind == Codes.Kind.NOTHING
                                    ? Words.of("reader.markerNoFailure")
                                    : Words.of("reader.markerAnalysisPoint");
        }
        if (!timed() || Double.isInfinite(time)) {
            return "";
        }
        String when = Figures.exact(time);
        if (grouped && kind != Codes.Kind.FIX) {
            return count >= 0 && count < Magnitudes.LARGEST
                    ? Words.of("reader.failuresUpTo", Figures.count((long) count, "failure"), when)
                    : Words.of("reader.upTo", when);
        }
        return Words.of("reader.at", when) + (classification == null ? "" : ", " + classification);
    }
}
