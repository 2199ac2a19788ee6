package org.growthline.program.scoring;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.growthline.engine.Magnitudes;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.engine.projection.ModeNames;
import org.growthline.program.Lazy;
import org.growthline.program.Words;
import org.growthline.program.record.Names;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.incidents.Caption;
import org.growthline.program.record.incidents.DatedRecord;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.incidents.IncidentBuilder;
import org.growthline.program.record.logs.Particulars;
import org.growthline.program.record.logs.ParticularsBuilder;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.logs.RowBuilder;
import org.jspecify.annotations.Nullable;

/**
 * An incident as the program scores it.
 *
 * @param scored with its conferences' rulings laid over what was written
 * @param excluded why no metric counts it, whatever its severity; null if it is chargeable
 */
public record ScoredIncident(
        Incident written,
        Incident scored,
        List<Ruled> rulings,
        @Nullable String excluded) {
    // Fetched once, since a million incidents are scored again on every pass over them.
    private static final String MARKED_X = Words.of("scored.markedX");
    private static final String NOT_CHARGEABLE = Words.of("scored.notChargeable");

    /** A ruling, and the conference that made it. */
    public record Ruled(Conference conference, Conference.IncidentRuling ruling) {}

    /** In order of date. */
    public static List<ScoredIncident> all(DatedRecord dated, Decisions decisions) {
        return Lazy.mapped(
                dated.incidents().stream()
                        .sorted(Comparator.comparing(Incident::date)
                                .thenComparing(Incident::caption, Caption::compareReport))
                        .toList(),
                scorer(dated, decisions));
    }

    /** For the record's own incidents. Of two rulings on one thing, the later conference's holds. */
    public static Function<Incident, ScoredIncident> scorer(DatedRecord dated, Decisions decisions) {
        IdentityHashMap<Incident, List<Ruled>> rulings = new IdentityHashMap<>();
        for (Conference conference : decisions.conferences()) {
            for (Conference.IncidentRuling ruling : conference.incidents()) {
                Optional.ofNullable(dated.incident(ruling.report()))
                        .ifPresent(incident -> rulings.computeIfAbsent(incident, any -> new ArrayList<>())
                                .add(new Ruled(conference, ruling)));
            }
        }
        Map<String, Boolean> charged = new ConcurrentHashMap<>();
        Function<String, Boolean> charges = decisions::charges;
        Predicate<String> chargeable = value -> charged.computeIfAbsent(value, charges);
        return written ->
                of(written, rulings.isEmpty() ? List.of() : rulings.getOrDefault(written, List.of()), chargeable);
    }

    private static ScoredIncident of(Incident written, List<Ruled> rulings, Predicate<String> chargeable) {
        Incident scored = written;
        String excluded = written.kind() == Incident.Kind.STRUCK_OUT ? MARKED_X : null;
        for (Ruled ruled : rulings) {
            String value = ruled.ruling.valueNow();
            IncidentBuilder changed = IncidentBuilder.builder(scored);
            scored = switch (ruled.ruling.field()) {
                case SEVERITY -> changed.severity(value).build();
                case CHARGEABILITY -> changed.chargeability(value).build();
                case SUBSYSTEM -> changed.subsystem(value).build();
                // The class and the FEF were those of the mode that it leaves.
                case MODE ->
                    changed.mode(value)
                            .classification(null)
                            .fixEffectiveness(null)
                            .build();
                case EXCLUDED -> scored;
            };
            excluded = ruled.ruling.field() == Conference.Field.EXCLUDED
                    ? ruled.ruling.grounds().reason()
                    : excluded;
        }
        boolean uncharged =
                excluded == null && scored.kind() == Incident.Kind.FAILURE && !chargeable.test(scored.chargeability());
        return new ScoredIncident(
                written,
                scored,
                rulings,
                uncharged ? NOT_CHARGEABLE + " " + Names.orBlank(scored.chargeability()) : excluded);
    }

    /** As it would be scored without any conference. */
    public ScoredIncident unruled(Decisions decisions) {
        return rulings.isEmpty() ? this : of(written, List.of(), decisions::charges);
    }

    /** The ruling that holds for a field. */
    public Optional<Ruled> ruling(Conference.Field field) {
        return rulings.stream().filter(ruled -> ruled.ruling.field() == field).reduce((earlier, later) -> later);
    }

    /** As scored, with an exclusion written as a file would write it. */
    public Incident exported() {
        return ruling(Conference.Field.EXCLUDED).isPresent()
                ? IncidentBuilder.builder(scored).kind(Incident.Kind.STRUCK_OUT).build()
                : scored;
    }

    public boolean chargeableFailure() {
        return excluded == null && scored.kind() == Incident.Kind.FAILURE;
    }

    public LocalDate date() {
        return scored.date();
    }

    public String severity() {
        return Names.orBlank(scored.severity());
    }

    public @Nullable String modeKey() {
        return scored.mode().isEmpty() ? null : ModeNames.key(scored.classification(), scored.mode());
    }

    /** {@code day} is its date as text. */
    Row row(double time, String day) {
        boolean named = !scored.mode().isEmpty();
        return RowBuilder.builder()
                .line(0)
                .time(time)
                .event(scored.kind() == Incident.Kind.FIX ? Event.Kind.I : Event.Kind.F)
                // Without a mode, a BD failure's repeats could not be told from new modes.
                .classification(named || scored.classification() != Classification.BD ? scored.classification() : null)
                .mode(named ? scored.mode() : null)
                .excluded(excluded == null && time < Magnitudes.SMALLEST ? DataNotes.BEFORE_ANY_USE : excluded)
                .particulars(ParticularsBuilder.builder(Particulars.NONE)
                        .caption(scored.caption())
                        .date(day)
                        .unit(scored.unit())
                        .severity(severity())
                        .subsystem(scored.subsystem())
                        .build())
                .build();
    }
}
