package org.growthline.web.format;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.util.StdConverter;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.growthline.engine.projection.Classification;
import org.growthline.program.record.incidents.Batch;
import org.growthline.program.record.incidents.Caption;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.incidents.IncidentBuilder;
import org.growthline.program.record.incidents.MeterReading;
import org.jspecify.annotations.Nullable;

/** {@link Batch}, since version 2. Its incidents are written as {@link Report}s, one at a time. */
public record StoredBatch(
        @JsonSerialize(contentConverter = Writing.class)
        @JsonDeserialize(contentUsing = Reading.class)
        @JsonSetter(contentNulls = Nulls.FAIL)
        List<Incident> incidents,

        List<String> removed,
        List<Meter> readings,
        List<Meter> cleared) {
    static final StoredBatch EMPTY = new StoredBatch(List.of(), List.of(), List.of(), List.of());

    public record Report(
            String report,
            LocalDate date,
            String unit,
            @Nullable Double meter,
            Incident.Kind kind,
            String severity,
            String subsystem,
            String chargeability,
            String mode,
            @Nullable Classification classification,
            @Nullable Double fixEffectiveness,
            String description,
            String phase) {
        static Report of(Incident one) {
            return new Report(
                    one.report(),
                    one.date(),
                    one.unit(),
                    one.meter(),
                    one.kind(),
                    one.severity(),
                    one.subsystem(),
                    one.chargeability(),
                    one.mode(),
                    one.classification(),
                    one.fixEffectiveness(),
                    one.description(),
                    one.phase());
        }

        Incident working(SharedRows sharedRows) {
            return IncidentBuilder.builder()
                    .caption(Caption.of(report, description))
                    .date(sharedRows.once(date))
                    .unit(sharedRows.once(unit))
                    .meter(meter)
                    .kind(kind)
                    .severity(sharedRows.once(severity))
                    .subsystem(sharedRows.once(subsystem))
                    .chargeability(sharedRows.once(chargeability))
                    .mode(sharedRows.once(mode))
                    .classification(classification)
                    .fixEffectiveness(sharedRows.onceIfAny(fixEffectiveness))
                    .phase(sharedRows.once(phase))
                    .build();
        }
    }

    public record Meter(String unit, LocalDate date, double meter) {
        static Meter of(MeterReading one) {
            return new Meter(one.unit(), one.date(), one.meter());
        }

        MeterReading working() {
            return new MeterReading(unit, date, meter);
        }
    }

    static final class Writing extends StdConverter<Incident, Report> {
        @Override
        public Report convert(Incident one) {
            return Report.of(one);
        }
    }

    static final class Reading extends JsonDeserializer<Incident> {
        @Override
        public Incident deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            SharedRows sharedRows = SharedRows.of(context);
            return sharedRows.kept(sharedRows
                    .complete(context.readValue(parser, Report.class), "incidents")
                    .working(sharedRows));
        }
    }

    public static StoredBatch of(Batch batch) {
        return new StoredBatch(
                batch.incidents(),
                batch.removed(),
                Mapping.each(batch.readings(), Meter::of),
                Mapping.each(batch.cleared(), Meter::of));
    }

    public Batch working() {

        return new Batch(
                incidents, removed, Mapping.each(readings, Meter::working), Mapping.each(cleared, Meter::working));
    }
}
