package org.growthline.web.store;

import java.time.Instant;
import org.growthline.program.commands.NewMetric;
import org.growthline.program.commands.SavePlan;
import org.growthline.program.record.Metric;
import org.growthline.program.record.MetricDefinition;
import org.growthline.program.record.PlanDocument;
import org.growthline.web.database.Documents;
import org.growthline.web.format.StoredDefinition;
import org.growthline.web.format.StoredPlan;

/** The part of a {@link Change} that concerns the program's metrics and their plans. */
public final class MetricChange {
    private final Change change;

    MetricChange(Change change) {
        this.change = change;
    }

    /** It must be given a plan in the same change. */
    public void addMetric(int number, MetricDefinition definition) {
        ProgramMetric metric = new ProgramMetric();
        metric.programId = change.id();
        metric.number = number;
        metric.definition = Documents.write(StoredDefinition.of(definition));
        metric.baselineVersion = 1;
        metric.persist();
    }

    /** Adds a metric to a stored program, and returns its id. */
    public int add(NewMetric added) {
        Metric metric = added.joining(
                change.state(),
                change.state().metrics().stream().mapToInt(Metric::id).max().orElseThrow() + 1);
        addMetric(metric.id(), metric.definition());
        addVersion(metric.id(), metric.plan(), "First plan", change.author(), change.now());
        change.record("Added the metric " + metric.name() + ", which counts "
                + metric.definition().describe() + ".");
        return metric.id();
    }

    public void removeMetric(int number) {
        PlanVersion.delete("programId = ?1 and metric = ?2", change.id(), number);
        ProgramMetric.of(change.id(), number).delete();
    }

    public void setBaseline(int metric, int version) {
        ProgramMetric.of(change.id(), metric).baselineVersion =
                PlanVersion.numbered(change.id(), metric, version).number;
    }

    /** Puts a plan in force as the next version of the metric that the request is about. */
    public void savePlan(PlanDocument plan, String reason) {
        for (SavePlan one : new SavePlan(
                        change.analysis().metric().id(),
                        plan.actions() != null
                                ? plan
                                : plan.withActions(
                                        change.analysis().metric().plan().actions()),
                        reason)
                .withFollowers(change.state())) {
            int version = addVersion(one.metric(), one.plan(), one.reason(), change.author(), change.now());
            change.record("Saved plan version " + version
                    + (change.state().metrics().size() == 1
                            ? ""
                            : " of "
                                    + change.before()
                                            .metric(one.metric())
                                            .orElseThrow()
                                            .metric()
                                            .name())
                    + ": " + one.reason() + (one.reason().endsWith(".") ? "" : "."));
        }
    }

    /** Returns the version's number. */
    public int addVersion(int metric, PlanDocument plan, String reason, String by, Instant at) {
        PlanVersion version = new PlanVersion();
        version.programId = change.id();
        version.metric = metric;
        version.number = ++ProgramMetric.of(change.id(), metric).currentVersion;
        version.reason = reason;
        version.author = by;
        version.createdAt = at;
        version.document = Documents.write(StoredPlan.of(plan));
        version.persist();
        return version.number;
    }
}
