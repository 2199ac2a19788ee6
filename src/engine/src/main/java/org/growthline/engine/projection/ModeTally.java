package org.growthline.engine.projection;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.growthline.engine.Figures;
import org.jspecify.annotations.Nullable;

/** Tells modes apart by their spellings, and tallies their failures and fixes. The counts do not depend on the order of entry. */
public final class ModeTally {
    /** One mode, under its first spelling and class until it is given others. */
    public static final class Count {
        private final String key;
        private final int id;
        private String name;
        private @Nullable Classification classification;
        private @Nullable Double fixEffectiveness;
        private int failures;
        private double first = Double.POSITIVE_INFINITY;
        private double fix = Double.POSITIVE_INFINITY;
        private double secondFix = Double.POSITIVE_INFINITY;
        private @Nullable Double secondEffectiveness;

        private Count(String key, String name, @Nullable Classification classification, int id) {
            this.key = key;
            this.name = name;
            this.classification = classification;
            this.id = id;
        }

        public String key() {
            return key;
        }

        public String name() {
            return name;
        }

        public @Nullable Classification classification() {
            return classification;
        }

        public int failures() {
            return failures;
        }

        /** Infinite before it has failed. */
        public double firstTime() {
            return first;
        }

        /** Null unless it is a B-mode whose fix is in. A BC mode's is in by its first failure. */
        public @Nullable Double fixTime() {
            return classification == Classification.BC
                    ? Figures.finite(Math.min(fix, first))
                    : classification == Classification.BD ? Figures.finite(fix) : null;
        }

        public void rename(String spelling) {
            name = spelling;
        }

        public void classify(@Nullable Classification value) {
            classification = value;
        }

        public void assess(@Nullable Double effectiveness) {
            fixEffectiveness = effectiveness;
        }

        /** A second fix, which counts only if it comes after the first. Null takes the usual effectiveness. */
        public void fixAgainAt(double time, @Nullable Double effectiveness) {
            secondFix = time;
            secondEffectiveness = effectiveness;
        }

        /** The earliest of a mode's fixes counts. */
        public void fixAt(double time) {
            fix = Math.min(fix, time);
        }
    }

    private record Spelt(String name, @Nullable Classification classification, Count mode) {}

    private final UnaryOperator<String> sameAs;
    private final List<Count> counts = new ArrayList<>();
    private final Map<String, Count> byKey = new LinkedHashMap<>();
    /** Each spelling that has been seen, so that it is normalised only once. */
    private final Map<String, Spelt> bySpelling = new HashMap<>();

    /** A small cache in front of {@link #bySpelling}, whose lookups would otherwise take a third of the time of a large assessment. */
    private final @Nullable Spelt[] recent;

    private double[] times;
    private int[] owners;
    private int size;
    private int unclassified;
    private boolean ascending = true;

    /**
     * @param expected about how many failures there will be
     * @param sameAs for a {@link ModeNames#key}, that of the mode which takes its failures
     */
    public ModeTally(int expected, UnaryOperator<String> sameAs) {
        this.sameAs = sameAs;
        recent = new Spelt[Integer.highestOneBit(Math.min(expected + 1, 8192))];
        times = new double[expected];
        owners = new int[expected];
    }

    /** The mode that a spelling names, which is entered if it is new. */
    public Count identify(@Nullable Classification classification, String name) {
        int slot = name.hashCode() & (recent.length - 1);
        Spelt known = recent[slot];
        if (known == null || known.classification != classification || !known.name.equals(name)) {
            known = spelt(classification, name);
            recent[slot] = known;
        }
        return known.mode;
    }

    private Spelt spelt(@Nullable Classification classification, String name) {
        Spelt known = bySpelling.get(name);
        if (known == null || known.classification != classification) {
            known = new Spelt(name, classification, enter(ModeNames.key(classification, name), name, classification));
            bySpelling.put(name, known);
        }
        return known;
    }

    /** As {@link #identify}, for a caller that has the key. */
    public Count enter(String key, String name, @Nullable Classification classification) {
        return byKey.computeIfAbsent(sameAs.apply(key), resolved -> add(resolved, name, classification));
    }

    public @Nullable Count find(String key) {
        return byKey.get(sameAs.apply(key));
    }

    /** The named modes, in order of entry. */
    public Collection<Count> named() {
        return Collections.unmodifiableCollection(byKey.values());
    }

    public void fail(double time, Count mode) {
        mode.failures++;
        if (time < mode.first) {
            mode.first = time;
        }
        add(time, mode.classification, mode.id);
    }

    /** A failure that names no mode. A BC one is a mode of its own, since it was fixed on the spot. */
    public void failUnnamed(double time, @Nullable Classification classification) {
        if (classification == Classification.BC) {
            fail(time, add("", "BC at " + Figures.exact(time), classification));
        } else {
            add(time, classification, -1);
        }
    }

    /** Each mode's failures after its fix, as they stand now. */
    public ToIntFunction<Count> recurrences() {
        return after(mode -> requireNonNullElse(mode.fixTime(), Double.POSITIVE_INFINITY));
    }

    private ToIntFunction<Count> after(ToDoubleFunction<Count> time) {
        double[] fixTimes = counts.stream().mapToDouble(time).toArray();
        int[] found = new int[fixTimes.length];
        for (int i = 0; i < size; i++) {
            if (owners[i] >= 0) {
                found[owners[i]] += times[i] > fixTimes[owners[i]] ? 1 : 0;
            }
        }
        return mode -> found[mode.id];
    }

    /** The times of all failures, in ascending order. */
    double[] times() {
        double[] sorted = Arrays.copyOf(times, size);
        if (!ascending) {
            Arrays.sort(sorted);
        }
        return sorted;
    }

    int unclassified() {
        return unclassified;
    }

    /** The modes that have failed, in order of first failure, each with its key. */
    List<Map.Entry<String, Mode>> histories(double usualEffectiveness) {
        ToIntFunction<Count> recurrences = recurrences();
        ToIntFunction<Count> sinceSecond =
                counts.stream().anyMatch(c -> Double.isFinite(c.secondFix)) ? after(c -> c.secondFix) : c -> 0;
        return counts.stream()
                .filter(c -> c.failures > 0)
                .sorted(Comparator.<Count>comparingDouble(c -> c.first).thenComparing(c -> c.key))
                .map(c -> Map.entry(
                        c.key,
                        new Mode(
                                c.name,
                                c.classification,
                                c.failures,
                                c.first,
                                c.fixTime(),
                                recurrences.applyAsInt(c),
                                requireNonNullElse(c.fixEffectiveness, usualEffectiveness),
                                Double.isFinite(c.secondFix)
                                                && c.secondFix
                                                        > requireNonNullElse(c.fixTime(), Double.POSITIVE_INFINITY)
                                        ? new Mode.SecondFix(
                                                c.secondFix,
                                                requireNonNullElse(c.secondEffectiveness, usualEffectiveness),
                                                sinceSecond.applyAsInt(c))
                                        : null)))
                .toList();
    }

    private Count add(String key, String name, @Nullable Classification classification) {
        Count count = new Count(key, name, classification, counts.size());
        counts.add(count);
        return count;
    }

    private void add(double time, @Nullable Classification classification, int owner) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size + 16);
            owners = Arrays.copyOf(owners, times.length);
        }
        ascending &= size == 0 || time >= times[size - 1];
        unclassified += classification == null ? 1 : 0;
        owners[size] = owner;
        times[size++] = time;
    }
}
