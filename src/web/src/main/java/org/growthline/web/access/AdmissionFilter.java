package org.growthline.web.access;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import org.growthline.web.account.Visitor;
import org.growthline.web.http.Admission;
import org.growthline.web.http.Heavy;
import org.growthline.web.http.MemoryBudget;
import org.growthline.web.http.Request;
import org.growthline.web.http.Scratch;
import org.growthline.web.store.Program;
import org.growthline.web.store.StoredFile;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Estimates what memory a request will take, once its body has arrived, and has it wait for that. The factors come from the size benchmark. */
class AdmissionFilter {
    /** A body up to this size is read straight into memory. */
    private static final long SMALL_BODY = 64 * 1024;

    /** Short rows, or a workbook's zipped ones, take this many times their size. */
    private static final long READING_FACTOR = 60;

    /** What the limits let any one file take. */
    private static final long LARGEST_READING = 230_000_000;

    private static final long PAGE_SHARE = 6;

    private final Request request;
    private final Visitor visitor;
    private final Admission admission;
    private final Scratch scratch;

    AdmissionFilter(Request request, Visitor visitor, Admission admission, Scratch scratch) {
        this.request = request;
        this.visitor = visitor;
        this.admission = admission;
        this.scratch = scratch;
    }

    @ServerRequestFilter(priority = Priorities.USER + 100)
    void admit(ContainerRequestContext context, ResourceInfo route) {
        if (!visitor.signedIn()) {
            return;
        }
        boolean reading =
                context.getMethod().equals("GET") || context.getMethod().equals("HEAD");
        if (request.api() && !reading && (context.getLength() < 0 || context.getLength() > SMALL_BODY)) {
            context.setEntityStream(scratch.received(context.getEntityStream()));
        }
        long id = number(context, "id");
        long program = id == 0 ? 0 : Program.memory(id);
        long file = number(context, "file");
        long sent = Math.max(context.getLength(), request.received()) + (file == 0 ? 0 : StoredFile.size(id, file));
        Heavy heavy = route.getResourceMethod().getAnnotation(Heavy.class);
        boolean page = reading && heavy == null && file == 0;
        long declared = heavy == null ? 0 : heavy.value() * 1_000_000L;
        long own = page ? program / PAGE_SHARE : program + Math.min(READING_FACTOR * sent, LARGEST_READING) + declared;
        admission.await(new MemoryBudget.Need(id, program, own, page, visitor.id()));
    }

    /** Frees the memory before the answer is sent, since a slow client could take long over that. A large answer is on the disk by now. */
    @ServerResponseFilter
    void release() {
        admission.release();
    }

    private static long number(ContainerRequestContext context, String parameter) {
        String value =
                requireNonNullElse(context.getUriInfo().getPathParameters().getFirst(parameter), "");
        return value.matches("\\d{1,18}") ? Long.parseLong(value) : 0;
    }
}
