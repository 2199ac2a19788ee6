package org.growthline.logs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.growthline.logs.account.Fate;
import org.growthline.logs.account.LineAccount;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.logs.plain.ReadLog;
import org.junit.jupiter.api.Test;

/** Whatever is added to a log, it reads the same or is asked about, and every line is accounted for. The logs are seeded. */
class AccountTest {
    private static final int SEEDS = Logs.seeds(300);
    private static final int END = 2000;
    private static final PhaseContext CONTEXT = PhaseContext.firstPhase((double) END);
    private static final List<String> MODES = List.of("Pump seal", "Valve", "Lamp", "Fan belt");

    /** A log as a table, and what it must read as, worked out from the failures that it was written from. */
    private record Log(List<List<String>> rows, List<Integer> times, String separator, String expected) {
        static Log of(Random random) {
            List<Integer> times = random.ints(40, END)
                    .distinct()
                    .limit(6 + random.nextInt(12))
                    .sorted()
                    .boxed()
                    .toList();
            List<List<String>> rows = new ArrayList<>(List.of(
                    new ArrayList<>(List.of("Report ID", any(random, "Hours", "Time", "Cum hours"), "Class", "Mode"))));
            List<String> expected = new ArrayList<>();
            for (int time : times) {
                int mode = random.nextInt(MODES.size());
                rows.add(new ArrayList<>(
                        List.of("IR-" + rows.size(), "" + time, mode == 2 ? "A" : "BD", MODES.get(mode))));
                expected.add(time + (mode == 2 ? " A " : " BD ") + MODES.get(mode));
            }
            long order = random.nextLong();
            rows.forEach(row -> Collections.shuffle(row, new Random(order)));
            return new Log(rows, times, any(random, ",", ";", "\t"), String.join("; ", expected) + "; end " + END);
        }

        byte[] file() {
            return rows.stream()
                    .map(row -> String.join(separator, row))
                    .collect(Collectors.joining("\n"))
                    .getBytes(UTF_8);
        }
    }

    private static String any(Random random, String... options) {
        return options[random.nextInt(options.length)];
    }

    /** Returns how many of the changed logs were stopped. */
    private static int readsTheSameOrStops(BiConsumer<Log, Random> change) {
        int stopped = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            Log log = Log.of(random);
            change.accept(log, random);
            String file = new String(log.file(), UTF_8);
            Attempt<ReadLog> attempt = LogFile.reader(log.file(), CONTEXT).attempt(ReadOptions.AUTOMATIC);
            if (attempt.result() == null || !attempt.questions().isEmpty()) {
                assertThat(attempt.questions().size() + attempt.faults().size())
                        .as(file)
                        .isPositive();
                assertThat(attempt.questions().isEmpty() || answerable(log, ReadOptions.AUTOMATIC, 3))
                        .as("some answers read it rightly: %s%n%s", attempt.questions(), file)
                        .isTrue();
                stopped++;
                continue;
            }
            assertThat(Logs.outcome(log.file(), "", CONTEXT)).as(file).isEqualTo(log.expected);
            LineAccount account = attempt.account();
            int filled = (int) file.lines()
                    .filter(line -> !line.replace(log.separator, "").isBlank())
                    .count();
            assertThat(List.of(
                            account.lines(),
                            account.count(Fate.FAILURE),
                            account.count(Fate.HEADER),
                            account.count(Fate.SKIPPED),
                            account.skipped().size()))
                    .as(file)
                    .containsExactly(
                            filled, log.times.size(), 1, filled - log.times.size() - 1, filled - log.times.size() - 1);
        }
        return stopped;
    }

    private static boolean answerable(Log log, ReadOptions options, int answers) {
        Attempt<ReadLog> attempt = LogFile.reader(log.file(), CONTEXT).attempt(options);
        return attempt.questions().isEmpty()
                ? attempt.result() != null
                        && DoubleStream.of(attempt.result().log().failureTimes())
                                .mapToObj(time -> (int) time)
                                .toList()
                                .equals(log.times)
                : answers > 0
                        && attempt.questions().get(0).options().stream()
                                .anyMatch(option -> answerable(log, options.with(option.settings()), answers - 1));
    }

    private static void addColumn(Log log, Random random, IntFunction<String> cell) {
        int at = random.nextInt(5);
        for (int i = 0; i < log.rows.size(); i++) {
            log.rows.get(i).add(at, i == 0 ? any(random, "Extra", "Kennung", "X1", "Misc info") : cell.apply(i));
        }
    }

    @Test
    void anOrdinaryLogIsNeverAskedAbout() {
        assertThat(readsTheSameOrStops((log, random) -> {})).isZero();
    }

    @Test
    void aColumnThatCouldNotChangeTheResultIsNeverAskedAbout() {
        assertThat(readsTheSameOrStops((log, random) -> addColumn(
                        log,
                        random,
                        List.<IntFunction<String>>of(
                                        row -> "" + row,
                                        row -> "Seen by crew " + row,
                                        row -> "2026-03-" + (10 + row),
                                        row -> "Yuma",
                                        row -> (2 + random.nextInt(90)) + ".5",
                                        row -> "" + (4000 + 7 * row),
                                        row -> "")
                                .get(random.nextInt(7)))))
                .isZero();
    }

    @Test
    void aColumnThatCouldIsAlwaysAskedAbout() {
        assertThat(readsTheSameOrStops((log, random) -> addColumn(
                        log,
                        random,
                        List.<IntFunction<String>>of(
                                        row -> row == 2 ? "0" : "1",
                                        row -> row % 3 == 0 ? "No" : "Yes",
                                        row -> row == 3 ? "x" : "",
                                        row -> "" + (1 + row % 4),
                                        row -> row == 4 ? "Void" : "Open",
                                        row -> row % 2 == 0 ? "Hardware" : "Crew",
                                        row -> row == 5 ? "I" : "F")
                                .get(random.nextInt(7)))))
                .isEqualTo(SEEDS);
    }

    @Test
    void aFooterNeverBecomesAFailure() {
        assertThat(readsTheSameOrStops((log, random) -> {
                    if (random.nextBoolean()) {
                        log.rows.add(List.of("", "", "", ""));
                    }
                    for (int lines = 1 + random.nextInt(3); lines > 0; lines--) {
                        List<String> footer = new ArrayList<>(List.of("", "", "", ""));
                        int label = random.nextInt(3);
                        footer.set(
                                label,
                                any(
                                        random,
                                        "Total",
                                        "MTBF",
                                        "Number of failures",
                                        "Mittelwert",
                                        "Test length",
                                        "Beta x 100",
                                        "Checked"));
                        footer.set(
                                label + 1 + random.nextInt(3 - label),
                                any(
                                        random,
                                        "" + log.times.size(),
                                        "" + END,
                                        "" + END / log.times.size(),
                                        "" + random.nextInt(END)));
                        log.rows.add(footer);
                    }
                }))
                .isBetween(SEEDS / 10, SEEDS * 29 / 30);
    }

    @Test
    void aStrayQuoteSwallowsNothing() {
        assertThat(readsTheSameOrStops((log, random) -> {
                    for (int row : random.ints(1, log.rows.size())
                            .distinct()
                            .limit(1 + random.nextInt(3))
                            .toArray()) {
                        int column = random.nextInt(4);
                        String cell = log.rows.get(row).get(column);
                        // On a time, the mark is refused by its line whatever the answer.
                        if (!cell.matches("\\d+")) {
                            log.rows.get(row).set(column, random.nextBoolean() ? '"' + cell : cell + '"');
                        }
                    }
                }))
                .isBetween(SEEDS / 10, SEEDS * 29 / 30);
    }
}
