package org.growthline.logs.dated;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.growthline.engine.Figures;
import org.growthline.engine.projection.Classification;
import org.growthline.logs.RememberedOptions;
import org.growthline.logs.Role;
import org.growthline.logs.account.Fate;
import org.growthline.logs.account.ReadingAccount;
import org.growthline.logs.attempt.Interpreter;
import org.growthline.logs.attempt.TableReader;
import org.growthline.logs.cells.CellWords;
import org.growthline.logs.cells.Cells;
import org.growthline.logs.cells.Codes;
import org.growthline.logs.cells.DateColumn;
import org.growthline.logs.cells.FefCells;
import org.growthline.logs.cells.Line;
import org.growthline.logs.cells.ModeCell;
import org.growthline.logs.cells.NumberColumn;
import org.growthline.logs.columns.BrokenCells;
import org.growthline.logs.columns.ClassCodes;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.columns.EventCodes;
import org.growthline.logs.columns.Exclusions;
import org.growthline.logs.columns.UnreadColumns;
import org.growthline.logs.table.Profile;
import org.growthline.program.Limits;
import org.growthline.program.commands.incidents.WithLineNumber;
import org.growthline.program.record.Names;
import org.growthline.program.record.incidents.Caption;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.incidents.IncidentBuilder;
import org.jspecify.annotations.Nullable;

/** Reads an export's rows as incidents, as they are written. */
public final class IncidentExport {
    public static final List<Role> ROLES = List.of(
            Role.REPORT,
            Role.DATE,
            Role.UNIT,
            Role.TIME,
            Role.SEVERITY,
            Role.SUBSYSTEM,
            Role.CHARGEABILITY,
            Role.MODE,
            Role.CLASS,
            Role.FEF,
            Role.NOTE,
            Role.PHASE,
            Role.EVENT,
            Role.RELEVANT);

    private final DatedFile file;
    private final Columns columns;
    private final ReadingAccount remarks;
    private final CellWords words = new CellWords();
    private final Map<List<String>, ModeCell> modes = new HashMap<>();
    private final Map<String, Double> shares = new HashMap<>();
    private final Map<String, Integer> unnumbered = new HashMap<>();

    private IncidentExport(DatedFile file) {
        this.file = file;
        this.columns = file.columns;
        this.remarks = file.remarks;
    }

    /** {@code stored} are the incidents on record, whose columns a later export must not lose unasked. */
    public static TableReader<DatedRows<Incident>> reader(
            byte[] content, RememberedOptions earlier, String unit, Collection<Incident> stored) {
        return new TableReader<>(content, (grid, options, remarks) -> {
            IncidentExport export = new IncidentExport(new DatedFile(grid, options, earlier, ROLES, unit, remarks));
            export.file.require(Role.DATE, "dates", cells -> cells.dates() || cells.numeric());
            return new Interpreter.Opened<>(export.columns, () -> export.rows(stored));
        });
    }

    /** What a word in a chargeability column means by itself, as Yes and No do; null for any other. */
    public static @Nullable Boolean obvious(String word) {
        return Codes.yes(word);
    }

    /** Returns the unread columns that no role is asked for. */
    private List<Integer> askForColumns(Collection<Incident> stored) {
        file.offer(
                Role.TIME,
                "No column of meter readings was recognised. Which is it?",
                "None: place each incident by its date and the meter report",
                Profile::numeric);
        file.offer(
                Role.REPORT,
                "No column of report numbers was recognised, and later files merge by them. Which is it?",
                "None: tell incidents apart by unit, date and meter",
                cells -> cells.sample().stream().distinct().count()
                        == cells.sample().size());
        file.doubt(Role.UNIT, "the test unit");
        file.doubt(Role.SEVERITY, "the severity");
        List<Integer> dismissed =
                columns.has(Role.RELEVANT) ? List.of() : file.doubt(Role.CHARGEABILITY, "the chargeability");
        Map<Role, Function<Incident, String>> kept = Map.of(
                Role.UNIT,
                Incident::unit,
                Role.SEVERITY,
                Incident::severity,
                Role.MODE,
                Incident::mode,
                Role.CHARGEABILITY,
                Incident::chargeability);
        kept.forEach((role, field) -> {
            if (!(role == Role.CHARGEABILITY && columns.has(Role.RELEVANT))
                    && stored.stream().anyMatch(one -> !field.apply(one).isEmpty())) {
                file.offer(
                        role,
                        "The incidents on record have a " + role.noun(true)
                                + ", and no such column was recognised in this file. Which is it?",
                        "None: store them without",
                        cells -> !cells.dates());
            }
        });
        return UnreadColumns.doubt(columns, remarks).stream()
                .filter(column -> !dismissed.contains(column))
                .toList();
    }

    private DatedRows<Incident> rows(Collection<Incident> stored) {
        List<Line> lines = columns.sift();
        Exclusions exclusions = new Exclusions(columns, askForColumns(stored), remarks);
        doubtCounts();
        remarks.stopIfRefused();
        EventCodes events = new EventCodes(columns, remarks);
        ClassCodes classes =
                new ClassCodes(columns, line -> kind(line, events, exclusions) != Incident.Kind.STRUCK_OUT, remarks);
        remarks.stopIfRefused();
        DateColumn dates = new DateColumn(lines.stream().map(line -> cell(line, Role.DATE)), file.options.dates());
        double[] meters = file.meters(
                lines.stream()
                        .map(line -> line.figure(columns.index(Role.TIME)))
                        .toList(),
                lines::get,
                columns.name(Role.TIME));
        boolean coded = !columns.has(Role.CLASS) && ModeCell.mostAreCoded(lines, columns.index(Role.MODE));
        Map<String, WithLineNumber<Incident>> byReport = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            LocalDate date = dates.date(cell(line, Role.DATE));
            Codes.Kind event = events.of(line);
            if (EnumSet.of(Codes.Kind.END, Codes.Kind.START, Codes.Kind.ANALYSIS_POINT)
                    .contains(event)) {
                refuse(
                        line,
                        Cells.quoted(cell(line, Role.EVENT))
                                + " is not an incident's event code. Use F for a failure, I for a fix or X to exclude the row, or choose no event column.");
            }
            if (event == Codes.Kind.NOTHING) {
                remarks.enter(line, Fate.MARKER, "no failure");
            }
            if (event == Codes.Kind.NOTHING || BrokenCells.refuse(line, columns, remarks)) {
                continue;
            }
            if (date == null) {
                refuse(line, DateColumn.refusal(cell(line, Role.DATE)));
                continue;
            }
            Incident incident = incident(
                    line, date, Figures.finite(meters[i]), kind(line, events, exclusions), classes.of(line), coded);
            WithLineNumber<Incident> first = incident.report().isEmpty()
                    ? null
                    : byReport.putIfAbsent(incident.key(), new WithLineNumber<>(line.number(), incident));
            if (first == null) {
                remarks.enter(
                        line,
                        incident.kind() == Incident.Kind.STRUCK_OUT
                                ? Fate.EXCLUDED
                                : incident.kind() == Incident.Kind.FIX ? Fate.FIX : Fate.INCIDENT,
                        requireNonNullElse(exclusions.reason(line), ""));
            } else if (first.value().equals(incident)) {
                remarks.skip(line, "the same as line " + first.line());
            } else {
                refuse(
                        line,
                        "Report " + Cells.quoted(incident.report()) + " is on line " + first.line()
                                + " too, with other values. Keep one row for each incident.");
            }
        }
        List<WithLineNumber<Incident>> rows = List.copyOf(byReport.values());
        note(rows, one -> one.meter() == null, " without a meter reading, placed by date alone.");
        note(
                rows,
                one -> one.mode().isEmpty() && one.classification() == Classification.BD,
                " in class BD without a mode, counted as unclassified until one is named.");
        remarks.conclude(outcome(rows.stream().map(WithLineNumber::value).toList()));
        return file.read(rows, dates, exclusions);
    }

    /** With what tells apart the readings of a file's dates, meters and codes. */
    private static String outcome(List<Incident> incidents) {
        int excluded = (int) incidents.stream()
                .filter(one -> one.kind() == Incident.Kind.STRUCK_OUT)
                .count();
        return Figures.count(incidents.size(), "incident")
                + (excluded == 0 ? "" : " (" + Figures.exact(excluded) + " excluded)")
                + DatedFile.extent(incidents, Incident::unit, Incident::date, Incident::meter);
    }

    /** An incident is one report, so a row that stands for several cannot be stored. */
    private void doubtCounts() {
        List<Integer> counts = columns.unread().stream()
                .filter(column -> columns.headed(column, meaning -> meaning.role() == Role.COUNT && meaning.rank() == 0)
                        && columns.table().profile(column).any(cell -> !cell.equals("1")))
                .toList();
        if (!counts.isEmpty() && !columns.chosen(Role.COUNT)) {
            remarks.ask(columns.whether(
                    Role.COUNT,
                    "The column " + columns.table().listed(counts)
                            + " seems to count failures, and each row of an export is one incident. If rows stand for several, read the file as a plain log.",
                    "Each row is one incident",
                    List.of()));
        }
    }

    private Incident incident(
            Line line, LocalDate date, @Nullable Double meter, Incident.Kind kind, String classCell, boolean coded) {
        String unit = words.shared(cell(line, Role.UNIT));
        if (columns.has(Role.UNIT) && Names.unitKey(unit).isEmpty()) {
            refuse(line, "This row names no test unit. Name the one whose meter it gives.");
        }
        ModeCell mode = mode(line, classCell, coded, kind == Incident.Kind.STRUCK_OUT);
        return IncidentBuilder.builder()
                .caption(
                        Caption.of(report(line, unit, date, meter), words.of(cell(line, Role.NOTE), Line.LONGEST_CELL)))
                .date(date)
                .unit(unit)
                .meter(meter)
                .kind(mode.crossedOut() ? Incident.Kind.STRUCK_OUT : kind)
                .severity(words.shared(cell(line, Role.SEVERITY)))
                .subsystem(words.shared(cell(line, Role.SUBSYSTEM)))
                .chargeability(
                        words.shared(cell(line, columns.has(Role.CHARGEABILITY) ? Role.CHARGEABILITY : Role.RELEVANT)))
                .mode(mode.name())
                .classification(mode.classification())
                .fixEffectiveness(effectiveness(line))
                .phase(words.shared(cell(line, Role.PHASE)))
                .build();
    }

    private String report(Line line, String unit, LocalDate date, @Nullable Double meter) {
        if (!columns.has(Role.REPORT)) {
            String made = (unit + " " + date + (meter == null ? "" : " at " + Figures.plain(meter))).strip();
            int count = unnumbered.merge(Names.key(made), 1, Integer::sum);
            return count == 1 ? made : made + " (" + count + ")";
        }
        String report = Cells.missing(cell(line, Role.REPORT)) ? "" : words.of(cell(line, Role.REPORT), Limits.NAME);
        if (report.isEmpty()) {
            refuse(line, "The report number is missing. Give one, so that later files can be merged with this.");
        }
        return report;
    }

    private Incident.Kind kind(Line line, EventCodes events, Exclusions exclusions) {
        Codes.Kind kind = events.of(line);
        boolean irrelevant =
                columns.has(Role.CHARGEABILITY) && Boolean.FALSE.equals(Codes.yes(cell(line, Role.RELEVANT)));
        return irrelevant
                        || exclusions.reason(line) != null
                        || kind == Codes.Kind.EXCLUDED
                        || kind == Codes.Kind.EXCLUDED_FIX
                        || (kind == Codes.Kind.PERFORMANCE_OR_QUALITY && file.options.skipPq())
                ? Incident.Kind.STRUCK_OUT
                : kind == Codes.Kind.FIX ? Incident.Kind.FIX : Incident.Kind.FAILURE;
    }

    /** An export repeats a few spellings many times, so each sound one is read once. */
    private ModeCell mode(Line line, String classCell, boolean coded, boolean excluded) {
        List<String> cells = List.of(classCell, cell(line, Role.MODE));
        ModeCell mode = modes.get(cells);
        if (mode == null) {
            List<String> faults = new ArrayList<>();
            mode = ModeCell.read(cells.get(0), cells.get(1), coded, excluded, faults::add);
            faults.forEach(fault -> refuse(line, fault));
            if (faults.isEmpty() && !excluded) {
                modes.put(cells, mode);
            }
        }
        return mode;
    }

    private @Nullable Double effectiveness(Line line) {
        String written = cell(line, Role.FEF);
        if (Cells.missing(written)) {
            return null;
        }
        Double share = shares.computeIfAbsent(written, cell -> {
            NumberColumn number = new NumberColumn(List.of(cell));
            return FefCells.of(number.small(0), number.suffix(0), FefCells.headedPercent(columns.name(Role.FEF)));
        });
        if (share.isNaN()) {
            refuse(line, FefCells.refusal(written));
        }
        return share.isNaN() ? null : share;
    }

    private void note(List<WithLineNumber<Incident>> rows, Predicate<Incident> which, String what) {
        long count = rows.stream().map(WithLineNumber::value).filter(which).count();
        if (count > 0) {
            remarks.note("The file has " + Figures.count(count, "incident") + what);
        }
    }

    private String cell(Line line, Role role) {
        return line.cell(columns.index(role));
    }

    private void refuse(Line line, String message) {
        remarks.refuse(line, message);
    }
}
