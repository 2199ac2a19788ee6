package org.growthline.web.store;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.growthline.engine.Figures;
import org.growthline.program.Words;
import org.growthline.web.database.Stored;
import org.growthline.web.http.Refusal;
import org.jspecify.annotations.Nullable;

/** An uploaded file, byte for byte. Until an upload refers to it, it is a draft that only its uploader can see. */
@Entity
public class StoredFile extends Stored {
    public static final Duration DRAFT_LIFE = Duration.ofDays(1);

    public long programId;
    public String name;
    public Instant createdAt;
    /** Empty once it is purged. */
    public byte[] content;

    int bytes;
    /** The uploader's name while it is a draft. */
    @Nullable
    String draftOf;

    /** A file without its content. */
    public record Listed(long id, String name, Instant createdAt, int bytes) {
        public String size() {
            return Figures.exact(Math.ceil(bytes / 1000.0)) + " kB";
        }
    }

    /** What an upload knows of its file. */
    public record Kept(long programId, long id, String name) {}

    public static StoredFile add(long programId, String name, byte[] content, Instant at, @Nullable String draftOf) {
        StoredFile file = new StoredFile();
        file.programId = programId;
        file.name = name;
        file.content = content;
        file.bytes = content.length;
        file.createdAt = at;
        file.draftOf = draftOf;
        file.persistAndForget();
        return file;
    }

    public static Listed listed(long id) {
        return select(Listed.class, "select id, name, createdAt, bytes from StoredFile where id = ?1", id)
                .getSingleResult();
    }

    public static byte[] content(long id) {
        return bytes("StoredFile", "content", id);
    }

    /** 0 if the program has no such file. */
    public static int size(long programId, long id) {
        Integer bytes = select(
                        Integer.class, "select bytes from StoredFile where programId = ?1 and id = ?2", programId, id)
                .getSingleResultOrNull();
        return requireNonNullElse(bytes, 0);
    }

    /** One that is kept, or is this user's draft. */
    public static StoredFile readable(long programId, long id, String username) {
        StoredFile file = Refusal.unlessFound(
                find("programId = ?1 and id = ?2 and (draftOf is null or draftOf = ?3)", programId, id, username)
                        .firstResult());
        if (file.bytes == 0 && file.draftOf == null) {
            throw new Refusal(410, Words.of("settingsPages.fileWasPurged"));
        }
        return file;
    }

    /** Those that are kept and not purged, newest first. */
    public static List<Listed> of(long programId) {
        return select(
                        Listed.class,
                        "select id, name, createdAt, bytes from StoredFile where programId = ?1 and draftOf is null and bytes > 0 order by id desc",
                        programId)
                .getResultList();
    }

    /** Does nothing unless it is this user's draft. */
    public static void cancel(long programId, long id, String username) {
        delete("programId = ?1 and id = ?2 and draftOf = ?3", programId, id, username);
    }

    /** By statement, so that the content is not written again. */
    public Kept keep() {
        if (draftOf != null) {
            update("draftOf = null where id = ?1", id);
        }
        return new Kept(programId, id, name);
    }
}
