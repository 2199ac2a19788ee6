package org.growthline.logs;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.Choices.Counts;
import org.growthline.logs.Choices.DateOrder;
import org.growthline.logs.Choices.Decimal;
import org.growthline.logs.Choices.Inclusion;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.Choices.Quotes;
import org.growthline.logs.Choices.Separator;
import org.growthline.logs.Choices.TimeBase;
import org.growthline.logs.Choices.UnitEnds;
import org.growthline.program.ByName;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file. Whatever is null is worked out from the file, or asked for if it could be read two ways.
 *
 * @param headerLine 0 if there is no header
 * @param columns the heading, or for a file without one the letter, of each role's column; an empty text means none
 * @param skipLines such as "7-9,12", or {@link #NONE}
 * @param repeats for a row with the report number and the time of an earlier one, or with its trial number
 * @param unlisted for the numbers that a list of trials passes over: whether they count, as successes
 * @param eventCodes each a word, or {@link #ANY}, with a colon and its {@link EventMeaning}
 * @param classCodes likewise, with a {@link ClassMeaning}
 * @param exclude the values whose rows do not count, each as COLUMN=VALUE; or {@link #NONE}
 * @param keep the values that were seen and not excluded. If there are none, {@code exclude} has the last word on every value
 * @param skipPq whether to exclude performance (P) and quality (Q) failures
 * @param noFailures whether the user has confirmed that a file with rows holds no failure
 */
@ByName
public record ReadOptions(
        @Nullable String sheet,
        @Nullable String encoding,
        @Nullable Separator separator,
        @Nullable Quotes quotes,
        @Nullable Integer headerLine,
        @Nullable Layout layout,
        Map<Role, String> columns,
        @Nullable String skipLines,
        @Nullable Inclusion hidden,
        @Nullable Inclusion struck,
        @Nullable Inclusion repeats,
        @Nullable Inclusion unlisted,
        List<String> eventCodes,
        List<String> classCodes,
        List<String> exclude,
        List<String> keep,
        @Nullable Decimal decimal,
        @Nullable TimeBase times,
        @Nullable Counts counts,
        @Nullable UnitEnds unitEnds,
        @Nullable DateOrder dates,
        boolean skipPq,
        boolean noFailures) {
    public static final String NONE = "-";
    public static final String ANY = "*";
    public static final ReadOptions AUTOMATIC = from(name -> List.of());

    /** Reads the options from named parameters, as in a URL. */
    public static ReadOptions from(Function<String, List<String>> parameters) {
        Function<String, List<String>> all = name -> parameters.apply(name).stream()
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
        Function<String, @Nullable String> one =
                name -> all.apply(name).stream().findFirst().orElse(null);
        Map<Role, String> columns = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            String heading = one.apply(role.parameter());
            if (heading != null) {
                columns.put(role, heading.equals(NONE) ? "" : heading);
            }
        }
        return ReadOptionsBuilder.builder()
                .sheet(one.apply("sheet"))
                .encoding(one.apply("encoding"))
                .separator(Answer.parse("separator", one.apply("separator"), Separator.values()))
                .quotes(Answer.parse("quotes", one.apply("quotes"), Quotes.values()))
                .headerLine(line(one.apply("headerLine")))
                .layout(Answer.parse("layout", one.apply("layout"), Layout.values()))
                .columns(columns)
                .skipLines(one.apply("skipLines"))
                .hidden(Answer.parse("hidden", one.apply("hidden"), Inclusion.values()))
                .struck(Answer.parse("struck", one.apply("struck"), Inclusion.values()))
                .repeats(Answer.parse("repeats", one.apply("repeats"), Inclusion.values()))
                .unlisted(Answer.parse("unlisted", one.apply("unlisted"), Inclusion.values()))
                .eventCodes(all.apply("eventCodes"))
                .classCodes(all.apply("classCodes"))
                .exclude(all.apply("exclude"))
                .keep(all.apply("keep"))
                .decimal(Answer.parse("decimal", one.apply("decimal"), Decimal.values()))
                .times(Answer.parse("times", one.apply("times"), TimeBase.values()))
                .counts(Answer.parse("counts", one.apply("counts"), Counts.values()))
                .unitEnds(Answer.parse("unitEnds", one.apply("unitEnds"), UnitEnds.values()))
                .dates(Answer.parse("dates", one.apply("dates"), DateOrder.values()))
                .skipPq("true".equals(one.apply("skipPq")))
                .noFailures("true".equals(one.apply("noFailures")))
                .build();
    }

    /** The inverse of {@link #from}: every parameter, with no value where the choice is open. */
    public void forEachParameter(BiConsumer<String, List<String>> parameter) {
        BiConsumer<String, @Nullable Object> one = (name, value) -> parameter.accept(
                name,
                value == null ? List.of() : List.of(value instanceof Answer answer ? answer.id() : value.toString()));
        for (Role role : Role.values()) {
            one.accept(role.parameter(), "".equals(columns.get(role)) ? NONE : columns.get(role));
        }
        one.accept("sheet", sheet);
        one.accept("encoding", encoding);
        one.accept("separator", separator);
        one.accept("quotes", quotes);
        one.accept("headerLine", headerLine);
        one.accept("layout", layout);
        one.accept("skipLines", skipLines);
        one.accept("hidden", hidden);
        one.accept("struck", struck);
        one.accept("repeats", repeats);
        one.accept("unlisted", unlisted);
        parameter.accept("eventCodes", eventCodes);
        parameter.accept("classCodes", classCodes);
        parameter.accept("exclude", exclude);
        parameter.accept("keep", keep);
        one.accept("decimal", decimal);
        one.accept("times", times);
        one.accept("counts", counts);
        one.accept("unitEnds", unitEnds);
        one.accept("dates", dates);
        one.accept("skipPq", skipPq ? "true" : null);
        one.accept("noFailures", noFailures ? "true" : null);
    }

    /** These options with an answer added. For a parameter that takes several values, the earlier values are kept too. */
    public ReadOptions with(List<Question.Setting> settings) {
        Map<String, List<String>> merged = new HashMap<>();
        forEachParameter((name, values) -> merged.put(name, new ArrayList<>(values)));
        settings.forEach(setting -> merged.computeIfAbsent(setting.parameter(), name -> new ArrayList<>())
                .add(0, setting.value()));
        return from(name -> merged.getOrDefault(name, List.of()));
    }

    /** The options to offer again for the next file. Those about this file's own sheet or lines are left out. */
    public ReadOptions remembered() {
        return ReadOptionsBuilder.builder(this)
                .sheet(null)
                .quotes(null)
                .skipLines(null)
                .hidden(null)
                .struck(null)
                .repeats(null)
                .unlisted(null)
                .noFailures(false)
                .build();
    }

    /** These options, with earlier ones wherever they leave the choice open. */
    public ReadOptions over(ReadOptions earlier) {
        Map<String, List<String>> merged = new HashMap<>();
        earlier.forEachParameter(merged::put);
        forEachParameter((name, given) -> merged.merge(
                name,
                given,
                (old, any) -> name.endsWith("Codes")
                        ? Stream.concat(given.stream(), old.stream()).toList()
                        : given.isEmpty() ? old : given));
        if (!exclude.isEmpty()) {
            merged.put("keep", keep);
        }
        return from(name -> merged.getOrDefault(name, List.of()));
    }

    private static @Nullable Integer line(@Nullable String given) {
        if (given != null && !given.matches("\\d{1,7}")) {
            throw new InvalidInputException("headerLine", Words.of("reader.headerLineNotANumber"));
        }
        return given == null ? null : Integer.valueOf(given);
    }
}
