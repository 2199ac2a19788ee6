package org.growthline.program.record.decisions;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.growthline.engine.projection.ModeNames;
import org.growthline.program.Words;
import org.growthline.program.record.Names;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.modes.ModePart;
import org.jspecify.annotations.Nullable;

/** A dated, named scoring conference and its rulings. They overrule every file, so they survive later ones. */
public record Conference(String name, LocalDate date, List<IncidentRuling> incidents, List<ModeRuling> modes) {

    /** What a conference can set on an incident. */
    public enum Field {
        SEVERITY,
        CHARGEABILITY,
        SUBSYSTEM,
        MODE,
        EXCLUDED
    }

    /** Who ruled, when, and why. */
    public record Grounds(String reason, String author, Instant at) {}

    /**
     * A value that is set on an incident.
     *
     * @param value as it was ruled; empty for an exclusion
     * @param valueNow the same as {@code value}, unless that names a mode which the files have renamed since
     */
    public record IncidentRuling(String report, Field field, String value, Grounds grounds, String valueNow) {
        public IncidentRuling(String report, Field field, String value, Grounds grounds) {
            this(report, field, value, grounds, value);
        }

        /** Identifies the incident and field that are ruled on. Of two rulings with the same subject, only one can hold. */
        public String subject() {
            return field + " " + Names.key(report);
        }

        /** Such as "severity set to Abort". */
        public String describe() {
            String name = field.name().toLowerCase(Locale.ROOT);
            return field == Field.EXCLUDED
                    ? Words.of("rulings.excluded")
                    : valueNow.equals(value)
                            ? Words.of("rulings.valueSet", name, value)
                            : Words.of("rulings.valueSetAndRenamed", name, value, valueNow);
        }

        IncidentRuling following(Function<String, @Nullable String> renamed) {
            String name = field == Field.MODE ? renamed.apply(ModeNames.key(null, valueNow)) : null;
            return name == null ? this : new IncidentRuling(report, field, value, grounds, name);
        }

        public IncidentRuling asRuled() {
            return new IncidentRuling(report, field, value, grounds);
        }
    }

    /**
     * The conference's record of a change to a mode. The changed value itself is kept in {@link ModeEdits}.
     *
     * @param effect null for a minute that was taken before effects were recorded
     */
    public record ModeRuling(
            String modeKey,
            String change,
            Grounds grounds,
            @Nullable Effect effect) {
        /** Whether the mode still is as it was ruled. */
        public boolean holds(ModeEdits edits) {
            List<String> members = edits.members(modeKey);
            return effect == null
                    ? edits.entry(modeKey).worked()
                    : effect.parts.stream().allMatch(part -> part.alike(effect.values, edits.of(modeKey)))
                            && members.containsAll(effect.merged)
                            && effect.separated.stream().noneMatch(members::contains);
        }
    }

    /** What a ruling did to a mode: the values that it gave to some parts, and the keys of the modes that it merged or separated. */
    public record Effect(Set<ModePart> parts, ModeEdit values, List<String> merged, List<String> separated) {
        public static Effect setting(ModePart part, ModeEdit edit) {
            return new Effect(Set.of(part), part.copy(edit, ModeEdit.NONE), List.of(), List.of());
        }

        public static Effect merging(String key) {
            return new Effect(Set.of(), ModeEdit.NONE, List.of(key), List.of());
        }

        public static Effect separating(String key) {
            return new Effect(Set.of(), ModeEdit.NONE, List.of(), List.of(key));
        }

        public static Effect clearing(List<ModePart> parts, List<String> separated) {
            return new Effect(Set.copyOf(parts), ModeEdit.NONE, List.of(), separated);
        }

        /** Whether two rulings on one mode are about the same thing. */
        public boolean meets(Effect other) {
            return parts.stream().anyMatch(other.parts::contains)
                    || merged.stream().anyMatch(other.separated::contains)
                    || separated.stream().anyMatch(other.merged::contains);
        }
    }

    public boolean sameNameAndDate(Conference other) {
        return date.equals(other.date) && Names.key(name).equals(Names.key(other.name));
    }

    /** Such as "SC 2 of 2027-03-15". */
    public String title() {
        return Words.of("rulings.conferenceTitle", name, date);
    }

    public Conference withIncidents(List<IncidentRuling> other) {
        return new Conference(name, date, other, modes);
    }

    public int size() {
        return incidents.size() + modes.size();
    }
}
