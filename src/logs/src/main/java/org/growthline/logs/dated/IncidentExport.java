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
import org.growthline.logs.columns.BrokenCells;
import org.growthline.logs.columns.ClassCodes;
import org.growthline.logs.columns.Columns;
import org.growthline.logs.columns.EventCodes;
import org.growthline.logs.columns.Exclusions;
import org.growthline.logs.columns.UnreadColumns;
import org.growthline.logs.table.ColumnProfile;
import org.growthline.program.Limits;
import org.growthline.program.Words;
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
    private final ReadingAccount account;
    private final CellWords words = new CellWords();
    private final Map<List<String>, ModeCell> modes = new HashMap<>();
    private final Map<String, Double> shares = new HashMap<>();
    private final Map<String, Integer> unnumbered = new HashMap<>();

    private IncidentExport(DatedFile file) {
        this.file = file;
        this.columns = file.columns;
        this.account = file.account;
    }

    /** {@code stored} are the incidents on record, whose columns a later export must not lose unasked. */
    public static TableReader<DatedRows<Incident>> reader(
            byte[] content, RememberedOptions earlier, String unit, Collection<Incident> stored) {
        return new TableReader<>(content, (grid, options, account) -> {
            IncidentExport export = new IncidentExport(new DatedFile(grid, options, earlier, ROLES, unit, account));
            export.file.require(Role.DATE, Words.of("datedFiles.dates"), cells -> cells.dates() || cells.numeric());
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
                Words.of("datedFiles.whichMeterColumn"),
                Words.of("datedFiles.noMeterColumn"),
                ColumnProfile::numeric);
        file.offer(
                Role.REPORT,
                Words.of("datedFiles.whichReportColumn"),
                Words.of("datedFiles.noReportColumn"),
                cells -> cells.sample().stream().distinct().count()
                        == cells.sample().size());
        file.doubt(Role.UNIT, Words.of("datedFiles.theUnit"));
        file.doubt(Role.SEVERITY, Words.of("datedFiles.theSeverity"));
        List<Integer> dismissed = columns.has(Role.RELEVANT)
                ? List.of()
                : file.doubt(Role.CHARGEABILITY, Words.of("datedFiles.theChargeability"));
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
                        Words.of("datedFiles.columnLost", role.noun(true)),
                        Words.of("datedFiles.storeWithout"),
                        cells -> !cells.dates());
            }
        });
        return UnreadColumns.doubt(columns, account).stream()
                .filter(column -> !dismissed.contains(column))
                .toList();
    }

    private DatedRows<Incident> rows(Collection<Incident> stored) {
        List<Line> lines = columns.sift();
        Exclusions exclusions = new Exclusions(columns, askForColumns(stored), account);
        doubtCounts();
        account.stopIfRefused();
        EventCodes events = new EventCodes(columns, account);
        ClassCodes classes =
                new ClassCodes(columns, line -> kind(line, events, exclusions) != Incident.Kind.STRUCK_OUT, account);
        account.stopIfRefused();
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
                account.refuse(line, Words.of("datedFiles.notAnEventCode", Cells.quoted(cell(line, Role.EVENT))));
            }
            if (event == Codes.Kind.NOTHING) {
                account.enter(line, Fate.MARKER, Words.of("reader.markerNoFailure"));
            }
            if (event == Codes.Kind.NOTHING || BrokenCells.refuse(line, columns, account)) {
                continue;
            }
            if (date == null) {
                account.refuse(line, DateColumn.refusal(cell(line, Role.DATE)));
                continue;
            }
            Incident incident = incident(
                    line, date, Figures.finite(meters[i]), kind(line, events, exclusions), classes.of(line), coded);
            WithLineNumber<Incident> first = incident.report().isEmpty()
                    ? null
                    : byReport.putIfAbsent(incident.key(), new WithLineNumber<>(line.number(), incident));
            if (first == null) {
                account.enter(
                        line,
                        incident.kind() == Incident.Kind.STRUCK_OUT
                                ? Fate.EXCLUDED
                                : incident.kind() == Incident.Kind.FIX ? Fate.FIX : Fate.INCIDENT,
                        requireNonNullElse(exclusions.reason(line), ""));
            } else if (first.value().equals(incident)) {
                account.skip(line, Words.of("skipped.sameAsLine", first.line()));
            } else {
                account.refuse(line, Words.of("datedFiles.reportTwice", Cells.quoted(incident.report()), first.line()));
            }
        }
        List<WithLineNumber<Incident>> rows = List.copyOf(byReport.values());
        note(rows, one -> one.meter() == null, "datedFiles.withoutMeter");
        note(
                rows,
                one -> one.mode().isEmpty() && one.classification() == Classification.BD,
                "datedFiles.bdWithoutMode");
        account.conclude(outcome(rows.stream().map(WithLineNumber::value).toList()));
        return file.read(rows, dates, exclusions);
    }

    /** Gives the dates, meters and exclusions as well as the count, so that two ways of reading the file show different outcomes. */
    private static String outcome(List<Incident> incidents) {
        int excluded = (int) incidents.stream()
                .filter(one -> one.kind() == Incident.Kind.STRUCK_OUT)
                .count();
        String all = Figures.count(incidents.size(), "incident");
        String counted = excluded == 0 ? all : Words.of("datedFiles.someExcluded", all, Figures.exact(excluded));
        return DatedFile.outcome(counted, incidents, Incident::unit, Incident::date, Incident::meter);
    }

    /** An incident is one report, so a row that stands for several cannot be stored. */
    private void doubtCounts() {
        List<Integer> counts = columns.unread().stream()
                .filter(column -> columns.headed(column, meaning -> meaning.role() == Role.COUNT && meaning.rank() == 0)
                        && columns.table().profile(column).any(cell -> !cell.equals("1")))
                .toList();
        if (!counts.isEmpty() && !columns.chosen(Role.COUNT)) {
            account.ask(columns.whether(
                    Role.COUNT,
                    Words.of("datedFiles.countColumn", columns.table().listed(counts)),
                    Words.of("datedFiles.eachRowOneIncident"),
                    List.of()));
        }
    }

    private Incident incident(
            Line line, LocalDate date, @Nullable Double meter, Incident.Kind kind, String classCell, boolean coded) {
        String unit = words.shared(cell(line, Role.UNIT));
        if (columns.has(Role.UNIT) && Names.unitKey(unit).isEmpty()) {
            account.refuse(line, Words.of("datedFiles.unitMissing"));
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
            account.refuse(line, Words.of("datedFiles.reportMissing"));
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
            faults.forEach(fault -> account.refuse(line, fault));
            if (faults.isEmpty() && !excluded) {
                modes.put(cells, mode);
            }
        }
        return mode;
    }

    private @Nullable Double effectiveness(Line line) {
        String cell = cell(line, Role.FEF);
        if (Cells.missing(cell)) {
            return null;
        }
        Double share = shares.computeIfAbsent(cell, text -> FefCells.of(text, columns.name(Role.FEF)));
        if (share.isNaN()) {
            account.refuse(line, FefCells.refusal(cell));
        }
        return share.isNaN() ? null : share;
    }

    private void note(List<WithLineNumber<Incident>> rows, Predicate<Incident> which, String noteKey) {
        long count = rows.stream().map(WithLineNumber::value).filter(which).count();
        if (count > 0) {
            account.note(Words.of(noteKey, Figures.count(count, "incident")));
        }
    }

    private String cell(Line line, Role role) {
        return line.cell(columns.index(role));
    }
}
