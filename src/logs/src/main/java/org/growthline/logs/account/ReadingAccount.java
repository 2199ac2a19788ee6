package org.growthline.logs.account;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.growthline.engine.Fault;
import org.growthline.engine.Figures;
import org.growthline.logs.Question;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Line;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** What reading a file has turned up so far: each line's fate, and the notes, faults and questions. */
public final class ReadingAccount {
    /** More faults than this would only bury the first ones. */
    private static final int MOST_FAULTS = 1000;

    private static final int MOST_NOTES = 50;

    private final Map<Fate, BitSet> fates = new EnumMap<>(Fate.class);
    private final Map<Fate, Map<Integer, String>> reasons = new EnumMap<>(Fate.class);
    private final List<String> notes = new ArrayList<>();
    private final List<Question> questions = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private int unlisted;
    private String outcome = "";

    /** Thrown to end a reading early. The faults and questions that explain why are already in the account. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Stopped() {
            super(null, null, false, false);
        }
    }

    public void enter(Line line, Fate fate) {
        fates.computeIfAbsent(fate, any -> new BitSet()).set(line.number());
    }

    public void enter(Line line, Fate fate, String reason) {
        enter(line, fate);
        if (!reason.isEmpty()) {
            reasons.computeIfAbsent(fate, any -> new HashMap<>()).putIfAbsent(line.number(), reason);
        }
    }

    public void skip(Line line, String reason) {
        enter(line, Fate.SKIPPED, reason);
    }

    public void note(String note) {
        if (notes.size() < MOST_NOTES && !notes.contains(note)) {
            notes.add(note);
        }
    }

    public void refuse(Line line, String message) {
        enter(line, Fate.REFUSED);
        if (faults.size() < MOST_FAULTS) {
            faults.add(Fault.onLine(line.number(), message));
        } else {
            unlisted++;
        }
    }

    public void refuse(String field, String message) {
        faults.add(Fault.inField(field, message));
    }

    /** Each parameter is asked about once. The first question on it is kept, unless that is optional and a later one is required. */
    public void ask(Question question) {
        questions.removeIf(
                asked -> asked.parameter().equals(question.parameter()) && question.required() && !asked.required());
        if (questions.stream().noneMatch(asked -> asked.parameter().equals(question.parameter()))) {
            questions.add(question);
        }
    }

    public boolean refused() {
        return !faults.isEmpty() || questions.stream().anyMatch(Question::required);
    }

    public void stopIfRefused() {
        if (refused()) {
            throw new Stopped();
        }
    }

    /** What the file comes to, such as "3 failures in 500 hours", once every row has been gone through. */
    public void conclude(String result) {
        outcome = result;
    }

    /** Empty until {@link #conclude} has been called. */
    public String outcome() {
        return outcome;
    }

    /** Null if the reading has not come to the line. */
    public @Nullable Fate fate(Line line) {
        for (Map.Entry<Fate, BitSet> one : fates.entrySet()) {
            if (one.getValue().get(line.number())) {
                return one.getKey();
            }
        }
        return null;
    }

    /** What was said of the line's fate; may be empty. */
    public String reason(Line line) {
        return reasons.getOrDefault(fate(line), Map.of()).getOrDefault(line.number(), "");
    }

    /** Counts the lines by their fate. A line that has no fate yet is refused, so that no line can be lost unnoticed. */
    public LineAccount close(List<Line> lines) {
        Map<Fate, Integer> counts = new EnumMap<>(Fate.class);
        List<Skipped> skipped = new ArrayList<>();
        for (Line line : lines) {
            if (fate(line) == null) {
                refuse(line, Words.of("reader.lineFitsNowhere"));
            }
            counts.merge(requireNonNull(fate(line)), 1, Integer::sum);
            if (fate(line) == Fate.SKIPPED) {
                skipped.add(new Skipped(line.number(), reason(line), Cells.shown(line.toString())));
            }
        }
        return new LineAccount(lines.size(), counts, skipped);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<Question> questions() {
        return List.copyOf(questions);
    }

    public List<Fault> faults() {
        List<Fault> sorted = new ArrayList<>(faults);
        sorted.sort(Comparator.comparing(Fault::line, Comparator.nullsFirst(Comparator.naturalOrder())));
        if (unlisted > 0) {
            sorted.add(Fault.inField("file", Words.of("reader.moreFaults", Figures.count(unlisted, "more fault"))));
        }
        return sorted;
    }
}
