package org.growthline.web.http;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.TooLargeException;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** Says in a caller's terms why a JSON body could not be read. */
public final class JsonFaults {
    private JsonFaults() {}

    public static RuntimeException explain(JsonProcessingException failure) {
        if (failure instanceof StreamConstraintsException || failure.getCause() instanceof StreamConstraintsException) {
            return new TooLargeException(Words.of("apiInput.tooLarge"));
        }
        if (failure instanceof JsonMappingException mapping
                && !(failure.getCause() instanceof JsonProcessingException)) {
            String field = mapping.getPath().stream()
                    .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                    .collect(Collectors.joining())
                    .replaceFirst("^\\.", "");
            String wanted = failure instanceof InvalidNullException
                    ? Words.of("apiInput.wantNotNull")
                    : failure instanceof MismatchedInputException mismatch
                            ? describe(mismatch.getTargetType())
                            : Words.of("apiInput.wantValid");
            return field.isEmpty()
                    ? new InvalidInputException("body", Words.of("apiInput.bodyMustBe", wanted))
                    : new InvalidInputException(field, Words.of("apiInput.fieldMustBe", field, wanted));
        }
        JsonLocation at = failure.getLocation();
        return new InvalidInputException(
                "body",
                at == null
                        ? Words.of("apiInput.notJson")
                        : Words.of("apiInput.notJsonNear", at.getLineNr(), at.getColumnNr()));
    }

    private static String describe(@Nullable Class<?> type) {
        if (type == null) {
            return Words.of("apiInput.wantValid");
        }
        if (type.isEnum()) {
            return Words.of(
                    "apiInput.wantOneOf",
                    Stream.of(type.getEnumConstants())
                            .map(Object::toString)
                            .map(name -> name.length() > 2 ? name.toLowerCase(Locale.ROOT) : name)
                            .collect(Collectors.joining(", ")));
        }
        return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
            case "double" -> Words.of("apiInput.wantNumber");
            case "int", "integer", "long" -> Words.of("apiInput.wantWholeNumber");
            case "boolean" -> Words.of("apiInput.wantBoolean");
            case "string" -> Words.of("apiInput.wantText");
            default ->
                Collection.class.isAssignableFrom(type)
                        ? Words.of("apiInput.wantList")
                        : Words.of("apiInput.wantObject");
        };
    }
}
