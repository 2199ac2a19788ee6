package org.growthline.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Executor;
import org.growthline.engine.Figures;
import org.growthline.program.Limits;
import org.growthline.program.TooLargeException;
import org.growthline.program.Words;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.core.multipart.FormDataParser;
import org.jboss.resteasy.reactive.server.core.multipart.FormEncodedDataDefinition;
import org.jboss.resteasy.reactive.server.core.multipart.MultiPartParserDefinition;

/**
 * Reads a form with Quarkus's own parsers, before Quarkus does. Left to itself it stops at 1,000 fields whatever its settings say, and
 * runs the filters that need the form against the order of their priorities.
 */
public final class FormBody {
    /** The field that tells one showing of a page from the next, so that a form sent twice is known. */
    public static final String SHOWING = "showing";

    public static final String CSRF = "csrf-token";

    private static final int MOST_FIELDS = 50_000;
    private static final int SMALL = 1 << 20;

    private static final int LONGEST_FIELD = Limits.BYTES + SMALL;

    private final Path uploads;

    FormBody(GrowthlineConfig config) {
        uploads = Path.of(config.dataDir(), "incoming");
    }

    /** Whether it is safe to read before its sender is known. */
    public static boolean small(ContainerRequestContext context) {
        return posted(context) && context.getLength() >= 0 && context.getLength() <= SMALL;
    }

    /** Every field but the files; none if the body has not been read. */
    public static Form fields() {
        Form form = new Form();
        FormData data = CurrentRequestManager.get().getFormData();
        if (data != null) {
            data.forEach(name -> data.get(name).stream()
                    .filter(value -> !value.isFileItem())
                    .forEach(value -> form.add(name, value.getValue())));
        }
        return form;
    }

    private static boolean posted(ContainerRequestContext context) {
        return context.getMethod().equals("POST")
                && !Request.api(context.getUriInfo().getPath());
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    void read(ContainerRequestContext context) throws Exception {
        if (!posted(context)) {
            return;
        }
        ResteasyReactiveRequestContext exchange = CurrentRequestManager.get();
        FormDataParser parser = new FormEncodedDataDefinition()
                .setMaxParams(MOST_FIELDS)
                .setMaxAttributeSize(LONGEST_FIELD)
                .setDefaultCharset(UTF_8.name())
                .create(exchange, Set.of());
        if (parser == null) {
            Executor here = Runnable::run;
            // A large paste is kept on the disk. A small one stays in memory, so that it can be given back if the disk
            // is full.
            Set<String> asFiles = small(context) ? Set.of() : Set.of("paste");
            parser = new MultiPartParserDefinition(() -> here, uploads)
                    .setMaxParameters(MOST_FIELDS)
                    .setMaxAttributeSize(LONGEST_FIELD)
                    .setMaxEntitySize(-1)
                    .setFileSizeThreshold(0)
                    .setDeleteUploadsOnEnd(true)
                    .setDefaultCharset(UTF_8.name())
                    .create(exchange, asFiles);
        }
        try {
            if (parser != null) {
                parser.parseBlocking();
            }
        } catch (RuntimeException failure) {
            // The parsers have no type for this.
            if (requireNonNullElse(failure.getMessage(), "").startsWith("Param limit")) {
                throw new TooLargeException(Words.of("requests.tooManyFields", Figures.exact(MOST_FIELDS)));
            }
            throw failure;
        }
    }
}
