package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.LiteralTree;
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
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.growthline.program.Words;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds every module's source against the bundles under {@code words}, since a wrong key would show only when its refusal was due. */
class WordsTest {
    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

    /** A key, and how many values are passed with it. */
    private record Call(String key, int values) {}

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
                    if (call.getMethodSelect()
                                    .toString()
                                    .matches(
                                            "(?s)Words\\.of|context\\.span\\(\\)\\.words|(measure|Measure\\.NONE|Measure\\.of\\(.*\\))\\.(words|table)")
                            && !call.getArguments().isEmpty()
                            && call.getArguments().get(0) instanceof LiteralTree key) {
                        calls.add(new Call(
                                (String) key.getValue(), call.getArguments().size() - 1));
                    }
                    return super.visitMethodInvocation(call, null);
                }
            }.scan(task.parse(), null);
        }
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
                        .filter(key -> !key.matches(".*\\.(csv|xlsx|json|html)") && !Words.has(key)))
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
    void aUsersBracesStayText() {
        assertThat(Words.filled("{0} of {Metric}, {1}", name -> "{0}", "{1} $1", 2))
                .isEqualTo("{1} $1 of {0}, 2");
    }
}
