package org.growthline.web.format;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@link Export} of a program with one metric and plain logs alone. */
public record ExportVersion1(
        StoredDetails details,
        StoredSettings settings,
        StoredModeEdits modeEdits,
        StoredOptions logChoices,
        int baselineVersion,
        List<Export.Version> planVersions,
        List<Export.Original> files,
        List<Export.PhaseUpload> uploads,
        List<Export.Heated> acceleratedTests,
        List<FrozenReview> reviews,
        List<Export.Logged> history) {
    public record FrozenReview(
            LazyDocument<StoredBriefing> briefing,
            LazyDocument<StoredBasis.Version1> basis,
            boolean linked,
            @Nullable Instant linkExpiresAt) {}

    public Export stepUp() {
        return ExportBuilder.builder()
                .format(Export.FORMAT)
                .formatVersion(2)
                .details(details)
                .settings(settings)
                .modeEdits(modeEdits)
                .logChoices(logChoices)
                .metric(StoredDefinition.OF_VERSION_1)
                .baselineVersion(baselineVersion)
                .planVersions(planVersions)
                .laterMetrics(List.of())
                .files(files)
                .uploads(uploads)
                .datedUploads(List.of())
                .datedOptions(Map.of())
                .decisions(StoredDecisions.NONE)
                .acceleratedTests(acceleratedTests)
                .reviews(Mapping.each(
                        reviews,
                        one -> new Export.FrozenReview(
                                one.briefing,
                                one.basis.map(StoredBasis.Version1::stepUp),
                                one.linked,
                                one.linkExpiresAt,
                                null)))
                .history(history)
                .build();
    }
}
