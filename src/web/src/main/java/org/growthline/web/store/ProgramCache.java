package org.growthline.web.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.Map;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.record.ProgramSize;
import org.growthline.web.http.Admission;
import org.growthline.web.http.MemoryBudget;
import org.growthline.web.http.Refusal;
import org.jspecify.annotations.Nullable;

/** Programs with their results, by revision, so that every instance sees a change on its next request. They give way when memory is needed. */
@ApplicationScoped
class ProgramCache {
    private static final int KILOBYTES = 100_000;

    /** What any program takes, beside its rows. */
    private static final int OVERHEAD = 17;

    /** Not worth dropping to make room. */
    private static final long SMALL = 200_000;

    private final Cache<Long, Entry> entries = Caffeine.newBuilder()
            .maximumWeight(KILOBYTES)
            .softValues()
            .<Long, Entry>weigher((id, entry) -> entry.kilobytes())
            .build();

    /** A program is loaded by one request at a time, so that it is never in memory twice. */
    private final LoadingCache<Long, Object> loading =
            Caffeine.newBuilder().weakValues().build(id -> new Object());

    private final Admission admission;

    ProgramCache(Admission admission) {
        this.admission = admission;
    }

    record Entry(StateLoader.Loaded loaded, ProgramAnalysis analysis, ProgramSize size) {
        static Entry of(StateLoader.Loaded loaded) {
            return new Entry(loaded, ProgramAnalysis.of(loaded.state()), ProgramSize.of(loaded.state()));
        }

        /** A large program is given no weight, so that it is not evicted in favour of small ones. It would take seconds to load again. */
        private int kilobytes() {
            long kilobytes = OVERHEAD + size.memory() / 1000;
            return kilobytes > KILOBYTES / 4 ? 0 : (int) kilobytes;
        }
    }

    /** Null unless it is here at that revision. */
    @Nullable
    Entry at(long id, long revision) {
        Entry entry = entries.getIfPresent(id);
        if (entry == null || entry.loaded.state().revision() != revision) {
            return null;
        }
        admission.keep(entry);
        return entry;
    }

    Entry load(long id, long revision) {
        Entry known = at(id, revision);
        if (known != null) {
            return known;
        }
        synchronized (requireNonNull(loading.get(id))) {
            return requireNonNullElseGet(at(id, revision), () -> put(Entry.of(read(id, entries.getIfPresent(id)))));
        }
    }

    /** The program as stored. What it has in common with an earlier entry is not read again. */
    static StateLoader.Loaded read(long id, @Nullable Entry earlier) {
        return StateLoader.load(List.of(id), earlier == null ? null : earlier.loaded)
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    Entry put(Entry entry) {
        entries.put(entry.loaded.state().id(), entry);
        admission.keep(entry);
        return entry;
    }

    void remove(long id) {
        entries.invalidate(id);
        admission.keep(null);
    }

    /**
     * Drops cached programs until the rest fit the spare memory. The garbage collector would drop them too, but only once the heap is full, and an
     * allocation can fail before that.
     */
    void makeRoom(@Observes MemoryBudget.Spare spare) {
        long left = spare.bytes();
        for (Map.Entry<Long, Entry> cached : entries.asMap().entrySet()) {
            long bytes = spare.programsInUse().contains(cached.getKey())
                            || cached.getValue().size.memory() < SMALL
                    ? 0
                    : cached.getValue().size.memory();
            if (bytes > Math.max(0, left)) {
                entries.invalidate(cached.getKey());
            } else {
                left -= bytes;
            }
        }
    }
}
