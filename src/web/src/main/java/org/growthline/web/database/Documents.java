package org.growthline.web.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.UUID;
import java.util.zip.GZIPInputStream;
import org.growthline.program.record.incidents.Caption;

/** Records to and from JSON. What is stored goes through the records of the format package. */
public final class Documents {
    public static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(40_000_000)
                            .build())
                    .build())
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .build();

    /** A fingerprint can be of working records too. */
    private static final ObjectMapper FINGERPRINTS =
            MAPPER.copy().registerModule(new SimpleModule().addSerializer(Caption.class, ToStringSerializer.instance));

    private Documents() {}

    public static String write(Object record) {
        try {
            return MAPPER.writeValueAsString(record);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T read(String json, Class<T> type) {
        try {
            return MAPPER.readValue(json, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] pack(Object record) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DirectGzip(bytes)) {
            MAPPER.writeValue(out, record);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static <T> T unpack(byte[] packed, Class<T> type) {
        return unpack(packed, MAPPER.readerFor(type));
    }

    /** The deserializers can find {@code attribute} by its class. */
    public static <T> T unpack(byte[] packed, Class<T> type, Object attribute) {
        return unpack(packed, MAPPER.readerFor(type).withAttribute(attribute.getClass(), attribute));
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // The reader has the type.
    private static <T> T unpack(byte[] packed, ObjectReader reader) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return reader.readValue(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A short digest of a record, by which a form can tell that it has changed since it was shown. */
    public static String fingerprint(Object record) {
        return UUID.nameUUIDFromBytes(
                        FINGERPRINTS.valueToTree(record).toString().getBytes(UTF_8))
                .toString()
                .substring(0, 13);
    }
}
