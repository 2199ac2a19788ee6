package org.growthline.program.findings.reviews;

import java.util.ArrayList;
import java.util.List;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.plans.PlanChanges;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.Settings;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.plans.Metric;
import org.jspecify.annotations.Nullable;

/** What has moved between two states of a program, beside its scoring. */
public final class SinceLastReview {
    private SinceLastReview() {}

    /** {@code failures} is null for a phase without data. */
    public record Held(@Nullable Integer failures, boolean running, double time) implements Finding {
        static Held of(Analysis analysis, int phase) {
            FailureLog log = phase > analysis.phases().size()
                    ? null
                    : analysis.phase(phase).log();
            return log == null
                    ? new Held(null, false, 0)
                    : new Held(log.failures(), analysis.phase(phase).running(), log.endTime());
        }
    }

    public record PhaseMoved(String phase, Held was, Held now) implements Finding {}

    public record PlanMoved(int was, int now, String changes) implements Finding {}

    public record BaselineMoved(int was, int now) implements Finding {}

    public record SettingsMoved(Settings was, Settings now) implements Finding {}

    /** One of these, in a program that has several metrics. */
    public record OfMetric(Finding finding) implements Finding {}

    public record BandsMoved() implements Finding {}

    public record MetricRemoved(String name) implements Finding {}

    public static List<Finding> of(Analysis before, Analysis now) {
        List<Finding> found = new ArrayList<>();
        now.phases().stream()
                .map(phase ->
                        new PhaseMoved(phase.name(), Held.of(before, phase.number()), Held.of(now, phase.number())))
                .filter(moved -> !moved.was.equals(moved.now))
                .forEach(found::add);
        Metric was = before.metric();
        Metric is = now.metric();
        if (!was.plan().equals(is.plan())) {
            found.add(
                    new PlanMoved(was.version(), is.version(), PlanChanges.between(was.plan(), is.plan(), is.name())));
        }
        if (was.baselineVersion() != is.baselineVersion()) {
            found.add(new BaselineMoved(was.baselineVersion(), is.baselineVersion()));
        }
        return found;
    }

    public static List<Finding> shared(ProgramState was, ProgramState is) {
        List<Finding> found = new ArrayList<>();
        if (!was.settings().describe().equals(is.settings().describe())) {
            found.add(new SettingsMoved(was.settings(), is.settings()));
        }
        if (!was.settings().bands().equals(is.settings().bands())) {
            found.add(new BandsMoved());
        }
        was.metrics().stream()
                .filter(old -> is.metrics().stream().noneMatch(one -> one.id() == old.id()))
                .forEach(old -> found.add(new MetricRemoved(old.name())));
        return found;
    }
}
