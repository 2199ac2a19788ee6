package org.growthline.web.http;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.container.ContainerResponseContext;
import java.util.Set;
import java.util.TreeSet;
import org.growthline.program.Words;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Tells an API caller of the fields that were not understood, since a misspelt one would otherwise take its default in silence. */
@RequestScoped
class IgnoredFields {
    private final Set<String> names = new TreeSet<>();

    void add(String name) {
        if (names.size() < 20) {
            names.add(name);
        }
    }

    Set<String> names() {
        return names;
    }

    static class Reporter {
        private final IgnoredFields ignored;
        private final ObjectMapper mapper;

        Reporter(IgnoredFields ignored, ObjectMapper mapper) {
            this.ignored = ignored;
            this.mapper = mapper;
        }

        @ServerResponseFilter
        void report(ContainerResponseContext response) {
            if (response.getStatus() < 300
                    && response.getEntity() instanceof Record answer
                    && !ignored.names().isEmpty()) {
                ObjectNode tree = mapper.valueToTree(answer);
                tree.withArrayProperty("notes")
                        .add(Words.of("apiInput.ignoredFields", String.join(", ", ignored.names())));
                response.setEntity(tree);
            }
        }
    }
}
