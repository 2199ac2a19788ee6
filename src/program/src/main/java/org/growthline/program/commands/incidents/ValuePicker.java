package org.growthline.program.commands.incidents;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.engine.Fault;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.growthline.program.record.Names;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.program.scoring.ScoredIncident;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.program.scoring.ValueCount;
import org.jspecify.annotations.Nullable;

/**
 * The question of which values of a file's chargeability or severity column count.
 *
 * @param metric the one whose severities these are; null for chargeability
 */
public record ValuePicker(@Nullable Metric metric, List<Value> values, Need need) {
    /** The answer that none of the values counts. */
    public static final String NONE = "-";

    /** Whether it must be answered. One that is advised has a usable default: a page asks it, and the API gives a note. */
    public enum Need {
        SETTLED,
        ADVISED,
        REQUIRED
    }

    /** One distinct value, and whether it counts unless the answer says otherwise. */
    public record Value(String name, int count, boolean counts, boolean isNew) {
        private String describe() {
            return Words.of(
                    isNew ? "dated.newValue" : counts ? "dated.countedValue" : "dated.uncountedValue", name, count);
        }
    }

    /** The pickers for a file. {@code obvious} gives what a word such as Yes means by itself, and null for any other. */
    public static List<ValuePicker> of(
            ScoredProgram program, List<Incident> file, Function<String, @Nullable Boolean> obvious) {
        List<Incident> failures =
                file.stream().filter(one -> one.kind() == Incident.Kind.FAILURE).toList();
        List<ValuePicker> pickers = new ArrayList<>();
        List<ValueCount> chargeabilities = distinct(program, failures, Incident::chargeability, "chargeabilityColumn");
        chargeability(program.decisions(), chargeabilities, obvious).ifPresent(pickers::add);
        List<ValueCount> severities = distinct(program, failures, Incident::severity, "severityColumn");
        List<String> seen = storedSeverities(program);
        program.state()
                .metrics()
                .forEach(metric ->
                        severity(program.state(), metric, severities, seen).ifPresent(pickers::add));
        return pickers;
    }

    /** Its name in forms and in the API. */
    public String field() {
        return metric == null ? "chargeable" : "severity." + metric.id();
    }

    public List<String> counting() {
        return values.stream().filter(Value::counts).map(Value::name).toList();
    }

    /** The question, with each value once, as the API asks it. */
    Fault question() {
        String listed = values.stream().map(Value::describe).collect(Collectors.joining(", "));
        return Fault.inField(
                field(),
                metric == null
                        ? Words.of("dated.whichChargeabilities", listed, field(), NONE)
                        : Words.of("dated.whichSeverities", listed, field(), NONE, metric.name()));
    }

    static List<String> storedSeverities(ScoredProgram program) {
        Stream<String> severities = program.incidents().stream()
                .map(ScoredIncident::written)
                .filter(one -> one.kind() == Incident.Kind.FAILURE)
                .map(Incident::severity);
        return ValueCount.of(severities).stream().map(ValueCount::value).toList();
    }

    private static List<ValueCount> distinct(
            ScoredProgram program, List<Incident> incidents, Function<Incident, String> column, String field) {
        List<ValueCount> values = ValueCount.of(incidents.stream().map(column));
        // A program that was stored with more must still take its own export.
        if (values.size() > Limits.VALUES
                && values.size()
                        > ValueCount.of(program.dated().incidents().stream().map(column))
                                .size()) {
            throw new InvalidInputException(
                    field, Words.of("dated.tooManyValues", field.replace("Column", ""), Limits.VALUES));
        }
        return values;
    }

    private static boolean blank(List<ValueCount> values) {
        return values.stream().allMatch(ValueCount::blank);
    }

    private static Optional<ValuePicker> chargeability(
            Decisions decisions, List<ValueCount> found, Function<String, @Nullable Boolean> obvious) {
        if (found.isEmpty() || (blank(found) && decisions.chargeable().isEmpty())) {
            return Optional.empty();
        }
        Function<ValueCount, @Nullable Boolean> meaning = one -> obvious.apply(one.blank() ? "" : one.value());
        boolean yesOrNo = !blank(found) && found.stream().allMatch(one -> meaning.apply(one) != null);
        List<Value> values = found.stream()
                .map(one -> {
                    Boolean known = decisions
                            .chargeable()
                            .getOrDefault(Names.key(one.value()), yesOrNo ? meaning.apply(one) : null);
                    return new Value(one.value(), one.count(), known != null && known, known == null);
                })
                .toList();
        return Optional.of(
                new ValuePicker(null, values, values.stream().anyMatch(Value::isNew) ? Need.REQUIRED : Need.SETTLED));
    }

    private static Optional<ValuePicker> severity(
            ProgramState state, Metric metric, List<ValueCount> found, List<String> seen) {
        MetricDefinition definition = metric.definition();
        if (found.isEmpty() || (blank(found) && definition.countsAll())) {
            return Optional.empty();
        }
        List<String> named = state.metrics().stream()
                .flatMap(one -> one.definition().severities().stream())
                .toList();
        List<Value> values = found.stream()
                .map(one -> new Value(
                        one.value(),
                        one.count(),
                        definition.counts(one.value()),
                        !Names.among(one.value(), seen) && !Names.among(one.value(), named)))
                .toList();
        // In a program's first file every value is new. The metric's own list of severities is then a usable default,
        // unless it matches none of them.
        boolean answered =
                definition.countsAll() || (seen.isEmpty() && values.stream().anyMatch(Value::counts));
        return Optional.of(new ValuePicker(
                metric,
                values,
                values.stream().noneMatch(Value::isNew) ? Need.SETTLED : answered ? Need.ADVISED : Need.REQUIRED));
    }
}
