package org.growthline.web.format;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import java.io.IOException;
import java.util.function.Function;
import java.util.function.Supplier;

/** A large value of an {@link Export}. It is fetched each time it is needed and never kept, so a document of any size is in memory one piece at a time. */
@JsonDeserialize(using = LazyDocument.Skipping.class)
public final class LazyDocument<T> {
    private final Supplier<T> source;

    private LazyDocument(Supplier<T> source) {
        this.source = source;
    }

    /** What a reader of a document is given as an attribute. It passes over the present value, and says how to come back to it. */
    public interface Source {
        <T> LazyDocument<T> skip(JsonParser parser, Class<T> type) throws IOException;
    }

    public static <T> LazyDocument<T> of(Supplier<T> source) {
        return new LazyDocument<>(source);
    }

    @JsonValue
    public T get() {
        return source.get();
    }

    <R> LazyDocument<R> map(Function<T, R> change) {
        return of(() -> change.apply(get()));
    }

    static final class Skipping extends JsonDeserializer<LazyDocument<?>> implements ContextualDeserializer {
        private Class<?> type = Object.class;

        @Override
        public JsonDeserializer<?> createContextual(DeserializationContext context, BeanProperty property) {
            Skipping typed = new Skipping();
            typed.type = property.getType().containedType(0).getRawClass();
            return typed;
        }

        @Override
        public LazyDocument<?> deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return ((Source) requireNonNull(context.getAttribute(Source.class))).skip(parser, type);
        }
    }
}
