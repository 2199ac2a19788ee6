package org.growthline.program.record.decisions;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.program.ByName;
import org.growthline.program.record.Names;
import org.growthline.program.record.incidents.MeterChange;
import org.jspecify.annotations.Nullable;

/**
 * What the office has decided about its data, beside what its files say.
 *
 * @param chargeable whether each value of the chargeability column counts, by {@link Names#key}
 * @param conferences in order of date
 * @param withdrawn the latest last
 */
@ByName
public record Decisions(
        Map<String, Boolean> chargeable,
        List<PhaseEnd> phaseEnds,
        List<MeterChange> meterChanges,
        List<Conference> conferences,
        List<Alternative> alternatives,
        List<Withdrawn> withdrawn) {
    public static final Decisions NONE = new Decisions(Map.of(), List.of(), List.of(), List.of(), List.of(), List.of());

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

    /** A phase's end. For a reopened phase this is the end that it last had, which the form offers when the phase is closed again. */
    public Optional<PhaseEnd> lastEnd(int phase) {
        return Optional.ofNullable(end(phase))
                .or(() -> withdrawn.stream()
                        .flatMap(one -> one.entry() instanceof Withdrawn.End was
                                        && was.end().phase() == phase
                                ? Stream.of(was.end())
                                : Stream.empty())
                        .reduce((earlier, later) -> later));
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

    /** Adds rulings to the conference with the same name and date. Each replaces any earlier one there on the same incident and field. */
    public Decisions with(Conference conference) {
        Conference earlier = conferences.stream()
                .filter(conference::sameNameAndDate)
                .findFirst()
                .orElse(new Conference(conference.name(), conference.date(), List.of(), List.of()));
        Map<String, Conference.IncidentRuling> rulings = new LinkedHashMap<>();
        Stream.concat(earlier.incidents().stream(), conference.incidents().stream())
                .forEach(ruling -> rulings.put(ruling.subject(), ruling));
        Conference joined = new Conference(
                earlier.name(),
                earlier.date(),
                List.copyOf(rulings.values()),
                Stream.concat(earlier.modes().stream(), conference.modes().stream())
                        .toList());
        return DecisionsBuilder.builder(this)
                .conferences(Stream.concat(
                                conferences.stream().filter(other -> !conference.sameNameAndDate(other)),
                                Stream.of(joined))
                        .sorted(Comparator.comparing(Conference::date))
                        .toList())
                .build();
    }

    public Stream<Conference.IncidentRuling> incidentRulings() {
        return conferences.stream().flatMap(conference -> conference.incidents().stream());
    }

    /** Those of a conference's rulings on incidents that are not on record here. */
    public List<Conference.IncidentRuling> lacking(Conference conference) {
        Set<Conference.IncidentRuling> held = conferences.stream()
                .filter(conference::sameNameAndDate)
                .flatMap(one -> one.incidents().stream())
                .map(Conference.IncidentRuling::asRuled)
                .collect(Collectors.toSet());
        return conference.incidents().stream()
                .filter(ruling -> !held.contains(ruling.asRuled()))
                .toList();
    }

    /** With each conference's rulings on incidents changed. One that is left without any ruling goes. */
    public Decisions withRulings(Function<Conference, List<Conference.IncidentRuling>> change) {
        return DecisionsBuilder.builder(this)
                .conferences(conferences.stream()
                        .map(one -> one.withIncidents(change.apply(one)))
                        .filter(one -> one.size() > 0)
                        .toList())
                .build();
    }

    /** Updates the rulings that name a renamed mode. {@code renamed} gives the new name for an old name's key, or null if there is none. */
    public Decisions withRuledModes(Function<String, @Nullable String> renamed) {
        Function<Conference, List<Conference.IncidentRuling>> following = conference -> conference.incidents().stream()
                .map(one -> one.following(renamed))
                .toList();
        return DecisionsBuilder.builder(withRulings(following))
                .withdrawn(withdrawn.stream()
                        .map(one -> one.withRulings(following))
                        .toList())
                .build();
    }

    public Optional<Alternative> alternative(Alternative.Kind kind) {
        return alternatives.stream().filter(one -> one.kind() == kind).findFirst();
    }

    /** Replaces the alternative fit of this kind, or removes it if {@code other} is null. */
    public Decisions with(Alternative.Kind kind, @Nullable Alternative other) {
        return DecisionsBuilder.builder(this)
                .alternatives(Stream.concat(
                                alternatives.stream().filter(one -> one.kind() != kind), Stream.ofNullable(other))
                        .sorted(Comparator.comparing(Alternative::kind))
                        .toList())
                .build();
    }
}
