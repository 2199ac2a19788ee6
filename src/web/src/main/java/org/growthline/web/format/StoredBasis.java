package org.growthline.web.format;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.growthline.program.Lazy;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.ProgramStateBuilder;
import org.growthline.program.record.incidents.Batch;
import org.growthline.program.record.incidents.DatedRecord;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.logs.PhaseLogBuilder;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.plans.MetricBuilder;
import org.growthline.web.report.ReviewBasis;

/** {@link ReviewBasis}, since version 2. */
public record StoredBasis(
        StoredDetails details,
        StoredSettings settings,
        List<Measured> metrics,
        StoredModeEdits modeEdits,
        List<Logged> logs,
        StoredBatch dated,
        StoredDecisions decisions) {
    public record Measured(
            int id,
            StoredDefinition definition,
            int version,
            StoredPlan plan,
            int baselineVersion,
            StoredPlan baseline,
            Map<ReviewBasis.Figure, String> figures) {}

    public record Logged(int phase, String fileName, StoredLog log, StoredAnnotations annotations) {}

    /** Version 1 has one metric, and its figures go by their English labels. */
    public record Version1(State state, List<StoredBriefing.Tile> figures) {
        private static final Map<String, ReviewBasis.Figure> KEYS = Map.of(
                "Status",
                ReviewBasis.Figure.STATUS,
                "Test time",
                ReviewBasis.Figure.TEST_TIME,
                "Failures",
                ReviewBasis.Figure.FAILURES,
                "Demonstrated MTBF",
                ReviewBasis.Figure.DEMONSTRATED,
                "Projected MTBF",
                ReviewBasis.Figure.PROJECTED,
                "Growth potential",
                ReviewBasis.Figure.GROWTH_POTENTIAL,
                "At the end of test",
                ReviewBasis.Figure.END_OF_TEST,
                "Goal MTBF",
                ReviewBasis.Figure.GOAL);

        public record State(
                StoredDetails details,
                StoredSettings settings,
                int version,
                StoredPlan plan,
                int baselineVersion,
                StoredPlan baseline,
                StoredModeEdits modeEdits,
                List<Logged> logs) {}

        public StoredBasis stepUp() {
            Map<ReviewBasis.Figure, String> keyed = new EnumMap<>(ReviewBasis.Figure.class);
            figures.stream()
                    .filter(tile -> KEYS.containsKey(tile.label()))
                    .forEach(tile -> keyed.put(KEYS.get(tile.label()), tile.value()));
            return new StoredBasis(
                    state.details,
                    state.settings,
                    List.of(new Measured(
                            1,
                            StoredDefinition.OF_VERSION_1,
                            state.version,
                            state.plan,
                            state.baselineVersion,
                            state.baseline,
                            keyed)),
                    state.modeEdits,
                    state.logs,
                    StoredBatch.EMPTY,
                    StoredDecisions.NONE);
        }
    }

    /** Descriptions are left out: no comparison reads them, and they would be most of its size. */
    public static StoredBasis of(ReviewBasis basis) {
        ProgramState state = basis.state();
        return new StoredBasis(
                StoredDetails.of(state.details()),
                StoredSettings.of(state.settings()),
                Mapping.each(
                        state.metrics(),
                        one -> new Measured(
                                one.id(),
                                StoredDefinition.of(one.definition()),
                                one.version(),
                                StoredPlan.of(one.plan()),
                                one.baselineVersion(),
                                StoredPlan.of(one.baseline()),
                                basis.figures(one.id()))),
                StoredModeEdits.of(state.modeEdits()),
                Mapping.each(
                        state.logs(),
                        one -> new Logged(
                                one.phase(),
                                one.fileName(),
                                StoredLog.of(
                                        one.log().withRows(Lazy.mapped(one.log().rows(), Row::withoutNote))),
                                StoredAnnotations.of(one.annotations()))),
                StoredBatch.of(new Batch(
                        Lazy.mapped(state.dated().incidents(), Incident::withoutDescription),
                        List.of(),
                        state.dated().readings(),
                        List.of())),
                StoredDecisions.of(state.decisions()));
    }

    /** Its state belongs to no stored program, so its ids are 0. */
    public ReviewBasis working() {
        ProgramState state = ProgramStateBuilder.builder()
                .id(0)
                .revision(0)
                .archived(false)
                .details(details.working())
                .settings(settings.working())
                .metrics(Mapping.each(
                        metrics,
                        one -> MetricBuilder.builder()
                                .id(one.id)
                                .definition(one.definition.working())
                                .version(one.version)
                                .plan(one.plan.working())
                                .baselineVersion(one.baselineVersion)
                                .baseline(one.baseline.working())
                                .versions(List.of())
                                .build()))
                .modeEdits(modeEdits.working())
                .logs(Mapping.each(
                        logs,
                        one -> PhaseLogBuilder.builder()
                                .uploadId(0)
                                .phase(one.phase)
                                .fileId(0)
                                .fileName(one.fileName)
                                .log(one.log.working())
                                .annotations(one.annotations.working())
                                .build()))
                .dated(DatedRecord.EMPTY.with(dated.working()))
                .decisions(decisions.working())
                .build();
        return new ReviewBasis(state, metrics.stream().collect(Collectors.toMap(Measured::id, Measured::figures)));
    }
}
