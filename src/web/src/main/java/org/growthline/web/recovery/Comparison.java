package org.growthline.web.recovery;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.forecast.Fix;
import org.growthline.engine.forecast.Recovery;
import org.growthline.engine.planning.Acceptance;
import org.growthline.program.Finding;
import org.growthline.program.Tone;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.plans.AdoptRecovery;
import org.growthline.program.commands.plans.PlanEffects;
import org.growthline.program.findings.forecast.GoalForecast;
import org.growthline.program.findings.forecast.RecoveryStudy;
import org.growthline.program.findings.forecast.RecoveryStudy.Outcome;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.record.plans.RecoveryActions;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.web.http.Form;
import org.growthline.web.http.MenuItem;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Note;
import org.growthline.web.report.Odds;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.growthline.web.report.Term;
import org.jspecify.annotations.Nullable;

/** The plan as it stands and three sets of actions, side by side. */
public final class Comparison {
    public final Form form;
    public final List<String> letters = RecoveryForm.LETTERS;
    public final List<Group> groups;
    public final boolean lateModes;
    public final List<Result> results = new ArrayList<>();
    public final List<Note> notes;

    /** What saving each option would do beside changing this metric's plan. */
    public final List<Note> effects;
    /** For each letter, the query that saves it; empty if it has no action or is at fault. */
    public final List<MenuItem> saves;

    public final String plannedEnd;
    public final String plannedTest;
    public final String plannedGoal;
    public final String usualEffectiveness;

    private final Measure measure;
    private final List<Finding> warnings;
    private final List<Optional<Outcome>> options;

    /** A mode that could be fixed, with the failures that speak for that. */
    public record Choice(String value, String name, String failures) {}

    public record Group(String title, List<Choice> choices) {}

    /** One figure, as planned and then for each letter. */
    public record Result(String label, boolean chief, List<Note> values) {}

    Comparison(ProgramAnalysis program, RecoveryStudy study, Form form) {
        Analysis analysis = study.goalForecast().analysis();
        this.measure = Measure.of(analysis);
        this.form = form;
        this.groups = Stream.of(
                        new Group(measure.words("recovery.fixAModes"), choices(study, Fix.Kind.A_MODE)),
                        new Group(measure.words("recovery.fixAgain"), choices(study, Fix.Kind.SECOND)))
                .filter(group -> !group.choices.isEmpty())
                .toList();
        this.lateModes = study.ways().lateModes();
        Acceptance test = analysis.metric().plan().demonstration();
        this.plannedEnd = measure.words(
                "recovery.endsAt", measure.exact(study.goalForecast().endTime()));
        this.plannedTest = test == null ? "" : measure.exact(test.testTime());
        this.plannedGoal = measure.level(analysis.plan().goalMtbf());
        this.usualEffectiveness = Figures.exact(analysis.defaultFixEffectiveness());
        this.options = letters.stream()
                .map(letter -> RecoveryForm.outcome(form, letter, study)
                        .filter(one -> !one.actions().listed().isEmpty()))
                .toList();
        List<Optional<Outcome>> all = Stream.concat(
                        Stream.of(Optional.of(study.outcome(study.actions(Recovery.NONE, null, null)))),
                        options.stream())
                .toList();
        add(all, measure.words("recovery.meetingGoal"), true, one -> rated(one.goalChance()));
        add(all, measure.words("recovery.meetingRequirement"), false, one -> odds(one.requirementChance()));
        add(all, measure.words("recovery.passingTest"), false, one -> odds(one.passChance()));
        add(all, Term.GOAL.label(measure), false, one -> Note.plain(measure.level(one.goal())));
        add(all, Term.FORECAST.label(measure), false, this::forecast);
        add(
                all,
                Term.END_OF_TEST.label(measure),
                false,
                one -> Note.plain(one.crow() == null ? "" : measure.of(one.crow())));
        this.warnings = options.stream()
                .flatMap(Optional::stream)
                .flatMap(one -> study.belowRequirement(one).stream())
                .distinct()
                .toList();
        this.notes = measure.warnings(warnings);
        this.effects = effects(program, study);
        this.saves = IntStream.range(0, letters.size())
                .mapToObj(i -> new MenuItem(
                        options.get(i)
                                .map(one -> query(one.actions(), letters.get(i), measure.kind()))
                                .orElse(""),
                        letters.get(i)))
                .toList();
    }

    /** For a spreadsheet, with each option's fields in words. */
    Section section(Finding lead) {
        Table.Builder table = measure.table("recovery.optionsTable", letters.get(0), letters.get(1), letters.get(2));
        results.forEach(result -> table.row(
                Stream.concat(Stream.of(result.label), result.values.stream().map(Note::text))
                        .map(Cell::text)
                        .toList()));
        table.row(ofOptions(
                measure.words("recovery.actions"),
                actions -> Cell.text(actions.listed().stream().map(measure::say).collect(Collectors.joining("; ")))));
        table.row(ofOptions(
                measure.words("recovery.assessedFefOfTheseFixes"),
                actions ->
                        actions.recovery().fixes().isEmpty() ? Cell.text("") : Cell.exact(actions.fixEffectiveness())));
        Section.Builder section =
                measure.titled("recovery", "recovery.title").lead(lead).table(table);
        warnings.forEach(section::warning);
        return section.build();
    }

    private List<Cell> ofOptions(String label, Function<RecoveryActions, Cell> cell) {
        return Stream.concat(
                        Stream.of(label, "").map(Cell::text),
                        options.stream()
                                .map(option -> option.map(one -> cell.apply(one.actions()))
                                        .orElse(Cell.text(""))))
                .toList();
    }

    /** An effect that several options have is said once. */
    private List<Note> effects(ProgramAnalysis program, RecoveryStudy study) {
        Analysis analysis = study.goalForecast().analysis();
        Map<String, List<String>> said = new LinkedHashMap<>();
        for (int i = 0; i < options.size(); i++) {
            String letter = letters.get(i);
            List<Finding> found = options.get(i)
                    .map(one -> PlanEffects.of(
                            program,
                            analysis,
                            () -> AdoptRecovery.of(study, one.actions()).plan()))
                    .orElse(List.of());
            for (Finding effect : found) {
                said.computeIfAbsent(measure.say(effect), any -> new ArrayList<>())
                        .add(letter);
            }
        }
        return said.entrySet().stream()
                .map(one -> one.getValue().size() == 1
                        ? measure.words("recovery.ofOption", one.getValue().get(0), one.getKey())
                        : measure.words("recovery.ofOptions", Figures.listed(one.getValue()), one.getKey()))
                .map(Note::plain)
                .toList();
    }

    private static String query(RecoveryActions actions, String letter, MetricKind kind) {
        Form query = new Form().set("option", letter).set(RecoveryForm.EFFECTIVENESS, actions.fixEffectiveness());
        RecoveryForm.fill(query, letter, actions, kind);
        return query.toQuery();
    }

    /** A figure that the plan does not have gets no row. */
    private void add(List<Optional<Outcome>> all, String label, boolean chief, Function<Outcome, Note> value) {
        List<Note> values =
                all.stream().map(one -> one.map(value).orElse(Note.plain(""))).toList();
        if (!values.get(0).text().isEmpty()) {
            results.add(new Result(label, chief, values));
        }
    }

    private Note forecast(Outcome outcome) {
        Cell bounds =
                measure.bounds(outcome.mtbf().quantile(0.1), outcome.mtbf().quantile(0.9));
        return Note.plain(measure.level(outcome.mtbf().quantile(0.5)) + " (" + bounds.text() + ")");
    }

    private static Note rated(double chance) {
        return new Note(
                chance >= GoalForecast.WANTED ? Tone.GOOD : chance >= 0.5 ? Tone.WARN : Tone.BAD, Odds.of(chance));
    }

    private static Note odds(@Nullable Double chance) {
        return Note.plain(chance == null ? "" : Odds.of(chance));
    }

    private static List<Choice> choices(RecoveryStudy study, Fix.Kind kind) {
        Map<String, Integer> failures = study.goalForecast().analysis().ledger().modes().stream()
                .filter(mode -> mode.fixable() == (kind == Fix.Kind.SECOND))
                .collect(Collectors.toMap(
                        ScoredMode::name,
                        mode -> kind == Fix.Kind.SECOND ? mode.recurrences() : mode.failures(),
                        Math::max));
        return study.ways().candidates().stream()
                .filter(fix -> fix.kind() == kind)
                .map(fix -> {
                    String count = Figures.count(failures.getOrDefault(fix.mode(), 0), "failure");
                    return new Choice(
                            RecoveryForm.value(fix),
                            fix.mode(),
                            kind == Fix.Kind.SECOND ? Words.of("recovery.sinceItsFix", count) : count);
                })
                .toList();
    }
}
