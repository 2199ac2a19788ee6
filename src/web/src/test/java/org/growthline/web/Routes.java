package org.growthline.web;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Every route that the application declares. */
final class Routes {
    static final JavaClasses WEB = new ClassFileImporter().importPath("target/classes");

    private Routes() {}

    /** Each as "GET /programs/{id}", sorted. */
    static List<String> all() {
        List<String> routes = new ArrayList<>();
        WEB.stream()
                .filter(type -> type.isAnnotatedWith(Path.class))
                .map(type -> type.reflect())
                .forEach(type -> Stream.of(type.getDeclaredMethods())
                        .forEach(method -> Stream.of(method.getAnnotations())
                                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                                .filter(Objects::nonNull)
                                .forEach(verb -> {
                                    String path = type.getAnnotation(Path.class).value()
                                            + (method.isAnnotationPresent(Path.class)
                                                    ? "/"
                                                            + method.getAnnotation(Path.class)
                                                                    .value()
                                                    : "");
                                    routes.add(verb.value() + " "
                                            + path.replace("//", "/").replaceAll(":[^}]*}", "}"));
                                })));
        return routes.stream().sorted().toList();
    }
}
