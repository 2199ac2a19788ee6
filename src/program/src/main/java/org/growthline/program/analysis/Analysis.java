package org.growthline.program.analysis;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.Magnitudes;
import org.growthline.engine.forecast.Forecast;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.Timeline;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Estimate;
import org.growthline.engine.projection.Standing;
import org.growthline.engine.projection.Status;
import org.growthline.engine.sensitivity.WhatIf;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.Settings;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.RecoveryActions;
import org.growthline.program.record.plans.SavedPlan;
import org.growthline.program.scoring.FailureLedger;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredIncident;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/** One scope's results against a metric's plan. Pages, the API and reviews all read this. */
public final class Analysis {
    /** A level that moves by a smaller share than this shows the same digits. */
    public static final double UNSEEN_CHANGE = 5e-4;

    private static final int MOST_ANALYSIS_POINTS = 50;

    private final ScoredProgram program;
    private final Metric metric;
    private final Plan plan;
    private final PlannedCourse course;
    private final Scope scope;
    private final List<PhaseData> counted;
    private final int closedPhases;
    private final Timeline timeline;
    private final Results results;
    private volatile @Nullable List<Milestone> milestones;

    /** A forecast costs more than a whole page and holds up to a megabyte, so it is kept while memory allows. */
    private final Map<Double, SoftReference<Optional<Forecast>>> forecasts = new HashMap<>();

    public Analysis(ScoredProgram program, Metric metric, Scope scope) {
        this.program = program;
        this.metric = metric;
        this.scope = scope;
        plan = metric.plan().solve(program.state().details().unit());
        counted = scope.exposure().counted();
        closedPhases = scope.exposure().closed().size();
        timeline = plan.timeline()
                .withRealEnds(phases().stream().map(PhaseData::endTime).toList());
        course = PlannedCourse.of(
                metric.upTo(metric.version()), plan, scope.exposure().closedEnds());
        results = Results.of(kind(), scope, plan, settings(), defaultFixEffectiveness());
    }

    /** What it shares with the other metrics. */
    public ScoredProgram program() {
        return program;
    }

    public ProgramState state() {
        return program.state();
    }

    public Settings settings() {
        return state().settings();
    }

    public Metric metric() {
        return metric;
    }

    public MetricKind kind() {
        return metric.plan().kind();
    }

    /** Everything that the version in force holds. */
    public PlanDocument document() {
        return metric.plan();
    }

    /** The version in force, which speaks only for the phases that were open when it was saved. */
    public Plan plan() {
        return plan;
    }

    /** The plan whose assumptions the data can test: the baseline, if the one in force was made from the data. */
    public Plan assumed() {
        return metric.replanned() ? Plan.solve(metric.baseline().input()) : plan;
    }

    /** What was planned for each phase, the closed ones too. */
    public PlannedCourse course() {
        return course;
    }

    /** The course as it stood under a version. */
    public PlannedCourse course(int version) {
        List<SavedPlan> versions = metric.upTo(version);
        return version == metric.version()
                ? course
                : PlannedCourse.of(
                        versions,
                        Plan.solve(versions.get(versions.size() - 1).plan().input()),
                        scope.exposure().closedEnds());
    }

    /** The course if this plan were saved now. */
    public PlannedCourse courseWith(PlanDocument next) {
        return PlannedCourse.of(
                metric.with(new SavedPlan(next, closedPhases())).versions(),
                next.solve(state().details().unit()),
                scope.exposure().closedEnds());
    }

    /** The target that {@link #position} had when its phase closed; empty unless a later version has moved it. */
    public Optional<Double> targetBeforeReplanning() {
        return position()
                .flatMap(now -> results.targetOf(
                                course.ofPhase(closedPhases - 1).plan())
                        .filter(was -> Math.abs(was / now.target() - 1) > UNSEEN_CHANGE));
    }

    /** The FEF of a mode that has none of its own. */
    public double defaultFixEffectiveness() {
        return metric.plan().defaultEffectiveness();
    }

    /** With this scope's rows alone. */
    public List<PhaseData> phases() {
        return scope.exposure().phases();
    }

    /** The phase with a number from 1. */
    public PhaseData phase(int number) {
        return phases().get(number - 1);
    }

    /** The phases that enter the results. */
    public List<PhaseData> counted() {
        return counted;
    }

    /** The plan's phases, with the real ends of the closed ones. */
    public Timeline timeline() {
        return timeline;
    }

    public FailureLedger ledger() {
        return scope.ledger();
    }

    /** The recovery in the plan in force, under its modes' present names. */
    public Optional<RecoveryActions> adopted() {
        return Optional.ofNullable(metric.plan().actions())
                .map(actions -> actions.renamed(name -> Optional.ofNullable(ledger().mode(actions.modeKey(name)))
                        .map(ScoredMode::name)
                        .orElse(name)));
    }

    public Results results() {
        return results;
    }

    /** Of all the phases that count. */
    public TestData data() {
        return results.data();
    }

    /** The test time that counts so far. */
    public double timeSoFar() {
        return scope.exposure().timeSoFar();
    }

    /** The test time at which estimates stop. */
    public double timeReported() {
        return scope.exposure().timeReported();
    }

    public int closedPhases() {
        return closedPhases;
    }

    public double closedTime() {
        return timeline.start(closedPhases());
    }

    public boolean finished() {
        return closedPhases() == phases().size();
    }

    /** Whether a running phase has data that the projection leaves out. */
    public boolean runsOn() {
        return closedPhases() > 0 && timeReported() > closedTime();
    }

    /** Over all the data, a running phase's too. */
    public Optional<TrackingResult> latest() {
        return results.latest();
    }

    public Optional<CrowProjection> crow() {
        return results.crow();
    }

    /** The projection at the last closed phase against the plan, by whichever model applies. */
    public Optional<Standing.Check> position() {
        return results.position();
    }

    /** From the data up to a time; empty without failure times, or with too few B-modes or trials. */
    public synchronized Optional<Forecast> forecast(double time) {
        return Optional.ofNullable(forecasts.get(time)).map(SoftReference::get).orElseGet(() -> {
            Optional<Forecast> made = counted.isEmpty() || time <= 0
                    ? Optional.empty()
                    : data().evidence(time).filter(data()::bearsForecast).map(Forecast::of);
            forecasts.put(time, new SoftReference<>(made));
            return made;
        });
    }

    public Status status() {
        return results.status()
                .orElseGet(() -> onlyCounts() || scope.unclassified() ? Status.TRACKING_ONLY : Status.TOO_EARLY);
    }

    /** Whether counts without modes stand in the way of a projection. */
    public boolean onlyCounts() {
        return (closedPhases() == 0 ? data() : results.closedData()).onlyCounts();
    }

    /** Empty if this metric counts the incident as a failure. */
    public Optional<Omission> omission(ScoredIncident incident) {
        PhaseData phase = program.phaseOn(incident.date());
        if (!incident.chargeableFailure()) {
            return Optional.of(
                    incident.exported().kind() == Incident.Kind.STRUCK_OUT
                            ? Omission.EXCLUDED
                            : incident.excluded() != null ? Omission.NOT_CHARGEABLE : Omission.FIX);
        }
        if (!metric.definition().counts(incident.severity())) {
            return Optional.of(Omission.OTHER_SEVERITY);
        }
        if (phase == null || !phase.dated()) {
            return Optional.of(phase == null ? Omission.NO_PHASE : Omission.IN_PLAIN_LOG);
        }
        return Optional.of(Omission.BEFORE_ANY_USE)
                .filter(early ->
                        phase.startTime() == 0 && program.meters().place(incident.scored()) < Magnitudes.SMALLEST);
    }

    /** The step that the updated curve gives a phase not yet closed, counted from 0; null without a projection. */
    public @Nullable Double updatedStep(int phase) {
        return crow().filter(known -> phase >= closedPhases())
                .map(known -> Figures.finite(known.fit().curve().mtbf(stepTime(phase))))
                .orElse(null);
    }

    /** The time by which a mode must be seen for its fix to be in when a later phase starts. */
    public double stepTime(int phase) {
        return phase <= closedPhases()
                ? closedTime()
                : Math.max(closedTime(), plan.timeline().phases().get(phase - 1).laggedEnd());
    }

    /** The B-modes' share of the failures in the first phase that has one, before fixes have changed it much. */
    public Optional<Estimate> managementStrategy() {
        for (PhaseData phase : counted) {
            if (phase.data().log().hasBareCounts()) {
                break;
            }
            List<FailureLedger.Failure> failures = ledger().failuresUpTo(phase.endTime());
            long fixable = failures.stream()
                    .filter(failure -> ledger().classification(failure) == Classification.BC
                            || ledger().classification(failure) == Classification.BD)
                    .count();
            if (fixable > 0) {
                return Optional.of(
                        Estimate.share(fixable, failures.size(), settings().confidence()));
            }
        }
        return Optional.empty();
    }

    /** The updated curve, ready to vary. */
    public Optional<WhatIf> updated() {
        return crow().map(known -> WhatIf.onData(
                plan, timeline, known.fit(), managementStrategy().orElseThrow().value()));
    }

    /** Empty unless the plan has a schedule or the data have dates. */
    public Optional<Calendar> calendar() {
        return Calendar.of(metric.plan().paces(), program);
    }

    public List<Milestone> milestones() {
        List<Milestone> found = milestones;
        if (found == null) {
            Set<Double> times = new TreeSet<>();
            timed().flatMap(phase -> phase.data().log().analysisPoints().stream())
                    .limit(MOST_ANALYSIS_POINTS)
                    .forEach(times::add);
            counted.stream().filter(PhaseData::closed).forEach(phase -> times.add(phase.endTime()));
            found = times.stream()
                    .map(time -> results.milestone(time, endedAt(time)))
                    .toList();
            milestones = found;
        }
        return found;
    }

    /** The phases whose failures are assessed by their own times. */
    private Stream<PhaseData> timed() {
        return counted.stream().takeWhile(phase -> phase.data().timed());
    }

    private @Nullable PhaseData endedAt(double time) {
        return counted.stream()
                .filter(phase -> phase.closed() && phase.endTime() == time)
                .findFirst()
                .orElse(null);
    }
}
