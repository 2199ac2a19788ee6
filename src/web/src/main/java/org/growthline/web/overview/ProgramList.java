package org.growthline.web.overview;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.growthline.web.database.Documents;
import org.growthline.web.http.GrowthlineConfig;
import org.growthline.web.store.ProgramSummary;
import org.growthline.web.store.Programs;

/** The visitor's programs in brief. Each change stores its program's summary, and those in use stay in memory. */
@ApplicationScoped
class ProgramList {
    private static final int KEPT = 20_000;

    private final Cache<Long, ProgramListRow> cache =
            Caffeine.newBuilder().maximumSize(KEPT).build();
    private final Programs programs;
    /** Another build may assess differently, whatever its version says. */
    private final String build;

    ProgramList(Programs programs, GrowthlineConfig config) {
        this.programs = programs;
        this.build = config.version() + " " + new File(System.getProperty("java.class.path")).length();
    }

    /** Reads this build's stored ones into memory, whoever's they are. */
    List<ProgramListRow> recallAll() {
        return ProgramSummary.<ProgramSummary>find("build = ?1 order by programId desc", build)
                .page(0, KEPT)
                .list()
                .stream()
                .map(this::recall)
                .toList();
    }

    /** Within the change's transaction. */
    void changed(@Observes Programs.Changed change) {
        store(ProgramListRow.of(change.program()));
    }

    List<ProgramListRow> mine() {
        List<Programs.Listed> all = programs.mine();
        List<Long> unknown = stale(all).stream().map(Programs.Listed::id).toList();
        if (!unknown.isEmpty()) {
            ProgramSummary.<ProgramSummary>list("programId in ?1 and build = ?2", unknown, build)
                    .forEach(this::recall);
        }
        Map<Long, ProgramListRow> found = new TreeMap<>(
                cache.getAllPresent(all.stream().map(Programs.Listed::id).toList()));
        List<Programs.Listed> stale = stale(all);
        if (!stale.isEmpty()) {
            assess(stale).forEach(summary -> found.put(summary.id(), summary));
        }
        return List.copyOf(found.values());
    }

    private List<ProgramListRow> assess(List<Programs.Listed> stale) {
        List<ProgramListRow> fresh =
                programs.analyses(stale).map(ProgramListRow::of).toList();
        fresh.forEach(summary -> cache.put(summary.id(), summary));
        try {
            QuarkusTransaction.requiringNew().run(() -> fresh.forEach(this::store));
        } catch (RuntimeException unwritable) {
            Log.warn("The program list could not be kept for the next start: " + unwritable.getMessage());
        }
        return fresh;
    }

    private List<Programs.Listed> stale(List<Programs.Listed> all) {
        return all.stream()
                .filter(listed -> Optional.ofNullable(cache.getIfPresent(listed.id()))
                        .filter(cached -> cached.revision() == listed.revision())
                        .isEmpty())
                .toList();
    }

    private ProgramListRow recall(ProgramSummary stored) {
        ProgramListRow summary = Documents.read(stored.document, ProgramListRow.class);
        cache.put(stored.programId, summary);
        return summary;
    }

    private void store(ProgramListRow summary) {
        ProgramSummary.delete("programId", summary.id());
        ProgramSummary stored = new ProgramSummary();
        stored.programId = summary.id();
        stored.revision = summary.revision();
        stored.build = build;
        stored.document = Documents.write(summary);
        stored.persist();
    }
}
