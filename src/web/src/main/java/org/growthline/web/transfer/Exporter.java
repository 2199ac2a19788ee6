package org.growthline.web.transfer;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.logs.FileKind;
import org.growthline.program.Words;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.plans.Metric;
import org.growthline.web.database.Documents;
import org.growthline.web.format.Export;
import org.growthline.web.format.ExportBuilder;
import org.growthline.web.format.LazyDocument;
import org.growthline.web.format.SharedRows;
import org.growthline.web.format.StoredAnnotations;
import org.growthline.web.format.StoredBatch;
import org.growthline.web.format.StoredDecisions;
import org.growthline.web.format.StoredDefinition;
import org.growthline.web.format.StoredDetails;
import org.growthline.web.format.StoredModeEdits;
import org.growthline.web.format.StoredOptions;
import org.growthline.web.format.StoredPlan;
import org.growthline.web.format.StoredSettings;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Scratch;
import org.growthline.web.store.AcceleratedTest;
import org.growthline.web.store.DatedUpload;
import org.growthline.web.store.HistoryEntry;
import org.growthline.web.store.PlanVersion;
import org.growthline.web.store.Program;
import org.growthline.web.store.ProgramMetric;
import org.growthline.web.store.Programs;
import org.growthline.web.store.Review;
import org.growthline.web.store.ReviewResponse;
import org.growthline.web.store.StoredFile;
import org.growthline.web.store.Upload;

/** Writes a stored program as an {@link Export}. */
final class Exporter {
    private final long id;
    private final List<Upload> uploads;
    private final List<DatedUpload> dated;
    private final List<Long> fileIds;

    private Exporter(long id) {
        this.id = id;
        uploads = Upload.list("programId = ?1 order by id", id);
        dated = DatedUpload.list("programId = ?1 order by id", id);
        fileIds = Stream.concat(
                        uploads.stream().map(upload -> upload.fileId),
                        dated.stream().flatMap(upload -> Stream.ofNullable(upload.fileId)))
                .distinct()
                .toList();
    }

    static Response download(Programs programs, Scratch scratch, long id) {
        ProgramState state = programs.program(id).state();
        Response download = Pages.download(
                state.details().name() + ".growthline.json",
                MediaType.APPLICATION_JSON,
                scratch.written(out -> Documents.MAPPER.writeValue(out, of(state))));
        programs.note(id, Words.of("history.exported"));
        return download;
    }

    static Export of(ProgramState state) {
        return new Exporter(state.id()).document(state);
    }

    private Export document(ProgramState state) {
        List<Export.Measured> metrics = Stream.concat(
                        state.metrics().stream().map(one -> metric(one, false)),
                        ProgramMetric.removedFrom(id).stream().map(one -> metric(one, true)))
                .sorted(Comparator.comparingInt(Export.Measured::id))
                .toList();
        Function<FileKind, StoredOptions> options = kind -> StoredOptions.of(Program.remembered(id, kind));
        return ExportBuilder.builder()
                .format(Export.FORMAT)
                .formatVersion(Export.VERSION)
                .details(StoredDetails.of(state.details()))
                .settings(StoredSettings.of(state.settings()))
                .modeEdits(StoredModeEdits.of(state.modeEdits()))
                .logChoices(options.apply(FileKind.LOG))
                .metric(metrics.get(0).definition())
                .baselineVersion(metrics.get(0).baselineVersion())
                .planVersions(metrics.get(0).planVersions())
                .laterMetrics(metrics.subList(1, metrics.size()))
                .files(fileIds.stream().map(Exporter::file).toList())
                .uploads(uploads.stream()
                        .filter(upload -> upload.phase != null)
                        .map(upload -> new Export.PhaseUpload(requireNonNull(upload.phase), log(upload)))
                        .toList())
                .datedUploads(dated.stream().map(this::dated).toList())
                .datedOptions(
                        Stream.of(FileKind.INCIDENTS, FileKind.METERS).collect(Collectors.toMap(kind -> kind, options)))
                .decisions(StoredDecisions.of(state.decisions()))
                .acceleratedTests(
                        AcceleratedTest.of(id).stream().map(this::test).toList())
                .reviews(Review.of(id).stream()
                        .sorted(Comparator.comparingLong(review -> review.id))
                        .map(review -> review(review, state))
                        .toList())
                .history(HistoryEntry.<HistoryEntry>list("programId = ?1 order by id", id).stream()
                        .map(entry -> new Export.Logged(entry.author, entry.createdAt, entry.description))
                        .toList())
                .build();
    }

    private static Export.Original file(long fileId) {
        StoredFile.Listed file = StoredFile.listed(fileId);
        return new Export.Original(file.name(), file.createdAt(), LazyDocument.of(() -> StoredFile.content(fileId)));
    }

    private Export.Dated dated(DatedUpload one) {
        Integer file = one.fileId == null ? null : fileIds.indexOf(one.fileId);
        LazyDocument<StoredBatch> batch = LazyDocument.of(one::storedBatch);
        return new Export.Dated(
                one.kind, file, one.author, one.createdAt, one.inUse, one.summary, one.storedUndo(), batch);
    }

    private static Export.FrozenReview review(Review review, ProgramState state) {
        return new Export.FrozenReview(
                LazyDocument.of(review::briefing),
                LazyDocument.of(() -> review.basis(SharedRows.with(state))),
                review.linkToken != null,
                review.linkExpiresAt,
                ReviewResponse.of(review.id).stream()
                        .map(ReviewResponse::stored)
                        .toList());
    }

    private Export.Measured metric(Metric metric, boolean removed) {
        List<Export.Version> versions = PlanVersion.of(id, metric.id()).stream()
                .sorted(Comparator.comparingInt(one -> one.number))
                .map(one -> new Export.Version(
                        one.reason, one.author, one.createdAt, StoredPlan.of(one.plan()), one.closedPhases))
                .toList();
        return new Export.Measured(
                metric.id(), StoredDefinition.of(metric.definition()), metric.baselineVersion(), versions, removed);
    }

    private Export.Heated test(AcceleratedTest test) {
        List<Export.Level> levels = test.levels().stream()
                .map(level -> new Export.Level(
                        level.temperature,
                        uploads.stream()
                                .filter(upload -> upload.levelId != null && upload.levelId == level.id)
                                .map(this::log)
                                .toList()))
                .toList();
        return new Export.Heated(test.name, test.temperatureScale, test.useTemperature, test.unit, levels);
    }

    private Export.Log log(Upload upload) {
        return new Export.Log(
                fileIds.indexOf(upload.fileId),
                upload.author,
                upload.createdAt,
                upload.inUse,
                Documents.read(upload.annotations, StoredAnnotations.class),
                LazyDocument.of(upload::storedLog));
    }
}
