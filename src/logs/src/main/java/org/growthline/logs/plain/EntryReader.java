package org.growthline.logs.plain;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.growthline.logs.Role;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.cells.CellWords;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.FefCells;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.ModeCell;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.columns.BrokenCells;
import org.growthline.logs.columns.ClassCodes;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.columns.EventCodes;
import org.growthline.logs.columns.Exclusions;
import org.growthline.program.Words;
import org.growthline.program.record.Names;
import org.growthline.program.record.incidents.Caption;
import org.growthline.program.record.logs.Particulars;
import org.growthline.program.record.logs.ParticularsBuilder;
import org.growthline.program.record.logs.Row;
import org.jspecify.annotations.Nullable;

/** Reads each row's cells by the role of their column. */
final class EntryReader {
    private final Columns columns;
    private final Exclusions exclusions;
    private final PhaseContext context;
    private final ReadingAccount account;
    private final List<Line> lines;
    private final CellWords words = new CellWords();

    EntryReader(Columns columns, Exclusions exclusions, PhaseContext context, ReadingAccount account) {
        this.columns = columns;
        this.exclusions = exclusions;
        this.context = context;
        this.account = account;
        this.lines = columns.table().rows();
    }

    List<Entry> read() {
        NumberColumn effectiveness = NumberColumn.of(lines, columns.index(Role.FEF));
        NumberColumn counts = NumberColumn.of(lines, columns.index(Role.COUNT));
        TimeColumn times = new TimeColumn(columns, context, effectiveness.proven(), account);
        EventCodes events = new EventCodes(columns, account);
        ClassCodes classes = new ClassCodes(
                columns,
                line -> exclusions.reason(line) == null
                        && !EnumSet.of(
                                        Codes.Kind.EXCLUDED,
                                        Codes.Kind.END,
                                        Codes.Kind.START,
                                        Codes.Kind.NOTHING,
                                        Codes.Kind.ANALYSIS_POINT)
                                .contains(kind(line, events)),
                account);
        boolean coded = !columns.has(Role.CLASS) && ModeCell.mostAreCoded(lines, columns.index(Role.MODE));
        boolean percent = FefCells.headedPercent(columns.name(Role.FEF));
        List<Entry> entries = new ArrayList<>(lines.size());
        int ends = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            Entry entry = new Entry(line);
            readEvent(entry, times.marksEnd(i) ? Codes.Kind.END : kind(line, events));
            if (entry.excluded == null && BrokenCells.refuse(line, columns, account)) {
                continue;
            }
            if (!entry.marker()) {
                readMode(entry, classes.of(line), coded);
            }
            times.read(i, entry);
            readEffectiveness(entry, effectiveness.small(i), effectiveness.suffix(i), percent);
            // A count is whole, so of 1,250 and 1.25 only the first can be meant.
            entry.count = counts.small(i) == Math.rint(counts.small(i)) || counts.small(i) == counts.value(i)
                    ? counts.small(i)
                    : counts.value(i);
            entry.unit = switch (columns.table().layout()) {
                case UNIT_METERS -> "";
                case UNIT_BLOCKS -> Integer.toString(ends);
                case LIVES -> Integer.toString(i);
                default -> Names.unitKey(columns.cell(line, Role.UNIT));
            };
            ends += entry.kind == Codes.Kind.END ? 1 : 0;

            entry.particulars = particulars(line, columns, words);
            entries.add(entry);
        }
        return entries;
    }

    static Particulars particulars(Line line, Columns columns, CellWords words) {
        Particulars found = ParticularsBuilder.builder(Particulars.NONE)
                .caption(Caption.of(
                        words.of(columns.cell(line, Role.REPORT), Row.LONGEST_NOTE),
                        words.of(columns.cell(line, Role.NOTE), Row.LONGEST_NOTE)))
                .date(words.shared(columns.cell(line, Role.DATE)))
                .unit(words.shared(columns.cell(line, Role.UNIT)))
                .severity(words.shared(columns.cell(line, Role.SEVERITY)))
                .subsystem(words.shared(columns.cell(line, Role.SUBSYSTEM)))
                .build();
        return found.equals(Particulars.NONE) ? Particulars.NONE : found;
    }

    private Codes.Kind kind(Line line, EventCodes events) {
        boolean starts = !line.has(columns.index(Role.EVENT))
                && line.cell(columns.index(Role.TIME)).startsWith("0")
                && NumberColumn.value(line.cell(columns.index(Role.TIME))) == 0
                && line.filled().anyMatch(Codes::marksStart);
        return starts ? Codes.Kind.START : columns.endsInWords(line) ? Codes.Kind.END : events.of(line);
    }

    private void readEvent(Entry entry, Codes.Kind kind) {
        if (kind == Codes.Kind.EXCLUDED
                || kind == Codes.Kind.EXCLUDED_FIX
                || (kind == Codes.Kind.PERFORMANCE_OR_QUALITY
                        && columns.options().skipPq())) {
            entry.kind = kind == Codes.Kind.EXCLUDED_FIX ? Codes.Kind.FIX : Codes.Kind.FAILURE;
            entry.excluded = Words.of("skipped.marked", Cells.shown(columns.cell(entry.line, Role.EVENT)));
        } else if (kind != Codes.Kind.PERFORMANCE_OR_QUALITY) {
            entry.kind = kind;
        }
        entry.excluded = Optional.ofNullable(uncharged(entry, columns)).orElse(entry.excluded);
        if (entry.counts()) {
            entry.excluded = exclusions.reason(entry.line);
        }
    }

    /** Why a failure is not chargeable; null if it is, or the row is none. */
    static @Nullable String uncharged(Entry entry, Columns columns) {
        for (Role role : List.of(Role.CHARGEABILITY, Role.RELEVANT)) {
            if (entry.kind == Codes.Kind.FAILURE
                    && columns.has(role)
                    && Boolean.FALSE.equals(Codes.yes(columns.cell(entry.line, role)))) {
                return columns.name(role) + " = " + Cells.shown(columns.cell(entry.line, role));
            }
        }
        return null;
    }

    private void readMode(Entry entry, String classCell, boolean mostAreCoded) {
        ModeCell mode = ModeCell.read(
                classCell,
                columns.cell(entry.line, Role.MODE),
                mostAreCoded,
                entry.excluded != null,
                fault -> account.refuse(entry.line, fault));
        entry.classification = mode.classification();
        entry.mode = mode.name().isEmpty() || Cells.error(mode.name()) ? null : mode.name();
        if (mode.crossedOut() && entry.excluded == null) {
            entry.excluded = Words.of("skipped.markedX");
        }
    }

    private void readEffectiveness(Entry entry, double value, String suffix, boolean headedPercent) {
        String cell = columns.cell(entry.line, Role.FEF);
        if (Cells.missing(cell) || !entry.counts()) {
            return;
        }
        entry.fixEffectiveness = FefCells.of(value, suffix, headedPercent);
        if (Double.isNaN(entry.fixEffectiveness)) {
            account.refuse(entry.line, FefCells.refusal(cell));
        }
    }
}
