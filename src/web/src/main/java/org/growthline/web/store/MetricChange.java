package org.growthline.web.store;

import java.util.List;
import org.growthline.engine.Figures;
import org.growthline.program.Words;
import org.growthline.program.commands.plans.NewMetric;
import org.growthline.program.commands.plans.SavePlan;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.web.database.Documents;
import org.growthline.web.format.Export;
import org.growthline.web.format.StoredDefinition;
import org.growthline.web.format.StoredPlan;
import org.growthline.web.http.ConflictException;
import org.growthline.web.http.Refusal;

/** The part of a {@link Change} that concerns the program's metrics and their plans. */
public final class MetricChange {
    private final Change change;

    MetricChange(Change change) {
        this.change = change;
    }

    /** Adds a metric to a stored program, and returns its id. No id is used twice, since reviews and addresses go by it. */
    public int add(NewMetric added) {
        int highest = ProgramMetric.<ProgramMetric>list("programId", change.id()).stream()
                .mapToInt(one -> one.number)
                .max()
                .orElseThrow();
        Metric metric = added.joining(change.state(), highest + 1);
        addFirst(metric.id(), metric.definition(), metric.plan(), Words.of("history.firstPlanReason"));
        change.record(Words.of(
                "history.metricAdded", metric.name(), metric.definition().describe()));
        return metric.id();
    }

    void addFirst(int id, MetricDefinition definition, PlanDocument plan, String reason) {
        addMetric(id, StoredDefinition.of(definition));
        addVersion(id, plan, reason, 0);
    }

    /** Adds the metrics of an export. Its history, uploads and decisions must be stored already, since older versions are dated by them. */
    public void addExported(List<Export.Measured> metrics) {
        for (Export.Measured one : metrics) {
            addMetric(one.id(), one.definition()).removed = !one.inUse();
            one.planVersions().forEach(version -> addVersion(one.id(), version));
            setBaseline(one.id(), one.baselineVersion());
        }
        ClosedPhaseCounts.fillIn(change.id());
    }

    /** Takes a metric off every page. Its plans stay on record. */
    public void remove(Metric metric) {
        if (metric.id() == 1) {
            throw new ConflictException(Words.of("settingsPages.firstMetricStays"));
        }
        ProgramMetric.of(change.id(), metric.id()).removed = true;
        change.record(Words.of(
                "history.metricRemoved",
                metric.name(),
                metric.definition().describe(),
                Figures.count(metric.version(), "plan version")));
    }

    /** Does nothing for a metric that is in use, as when a colleague has put it back first. */
    public void putBack(int id) {
        if (change.before().metric(id).isPresent()) {
            return;
        }
        Metric metric = ProgramMetric.removedFrom(change.id()).stream()
                .filter(one -> one.id() == id)
                .findFirst()
                .orElseThrow(Refusal::notFound);
        List<SavePlan> versions = SavePlan.rejoining(change.analysis(), metric);
        ProgramMetric.of(change.id(), id).removed = false;
        change.record(Words.of("history.metricPutBack", metric.name()));
        versions.forEach(one -> save(one, true));
    }

    public void setBaseline(int metric, int version) {
        ProgramMetric.of(change.id(), metric).baselineVersion =
                PlanVersion.numbered(change.id(), metric, version).number;
    }

    /** Puts a plan in force as the next version of the metric that the request is about. */
    public void savePlan(PlanDocument plan, String reason) {
        SavePlan.withFollowers(change.analysis(), plan, reason)
                .forEach(one -> save(one, change.state().metrics().size() > 1));
    }

    private void save(SavePlan one, boolean amongSeveral) {
        Metric metric = one.metric();
        addVersion(metric.id(), one.plan(), one.reason(), change.analysis().closedPhases());
        int previous = metric.version();
        String reason = one.reason().endsWith(".") ? one.reason() : one.reason() + ".";
        String saved = amongSeveral
                ? Words.of("history.planSavedForMetric", previous + 1, metric.name(), reason)
                : Words.of("history.planSaved", previous + 1, reason);
        change.record(
                one.removedPhases().isEmpty()
                        ? saved
                        : saved + " "
                                + Words.of("history.phasesLeftOut", Figures.listed(one.removedPhases()), previous));
    }

    private ProgramMetric addMetric(int number, StoredDefinition definition) {
        ProgramMetric metric = new ProgramMetric();
        metric.programId = change.id();
        metric.number = number;
        metric.definition = Documents.write(definition);
        metric.baselineVersion = 1;
        metric.persist();
        return metric;
    }

    private void addVersion(int metric, PlanDocument plan, String reason, int closedPhases) {
        addVersion(
                metric, new Export.Version(reason, change.author(), change.now(), StoredPlan.of(plan), closedPhases));
    }

    private void addVersion(int metric, Export.Version saved) {
        PlanVersion version = new PlanVersion();
        version.programId = change.id();
        version.metric = metric;
        version.number = ++ProgramMetric.of(change.id(), metric).currentVersion;
        version.reason = saved.reason();
        version.author = saved.author();
        version.createdAt = saved.createdAt();
        version.document = Documents.write(saved.plan());
        version.closedPhases = saved.closedPhases();
        version.persist();
    }
}
