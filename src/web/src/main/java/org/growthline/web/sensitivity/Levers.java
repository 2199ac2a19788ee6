package org.growthline.web.sensitivity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.Collectors;
import org.growthline.engine.Figures;
import org.growthline.engine.sensitivity.Lever;
import org.growthline.engine.sensitivity.Sensitivity;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.findings.studies.StudyFindings;
import org.growthline.web.http.Form;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Term;
import org.jspecify.annotations.Nullable;

/** How levers are shown, and read from a URL. A level is typed and shown as its metric's kind has it. */
final class Levers {
    private Levers() {}

    /** The base with the levers that a form names. One at fault stays where it was, and is marked. */
    static WhatIf read(WhatIf base, Form form, Measure measure) {
        WhatIf moved = base;
        for (Lever lever : base.levers()) {
            Double typed = form.number(lever.id());
            if (typed == null) {
                continue;
            }
            // The test time comes before the fix delay, whose limit it moves.
            WhatIf.Range limits = Sensitivity.limits(moved, lever);
            double value = value(base, lever, typed, measure);
            if (value != base.value(lever) && limits.clamp(value) != value) {
                String least = limit(lever, limits.least(), RoundingMode.CEILING, measure);
                String most = limit(lever, limits.most(), RoundingMode.FLOOR, measure);
                form.fail(lever.id(), measure.words("sensitivity.outOfRange", label(lever, measure), least, most));
            } else {
                moved = moved.with(lever, value);
            }
        }
        return moved;
    }

    /** What a typed figure means. A field that still shows the rounded starting value has not been moved. */
    static double value(WhatIf base, Lever lever, double typed, Measure measure) {
        return typed == field(lever, base.value(lever), measure)
                ? base.value(lever)
                : lever.isLevel() ? measure.kind().mtbf(typed) : runnable(lever, typed, measure);
    }

    /** Rounded inwards, so that it can be typed. */
    private static String limit(Lever lever, double value, RoundingMode inwards, Measure measure) {
        double shown = shown(lever, value, measure);
        return Figures.exact(runnable(
                lever, Figures.rounded(shown, lever.isLevel() ? measure.kind().digits(shown) : 3, inwards), measure));
    }

    /** A value as its field and its axis have it. */
    static double shown(Lever lever, double value, Measure measure) {
        return lever.isLevel() ? measure.kind().shown(value) : value;
    }

    static double field(Lever lever, double value, Measure measure) {
        double shown = shown(lever, value, measure);
        return rounded(shown, lever.isLevel() ? measure.kind().digits(shown) : 3);
    }

    static double rounded(double value, int digits) {
        return value >= 1000
                ? Math.rint(value)
                : BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }

    /** Whether it is a test time that comes only in whole trials. */
    static boolean whole(Lever lever, Measure measure) {
        return measure.kind().wholeTimes() && !lever.isLevel() && !lever.isShare();
    }

    static double runnable(Lever lever, double value, Measure measure) {
        return lever.isLevel() || lever.isShare() ? value : measure.kind().runnable(value);
    }

    static Cell cell(Lever lever, @Nullable Double value, Measure measure) {
        return lever.isShare() ? Cell.figure(value) : lever.isLevel() ? measure.cell(value) : measure.span(value);
    }

    /** A what-if's final level as a chart shows it. */
    static @Nullable Double finalLevel(WhatIf whatIf, Measure measure) {
        Double mtbf = whatIf.finalMtbf();
        return mtbf == null ? null : measure.kind().shown(mtbf);
    }

    static Cell timeToGoal(WhatIf whatIf, Measure measure) {
        return whatIf.timeToGoal() == null
                ? measure.text("sensitivity.neverInline")
                : measure.span(whatIf.timeToGoal());
    }

    static String show(Lever lever, @Nullable Double value, Measure measure) {
        return lever.isShare() ? Figures.of(value) : lever.isLevel() ? measure.level(value) : measure.of(value);
    }

    /** What a what-if changes, such as "fix effectiveness 0.800"; empty if nothing. */
    static String changes(WhatIf base, WhatIf moved, Measure measure) {
        return StudyFindings.moved(base, moved).stream().map(measure::say).collect(Collectors.joining(", "));
    }

    static String label(Lever lever, Measure measure) {
        return measure.words("levers.label." + lever.name());
    }

    /** The label with its unit. */
    static String heading(Lever lever, Measure measure) {
        return measure.words("levers.heading." + lever.name());
    }

    /** The label inside a sentence. */
    static String name(Lever lever, Measure measure) {
        return measure.words("levers.name." + lever.name());
    }

    static Term term(Lever lever) {
        return switch (lever) {
            case INITIAL_MTBF -> Term.INITIAL_MTBF;
            case DEMONSTRATED_MTBF -> Term.DEMONSTRATED;
            case MANAGEMENT_STRATEGY -> Term.MANAGEMENT_STRATEGY;
            case FIX_EFFECTIVENESS -> Term.FIX_EFFECTIVENESS;
            case DISCOVERY_BETA -> Term.DISCOVERY_BETA;
            case GROWTH_RATE -> Term.GROWTH_RATE;
            case TEST_TIME -> Term.END_OF_TEST;
            case FIX_DELAY -> Term.FIX_DELAY;
        };
    }
}
