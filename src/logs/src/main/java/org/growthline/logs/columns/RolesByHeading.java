package org.growthline.logs.columns;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.growthline.logs.Choices.TimeBase;
import org.growthline.logs.Question;
import org.growthline.logs.Role;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.Headings;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.table.ColumnProfile;
import org.growthline.logs.table.LogTable;
import org.growthline.logs.table.Vocabulary;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** Gives each role to the column whose heading suggests it best, as far as the cells bear that out. */
final class RolesByHeading {
    /** In a plain log, a second column for one of these changes no result. */
    private static final Set<Role> DESCRIPTIVE = EnumSet.of(
            Role.NOTE, Role.DATE, Role.REPORT, Role.UNIT, Role.PHASE, Role.SEVERITY, Role.SUBSYSTEM, Role.START);

    private final Columns columns;
    private final LogTable table;
    private final Vocabulary vocabulary;
    private final ReadingAccount account;

    RolesByHeading(Columns columns, ReadingAccount account) {
        this.columns = columns;
        this.table = columns.table();
        this.vocabulary = columns.vocabulary();
        this.account = account;
    }

    void assign(Role role, @Nullable String unit) {
        TreeMap<Integer, List<Integer>> ranked = new TreeMap<>();
        List<Integer> candidates = table.columns()
                .filter(column ->
                        columns.free(column) && columns.headed(column, meaning -> believed(column, meaning) == role))
                .boxed()
                .toList();
        candidates.forEach(column -> ranked.computeIfAbsent(rank(role, column), any -> new ArrayList<>())
                .add(column));
        if (ranked.isEmpty()) {
            return;
        }
        // Of two columns that could name the unit, such as System and Unit, the one that varies does.
        List<Integer> best = ranked.firstEntry().getValue().stream()
                .sorted(Comparator.comparingLong(column -> role == Role.UNIT
                        ? -table.profile(column).sample().stream().distinct().count()
                        : table.profile(column).empty() ? 1 : 0))
                .toList();
        // Of "Cum hours" and "Miles", a program in miles means the second.
        List<Integer> inUnit = ranked.values().stream()
                .flatMap(List::stream)
                .filter(column -> unit != null && unit.equals(columns.unit(column)))
                .toList();
        if (role == Role.TIME
                && !inUnit.isEmpty()
                && (vocabulary == Vocabulary.DATED || best.size() > 1 || columns.unit(best.get(0)) != null)) {
            best = inUnit.stream().anyMatch(best::contains)
                    ? inUnit.stream().filter(best::contains).toList()
                    : inUnit.subList(0, 1);
        }
        boolean matters = vocabulary == Vocabulary.DATED ? role != Role.NOTE : !DESCRIPTIVE.contains(role);
        if (matters
                && best.stream()
                                .map(column -> table.profile(column).sample())
                                .filter(cells -> !cells.isEmpty())
                                .distinct()
                                .count()
                        > 1) {
            String text = Words.of(
                    "columnDoubts.severalCandidates", role.noun(vocabulary == Vocabulary.DATED), table.listed(best));
            account.ask(
                    role == Role.TIME && vocabulary == Vocabulary.PLAIN
                            ? TimeDoubts.which(columns, text, best)
                            : Question.of(role.parameter(), text, columns.offers(role, best)));
        }
        columns.assign(role, best.get(0));
    }

    /** The lowest rank wins. A column headed as time ranks last if it holds no times, and next to last if it could be the time of day. */
    private int rank(Role role, int column) {
        ColumnProfile profile = table.profile(column);
        return requireNonNull(columns.meaning(column)).rank()
                + (role != Role.TIME
                        ? 0
                        : !profile.any(Cells::time)
                                ? 10
                                : columns.unit(column) == null && profile.all(Cells::timeOfDay) ? 3 : 0);
    }

    /** Whole numbers under Failed or Passed are counts, unless they are only 0 and 1 of single trials. */
    private @Nullable Role result(int column, Headings.Meaning meaning) {
        ColumnProfile cells = table.profile(column);
        String heading = Cells.bare(table.heading(column));
        if (meaning.rank() > 0
                && heading.matches(".*(fail|pass|success).*")
                && cells.numeric()
                && (cells.any(cell -> NumberColumn.value(cell) > 1) || (cells.flags() && severalTrials()))) {
            return heading.contains("fail") ? Role.COUNT : Role.SUCCESSES;
        }
        return cells.any(cell -> Codes.result(cell) != null)
                        || meaning.rank() == 0
                        || cells.all(cell -> Codes.yes(cell) != null)
                ? Role.RESULT
                : null;
    }

    private boolean severalTrials() {
        return table.columns()
                .filter(column -> columns.chosen(Role.TRIALS)
                        ? column == columns.index(Role.TRIALS)
                        : columns.headed(column, meaning -> meaning.role() == Role.TRIALS))
                .anyMatch(column -> table.profile(column).several());
    }

    /** The role that a heading suggests, unless the cells under it say otherwise. */
    private @Nullable Role believed(int column, Headings.Meaning meaning) {
        ColumnProfile cells = table.profile(column);
        boolean dated = vocabulary == Vocabulary.DATED;
        if (cells.empty()) {
            return meaning.rank() == Headings.WEAK ? null : meaning.role();
        }
        return switch (meaning.role()) {
            case TIME -> {
                boolean clock =
                        cells.all(Cells::timeOfDay) && (!cells.numeric() || (dated && columns.unit(column) == null));
                yield cells.dates()
                        ? Role.DATE
                        : clock || (dated && (meaning.rank() == Headings.INDEX || meaning.times() == TimeBase.BETWEEN))
                                ? null
                                : Role.TIME;
            }
            case START -> cells.numeric() ? Role.START : null;
            case DATE -> meaning.rank() == 0 || cells.dates() ? Role.DATE : null;
            case EVENT ->
                (dated ? cells.any(cell -> Codes.kind(cell) != null) : !cells.all(NumberColumn::numeric))
                                || cells.all(cell -> Codes.flag(cell) != null)
                        ? Role.EVENT
                        : null;
            case CLASS ->
                cells.any(cell -> Codes.classification(cell) != null || Codes.coded(cell) != null)
                                || (meaning.rank() != Headings.WEAK && (!dated || cells.any(Codes::unclassified)))
                        ? Role.CLASS
                        : !dated && cells.any(cell -> Codes.kind(cell) != null) ? Role.EVENT : null;
            case TRIAL -> cells.most(cell -> Codes.result(cell) != null) ? null : Role.TRIAL;
            case RESULT -> result(column, meaning);
            case VOIDS -> cells.numeric() && (!columns.has(Role.RESULT) || severalTrials()) ? Role.VOIDS : null;
            case COUNT -> meaning.rank() == Headings.WEAK ? null : Role.COUNT;
            default -> meaning.role();
        };
    }
}
