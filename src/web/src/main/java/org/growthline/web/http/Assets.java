package org.growthline.web.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives the scripts and stylesheets new addresses at each start, so that after an upgrade no browser draws new charts with the old ones from its cache.
 * The stamp is a folder, which the scripts' own imports inherit, and any stamp finds the present file.
 */
@Named
@Singleton
public class Assets {
    private static final Pattern STAMPED = Pattern.compile("/static/\\d+(/[\\w.-]+)");

    private final long stamp;

    Assets(Clock clock) {
        stamp = clock.millis();
    }

    public long stamp() {
        return stamp;
    }

    static void register(@Observes Filters filters) {
        filters.register(
                context -> {
                    Matcher path = STAMPED.matcher(context.normalizedPath());
                    if (path.matches()) {
                        context.reroute("/static" + path.group(1));
                    } else {
                        context.next();
                    }
                },
                1001);
    }
}
