package org.growthline.logs.columns;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.growthline.logs.Choices.Layout;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Role;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.table.ColumnProfile;
import org.growthline.logs.table.LogTable;
import org.growthline.logs.table.UnitMeters;
import org.growthline.logs.table.Vocabulary;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** Which column plays each role: as chosen, else by heading, else by what the cells hold. */
public final class Columns {
    /** How the note on the unread columns begins. A preview leaves that note out, since it shows the columns themselves. */
    public static final String UNREAD = Words.of("columnDoubts.unread") + " ";

    private final Vocabulary vocabulary;
    private final ReadOptions options;
    private final ReadingAccount account;
    private final Map<Role, Integer> indexes = new EnumMap<>(Role.class);
    private final Set<Integer> meters = new HashSet<>();
    private LogTable table;

    /** {@code unit} is the program's unit of test time, if there is one. */
    public Columns(
            LogTable table,
            Vocabulary vocabulary,
            Collection<Role> roles,
            ReadOptions options,
            @Nullable String unit,
            ReadingAccount account) {
        this.table = table;
        this.vocabulary = vocabulary;
        this.options = options;
        this.account = account;
        roles.stream()
                .filter(options.columns()::containsKey)
                .forEach(role -> choose(role, requireNonNull(options.columns().get(role))));
        if (table.layout() == Layout.UNIT_METERS) {
            meters.addAll(UnitMeters.columns(table));
            indexes.put(Role.TIME, table.width() - 1);
            UnitMeters.failedUnit(table).ifPresent(column -> assign(Role.UNIT, column));
        }
        if (vocabulary == Vocabulary.PLAIN && guessed()) {
            RolesByContent.assign(this, account);
        } else {
            RolesByHeading headings = new RolesByHeading(this, account);
            roles.stream()
                    .filter(role -> !indexes.containsKey(role))
                    .forEach(role -> headings.assign(role, unit == null ? null : NumberColumn.unit(unit)));
        }
        List<Integer> dates = unread().stream()
                .filter(column -> table.profile(column).dates())
                .toList();
        if (vocabulary == Vocabulary.DATED && dates.size() == 1) {
            assign(Role.DATE, dates.get(0));
        }
    }

    public LogTable table() {
        return table;
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public ReadOptions options() {
        return options;
    }

    /** Takes the clutter out of the table, so that the columns are judged by their data alone. It returns the rows that are left. */
    public List<Line> sift() {
        table = table.rearranged() ? table : table.only(new Clutter(this, account).sift());
        if (table.rows().size() > Limits.ROWS) {
            throw Limits.tooManyRows();
        }
        return table.rows();
    }

    /** Whether the roles come from the cells, for want of headings. */
    public boolean guessed() {
        return !table.header().present() || (table.width() == 1 && meaning(0) == null);
    }

    /** -1 if no column has the role. */
    public int index(Role role) {
        Integer index = indexes.get(role);
        return index == null ? -1 : index;
    }

    public boolean has(Role role) {
        return index(role) >= 0;
    }

    /** Whether the user has said which column has the role, or that none has. */
    public boolean chosen(Role role) {
        return options.columns().containsKey(role);
    }

    /** Whether a role has no column, and the user has not said so. */
    public boolean open(Role role) {
        return !has(role) && !chosen(role);
    }

    public String name(Role role) {
        return table.name(index(role));
    }

    public String cell(Line line, Role role) {
        return line.cell(index(role));
    }

    public ColumnProfile profile(Role role) {
        return table.profile(index(role));
    }

    public @Nullable Role role(int column) {
        return indexes.entrySet().stream()
                .filter(one -> one.getValue() == column)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    /** Marks a column as meters, in a table that has several such. */
    public void markMeters(int column) {
        meters.add(column);
    }

    /** Whether a column is one of several that hold meters. */
    public boolean meters(int column) {
        return meters.contains(column);
    }

    public Headings.@Nullable Meaning meaning(int column) {
        return vocabulary.meaning(table.heading(column));
    }

    public boolean headed(int column, Predicate<Headings.Meaning> test) {
        Headings.Meaning meaning = meaning(column);
        return meaning != null && test.test(meaning);
    }

    /** The filled columns that have no role. */
    public List<Integer> unread() {
        return table.columns()
                .filter(column -> free(column) && !table.profile(column).empty())
                .boxed()
                .toList();
    }

    public void noteUnread() {
        noteUnread(unread());
    }

    public void noteUnread(List<Integer> unread) {
        if (!unread.isEmpty()) {
            account.note(UNREAD + table.listed(unread) + ".");
        }
    }

    /** An option for each of some columns to take a role. */
    public List<Question.Option> offers(Role role, List<Integer> columns) {
        return columns.stream()
                .limit(12)
                .map(column -> Question.Option.of(
                        Words.of(
                                "columnDoubts.roleIs",
                                role.label(vocabulary == Vocabulary.DATED),
                                Cells.quoted(table.name(column))),
                        role.parameter(),
                        table.name(column)))
                .toList();
    }

    /** Asks whether one of some columns has a role. The first option is that none has. */
    public Question whether(Role role, String text, String none, List<Integer> columns) {
        return Question.of(
                role.parameter(),
                text,
                Stream.concat(
                                Stream.of(Question.Option.of(none, role.parameter(), ReadOptions.NONE)),
                                offers(role, columns).stream())
                        .toList());
    }

    /** As {@link #whether}, where the cells make it likely that one has: that none has comes last. */
    public Question likely(Role role, String text, String none, List<Integer> columns) {
        Question question = whether(role, text, none, columns);
        return question.withOptions(Stream.concat(
                        question.options().stream().skip(1),
                        Stream.of(question.options().get(0)))
                .toList());
    }

    /**
     * Whether a row says End in a free cell, and names no failure: people write that where there is no event column.
     */
    public boolean endsInWords(Line row) {
        return !row.has(index(Role.EVENT))
                && row.size() < 100
                && row.filled().anyMatch(Codes::marksEnd)
                && row.filledColumns()
                        .filter(column -> !Codes.marksEnd(row.cell(column)))
                        .noneMatch(column -> role(column) != Role.NOTE && describes(row, column));
    }

    /** Whether a filled cell says what failed. */
    boolean describes(Line row, int column) {
        Role role = role(column);
        return role == Role.CLASS
                || role == Role.MODE
                || role == Role.NOTE
                || (role == null && Headings.whatFailed(table.heading(column)) && !Cells.figure(row.cell(column)));
    }

    /** The unit that a column's heading names, or null. */
    public @Nullable String unit(int column) {
        return Headings.unit(table.heading(column));
    }

    /** Gives a role to a column, unless it has been settled. */
    void assign(Role role, int column) {
        indexes.putIfAbsent(role, column);
    }

    boolean free(int column) {
        return !indexes.containsValue(column) && !meters.contains(column);
    }

    private void choose(Role role, String name) {
        int column = table.column(name);
        if (!name.isEmpty() && (column < 0 || !free(column))) {
            account.ask(whether(
                    role,
                    column < 0
                            ? Words.of(
                                    "columnDoubts.noSuchColumn",
                                    Cells.quoted(name),
                                    role.noun(vocabulary == Vocabulary.DATED))
                            : Words.of(
                                    "columnDoubts.chosenTwice",
                                    Cells.quoted(name),
                                    role.noun(vocabulary == Vocabulary.DATED)),
                    Words.of("reader.noColumn"),
                    table.columns().filter(this::free).boxed().toList()));
        }
        indexes.put(role, free(column) ? column : -1);
    }
}
