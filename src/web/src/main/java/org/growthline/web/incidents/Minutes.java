package org.growthline.web.incidents;

import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.List;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.Conference;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Remark;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;

/** What each scoring conference ruled. */
final class Minutes {
    private static final int LISTED = 500;

    private Minutes() {}

    /** The latest conference first. */
    static List<Section> of(Analysis analysis) {
        List<Section> sections = new ArrayList<>();
        for (Conference conference : analysis.state().decisions().conferences()) {
            String title = conference.name() + ", " + conference.date();
            Table.Builder table = Table.of(title, "Incident", "Ruling", "Reason", "Entered by");
            conference.incidents().stream()
                    .limit(LISTED)
                    .forEach(one -> table.row(
                            text(one.report()),
                            text(IncidentRow.describe(
                                    one, analysis.state().dated().incident(one.report()))),
                            text(one.grounds().reason()),
                            text(one.grounds().author())));
            conference.modes().stream()
                    .limit(LISTED)
                    .forEach(one -> table.row(
                            text(""),
                            text(one.change()),
                            text(one.grounds().reason()),
                            text(one.grounds().author())));
            Section.Builder section = Measure.of(analysis)
                    .section("conference-" + (sections.size() + 1), title)
                    .table(table);
            if (Math.max(conference.incidents().size(), conference.modes().size()) > LISTED) {
                section.remark(new Remark.FirstOfEachKind(LISTED));
            }
            sections.add(0, section.build());
        }
        return sections;
    }
}
