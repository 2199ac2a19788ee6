package org.growthline.logs.cells;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.growthline.engine.projection.Classification;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/**
 * A row's class and mode, from their two cells or from one code such as BD12.
 *
 * @param name empty if it has none
 * @param crossedOut whether an X in front of the code excludes the row
 */
public record ModeCell(@Nullable Classification classification, String name, boolean crossedOut) {
    private static final Pattern LIKE_A_CODE = Pattern.compile("\\p{Alpha}{1,3} ?\\d+|\\p{Alpha}{1,2}");
    private static final Pattern FORMATTED_NUMBER = Pattern.compile("\\d+[.,]0{1,2}|[1-9]\\d{0,2}([, ]\\d{3})+");

    public static boolean mostAreCoded(List<Line> lines, int column) {
        return 2
                        * lines.stream()
                                .filter(line -> Codes.coded(line.cell(column)) != null)
                                .count()
                > lines.size();
    }

    /** An unknown class is refused only if the row counts. */
    public static ModeCell read(
            String classCell, String modeCell, boolean mostAreCoded, boolean excluded, Consumer<String> refuse) {
        String name = Cells.missing(modeCell) ? "" : withoutStrayQuote(Cells.oneLine(Cells.unguarded(modeCell)));
        // A spreadsheet may have formatted a mode's number as 12.0 or 1,000.
        name = FORMATTED_NUMBER.matcher(name).matches() ? name.replaceAll("[.,]0{1,2}$|[, ]", "") : name;
        Classification classification = Codes.classification(classCell);
        Codes.Coded code = classification == null ? Codes.coded(classCell) : null;
        if (code != null) {
            classification = code.classification();
            name = name.isEmpty() && !code.number().isEmpty() ? code.classification() + code.number() : name;
        } else if (classification == null && !Codes.unclassified(classCell) && !excluded) {
            refuse.accept(Words.of("cells.notAClass", Cells.quoted(classCell)));
        } else {
            code = Codes.coded(name);
            if (code != null
                    && (classification == null
                            || (classification == code.classification() && !name.equalsIgnoreCase("b")))) {
                classification = code.classification();
                name = code.number().isEmpty() ? "" : code.classification() + code.number();
            } else if (mostAreCoded && !excluded && LIKE_A_CODE.matcher(name).matches()) {
                refuse.accept(Words.of("cells.mistypedClass", Cells.quoted(name)));
            } else {
                code = null;
            }
        }
        if (name.length() > Limits.NAME) {
            refuse.accept(Words.of("cells.modeTooLong", Cells.quoted(name), Limits.NAME));
        }
        return new ModeCell(classification, name, code != null && code.excluded());
    }

    /** Drops a lone quotation mark at either end as a typing slip, unless it follows a digit and so stands for inches. */
    private static String withoutStrayQuote(String name) {
        int mark = name.indexOf('"');
        if (mark < 0 || mark != name.lastIndexOf('"') || (mark > 0 && mark < name.length() - 1)) {
            return name;
        }
        String rest = name.replace("\"", "").strip();
        return mark > 0 && Character.isDigit(name.charAt(mark - 1)) && Codes.coded(rest) == null ? name : rest;
    }
}
