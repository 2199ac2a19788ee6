package org.growthline.web.store;

import static java.util.Objects.requireNonNull;

import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.FileKind;
import org.growthline.logs.RememberedOptions;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.modes.KeepFixesOpen;
import org.growthline.program.commands.plans.NewProgram;
import org.growthline.program.record.Details;
import org.growthline.program.record.DistinctValues;
import org.growthline.program.record.ProgramSize;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.Settings;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.web.account.Access;
import org.growthline.web.account.Visitor;
import org.growthline.web.database.Stored;
import org.growthline.web.http.Admission;
import org.growthline.web.http.ConflictException;
import org.growthline.web.http.Refusal;
import org.growthline.web.http.Request;
import org.growthline.web.http.SubjectLocks;
import org.jspecify.annotations.Nullable;

/** Reads and changes programs.  */
@ApplicationScoped
public class Programs {
    /** An import of several gigabytes is one transaction. */
    private static final int TIMEOUT_SECONDS = 3600;

    private final ProgramCache cache;
    private final Admission admission;
    private final SubjectLocks<Long> turns = new SubjectLocks<>();
    private final Event<Changed> changes;
    private final Visitor visitor;
    private final Request request;
    private final Clock clock;

    Programs(
            ProgramCache cache,
            Admission admission,
            Event<Changed> changes,
            Visitor visitor,
            Request request,
            Clock clock) {
        this.cache = cache;
        this.admission = admission;
        this.changes = changes;
        this.visitor = visitor;
        this.request = request;
        this.clock = clock;
    }

    /** A program that the visitor belongs to. */
    public record Listed(long id, long revision, long memory, Access role) {}

    /** Fired within a change's transaction, with the program as it will be. */
    public record Changed(ProgramAnalysis program) {}

    public ProgramAnalysis program(long id) {
        long revision = revision(id);
        try {
            return cache.load(id, revision).analysis();
        } catch (InvalidInputException torn) {
            // A change that is committed between two of the loader's queries can leave parts that do not fit.
            if (revision(id) == revision) {
                throw torn;
            }
            return program(id);
        }
    }

    /** Of the metric that the request is about. */
    public Analysis analysis(long id) {
        return shown(program(id));
    }

    public List<Listed> mine() {
        return of(visitor.id());
    }

    public List<Listed> of(long accountId) {
        return Stored.select(
                        Listed.class,
                        "select p.id, p.revision, p.memory, m.access from Program p join Membership m on m.programId = p.id where m.accountId = ?1 order by p.id",
                        accountId)
                .getResultList();
    }

    /** Many programs at once, in a number of queries that does not grow with them. */
    public Stream<ProgramAnalysis> analyses(List<Listed> wanted) {
        List<ProgramAnalysis> cached = new ArrayList<>();
        List<Listed> missing = new ArrayList<>();
        for (Listed listed : wanted) {
            ProgramCache.Entry entry = cache.at(listed.id(), listed.revision());
            if (entry != null) {
                cached.add(entry.analysis());
            } else {
                missing.add(listed);
            }
        }
        admission.addWork(missing.stream().mapToLong(Listed::memory).max().orElse(0));
        return Stream.concat(
                cached.stream(),
                StateLoader.load(missing.stream().map(Listed::id).toList(), null)
                        .map(loaded -> ProgramAnalysis.of(loaded.state())));
    }

    public long create(NewProgram program, String reason) {
        return create(program.details(), change -> {
            change.metrics()
                    .addFirst(1, program.metric().definition(), program.metric().plan(), reason);
            change.record(Words.of("history.planSaved", 1, reason + "."));
        });
    }

    /** Creates a program that the visitor owns. The work must add at least a metric and its plan. */
    public long create(Details details, Consumer<Change> work) {
        return commit(() -> blank(details), work).state().id();
    }

    private Program blank(Details details) {
        Program program = new Program();
        Change usual = begin(program, null);
        usual.setDetails(details);
        usual.setSettings(Settings.USUAL);
        usual.setModeEdits(ModeEdits.NONE);
        usual.setDecisions(Decisions.NONE);
        usual.remember(FileKind.LOG, RememberedOptions.NONE);
        program.persist();
        Membership.add(program.id, visitor.id(), Access.OWNER);
        return program;
    }

    /** Makes a change whole or not at all. It is undone if it leaves plans and data that do not fit together. */
    public ProgramAnalysis change(long id, Consumer<Change> work) {
        return administer(id, change -> {
            if (change.state().archived()) {
                throw new ConflictException(Words.of("requests.programArchived"));
            }
            work.accept(change);
        });
    }

    /** As {@link #change}, and returns what the work returns. */
    public <T> T changed(long id, Function<Change, T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        change(id, change -> result.set(work.apply(change)));
        return requireNonNull(result.get());
    }

    /** A change that an archived program allows too, such as to its team or its links. */
    public ProgramAnalysis administer(long id, Consumer<Change> work) {
        return turns.take(id, () -> commit(() -> locked(id), work));
    }

    public void delete(long id) {
        turns.take(
                id,
                () -> QuarkusTransaction.requiringNew().timeout(TIMEOUT_SECONDS).call(() -> {
                    Removals.delete(locked(id), visitor.username(), clock.instant());
                    return id;
                }));
        release(id);
    }

    /** Frees its memory for the rest of this request. */
    public void release(long id) {
        cache.remove(id);
    }

    /** Adds a line to the history for something that changes nothing, and that a full disk must not prevent. */
    public void note(long id, String description) {
        try {
            QuarkusTransaction.requiringNew()
                    .run(() -> HistoryEntry.add(id, visitor.username(), clock.instant(), description));
        } catch (RuntimeException unwritable) {
            Log.warn("Not in the history of program " + id + ": " + visitor.username() + ": " + description);
        }
    }

    /** The metric that the request is about. */
    public Analysis shown(ProgramAnalysis program) {
        return program.metric(request.metric()).orElseThrow(Refusal::notFound);
    }

    private ProgramAnalysis commit(Supplier<Program> found, Consumer<Change> work) {
        ProgramCache.Entry after =
                QuarkusTransaction.requiringNew().timeout(TIMEOUT_SECONDS).call(() -> apply(found.get(), work));
        return cache.put(after).analysis();
    }

    private ProgramCache.Entry apply(Program program, Consumer<Change> work) {
        ProgramCache.Entry before = program.revision == 0 ? null : cache.load(program.id, program.revision);
        Change change = begin(program, before == null ? null : before.analysis());
        if (before != null) {
            // The numbers that new modes were given are stored before anything can shift them.
            change.setModeEdits(change.state().modeEdits());
        }
        work.accept(change);
        program.revision++;
        program.persistAndFlush();
        StateLoader.Loaded loaded = ProgramCache.read(program.id, before);
        ProgramCache.Entry after = before == null ? ProgramCache.Entry.of(loaded) : settled(change, before, loaded);
        program.memory = after.size().memory();
        changes.fire(new Changed(after.analysis()));
        return after;
    }

    private Change begin(Program program, @Nullable ProgramAnalysis before) {
        return new Change(program, before, this::shown, visitor.username(), clock.instant());
    }

    /**
     * The checks that end every change. The program must be within the limits, whatever was taken away is recorded, and no fix is put in as a side
     * effect.
     */
    private static ProgramCache.Entry settled(Change change, ProgramCache.Entry before, StateLoader.Loaded loaded) {
        ProgramSize.of(loaded.state()).requireRoom(before.size());
        DistinctValues.requireRoom(change.state(), loaded.state());
        ProgramState state = change.recordWithdrawals(loaded.state());
        ProgramCache.Entry after = ProgramCache.Entry.of(new StateLoader.Loaded(state, loaded.batches()));
        KeepFixesOpen kept =
                KeepFixesOpen.between(change.scored(), after.analysis().scored());
        return change.keepOpen(kept)
                ? ProgramCache.Entry.of(new StateLoader.Loaded(state.with(kept.edits()), loaded.batches()))
                : after;
    }

    private static Program locked(long id) {
        return Refusal.unlessFound(Program.<Program>findById(id, LockModeType.PESSIMISTIC_WRITE));
    }

    private static long revision(long id) {
        return Refusal.unlessFound(Stored.select(Long.class, "select revision from Program where id = ?1", id)
                .getSingleResultOrNull());
    }
}
