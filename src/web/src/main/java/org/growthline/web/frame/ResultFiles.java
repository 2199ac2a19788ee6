package org.growthline.web.frame;

import static org.growthline.web.report.Cell.text;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.growthline.engine.Fault;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.Details;
import org.growthline.web.http.Request;
import org.growthline.web.http.Scratch;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Note;
import org.growthline.web.report.Section;
import org.growthline.web.report.Sheet;
import org.growthline.web.report.Spreadsheets;
import org.growthline.web.report.Table;

/** A page's results as a spreadsheet. The page hands over the very sections that it shows, so the two cannot differ. */
@ApplicationScoped
public class ResultFiles {
    private final Request request;
    private final Scratch scratch;

    ResultFiles(Request request, Scratch scratch) {
        this.request = request;
        this.scratch = scratch;
    }

    /** For a page that has nothing typed on it. */
    public Response download(Analysis analysis, String subject, String format, List<Section> sections, Sheet... more) {
        return download(analysis, subject, format, List.of(), sections, more);
    }

    /**
     * The words and headline figures on one sheet, and then each chart's numbers and each table.
     *
     * @param subject ends the file's name
     * @param unused what was typed on the page and could not be used
     */
    public Response download(
            Analysis analysis,
            String subject,
            String format,
            List<Fault> unused,
            List<Section> sections,
            Sheet... more) {
        Details details = analysis.state().details();
        Stream<Table> tables = sections.stream()
                .flatMap(section ->
                        Stream.concat(section.charts().stream().map(Chart::table), section.tables().stream()));
        return Spreadsheets.download(
                scratch,
                details.name() + " " + analysis.metric().name() + " " + subject,
                format,
                Stream.concat(
                                Stream.concat(Stream.of(summary(analysis, subject, unused, sections)), tables)
                                        .map(Sheet::of),
                                Stream.of(more))
                        .toList(),
                details.marking());
    }

    private Table summary(Analysis analysis, String subject, List<Fault> unused, List<Section> sections) {
        Table.Builder summary = Measure.NONE
                .table("frame.summaryTable")
                .row(
                        text(Words.of("frame.summaryProgram")),
                        text(Words.of("frame.summaryName")),
                        text(analysis.state().details().name()),
                        text(Words.of("frame.summaryVersion", request.version())))
                .row(
                        text(Words.of("frame.summaryProgram")),
                        text(Words.of("frame.summaryMetric")),
                        text(analysis.metric().name()),
                        text(Words.of(
                                "frame.summaryCounts",
                                analysis.metric().definition().describe())))
                .row(
                        text(Words.of("frame.summaryProgram")),
                        text(Words.of("frame.summaryFile")),
                        text(subject),
                        text(""));
        unused.forEach(fault -> summary.row(
                text(Words.of("frame.summaryTyped")),
                text(Words.of("frame.summaryUnused")),
                text(""),
                text(fault.message())));
        for (Section section : sections) {
            if (!section.lead().isEmpty()) {
                summary.row(
                        text(section.title()),
                        text(Words.of("frame.summaryFinding")),
                        text(section.badge() == null ? "" : section.badge().text()),
                        text(section.lead()));
            }
            section.facts()
                    .forEach(fact -> summary.row(
                            text(section.title()), text(fact.label()), text(fact.value()), text(fact.detail())));
            Stream.concat(section.notes().stream().map(Note::text), section.remarks().stream())
                    .forEach(note -> summary.row(
                            text(section.title()), text(Words.of("frame.summaryNote")), text(""), text(note)));
        }
        return summary.build();
    }
}
