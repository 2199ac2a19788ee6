package org.growthline.web.drafts;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.UriBuilder;
import java.net.URI;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.growthline.web.http.Request;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Earlier releases previewed exports and meter reports under /files, where bookmarks and open pages still lead. */
final class ReleasedAddresses {
    private static final Pattern DATED_FILE = Pattern.compile("^(/programs/\\d+(?:/m/\\d+)?)/files/(?=\\d)");

    static boolean ofDatedFile(Request request) {
        return DATED_FILE.matcher(request.address()).find();
    }

    @ServerRequestFilter(preMatching = true)
    void route(ContainerRequestContext context) {
        URI uri = context.getUriInfo().getRequestUri();
        Matcher address = DATED_FILE.matcher(uri.getRawPath());
        if (address.find()) {
            context.setRequestUri(UriBuilder.fromUri(uri)
                    .replacePath(address.replaceFirst("$1/uploads/"))
                    .build());
        }
    }
}
