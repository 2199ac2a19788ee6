package org.growthline.web.store;

import java.time.Instant;
import java.util.stream.Stream;
import org.growthline.program.Words;
import org.growthline.program.commands.modes.ForgetNames;
import org.growthline.web.account.Deletion;
import org.growthline.web.database.Documents;
import org.growthline.web.format.StoredDetails;
import org.growthline.web.http.ConflictException;
import org.growthline.web.http.Refusal;

/** What an owner can remove for good. Each leaves a record that it was done. */
public final class Removals {
    private Removals() {}

    /** Removes a file's bytes, and what was read from it and is no longer in use. */
    public static void purge(Change change, long fileId) {
        StoredFile.Listed file = StoredFile.of(change.id()).stream()
                .filter(one -> one.id() == fileId)
                .findFirst()
                .orElseThrow(Refusal::notFound);
        Upload.delete("fileId = ?1 and not inUse", fileId);
        DatedUpload.delete("fileId = ?1 and not inUse", fileId);
        if (Upload.count("fileId", fileId) + DatedUpload.count("fileId", fileId) == 0) {
            StoredFile.delete("id", fileId);
        } else {
            StoredFile.update("content = ?1, bytes = 0 where id = ?2", new byte[0], fileId);
        }
        change.decide(ForgetNames.in(change.scored()));
        change.record(Words.of("history.filePurged", file.name()));
    }

    /** The program's row must be locked. */
    static void delete(Program program, String author, Instant now) {
        if (!program.archived) {
            throw new ConflictException(Words.of("settingsPages.archiveFirst"));
        }
        Deletion record = new Deletion();
        record.programName =
                Documents.read(program.details, StoredDetails.class).name();
        record.author = author;
        record.createdAt = now;
        record.persist();
        String ofItsReviews = " in (select v.id from Review v where v.programId = ?1)";
        Stream.concat(
                        Stream.of(
                                        "ReviewVisit where reviewId",
                                        "ReviewResponse where reviewId",
                                        "ReviewContent where id")
                                .map(rows -> rows + ofItsReviews),
                        Stream.of(
                                        "Review",
                                        "Upload",
                                        "DatedUpload",
                                        "StoredFile",
                                        "AcceleratedTest",
                                        "PlanVersion",
                                        "ProgramMetric",
                                        "HistoryEntry",
                                        "Membership",
                                        "ProgramSummary")
                                .map(entity -> entity + " where programId = ?1"))
                .forEach(rows -> Program.getEntityManager()
                        .createQuery("delete from " + rows)
                        .setParameter(1, program.id)
                        .executeUpdate());
        program.delete();
    }
}
