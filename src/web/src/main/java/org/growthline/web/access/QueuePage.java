package org.growthline.web.access;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.growthline.engine.Figures;
import org.growthline.program.Words;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.account.Visitor;
import org.growthline.web.http.MemoryBudget;

/** A page's script asks this while a request is slow, to tell the user their place in the queue for memory. */
@Path("/queue")
public class QueuePage {
    private final MemoryBudget budget;
    private final Visitor visitor;

    QueuePage(MemoryBudget budget, Visitor visitor) {
        this.budget = budget;
        this.visitor = visitor;
    }

    /** Empty unless one of the user's requests is waiting. */
    @GET
    @Allow(Access.SIGNED_IN)
    @Produces("text/plain;charset=UTF-8")
    public String place() {
        return budget.ahead(visitor.id()).stream()
                .mapToObj(ahead -> Words.of("requests.waitingForMemory", Figures.count(ahead, "large job")))
                .findFirst()
                .orElse("");
    }
}
