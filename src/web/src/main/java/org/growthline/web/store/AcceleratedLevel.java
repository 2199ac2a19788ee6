package org.growthline.web.store;

import jakarta.persistence.Entity;
import java.util.List;
import org.growthline.engine.Figures;
import org.growthline.program.Words;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.web.database.Stored;
import org.growthline.web.http.Refusal;
import org.jspecify.annotations.Nullable;

/** One temperature of an accelerated test. */
@Entity
public class AcceleratedLevel extends Stored {
    public long testId;
    public double temperature;

    public static AcceleratedLevel in(long programId, long id) {
        return Refusal.unlessFound(
                find("id = ?2 and testId in (select t.id from AcceleratedTest t where t.programId = ?1)", programId, id)
                        .firstResult());
    }

    public @Nullable Upload upload() {
        return Upload.find("levelId = ?1 and inUse", id).firstResult();
    }

    /** The logs that are not in use, the latest first. */
    public List<Upload> replaced() {
        return Upload.list("levelId = ?1 and not inUse order by id desc", id);
    }

    /** Puts one of its logs in use again. */
    public void goBackTo(Change change, long uploadId) {
        Upload chosen = Refusal.unlessFound(
                Upload.<Upload>find("id = ?1 and levelId = ?2", uploadId, id).firstResult());
        Upload.update("inUse = (id = ?1) where levelId = ?2", uploadId, id);
        AcceleratedTest test = AcceleratedTest.in(change.id(), testId);
        change.record(Words.of(
                "history.wentBackToLevelLog", chosen.fileName, test.temperatureScale.describe(temperature), test.name));
    }

    /** Puts a log in use for this level, in place of any other. */
    public void use(Change change, StoredFile file, FailureLog log) {
        Upload.update("inUse = false where levelId = ?1", id);
        Upload upload = Upload.of(file.keep(), log, Annotations.CLOSED, change.author(), change.now());
        upload.levelId = id;
        upload.persist();
        AcceleratedTest test = AcceleratedTest.in(change.id(), testId);
        change.record(Words.of(
                "history.acceleratedUploaded",
                test.temperatureScale.describe(temperature),
                test.name,
                file.name,
                Figures.count(upload.failures, "failure")));
    }
}
