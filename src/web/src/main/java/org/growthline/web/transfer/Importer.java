package org.growthline.web.transfer;

import com.fasterxml.jackson.core.JsonProcessingException;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.util.List;
import org.growthline.engine.InvalidInputException;
import org.growthline.web.database.Documents;
import org.growthline.web.http.JsonFaults;
import org.growthline.web.http.Request;
import org.growthline.web.program.AcceleratedTest;
import org.growthline.web.program.HistoryEntry;
import org.growthline.web.program.Programs;
import org.growthline.web.program.StoredFile;
import org.growthline.web.program.Upload;
import org.growthline.web.review.Review;
import org.jspecify.annotations.Nullable;

/** Stores a {@link ProgramDocument} as a new program of the visitor's, whole or not at all. */
@ApplicationScoped
class Importer {
    private final Programs programs;

    Importer(Programs programs) {
        this.programs = programs;
    }

    /** Only what says whether the rest can be read. */
    record Header(@Nullable String format, int formatVersion) {}

    long read(byte[] json) {
        if (json.length > Request.LARGEST_IMPORT) {
            throw Request.importTooLarge();
        }
        ProgramDocument document;
        try {
            Header header = Documents.MAPPER.readValue(json, Header.class);
            if (header == null || !ProgramDocument.FORMAT.equals(header.format())) {
                throw new InvalidInputException(
                        "format",
                        "This is not a Growthline program. Use the JSON document from a program's Settings page, or from its export route.");
            }
            if (header.formatVersion() < 1 || header.formatVersion() > ProgramDocument.VERSION) {
                throw new InvalidInputException(
                        "formatVersion",
                        "This document has format version " + header.formatVersion()
                                + ", and this Growthline reads up to " + ProgramDocument.VERSION
                                + ". Upgrade it first.");
            }
            document = Documents.MAPPER.readValue(json, ProgramDocument.class);
        } catch (JsonProcessingException malformed) {
            throw JsonFaults.explain(malformed);
        } catch (IOException unreadable) {
            throw new InvalidInputException(
                    "file", "This file is not JSON text. Use the document from a program's Settings page.");
        }
        DocumentChecks.check(document);
        return store(document, "Imported the program.");
    }

    long store(ProgramDocument document, String description) {
        return programs.create(document.details(), change -> {
            change.setSettings(document.settings());
            change.setModeEdits(document.modeEdits());
            change.setChoices(document.logChoices());
            document.planVersions()
                    .forEach(version ->
                            change.addVersion(version.plan(), version.reason(), version.author(), version.createdAt()));
            change.setBaseline(document.baselineVersion());
            List<StoredFile> files = document.files().stream()
                    .map(file -> StoredFile.add(change.id(), file.name(), file.content(), file.createdAt()))
                    .toList();
            document.uploads().forEach(one -> store(one.upload(), files, one.phase(), null));
            for (ProgramDocument.Test test : document.acceleratedTests()) {
                AcceleratedTest stored =
                        AcceleratedTest.add(change.id(), test.name(), test.temperatureScale(), test.useTemperature());
                for (ProgramDocument.Level level : test.levels()) {
                    long levelId = stored.addLevel(level.temperature()).id;
                    level.uploads().forEach(log -> store(log, files, null, levelId));
                }
            }
            document.reviews()
                    .forEach(review -> Review.add(
                            change.id(), review.briefing(), review.basis(), review.linked(), review.linkExpiresAt()));
            document.history()
                    .forEach(entry ->
                            HistoryEntry.add(change.id(), entry.author(), entry.createdAt(), entry.description()));
            change.record(description);
        });
    }

    private static void store(
            ProgramDocument.Log log, List<StoredFile> files, @Nullable Integer phase, @Nullable Long levelId) {
        Upload upload = Upload.of(files.get(log.file()), log.log(), log.annotations(), log.author(), log.createdAt());
        upload.phase = phase;
        upload.levelId = levelId;
        upload.inUse = log.inUse();
        upload.persist();
    }
}
