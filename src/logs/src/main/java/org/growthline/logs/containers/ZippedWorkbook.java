package org.growthline.logs.containers;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.ProxyInputStream;
import org.growthline.program.Limits;
import org.growthline.program.TooLargeException;
import org.growthline.program.Words;

/** The parts of a zipped workbook, within the limit on their size. */
final class ZippedWorkbook {
    private final ZipFile zip;

    private ZippedWorkbook(byte[] file) throws IOException {
        // It holds no file or socket, so it needs no closing.
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get();
        long total = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            total += Math.min(Math.max(entry.getSize(), 0), Limits.UNZIPPED + 1);
        }
        if (total > Limits.UNZIPPED) {
            throw tooLarge();
        }
    }

    static Book book(byte[] file) throws IOException, XMLStreamException {
        ZippedWorkbook parts = new ZippedWorkbook(file);
        return parts.has("content.xml") ? new OdsBook(() -> parts.open("content.xml")) : new XlsxBook(parts);
    }

    boolean has(String name) {
        return zip.getEntry(name) != null;
    }

    long size(String name) {
        return zip.getEntry(name).getSize();
    }

    /** A part that is longer than it declared is refused, so the sum of the declared sizes holds. */
    InputStream open(String name) throws IOException {
        if (!has(name)) {
            throw Workbooks.unreadable();
        }
        long declared = size(name);
        return new ProxyInputStream(zip.getInputStream(zip.getEntry(name))) {
            private long read;

            @Override
            protected void afterRead(int count) {
                read += count;
                if (read > declared) {
                    throw Workbooks.unreadable();
                }
            }
        };
    }

    private static TooLargeException tooLarge() {
        return new TooLargeException(Words.of("containers.tooLargeUnzipped"));
    }
}
