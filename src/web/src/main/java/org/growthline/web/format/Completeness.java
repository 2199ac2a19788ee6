package org.growthline.web.format;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** Checks that a document has every component that is not marked nullable, and that its every number is finite. It may have been edited by hand, or cut short. */
public final class Completeness {
    /** {@code checked} is false for a list whose items were checked as they were read. */
    private record Component(RecordComponent of, boolean nullable, boolean checked) {}

    private static final ClassValue<List<Component>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<Component> computeValue(Class<?> type) {
            return Stream.of(type.getRecordComponents())
                    .map(one -> new Component(
                            one,
                            one.getAnnotatedType().isAnnotationPresent(Nullable.class),
                            !one.getAccessor().isAnnotationPresent(JsonDeserialize.class)))
                    .toList();
        }
    };

    private Completeness() {}

    public static void check(@Nullable Object value, String name) {
        require(value != null && !(value instanceof Double number && !Double.isFinite(number)), name);
        if (value instanceof Collection<?> items) {
            items.forEach(item -> check(item, name));
        } else if (value instanceof Map<?, ?> items) {
            items.values().forEach(item -> check(item, name));
        } else if (value instanceof Record record) {
            for (Component component : COMPONENTS.get(record.getClass())) {
                Object part = read(record, component.of);
                require(part != null || component.nullable, component.of.getName());
                if (part != null && component.checked) {
                    check(part, component.of.getName());
                }
            }
        }
    }

    private static @Nullable Object read(Record record, RecordComponent component) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    public static void require(boolean holds, String field) {
        if (!holds) {
            throw new InvalidInputException(field, Words.of("transfer.damaged", field));
        }
    }
}
