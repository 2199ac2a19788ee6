package org.growthline.program;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Evaluation;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.analysis.TimeResults;
import org.growthline.program.commands.ConferenceAndReason;
import org.growthline.program.commands.Withdrawals;
import org.growthline.program.commands.incidents.MergeIncidents;
import org.growthline.program.commands.incidents.MergeReadings;
import org.growthline.program.commands.incidents.MergeResult;
import org.growthline.program.commands.incidents.RescoreIncidents;
import org.growthline.program.commands.incidents.ValuePicker;
import org.growthline.program.commands.incidents.WithLineNumber;
import org.growthline.program.commands.modes.FollowRenames;
import org.growthline.program.commands.modes.KeepFixesOpen;
import org.growthline.program.commands.modes.ModeScoring;
import org.growthline.program.commands.phases.ClosePhase;
import org.growthline.program.commands.phases.RowCorrection;
import org.growthline.program.commands.plans.NewMetric;
import org.growthline.program.commands.plans.SavePlan;
import org.growthline.program.record.Details;
import org.growthline.program.record.Names;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.ProgramStateBuilder;
import org.growthline.program.record.Settings;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.decisions.FixesAtEnd;
import org.growthline.program.record.decisions.Withdrawn;
import org.growthline.program.record.incidents.Caption;
import org.growthline.program.record.incidents.DatedRecord;
import org.growthline.program.record.incidents.Incident;
import org.growthline.program.record.incidents.IncidentBuilder;
import org.growthline.program.record.incidents.MeterReading;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.PhaseLog;
import org.growthline.program.record.logs.PhaseLogBuilder;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.plans.Metric;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.SavedPlan;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;

/** A program that is built up in memory, by the same commands as a stored one. Days count from the first of January 2026. */
public final class Office {
    public static final Instant NOW = Instant.parse("2026-12-01T00:00:00Z");

    public ProgramState state;

    /** A PM2 plan from 40 to 100, with phases that end at these times. */
    public Office(double... ends) {
        this(plan(ends));
    }

    public Office(PlanDocument plan) {
        state = ProgramStateBuilder.builder()
                .id(1)
                .revision(1)
                .archived(false)
                .details(new Details("Truck", plan.kind().usualUnit(), ""))
                .settings(Settings.USUAL)
                .metrics(List.of(Metric.first(1, plan.kind().usualMetric(), plan)))
                .modeEdits(ModeEdits.NONE)
                .logs(List.of())
                .dated(DatedRecord.EMPTY)
                .decisions(Decisions.NONE)
                .build();
    }

    public static PlanDocument plan(double... ends) {
        return PlanDocument.of(
                PlanInput.of(PlanModel.PM2)
                        .initialMtbf(40.0)
                        .goalMtbf(100.0)
                        .managementStrategy(0.95)
                        .fixEffectiveness(0.7)
                        .phases(DoubleStream.of(ends)
                                .mapToObj(end -> new Phase("", end, 0))
                                .toList())
                        .build(),
                null);
    }

    public static LocalDate day(int day) {
        return LocalDate.of(2026, 1, 1).plusDays(day);
    }

    /** From "report day unit meter", and optionally "severity chargeability class mode phase" with a dash for none. */
    public static Incident incident(String text) {
        List<String> cells = new ArrayList<>(List.of(text.split(" ", -1)));
        cells.addAll(Collections.nCopies(5, "-"));
        cells.replaceAll(cell -> cell.equals("-") ? "" : cell);
        return IncidentBuilder.builder()
                .caption(Caption.of(cells.get(0), ""))
                .date(day(Integer.parseInt(cells.get(1))))
                .unit(cells.get(2))
                .meter(cells.get(3).isEmpty() ? null : Double.valueOf(cells.get(3)))
                .kind(Incident.Kind.FAILURE)
                .severity(cells.get(4))
                .subsystem("")
                .chargeability(cells.get(5))
                .mode(cells.get(7))
                .classification(cells.get(6).isEmpty() ? null : Classification.valueOf(cells.get(6)))
                .fixEffectiveness(null)
                .phase(cells.get(8))
                .build();
    }

    /** Each fault as its line or else its field. */
    public static List<String> faults(Runnable refused) {
        return catchThrowableOfType(InvalidInputException.class, refused::run).faults().stream()
                .map(fault ->
                        fault.line() == null ? fault.field() : fault.line().toString())
                .toList();
    }

    public Office planned(PlanDocument plan) {
        state = ProgramStateBuilder.builder(state)
                .metrics(state.metrics().stream()
                        .map(one -> Metric.first(one.id(), one.definition(), plan))
                        .toList())
                .build();
        return this;
    }

    public Office metric(String name, String... severities) {
        Metric added = new NewMetric(
                        new MetricDefinition(name, List.of(severities)),
                        state.metrics().get(0).plan())
                .joining(state, state.metrics().size() + 1);
        state = ProgramStateBuilder.builder(state)
                .metrics(Stream.concat(state.metrics().stream(), Stream.of(added))
                        .toList())
                .build();
        return this;
    }

    /** Pairs of day and meter. */
    public Office meters(String unit, double... pairs) {
        state = new MergeReadings(
                        IntStream.range(0, pairs.length / 2)
                                .mapToObj(i -> new WithLineNumber<>(
                                        i + 2, new MeterReading(unit, day((int) pairs[2 * i]), pairs[2 * i + 1])))
                                .toList(),
                        List.of(),
                        null)
                .into(scored())
                .after();
        return this;
    }

    /** Its rows are on lines 2 and up. */
    public MergeIncidents export(Map<String, List<String>> answers, String... rows) {
        List<Incident> incidents = Stream.of(rows).map(Office::incident).toList();
        return new MergeIncidents(
                IntStream.range(0, rows.length)
                        .mapToObj(i -> new WithLineNumber<>(i + 2, incidents.get(i)))
                        .toList(),
                ValuePicker.of(
                        scored(),
                        incidents,
                        word -> Map.of("Yes", true, "No", false).get(word)),
                answers,
                null,
                false);
    }

    public MergeResult<Incident> merge(MergeIncidents export) {
        MergeResult<Incident> merged = export.into(scored());
        state = merged.after();
        return merged;
    }

    public Office incidents(String... rows) {
        merge(export(Map.of(), rows));
        return this;
    }

    public Office close(int phase, int day) {
        state = new ClosePhase(phase, day(day), FixesAtEnd.ALL, Map.of())
                .in(scored())
                .after();
        return this;
    }

    /** A closed plain log, of rows as {@link Logs#times} takes them. */
    public Office log(int phase, double end, String... rows) {
        return log(phase, Logs.times(scored().phase(phase).startTime(), end, rows));
    }

    /** A closed log of counts, of lines as {@link Logs#counts} takes them. */
    public Office counts(int phase, String... lines) {
        return log(phase, Logs.counts(scored().phase(phase).startTime(), lines));
    }

    public Office log(int phase, FailureLog log) {
        state = state.withLogs(List.of(new PhaseLog(phase, phase, 0, "log.csv", log, Annotations.CLOSED)));
        return this;
    }

    /** Says that a phase with a log is still going on. */
    public Office running(int phase) {
        return annotate(phase, new Annotations(true, FixesAtEnd.NONE, List.of()));
    }

    /** Says which fixes went in when a phase with a log ended. */
    public Office fixesAtEnd(int phase, FixesAtEnd fixes) {
        return annotate(phase, new Annotations(false, fixes, List.of()));
    }

    public Office annotate(int phase, Annotations annotations) {
        state = state.withLogs(List.of(PhaseLogBuilder.builder(state.log(phase))
                .annotations(annotations)
                .build()));
        return this;
    }

    /** Adds or corrects a log's row. The line is 0 for a new one, and the row is "time class mode". */
    public Office correct(int phase, int line, String text, int failures, boolean excluded) {
        Row row = Logs.row(line, text);
        RowCorrection correction = new RowCorrection(
                line,
                row.time(),
                row.event(),
                row.classification(),
                Objects.toString(row.mode(), ""),
                failures,
                excluded,
                "Slip");
        return annotate(
                phase,
                correction
                        .in(scored(), scored().phase(phase), "ann", NOW, new Faults())
                        .annotations());
    }

    /** Saves a metric's next plan version, with those that follow from it. */
    public Office save(int metric, PlanDocument plan) {
        Analysis analysis = analysis(metric);
        List<Metric> metrics = new ArrayList<>(state.metrics());
        SavePlan.withFollowers(analysis, plan, "")
                .forEach(one -> metrics.set(
                        one.metric().id() - 1, one.metric().with(new SavedPlan(one.plan(), analysis.closedPhases()))));
        state = ProgramStateBuilder.builder(state).metrics(metrics).build();
        return this;
    }

    /** Makes a change as the application does, which records what it withdrew and puts in no fix by the way. Returns what it withdrew. */
    public List<String> change(Runnable work) {
        ScoredProgram before = scored();
        state = before.state();
        work.run();
        Withdrawals.Recorded recorded = Withdrawals.between(before, state, "bob", NOW);
        state = state.with(recorded.decisions());
        state = state.with(KeepFixesOpen.between(before, scored()).edits());
        return recorded.added().stream().map(Withdrawn::what).toList();
    }

    public Office rule(String conference, int day, Conference.Field field, String value, String... reports) {
        state = state.with(new RescoreIncidents(
                        new ConferenceAndReason(conference, day(day), "Because"),
                        List.of(reports),
                        Map.of(field, value))
                .in(scored(), "ann", NOW));
        return this;
    }

    /** Merges an export, and lets the work follow its names with the same answer to every question. */
    public FollowRenames.Followed rename(String answer, String... rows) {
        FollowRenames.Followed followed =
                FollowRenames.of(scored(), export(Map.of(), rows).into(scored()).after(), field -> answer);
        state = followed.after();
        return followed;
    }

    public Office edit(Consumer<ModeScoring> change) {
        Faults faults = new Faults();
        ModeScoring scoring = new ModeScoring(scored(), faults);
        change.accept(scoring);
        faults.done();
        state = state.with(scoring.edits());
        return this;
    }

    /** Closes a phase with the fixes of some modes left open. */
    public Office closeBut(int phase, int day, String... leftOpen) {
        state = new ClosePhase(phase, day(day), new FixesAtEnd(true, List.of(leftOpen)), Map.of())
                .in(scored())
                .after();
        return this;
    }

    /** The mode that a name stands for. */
    public ScoredMode mode(String name) {
        return scored().ledger().named(Names.key(name));
    }

    public ScoredProgram scored() {
        return ScoredProgram.of(state);
    }

    public Analysis analysis(int metric) {
        return ProgramAnalysis.of(state).metric(metric).orElseThrow();
    }

    public List<Double> times(int metric) {
        return analysis(metric).ledger().failures().stream()
                .map(failure -> failure.row().time())
                .toList();
    }

    /** The fits over a metric's closed phases. */
    public Evaluation evaluation(int metric) {
        return ((TimeResults) analysis(metric).results()).evaluation().orElseThrow();
    }
}
