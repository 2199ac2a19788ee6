package org.growthline.logs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.projection.Event;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.logs.plain.ReadLog;
import org.growthline.program.record.logs.FailureLog;

/** Reads test logs, and writes what was read in a form that is short to compare. */
final class Logs {
    private Logs() {}

    static byte[] fixture(String name) {
        return resource(name + ".csv");
    }

    static byte[] resource(String name) {
        try (InputStream in = Logs.class.getResourceAsStream("/logs/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** ReadOptions as a query, such as "times=between". */
    static ReadOptions options(String query) {
        Map<String, List<String>> given = Stream.of(query.split("&"))
                .filter(pair -> pair.contains("="))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.groupingBy(
                        pair -> pair[0], Collectors.mapping(pair -> pair[1], Collectors.toList())));
        return ReadOptions.from(name -> given.getOrDefault(name, List.of()));
    }

    /** Text in which a slash ends a line and an arrow is a tab. */
    static byte[] text(String lines) {
        return lines.replace(" / ", "\n").replace('→', '\t').getBytes(UTF_8);
    }

    /** Such as "10 BD Pump; 20 fix BD Pump; X 30; end 100", or for a refusal the lines and options at fault: "refused 3, times". A question that only the preview asks is added as "asks hidden". */
    static String outcome(byte[] file, String query, PhaseContext context) {
        try {
            Attempt<ReadLog> attempt = LogFile.reader(file, context).read(options(query));
            FailureLog log = attempt.orRefuse().log();
            Stream<String> rows = log.rows().stream()
                    .map(row -> ((row.counts() ? "" : "X ")
                            + Figures.plain(row.time())
                            + (row.event() == Event.Kind.I ? " fix" : "")
                            + (row.classification() == null ? "" : " " + row.classification())
                            + (row.mode() == null ? "" : " " + row.mode())));
            Stream<String> counts = log.intervals().stream()
                    .map(interval -> Figures.plain(interval.endTime()) + "×" + interval.failures());
            Stream<String> effectiveness = new TreeMap<>(log.fixEffectiveness())
                    .entrySet().stream().map(one -> one.getKey() + "=" + one.getValue());
            return Stream.of(
                            rows,
                            counts,
                            effectiveness,
                            Stream.of("end " + Figures.plain(log.endTime())),
                            attempt.questions().stream().map(question -> "asks " + question.parameter()))
                    .flatMap(s -> s)
                    .collect(Collectors.joining("; "));
        } catch (InvalidInputException refused) {
            return "refused "
                    + refused.faults().stream()
                            .map(fault -> fault.line() == null
                                    ? fault.field()
                                    : fault.line().toString())
                            .collect(Collectors.joining(", "));
        }
    }

    /** How many seeds a property test tries. The fast profile asks for a share of them. */
    static int seeds(int all) {
        return all / Integer.getInteger("seeds.divisor", 1);
    }
}
