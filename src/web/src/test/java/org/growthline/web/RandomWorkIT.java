package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * An office that uploads, edits, rules, merges, closes, reopens, undoes and moves its program in random order. Undoing a
 * step must restore every figure, and what was entered must stay, by the office's own list of it. {@code -Dseeds=N} plays more.
 */
class RandomWorkIT {
    private static final Client user = Server.shared().user();
    private static final LocalDate START = LocalDate.of(2026, 1, 1);
    private static final int MODES = 5;

    private String program;
    private Random random;
    private int serial;

    /** The reporting system: each mode's name, and the mode of the incident on each day. */
    private List<String> names =
            IntStream.range(0, MODES).mapToObj(i -> "Part " + i).toList();

    private List<Integer> incidents =
            IntStream.range(0, 2 * MODES).map(i -> i % MODES).boxed().toList();

    /** What was typed, by its input and the mode's number; the reasons of rulings; and the closed phases' ends. */
    private final Map<String, String> typed = new HashMap<>();

    private final List<String> reasons = new ArrayList<>();
    private final List<Integer> ends = new ArrayList<>();

    /** A row of the mode table. {@code index} is its place there. */
    private record Mode(int number, int index, String key, Element row) {
        String value(String field) {
            return row.selectFirst("[name^=" + field + ".]").val();
        }

        boolean merged() {
            return row.selectFirst("[name=separate]") != null;
        }
    }

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("seeds", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void undoingRestoresEveryFigureAndNothingEnteredDisappears(long seed) {
        random = new Random(seed);
        program = user.program();
        user.merge(program, "meters", "Date,A / 2026-01-01,0 / 2026-04-11,1000").expect(200);
        export();
        List<Supplier<Runnable>> steps = List.of(
                this::upload,
                this::upload,
                this::edit,
                this::edit,
                this::rule,
                this::merge,
                this::separateOneOfTwo,
                this::close,
                this::reopen,
                this::reset,
                this::move);
        for (int i = 0; i < 25; i++) {
            String before = figures();
            Runnable undo = pick(steps).get();
            requireWhatWasEntered();
            if (random.nextInt(3) == 0) {
                undo.run();
                assertThat(figures()).as("after undoing step %d", i).isEqualTo(before);
            }
        }
        while (modes().values().stream().anyMatch(Mode::merged)) {
            separate(user.open(program + "/modes")
                    .page()
                    .selectFirst("[name=separate]")
                    .val());
        }
        assertThat(modes()).hasSize(MODES);
        requireWhatWasEntered();
    }

    private void requireWhatWasEntered() {
        modes().values().stream().filter(mode -> !mode.merged()).forEach(mode -> {
            // The first incidents come in the order of their modes, which gives those their numbers.
            assertThat(mode.row.selectFirst(".about").ownText()).isEqualTo(names.get(mode.number - 1));
            Stream.of("FEF", "NOTE")
                    .forEach(field ->
                            assertThat(mode.value(field)).isEqualTo(typed.getOrDefault(field + mode.number, "")));
        });
        String table = user.open(program + "/incidents?show=rescored").words("main");
        assertThat(reasons).allMatch(table::contains);
    }

    /** New incidents, and names that are new or swapped. */
    private Runnable upload() {
        List<String> namesBefore = names;
        List<Integer> incidentsBefore = incidents;
        Map<Integer, Mode> was = modes();
        names = new ArrayList<>(names);
        int renamed = random.nextInt(MODES);
        int other = random.nextInt(MODES);
        if (Stream.of(renamed, other)
                .allMatch(
                        mode -> was.containsKey(mode + 1) && !was.get(mode + 1).merged())) {
            Collections.swap(names, renamed, other);
        }
        names.set(random.nextInt(MODES), "Name " + ++serial);
        incidents = Stream.concat(incidents.stream(), random.ints(2, 0, MODES).boxed())
                .toList();
        long upload = export();
        modes().forEach((number, is) ->
                assertThat(is.value("FIX")).isEqualTo(was.get(number).value("FIX")));
        return () -> {
            user.api("POST", program + "/uploads/" + upload + "/undo", null).expect(204);
            names = namesBefore;
            incidents = incidentsBefore;
        };
    }

    private long export() {
        return user.merge(
                        program,
                        "incidents",
                        IntStream.range(0, incidents.size())
                                .mapToObj(i -> "R" + i + "," + START.plusDays(i + 1) + ",A," + 10 * (i + 1) + ","
                                        + names.get(incidents.get(i)) + ",BD")
                                .collect(Collectors.joining("\n", "Report,Date,Unit,Hours,Mode,Class\n", "")))
                .expect(200)
                .json()
                .get("upload")
                .asLong();
    }

    private Runnable edit() {
        Mode mode = pick(List.copyOf(modes().values()));
        String field = pick(List.of("FEF", "NOTE"));
        type(mode, field, field.equals("FEF") ? "0." + (10 + ++serial) + "1" : "Note " + ++serial);
        return () -> type(mode, field, mode.value(field));
    }

    private void type(Mode mode, String field, String value) {
        user.submit(program + "/modes", "#scoring", field + "." + mode.index, value)
                .expect(303);
        typed.put(field + mode.number, value);
    }

    /** Each mode's first incident is left alone, so that every mode keeps a failure. */
    private Runnable rule() {
        String report = "R" + (MODES + random.nextInt(incidents.size() - MODES));
        String reason = "Reason " + ++serial + ".";
        boolean exclude = random.nextBoolean();
        user.submit(
                        program + "/incidents",
                        "#rows",
                        "ticked",
                        report,
                        exclude ? "to.EXCLUDED" : "to.MODE",
                        exclude ? "true" : pick(names),
                        "conference",
                        "SC " + serial,
                        "conferenceDate",
                        START.plusDays(random.nextInt(100)).toString(),
                        "reason",
                        reason)
                .expect(303);
        reasons.add(reason);
        return () -> {
            user.post(
                            user.open(program + "/incidents?show=rescored")
                                    .page()
                                    .selectFirst("td > div:contains(" + reason + ") button")
                                    .attr("formaction"),
                            "withdraw",
                            report)
                    .expect(303);
            reasons.remove(reason);
        };
    }

    private Runnable merge() {
        Mode one = pick(List.copyOf(modes().values()));
        Mode other = pick(List.copyOf(modes().values()));
        return one.number == other.number ? () -> {} : merge(one, other);
    }

    /** Two modes with one FEF are merged into a third that has none. Whichever leaves, the other still gives it. */
    private Runnable separateOneOfTwo() {
        List<Mode> all = modes().values().stream()
                .sorted(Comparator.comparingInt(Mode::index))
                .toList();
        if (all.size() < 3 || all.get(0).merged() || !all.get(0).value("FEF").isEmpty()) {
            return () -> {};
        }
        List<Mode> two = all.subList(1, 3);
        two.forEach(mode -> type(mode, "FEF", "0.9"));
        List<Runnable> separations = new ArrayList<>();
        two.forEach(mode -> separations.add(merge(modes().get(all.get(0).number), modes().get(mode.number))));
        separations.remove(random.nextInt(2)).run();
        assertThat(modes().get(all.get(0).number).value("FEF")).isEqualTo("0.9");
        return () -> {
            separations.get(0).run();
            two.forEach(mode -> type(modes().get(mode.number), "FEF", mode.value("FEF")));
        };
    }

    private Runnable merge(Mode one, Mode other) {
        Client.Reply reply =
                user.submit(program + "/modes", "#scoring", "ticked", one.key, "ticked", other.key, "do", "merge");
        if (reply.status() == 422) {
            Stream<String> answers = reply.page().select("#clashes fieldset").stream()
                    .map(clash -> pick(clash.select("input")))
                    .flatMap(radio -> Stream.of(radio.attr("name"), radio.val()));
            reply = user.submit(
                    reply,
                    "#scoring",
                    Stream.concat(answers, Stream.of("do", "merge")).toArray(String[]::new));
        }
        reply.expect(303);
        Mode merged = modes().getOrDefault(one.number, modes().get(other.number));
        for (String field : List.of("FEF", "NOTE", "FIX")) {
            List<String> had = List.of(one.value(field), other.value(field));
            assertThat(merged.value(field))
                    .isIn(
                            field.equals("FIX") || had.stream().allMatch(String::isEmpty)
                                    ? had
                                    : had.stream()
                                            .filter(value -> !value.isEmpty())
                                            .toList());
        }
        return () -> separate(merged.number == one.number ? other.key : one.key);
    }

    private void separate(String key) {
        user.submit(program + "/modes", "#scoring", "separate", key).expect(303);
    }

    private Runnable close() {
        if (ends.size() == 2 || ends.contains(incidents.size())) {
            return () -> {};
        }
        ends.add(incidents.size());
        Client.Reply form =
                user.open(program + "/phases/" + ends.size() + "?endDate=" + START.plusDays(incidents.size()));
        List<String> open = form.page().select("[name=fixed]").eachAttr("value");
        List<String> fixed = open.stream().filter(key -> random.nextBoolean()).toList();
        user.submit(
                        form,
                        "#closing",
                        Stream.concat(Stream.of("fixed", null), fixed.stream().flatMap(key -> Stream.of("fixed", key)))
                                .toArray(String[]::new))
                .expect(303);
        modes().values().stream()
                .filter(mode -> open.contains(mode.key))
                .forEach(mode -> assertThat(mode.value("FIX"))
                        .isEqualTo(fixed.contains(mode.key) ? "" + 10 * incidents.size() : ""));
        return this::reopen;
    }

    /** It is undone by closing the phase as the form offers it. */
    private Runnable reopen() {
        if (ends.isEmpty()) {
            return () -> {};
        }
        String phase = program + "/phases/" + ends.size();
        int end = ends.remove(ends.size() - 1);
        user.post(phase + "/reopen").expect(303);
        return () -> {
            user.submit(phase, "#closing").expect(303);
            ends.add(end);
        };
    }

    /** Removal that is asked for, and undone by putting back all that it withdrew. */
    private Runnable reset() {
        Mode mode = pick(List.copyOf(modes().values()));
        Map<String, String> typedBefore = Map.copyOf(typed);
        List<String> earlier = withdrawn();
        user.submit(program + "/modes", "#scoring", "ticked", mode.key, "do", "reset")
                .expect(303);
        Stream.of("FEF", "NOTE").forEach(field -> typed.remove(field + mode.number));
        return () -> {
            List<String> entries = new ArrayList<>(withdrawn());
            entries.removeAll(earlier);
            Collections.reverse(entries);
            entries.forEach(entry ->
                    user.post(program + "/history/withdrawn", "entry", entry).expect(303));
            typed.putAll(typedBefore);
        };
    }

    private List<String> withdrawn() {
        return user.open(program + "/history/withdrawn")
                .page()
                .select("[name=entry]")
                .eachAttr("value");
    }

    /** The office goes on with an imported copy. */
    private Runnable move() {
        String before = figures() + withdrawn();
        program = user.importProgram(user.api("GET", program + "/export", null)
                .expect(200)
                .response()
                .body());
        assertThat(figures() + withdrawn()).isEqualTo(before);
        return () -> {};
    }

    private Map<Integer, Mode> modes() {
        Map<Integer, Mode> modes = new TreeMap<>();
        for (Element row : user.open(program + "/modes").page().select("#mode-rows tr")) {
            int number = Integer.parseInt(row.child(1).text());
            modes.put(
                    number,
                    new Mode(
                            number,
                            modes.size(),
                            row.selectFirst("[name=ticked]").val(),
                            row));
        }
        return modes;
    }

    private String figures() {
        return user.read(program + "/assessment")
                + modes().values().stream()
                        .map(mode -> "\n" + mode.row.text()
                                + mode.row.select("input.live, [selected]").eachAttr("value"))
                        .collect(Collectors.joining());
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
