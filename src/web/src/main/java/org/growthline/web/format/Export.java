package org.growthline.web.format;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.growthline.logs.FileKind;
import org.growthline.program.ByName;
import org.growthline.program.Words;
import org.growthline.program.record.TemperatureScale;
import org.jspecify.annotations.Nullable;

/**
 * A whole program as one JSON document. It holds no link, password or team.
 *
 * @param format always {@link #FORMAT}
 * @param metric the first metric, whose plans stand where version 1 has them
 * @param planVersions in order, from version 1
 * @param datedOptions how the last export and the last meter report were read
 */
@ByName
public record Export(
        String format,
        int formatVersion,
        StoredDetails details,
        StoredSettings settings,
        StoredModeEdits modeEdits,
        StoredOptions logChoices,
        StoredDefinition metric,
        int baselineVersion,
        List<Version> planVersions,
        List<Measured> laterMetrics,
        List<Original> files,
        List<PhaseUpload> uploads,
        List<Dated> datedUploads,
        Map<FileKind, StoredOptions> datedOptions,
        StoredDecisions decisions,
        List<Heated> acceleratedTests,
        List<FrozenReview> reviews,
        List<Logged> history) {
    public static final String FORMAT = "growthline-program";
    public static final int VERSION = 3;

    /** {@code closedPhases} is how many were closed when it was saved. The first two releases did not write it. */
    public record Version(
            String reason,
            String author,
            Instant createdAt,
            StoredPlan plan,
            @Nullable Integer closedPhases) {}

    public record Measured(
            int id,
            StoredDefinition definition,
            int baselineVersion,
            List<Version> planVersions,
            @Nullable Boolean removed) {
        public boolean inUse() {
            return removed == null || !removed;
        }
    }

    /** An uploaded file; its content is written in Base64. */
    public record Original(String name, Instant createdAt, LazyDocument<byte[]> content) {}

    /** {@code file} is an index into the document's files. */
    public record Log(
            int file,
            String author,
            Instant createdAt,
            boolean inUse,
            StoredAnnotations annotations,
            LazyDocument<StoredLog> log) {}

    public record PhaseUpload(int phase, Log upload) {}

    /** {@code file} is null for typed readings. */
    public record Dated(
            FileKind kind,
            @Nullable Integer file,
            String author,
            Instant createdAt,
            boolean inUse,
            String summary,
            StoredUndo undo,
            LazyDocument<StoredBatch> batch) {}

    /** {@code unit} is null if it is the program's. */
    public record Heated(
            String name,
            TemperatureScale temperatureScale,
            double useTemperature,
            @Nullable String unit,
            List<Level> levels) {}

    public record Level(double temperature, List<Log> uploads) {}

    /** {@code linked} says whether it had a link. An import gives it none. */
    public record FrozenReview(
            LazyDocument<StoredBriefing> briefing,
            LazyDocument<StoredBasis> basis,
            boolean linked,
            @Nullable Instant linkExpiresAt,

            @Nullable List<StoredResponse> responses) {}

    public record Logged(String author, Instant createdAt, String description) {}

    public List<Measured> allMetrics() {
        return Stream.concat(
                        Stream.of(new Measured(1, metric, baselineVersion, planVersions, null)), laterMetrics.stream())
                .toList();
    }

    /** The plan and the data under another name, without the reviews or the history. */
    public Export copy() {
        String name = Words.of("transfer.copyName", details.name());
        return ExportBuilder.builder(this)
                .details(new StoredDetails(
                        name.substring(0, Math.min(name.length(), 120)), details.unit(), details.marking()))
                .reviews(List.of())
                .history(List.of())
                .build();
    }
}
