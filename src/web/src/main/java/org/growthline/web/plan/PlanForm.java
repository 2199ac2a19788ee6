package org.growthline.web.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Fault;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.Magnitudes;
import org.growthline.engine.planning.Acceptance;
import org.growthline.engine.planning.Demonstration;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.engine.planning.PlanResult;
import org.growthline.program.Words;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.PlanDocument.Pace;
import org.growthline.program.record.plans.PlanDocumentBuilder;
import org.growthline.web.http.Form;
import org.growthline.web.http.MenuItem;
import org.growthline.web.report.EngineText;
import org.growthline.web.report.Measure;
import org.jspecify.annotations.Nullable;

/** The plan editor's fields, to and from a {@link PlanDocument}. They bear the engine's names, so that its refusals mark them. */
final class PlanForm {
    static final List<MenuItem> MODELS = Stream.of(PlanModel.values())
            .map(model -> new MenuItem(model.id(), model.label()))
            .toList();
    /** Each value is what is solved for, and its label what is given. */
    static final List<MenuItem> UNKNOWNS = List.of(
            new MenuItem("margin", Words.of("planEditor.initialAndGoal")),
            new MenuItem("initialMtbf", Words.of("planEditor.goalAndMargin")),
            new MenuItem("goalMtbf", Words.of("planEditor.initialAndMargin")),
            new MenuItem("time", Words.of("planEditor.initialGoalAndRate")));

    private PlanForm() {}

    /** Of a program that is being created. */
    static MetricKind kind(Form form) {
        return form.ticked("oneShot") ? MetricKind.ONE_SHOT : MetricKind.TIME;
    }

    /** Typical values, and nothing that only the program office can know. */
    static Form blank(MetricKind kind) {
        Form form = typical(new Form())
                .set("unit", kind.usualUnit())
                .set("metricName", kind.usualMetric().name())
                .set("model", PlanModel.CROW_EXTENDED.id())
                .set("solveFor", "margin")
                .set("rows", "3");
        IntStream.range(0, 3).forEach(i -> form.set(PhaseRows.field(i, "name"), Words.of("planEditor.phase", i + 1)));
        return form;
    }

    static Form of(PlanDocument document, Plan plan) {
        PlanInput input = document.input();
        PlanResult result = plan.result();
        UnaryOperator<@Nullable Double> shown =
                level -> level == null ? null : Double.valueOf(document.kind().asEntered(level));
        boolean forTime = plan.model() == PlanModel.HANDBOOK && input.growthRate() != null;
        String unknown = input.initialMtbf() == null
                ? "initialMtbf"
                : input.goalMtbf() == null ? "goalMtbf" : forTime ? "time" : "margin";
        Form form = typical(new Form())
                .set("model", plan.model().id())
                .set("requirement", shown.apply(document.requirement()))
                .set("goalFromTest", document.goalFromTest())
                .set("solveFor", unknown)
                .set("defaultFixEffectiveness", document.defaultFixEffectiveness());
        // A solved value is filled in too, for when the user chooses to solve for another.
        offer(form, "initialMtbf", shown.apply(input.initialMtbf()), shown.apply(result.initialMtbf()));
        Double typedGoal = document.goalFromTest() ? null : input.goalMtbf();
        offer(form, "goalMtbf", shown.apply(typedGoal), shown.apply(result.goalMtbf()));
        offer(form, "designMargin", input.designMargin(), result.designMargin());
        offer(form, "growthRate", input.growthRate(), result.growthRate());
        offer(form, "managementStrategy", input.managementStrategy(), null);
        offer(form, "fixEffectiveness", input.fixEffectiveness(), null);
        input.allParameters().forEach(form::set);
        Demonstration.Input test = document.test();
        if (test != null) {
            form.set("testTime", test.testTime())
                    .set("confidence", test.confidence())
                    .set("passProbability", test.passProbability())
                    .set("degradation", test.degradation());
        }
        PhaseRows.fill(form, document, plan);
        return form;
    }

    /** Reads and checks the form, or throws {@link InvalidInputException} with every fault. */
    static PlanDocument read(Form form, Measure measure) {
        String unit = measure.unit();
        MetricKind kind = measure.kind();
        PlanModel model = kind.choosesModel()
                ? PlanModel.withId(form.value("model")).orElse(PlanModel.CROW_EXTENDED)
                : PlanModel.PM2;
        String unknown = kind.choosesModel() ? form.value("solveFor") : "margin";
        Double requirement = Optional.ofNullable(form.number("requirement"))
                .map(typed -> kind.entered(typed, "requirement", form.checks()))
                .orElse(null);
        if (requirement != null
                && form.error("requirement").isEmpty()
                && !(requirement >= Magnitudes.SMALLEST && requirement <= Magnitudes.LARGEST)) {
            form.fail("requirement", measure.words("planEditor.badRequirement"));
        }
        Demonstration.Input test = test(form, requirement);
        boolean derived = form.ticked("goalFromTest");
        if (derived && unknown.equals("goalMtbf")) {
            form.fail("solveFor", measure.words("planEditor.goalIsDerived"));
        }
        Acceptance demonstration = test == null ? null : checked(form, measure, () -> kind.test(test));

        PlanInput.Builder input = PlanInput.of(model);
        if (!unknown.equals("initialMtbf")) {
            input.initialMtbf(level(form, "initialMtbf", measure.words("planEditor.initialField"), measure));
        }
        if (derived) {
            input.goalMtbf(demonstration == null ? null : demonstration.goalMtbf());
        } else if (!unknown.equals("goalMtbf")) {
            String label =
                    test == null ? measure.words("planEditor.goalField") : measure.words("planEditor.goalOrTestField");
            input.goalMtbf(level(form, "goalMtbf", label, measure));
        }
        // The handbook has its growth rate where every other model has the design margin.
        if (model == PlanModel.HANDBOOK) {
            if (!unknown.equals("margin")) {
                input.growthRate(form.requiredNumber("growthRate", measure.words("planEditor.growthRateField")));
            }
            input.fixEffectiveness(form.number("fixEffectiveness"));
        } else {
            if (!unknown.equals("margin") && !unknown.equals("time")) {
                input.designMargin(form.requiredNumber("designMargin", measure.words("planEditor.designMarginField")));
            }
            input.managementStrategy(form.number("managementStrategy"))
                    .fixEffectiveness(form.number("fixEffectiveness"));
            model.definition()
                    .parameters()
                    .forEach(parameter -> input.parameter(parameter.name(), form.number(parameter.name())));
        }
        List<Pace> paces = PhaseRows.paces(form, unit);
        input.phases(IntStream.range(0, PhaseRows.rows(form))
                .mapToObj(i -> PhaseRows.phase(form, i, paces, kind))
                .toList());
        Double usual = form.number("defaultFixEffectiveness");
        if (usual != null && !(usual >= 0 && usual <= 1)) {
            form.fail("defaultFixEffectiveness", measure.words("planEditor.badDefaultEffectiveness"));
        }
        PlanDocument document = PlanDocumentBuilder.builder()
                .kind(kind)
                .input(input.build())
                .requirement(requirement)
                .test(test)
                .goalFromTest(derived)
                .paces(paces)
                .defaultFixEffectiveness(usual)
                .actions(null)
                .build();
        if (!derived || demonstration != null) {
            checked(form, measure, () -> document.solve(unit));
        }
        form.done();
        return document;
    }

    private static double level(Form form, String field, String label, Measure measure) {
        return measure.kind().entered(form.requiredNumber(field, label), field, form.checks());
    }

    private static Demonstration.@Nullable Input test(Form form, @Nullable Double requirement) {
        if (form.value("testTime").isEmpty() && !form.ticked("goalFromTest")) {
            // These come filled in, so only another value shows that a test was meant.
            Form typical = typical(new Form());
            if (Stream.of("confidence", "passProbability", "degradation")
                    .anyMatch(name ->
                            !form.value(name).isEmpty() && !Objects.equals(form.number(name), typical.number(name)))) {
                form.fail("testTime", Words.of("planEditor.noTestLength"));
            }
            return null;
        }
        if (form.value("requirement").isEmpty()) {
            form.fail("requirement", Words.of("planEditor.noRequirement"));
        }
        return new Demonstration.Input(
                requirement,
                form.number("testTime"),
                form.number("confidence"),
                form.number("passProbability"),
                form.number("degradation"));
    }

    private static <T> @Nullable T checked(Form form, Measure measure, Supplier<T> solve) {
        try {
            return solve.get();
        } catch (InvalidInputException refused) {
            form.refuse(refused.faults().stream()
                    .map(fault -> new Fault(
                            "requiredMtbf".equals(fault.field()) ? "requirement" : fault.field(),
                            null,
                            EngineText.inTermsOf(measure, fault.message())))
                    .toList());
            return null;
        }
    }

    private static Form typical(Form form) {
        for (PlanModel model : PlanModel.values()) {
            model.definition().parameters().forEach(parameter -> form.set(parameter.name(), parameter.typical()));
        }
        return form.set("designMargin", 1.25)
                .set("managementStrategy", 0.95)
                .set("fixEffectiveness", Plan.TYPICAL_FIX_EFFECTIVENESS)
                .set("confidence", 0.8)
                .set("passProbability", 0.7)
                .set("degradation", 0.1);
    }

    private static void offer(Form form, String name, @Nullable Double given, @Nullable Double solved) {
        if (given != null) {
            form.set(name, given);
        } else if (solved != null) {
            form.set(name, BigDecimal.valueOf(solved).round(new MathContext(4)).doubleValue());
        }
    }
}
