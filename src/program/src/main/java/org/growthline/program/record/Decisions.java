package org.growthline.program.record;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.growthline.program.ByName;
import org.jspecify.annotations.Nullable;

/**
 * What the office has decided about its data, beside what its files say.
 *
 * @param chargeable whether each value of the chargeability column counts, by {@link Names#key}
 * @param conferences in order of date
 */
@ByName
public record Decisions(
        Map<String, Boolean> chargeable,
        List<PhaseEnd> phaseEnds,
        List<MeterChange> meterChanges,
        List<Conference> conferences,
        List<Alternative> alternatives) {
    public static final Decisions NONE = new Decisions(Map.of(), List.of(), List.of(), List.of(), List.of());

    /** A value that was never asked about, as when there is no such column, counts. */
    public boolean charges(String chargeability) {
        return chargeable.getOrDefault(Names.key(Names.orBlank(chargeability)), true);
    }

    public @Nullable PhaseEnd end(int phase) {
        return phaseEnds.stream()
                .filter(end -> end.phase() == phase)
                .findFirst()
                .orElse(null);
    }

    public Decisions with(PhaseEnd end) {
        return DecisionsBuilder.builder(this)
                .phaseEnds(Stream.concat(withoutEnd(end.phase()).phaseEnds.stream(), Stream.of(end))
                        .sorted(Comparator.comparingInt(PhaseEnd::phase))
                        .toList())
                .build();
    }

    public Decisions withoutEnd(int phase) {
        return DecisionsBuilder.builder(this)
                .phaseEnds(
                        phaseEnds.stream().filter(end -> end.phase() != phase).toList())
                .build();
    }

    /** Rulings join those of the conference with the same name and date, in place of any on the same thing. */
    public Decisions with(Conference sitting) {
        Conference earlier = conferences.stream()
                .filter(sitting::sameSitting)
                .findFirst()
                .orElse(new Conference(sitting.name(), sitting.date(), List.of(), List.of()));
        Map<String, Conference.IncidentRuling> rulings = new LinkedHashMap<>();
        Stream.concat(earlier.incidents().stream(), sitting.incidents().stream())
                .forEach(ruling -> rulings.put(ruling.subject(), ruling));
        Conference joined = new Conference(
                earlier.name(),
                earlier.date(),
                List.copyOf(rulings.values()),
                Stream.concat(earlier.modes().stream(), sitting.modes().stream())
                        .toList());
        return DecisionsBuilder.builder(this)
                .conferences(Stream.concat(
                                conferences.stream().filter(other -> !sitting.sameSitting(other)), Stream.of(joined))
                        .sorted(Comparator.comparing(Conference::date))
                        .toList())
                .build();
    }

    public Optional<Alternative> alternative(Alternative.Kind kind) {
        return alternatives.stream().filter(one -> one.kind() == kind).findFirst();
    }

    /** With another of its kind, or with none. */
    public Decisions with(Alternative.Kind kind, @Nullable Alternative other) {
        return DecisionsBuilder.builder(this)
                .alternatives(Stream.concat(
                                alternatives.stream().filter(one -> one.kind() != kind), Stream.ofNullable(other))
                        .sorted(Comparator.comparing(Alternative::kind))
                        .toList())
                .build();
    }
}
