package org.growthline.web.transfer;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.growthline.web.database.Documents;
import org.growthline.web.http.Pages;
import org.growthline.web.program.AcceleratedTest;
import org.growthline.web.program.Annotations;
import org.growthline.web.program.HistoryEntry;
import org.growthline.web.program.PlanVersion;
import org.growthline.web.program.ProgramState;
import org.growthline.web.program.StoredFile;
import org.growthline.web.program.Upload;
import org.growthline.web.review.Review;
import org.growthline.web.transfer.ProgramDocument.FrozenReview;
import org.growthline.web.transfer.ProgramDocument.Level;
import org.growthline.web.transfer.ProgramDocument.Logged;
import org.growthline.web.transfer.ProgramDocument.Original;
import org.growthline.web.transfer.ProgramDocument.PhaseUpload;
import org.growthline.web.transfer.ProgramDocument.Version;

/** Writes a stored program as a {@link ProgramDocument}. */
final class Exporter {
    private Exporter() {}

    static Response download(ProgramState state) {
        ProgramDocument document = of(state);
        return Pages.download(state.details().name() + ".growthline.json", MediaType.APPLICATION_JSON, (StreamingOutput)
                out -> Documents.MAPPER.writeValue(out, document));
    }

    static ProgramDocument of(ProgramState state) {
        long id = state.id();
        List<Upload> uploads = Upload.list("programId = ?1 order by id", id);
        List<Long> fileIds =
                uploads.stream().map(upload -> upload.fileId).distinct().toList();
        Function<Upload, ProgramDocument.Log> log = upload -> new ProgramDocument.Log(
                fileIds.indexOf(upload.fileId),
                upload.author,
                upload.createdAt,
                upload.inUse,
                Documents.read(upload.annotations, Annotations.class),
                upload.failureLog());
        return new ProgramDocument(
                ProgramDocument.FORMAT,
                ProgramDocument.VERSION,
                state.details(),
                state.settings(),
                state.modeEdits(),
                state.choices(),
                state.baselineVersion(),
                PlanVersion.of(id).stream()
                        .sorted(Comparator.comparingInt(version -> version.number))
                        .map(version -> new Version(version.reason, version.author, version.createdAt, version.plan()))
                        .toList(),
                fileIds.stream()
                        .map(file -> StoredFile.in(id, file))
                        .map(file -> new Original(file.name, file.createdAt, file.content))
                        .toList(),
                uploads.stream()
                        .filter(upload -> upload.phase != null)
                        .map(upload -> new PhaseUpload(requireNonNull(upload.phase), log.apply(upload)))
                        .toList(),
                AcceleratedTest.of(id).stream()
                        .map(test -> new ProgramDocument.Test(
                                test.name,
                                test.temperatureScale,
                                test.useTemperature,
                                test.levels().stream()
                                        .map(level -> new Level(
                                                level.temperature,
                                                uploads.stream()
                                                        .filter(upload ->
                                                                upload.levelId != null && upload.levelId == level.id)
                                                        .map(log)
                                                        .toList()))
                                        .toList()))
                        .toList(),
                Review.of(id).stream()
                        .sorted(Comparator.comparingLong(review -> review.id))
                        .map(review -> new FrozenReview(
                                review.briefing(), review.basis(), review.linkToken != null, review.linkExpiresAt))
                        .toList(),
                HistoryEntry.<HistoryEntry>list("programId = ?1 order by id", id).stream()
                        .map(entry -> new Logged(entry.author, entry.createdAt, entry.description))
                        .toList());
    }
}
