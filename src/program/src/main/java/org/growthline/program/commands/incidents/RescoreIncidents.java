package org.growthline.program.commands.incidents;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Faults;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.growthline.program.commands.ConferenceAndReason;
import org.growthline.program.record.Names;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.scoring.ScoredIncident;
import org.growthline.program.scoring.ScoredProgram;

/** One ruling on several incidents. {@code values} has only the fields that are set, with an empty text for an exclusion. */
public record RescoreIncidents(
        ConferenceAndReason conference, List<String> reports, Map<Conference.Field, String> values) {
    /** Throws {@link InvalidInputException} with whatever stands in the way. */
    public Decisions in(ScoredProgram program, String author, Instant now) {
        Faults faults = new Faults();
        Decisions decisions = program.decisions();
        if (reports.isEmpty()) {
            faults.fail("ticked", Words.of("rulings.nothingTicked"));
        }
        if (values.isEmpty()) {
            faults.fail("to.SEVERITY", Words.of("rulings.nothingSet"));
        }
        String chargeability = values.get(Conference.Field.CHARGEABILITY);
        if (chargeability != null && !decisions.chargeable().containsKey(Names.key(chargeability))) {
            faults.fail("to.CHARGEABILITY", Words.of("rulings.unknownChargeability", chargeability));
        }
        values.forEach((field, value) -> faults.text(
                "to." + field,
                Words.of("rulings.valueField", field.name().toLowerCase(Locale.ROOT)),
                value,
                Limits.NAME));
        Conference.Grounds grounds = new Conference.Grounds(conference.reason(), author, now);
        List<Conference.IncidentRuling> rulings = new ArrayList<>();
        // One report past the limit is enough for the conference to refuse them all, so the rest need not be looked up.
        for (String report : reports.subList(0, Math.min(reports.size(), Limits.RULINGS + 1))) {
            Incident incident = program.dated().incident(report);
            if (incident == null) {
                faults.fail("ticked", Words.of("rulings.incidentGone", report));
            } else {
                values.forEach((field, value) ->
                        rulings.add(new Conference.IncidentRuling(incident.report(), field, value, grounds)));
            }
        }
        faults.done();
        return conference.record(decisions, rulings, List.of());
    }

    /** The rulings in force that give the same incidents and fields another value. */
    public List<ScoredIncident.Ruled> contradicted(ScoredProgram program) {
        ProgramState state = program.state();
        Function<Incident, ScoredIncident> scorer = ScoredIncident.scorer(state.dated(), state.decisions());
        return reports.stream()
                .limit(Limits.RULINGS)
                .flatMap(report -> Stream.ofNullable(state.dated().incident(report)))
                .map(scorer)
                .flatMap(incident -> values.keySet().stream().flatMap(field -> incident.ruling(field).stream()))
                .filter(ruled -> !Names.key(ruled.ruling().valueNow())
                        .equals(Names.key(values.getOrDefault(ruled.ruling().field(), ""))))
                .toList();
    }

    /** Takes back some of the rulings on an incident. */
    public static Decisions withdraw(
            Decisions decisions, String report, BiPredicate<Conference, Conference.IncidentRuling> which) {
        return decisions.withRulings(conference -> conference.incidents().stream()
                .filter(ruling ->
                        !(Names.key(ruling.report()).equals(Names.key(report)) && which.test(conference, ruling)))
                .toList());
    }
}
