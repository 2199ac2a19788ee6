package org.growthline.web.modes;

import static org.growthline.web.report.Cell.text;

import java.util.List;
import java.util.Locale;
import org.growthline.program.Lazy;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.fits.ModeFindings;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.web.http.Form;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Sheet;

/** The modes that a search finds, for the page's table and for its download. */
final class ModeList {
    private ModeList() {}

    static List<ScoredMode> found(Analysis analysis, String typed) {
        String search = typed.toLowerCase(Locale.ROOT);
        return analysis.ledger().modes().stream()
                .filter(mode -> (String.join(" ", mode.names()) + " " + ModeField.NOTE.of(mode))
                                .toLowerCase(Locale.ROOT)
                                .contains(search)
                        || mode.classLabel().equalsIgnoreCase(search)
                        || search.equals("mode " + mode.number()))
                .sorted(ModeFindings.PARETO)
                .toList();
    }

    /** A cell is empty where the page's field is. */
    static Sheet sheet(Analysis analysis, String search) {
        Measure measure = Measure.of(analysis);
        return new Sheet(
                search.isEmpty()
                        ? measure.words("modeReports.everyMode")
                        : measure.words("modeReports.modesThatMatch", search),
                measure.parts("modeReports.listHeadings"),
                Lazy.mapped(
                        found(analysis, search),
                        mode -> List.of(
                                Cell.exact(mode.number()),
                                text(mode.name()),
                                Cell.exact(mode.failures()),
                                Cell.time(mode.firstTime()),
                                text(mode.classLabel()),
                                number(ModeField.FEF.of(mode)),
                                number(ModeField.FIX.of(mode)),
                                number(ModeField.AGAIN.of(mode)),
                                number(ModeField.AGAIN_FEF.of(mode)),
                                text(ModeField.NOTE.of(mode)))));
    }

    private static Cell number(String field) {
        return Cell.number(field, Form.parse(field));
    }
}
