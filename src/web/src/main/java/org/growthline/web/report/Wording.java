package org.growthline.web.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.quarkus.qute.CompletedStage;
import io.quarkus.qute.Engine;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.Template;
import io.quarkus.qute.ValueResolver;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.growthline.engine.Figures;
import org.growthline.program.Finding;
import org.jspecify.annotations.Nullable;

/**
 * Words findings from the bundles in {@code messages}, whose values are Qute templates over the finding's own components. WordingTest holds
 * each against its record. The result is plain text, which a page escapes like any other.
 */
public final class Wording {
    private static final String MEASURE = "measure";

    /** How a value can be written, by the name that follows it in a template. */
    private interface Format {
        String of(Measure measure, @Nullable Object value, @Nullable Object argument);
    }

    private static final Map<String, Format> FORMATS = Map.ofEntries(
            Map.entry("estimate", (measure, value, none) -> measure.of(number(value))),
            Map.entry("given", (measure, value, none) -> measure.exact(present(value))),
            Map.entry(
                    "span",
                    (measure, value, none) -> measure.span(number(value)).text()),
            Map.entry("level", (measure, value, none) -> measure.level(number(value))),
            Map.entry("givenLevel", (measure, value, none) -> measure.givenLevel(present(value))),
            Map.entry("difference", (measure, value, none) -> measure.change(present(value))),
            Map.entry("against", (measure, value, target) -> measure.against(present(value), present(target))),
            Map.entry(
                    "beside",
                    (measure, target, level) -> measure.beside(present(target), present(level))
                            .orElseGet(() -> measure.level(present(target)))),
            Map.entry(
                    "givenBeside",
                    (measure, target, level) -> measure.beside(present(target), present(level))
                            .orElseGet(() -> measure.givenLevel(present(target)))),
            Map.entry("levelUp", (measure, value, none) -> measure.levelUp(present(value))),
            Map.entry(
                    "spanUp",
                    (measure, value, none) -> measure.spanUp(present(value)).text()),
            Map.entry(
                    "figureUp",
                    (measure, value, none) -> Figures.of(Figures.rounded(present(value), 3, RoundingMode.CEILING))),
            Map.entry("figure", (measure, value, none) -> Figures.of(number(value))),
            Map.entry("twoDigits", (measure, value, none) -> Figures.of(number(value), 2)),
            Map.entry("exact", (measure, value, none) -> Figures.exact(present(value))),
            Map.entry("hundredths", (measure, value, none) -> Figures.exact(Math.rint(100 * present(value)) / 100)),
            Map.entry("percent", (measure, value, none) -> Figures.percent(number(value))),
            Map.entry("finePercent", (measure, value, none) -> finePercent(present(value))),
            Map.entry("odds", (measure, value, none) -> Odds.of(present(value))),
            Map.entry(
                    "bounds",
                    (measure, value, upper) ->
                            measure.bounds(number(value), number(upper)).text()),
            Map.entry("counted", (measure, value, noun) -> Figures.count((long) present(value), String.valueOf(noun))),
            Map.entry("fromEngine", (measure, value, none) -> EngineText.inTermsOf(measure, String.valueOf(value))),
            Map.entry("leverName", (measure, value, none) -> measure.words("levers.name." + value)),
            Map.entry("commas", (measure, value, none) -> String.join(", ", items(measure, value))),
            Map.entry("semicolons", (measure, value, none) -> String.join("; ", items(measure, value))),
            Map.entry("listed", (measure, value, none) -> Figures.listed(items(measure, value))),
            Map.entry("said", (measure, value, none) -> say((Finding) requireNonNull(value), measure)));

    private static final Engine ENGINE = Engine.builder()
            .addDefaults()
            .removeStandaloneLines(false)
            .addValueResolver(place("MTBF", Measure::noun))
            .addValueResolver(place("Metric", Measure::metric))
            .addValueResolver(place("units", Measure::unit))
            .addValueResolver(ValueResolver.builder()
                    .priority(40)
                    .appliesTo(context -> FORMATS.containsKey(context.getName()))
                    .resolveAsync(Wording::format)
                    .build())
            .addValueResolver(new ReflectionValueResolver())
            .build();
    private static final Properties BUNDLE = load();
    private static final Map<String, Template> PARSED = new ConcurrentHashMap<>();

    private Wording() {}

    /** A finding's sentence, or a constant's label. */
    public static String say(Finding finding, Measure measure) {
        return render(finding.key(), finding, measure);
    }

    /** Another of a finding's texts, such as its {@code why}. */
    public static String say(Finding finding, String part, Measure measure) {
        return render(finding.key() + "/" + part, finding, measure);
    }

    /** To a tenth of a percent, since a risk is judged against a band's edge. */
    public static String finePercent(double share) {
        return Figures.exact(Math.rint(1000 * share) / 10) + "%";
    }

    static Set<String> keys() {
        return BUNDLE.stringPropertyNames();
    }

    static Set<String> formats() {
        return FORMATS.keySet();
    }

    static Template template(String key) {
        return PARSED.computeIfAbsent(key, any -> ENGINE.parse(requireNonNull(BUNDLE.getProperty(key), key)));
    }

    private static String render(String key, Finding finding, Measure measure) {
        String own = key + measure.notation().variant();
        return template(BUNDLE.containsKey(own) ? own : key)
                .data(finding)
                .setAttribute(MEASURE, measure)
                .render();
    }

    /** A name that any template can use for a word of the metric's. */
    private static ValueResolver place(String name, Function<Measure, String> word) {
        return ValueResolver.builder()
                .priority(50)
                .applyToName(name)
                .resolveSync(context -> word.apply(measure(context)))
                .build();
    }

    private static CompletionStage<Object> format(EvalContext context) {
        Format format = requireNonNull(FORMATS.get(context.getName()));
        return context.getParams().isEmpty()
                ? CompletedStage.of(format.of(measure(context), context.getBase(), null))
                : context.evaluate(context.getParams().get(0))
                        .thenApply(argument -> format.of(measure(context), context.getBase(), argument));
    }

    private static Measure measure(EvalContext context) {
        return (Measure) context.getAttribute(MEASURE);
    }

    private static @Nullable Double number(@Nullable Object value) {
        return value == null ? null : ((Number) value).doubleValue();
    }

    private static double present(@Nullable Object value) {
        return requireNonNull(number(value));
    }

    private static List<String> items(Measure measure, @Nullable Object list) {
        return ((List<?>) requireNonNull(list))
                .stream()
                        .map(item -> item instanceof Finding finding ? say(finding, measure) : item.toString())
                        .toList();
    }

    private static Properties load() {
        Properties bundle = new Properties();
        for (String name : List.of("findings", "data", "plans", "studies", "reviews", "remarks", "uploads")) {
            try (Reader in = new InputStreamReader(
                    requireNonNull(Wording.class.getResourceAsStream("/messages/" + name + ".properties")), UTF_8)) {
                bundle.load(in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return bundle;
    }
}
