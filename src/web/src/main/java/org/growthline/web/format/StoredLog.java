package org.growthline.web.format;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.util.StdConverter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.engine.tracking.Interval;
import org.growthline.program.record.incidents.Caption;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.FailureLogBuilder;
import org.growthline.program.record.logs.Particulars;
import org.growthline.program.record.logs.ParticularsBuilder;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.logs.RowBuilder;
import org.jspecify.annotations.Nullable;

/** {@link FailureLog}, since version 1. Its rows are written as {@link LogRow}s, one at a time. */
public record StoredLog(
        double startTime,
        double endTime,

        @JsonSerialize(contentConverter = Writing.class)
        @JsonDeserialize(contentUsing = Reading.class)
        @JsonSetter(contentNulls = Nulls.FAIL)
        List<Row> rows,

        List<Count> intervals,
        Map<String, Double> fixEffectiveness,
        List<Double> analysisPoints,
        boolean relative) {
    /** Version 1 has no {@code particulars}, and keeps the report number and the date in the note. */
    public record LogRow(
            int line,
            double time,
            Event.Kind event,
            @Nullable Classification classification,
            @Nullable String mode,
            @Nullable String note,
            @Nullable String excluded,
            @Nullable Known particulars) {
        static LogRow of(Row row) {
            Particulars known = row.particulars();
            return new LogRow(
                    row.line(),
                    row.time(),
                    row.event(),
                    row.classification(),
                    row.mode(),
                    row.note(),
                    row.excluded(),
                    row.withoutNote().particulars().equals(Particulars.NONE)
                            ? null
                            : new Known(
                                    known.report(),
                                    known.date(),
                                    known.unit(),
                                    known.severity(),
                                    known.subsystem(),
                                    known.sharedLine() == 0 ? null : known.sharedLine()));
        }

        Row working(SharedRows sharedRows) {
            Known known = requireNonNullElse(particulars, Known.NOTHING);
            return RowBuilder.builder()
                    .line(line)
                    .time(time)
                    .event(event)
                    .classification(classification)
                    .mode(sharedRows.onceIfAny(mode))
                    .excluded(sharedRows.onceIfAny(excluded))
                    .particulars(
                            particulars == null && note == null
                                    ? Particulars.NONE
                                    : ParticularsBuilder.builder()
                                            .caption(Caption.of(known.report, requireNonNullElse(note, "")))
                                            .date(sharedRows.once(known.date))
                                            .unit(sharedRows.once(known.unit))
                                            .severity(sharedRows.once(known.severity))
                                            .subsystem(sharedRows.once(known.subsystem))
                                            .sharedLine(requireNonNullElse(known.sharedLine, 0))
                                            .build())
                    .build();
        }
    }

    public record Known(
            String report,
            String date,
            String unit,
            String severity,
            String subsystem,
            @Nullable Integer sharedLine) {
        private static final Known NOTHING = new Known("", "", "", "", "", null);
    }

    public record Count(double endTime, int failures) {}

    static final class Writing extends StdConverter<Row, LogRow> {
        @Override
        public LogRow convert(Row one) {
            return LogRow.of(one);
        }
    }

    static final class Reading extends JsonDeserializer<Row> {
        @Override
        public Row deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            SharedRows sharedRows = SharedRows.of(context);
            return sharedRows.kept(sharedRows
                    .complete(context.readValue(parser, LogRow.class), "rows")
                    .working(sharedRows));
        }
    }

    public static StoredLog of(FailureLog log) {
        return new StoredLog(
                log.startTime(),
                log.endTime(),
                log.rows(),
                Mapping.each(log.intervals(), one -> new Count(one.endTime(), one.failures())),
                log.fixEffectiveness(),
                log.analysisPoints(),
                log.relative());
    }

    public FailureLog working() {
        return FailureLogBuilder.builder()
                .startTime(startTime)
                .endTime(endTime)
                .rows(rows)
                .intervals(Mapping.each(intervals, one -> new Interval(one.endTime, one.failures)))
                .fixEffectiveness(fixEffectiveness)
                .analysisPoints(analysisPoints)
                .relative(relative)
                .build();
    }
}
