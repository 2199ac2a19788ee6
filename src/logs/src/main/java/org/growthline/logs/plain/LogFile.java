package org.growthline.logs.plain;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.growthline.logs.Choices.TimeBase;
import org.growthline.logs.Question;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.Role;
import org.growthline.logs.account.Fate;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.attempt.Interpreter;
import org.growthline.logs.attempt.TableReader;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Line;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.columns.Exclusions;
import org.growthline.logs.columns.TimeDoubts;
import org.growthline.logs.columns.UnreadColumns;
import org.growthline.logs.containers.Grid;
import org.growthline.logs.table.Layouts;
import org.growthline.logs.table.SideTable;
import org.growthline.logs.table.TableFinder;
import org.growthline.logs.table.Vocabulary;
import org.growthline.program.Words;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.FailureLogBuilder;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.plans.MetricKind;

/** Reads a plain log for one phase: each step in turn, and then the account of its rows. */
public final class LogFile implements Interpreter<ReadLog> {
    private static final List<Role> ROLES =
            Stream.of(Role.values()).filter(role -> !role.ofTrials()).toList();

    /** Rows that share a line are numbered from here, past the end of any file. */
    private static final int SHARED_LINES = 10_000_000;

    private static final int DESCRIBED = 200;

    private final PhaseContext context;

    private LogFile(PhaseContext context) {
        this.context = context;
    }

    public static TableReader<ReadLog> reader(byte[] file, PhaseContext context) {
        return new TableReader<>(
                file, context.kind() == MetricKind.ONE_SHOT ? new TrialLog(context) : new LogFile(context));
    }

    /** The roles that a log's columns can have. */
    public static List<Role> roles(MetricKind kind) {
        return kind == MetricKind.ONE_SHOT ? TrialLog.ROLES : ROLES;
    }

    /** Throws {@link InvalidInputException} with every fault and required question, or {@link TooLargeException}. */
    public static ReadLog read(byte[] file, ReadOptions options, PhaseContext context) {
        return reader(file, context).read(options).orRefuse();
    }

    @Override
    public Opened<ReadLog> open(Grid grid, ReadOptions options, ReadingAccount account) {
        SideTable side = SideTable.of(TableFinder.find(grid, options, Vocabulary.PLAIN, account), account);
        Columns columns = new Columns(
                Layouts.arrange(side.log(), options, account),
                Vocabulary.PLAIN,
                ROLES,
                options,
                context.unit(),
                account);
        TimeDoubts.require(columns, account);
        return new Opened<>(columns, () -> read(columns, side, account));
    }

    private ReadLog read(Columns columns, SideTable side, ReadingAccount account) {
        PhaseSpan span = new PhaseSpan(context, account);
        columns.sift();
        TimeDoubts.raise(columns, account);
        Exclusions exclusions = new Exclusions(columns, UnreadColumns.doubt(columns, account), account);
        account.stopIfRefused();

        List<Entry> entries = new EntryReader(columns, exclusions, context, account).read();
        CountColumn counts = new CountColumn(entries, columns, context, account);
        boolean grouped = counts.grouped();
        TimeBases bases = new TimeBases(entries, columns, context, account, grouped);
        TimeBase base = bases.settle();
        boolean relative = bases.convert(base);
        counts.settle();
        List<Entry> repeats = new EarlierRows(context, grouped).takeRepeats(entries, account);
        double end = span.settle(entries, grouped);
        boolean named = !grouped || counts.byMode(side);
        Map<String, Double> effectiveness = named
                ? new ModeChecks(context, account)
                        .settle(
                                entries.stream()
                                        .filter(e -> !grouped || e.names())
                                        .toList(),
                                repeats,
                                side)
                : Map.of();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            // Only the first and last rows are shown, and writing a figure is slow.
            account.enter(
                    entry.line,
                    entry.fate(grouped),
                    entry.excluded != null
                            ? entry.excluded
                            : entry.marker()
                                            || i < DESCRIBED
                                            || i >= entries.size() - DESCRIBED
                                            || entry.kind == Codes.Kind.FIX
                                    ? entry.describe(grouped)
                                    : "");
        }
        FailureLog log = FailureLogBuilder.builder()
                .startTime(context.startTime())
                .endTime(end)
                .rows(rows(
                        entries,
                        entry -> !grouped || entry.excluded != null
                                ? 1
                                : !named ? 0 : entry.kind == Codes.Kind.FIX ? 1 : (int) entry.count))
                .intervals(grouped ? counts.intervals(end, named) : List.of())
                .fixEffectiveness(effectiveness)
                .analysisPoints(PhaseSpan.markers(entries, Codes.Kind.ANALYSIS_POINT, context.startTime(), end))
                .relative(relative)
                .build();
        doubtEmpty(log, entries, columns, account);
        describe(columns, entries, account);
        account.conclude(span.outcome(log, unit(columns)));
        return new ReadLog(
                log,
                context.span() == PhaseContext.Span.TEST && base == TimeBase.SINCE_PHASE_START
                        ? TimeBase.CUMULATIVE
                        : base,
                PhaseSpan.markers(entries, Codes.Kind.END, context.startTime(), Double.MAX_VALUE));
    }

    private String unit(Columns columns) {
        return requireNonNullElse(context.unit(), requireNonNullElse(columns.unit(columns.index(Role.TIME)), ""));
    }

    /** The log's rows: as many copies of each entry as {@code copies} says, and none of a marker. */
    static List<Row> rows(List<Entry> entries, ToIntFunction<Entry> copies) {
        BitSet taken = new BitSet();
        List<Row> rows = new ArrayList<>();
        for (Entry entry : entries) {
            for (int left = entry.marker() ? 0 : copies.applyAsInt(entry); left > 0; left--) {
                rows.add(
                        entry.toRow(taken.get(entry.line.number()) ? SHARED_LINES + rows.size() : entry.line.number()));
                taken.set(entry.line.number());
            }
        }
        rows.sort(Comparator.comparingDouble(Row::time));
        return List.copyOf(rows);
    }

    /** Asks before a file that has rows is taken as a phase without failures. */
    private void doubtEmpty(FailureLog log, List<Entry> entries, Columns columns, ReadingAccount account) {
        if (log.failures() > 0 || log.hasCounts() || columns.options().noFailures() || account.refused()) {
            return;
        }
        List<Line> passed = columns.table().grid().lines().stream()
                .filter(line -> account.fate(line) == Fate.SKIPPED && Cells.hasDigit(line.toString()))
                .toList();
        boolean unread = entries.isEmpty()
                && (columns.guessed()
                        || passed.stream()
                                .anyMatch(line -> !List.of(TableFinder.ABOVE, TableFinder.COMMENT, EarlierRows.REASON)
                                                .contains(account.reason(line))
                                        && !line.toString().matches("\\D*0\\D*")));
        if (unread
                || entries.stream().anyMatch(entry -> entry.excluded != null || entry.kind == Codes.Kind.NOTHING)
                || passed.stream().anyMatch(line -> account.reason(line).equals(EarlierRows.REASON))) {
            account.ask(Question.of(
                            "noFailures",
                            context.span().words("logTimes.noFailuresRead"),
                            List.of(Question.Option.of(Words.of("logTimes.confirmNoFailures"), "noFailures", "true")))
                    .requiredIf(unread));
        }
    }

    private void describe(Columns columns, List<Entry> entries, ReadingAccount account) {
        if (columns.has(Role.SEVERITY)) {
            account.note(Words.of("logTimes.everySeverityRead", Cells.quoted(columns.name(Role.SEVERITY))));
        }
        List<String> phases = !columns.has(Role.PHASE)
                ? List.of()
                : entries.stream()
                        .filter(Entry::counts)
                        .map(entry -> columns.cell(entry.line, Role.PHASE))
                        .filter(phase -> !phase.isEmpty())
                        .distinct()
                        .toList();
        if (phases.size() > 1) {
            account.note(context.span().words("logTimes.severalPhases", Cells.listed(phases)));
        }
        columns.noteUnread();
    }
}
