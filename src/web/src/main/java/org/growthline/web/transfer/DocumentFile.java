package org.growthline.web.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Limits;
import org.growthline.program.TooLargeException;
import org.growthline.program.Words;
import org.growthline.web.database.Documents;
import org.growthline.web.format.Completeness;
import org.growthline.web.format.Export;
import org.growthline.web.format.ExportVersion1;
import org.growthline.web.format.LazyDocument;
import org.growthline.web.format.SharedRows;
import org.growthline.web.http.JsonFaults;
import org.growthline.web.http.Scratch;
import org.jspecify.annotations.Nullable;

/** An exported program on disk, in any format version. Only its outline is read at once; each {@link LazyDocument} is read from its place when asked for. */
final class DocumentFile implements LazyDocument.Source {
    /** The most that the plans, scoring and history may take, since they stay in memory. An earlier release had this limit for the whole document. */
    private static final long LARGEST_OUTLINE = 100L * 1024 * 1024;

    private final Path file;
    private final long room;
    private long outline;
    private boolean skipping;

    /** Only what says whether the rest can be read. */
    @JsonIgnoreProperties(ignoreUnknown = true)
    record Header(@Nullable String format, int formatVersion) {}

    private DocumentFile(Path file, long room) {
        this.file = file;
        this.room = room;
    }

    /** {@code room} is the memory that one {@link LazyDocument} may take. Throws {@link InvalidInputException}, as may each of those when it is read. */
    static Export read(InputStream body, Scratch scratch, long room) {
        return new DocumentFile(scratch.file(out -> copy(body, out)), room).document();
    }

    /** As UTF-8, in which a place can be found again. Windows PowerShell saves what it downloads as UTF-16. */
    private static void copy(InputStream body, OutputStream out) throws IOException {
        try (BOMInputStream marked = BOMInputStream.builder()
                .setInputStream(body)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get()) {
            if (!marked.hasBOM() || marked.hasBOM(ByteOrderMark.UTF_8)) {
                marked.transferTo(out);
                return;
            }
            Writer text = new OutputStreamWriter(out, UTF_8);
            new InputStreamReader(marked, marked.getBOMCharsetName()).transferTo(text);
            text.flush();
        }
    }

    private Export document() {
        skipping = true;
        Header header = value(0, Header.class, reader -> reader);
        skipping = false;
        if (header == null || !Export.FORMAT.equals(header.format())) {
            throw new InvalidInputException("format", Words.of("transfer.notAProgram"));
        }
        if (header.formatVersion() < 1 || header.formatVersion() > Export.VERSION) {
            throw new InvalidInputException(
                    "formatVersion", Words.of("transfer.newerFormat", header.formatVersion(), Export.VERSION));
        }
        Export document = header.formatVersion() == 1
                ? complete(0, ExportVersion1.class, "document").stepUp()
                : complete(0, Export.class, "document");
        skipping = true;
        return document;
    }

    @Override
    public <T> LazyDocument<T> skip(JsonParser parser, Class<T> type) throws IOException {
        long start = parser.currentTokenLocation().getByteOffset();
        String name = parser.getParsingContext()
                .pathAsPointer()
                .toString()
                .replaceAll("/(\\d+)", "[$1]")
                .replace('/', '.')
                .substring(1);
        if (start < 0) {
            throw notJson();
        }
        if (type == byte[].class) {
            Completeness.require(parser.hasToken(JsonToken.VALUE_STRING), name);
        }
        skipping = true;
        if (parser.hasToken(JsonToken.VALUE_STRING)) {
            Completeness.require(parser.readBinaryValue(OutputStream.nullOutputStream()) <= Limits.BYTES, name);
        }
        parser.skipChildren();
        skipping = false;
        return LazyDocument.of(() -> complete(start, type, name));
    }

    private <T> T complete(long start, Class<T> type, String name) {
        T value = value(
                start,
                type,
                reader -> reader.withAttribute(LazyDocument.Source.class, this)
                        .withAttribute(SharedRows.class, SharedRows.untrusted(room)));
        Completeness.check(value, name);
        return Objects.requireNonNull(value);
    }

    private <T> @Nullable T value(long start, Class<T> type, UnaryOperator<ObjectReader> with) {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(start);
            return with.apply(Documents.MAPPER.readerFor(type)).readValue(counted(in));
        } catch (JsonProcessingException malformed) {
            throw malformed.getCause() instanceof InvalidInputException
                            || malformed.getCause() instanceof TooLargeException
                    ? (RuntimeException) malformed.getCause()
                    : JsonFaults.explain(malformed);
        } catch (IOException unreadable) {
            throw notJson();
        }
    }

    private InputStream counted(InputStream in) {
        return new ProxyInputStream(in) {
            @Override
            protected void afterRead(int count) {
                outline += skipping ? 0 : count;
                if (outline > LARGEST_OUTLINE) {
                    throw new TooLargeException(Words.of("transfer.outlineTooLarge"));
                }
            }
        };
    }

    private static InvalidInputException notJson() {
        return new InvalidInputException("file", Words.of("transfer.notJson"));
    }
}
