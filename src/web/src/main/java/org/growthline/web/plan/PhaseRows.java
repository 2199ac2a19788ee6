package org.growthline.web.plan;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.Timeline;
import org.growthline.program.Words;
import org.growthline.program.record.plans.MetricKind;
import org.growthline.program.record.plans.PaceBuilder;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.program.record.plans.PlanDocument.Pace;
import org.growthline.web.http.Form;
import org.growthline.web.report.Measure;

/** The plan editor's rows of phases, with their schedule. */
final class PhaseRows {
    private static final List<String> PHASE_FIELDS =
            List.of("name", "endTime", "fixDelay", "startDate", "units", "perWeek", "pauseWeeks");
    private static final Pattern WEEKS = Pattern.compile("(.+?)\\s*(w|wk|wks|week|weeks)", Pattern.CASE_INSENSITIVE);

    private PhaseRows() {}

    static Form fill(Form form, PlanDocument document, Plan plan) {
        List<Phase> phases = plan.timeline().phases();
        form.set("rows", Integer.toString(phases.size()));
        for (int i = 0; i < phases.size(); i++) {
            Phase phase = phases.get(i);
            form.set(field(i, "name"), phase.name())
                    .set(field(i, "endTime"), phase.endTime())
                    .set(field(i, "fixDelay"), phase.fixDelay());
            if (i < document.paces().size()) {
                Pace pace = document.paces().get(i);
                form.set(field(i, "startDate"), Objects.toString(pace.startDate(), null))
                        .set(field(i, "units"), pace.units())
                        .set(field(i, "perWeek"), pace.perWeek())
                        .set(field(i, "pauseWeeks"), pace.pauseWeeks());
                if (pace.delayWeeks() != null) {
                    form.set(field(i, "fixDelay"), Figures.plain(pace.delayWeeks()) + " w");
                }
            }
        }
        return form;
    }

    static int rows(Form form) {
        return Math.max(1, Math.min(Timeline.MOST_PHASES, form.integer("rows", 1)));
    }

    /** Carries out a button that edits the form without saving it. */
    static void apply(Form form, String action) {
        int rows = rows(form);
        if (action.equals("add") && rows < Timeline.MOST_PHASES) {
            form.set("rows", Integer.toString(rows + 1))
                    .set(field(rows, "name"), Words.of("planEditor.phase", rows + 1));
            Stream.of("fixDelay", "units", "perWeek")
                    .forEach(name -> form.set(field(rows, name), form.value(field(rows - 1, name))));
        } else if (action.equals("remove") && rows > 1) {
            form.set("rows", Integer.toString(rows - 1));
            PHASE_FIELDS.forEach(name -> form.set(field(rows - 1, name), ""));
        } else if (action.startsWith("extend:")) {
            form.set(field(rows - 1, "endTime"), action.substring("extend:".length()));
        }
    }

    /** Whether anything is typed in the schedule. */
    static boolean scheduled(Form form) {
        return IntStream.range(0, rows(form))
                .anyMatch(i -> Stream.of("startDate", "units", "perWeek", "pauseWeeks")
                        .anyMatch(name -> !form.value(field(i, name)).isEmpty()));
    }

    static List<Pace> paces(Form form, String unit) {
        if (!scheduled(form)) {
            return List.of();
        }
        List<Pace> paces = new ArrayList<>();
        for (int i = 0; i < rows(form); i++) {
            Matcher weeks = WEEKS.matcher(form.value(field(i, "fixDelay")));
            Pace pace = PaceBuilder.builder()
                    .startDate(form.date(field(i, "startDate")))
                    .units(requireNonNullElse(form.number(field(i, "units")), 1.0))
                    .perWeek(requireNonNullElse(form.number(field(i, "perWeek")), 0.0))
                    .delayWeeks(weeks.matches() ? Form.parse(weeks.group(1)) : null)
                    .pauseWeeks(requireNonNullElse(form.number(field(i, "pauseWeeks")), 0.0))
                    .build();
            if (!(pace.units() > 0)) {
                form.fail(field(i, "units"), Words.of("planEditor.badUnits", i + 1));
            }
            if (!(pace.perWeek() > 0)) {
                form.fail(field(i, "perWeek"), Words.of("planEditor.noWeeklyTime", i + 1));
            }
            if (unit.equals("hours") && pace.perWeek() > 168) {
                form.fail(field(i, "perWeek"), Words.of("planEditor.weekTooLong", i + 1));
            }
            if (pace.pauseWeeks() < 0) {
                form.fail(field(i, "pauseWeeks"), Words.of("planEditor.badPause", i + 1));
            }
            if (i > 0
                    && pace.startDate() != null
                    && paces.get(0).startDate() == null
                    && form.error(field(0, "startDate")).isEmpty()) {
                form.fail(field(0, "startDate"), Words.of("planEditor.noFirstDate"));
            }
            paces.add(pace);
        }
        return paces;
    }

    static Phase phase(Form form, int i, List<Pace> paces, MetricKind kind) {
        String delayField = field(i, "fixDelay");
        Double weeks = paces.isEmpty() ? null : paces.get(i).delayWeeks();
        if (paces.isEmpty() && WEEKS.matcher(form.value(delayField)).matches()) {
            form.fail(delayField, Words.of("planEditor.delayNeedsSchedule"));
        }
        double delay = weeks != null
                ? kind.runnable(weeks * paces.get(i).weeklyTime())
                : form.error(delayField).isEmpty() ? requireNonNullElse(form.number(delayField), 0.0) : 0;
        return new Phase(
                form.value(field(i, "name")),
                form.requiredNumber(field(i, "endTime"), Measure.usual(kind).words("planEditor.phaseEndField", i + 1)),
                delay);
    }

    static String field(int phase, String name) {
        return "phases[" + phase + "]." + name;
    }
}
