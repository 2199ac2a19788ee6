package org.growthline.web.incidents;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.Names;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.incidents.IncidentBuilder;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredIncident;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.database.Documents;
import org.growthline.web.report.Measure;
import org.jspecify.annotations.Nullable;

/**
 * An incident in the table.
 *
 * @param whyNot why the metric shown does not count it; empty if it does
 * @param rulings its conferences' rulings, the earliest first
 */
public record IncidentRow(Incident incident, String mode, String phase, String whyNot, List<Ruling> rulings) {

    /** A ruling in words. {@code id} tells it from the incident's others, and {@code holds} is false if a later conference has overruled it. */
    public record Ruling(String id, String text, boolean holds) {}

    static String id(Conference conference, Conference.IncidentRuling ruling) {
        return Documents.fingerprint(List.of(conference.title(), ruling.asRuled()));
    }

    static IncidentRow of(Analysis analysis, ScoredIncident one) {

        return new IncidentRow(
                one.scored(),
                mode(analysis.program(), one),
                phase(analysis.program(), one),
                whyNot(analysis, one),
                one.rulings().stream().map(ruled -> ruling(one, ruled)).toList());
    }

    private static Ruling ruling(ScoredIncident one, ScoredIncident.Ruled ruled) {
        Conference.IncidentRuling ruling = ruled.ruling();
        String text = ruled.conference().title() + ": " + describe(ruling, one.written()) + ". "
                + ruling.grounds().reason();
        boolean holds = one.ruling(ruling.field()).orElseThrow().ruling().equals(ruling);
        return new Ruling(id(ruled.conference(), ruling), text, holds);
    }

    /** With what the file has, where the incident is still on record. */
    static String describe(Conference.IncidentRuling ruling, @Nullable Incident written) {
        return written == null || ruling.field() == Conference.Field.EXCLUDED
                ? ruling.describe()
                : Words.of("incidentPages.fileHas", ruling.describe(), Names.orBlank(value(written, ruling.field())));
    }

    static String mode(ScoredProgram program, ScoredIncident one) {
        ScoredMode mode = program.ledger().named(one.modeKey());
        return mode == null ? one.scored().mode() : mode.name();
    }

    /**
     * As scored, and under the name that the table shows. A mode that was renamed or merged takes its class and FEF along, so that its rows
     * agree. The others stay as they were written, so that uploading them again changes nothing.
     */
    static Incident exported(ScoredProgram program, ScoredIncident one) {
        ScoredMode mode = program.ledger().named(one.modeKey());
        return mode == null
                        || (mode.edit().name() == null
                                && mode.merged().isEmpty()
                                && mode.otherNames().isEmpty())
                ? one.exported()
                : IncidentBuilder.builder(one.exported())
                        .mode(mode.name())
                        .classification(mode.classification())
                        .fixEffectiveness(mode.fixable() ? mode.fixEffectiveness() : null)
                        .build();
    }

    static String phase(ScoredProgram program, ScoredIncident one) {
        PhaseData phase = program.phaseOn(one.scored().date());
        return phase == null ? "" : phase.name();
    }

    static String whyNot(Analysis analysis, ScoredIncident one) {
        return analysis.omission(one).map(Measure.of(analysis)::say).orElse("");
    }

    /** What a ruling could change, as the page shows it. */
    public String scoring() {
        return Stream.of(Conference.Field.values())
                .map(field -> scoring(incident, field))
                .collect(Collectors.joining(" "));
    }

    static String scoring(Incident incident, Conference.Field field) {
        return Integer.toHexString((field + value(incident, field)).hashCode());
    }

    private static String value(Incident incident, Conference.Field field) {
        return switch (field) {
            case SEVERITY -> incident.severity();
            case CHARGEABILITY -> incident.chargeability();
            case SUBSYSTEM -> incident.subsystem();
            case MODE -> incident.mode();
            // Excluding an incident twice overrules nobody.
            case EXCLUDED -> "";
        };
    }
}
