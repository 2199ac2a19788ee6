package org.growthline.web.recovery;

import static java.util.Objects.requireNonNullElse;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.Magnitudes;
import org.growthline.engine.forecast.Fix;
import org.growthline.engine.forecast.Recovery;
import org.growthline.engine.planning.Acceptance;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.forecast.RecoveryStudy;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.record.plans.RecoveryActions;
import org.growthline.web.http.Form;

/** Up to three sets of actions on a form. Each field ends in its set's letter. */
final class RecoveryForm {
    static final List<String> LETTERS = List.of("A", "B", "C");
    static final String EFFECTIVENESS = "fef";

    private RecoveryForm() {}

    /** The plan's default if it is empty or at fault. */
    static double effectiveness(Form form, Analysis analysis) {
        Double typed = form.number(EFFECTIVENESS);
        if (typed != null && !(typed >= 0 && typed <= 1)) {
            form.fail(EFFECTIVENESS, Words.of("recovery.badEffectiveness"));
        }
        return typed != null && form.error(EFFECTIVENESS).isEmpty() ? typed : analysis.defaultFixEffectiveness();
    }

    static String value(Fix fix) {
        return (fix.kind() == Fix.Kind.A_MODE ? "a:" : "again:") + fix.mode();
    }

    static void fill(Form form, String letter, RecoveryActions actions, MetricKind kind) {
        Recovery recovery = actions.recovery();
        List<String> fixes = recovery.fixes().stream().map(RecoveryForm::value).toList();
        form.set("time" + letter, recovery.extraTime() > 0 ? Double.valueOf(recovery.extraTime()) : null)
                .set("period" + letter, recovery.finalFixes())
                .setAll("fix" + letter, fixes)
                .set("test" + letter, actions.testTime())
                .set("goal" + letter, actions.goal() == null ? null : Double.valueOf(kind.shown(actions.goal())));
    }

    /** Empty if one of its fields is at fault, which is then left on the form. */
    static Optional<RecoveryStudy.Outcome> outcome(Form form, String letter, RecoveryStudy study) {
        Analysis analysis = study.goalForecast().analysis();
        int faults = form.faults().size();
        double time = requireNonNullElse(form.number("time" + letter), 0.0);
        Double test = form.number("test" + letter);
        Double goal = Optional.ofNullable(form.number("goal" + letter))
                .map(analysis.kind()::mtbf)
                .orElse(null);
        Acceptance planned = analysis.metric().plan().demonstration();
        double mostTime = 1000 * study.goalForecast().endTime();
        if (!(time >= 0 && time <= mostTime)) {
            form.fail("time" + letter, Words.of("recovery.badAddedTime", letter, Figures.exact(mostTime)));
        }
        if (test != null && planned == null) {
            form.fail("test" + letter, Words.of("recovery.noTest", letter));
        } else if (test != null && planned != null && test < planned.testTime()) {
            form.fail("test" + letter, Words.of("recovery.shorterTest", letter, Figures.exact(planned.testTime())));
        }
        double plannedGoal = analysis.plan().goalMtbf();
        if (goal != null && !(goal >= Magnitudes.SMALLEST && goal <= plannedGoal)) {
            double most = Figures.rounded(analysis.kind().shown(plannedGoal), 4, RoundingMode.FLOOR);
            form.fail("goal" + letter, Words.of("recovery.badGoal", letter, Figures.of(most, 4)));
        }
        List<Fix> fixes = study.ways().candidates().stream()
                .filter(fix -> form.includes("fix" + letter, value(fix)))
                .toList();
        if (form.faults().size() > faults) {
            return Optional.empty();
        }
        boolean finalFixes = form.ticked("period" + letter) && study.ways().lateModes();
        try {
            return Optional.of(study.outcome(study.actions(new Recovery(time, finalFixes, fixes), test, goal)));
        } catch (InvalidInputException refused) {
            form.fail("test" + letter, Words.of("recovery.ofOption", letter, refused.getMessage()));
            return Optional.empty();
        }
    }
}
