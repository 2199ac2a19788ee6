package org.growthline.web.format;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.growthline.program.record.decisions.Alternative;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.decisions.DecisionsBuilder;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.decisions.PhaseEnd;
import org.growthline.program.record.incidents.MeterChange;
import org.growthline.program.record.modes.ModePart;
import org.jspecify.annotations.Nullable;

/** {@link Decisions}, since version 2. */
public record StoredDecisions(
        Map<String, Boolean> chargeable,
        List<End> phaseEnds,
        List<Replaced> meterChanges,
        List<Sat> conferences,
        @Nullable List<Refit> alternatives,
        @Nullable List<StoredWithdrawn> withdrawn) {
    static final StoredDecisions NONE = new StoredDecisions(Map.of(), List.of(), List.of(), List.of(), null, null);

    public record End(
            int phase,
            LocalDate date,
            boolean fixesAtEnd,
            List<String> leftOpen,
            @Nullable List<String> fixed) {
        static End of(PhaseEnd one) {
            return new End(
                    one.phase(), one.date(), one.fixes().made(), one.fixes().leftOpen(), one.fixed());
        }

        PhaseEnd working() {
            return new PhaseEnd(
                    phase, date, new FixesAtEnd(fixesAtEnd, leftOpen), fixed == null ? List.of() : List.copyOf(fixed));
        }
    }

    public record Replaced(String unit, LocalDate date, double oldMeter, double newMeter) {
        static Replaced of(MeterChange one) {
            return new Replaced(one.unit(), one.date(), one.oldMeter(), one.newMeter());
        }

        MeterChange working() {
            return new MeterChange(unit, date, oldMeter, newMeter);
        }
    }

    public record Why(String reason, String author, Instant at) {
        static Why of(Conference.Grounds grounds) {
            return new Why(grounds.reason(), grounds.author(), grounds.at());
        }

        Conference.Grounds working() {
            return new Conference.Grounds(reason, author, at);
        }
    }

    public record Refit(Alternative.Kind kind, double start, double end, Why grounds) {
        static Refit of(Alternative one) {
            return new Refit(one.kind(), one.start(), one.end(), Why.of(one.grounds()));
        }

        Alternative working() {
            return new Alternative(kind, start, end, grounds.working());
        }
    }

    public record OnIncident(
            String report,
            Conference.Field field,
            String value,
            Why grounds,
            @Nullable String valueNow) {
        static OnIncident of(Conference.IncidentRuling one) {
            return new OnIncident(
                    one.report(),
                    one.field(),
                    one.value(),
                    Why.of(one.grounds()),
                    one.valueNow().equals(one.value()) ? null : one.valueNow());
        }

        Conference.IncidentRuling working() {
            return new Conference.IncidentRuling(
                    report, field, value, grounds.working(), requireNonNullElse(valueNow, value));
        }
    }

    public record Effect(
            List<ModePart> parts, StoredModeEdits.Edit values, List<String> merged, List<String> separated) {}

    public record OnMode(
            String modeKey,
            String change,
            Why grounds,
            @Nullable Effect effect) {
        /** How version 2, which has no effects, words a ruling that leaves nothing set. */
        private static final Pattern CLEARS = Pattern.compile(
                "^Went back to the files| to (the file's or the default|the default|nothing|none)( \\(was|\\.$)");

        static OnMode of(Conference.ModeRuling one) {
            Conference.Effect effect = one.effect();
            return new OnMode(
                    one.modeKey(),
                    one.change(),
                    Why.of(one.grounds()),
                    effect == null
                            ? null
                            : new Effect(
                                    effect.parts().stream().sorted().toList(),
                                    StoredModeEdits.Edit.of(effect.values()),
                                    effect.merged(),
                                    effect.separated()));
        }

        Conference.ModeRuling working() {
            return new Conference.ModeRuling(
                    modeKey,
                    change,
                    grounds.working(),
                    effect != null
                            ? new Conference.Effect(
                                    Set.copyOf(effect.parts), effect.values.working(), effect.merged, effect.separated)
                            : CLEARS.matcher(change).find() ? Conference.Effect.clearing(List.of(), List.of()) : null);
        }
    }

    public record Sat(String name, LocalDate date, List<OnIncident> incidents, List<OnMode> modes) {
        static Sat of(Conference conference) {
            return new Sat(
                    conference.name(),
                    conference.date(),
                    Mapping.each(conference.incidents(), OnIncident::of),
                    Mapping.each(conference.modes(), OnMode::of));
        }

        Conference working() {
            return new Conference(
                    name, date, Mapping.each(incidents, OnIncident::working), Mapping.each(modes, OnMode::working));
        }
    }

    public static StoredDecisions of(Decisions decisions) {
        return new StoredDecisions(
                decisions.chargeable(),
                Mapping.each(decisions.phaseEnds(), End::of),
                Mapping.each(decisions.meterChanges(), Replaced::of),
                Mapping.each(decisions.conferences(), Sat::of),
                Mapping.each(decisions.alternatives(), Refit::of),
                decisions.withdrawn().isEmpty() ? null : Mapping.each(decisions.withdrawn(), StoredWithdrawn::of));
    }

    public Decisions working() {
        return DecisionsBuilder.builder()
                .chargeable(chargeable)
                .phaseEnds(Mapping.each(phaseEnds, End::working))
                .meterChanges(Mapping.each(meterChanges, Replaced::working))
                .conferences(Mapping.each(conferences, Sat::working))
                .alternatives(alternatives == null ? List.of() : Mapping.each(alternatives, Refit::working))
                .withdrawn(withdrawn == null ? List.of() : Mapping.each(withdrawn, StoredWithdrawn::working))
                .build();
    }
}
