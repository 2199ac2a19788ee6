package org.growthline.program.commands.incidents;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.program.Faults;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.growthline.program.record.Names;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.ProgramStateBuilder;
import org.growthline.program.record.decisions.DecisionsBuilder;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.MetricBuilder;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.program.scoring.ScoredProgram;

/** Which values of the chargeability column count, and each metric's severities by its id. */
public record CountedValues(Map<String, Boolean> chargeable, Map<Integer, List<String>> severities) {
    public static CountedValues of(ProgramState state) {
        return new CountedValues(
                state.decisions().chargeable(),
                state.metrics().stream()
                        .collect(Collectors.toMap(
                                Metric::id, metric -> metric.definition().severities())));
    }

    /**
     * The values once the pickers are answered. An answer lists all of the file's values that count; other values stay as they were.
     *
     * @param answers by each picker's field
     */
    static CountedValues answered(
            ScoredProgram program, List<ValuePicker> pickers, Map<String, List<String>> answers, Faults faults) {
        CountedValues before = of(program.state());
        Map<String, Boolean> chargeable = new HashMap<>(before.chargeable);
        Map<Integer, List<String>> severities = new HashMap<>(before.severities);
        for (ValuePicker picker : pickers) {
            List<String> given = answers.get(picker.field());
            List<String> counting = given == null
                    ? picker.counting()
                    : given.stream()
                            .filter(value -> !value.equals(ValuePicker.NONE))
                            .toList();
            List<String> offered =
                    picker.values().stream().map(ValuePicker.Value::name).toList();
            boolean misspelt = given != null
                    && !counting.isEmpty()
                    && counting.stream().noneMatch(value -> Names.among(value, offered))
                    && picker.need() == ValuePicker.Need.REQUIRED;
            Metric metric = picker.metric();
            if ((given == null && picker.need() == ValuePicker.Need.REQUIRED)
                    || misspelt
                    || counting.size() > Limits.VALUES) {
                faults.add(picker.question());
            } else if (metric == null) {
                Stream.concat(offered.stream(), counting.stream())
                        .forEach(value -> chargeable.put(Names.key(value), Names.among(value, counting)));
            } else if (!metric.definition().countsAll()
                    || !offered.stream().allMatch(value -> Names.among(value, counting))) {
                List<String> was = metric.definition().countsAll()
                        ? ValuePicker.storedSeverities(program)
                        : metric.definition().severities();
                List<String> kept = Stream.concat(
                                was.stream()
                                        .filter(value -> !Names.among(value, offered) || Names.among(value, counting)),
                                counting.stream())
                        .toList();
                if (kept.isEmpty()) {
                    faults.fail(picker.field(), Words.of("dated.metricCountsNothing", metric.name()));
                }
                severities.put(
                        metric.id(),
                        MetricDefinition.checked(metric.name(), kept, picker.field() + ".", faults)
                                .severities());
            }
        }
        return new CountedValues(chargeable, severities);
    }

    public ProgramState applyTo(ProgramState state) {
        return ProgramStateBuilder.builder(state)
                .decisions(DecisionsBuilder.builder(state.decisions())
                        .chargeable(chargeable)
                        .build())
                .metrics(state.metrics().stream()
                        .map(metric -> MetricBuilder.builder(metric)
                                .definition(new MetricDefinition(
                                        metric.name(),
                                        severities.getOrDefault(
                                                metric.id(), metric.definition().severities())))
                                .build())
                        .toList())
                .build();
    }
}
