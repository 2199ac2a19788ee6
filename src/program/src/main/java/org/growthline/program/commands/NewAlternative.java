package org.growthline.program.commands;

import java.time.Instant;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.Magnitudes;
import org.growthline.program.Faults;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.TestData;
import org.growthline.program.findings.fits.AlternativeFit;
import org.growthline.program.record.decisions.Alternative;
import org.growthline.program.record.decisions.Conference;

/** Asks for a gap or a change of slope, in place of any earlier one. {@code end} is read only for a gap. */
public record NewAlternative(Alternative.Kind kind, double start, double end, String reason) {
    /** Throws {@link InvalidInputException} with these faults and any recorded before. */
    public Alternative in(Analysis analysis, String author, Instant now, Faults faults) {
        boolean gap = kind == Alternative.Kind.GAP;
        double last = analysis.timeReported();
        String why = faults.requiredText("reason", Words.of("alternatives.reasonField"), reason, 500);
        if (start >= last || start < (gap ? 0 : Magnitudes.SMALLEST)) {
            faults.fail("start", Words.of("alternatives.startOutsideTest", Figures.exact(last)));
        }
        if (gap && (end <= start || end > last)) {
            faults.fail("end", Words.of("alternatives.gapEnd", Figures.exact(last)));
        }
        faults.done();
        Alternative made = new Alternative(kind, start, gap ? end : start, new Conference.Grounds(why, author, now));
        if (AlternativeFit.of(analysis, made).isEmpty()) {
            throw new InvalidInputException(
                    "start",
                    !(analysis.data() instanceof TestData.Times)
                            ? Words.of("alternatives.needsTimes")
                            : gap ? Words.of("alternatives.gapTooLong") : Words.of("alternatives.slopeNeedsFailures"));
        }
        return made;
    }
}
