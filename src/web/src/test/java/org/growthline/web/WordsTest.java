package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.program.Words;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Term;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds every module's source against the bundles under {@code words}, since a wrong key would show only when its refusal was due. */
class WordsTest {
    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

    private static final Pattern NAMED_PLACE = Pattern.compile("\\{([A-Za-z]+)}");
    private static final Pattern IN_TEMPLATE = Pattern.compile("\\.words\\('([\\w.]+)'([^)]*)\\)");

    /** A method that takes a key, with how many values for the text's places, and how many numbers for a working. */
    private record Call(String method, String key, int values, int numbers) {}

    private static final Map<String, String> texts = new TreeMap<>();
    private static final List<String> bundles = new ArrayList<>();
    private static final Set<String> literals = new HashSet<>();
    private static final List<Call> calls = new ArrayList<>();

    @BeforeAll
    static void read() throws IOException {
        for (Path file : files("resources/words")) {
            bundles.add(file.getFileName().toString().replace(".properties", ""));
            try (Reader in = Files.newBufferedReader(file)) {
                Properties bundle = new Properties();
                bundle.load(in);
                bundle.forEach((key, text) -> texts.put((String) key, (String) text));
            }
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (var sources = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null,
                    sources,
                    null,
                    List.of("-proc:none"),
                    null,
                    sources.getJavaFileObjectsFromPaths(files("java")));
            new TreeScanner<Void, Void>() {
                @Override
                public Void visitLiteral(LiteralTree literal, Void none) {
                    literals.add(String.valueOf(literal.getValue()));
                    return null;
                }

                @Override
                public Void visitMethodInvocation(MethodInvocationTree call, Void none) {
                    if (call.getMethodSelect() instanceof MemberSelectTree method) {
                        note(method, call.getArguments());
                    }
                    return super.visitMethodInvocation(call, null);
                }
            }.scan(task.parse(), null);
        }
        for (Path file : files("resources/templates")) {
            IN_TEMPLATE.matcher(Files.readString(file)).results().forEach(call -> {
                literals.add(call.group(1));
                calls.add(new Call("words", call.group(1), count(call.group(2), ','), 0));
            });
        }
    }

    private static void note(MemberSelectTree select, List<? extends ExpressionTree> arguments) {
        String method = select.getIdentifier().toString();
        String receiver = select.getExpression().toString();
        int at = method.equals("titled") ? 1 : 0;
        boolean takesKey = switch (method) {
            case "of" -> receiver.equals("Words");
            case "words", "text", "parts", "table" -> receiver.matches("(?si).*measure.*|first|context\\.span\\(\\)");
            case "titled", "fact", "working" -> true;
            default -> false;
        };
        if (!takesKey || arguments.size() <= at) {
            return;
        }
        int after = arguments.size() - at - 1;
        keys(arguments.get(at))
                .forEach(key -> calls.add(
                        switch (method) {
                            // A fact's figure and its term fill no place.
                            case "fact" ->
                                new Call(
                                        method,
                                        key,
                                        after - (arguments.get(1).toString().startsWith("Term.") ? 2 : 1),
                                        0);
                            case "working" ->
                                arguments.get(1) instanceof MethodInvocationTree texts
                                                && texts.getMethodSelect()
                                                        .toString()
                                                        .equals("List.of")
                                        ? new Call(
                                                method,
                                                key,
                                                texts.getArguments().size(),
                                                after - 1)
                                        : new Call(method, key, 0, after);
                            default -> new Call(method, key, after, 0);
                        }));
    }

    /** The keys that an argument spells out: one, or a choice of two. */
    private static Stream<String> keys(ExpressionTree argument) {
        if (argument instanceof ConditionalExpressionTree choice) {
            return Stream.of(choice.getTrueExpression(), choice.getFalseExpression())
                    .flatMap(WordsTest::keys);
        }
        return argument instanceof LiteralTree literal && literal.getValue() instanceof String key
                ? Stream.of(key)
                : Stream.empty();
    }

    private static int count(String text, char wanted) {
        return (int) text.chars().filter(one -> one == wanted).count();
    }

    /** A key's usual text, and each kind of metric's own. */
    private static List<String> variants(String key) {
        return texts.keySet().stream()
                .filter(one -> base(one).equals(key))
                .map(texts::get)
                .toList();
    }

    private static List<Path> files(String folder) throws IOException {
        List<Path> found = new ArrayList<>();
        for (String module : List.of("program", "logs", "web")) {
            Path root = Path.of("..", module, "src/main", folder);
            try (Stream<Path> all = Files.exists(root) ? Files.walk(root) : Stream.empty()) {
                all.filter(Files::isRegularFile).forEach(found::add);
            }
        }
        return found;
    }

    /** Without the suffix that marks one kind of metric's own text. */
    private static String base(String key) {
        return key.replaceAll("/.*", "");
    }

    @Test
    void everyKeyInTheSourceHasItsText() {
        assertThat(bundles).doesNotHaveDuplicates();
        assertThat(calls).isNotEmpty();
        assertThat(Stream.concat(
                                calls.stream().map(Call::key),
                                literals.stream()
                                        .filter(one -> one.matches("\\w+\\.[\\w.]*\\w")
                                                && bundles.contains(one.replaceAll("\\..*", ""))))
                        .filter(key -> !key.matches(".*\\.(csv|xlsx|json|html)") && !texts.containsKey(key)))
                .isEmpty();
    }

    /** A key may also be put together from a literal that ends in a dot, and a constant's name. */
    @Test
    void everyTextIsUsed() {
        assertThat(texts.keySet().stream()
                        .map(WordsTest::base)
                        .filter(key -> !literals.contains(key)
                                && !literals.contains(key.substring(0, key.lastIndexOf('.') + 1))))
                .isEmpty();
    }

    @Test
    void everyPlaceGetsAValue() {
        texts.forEach((key, text) -> {
            int places = PLACE.matcher(text)
                    .results()
                    .mapToInt(place -> Integer.parseInt(place.group(1)) + 1)
                    .max()
                    .orElse(0);
            assertThat(calls.stream().filter(call -> call.key.equals(base(key))))
                    .as(key)
                    .allMatch(call -> key.contains("/") ? call.values >= places : call.values == places);
        });
    }

    @Test
    void bracesThatEncloseNoNameAreNoPlace() {
        assertThat(Words.filled("{} {a b} {{0}} {1", name -> "named", 7)).isEqualTo("{} {a b} {7} {1");
    }

    @Test
    void everyFactAndWorkingHasItsParts() {
        assertThat(calls.stream().map(Call::method)).contains("fact", "working");
        for (Call call : calls) {
            if (call.method.equals("fact")) {
                assertThat(variants(call.key)).as(call.key).allMatch(text -> count(text, '|') == 1);
            } else if (call.method.equals("working")) {
                assertThat(variants(call.key))
                        .as(call.key)
                        .allMatch(text -> count(text, '|') == 2 && count(text, '#') == call.numbers);
            }
        }
    }

    @Test
    void aVariantHasAsManyPartsAsTheUsualText() {
        texts.forEach((key, text) -> assertThat(count(text, '|')).as(key).isEqualTo(count(Words.text(base(key)), '|')));
    }

    /** A measure throws on a place that it does not know, and {@code Words.of} would print one in its braces. */
    @Test
    void everyNamedPlaceIsFilled() {
        Set<String> withoutMeasure = calls.stream()
                .filter(call -> call.method.equals("of"))
                .map(Call::key)
                .collect(Collectors.toSet());
        Measure measure = new Measure("MMBSA", "miles");
        texts.forEach((key, text) -> {
            if (withoutMeasure.contains(base(key))) {
                assertThat(text).as(key).doesNotContainPattern("\\{(MTBF|Metric|units|symbol)}");
                assertThat(NAMED_PLACE.matcher(text).results())
                        .as(key)
                        .noneMatch(place -> Words.has("units." + place.group(1)));
            } else {
                assertThat(measure.words(key, new Object[10])).as(key).doesNotContain("{");
            }
        });
    }

    /** Their keys are put together from a constant's name, so no literal shows one that is missing. */
    @Test
    void everyTermAndLeverHasItsTexts() {
        for (Term term : Term.values()) {
            assertThat(texts).containsKeys("terms.label." + term, "terms.meaning." + term);
        }
        for (Lever lever : Lever.values()) {
            assertThat(texts).containsKeys("levers.label." + lever, "levers.heading." + lever, "levers.name." + lever);
        }
    }

    @Test
    void aUsersBracesStayText() {
        assertThat(Words.filled("{0} of {Metric}, {1}", name -> "{0}", "{1} $1", 2))
                .isEqualTo("{1} $1 of {0}, 2");
    }
}
