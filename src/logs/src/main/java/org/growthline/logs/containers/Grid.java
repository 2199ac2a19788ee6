package org.growthline.logs.containers;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.Choices.Separator;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.cells.Line;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/**
 * The filled rows of a file, whatever its container.
 *
 * @param description the container in words, such as "Text in UTF-8; separator: comma"
 * @param separator null for a workbook
 * @param sheets a workbook's sheets; empty for text
 */
public record Grid(
        List<Line> lines, String description, @Nullable Separator separator, List<String> sheets, List<String> notes) {
    private static final Pattern HTML = Pattern.compile("(?is)(?=<).*<(html|table|body|head)[\\s>].*");

    /** Opens a file by what is in it, whatever its name says. */
    public static Grid open(byte[] file, ReadOptions options) {
        if (file.length > Limits.BYTES) {
            throw Limits.tooManyBytes();
        }
        String start = new String(file, 0, Math.min(file.length, 16), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4")) {
            return Workbooks.read(() -> ZippedWorkbook.book(file), options);
        }
        if (start.startsWith("\320\317\021\340")) {
            return Workbooks.read(() -> new XlsBook(file), options);
        }
        if (start.startsWith("%PDF")) {
            throw refusal(Words.of("containers.pdf"));
        }
        if (Stream.of("\211PNG", "\377\330\377", "GIF87a", "GIF89a", "II*\0", "MM\0*", "RIFF")
                .anyMatch(start::startsWith)) {
            throw refusal(Words.of("containers.image"));
        }
        DecodedText decoded = DecodedText.of(file, options.encoding());
        String head = decoded.text()
                .substring(0, Math.min(decoded.text().length(), 8192))
                .stripLeading();
        if (head.startsWith("<")
                && head.contains("urn:schemas-microsoft-com:office:spreadsheet")
                && head.contains("Workbook")
                && !head.contains("<html")) {
            return Workbooks.read(() -> new XmlSpreadsheet(decoded.text()), options);
        }
        if (head.startsWith("<") && head.contains("opendocument.spreadsheet")) {
            return Workbooks.read(() -> new OdsBook(() -> new ByteArrayInputStream(file)), options);
        }
        if (HTML.matcher(head).matches()) {
            return HtmlTables.read(decoded);
        }
        if (head.startsWith("<?xml") || head.startsWith("MIME-Version")) {
            throw refusal(Words.of("containers.xml"));
        }
        return DelimitedText.read(decoded, options);
    }

    /** What to end a file's name with, where it came without one. */
    public static String extension(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, 100), StandardCharsets.ISO_8859_1);
        return start.startsWith("PK")
                ? start.contains("opendocument") ? ".ods" : ".xlsx"
                : start.startsWith("\320\317") || start.startsWith("<") ? ".xls" : ".csv";
    }

    /** A text file's characters. */
    public static String text(byte[] file, ReadOptions options) {
        return DecodedText.of(file, options.encoding()).text();
    }

    public static InvalidInputException refusal(String message) {
        return new InvalidInputException("file", message);
    }
}
