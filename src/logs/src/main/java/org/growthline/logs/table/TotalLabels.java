package org.growthline.logs.table;

import java.util.List;
import java.util.regex.Pattern;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Line;

/** The words that label a total or a statistic. */
public final class TotalLabels {
    private static final String OF =
            "( (of|on|in|the|test|tested|run|running|operating|number|rows|records|failures|faults|events|incidents|hours|miles|km|cycles|time|phase))*";
    private static final Pattern LABEL = Pattern.compile(
            "((grand |sub ?)?(totals?|sum|summe|gesamt|count|average|mean|median|min(imum)?|max(imum)?|all|overall|(number|no\\.?) of|((cum(ulative)?|observed|demonstrated|achieved) )?m[tm][bt](f|sa)|failure rate|std\\.? ?dev))"
                    + OF + "\\s*([:=].*|\\(.*|[\\d.,]+( \\p{L}+)?)?",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern TOTAL = Pattern.compile(
            "(?i)(.* )?(sub[- ]?)?totals?:?|all (modes|failures|causes|configurations|configs|lots|blocks|trials|tests|phases)");

    private TotalLabels() {}

    /** Whether the name of a mode or a configuration says that its row adds up others, as "Week 3 total" does. */
    public static boolean addsUp(String name) {
        return name.length() < 40 && TOTAL.matcher(name).matches();
    }

    public static boolean label(String cell) {
        return !cell.isEmpty()
                && "TtSsGgCcAaMmOoNnDdFf".indexOf(cell.charAt(0)) >= 0
                && LABEL.matcher(cell).matches();
    }

    /** Whether a label could as well be a row's own word, as in "Units affected: All". */
    public static boolean everyday(String cell) {
        return List.of("all", "overall", "combined", "max", "min", "average", "count")
                .contains(Cells.bare(cell));
    }

    /** Before a row's columns are known. */
    public static boolean opensWithLabel(Line row) {
        return label(row.opening()) && !everyday(row.opening());
    }
}
