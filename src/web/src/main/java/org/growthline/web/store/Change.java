package org.growthline.web.store;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.growthline.engine.Figures;
import org.growthline.logs.FileKind;
import org.growthline.logs.RememberedOptions;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.Withdrawals;
import org.growthline.program.commands.modes.KeepFixesOpen;
import org.growthline.program.commands.modes.RenamesUndo;
import org.growthline.program.record.Details;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.Settings;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.incidents.Batch;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.database.Documents;
import org.growthline.web.format.Export;
import org.growthline.web.format.LazyDocument;
import org.growthline.web.format.StoredBatch;
import org.growthline.web.format.StoredDecisions;
import org.growthline.web.format.StoredDefinition;
import org.growthline.web.format.StoredDetails;
import org.growthline.web.format.StoredModeEdits;
import org.growthline.web.format.StoredOptions;
import org.growthline.web.format.StoredSettings;
import org.growthline.web.format.StoredUndo;
import org.growthline.web.http.ConflictException;
import org.growthline.web.http.Refusal;
import org.jspecify.annotations.Nullable;

/** One change to a program, made while its row is locked. */
public final class Change {
    private final Program program;
    private final @Nullable ProgramAnalysis before;
    private final Function<ProgramAnalysis, Analysis> shown;
    private final String author;
    private final Instant now;

    Change(
            Program program,
            @Nullable ProgramAnalysis before,
            Function<ProgramAnalysis, Analysis> shown,
            String author,
            Instant now) {
        this.program = program;
        this.before = before;
        this.shown = shown;
        this.author = author;
        this.now = now;
    }

    public long id() {
        return program.id;
    }

    /** The program before this change; a new program has none. */
    public ProgramAnalysis before() {
        return requireNonNull(before);
    }

    public ScoredProgram scored() {
        return before().scored();
    }

    public ProgramState state() {
        return before().state();
    }

    /** Of the metric that the request is about. */
    public Analysis analysis() {
        return shown.apply(before());
    }

    public String author() {
        return author;
    }

    public Instant now() {
        return now;
    }

    /** Refuses if what a form was filled from has changed since. {@code seen} is its fingerprint as it was shown. */
    public void requireUnchanged(String seen, Object current, String what) {
        String fingerprint = Documents.fingerprint(current);
        if (!seen.equals(fingerprint)) {
            HistoryEntry last = HistoryEntry.find("programId = ?1 order by id desc", program.id)
                    .firstResult();
            throw new ConflictException(
                    last == null
                            ? Words.of("requests.changedMeanwhile", what)
                            : Words.of("requests.changedMeanwhileBy", what, last.author, last.description),
                    fingerprint);
        }
    }

    /** Adds a line to the program's history. */
    public void record(String description) {
        HistoryEntry.add(program.id, author, now, description);
    }

    public void setDetails(Details details) {
        program.details = Documents.write(StoredDetails.of(details));
    }

    public void setSettings(Settings settings) {
        program.settings = Documents.write(StoredSettings.of(settings));
    }

    public void setModeEdits(ModeEdits edits) {
        program.modeEdits = Documents.write(StoredModeEdits.of(edits));
    }

    public void setDecisions(Decisions decisions) {
        program.decisions = Documents.write(StoredDecisions.of(decisions));
    }

    public void markImported() {
        program.importedAt = now;
    }

    public void setArchived(boolean archived) {
        program.archived = archived;
    }

    public void remember(FileKind kind, RememberedOptions options) {
        String stored = Documents.write(StoredOptions.of(options));
        switch (kind) {
            case LOG -> program.logChoices = stored;
            case INCIDENTS -> program.incidentChoices = stored;
            case METERS -> program.meterChoices = stored;
        }
    }

    /** Stores a state's decisions, what it keeps about modes, and its metrics' definitions. */
    public void decide(ProgramState after) {
        setModeEdits(after.modeEdits());
        setDecisions(after.decisions());
        for (Metric metric : after.metrics()) {
            if (!state().metrics().contains(metric)) {
                Metric was = before().metric(metric.id()).orElseThrow().metric();
                MetricDefinition definition = metric.definition();
                define(metric.id(), definition);
                record(Words.of(
                        "history.severitiesSet",
                        metric.name(),
                        definition.describe(),
                        was.definition().describe()));
            }
        }
    }

    /** Stores that these fixes stay open. Returns whether there are any. */
    public boolean keepOpen(KeepFixesOpen kept) {
        if (!kept.modes().isEmpty()) {
            setModeEdits(kept.edits());
            record(Words.of(
                    "history.fixesKeptOpen",
                    Figures.listed(kept.modes().stream().limit(20).toList())));
        }
        return !kept.modes().isEmpty();
    }

    /** The last step of a change: what it has taken away goes on record. Returns the state with that record. */
    ProgramState recordWithdrawals(ProgramState after) {
        Withdrawals.Recorded recorded = Withdrawals.between(scored(), after, author, now);
        recorded.added().forEach(one -> record(Words.of("history.withdrew", one.what())));
        if (!recorded.decisions().equals(after.decisions())) {
            setDecisions(recorded.decisions());
        }
        return after.with(recorded.decisions());
    }

    public void define(int metric, MetricDefinition definition) {
        ProgramMetric.of(program.id, metric).definition = Documents.write(StoredDefinition.of(definition));
    }

    /** Its part that adds and removes metrics, and saves their plans. */
    public MetricChange metrics() {
        return new MetricChange(this);
    }

    /** Adds a batch to the record, with the decisions that came with it. Null, and nothing to undo, if neither changes anything; its file is then not asked for. */
    public @Nullable DatedUpload addBatch(
            FileKind kind, Supplier<@Nullable StoredFile> file, Batch batch, ProgramState after, String summary) {
        return addBatch(kind, file, batch, after, RenamesUndo.NONE, summary);
    }

    public @Nullable DatedUpload addBatch(
            FileKind kind,
            Supplier<@Nullable StoredFile> file,
            Batch batch,
            ProgramState after,
            RenamesUndo renames,
            String summary) {
        StoredUndo undo = StoredUndo.between(state(), after, renames);
        decide(after);
        if (batch.size() == 0 && undo.changesNothing()) {
            return null;
        }
        StoredFile.Kept kept =
                Optional.ofNullable(file.get()).map(StoredFile::keep).orElse(null);
        LazyDocument<StoredBatch> stored = LazyDocument.of(() -> StoredBatch.of(batch));
        return DatedUpload.add(
                program.id, kept, new Export.Dated(kind, null, author, now, true, summary, undo, stored));
    }

    /** Takes a dated upload out of use, with the decisions that came with it. */
    public void undo(long id) {
        List<DatedUpload> all = DatedUpload.of(program.id);
        DatedUpload upload =
                all.stream().filter(one -> one.id == id).findFirst().orElseThrow(Refusal::notFound);
        if (!DatedUpload.undoable(all).contains(id)) {
            throw new ConflictException(
                    upload.inUse
                            ? Words.of("settingsPages.laterUploadFirst")
                            : Words.of("settingsPages.alreadyUndone"));
        }
        upload.inUse = false;
        decide(upload.storedUndo().applyTo(state()));
        record(
                upload.fileName.isEmpty()
                        ? Words.of("history.undidTyped", upload.summary)
                        : Words.of("history.undidUpload", upload.fileName, upload.summary));
    }
}
