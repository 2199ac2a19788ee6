package org.growthline.web.store;

import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.web.database.Documents;
import org.growthline.web.database.Stored;
import org.growthline.web.format.StoredAnnotations;
import org.growthline.web.format.StoredLog;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A log as it was read, for a phase (counted from 1) or else for a level of an accelerated test. One value holds all its rows, so it is stored whole or not at all. */
@Entity
@DynamicUpdate
public class Upload extends Stored {
    public long programId;
    public @Nullable Integer phase;
    public @Nullable Long levelId;
    public long fileId;
    public String fileName;
    public String author;
    public Instant createdAt;
    public boolean inUse;
    public int failures;
    public double endTime;
    public String annotations;

    @Basic(fetch = FetchType.LAZY)
    byte[] log;

    /** An upload in use, still to be given its phase or level and stored. */
    public static Upload of(StoredFile.Kept file, FailureLog log, Annotations annotations, String author, Instant at) {
        Upload upload = new Upload();

        upload.programId = file.programId();
        upload.fileId = file.id();
        upload.fileName = file.name();
        upload.author = author;
        upload.createdAt = at;
        upload.inUse = true;
        upload.failures = log.failures();
        upload.endTime = log.endTime();
        upload.annotations = Documents.write(StoredAnnotations.of(annotations));
        upload.log = Documents.pack(StoredLog.of(log));
        return upload;
    }

    public static void annotate(PhaseLog stored, Annotations annotations) {
        annotate(stored.uploadId(), annotations);
    }

    private static void annotate(long id, Annotations annotations) {
        update("annotations = ?1 where id = ?2", Documents.write(StoredAnnotations.of(annotations)), id);
    }

    static Annotations annotationsIn(String stored) {
        return Documents.read(stored, StoredAnnotations.class).working();
    }

    /** Those of the phase's latest upload, in use or not. */
    public static Optional<FixesAtEnd> latestFixes(long programId, int phase) {
        String stored = select(
                        String.class,
                        "select annotations from Upload where programId = ?1 and phase = ?2 order by id desc",
                        programId,
                        phase)
                .setMaxResults(1)
                .getSingleResultOrNull();
        return Optional.ofNullable(stored).map(one -> annotationsIn(one).fixes());
    }

    /** Also leaves open the fixes that {@code other} left open, since going back to an earlier file must not put in any fix. */
    public void leaveOpen(FixesAtEnd other) {
        Annotations was = annotationsIn(annotations);
        FixesAtEnd both = new FixesAtEnd(
                was.fixes().made() && other.made(),
                Stream.concat(was.fixes().leftOpen().stream(), other.leftOpen().stream())
                        .distinct()
                        .toList());
        annotate(id, new Annotations(was.running(), both, was.rowEdits()));
    }

    public FailureLog failureLog() {
        return storedLog().working();
    }

    public StoredLog storedLog() {
        return Documents.unpack(packedLog(id), StoredLog.class);
    }

    static byte[] packedLog(long id) {
        return bytes("Upload", "log", id);
    }
}
