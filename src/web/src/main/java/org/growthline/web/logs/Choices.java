package org.growthline.web.logs;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file. Whatever is null is worked out from the file, or asked for if it could be read two ways.
 *
 * @param columns the heading, or for a file without one the letter, of each role's column; an empty text means none
 * @param skipPq whether to exclude performance (P) and quality (Q) failures
 */
public record Choices(
        @Nullable String sheet,
        @Nullable String encoding,
        @Nullable Separator separator,
        Map<Role, String> columns,
        @Nullable Decimal decimal,
        @Nullable TimeBase times,
        @Nullable Counts counts,
        boolean skipPq) {
    public static final Choices AUTOMATIC = new Choices(null, null, null, Map.of(), null, null, null, false);

    /** What the time column counts from. */
    public enum TimeBase implements Option {
        CUMULATIVE("Cumulative over the whole program"),
        SINCE_PHASE_START("Since this phase began"),
        BETWEEN("Between failures");

        private final String label;

        TimeBase(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** The decimal mark. */
    public enum Decimal implements Option {
        POINT("Point: 1,250.5"),
        COMMA("Comma: 1.250,5");

        private final String label;

        Decimal(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** What a column of counts holds. */
    public enum Counts implements Option {
        PER_INTERVAL("Failures in each interval"),
        RUNNING("Running total in this file"),
        RUNNING_OVER_PROGRAM("Running total over the whole program");

        private final String label;

        Counts(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** What parts the cells of a text file. */
    public enum Separator implements Option {
        TAB("Tab, or a single column", '\t'),
        SEMICOLON("Semicolon", ';'),
        COMMA("Comma", ','),
        BAR("Vertical bar", '|');

        private final String label;
        final char character;

        Separator(String label, char character) {
            this.label = label;
            this.character = character;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** Reads the choices from named parameters, as in a URL. */
    public static Choices from(Function<String, @Nullable String> parameter) {
        Map<Role, String> columns = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            String heading = given(parameter.apply(role.parameter()));
            if (heading != null) {
                columns.put(role, heading.equals("-") ? "" : heading);
            }
        }
        return new Choices(
                given(parameter.apply("sheet")),
                given(parameter.apply("encoding")),
                Option.parse("separator", parameter.apply("separator"), Separator.values()),
                columns,
                Option.parse("decimal", parameter.apply("decimal"), Decimal.values()),
                Option.parse("times", parameter.apply("times"), TimeBase.values()),
                Option.parse("counts", parameter.apply("counts"), Counts.values()),
                "true".equals(parameter.apply("skipPq")));
    }

    /** The inverse of {@link #from}. */
    public void forEachParameter(BiConsumer<String, String> parameter) {
        columns.forEach((role, heading) -> parameter.accept(role.parameter(), heading.isEmpty() ? "-" : heading));
        parameter.accept("sheet", requireNonNullElse(sheet, ""));
        parameter.accept("encoding", requireNonNullElse(encoding, ""));
        parameter.accept("separator", separator == null ? "" : separator.id());
        parameter.accept("decimal", decimal == null ? "" : decimal.id());
        parameter.accept("times", times == null ? "" : times.id());
        parameter.accept("counts", counts == null ? "" : counts.id());
        parameter.accept("skipPq", skipPq ? "true" : "");
    }

    /** What carries over to the next phase's file. The sheet does not: the same one would be the same phase again. */
    public Choices remembered() {
        return new Choices(null, encoding, separator, columns, decimal, times, counts, skipPq);
    }

    private static @Nullable String given(@Nullable String text) {
        return text == null || text.isBlank() ? null : text;
    }
}
