package org.growthline.logs.plain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.growthline.engine.Figures;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.ModeNames;
import org.growthline.engine.projection.ModeTally;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.FefCells;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.ModeCell;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.table.SideTable;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.growthline.program.record.logs.FailureLog;

/** Gives a log's rows their modes' first spellings and classes, and refuses a mode in two classes or a fix before a failure. */
final class ModeChecks {
    private final PhaseContext context;
    private final ReadingAccount account;
    private final ModeTally modes = new ModeTally(0, UnaryOperator.identity());
    /** The line that gave each mode its class, unless an earlier phase did. */
    private final Map<ModeTally.Count, Integer> classedAt = new HashMap<>();

    ModeChecks(PhaseContext context, ReadingAccount account) {
        this.context = context;
        this.account = account;
        context.earlierModes()
                .forEach((key, known) -> modes.fail(0, modes.enter(key, known.name(), known.classification())));
    }

    /** Settles the entries' modes, and returns the fix effectiveness that the file gives each. */
    Map<String, Double> settle(List<Entry> entries, List<Entry> repeats, SideTable side) {
        List<Entry> counted = entries.stream().filter(Entry::counts).toList();
        if (counted.stream().allMatch(e -> e.mode == null)
                && counted.stream().anyMatch(e -> e.classification == Classification.BD)) {
            account.note(Words.of("logModes.noneNamed"));
            counted.forEach(e -> e.classification = null);
        }
        classifyNumberedFixes(counted);
        counted.forEach(this::enter);
        Map<String, Double> effectiveness = new LinkedHashMap<>();
        for (Entry repeat : repeats) {
            ModeTally.Count mode =
                    repeat.mode == null ? null : modes.find(ModeNames.key(repeat.classification, repeat.mode));
            if (mode != null && mode.classification() == Classification.BD && !Double.isNaN(repeat.fixEffectiveness)) {
                effectiveness.put(mode.name(), repeat.fixEffectiveness);
            }
        }
        for (Entry entry : counted) {
            if (entry.mode == null) {
                continue;
            }
            ModeTally.Count mode = modes.identify(entry.classification, entry.mode);
            entry.mode = mode.name();
            entry.classification = entry.classification != null ? entry.classification : mode.classification();
            if (entry.kind == Codes.Kind.FIX) {
                checkFix(entry, mode);
            }
            if (!Double.isNaN(entry.fixEffectiveness) && entry.classification != Classification.A) {
                Double other = effectiveness.put(
                        FailureLog.assessedName(entry.classification, mode.name()), entry.fixEffectiveness);
                if (other != null && other != entry.fixEffectiveness) {
                    account.note(Words.of(
                            "logModes.twoEffectivenesses",
                            Cells.quoted(mode.name()),
                            entry.line.number(),
                            Figures.exact(other),
                            Figures.exact(entry.fixEffectiveness)));
                }
            }
        }
        assess(side, effectiveness);
        return effectiveness;
    }

    /** A bare number in a table of fix effectiveness means the BD mode. */
    private void assess(SideTable side, Map<String, Double> effectiveness) {
        NumberColumn numbers = NumberColumn.of(side.rows(), 1);
        List<String> unseen = new ArrayList<>();
        for (int i = 0; i < side.rows().size(); i++) {
            Line row = side.rows().get(i);
            double share = FefCells.of(numbers.small(i), numbers.suffix(i), FefCells.headedPercent(side.heading()));
            ModeCell cell = ModeCell.read("", row.cell(0), false, false, fault -> account.refuse(row, fault));
            ModeTally.Count mode = cell.name().isEmpty()
                    ? null
                    : modes.find(
                            ModeNames.key(requireNonNullElse(cell.classification(), Classification.BD), cell.name()));
            if (Cells.missing(row.cell(1))) {
                continue;
            }
            if (Double.isNaN(share)) {
                account.refuse(row, FefCells.refusal(row.cell(1)));
            } else if (mode == null) {
                unseen.add(row.cell(0));
            } else if (mode.classification() != Classification.A) {
                effectiveness.put(FailureLog.assessedName(mode.classification(), mode.name()), share);
            }
        }
        if (!unseen.isEmpty()) {
            account.note(Words.of("logModes.neverFailed", Cells.listed(unseen)));
        }
    }

    /** A bare number in a fix means the BD mode, unless only an unclassified mode has that number. */
    private void classifyNumberedFixes(List<Entry> counted) {
        List<Entry> fixes = counted.stream()
                .filter(e -> e.kind == Codes.Kind.FIX
                        && e.classification == null
                        && e.mode != null
                        && e.mode.matches("\\d+"))
                .toList();
        Set<String> failed = new HashSet<>(context.earlierModes().keySet());
        counted.stream()
                .filter(e -> !fixes.isEmpty() && e.kind == Codes.Kind.FAILURE && e.mode != null)
                .forEach(e -> failed.add(ModeNames.key(e.classification, requireNonNull(e.mode))));
        fixes.stream()
                .filter(e -> failed.contains(ModeNames.key(Classification.BD, requireNonNull(e.mode)))
                        || !failed.contains(e.mode))
                .forEach(e -> e.classification = Classification.BD);
    }

    private void enter(Entry entry) {
        String name = entry.mode;
        if (name == null) {
            if (entry.kind == Codes.Kind.FIX || entry.classification == Classification.BD) {
                account.refuse(
                        entry.line,
                        entry.kind == Codes.Kind.FIX
                                ? Words.of("logModes.fixWithoutMode")
                                : Words.of("logModes.bdWithoutMode"));
            }
            return;
        }
        int known = modes.named().size();
        ModeTally.Count mode = modes.identify(entry.classification, name);
        if (modes.named().size() > Limits.MODES) {
            throw Limits.tooManyModes();
        }
        if (entry.classification != null
                && (mode.classification() == null || modes.named().size() > known)) {
            mode.classify(entry.classification);
            classedAt.put(mode, entry.line.number());
        } else if (entry.classification != null
                && entry.classification != mode.classification()
                && !context.reclassified().containsKey(mode.key())) {
            account.refuse(
                    entry.line,
                    classedAt.containsKey(mode)
                            ? Words.of(
                                    "logModes.twoClasses",
                                    Cells.quoted(name),
                                    entry.classification,
                                    mode.classification(),
                                    classedAt.get(mode))
                            : Words.of(
                                    "logModes.otherClassEarlier",
                                    Cells.quoted(name),
                                    entry.classification,
                                    mode.classification()));
        }
        if (entry.kind == Codes.Kind.FAILURE) {
            modes.fail(entry.timed() ? entry.time : 0, mode);
        }
    }

    private void checkFix(Entry entry, ModeTally.Count mode) {
        if (mode.firstTime() > entry.time) {
            account.refuse(entry.line, context.span().words("logModes.fixBeforeFailure", Cells.quoted(mode.name())));
        } else if (context.reclassified().getOrDefault(mode.key(), mode.classification()) == Classification.A) {
            account.refuse(entry.line, Words.of("logModes.fixOfAMode", Cells.quoted(mode.name())));
        }
    }
}
