package org.growthline.web.store;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.growthline.logs.FileKind;
import org.growthline.logs.RememberedOptions;
import org.growthline.web.database.Documents;
import org.growthline.web.database.Stored;
import org.growthline.web.format.StoredOptions;
import org.jspecify.annotations.Nullable;

/** A program's row. Every change to anything in the program locks it and raises its revision. */
@Entity
public class Program extends Stored {
    long revision;
    /** About how many bytes it takes with its results, so that a request can wait for them before it is loaded. */
    long memory;

    boolean archived;

    /** Null unless it was imported. An import has its original's name, so this is what tells them apart. */
    @Nullable
    Instant importedAt;

    String details;
    String settings;
    String modeEdits;
    String decisions;
    String logChoices;

    @Nullable
    String incidentChoices;

    @Nullable
    String meterChoices;

    /** How the program's last file of a kind was read. */
    public static RememberedOptions remembered(long id, FileKind kind) {
        String column = switch (kind) {
            case LOG -> "logChoices";
            case INCIDENTS -> "incidentChoices";
            case METERS -> "meterChoices";
        };
        String stored = select(String.class, "select " + column + " from Program where id = ?1", id)
                .getSingleResultOrNull();
        return stored == null
                ? RememberedOptions.NONE
                : Documents.read(stored, StoredOptions.class).working();
    }

    /** When each of these programs was imported, if it was. */
    public static Map<Long, Instant> imported(List<Long> ids) {
        return select(
                        Imported.class,
                        "select id, importedAt from Program where id in ?1 and importedAt is not null",
                        ids)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(Imported::id, Imported::at));
    }

    record Imported(long id, Instant at) {}

    /** Without loading the program. */
    public static boolean archived(long id) {
        return count("id = ?1 and archived", id) > 0;
    }

    /** 0 if there is no such program. */
    public static long memory(long id) {
        Long memory = select(Long.class, "select memory from Program where id = ?1", id)
                .getSingleResultOrNull();
        return requireNonNullElse(memory, 0L);
    }
}
