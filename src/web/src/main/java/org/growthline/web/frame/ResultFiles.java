package org.growthline.web.frame;

import static org.growthline.web.report.Cell.text;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.growthline.engine.Fault;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.Details;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.web.http.Request;
import org.growthline.web.http.Scratch;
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
        List<Sheet> sheets = new ArrayList<>();
        sheets.add(Sheet.of(summary(analysis, subject, unused, sections)));
        for (Section section : sections) {
            section.charts().forEach(chart -> sheets.add(Sheet.of(chart.table())));
            section.tables().forEach(table -> sheets.add(Sheet.of(table)));
        }
        sheets.addAll(List.of(more));
        String name = details.name() + " " + analysis.metric().name() + " " + subject;
        return Spreadsheets.download(scratch, name, format, sheets, details.marking());
    }

    private Table summary(Analysis analysis, String subject, List<Fault> unused, List<Section> sections) {
        Table.Builder summary = Measure.NONE.table("frame.summaryTable");
        String program = Words.of("frame.summaryProgram");
        String name = analysis.state().details().name();
        MetricDefinition metric = analysis.metric().definition();
        String version = Words.of("frame.summaryVersion", request.version());
        String counts = Words.of("frame.summaryCounts", metric.describe());
        addRow(summary, program, Words.of("frame.summaryName"), name, version);
        addRow(summary, program, Words.of("frame.summaryMetric"), metric.name(), counts);
        addRow(summary, program, Words.of("frame.summaryFile"), subject, "");
        for (Fault fault : unused) {
            addRow(summary, Words.of("frame.summaryTyped"), Words.of("frame.summaryUnused"), "", fault.message());
        }
        for (Section section : sections) {
            String title = section.title();
            if (!section.lead().isEmpty()) {
                String badge = section.badge() == null ? "" : section.badge().text();
                addRow(summary, title, Words.of("frame.summaryFinding"), badge, section.lead());
            }
            section.facts().forEach(fact -> addRow(summary, title, fact.label(), fact.value(), fact.detail()));
            Stream.concat(section.notes().stream().map(Note::text), section.remarks().stream())
                    .forEach(note -> addRow(summary, title, Words.of("frame.summaryNote"), "", note));
        }
        return summary.build();
    }

    private static void addRow(Table.Builder summary, String part, String label, String value, String detail) {
        summary.row(text(part), text(label), text(value), text(detail));
    }
}
