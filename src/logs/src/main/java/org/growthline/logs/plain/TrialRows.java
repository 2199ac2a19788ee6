package org.growthline.logs.plain;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.projection.ModeNames;
import org.growthline.logs.Choices.Inclusion;
import org.growthline.logs.Choices.TrialResult;
import org.growthline.logs.Question;
import org.growthline.logs.Role;
import org.growthline.logs.Unanswered;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.CellWords;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.FefCells;
import org.growthline.logs.cells.IntervalCell;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.ModeCell;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.columns.BrokenCells;
import org.growthline.logs.columns.ClassCodes;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.columns.Exclusions;
import org.growthline.logs.columns.ResultCodes;
import org.growthline.program.Words;
import org.growthline.program.record.Names;
import org.growthline.program.record.incidents.Caption;
import org.growthline.program.record.logs.Particulars;
import org.growthline.program.record.logs.ParticularsBuilder;
import org.jspecify.annotations.Nullable;

/** Gathers a file's rows into trials. One that failed in several modes may have a row for each, a list in one cell, or a column for each. */
final class TrialRows {
    private static final Pattern FURTHER_MODE =
            Pattern.compile("(failure)?mode[2-9]|(second|third|secondary|other)(failure)?mode");
    private static final Pattern NUMBER = Pattern.compile(
            "(?i)(?:trial|shot|round|flight|test|no\\.?)? ?#? ?(\\d{1,3}(?:,\\d{3})+|\\d{1,9})(?:\\.0*)?");

    private static final Pattern AGAIN =
            Pattern.compile("(?i)\\b(re-?(test|fir|try|tried|shoot|shot|fl[iy])|repeat|second attempt)");
    private static final String UNNAMED = "\0";

    private final Columns columns;
    private final Exclusions exclusions;
    private final ReadingAccount account;
    private final List<Line> lines;
    private final List<Integer> further;
    private final List<Integer> unread;
    private final CellWords words = new CellWords();

    /**
     * A trial's rows, with the fixes listed after it.
     *
     * @param number as the file gives it; NaN if it gives none, or a name
     * @param entries one for each mode that failed, for a success and for whatever is left out
     */
    record Trial(double number, List<Entry> entries) {
        boolean counts() {
            return entries.stream().anyMatch(e -> e.excluded == null && e.kind != Codes.Kind.FIX);
        }

        boolean failed() {
            return entries.stream().anyMatch(Entry::countsAsFailure);
        }
    }

    TrialRows(Columns columns, Exclusions exclusions, ReadingAccount account) {
        this.columns = columns;
        this.exclusions = exclusions;
        this.account = account;
        this.lines = columns.table().rows();
        this.further = columns.unread().stream()
                .filter(column -> furtherMode(columns, column))
                .toList();
        this.unread = columns.unread().stream()
                .filter(column -> !further.contains(column))
                .toList();
    }

    static boolean furtherMode(Columns columns, int column) {
        return columns.has(Role.MODE)
                && FURTHER_MODE
                        .matcher(Cells.bare(columns.table().heading(column)))
                        .matches();
    }

    /** In the file's order. */
    List<Trial> read() {
        ResultCodes results = new ResultCodes(
                columns,
                lines.stream()
                        .filter(line -> !continues(line)
                                && exclusions.reason(line) == null
                                && !Cells.error(columns.cell(line, Role.RESULT)))
                        .toList(),
                account);
        ClassCodes classes = new ClassCodes(
                columns,
                line -> results.of(line) == TrialResult.FAILURE
                        && !columns.cell(line, Role.CLASS).contains(";"),
                account);
        account.stopIfRefused();
        Map<String, Trial> trials = new LinkedHashMap<>();
        String key = "";
        TrialResult before = null;
        Line above = null;
        doubtRanges();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            String label = columns.cell(line, Role.TRIAL);
            TrialResult result = continues(line) ? before : results.of(line);
            if (exclusions.reason(line) == null && BrokenCells.refuse(line, columns, account)) {
                continue;
            }
            if (exclusions.reason(line) == null
                    && (result == null || (continues(line) && result == TrialResult.SUCCESS))) {
                account.refuse(line, Words.of("trialLogs.resultMissing"));
                continue;
            }
            Matcher number = NUMBER.matcher(label);
            double value = number.matches() ? Double.parseDouble(number.group(1).replace(",", "")) : Double.NaN;
            boolean unnumbered = label.isEmpty()
                    && !continues(line)
                    && result == TrialResult.FAILURE
                    && before == TrialResult.FAILURE
                    && line.has(columns.index(Role.MODE))
                    && columns.has(Role.TRIAL)
                    && !key.startsWith(UNNAMED);
            if (unnumbered) {
                doubt(Words.of("trialLogs.numberMissing", line.number()), true);
            }
            // Numbers may start again in each phase.
            boolean apart =
                    columns.options().repeats() == Inclusion.COUNT && !continues(line) && result != TrialResult.FIX;
            key = apart
                    ? UNNAMED + i
                    : !label.isEmpty()
                            ? columns.cell(line, Role.PHASE) + "\n"
                                    + (Double.isNaN(value) ? Names.key(label) : Figures.plain(value))
                            : continues(line) || unnumbered || result == TrialResult.FIX ? key : UNNAMED + i;
            join(
                    trials.computeIfAbsent(key, any -> new Trial(value, new ArrayList<>())),
                    entries(line, requireNonNullElse(result, TrialResult.NO_TEST), classes.of(line)),
                    above);
            before = result;
            above = line;
        }
        return List.copyOf(trials.values());
    }

    /** A further mode of the trial above, with its number and result left empty. */
    private boolean continues(Line line) {
        return columns.has(Role.RESULT)
                && !line.has(columns.index(Role.RESULT))
                && !line.has(columns.index(Role.TRIAL))
                && line.has(columns.index(Role.MODE));
    }

    private void join(Trial trial, List<Entry> entries, @Nullable Line above) {
        for (Entry entry : entries) {
            Entry other = trial.entries.stream()
                    .filter(e -> e.kind != Codes.Kind.FIX && e.excluded == null)
                    .findFirst()
                    .orElse(null);
            boolean tried = entry.kind != Codes.Kind.FIX && entry.excluded == null;
            if (!tried || other == null) {
                trial.entries.add(entry);
                continue;
            }
            int first = other.line.number();
            int second = entry.line.number();
            if (entry.kind == Codes.Kind.NOTHING || other.kind == Codes.Kind.NOTHING) {
                doubt(Words.of("trialLogs.successSharesNumber", first, second), false);
                account.refuse(entry.line, Words.of("trialLogs.successInSeveralRows", first, second));
                continue;
            }
            boolean repeated = trial.entries.stream().anyMatch(e -> e.countsAsFailure() && sameMode(e, entry));
            boolean adjoins = trial.entries.get(trial.entries.size() - 1).line.equals(above);
            String apart = apart(other.line, entry.line);
            if (!entry.line.equals(other.line)
                    && entry.line.has(columns.index(Role.TRIAL))
                    && !trial.entries.get(trial.entries.size() - 1).line.equals(entry.line)
                    && (repeated || !adjoins || apart != null)) {
                doubt(
                        apart != null
                                ? Words.of("trialLogs.sameTrialDiffers", first, second, Cells.quoted(apart))
                                : Words.of(
                                        repeated ? "trialLogs.sameTrialAndMode" : "trialLogs.sameTrialApart",
                                        first,
                                        second),
                        true);
            }
            if (repeated) {
                account.skip(entry.line, Words.of("skipped.sameModeInTrial"));
            } else {
                trial.entries.add(entry);
            }
        }
    }

    /** The column by which two failed rows could be two trials, as a salvo's or a retest's are; null if there is none. */
    private @Nullable String apart(Line one, Line other) {
        if (AGAIN.matcher(columns.cell(other, Role.NOTE)).find()) {
            return columns.name(Role.NOTE);
        }
        return Stream.concat(Stream.of(Role.UNIT, Role.DATE).map(columns::index), unread.stream())
                .filter(column -> one.has(column)
                        && other.has(column)
                        && !one.cell(column).equalsIgnoreCase(other.cell(column)))
                .findFirst()
                .map(columns.table()::name)
                .orElse(null);
    }

    /** A label such as 1-5 before 6 stands for several trials. */
    private void doubtRanges() {
        for (int i = 0; i < lines.size(); i++) {
            IntervalCell span = IntervalCell.of(columns.cell(lines.get(i), Role.TRIAL));
            if (span != null
                    && !span.from().equals(span.to())
                    && ((i + 1 < lines.size()
                                    && bound(lines.get(i + 1), IntervalCell::from) == NumberColumn.value(span.to()) + 1)
                            || (i > 0
                                    && bound(lines.get(i - 1), IntervalCell::to)
                                            == NumberColumn.value(span.from()) - 1))) {
                doubt(
                        Words.of(
                                "trialLogs.rangeOfTrials",
                                Cells.quoted(columns.cell(lines.get(i), Role.TRIAL)),
                                lines.get(i).number()),
                        false);
                return;
            }
        }
    }

    private double bound(Line line, Function<IntervalCell, String> end) {
        String label = columns.cell(line, Role.TRIAL);
        IntervalCell span = IntervalCell.of(label);
        return NumberColumn.value(span == null ? label : end.apply(span));
    }

    /** Asks whether the column of numbers really tells the trials apart. */
    private void doubt(String text, boolean mayJoin) {
        if (columns.options().repeats() == null) {
            Question.Option each =
                    Question.Option.of(Words.of("trialLogs.eachRowOwnTrial"), "repeats", Inclusion.COUNT.id());
            Question.Option joined =
                    Question.Option.of(Words.of("trialLogs.rowsAreOneTrial"), "repeats", Inclusion.EXCLUDE.id());
            throw new Unanswered(Question.of("repeats", text, mayJoin ? List.of(joined, each) : List.of(each)));
        }
    }

    private static boolean sameMode(Entry one, Entry other) {
        return (one.mode == null || other.mode == null)
                ? Objects.equals(one.mode, other.mode) && one.particulars.equals(other.particulars)
                : ModeNames.key(one.classification, one.mode).equals(ModeNames.key(other.classification, other.mode));
    }

    private List<Entry> entries(Line line, TrialResult result, String classCell) {
        Entry first = entry(line, result);
        if (result == TrialResult.SUCCESS || first.excluded != null) {
            if (first.excluded == null
                    && !Cells.missing(columns.cell(line, Role.MODE))
                    && !Codes.noFailure(columns.cell(line, Role.MODE))) {
                account.note(Words.of("trialLogs.successNamesMode", line.number()));
            }
            return List.of(first);
        }
        List<String> modes = Stream.concat(
                        Stream.of(columns.cell(line, Role.MODE).split(";", -1)),
                        further.stream().map(line::cell))
                .map(Cells::trim)
                .filter(name -> !Cells.missing(name))
                .toList();
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < Math.max(1, modes.size()); i++) {
            Entry entry = entry(line, result);
            ModeCell mode = ModeCell.read(
                    part(line, classCell, i, modes.size()),
                    modes.isEmpty() ? "" : modes.get(i),
                    false,
                    false,
                    fault -> account.refuse(line, fault));
            entry.classification = mode.classification();
            entry.mode = mode.name().isEmpty() ? null : mode.name();
            entry.excluded = mode.crossedOut() ? Words.of("skipped.markedX") : null;
            assess(entry, part(line, columns.cell(line, Role.FEF), i, modes.size()));
            entries.add(entry);
        }
        return entries;
    }

    /** One value holds for all of a row's modes. */
    private String part(Line line, String cell, int index, int modes) {
        String[] parts = cell.split(";", -1);
        if (parts.length > 1 && parts.length != modes) {
            account.refuse(line, Words.of("trialLogs.valuesDoNotMatchModes", Cells.quoted(cell)));
            return "";
        }
        return Cells.trim(parts[parts.length == 1 ? 0 : index]);
    }

    private void assess(Entry entry, String cell) {
        if (!Cells.missing(cell)) {
            entry.fixEffectiveness = FefCells.of(cell, columns.name(Role.FEF));
            if (Double.isNaN(entry.fixEffectiveness)) {
                account.refuse(entry.line, FefCells.refusal(cell));
            }
        }
    }

    private Entry entry(Line line, TrialResult result) {
        Entry entry = new Entry(line);
        entry.kind = result == TrialResult.SUCCESS
                ? Codes.Kind.NOTHING
                : result == TrialResult.FIX ? Codes.Kind.FIX : Codes.Kind.FAILURE;
        entry.excluded = exclusions.reason(line) != null
                ? exclusions.reason(line)
                : result == TrialResult.NO_TEST ? Words.of("skipped.noTest") : EntryReader.uncharged(entry, columns);
        Particulars known = EntryReader.particulars(line, columns, words);
        String label = columns.cell(line, Role.TRIAL);
        entry.particulars = label.isEmpty() || !known.report().isEmpty()
                ? known
                : ParticularsBuilder.builder(known)
                        .caption(Caption.of(
                                Cells.shown(
                                        Character.isDigit(label.charAt(0))
                                                ? Words.of("trialLogs.listedAs", label)
                                                : label),
                                known.caption().description()))
                        .build();
        return entry;
    }
}
