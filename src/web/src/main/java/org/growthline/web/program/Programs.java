package org.growthline.web.program;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.growthline.web.account.Access;
import org.growthline.web.account.Visitor;
import org.growthline.web.database.Documents;
import org.growthline.web.http.ConflictException;
import org.growthline.web.http.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads and changes programs. Results are cached by revision, so every instance sees a change on its next request. */
@ApplicationScoped
public class Programs {
    /** About 100 MB of rows. */
    private static final int CACHED_ROWS = 600_000;

    private static final int TIMEOUT_SECONDS = 300;

    private final Cache<Long, Analysis> cache = Caffeine.newBuilder()
            .maximumWeight(CACHED_ROWS)
            .softValues()
            .<Long, Analysis>weigher((id, analysis) -> 100
                    + analysis.state().logs().stream()
                            .mapToInt(log -> log.log().rows().size()
                                    + log.log().intervals().size())
                            .sum())
            .build();
    private final Visitor visitor;
    private final Clock clock;

    Programs(Visitor visitor, Clock clock) {
        this.visitor = visitor;
        this.clock = clock;
    }

    /** A program that the visitor belongs to. */
    public record Listed(long id, long revision, Access role) {}

    public Analysis analysis(long id) {
        Long revision = Program.getEntityManager()
                .createQuery("select revision from Program where id = ?1", Long.class)
                .setParameter(1, id)
                .getSingleResultOrNull();
        Analysis cached = cache.getIfPresent(id);
        return cached != null && cached.state().revision() == Refusal.unlessFound(revision)
                ? cached
                : remember(load(id, cached));
    }

    public List<Listed> mine() {
        return Program.getEntityManager()
                .createQuery(
                        "select p.id, p.revision, m.access from Program p join Membership m on m.programId = p.id where m.accountId = ?1 order by p.id",
                        Listed.class)
                .setParameter(1, visitor.id())
                .getResultList();
    }

    /** Many programs at once, in a number of queries that does not grow with them. */
    public Stream<Analysis> analyses(List<Listed> wanted) {
        List<Analysis> cached = new ArrayList<>();
        List<Long> missing = new ArrayList<>();
        for (Listed listed : wanted) {
            Analysis analysis = cache.getIfPresent(listed.id());
            if (analysis != null && analysis.state().revision() == listed.revision()) {
                cached.add(analysis);
            } else {
                missing.add(listed.id());
            }
        }
        return Stream.concat(
                cached.stream(),
                missing.isEmpty()
                        ? Stream.empty()
                        : StateLoader.load(missing, List.of()).map(Analysis::new));
    }

    /** Creates a program that the visitor owns. The work must save at least a plan. */
    public long create(Details details, Consumer<Change> work) {
        return commit(
                        () -> {
                            Program program = new Program();
                            program.details = Documents.write(details);
                            program.settings = Documents.write(Settings.USUAL);
                            program.modeEdits = Documents.write(ModeEdits.NONE);
                            program.logChoices = Documents.write(RememberedChoices.NONE);
                            program.baselineVersion = 1;
                            program.persist();
                            Membership.add(program.id, visitor.id(), Access.OWNER);
                            return program;
                        },
                        work)
                .id();
    }

    /** Makes a change whole or not at all. It is undone if it leaves a plan and logs that do not fit together. */
    public Analysis change(long id, Consumer<Change> work) {
        return administer(id, change -> {
            if (change.analysis().state().archived()) {
                throw new ConflictException(
                        "This program is archived, so it cannot be changed. Its owner can restore it under Settings.",
                        null);
            }
            work.accept(change);
        });
    }

    /** A change that an archived program allows too, such as to its team or its links. */
    public Analysis administer(long id, Consumer<Change> work) {
        return commit(() -> Refusal.unlessFound(Program.<Program>findById(id, LockModeType.PESSIMISTIC_WRITE)), work);
    }

    private Analysis commit(Supplier<Program> locked, Consumer<Change> work) {
        return remember(QuarkusTransaction.requiringNew()
                .timeout(TIMEOUT_SECONDS)
                .call(() -> {
                    Program program = locked.get();
                    Analysis cached = cache.getIfPresent(program.id);
                    Analysis before = program.currentVersion == 0
                            ? null
                            : cached != null && cached.state().revision() == program.revision
                                    ? cached
                                    : load(program.id, cached);
                    work.accept(new Change(program, before, visitor.username(), clock.instant()));
                    program.revision++;
                    program.persistAndFlush();
                    return load(program.id, before);
                }));
    }

    private static Analysis load(long id, @Nullable Analysis earlier) {
        return new Analysis(StateLoader.load(
                        List.of(id),
                        earlier == null ? List.of() : earlier.state().logs())
                .findFirst()
                .orElseThrow(Refusal::notFound));
    }

    private Analysis remember(Analysis analysis) {
        cache.put(analysis.id(), analysis);
        return analysis;
    }
}
