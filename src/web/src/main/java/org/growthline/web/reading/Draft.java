package org.growthline.web.reading;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.growthline.logs.FileKind;
import org.growthline.logs.Role;
import org.growthline.logs.attempt.Attempt;
import org.growthline.program.commands.modes.FollowRenames;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.report.Section;
import org.growthline.web.store.Change;
import org.growthline.web.store.StoredFile;
import org.jspecify.annotations.Nullable;

/**
 * What one kind of file brings to its preview. An instance serves one request, and reads its options from that request's form. It may fill
 * in that form and leave faults on it.
 *
 * @param <T> what the file is read into
 */
public interface Draft<T> {
    /**
     * What confirming would do.
     *
     * @param choices the kind's own options as they were understood, so that only what was shown can be confirmed
     * @param store stores the file, and gives the redirect that follows
     */
    record Outcome(
            Object choices,
            FollowRenames.Followed followed,
            Supplier<List<Section>> sections,
            Function<Change, Response> store) {}

    /** {@code roles} are those that the file's columns can take, and {@code selectors} the reader's options that only this kind has. */
    record Setting(FileKind kind, ProgramHeader header, List<Role> roles, List<ReadingOptions.Selector> selectors) {}

    Setting setting();

    /** What the preview depends on besides the file. Confirming is refused if that has changed meanwhile. */
    Object dependsOn();

    /** The fields that the preview of a file that was just dropped starts with. Throws if the file is not worth keeping. */
    default Form start(byte[] content) {
        return new Form().set("kind", setting().kind().id());
    }

    /** The fields that the page's address should hold; null if no address can stand for them. */
    @Nullable
    Form bookmark();

    Attempt<T> read(StoredFile file);

    /** For a file that was read to its end. Null while a question of the kind's own is open. Throws whatever else is in the way. */
    @Nullable
    Outcome outcome(StoredFile file, Attempt<T> read);

    /** The kind's own template, which fills in {@code drafts/preview.html}. */
    TemplateInstance page(Preview preview);
}
