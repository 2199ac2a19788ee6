package org.growthline.web.transfer;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.growthline.logs.FileKind;
import org.growthline.program.Words;
import org.growthline.web.format.Export;
import org.growthline.web.http.Scratch;
import org.growthline.web.store.AcceleratedTest;
import org.growthline.web.store.Change;
import org.growthline.web.store.DatedUpload;
import org.growthline.web.store.HistoryEntry;
import org.growthline.web.store.Programs;
import org.growthline.web.store.Review;
import org.growthline.web.store.ReviewResponse;
import org.growthline.web.store.StoredFile;
import org.growthline.web.store.Upload;
import org.jspecify.annotations.Nullable;

/** Stores a {@link Export} as a new program of the visitor's, whole or not at all. */
@ApplicationScoped
class Importer {
    private final Programs programs;

    private final Scratch scratch;

    Importer(Programs programs, Scratch scratch) {
        this.programs = programs;
        this.scratch = scratch;
    }

    long read(InputStream body) {
        // Every program within the limits fits in half of the documented heap.
        long room = Runtime.getRuntime().maxMemory() / 2;
        Export document = DocumentFile.read(body, scratch, room);
        DocumentChecks.check(document, room);
        return store(document, change -> {
            change.markImported();
            change.record(Words.of("history.imported"));
        });
    }

    /** {@code last} ends the change, and says in the history where the program came from. */
    long store(Export document, Consumer<Change> last) {
        return programs.create(document.details().working(), change -> {
            change.setSettings(document.settings().working());
            change.setModeEdits(document.modeEdits().working());
            change.setDecisions(document.decisions().working());
            document.datedOptions().forEach((kind, options) -> change.remember(kind, options.working()));
            change.remember(FileKind.LOG, document.logChoices().working());

            List<StoredFile.Kept> files = document.files().stream()
                    .map(file -> StoredFile.add(
                                    change.id(), file.name(), file.content().get(), file.createdAt(), null)
                            .keep())
                    .toList();
            document.uploads().forEach(one -> store(one.upload(), files, one.phase(), null));
            document.datedUploads()
                    .forEach(one ->
                            DatedUpload.add(change.id(), one.file() == null ? null : files.get(one.file()), one));
            for (Export.Heated test : document.acceleratedTests()) {
                AcceleratedTest stored = AcceleratedTest.add(
                        change.id(), test.name(), test.temperatureScale(), test.useTemperature(), test.unit());
                for (Export.Level level : test.levels()) {
                    long levelId = stored.addLevel(level.temperature()).id;
                    level.uploads().forEach(log -> store(log, files, null, levelId));
                }
            }
            // Without links, or anyone who can export could publish them.
            for (Export.FrozenReview review : document.reviews()) {
                Review stored = Review.add(
                        change.id(), review.briefing().get(), review.basis().get(), false, null);

                Stream.ofNullable(review.responses())
                        .flatMap(List::stream)
                        .forEach(response -> ReviewResponse.add(stored.id, response));
            }
            document.history()
                    .forEach(entry ->
                            HistoryEntry.add(change.id(), entry.author(), entry.createdAt(), entry.description()));
            change.metrics().addExported(document.allMetrics());
            last.accept(change);
        });
    }

    private static void store(
            Export.Log log, List<StoredFile.Kept> files, @Nullable Integer phase, @Nullable Long levelId) {
        Upload upload = Upload.of(
                files.get(log.file()),
                log.log().get().working(),
                log.annotations().working(),
                log.author(),
                log.createdAt());
        upload.phase = phase;
        upload.levelId = levelId;
        upload.inUse = log.inUse();
        upload.persistAndForget();
    }
}
