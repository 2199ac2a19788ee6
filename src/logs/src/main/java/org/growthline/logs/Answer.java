package org.growthline.logs;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** One answer to a question about how to read a file. */
public interface Answer {
    String name();

    /** An enum's constant has its label in the bundle {@code answers}. */
    default String label() {
        return Words.of("answers." + getClass().getSimpleName() + "_" + name());
    }

    /** The value in URLs and the API, such as {@code since-phase-start}. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The option with this id; null for a blank one, which leaves the choice to the reader. */
    static <T extends Answer> @Nullable T parse(String field, @Nullable String id, T[] options) {
        if (id == null || id.isBlank()) {
            return null;
        }
        return Stream.of(options)
                .filter(option -> option.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        field,
                        Words.of(
                                "reader.unknownOption",
                                field,
                                Stream.of(options).map(Answer::id).collect(Collectors.joining(", ")))));
    }
}
