package org.growthline.web.phases;

import io.quarkus.qute.TemplateExtension;
import org.growthline.engine.Figures;
import org.growthline.program.Words;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.PhaseSource;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Measure;

/** What the templates say of a phase's extent. */
@TemplateExtension
final class PhaseTexts {
    private PhaseTexts() {}

    /** Such as "Trials 21 to 50, of which 4 failed"; empty unless the phase has a log of trials. */
    static String trials(PhaseData phase) {
        return phase.source() instanceof PhaseSource.Trials trials
                ? Words.of(
                        "phasePages.trials",
                        Figures.exact(phase.startTime() + 1),
                        Figures.exact(trials.log().endTime()),
                        Figures.exact(trials.failures()))
                : "";
    }

    static String planned(PhaseData phase, Measure measure) {
        return measure.words(
                "phasePages.planned",
                Figures.exact(phase.startTime() + 1),
                Figures.exact(phase.endTime()),
                Cell.time(phase.startTime()).text(),
                measure.exact(phase.endTime()));
    }
}
