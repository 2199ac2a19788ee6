package org.growthline.web.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.growthline.program.Faults;
import org.growthline.program.Limits;
import org.growthline.program.record.Names;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.program.scoring.ScoredIncident;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.program.scoring.ValueCount;
import org.growthline.web.http.Form;

/** A metric's name and severities as fields: {@code metricName}, a {@code severity} for each one ticked, and {@code otherSeverities} with one on each line. */
public final class MetricForm {
    private MetricForm() {}

    /** Those of the data, with their counts, and those that only a metric names. */
    public static List<ValueCount> severities(ScoredProgram program) {
        List<ValueCount> found = new ArrayList<>(ValueCount.of(Stream.concat(
                        program.incidents().stream().map(ScoredIncident::severity),
                        program.state().logs().stream()
                                .flatMap(log -> log.log().rows().stream())
                                .map(row -> row.particulars().severity())
                                .filter(one -> !one.isEmpty())))
                .stream()
                .limit(Limits.VALUES)
                .toList());
        program.state().metrics().stream()
                .flatMap(metric -> metric.definition().severities().stream())
                .forEach(named -> {
                    if (!Names.among(
                            named, found.stream().map(ValueCount::value).toList())) {
                        found.add(new ValueCount(named, 0));
                    }
                });
        return found;
    }

    public static Form of(MetricDefinition definition, List<ValueCount> severities) {
        Form form = new Form().set("metricName", definition.name());
        severities.stream()
                .map(ValueCount::value)
                .filter(value -> Names.among(value, definition.severities()))
                .forEach(value -> form.add("severity", value));
        return form;
    }

    /** Any fault is left on the form. */
    public static MetricDefinition read(Form form) {
        Faults faults = new Faults();
        Stream<String> typed = form.value("otherSeverities").lines().filter(line -> !line.isBlank());
        List<String> severities =
                Stream.concat(form.all("severity").stream(), typed).toList();
        MetricDefinition definition = MetricDefinition.checked(form.value("metricName"), severities, "", faults);
        faults.list()
                .forEach(fault ->
                        form.fail("name".equals(fault.field()) ? "metricName" : "otherSeverities", fault.message()));
        return definition;
    }
}
