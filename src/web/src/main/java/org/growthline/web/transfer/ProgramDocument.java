package org.growthline.web.transfer;

import java.time.Instant;
import java.util.List;
import org.growthline.web.logs.FailureLog;
import org.growthline.web.program.Annotations;
import org.growthline.web.program.Details;
import org.growthline.web.program.ModeEdits;
import org.growthline.web.program.PlanDocument;
import org.growthline.web.program.RememberedChoices;
import org.growthline.web.program.Settings;
import org.growthline.web.program.TemperatureScale;
import org.growthline.web.review.Briefing;
import org.growthline.web.review.ReviewBasis;
import org.jspecify.annotations.Nullable;

/**
 * A whole program as one JSON document. It holds no link, password or team.
 *
 * @param format always {@link #FORMAT}
 * @param formatVersion raised when a later release cannot read the document as it is
 * @param planVersions in order, from version 1
 */
public record ProgramDocument(
        String format,
        int formatVersion,
        Details details,
        Settings settings,
        ModeEdits modeEdits,
        RememberedChoices logChoices,
        int baselineVersion,
        List<Version> planVersions,
        List<Original> files,
        List<PhaseUpload> uploads,
        List<Test> acceleratedTests,
        List<FrozenReview> reviews,
        List<Logged> history) {
    static final String FORMAT = "growthline-program";
    static final int VERSION = 1;

    public record Version(String reason, String author, Instant createdAt, PlanDocument plan) {}

    /** An uploaded file; its content is written in Base64. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Original(String name, Instant createdAt, byte[] content) {}

    /** {@code file} is an index into the document's files. */
    public record Log(
            int file, String author, Instant createdAt, boolean inUse, Annotations annotations, FailureLog log) {}

    public record PhaseUpload(int phase, Log upload) {}

    public record Test(String name, TemperatureScale temperatureScale, double useTemperature, List<Level> levels) {}

    public record Level(double temperature, List<Log> uploads) {}

    /** {@code linked} says whether it had a link, and so gets a fresh one. */
    public record FrozenReview(
            Briefing briefing,
            ReviewBasis basis,
            boolean linked,
            @Nullable Instant linkExpiresAt) {}

    public record Logged(String author, Instant createdAt, String description) {}

    /** The plan and the data under another name, without the reviews or the history. */
    ProgramDocument copy() {
        String name = "Copy of " + details.name();
        return new ProgramDocument(
                format,
                formatVersion,
                new Details(name.substring(0, Math.min(name.length(), 120)), details.unit(), details.marking()),
                settings,
                modeEdits,
                logChoices,
                baselineVersion,
                planVersions,
                files,
                uploads,
                acceleratedTests,
                List.of(),
                List.of());
    }
}
