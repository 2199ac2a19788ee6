package org.growthline.web.incidents;

import static java.util.Objects.requireNonNull;
import static org.growthline.web.report.Cell.text;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.logs.FileKind;
import org.growthline.logs.RememberedOptions;
import org.growthline.logs.Role;
import org.growthline.logs.attempt.TableReader;
import org.growthline.logs.dated.DatedRows;
import org.growthline.logs.dated.IncidentExport;
import org.growthline.logs.dated.MeterReport;
import org.growthline.program.Finding;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.commands.incidents.MergeIncidentsBuilder;
import org.growthline.program.commands.incidents.MergeReadings;
import org.growthline.program.commands.incidents.MergeResult;
import org.growthline.program.commands.incidents.ValuePicker;
import org.growthline.program.commands.modes.FollowRenames;
import org.growthline.program.findings.uploads.RedatedReadings;
import org.growthline.program.findings.uploads.UploadFindings;
import org.growthline.program.record.Names;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.incidents.MeterReading;
import org.growthline.program.scoring.Meters;
import org.growthline.program.scoring.PhaseColumn;
import org.growthline.program.scoring.ScoredProgram;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;

/**
 * What differs between the kinds of file that are merged into the dated record.
 *
 * @param <T> one row of such a file
 */
public interface DatedKind<T> {
    static DatedKind<Incident> export() {
        return new OfIncidents(FileKind.INCIDENTS, "incident", IncidentExport.ROLES, Column.OF_INCIDENT);
    }

    static DatedKind<MeterReading> meters() {
        return new OfMeters(FileKind.METERS, "reading", MeterReport.ROLES, Column.OF_READING);
    }

    FileKind fileKind();

    /** What a row is called where rows are counted. */
    String noun();

    List<Role> roles();

    List<Column<T>> columns();

    /** {@code earlier} fills in whatever the options leave open. */
    TableReader<DatedRows<T>> reader(ProgramState state, byte[] content, RememberedOptions earlier);

    MergeResult<T> merge(Intake<T> file, Answers answers);

    /** What the file may be doing by mistake. */
    Optional<Finding> doubt(Intake<T> file, MergeResult<T> merged);

    /** The columns whose values the user must sort into those that count and those that do not. */
    default List<ValuePicker> pickers(ScoredProgram program, List<T> rows) {
        return List.of();
    }

    /** The program with the file in it, and the work on each mode under its new name. */
    default FollowRenames.Followed follow(ScoredProgram before, ProgramState after, Answers answers) {
        return FollowRenames.Followed.nothing(after);
    }

    /** The ends of phases that the file suggests. */
    default List<PhaseColumn.Proposal> proposals(ScoredProgram after) {
        return List.of();
    }

    /** What has been ruled on each row, in words; empty for a row without a ruling. */
    default Function<T, String> rulings(Decisions decisions) {
        return row -> "";
    }

    /** Adds the kind's own tables to the preview's account of what would change. */
    default void report(Section.Builder section, ScoredProgram after, Measure measure) {}

    /** The tab to show once the file is stored. */
    default ProgramHeader.Tab next(Analysis after) {
        return ProgramHeader.Tab.DATA;
    }

    /** An incident export. */
    record OfIncidents(FileKind fileKind, String noun, List<Role> roles, List<Column<Incident>> columns)
            implements DatedKind<Incident> {
        @Override
        public TableReader<DatedRows<Incident>> reader(ProgramState state, byte[] content, RememberedOptions earlier) {
            return IncidentExport.reader(
                    content, earlier, state.details().unit(), state.dated().incidents());
        }

        @Override
        public MergeResult<Incident> merge(Intake<Incident> file, Answers answers) {
            return MergeIncidentsBuilder.builder()
                    .rows(file.read.rows())
                    .pickers(file.pickers)
                    .answers(answers.values())
                    .logsEndDate(answers.logsEndDate())
                    .removeGone(answers.removeGone())
                    .build()
                    .into(file.program);
        }

        @Override
        public Optional<Finding> doubt(Intake<Incident> file, MergeResult<Incident> merged) {
            return UploadFindings.lacksRuled(file.program.state().decisions(), merged.gone());
        }

        @Override
        public List<ValuePicker> pickers(ScoredProgram program, List<Incident> rows) {
            return ValuePicker.of(program, rows, IncidentExport::obvious);
        }

        @Override
        public FollowRenames.Followed follow(ScoredProgram before, ProgramState after, Answers answers) {
            return before.state().dated().incidents().isEmpty()
                    ? FollowRenames.Followed.nothing(after)
                    : FollowRenames.of(before, after, field -> answers.renames().getOrDefault(field, ""));
        }

        @Override
        public List<PhaseColumn.Proposal> proposals(ScoredProgram after) {
            return new PhaseColumn(after.phases(), after.incidents()).proposals(after.meters());
        }

        @Override
        public Function<Incident, String> rulings(Decisions decisions) {
            Map<String, String> rulings = decisions.conferences().stream()
                    .flatMap(conference -> conference.incidents().stream())
                    .collect(Collectors.toMap(
                            one -> Names.key(one.report()),
                            one -> Words.of("datedUploads.ruled", one.describe()),
                            (first, next) -> first + ". " + next));
            return incident -> rulings.isEmpty() ? "" : rulings.getOrDefault(Names.key(incident.report()), "");
        }

        @Override
        public ProgramHeader.Tab next(Analysis after) {
            return after.closedPhases() > 0 ? ProgramHeader.Tab.OVERVIEW : ProgramHeader.Tab.DATA;
        }
    }

    /** A meter report. */
    record OfMeters(FileKind fileKind, String noun, List<Role> roles, List<Column<MeterReading>> columns)
            implements DatedKind<MeterReading> {
        @Override
        public TableReader<DatedRows<MeterReading>> reader(
                ProgramState state, byte[] content, RememberedOptions earlier) {
            return MeterReport.reader(content, earlier, state.details().unit());
        }

        @Override
        public MergeResult<MeterReading> merge(Intake<MeterReading> file, Answers answers) {
            return new MergeReadings(file.read.rows(), List.of(), answers.logsEndDate()).into(file.program);
        }

        @Override
        public Optional<Finding> doubt(Intake<MeterReading> file, MergeResult<MeterReading> merged) {
            return RedatedReadings.in(
                    file.program.state().dated(),
                    file.values(),
                    Stream.concat(
                                    merged.added().stream(),
                                    merged.changed().stream().map(MergeResult.Changed::is))
                            .toList());
        }

        @Override
        public void report(Section.Builder section, ScoredProgram after, Measure measure) {
            Meters meters = after.meters();
            Table.Builder table = measure.table(
                    "datedUploads.unitsTable",
                    MergeReport.caption(
                            Words.of("datedUploads.units"), meters.units().size(), MergeReport.LISTED));
            meters.units().stream()
                    .filter(unit -> meters.lastRead(unit, LocalDate.MAX) != null)
                    .limit(MergeReport.LISTED)
                    .forEach(unit -> table.row(
                            text(Names.ofUnit(unit)),
                            text(String.valueOf(meters.lastRead(unit, LocalDate.MAX))),
                            Cell.time(requireNonNull(meters.meter(unit, LocalDate.MAX))),
                            Cell.time(meters.use(unit, LocalDate.MAX))));
            section.table(table);
        }
    }
}
