package org.growthline.logs.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.growthline.engine.projection.Classification;
import org.growthline.logs.Choices.Counts;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Role;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.table.ColumnProfile;
import org.growthline.logs.table.Layouts;
import org.growthline.logs.table.LogTable;
import org.growthline.logs.table.Vocabulary;
import org.growthline.program.Words;
import org.growthline.program.record.Names;

/** Asks about each column without a role whose cells could change a plain log's result. Columns of words are left to {@link Exclusions}. */
public final class UnreadColumns {
    static final int COMPARED = 5000;

    private final Columns columns;
    private final LogTable table;
    private final ReadingAccount account;
    private final List<Integer> left;
    private final CountColumnCheck numbers;

    private UnreadColumns(Columns columns, ReadingAccount account) {
        this.columns = columns;
        this.table = columns.table();
        this.account = account;
        this.numbers = new CountColumnCheck(columns, table);
        this.left = new ArrayList<>(columns.unread());
    }

    /** Returns the columns that it has nothing to ask about. */
    public static List<Integer> doubt(Columns columns, ReadingAccount account) {
        UnreadColumns unread = new UnreadColumns(columns, account);
        unread.ask(
                Role.EVENT,
                unread::events,
                "columnDoubts.likeEvents",
                Words.of("columnDoubts.noEvents"),
                column -> true);
        if (columns.vocabulary() == Vocabulary.PLAIN) {
            unread.units();
            unread.counts();
        }
        unread.ask(
                Role.MODE,
                column -> unread.table.profile(column).most(cell -> Codes.coded(cell) != null && Cells.hasDigit(cell)),
                "columnDoubts.likeModeCodes",
                Words.of("columnDoubts.noModes"),
                unread::namesBcOrBd);
        if (columns.has(Role.MODE)) {
            unread.ask(
                    Role.CLASS,
                    column -> unread.table.profile(column).most(cell -> Codes.classification(cell) != null),
                    "columnDoubts.likeClasses",
                    Words.of("columnDoubts.noClasses"),
                    unread::namesBcOrBd);
            unread.ask(
                    Role.FEF,
                    unread::shares,
                    "columnDoubts.likeEffectiveness",
                    Words.of("columnDoubts.noEffectiveness"),
                    unread::oneForEachMode);
        }
        if (columns.vocabulary() == Vocabulary.PLAIN) {
            unread.ask(
                    Role.MODE,
                    unread::namesModes,
                    "columnDoubts.likeModeNames",
                    Words.of("columnDoubts.noModes"),
                    column -> false);
        }
        return unread.left;
    }

    private void ask(Role role, IntPredicate suspect, String questionKey, String none, IntPredicate decisive) {
        List<Integer> found = take(role, suspect);
        String text = Words.of(questionKey, named(found));
        if (!found.isEmpty()) {
            account.ask(
                    found.stream().anyMatch(decisive::test)
                            ? columns.likely(role, text, none, found)
                            : columns.whether(role, text, none, found).requiredIf(false));
        }
    }

    /** The unread columns that could have a role which is still open. They are taken off the list, so that no column is asked about for two roles. */
    private List<Integer> take(Role role, IntPredicate suspect) {
        List<Integer> found = columns.has(role)
                ? List.of()
                : left.stream()
                        .filter(column -> (role == Role.UNIT || !Headings.circumstance(table.heading(column)))
                                && suspect.test(column))
                        .toList();
        left.removeAll(role == Role.UNIT ? List.of() : found);
        return columns.chosen(role) ? List.of() : found;
    }

    private String named(List<Integer> found) {
        return Words.of(
                found.size() == 1 ? "columnDoubts.theColumn" : "columnDoubts.oneOfTheColumns", table.listed(found));
    }

    private boolean namesBcOrBd(int column) {
        return table.profile(column).any(cell -> Cells.bare(cell).matches("b[cd].*"));
    }

    private boolean events(int column) {
        ColumnProfile cells = table.profile(column);
        List<String> words = cells.words();
        if (cells.flags()) {
            return cells.values().size() > 1
                    && columns.meaning(column) == null
                    && !columns.has(Role.COUNT)
                    && !numbers.regular();
        }
        boolean failures = words.stream().anyMatch(word -> Codes.kind(word) == Codes.Kind.FAILURE);
        return !words.isEmpty()
                && words.size() < 8
                && (words.stream().allMatch(word -> Codes.kind(word) != null)
                        ? words.stream()
                                .anyMatch(word -> Codes.kind(word) != Codes.Kind.FAILURE && !Codes.marksEnd(word))
                        : failures
                                && words.size() <= 3
                                && words.stream()
                                        .allMatch(word -> Codes.kind(word) != null
                                                || Codes.noFailure(word)
                                                || word.equalsIgnoreCase("c")));
    }

    private void units() {
        List<Integer> suspects = new ArrayList<>(take(Role.UNIT, new UnitColumnCheck(columns, table)::in));
        if (columns.guessed() && columns.open(Role.UNIT)) {
            Stream.of(Role.MODE, Role.CLASS)
                    .filter(role -> columns.has(role) && !columns.chosen(role))
                    .map(columns::index)
                    .filter(new UnitColumnCheck(columns, table)::in)
                    .forEach(suspects::add);
        }
        if (!suspects.isEmpty() && (table.layout() == Layout.ROWS || table.layout() == Layout.NUMBERED)) {
            left.removeAll(suspects);
            account.ask(columns.likely(
                    Role.UNIT,
                    Words.of("columnDoubts.ownClocks", table.listed(suspects)),
                    Words.of("columnDoubts.oneClock"),
                    suspects));
        }
    }

    private boolean namesModes(int column) {
        ColumnProfile cells = table.profile(column);
        return Headings.whatFailed(table.heading(column))
                && !cells.any(Cells::figure)
                && cells.words().size() > 1
                && cells.words().size() < cells.sample().size()
                && 2 * cells.sample().size() >= Math.min(table.rows().size(), ColumnProfile.SAMPLED)
                && cells.words().stream().noneMatch(word -> Codes.yes(word) != null || Codes.discounts(word));
    }

    private void counts() {
        if (columns.has(Role.COUNT) && !columns.chosen(Role.COUNT)) {
            List<Integer> rivals = left.stream()
                    .filter(column -> columns.meaning(column) == null
                            && (Headings.whatFailed(table.heading(column)) || Codes.discounts(table.heading(column)))
                            && numbers.couldCount(column)
                            && !TimeDoubts.sums(columns.profile(Role.COUNT), table.profile(column))
                            && !TimeDoubts.sums(table.profile(column), columns.profile(Role.COUNT)))
                    .toList();
            if (!rivals.isEmpty()) {
                account.ask(Question.of(
                        Role.COUNT.parameter(),
                        Words.of("columnDoubts.whichCountColumn") + " " + Words.of("columnDoubts.countsMayCombine"),
                        columns.offers(
                                Role.COUNT,
                                Stream.concat(Stream.of(columns.index(Role.COUNT)), rivals.stream())
                                        .toList())));
            }
        }
        List<Integer> found = take(Role.COUNT, numbers::couldCount);
        if (found.isEmpty()) {
            return;
        }
        List<Question.Option> options = new ArrayList<>(List.of(
                Question.Option.of(Words.of("columnDoubts.noCounts"), Role.COUNT.parameter(), ReadOptions.NONE)));
        for (int column : found.subList(0, Math.min(found.size(), 4))) {
            Stream.of(Counts.PER_INTERVAL, Counts.AT_TIME, Counts.RUNNING)
                    .filter(counts ->
                            counts != Counts.RUNNING || table.profile(column).rising())
                    .filter(counts -> counts != Counts.AT_TIME || !numbers.regular())
                    .forEach(counts -> options.add(Question.Option.of(
                                    Cells.quoted(table.name(column)) + ": "
                                            + counts.label().toLowerCase(Locale.ROOT),
                                    Role.COUNT.parameter(),
                                    table.name(column))
                            .and("counts", counts.id())));
        }
        if (table.layout() == Layout.ROWS
                && !columns.has(Role.MODE)
                && Layouts.modeColumns(table).size() > 1) {
            options.add(1, Question.Option.of("layout", Layout.MODE_COLUMNS).and("counts", Counts.PER_INTERVAL.id()));
        }
        boolean several = columns.unread().stream().filter(this::countsFailures).count() > 1;
        String text = Words.of("columnDoubts.likeCounts", named(found))
                + (several ? " " + Words.of("columnDoubts.countsMayCombine") : "");
        account.ask(Question.of(Role.COUNT.parameter(), text, options)
                .requiredIf(found.stream().anyMatch(numbers::likelyCounts)));
    }

    private boolean countsFailures(int column) {
        return Headings.whatFailed(table.heading(column))
                && table.profile(column).all(cell -> cell.matches("\\d+"));
    }

    private boolean shares(int column) {
        ColumnProfile cells = table.profile(column);
        return !cells.flags()
                && columns.unit(column) == null
                && columns.meaning(column) == null
                && cells.all(cell -> cell.matches("0?[.,]\\d+|1([.,]0+)?|\\d{1,3}([.,]\\d+)? ?%"));
    }

    private boolean oneForEachMode(int column) {
        Map<String, String> seen = new HashMap<>();
        return table.rows().stream()
                        .limit(COMPARED)
                        .filter(row -> row.has(column))
                        .allMatch(row -> seen.computeIfAbsent(
                                        Names.key(columns.cell(row, Role.MODE)), mode -> row.cell(column))
                                .equals(row.cell(column)))
                && table.rows().stream()
                        .limit(COMPARED)
                        .noneMatch(row -> row.has(column)
                                && Codes.classification(columns.cell(row, Role.CLASS)) == Classification.A);
    }
}
