package org.growthline.logs.columns;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.logs.Choices.Inclusion;
import org.growthline.logs.Choices.TrialResult;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Role;
import org.growthline.logs.account.LineNumbers;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.SheetCell;
import org.growthline.logs.table.ColumnProfile;
import org.growthline.logs.table.LogTable;
import org.growthline.logs.table.Vocabulary;
import org.growthline.program.Words;
import org.growthline.program.record.Names;
import org.growthline.program.scoring.ValueCount;
import org.jspecify.annotations.Nullable;

/**
 * Decides which rows do not count, and why: the user has excluded one of their values, or they are hidden, struck through or repeated. It asks the user
 * wherever the file suggests such a reason.
 */
public final class Exclusions {
    private static final int FEW_WORDS = 6;
    private static final int MOST_WORDS = 12;

    private final Columns columns;
    private final LogTable table;
    private final ReadOptions options;
    private final ReadingAccount account;
    private final Map<Integer, Set<String>> excluded;
    private final Map<Integer, Set<String>> kept;
    private final Set<Line> repeated = new HashSet<>();
    private final List<Integer> results;
    private final List<String> passed = new ArrayList<>();

    /** {@code unread} are the columns that nothing else is suspected of. */
    public Exclusions(Columns columns, List<Integer> unread, ReadingAccount account) {
        this.columns = columns;
        this.table = columns.table();
        this.options = columns.options();
        this.account = account;
        this.excluded = byColumn(options.exclude());
        this.kept = byColumn(options.keep());
        this.results = table.columns()
                .filter(column -> columns.vocabulary() != Vocabulary.TRIALS
                        && (columns.role(column) == Role.EVENT
                                || Optional.ofNullable(Headings.trialMeaning(table.heading(column)))
                                        .filter(meaning -> meaning.role() == Role.RESULT)
                                        .isPresent()))
                .boxed()
                .toList();
        options.exclude().stream()
                .filter(given -> !given.equals(ReadOptions.NONE) && column(given) < 0)
                .forEach(given -> account.refuse(
                        "exclude",
                        Words.of(
                                "columnDoubts.excludeNamesNoColumn",
                                Cells.quoted(given),
                                Cells.listed(table.names()))));
        askValues(unread);
        askMarked("hidden", options.hidden(), Line::hidden, "columnDoubts.hiddenRow", "columnDoubts.hiddenRows");
        askMarked("struck", options.struck(), this::struck, "columnDoubts.struckRow", "columnDoubts.struckRows");
        if (columns.vocabulary() == Vocabulary.PLAIN
                && columns.has(Role.REPORT)
                && options.repeats() != Inclusion.COUNT) {
            findRepeats();
        }
    }

    /** The values that have been seen and kept, so that a later file is asked only about its new ones. */
    public List<String> kept() {
        return Stream.concat(options.keep().stream(), passed.stream()).toList();
    }

    /** Null if the row counts. */
    public @Nullable String reason(Line row) {
        for (int column : results) {
            if (succeeded(column, row.cell(column))) {
                return table.name(column) + " = " + row.cell(column);
            }
        }
        for (Map.Entry<Integer, Set<String>> one : excluded.entrySet()) {
            String value = Names.orBlank(row.cell(one.getKey()));
            if (one.getValue().contains(Names.key(value))) {
                return table.name(one.getKey()) + " = " + Cells.shown(value);
            }
        }
        if (options.repeats() == Inclusion.EXCLUDE && repeated.contains(row)) {
            return Words.of("skipped.repeatedReport");
        }
        return options.hidden() == Inclusion.EXCLUDE && row.hidden()
                ? Words.of("skipped.hidden")
                : options.struck() == Inclusion.EXCLUDE && struck(row) ? Words.of("skipped.struck") : null;
    }

    /** A row whose result is Success is never a failure, whatever the user answers. */
    private boolean succeeded(int column, String value) {
        return results.contains(column) && value.length() > 6 && Codes.kind(value) == Codes.Kind.NOTHING;
    }

    private boolean struck(Line row) {
        return row.marked()
                && row.filledColumns()
                        .anyMatch(column -> row.is(column, SheetCell.Mark.STRUCK)
                                && columns.role(column) != null
                                && columns.role(column) != Role.NOTE);
    }

    /** A report may have a row for each part or action. A fix is another event of it, and no repeat. */
    private void findRepeats() {
        Set<String> seen = new HashSet<>();
        List<Line> rows = table.rows().stream()
                .filter(row -> !Cells.missing(columns.cell(row, Role.REPORT))
                        && !seen.add(columns.cell(row, Role.REPORT) + "\n" + columns.cell(row, Role.TIME) + "\n"
                                + columns.cell(row, Role.EVENT)))
                .toList();
        repeated.addAll(rows);
        if (!rows.isEmpty() && options.repeats() == null) {
            account.ask(Question.of(
                    "repeats",
                    rows.size() == 1
                            ? Words.of("columnDoubts.repeatedReport", LineNumbers.named(rows))
                            : Words.of("columnDoubts.repeatedReports", LineNumbers.named(rows)),
                    Inclusion.EXCLUDE,
                    Inclusion.COUNT));
        }
    }

    /** The blank values of a column that says what failed, if most rows have one: the file may then have a row for each day, with a failure or not. */
    private List<ValueCount> blanks(int column) {
        boolean describes = Headings.whatFailed(table.heading(column))
                && !table.profile(column).empty()
                && !table.profile(column).numeric();
        if (!describes
                || columns.vocabulary() == Vocabulary.DATED
                || Stream.of(Role.CLASS, Role.EVENT, Role.RESULT, Role.COUNT, Role.REPORT)
                        .anyMatch(columns::has)
                || (columns.has(Role.MODE) && columns.role(column) != Role.MODE)) {
            return List.of();
        }
        List<ValueCount> blanks =
                ValueCount.of(table.rows().stream().map(row -> row.cell(column)).filter(Cells::missing));
        return 2 * blanks.stream().mapToInt(ValueCount::count).sum()
                        > table.rows().size()
                ? blanks
                : List.of();
    }

    private void askMarked(
            String parameter, @Nullable Inclusion chosen, Predicate<Line> marked, String oneKey, String severalKey) {
        List<Line> rows = chosen != null
                ? List.of()
                : table.rows().stream().filter(marked).toList();
        if (!rows.isEmpty()) {
            account.ask(Question.of(
                            parameter,
                            Words.of(rows.size() == 1 ? oneKey : severalKey, LineNumbers.named(rows)),
                            Inclusion.values())
                    .requiredIf(false));
        }
    }

    private void askValues(List<Integer> unread) {
        List<Question.Option> offered = new ArrayList<>();
        List<Integer> asked = new ArrayList<>();
        boolean decisive = false;
        for (int column : table.columns().toArray()) {
            Role role = columns.role(column);
            List<ValueCount> blanks = blanks(column);
            List<ValueCount> values = !blanks.isEmpty()
                    ? blanks
                    : unread.contains(column) && !restatesChargeability(column)
                            ? ofUnread(column)
                            : role == null ? List.of() : ofUsed(role, column);
            // Once the user has kept all of a column's values, a new value in it is asked about only if it suggests
            // that its row does not count.
            boolean dismissed = kept.containsKey(column) && !excluded.containsKey(column) && role == null;
            List<ValueCount> open = values.stream()
                    .filter(value -> !decided(column, value.value()))
                    .toList();
            boolean telling = open.stream()
                    .anyMatch(
                            value -> role == null ? discounts(column, value.value()) : Codes.noFailure(value.value()));
            if (!open.isEmpty() && (!dismissed || telling)) {
                asked.add(column);
                decisive |= telling
                        || (role != null && columns.vocabulary() == Vocabulary.TRIALS)
                        || !blanks.isEmpty()
                        || excluded.containsKey(column)
                        || role == Role.RELEVANT
                        || role == Role.CHARGEABILITY
                        || (role == null && twoWay(column));
                open.forEach(value -> offered.add(Question.Option.of(
                        table.name(column) + ": " + Cells.shown(value.value()) + ", "
                                + Figures.count(value.count(), "row"),
                        "exclude",
                        table.name(column) + "=" + value.value())));
            }
        }
        if (!options.exclude().isEmpty() && options.keep().isEmpty()) {
            offered.forEach(option -> passed.add(option.settings().get(0).value()));
        } else if (!asked.isEmpty()) {
            offered.add(0, Question.Option.of(Words.of("columnDoubts.everyRowCounts"), "exclude", ReadOptions.NONE));
            account.ask(new Question(
                    "exclude",
                    Words.of("columnDoubts.valueMayExclude", table.listed(asked)),
                    Question.Kind.SOME,
                    offered,
                    List.of(),
                    decisive));
        }
    }

    /** The values of a column of a few repeated words, or of flags; none for any other. */
    private List<ValueCount> ofUnread(int column) {
        ColumnProfile cells = table.profile(column);
        List<ValueCount> values = cells.values();
        List<String> words = cells.words();
        boolean few = words.size() > 1
                && words.size() <= FEW_WORDS
                && 2 * words.size() <= table.rows().size()
                && !cells.any(Cells::figure)
                && cells.all(cell -> cell.length() <= 40)
                && words.size() < cells.sample().size();
        boolean harmless =
                Headings.circumstance(table.heading(column)) || words.stream().allMatch(Codes::workflow);
        if (((few || twoWay(column)) && values.size() > 1 && !harmless) || excluded.containsKey(column)) {
            return values;
        }
        return words.stream().noneMatch(word -> discounts(column, word))
                ? List.of()
                : values.size() <= MOST_WORDS
                        ? values
                        : values.stream()
                                .filter(value -> discounts(column, value.value()))
                                .toList();
    }

    /** Whether it says yes or no, or ticks some rows. */
    private boolean twoWay(int column) {
        ColumnProfile cells = table.profile(column);
        return cells.flags()
                ? !columns.has(Role.COUNT)
                : !cells.words().isEmpty()
                        && cells.words().stream()
                                .allMatch(word ->
                                        (Codes.yes(word) != null && !Cells.hasDigit(word)) || word.matches("[xX*✓✔]"));
    }

    /**
     * Whether the chargeability column already singles out the rows on which this column has a word such as Duplicate. If so, asking about this one adds
     * nothing.
     */
    private boolean restatesChargeability(int column) {
        if (!columns.has(Role.CHARGEABILITY)
                || table.profile(column).words().stream().noneMatch(Codes::discounts)) {
            return false;
        }
        Map<Boolean, Set<String>> chargeability = table.rows().stream()
                .collect(Collectors.partitioningBy(
                        row -> row.has(column) && Codes.discounts(row.cell(column)),
                        Collectors.mapping(row -> columns.cell(row, Role.CHARGEABILITY), Collectors.toSet())));
        return Collections.disjoint(requireNonNull(chargeability.get(true)), requireNonNull(chargeability.get(false)));
    }

    private List<ValueCount> ofUsed(Role role, int column) {
        boolean plain = columns.vocabulary() != Vocabulary.DATED;
        if (role == Role.RESULT) {
            return table.profile(column).values().stream()
                    .filter(value -> Codes.rescores(value.value())
                            && Codes.result(value.value()) != null
                            && !agreesWithResults(column, value.value()))
                    .toList();
        }
        if (role == Role.MODE || role == Role.NOTE) {
            return table.profile(column).values().stream()
                    .filter(value -> discounts(column, value.value()))
                    .toList();
        }
        // An export's own chargeability has a picker, whose answers the program keeps.
        if ((role == Role.CHARGEABILITY && plain)
                || (role == Role.RELEVANT && (plain || columns.has(Role.CHARGEABILITY)))) {
            if (table.profile(column).values().isEmpty() && !table.rows().isEmpty()) {
                account.ask(columns.whether(
                        role,
                        Words.of("columnDoubts.tooManyChargeabilities", Cells.quoted(table.name(column))),
                        Words.of("columnDoubts.doNotRead"),
                        List.of()));
            }
            return table.profile(column).values().stream()
                    .filter(value -> !value.value().equals(Names.BLANK)
                            && (Codes.yes(value.value()) == null || disownsTrials(column, value.value())))
                    .toList();
        }
        return List.of();
    }

    /**
     * A No under Chargeable excludes a failure without asking. If it also stands beside some successes but not all, it may be meant to exclude those
     * too, so the user is asked.
     */
    private boolean disownsTrials(int column, String word) {
        if (columns.vocabulary() != Vocabulary.TRIALS || !Boolean.FALSE.equals(Codes.yes(word))) {
            return false;
        }
        return table.rows().stream()
                        .filter(this::couldSucceed)
                        .map(row -> Names.key(row.cell(column)).equals(Names.key(word)))
                        .distinct()
                        .count()
                > 1;
    }

    private boolean couldSucceed(Line row) {
        TrialResult result = Codes.result(columns.cell(row, Role.RESULT));
        return result == null || result == TrialResult.SUCCESS;
    }

    private boolean discounts(int column, String word) {
        return (Codes.discounts(word) || (columns.vocabulary() == Vocabulary.TRIALS && Codes.rescores(word)))
                && !agreesWithResults(column, word);
    }

    /** Whether a word stands only beside trials that were no test, or only repeats their result. */
    private boolean agreesWithResults(int column, String word) {
        return columns.has(Role.RESULT)
                && table.rows().stream()
                        .filter(row -> Names.key(row.cell(column)).equals(Names.key(word)))
                        .map(row -> Codes.result(columns.cell(row, Role.RESULT)))
                        .allMatch(result -> result == TrialResult.NO_TEST
                                || (Codes.result(word) == TrialResult.SUCCESS && result != TrialResult.FAILURE));
    }

    private boolean decided(int column, String value) {
        return Stream.of(excluded, kept)
                .anyMatch(said -> said.getOrDefault(column, Set.of()).contains(Names.key(value)));
    }

    private Map<Integer, Set<String>> byColumn(List<String> given) {
        Map<Integer, Set<String>> values = new TreeMap<>();
        given.stream()
                .filter(one -> column(one) >= 0)
                .forEach(one -> values.computeIfAbsent(column(one), any -> new HashSet<>())
                        .add(Names.key(Names.orBlank(one.substring(equalsSign(one) + 1)))));
        return values;
    }

    private int column(String given) {
        return equalsSign(given) < 0 ? -1 : table.column(given.substring(0, equalsSign(given)));
    }

    /** The position of the equals sign in COLUMN=VALUE. The column's own heading may hold one too. */
    private int equalsSign(String given) {
        return table.names().stream()
                .filter(name -> given.startsWith(name + "="))
                .mapToInt(String::length)
                .max()
                .orElse(given.indexOf('='));
    }
}
