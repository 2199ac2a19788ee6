package org.growthline.program.record;

import java.util.HashSet;
import java.util.Set;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.ModeNames;
import org.growthline.program.Limits;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.logs.Row;
import org.jspecify.annotations.Nullable;

/** How many different modes, severities and words for chargeability a program's files and rulings have between them. */
public record DistinctValues(int modes, int severities, int chargeabilities) {

    private record ModeAsWritten(@Nullable Classification classification, String name, String chargeability) {}

    public static DistinctValues of(ProgramState state) {
        Set<ModeAsWritten> written = new HashSet<>();
        Set<String> severities = new HashSet<>();
        Set<String> chargeabilities = new HashSet<>();
        for (Incident one : state.dated().incidents()) {
            if (one.kind() == Incident.Kind.FAILURE) {
                written.add(new ModeAsWritten(one.classification(), one.mode(), one.chargeability()));
                severities.add(one.severity());
                chargeabilities.add(one.chargeability());
            }
        }
        Set<ModeAsWritten> counting = new HashSet<>(written.stream()
                .filter(one -> state.decisions().charges(one.chargeability))
                .toList());
        state.logs().stream()
                .flatMap(log -> log.annotations().applyTo(log.log()).rows().stream())
                .filter(Row::countsAsFailure)
                .forEach(row -> {
                    counting.add(new ModeAsWritten(row.classification(), row.mode() == null ? "" : row.mode(), ""));
                    if (!row.particulars().severity().isEmpty()) {
                        severities.add(row.particulars().severity());
                    }
                });
        state.decisions().incidentRulings().forEach(ruling -> {
            if (ruling.field() == Conference.Field.MODE) {
                counting.add(new ModeAsWritten(null, ruling.valueNow(), ""));
            } else if (ruling.field() == Conference.Field.SEVERITY) {
                severities.add(ruling.value());
            }
        });
        return new DistinctValues(
                (int) counting.stream()
                        .filter(one -> !one.name.isEmpty())
                        .map(one -> ModeNames.key(one.classification, one.name))
                        .distinct()
                        .count(),
                count(severities),
                count(chargeabilities));
    }

    /** Refuses growth past a limit. A program that was stored with more can still be changed in other ways. */
    public static void requireRoom(ProgramState before, ProgramState after) {
        DistinctValues is = of(after);
        if (is.modes <= Limits.MODES && Math.max(is.severities, is.chargeabilities) <= Limits.VALUES) {
            return;
        }
        DistinctValues was = of(before);
        require(is.modes, was.modes, Limits.MODES, "limits.programModes");
        require(is.severities, was.severities, Limits.VALUES, "limits.programSeverities");
        require(is.chargeabilities, was.chargeabilities, Limits.VALUES, "limits.programChargeabilities");
    }

    private static void require(int wanted, int had, int most, String refusalKey) {
        if (wanted > Math.max(most, had)) {
            throw Limits.passed(refusalKey, wanted, most);
        }
    }

    private static int count(Set<String> words) {
        return (int) words.stream()
                .map(word -> Names.key(Names.orBlank(word)))
                .distinct()
                .count();
    }
}
