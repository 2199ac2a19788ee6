package org.growthline.logs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.projection.Assessment;
import org.growthline.engine.projection.AssessmentInput;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.plans.MetricKind;
import org.junit.jupiter.api.Test;

/** One log, written in any supported form, reads the same; and damage to it gives a result or a named refusal. Both are seeded. */
class AnyFormTest {
    private static final List<String> NAMES =
            List.of("Pump seal", "Dichtung groß", "Valve; rear", "Fan, \"big\"", "Lamp");
    private static final PhaseContext CONTEXT = PhaseContext.firstPhase(5000.0);

    private record Failure(double time, int mode) {
        String classification() {
            return mode == 4 ? "A" : mode == 3 ? "BC" : "BD";
        }
    }

    /** Quarter hours, which every number form holds exactly. The first has a fraction, which settles the decimal mark. */
    private static List<Failure> log(Random random) {
        List<Failure> log = new ArrayList<>(List.of(new Failure(12.5, 0)));
        random.ints(5 + random.nextInt(25), 8000, 20_000)
                .sorted()
                .forEach(quarters -> log.add(new Failure(quarters / 4.0, random.nextInt(NAMES.size()))));
        return log;
    }

    private static <T> T any(Random random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private static String number(double value, int form) {
        return switch (form) {
            case 0 -> Figures.plain(value);
            case 1 -> String.format(Locale.US, "%,.2f", value);
            case 2 -> String.format(Locale.GERMANY, "%,.2f", value);
            case 3 -> String.format(Locale.FRANCE, "%,.2f", value);
            case 4 -> String.format(Locale.US, "%.6E", value);
            case 5 -> Figures.plain(value) + " h";
            default -> String.format(Locale.US, "%d:%02d", (int) value, Math.round(value % 1 * 60));
        };
    }

    private static List<List<String>> table(List<Failure> log, Random random) {
        boolean gaps = random.nextInt(4) == 0;
        int form = random.nextInt(7);
        List<String> header = List.of(
                any(
                        random,
                        gaps
                                ? List.of("TBF", "Time between failures (h)", "IF")
                                : List.of(
                                        "Time",
                                        "Failure Time",
                                        "Time to Event",
                                        "Hours",
                                        "System Hours",
                                        "Cum ETI",
                                        "FT",
                                        "T",
                                        "test_time [h]")),
                any(random, List.of("Class", "Type", "Classification")),
                any(random, List.of("Mode", "Failure mode")),
                any(random, List.of("FEF", "EF", "Fix effectiveness")),
                "Ticket",
                "");
        List<List<String>> rows = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int i = 0; i < log.size(); i++) {
            Failure failure = log.get(i);
            String name = NAMES.get(failure.mode());
            rows.add(List.of(
                    number(failure.time() - (gaps && i > 0 ? log.get(i - 1).time() : 0), form),
                    failure.classification().equals("BD")
                            ? any(random, List.of("BD", "bd", "B"))
                            : failure.classification(),
                    seen.add(failure.mode())
                            ? name
                            : any(random, List.of(name, " " + name + " ", name.replace(" ", "  "))),
                    failure.mode() != 0
                            ? any(random, List.of("", "NA"))
                            : any(random, List.of("65%", form == 2 || form == 3 ? "0,65" : "0.65")),
                    "IR-" + i + (random.nextInt(9) == 0 ? "\nsee notes" : ""),
                    ""));
        }
        if (!gaps && random.nextBoolean()) {
            rows.sort(Comparator.comparing(row -> row.get(0).hashCode()));
        }
        List<String> empty = List.of("", "", "", "", "", "");
        if (random.nextBoolean()) {
            rows.add(3, random.nextBoolean() ? empty : header);
        }
        rows.add(
                0,
                header.stream()
                        .map(
                                random.nextBoolean()
                                        ? heading -> " " + heading.toUpperCase(Locale.ROOT)
                                        : heading -> heading)
                        .toList());
        if (rows.get(4).equals(header)) {
            rows.set(4, rows.get(0));
        }
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
        Collections.shuffle(order, random);
        rows.replaceAll(row -> order.stream().map(row::get).toList());
        if (random.nextBoolean()) {
            rows.addAll(0, List.of(List.of("Test report, phase 1"), empty));
        }
        if (random.nextBoolean()) {
            rows.add(List.of("Total", Integer.toString(log.size())));
        }
        return rows;
    }

    private static byte[] file(List<List<String>> rows, Random random) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        if (random.nextInt(5) == 0) {
            try (var book = new Workbook(bytes, "test", null)) {
                var sheet = book.newWorksheet("Log");
                for (int r = 0; r < rows.size(); r++) {
                    for (int c = 0; c < rows.get(r).size(); c++) {
                        String cell = rows.get(r).get(c);
                        if (cell.matches("\\d+(\\.\\d+)?")) {
                            sheet.value(r, c, Double.valueOf(cell));
                        } else {
                            sheet.value(r, c, cell);
                        }
                    }
                }
            }
            return bytes.toByteArray();
        }
        String separator = any(random, List.of(",", ";", "\t"));
        String end = any(random, List.of("\n", "\r\n", "\r"));
        boolean quoteAll = random.nextBoolean();
        String text = (random.nextInt(6) == 0 ? "sep=" + separator + end : "")
                + rows.stream()
                        .map(row -> row.stream()
                                .map(cell -> quoteAll
                                                || cell.contains(separator)
                                                || cell.contains("\"")
                                                || cell.contains("\n")
                                        ? '"' + cell.replace("\"", "\"\"") + '"'
                                        : cell)
                                .collect(Collectors.joining(separator)))
                        .collect(Collectors.joining(end));
        String encoding = any(random, List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
        return (encoding.startsWith("UTF")
                        ? (random.nextBoolean() ? "\uFEFF" : "") + text
                        : text.replace('\u202F', '\u00A0'))
                .getBytes(encoding);
    }

    @Test
    void everyFormReadsTheSame() throws IOException {
        for (int seed = 0; seed < Logs.seeds(600); seed++) {
            Random random = new Random(seed * 7919L);
            List<Failure> log = log(random);
            List<String> expected = Stream.concat(
                            log.stream()
                                    .map(one -> Figures.plain(one.time()) + " " + one.classification() + " "
                                            + NAMES.get(one.mode())),
                            Stream.of("Pump seal=0.65", "end 5000"))
                    .toList();
            String read = Logs.outcome(file(table(log, random), random), "", CONTEXT);
            assertThat(read.split("; (?=\\d|Pump seal=|end)"))
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @Test
    void damageGivesAResultOrANamedRefusal() throws IOException {
        List<String> splinters = List.of(
                "\"",
                ",",
                ";",
                "\n",
                "\t",
                "-",
                "e999",
                "%",
                ":",
                "End",
                "Start",
                "I",
                "X",
                "0",
                "\0",
                "Unit",
                "Failures",
                "CFC",
                "NaN",
                "1e-300",
                "9999999999999999999");
        List<byte[]> fixtures = Stream.of("three-units", "event-codes", "incident-export", "time-between")
                .map(Logs::fixture)
                .collect(Collectors.toCollection(ArrayList::new));
        fixtures.add(Logs.text("T,FC,CFC / 1,6,6 / 2,0,6 / 3,1,7"));
        int results = 0;
        for (int seed = 0; seed < Logs.seeds(4000); seed++) {
            Random random = new Random(seed * 7919L);
            byte[] file = random.nextBoolean() ? any(random, fixtures) : file(table(log(random), random), random);
            for (int hits = 1 + random.nextInt(4); hits > 0 && file.length > 0; hits--) {
                int at = random.nextInt(file.length);
                ByteArrayOutputStream damaged = new ByteArrayOutputStream();
                damaged.write(file, 0, at);
                damaged.write(
                        random.nextInt(5) == 0
                                ? new byte[] {(byte) random.nextInt()}
                                : any(random, splinters).getBytes(UTF_8));
                int resume = Math.min(file.length, at + random.nextInt(random.nextInt(10) == 0 ? 400 : 4));
                damaged.write(file, resume, file.length - resume);
                file = damaged.toByteArray();
            }
            double start = random.nextInt(3) == 0 ? 30 : 0;
            try {
                FailureLog log = LogFile.read(
                                file,
                                ReadOptions.AUTOMATIC,
                                new PhaseContext(
                                        MetricKind.TIME,
                                        PhaseContext.Span.PHASE,
                                        start,
                                        random.nextBoolean() ? null : 5000.0,
                                        null,
                                        List.of(),
                                        0,
                                        Map.of(),
                                        Map.of()))
                        .log();
                assertThat(Assessment.of(AssessmentInput.of(log.endTime(), log.events(), log.fixEffectiveness()))
                                .demonstratedMtbfLower())
                        .as("seed %d", seed)
                        .isFinite();
                assertThat(DoubleStream.of(log.failureTimes()))
                        .as("seed %d", seed)
                        .allMatch(time -> time > start);
                results++;
            } catch (InvalidInputException refused) {
                assertThat(refused.faults())
                        .as("seed %d", seed)
                        .isNotEmpty()
                        .allMatch(
                                fault -> (fault.line() != null || !fault.field().startsWith("events"))
                                        && fault.message().endsWith("."));
            }
        }
        assertThat(results).isGreaterThan(Logs.seeds(200));
    }
}
