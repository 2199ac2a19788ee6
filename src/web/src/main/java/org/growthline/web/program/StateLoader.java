package org.growthline.web.program;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.web.database.Documents;
import org.growthline.web.logs.FailureLog;

/** Loads any number of programs in four queries. It reads columns and not entities, so it never sees a session's stale copies. */
final class StateLoader {
    record Head(
            long id,
            long revision,
            boolean archived,
            String details,
            String settings,
            String modeEdits,
            String logChoices,
            int currentVersion,
            int baselineVersion) {}

    record Version(long programId, int number, String document) {}

    record InUse(long id, long programId, int phase, long fileId, String fileName, String annotations) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Packed(long id, byte[] log) {}

    private StateLoader() {}

    /** Each program is unpacked only as the stream reaches it. Logs never change, so those in {@code known} are not read again. */
    static Stream<ProgramState> load(List<Long> ids, List<PhaseLog> known) {
        EntityManager database = Program.getEntityManager();
        List<Head> heads = database.createQuery(
                        "select id, revision, archived, details, settings, modeEdits, logChoices, currentVersion, baselineVersion from Program where id in ?1",
                        Head.class)
                .setParameter(1, ids)
                .getResultList();
        Map<Long, List<Version>> versions = database
                .createQuery(
                        "select v.programId, v.number, v.document from PlanVersion v join Program p on p.id = v.programId where p.id in ?1 and (v.number >= p.currentVersion - 1 or v.number = p.baselineVersion)",
                        Version.class)
                .setParameter(1, ids)
                .getResultList()
                .stream()
                .collect(Collectors.groupingBy(Version::programId));
        List<InUse> uploads = database.createQuery(
                        "select id, programId, phase, fileId, fileName, annotations from Upload where programId in ?1 and inUse and phase is not null order by phase",
                        InUse.class)
                .setParameter(1, ids)
                .getResultList();
        Map<Long, FailureLog> unpacked = known.stream().collect(Collectors.toMap(PhaseLog::uploadId, PhaseLog::log));
        List<Long> missing = uploads.stream()
                .map(InUse::id)
                .filter(id -> !unpacked.containsKey(id))
                .toList();
        Map<Long, byte[]> packed = missing.isEmpty()
                ? Map.of()
                : database
                        .createQuery("select u.id, u.log from Upload u where u.id in ?1", Packed.class)
                        .setParameter(1, missing)
                        .getResultList()
                        .stream()
                        .collect(Collectors.toMap(Packed::id, Packed::log));
        Map<Long, List<InUse>> byProgram = uploads.stream().collect(Collectors.groupingBy(InUse::programId));
        return heads.stream()
                .map(head -> new ProgramState(
                        head.id,
                        head.revision,
                        head.archived,
                        Documents.read(head.details, Details.class),
                        Documents.read(head.settings, Settings.class),
                        head.currentVersion,
                        plan(versions, head.id, head.currentVersion),
                        head.baselineVersion,
                        plan(versions, head.id, head.baselineVersion),
                        Documents.read(head.modeEdits, ModeEdits.class),
                        Documents.read(head.logChoices, RememberedChoices.class),
                        byProgram.getOrDefault(head.id, List.of()).stream()
                                .map(upload -> new PhaseLog(
                                        upload.id,
                                        upload.phase,
                                        upload.fileId,
                                        upload.fileName,
                                        requireNonNullElseGet(
                                                unpacked.get(upload.id),
                                                () -> Documents.unpack(
                                                        requireNonNull(packed.get(upload.id)), FailureLog.class)),
                                        Documents.read(upload.annotations, Annotations.class)))
                                .toList()));
    }

    /** A change committed between two of the queries can leave a version out, which is then fetched alone. */
    private static PlanDocument plan(Map<Long, List<Version>> versions, long programId, int number) {
        return versions.getOrDefault(programId, List.of()).stream()
                .filter(version -> version.number == number)
                .findFirst()
                .map(version -> Documents.read(version.document, PlanDocument.class))
                .orElseGet(() -> PlanVersion.numbered(programId, number).plan());
    }
}
