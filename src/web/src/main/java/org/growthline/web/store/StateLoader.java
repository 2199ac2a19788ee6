package org.growthline.web.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.program.Lazy;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.ProgramStateBuilder;
import org.growthline.program.record.incidents.Batch;
import org.growthline.program.record.incidents.DatedRecord;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.logs.PhaseLogBuilder;
import org.growthline.program.record.plans.Metric;
import org.growthline.web.database.Documents;
import org.growthline.web.database.Stored;
import org.growthline.web.format.SharedRows;
import org.growthline.web.format.StoredBatch;
import org.growthline.web.format.StoredDecisions;
import org.growthline.web.format.StoredDefinition;
import org.growthline.web.format.StoredDetails;
import org.growthline.web.format.StoredLog;
import org.growthline.web.format.StoredModeEdits;
import org.growthline.web.format.StoredSettings;
import org.jspecify.annotations.Nullable;

/** Loads any number of programs in a fixed number of queries. It reads columns and not entities, so it never sees a session's stale copies. */
final class StateLoader {
    record ProgramRow(
            long id,
            long revision,
            long memory,
            boolean archived,
            String details,
            String settings,
            String modeEdits,
            String decisions) {}

    /** One plan version, with its metric. */
    record VersionRow(
            long programId,
            int number,
            String definition,
            int baselineVersion,
            String plan,
            @Nullable Integer closedPhases) {}

    record UploadRow(long id, long programId, int phase, long fileId, String fileName, String annotations) {}

    record BatchRow(long id, long programId) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Packed(long id, byte[] content) {}

    /** A program's state, and the batches that its record was made from. */
    record Loaded(ProgramState state, List<Long> batches) {}

    /** The logs and batches of a program that takes more memory are fetched one at a time. */
    private static final long SMALL = 2_000_000;

    private final @Nullable Loaded earlier;
    private final Map<Long, List<VersionRow>> metrics;
    private final Map<Long, List<UploadRow>> uploads;
    private final Map<Long, List<Long>> batches;
    private final Map<Long, FailureLog> knownLogs;
    private final Map<Long, byte[]> packedLogs;
    private final Map<Long, byte[]> packedBatches;

    private StateLoader(List<ProgramRow> heads, @Nullable Loaded earlier) {
        List<Long> ids = heads.stream().map(ProgramRow::id).toList();
        List<Long> small = heads.stream()
                .filter(head -> head.memory < SMALL)
                .map(ProgramRow::id)
                .toList();
        this.earlier = earlier;
        metrics = query(
                        "select m.programId, m.number, m.definition, m.baselineVersion, v.document, v.closedPhases from ProgramMetric m"
                                + " join PlanVersion v on v.programId = m.programId and v.metric = m.number"
                                + " where m.programId in ?1 and not m.removed order by m.number, v.number",
                        VersionRow.class,
                        ids)
                .collect(Collectors.groupingBy(VersionRow::programId));
        uploads = query(
                        "select id, programId, phase, fileId, fileName, annotations from Upload where programId in ?1 and inUse and phase is not null order by phase",
                        UploadRow.class,
                        ids)
                .collect(Collectors.groupingBy(UploadRow::programId));
        batches = query(
                        "select id, programId from DatedUpload where programId in ?1 and inUse order by id",
                        BatchRow.class,
                        ids)
                .collect(Collectors.groupingBy(
                        BatchRow::programId, Collectors.mapping(BatchRow::id, Collectors.toList())));
        knownLogs = earlier == null
                ? Map.of()
                : earlier.state.logs().stream().collect(Collectors.toMap(PhaseLog::uploadId, PhaseLog::log));
        packedLogs = packed(
                "select u.id, u.log from Upload u where u.id in ?1",
                small.stream()
                        .flatMap(id -> uploads.getOrDefault(id, List.of()).stream())
                        .map(UploadRow::id)
                        .filter(id -> !knownLogs.containsKey(id)));
        packedBatches = packed(
                "select u.id, u.batch from DatedUpload u where u.id in ?1",
                small.stream()
                        .map(id -> batches.getOrDefault(id, List.of()))
                        .flatMap(all -> all.stream().skip(reused(all))));
    }

    /** Each program is unpacked only as the stream reaches it. Logs and batches never change, so those in an earlier state of the one program are not read again. */
    static Stream<Loaded> load(List<Long> ids, @Nullable Loaded earlier) {
        List<ProgramRow> heads = query(
                        "select id, revision, memory, archived, details, settings, modeEdits, decisions from Program where id in ?1",
                        ProgramRow.class,
                        ids)
                .toList();
        return heads.stream().map(new StateLoader(heads, earlier)::program);
    }

    private static <T> Stream<T> query(String query, Class<T> type, List<Long> ids) {
        return ids.isEmpty() ? Stream.empty() : Stored.select(type, query, ids).getResultList().stream();
    }

    private static Map<Long, byte[]> packed(String query, Stream<Long> ids) {
        return query(query, Packed.class, ids.toList()).collect(Collectors.toMap(Packed::id, Packed::content));
    }

    /** How many of these batches the earlier state already holds, and need not be read again; 0 if one of its batches has been undone. */
    private int reused(List<Long> all) {
        return earlier != null
                        && all.size() >= earlier.batches.size()
                        && all.subList(0, earlier.batches.size()).equals(earlier.batches)
                ? earlier.batches.size()
                : 0;
    }

    private Loaded program(ProgramRow head) {
        List<Long> all = batches.getOrDefault(head.id, List.of());
        DatedRecord dated = (reused(all) == 0
                        ? DatedRecord.EMPTY
                        : requireNonNull(earlier).state.dated())
                .with(Lazy.mapped(all.subList(reused(all), all.size()), this::batch));
        ProgramState state = ProgramStateBuilder.builder()
                .id(head.id)
                .revision(head.revision)
                .archived(head.archived)
                .details(Documents.read(head.details, StoredDetails.class).working())
                .settings(Documents.read(head.settings, StoredSettings.class).working())
                .metrics(requireNonNull(metrics.get(head.id)).stream()
                        .collect(Collectors.groupingBy(VersionRow::number, TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(StateLoader::metric)
                        .toList())
                .modeEdits(Documents.read(head.modeEdits, StoredModeEdits.class).working())
                .logs(uploads.getOrDefault(head.id, List.of()).stream()
                        .map(this::log)
                        .toList())
                .dated(dated)
                .decisions(Documents.read(head.decisions, StoredDecisions.class).working())
                .build();
        return new Loaded(state, all);
    }

    private Batch batch(long id) {
        byte[] packed = requireNonNullElseGet(packedBatches.get(id), () -> DatedUpload.packedBatch(id));
        SharedRows known = SharedRows.with(earlier == null ? null : earlier.state);
        return Documents.unpack(packed, StoredBatch.class, known).working();
    }

    private static Metric metric(List<VersionRow> versions) {
        VersionRow first = versions.get(0);
        return Metric.of(
                first.number,
                Documents.read(first.definition, StoredDefinition.class).working(),
                versions.stream()
                        .map(one -> PlanVersion.saved(one.plan, one.closedPhases))
                        .toList(),
                first.baselineVersion);
    }

    private PhaseLog log(UploadRow upload) {
        FailureLog log = knownLogs.get(upload.id);
        if (log == null) {
            byte[] packed = requireNonNullElseGet(packedLogs.get(upload.id), () -> Upload.packedLog(upload.id));
            log = Documents.unpack(packed, StoredLog.class).working();
        }
        return PhaseLogBuilder.builder()
                .uploadId(upload.id)
                .phase(upload.phase)
                .fileId(upload.fileId)
                .fileName(upload.fileName)
                .log(log)
                .annotations(Upload.annotationsIn(upload.annotations))
                .build();
    }
}
