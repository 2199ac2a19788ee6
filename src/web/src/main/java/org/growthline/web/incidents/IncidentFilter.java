package org.growthline.web.incidents;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.growthline.program.Lazy;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.Names;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.scoring.ScoredIncident;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.http.Form;

/** The incident table's filters, as an address holds them. Each is ignored while it is empty. */
final class IncidentFilter {
    static final String[] FIELDS = {
        "q",
        "from",
        "to",
        "unit",
        "meterFrom",
        "meterTo",
        "severity",
        "subsystem",
        "chargeability",
        "mode",
        "phase",
        "show"
    };

    private IncidentFilter() {}

    /** The newest first. A filter that does not parse is marked on the query, and ignored. */
    static List<ScoredIncident> apply(Analysis analysis, Form query) {
        ScoredProgram program = analysis.program();
        List<Predicate<ScoredIncident>> tests = new ArrayList<>();
        BiConsumer<String, Function<Incident, String>> exactly = (field, value) -> given(query, field)
                .map(Names::key)
                .ifPresent(wanted -> tests.add(one ->
                        Names.key(Names.orBlank(value.apply(one.scored()))).equals(wanted)));
        exactly.accept("severity", Incident::severity);
        exactly.accept("subsystem", Incident::subsystem);
        exactly.accept("chargeability", Incident::chargeability);
        given(query, "unit")
                .ifPresent(unit -> tests.add(
                        one -> unit.equals(program.meters().name(one.scored().unit()))));
        given(query, "q")
                .map(Names::key)
                .ifPresent(words -> tests.add(one -> Names.key(
                                one.scored().report() + "|" + one.scored().description())
                        .contains(words)));
        given(query, "mode")
                .map(Names::key)
                .ifPresent(words ->
                        tests.add(one -> Names.key(one.scored().mode() + "|" + IncidentRow.mode(program, one))
                                .contains(words)));
        Optional.ofNullable(query.date("from"))
                .ifPresent(from -> tests.add(one -> !one.scored().date().isBefore(from)));
        Optional.ofNullable(query.date("to"))
                .ifPresent(to -> tests.add(one -> !one.scored().date().isAfter(to)));
        Optional.ofNullable(query.number("meterFrom"))
                .ifPresent(least -> tests.add(
                        one -> one.scored().meter() != null && one.scored().meter() >= least));
        Optional.ofNullable(query.number("meterTo"))
                .ifPresent(most -> tests.add(
                        one -> one.scored().meter() != null && one.scored().meter() <= most));
        int phase = query.integer("phase", 0);
        if (phase >= 1 && phase <= program.phases().size()) {
            tests.add(one -> program.phase(phase).holds(one.scored().date()));
        }
        given(query, "show")
                .ifPresent(show -> tests.add(one -> switch (show) {
                    case "counted" -> IncidentRow.whyNot(analysis, one).isEmpty();
                    case "uncounted" -> !IncidentRow.whyNot(analysis, one).isEmpty();
                    default -> !one.rulings().isEmpty();
                }));
        return Lazy.reversed(
                tests.isEmpty()
                        ? program.incidents()
                        : Lazy.filtered(
                                program.incidents(), one -> tests.stream().allMatch(test -> test.test(one))));
    }

    private static Optional<String> given(Form query, String field) {
        return Optional.of(query.value(field)).filter(value -> !value.isEmpty());
    }
}
