package org.growthline.engine.projection;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.growthline.engine.internal.Checks;
import org.growthline.engine.internal.Figures;
import org.jspecify.annotations.Nullable;

/** Sorts events into failure times and mode histories. The result does not depend on the events' order. */
final class ModeTally {
    private static final class Count {
        final String key;
        final @Nullable Classification classification;
        final int id;
        String name;
        int failures;
        int recurrences;
        double first = Double.POSITIVE_INFINITY;
        double fix = Double.POSITIVE_INFINITY;

        Count(String key, String name, @Nullable Classification classification, int id) {
            this.key = key;
            this.name = name;
            this.classification = classification;
            this.id = id;
        }
    }

    private final Checks checks;
    private final List<Count> counts = new ArrayList<>();
    private final Map<String, Count> byKey = new HashMap<>();
    /** Spares all but the first failure of each spelling the cost of normalising it. */
    private final Map<String, Count> bySpelling = new HashMap<>();

    private final double[] times;
    private int unclassified;

    ModeTally(List<Event> events, double endTime, Checks checks) {
        this.checks = checks;
        double[] failures = new double[events.size()];
        int[] owners = new int[events.size()];
        List<Integer> fixes = new ArrayList<>();
        int n = 0;
        boolean ascending = true;
        for (int i = 0; i < failures.length; i++) {
            Event event = events.get(i);
            double time = event.time();
            if (!(time >= Checks.SMALLEST) || time > endTime) {
                refuseTime(time, i);
            }
            if (event.event() == Event.Kind.I) {
                fixes.add(i);
            } else {
                ascending &= n == 0 || time >= failures[n - 1];
                owners[n] = countFailure(event, i);
                failures[n++] = time;
            }
        }
        fixes.forEach(i -> countFix(events.get(i), i));
        countRecurrences(failures, owners, n);
        times = n == failures.length ? failures : Arrays.copyOf(failures, n);
        if (!ascending) {
            Arrays.sort(times);
        }
    }

    double[] times() {
        return times;
    }

    int unclassified() {
        return unclassified;
    }

    List<Mode> modes(Map<String, Double> assessed, double usual) {
        return counts.stream()
                .sorted(Comparator.<Count>comparingDouble(c -> c.first).thenComparing(c -> c.key))
                .map(c -> new Mode(
                        c.name,
                        c.classification,
                        c.failures,
                        c.first,
                        Figures.finite(c.fix),
                        c.recurrences,
                        assessed.getOrDefault(c.key, usual)))
                .toList();
    }

    private void refuseTime(double time, int index) {
        checks.fail(
                "events[" + index + "].time",
                "The time " + Figures.exact(time)
                        + " is outside the test. It must be above 0 and at most the end time.");
    }

    /** Returns the id of the failure's mode, or -1 if it has none. */
    private int countFailure(Event event, int index) {
        Classification classification = event.classification();
        String name = event.mode();
        if (classification == null) {
            unclassified++;
        }
        Count count;
        if (name != null) {
            count = bySpelling.get(name);
            if (count == null || count.classification != classification) {
                count = find(name, classification, index);
            }
        } else if (classification == Classification.BC) {
            count = add("", "BC at " + Figures.exact(event.time()), classification);
        } else {
            if (classification == Classification.BD) {
                checks.fail(
                        "events[" + index + "].mode",
                        "A BD failure needs its mode's name, so that repeats can be told from new modes.");
            }
            return -1;
        }
        count.failures++;
        if (event.time() < count.first) {
            count.first = event.time();
            count.name = name == null ? count.name : name;
            count.fix = classification == Classification.BC ? count.first : count.fix;
        }
        return count.id;
    }

    private Count find(String name, @Nullable Classification classification, int index) {
        Count count = byKey.computeIfAbsent(ModeNames.key(classification, name), key -> add(key, name, classification));
        if (count.classification != classification) {
            checks.fail(
                    "events[" + index + "].classification",
                    "Mode " + name + " has more than one classification. Give all its failures the same one.");
        }
        bySpelling.put(name, count);
        return count;
    }

    private Count add(String key, String name, @Nullable Classification classification) {
        Count count = new Count(key, name, classification, counts.size());
        counts.add(count);
        return count;
    }

    private void countFix(Event event, int index) {
        String field = "events[" + index + "].mode";
        String name = event.mode();
        Count count = name == null
                ? null
                : byKey.get(ModeNames.key(requireNonNullElse(event.classification(), Classification.BD), name));
        if (name == null) {
            checks.fail(field, "A fix needs the name of the mode it fixes.");
        } else if (count == null || count.first > event.time()) {
            checks.fail(
                    field,
                    "There is a fix for mode " + name + " at " + Figures.exact(event.time())
                            + ", but that mode has not failed by then. Correct the name or the time.");
        } else if (count.classification == Classification.BD) {
            count.fix = Math.min(count.fix, event.time());
        } else if (count.classification != Classification.BC) {
            checks.fail(
                    field,
                    "There is a fix for mode " + name
                            + ", which is not a B-mode. Classify it as BD, or remove the fix.");
        }
    }

    private void countRecurrences(double[] failures, int[] owners, int n) {
        double[] fixTimes = counts.stream().mapToDouble(c -> c.fix).toArray();
        int[] recurrences = new int[fixTimes.length];
        for (int i = 0; i < n; i++) {
            if (owners[i] >= 0) {
                recurrences[owners[i]] += failures[i] > fixTimes[owners[i]] ? 1 : 0;
            }
        }
        counts.forEach(c -> c.recurrences = recurrences[c.id]);
    }
}
