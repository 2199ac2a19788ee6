package org.growthline.web.report;

import java.util.ArrayList;
import java.util.List;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.findings.plans.PlanFindings;
import org.jspecify.annotations.Nullable;

/** What a report says of its own method and limits. The remarks that have figures are records. */
public enum MethodNote implements Finding {
    PLAN_FITTED,
    REST_OF_PLAN,
    TODAYS_SCORING,
    PLAN_AS_WRITTEN,
    NO_CALENDAR,
    STEPS,
    FITS_ANY_TIME,
    FITS_ANY_TRIALS,
    PACE_OF_TRIALS,
    THREE_VIEWS,
    HANDBOOK_STRATEGY,
    BANDS,
    NO_SCHEDULE,
    STATUS_IS_A_PROMPT,
    GROUPED_FIT,
    ALTERNATIVE_FITS,
    PROJECTED_FROM_COUNTS,
    NO_AMPM,
    CROWS_BOUNDS,
    HALL_AND_MOSLEH,
    OWN_MODEL,
    PLANNED_IS_BASELINE,
    NO_MODES,
    OPEN_FIXES,
    PLAIN_LOGS_LEFT_OUT,
    IMPOSSIBLE_VALUES,
    NO_CEILING,
    BARS_CUT_OFF,
    ROOM_TO_SLIP,
    NEEDED_ALONE,
    CROWS_OBJECTION,
    AMSAAS_ANSWER,
    REMEDY_BY_PROJECTION,
    NO_DECISIONS;

    public record UnderSettings(String settings) implements Finding {}

    public record Arrhenius(int temperatures) implements Finding {}

    /** {@code reason} is null where there is none, or none may be shown. */
    public record Version(int number, @Nullable String reason) implements Finding {}

    /** {@code cutAt} is null if every row is listed. */
    public record Events(@Nullable Integer cutAt) implements Finding {}

    public record FirstOfEachKind(int shown) implements Finding {}

    public record FirstPhases(int shown, int all) implements Finding {}

    /** What a chart or a table of the closed phases must say of them: their plan is as it was, and their results need not be. */
    public static List<Finding> ofThePast(Analysis analysis) {
        List<Finding> said = new ArrayList<>(
                PlanFindings.StepsKept.of(analysis.course()).stream().toList());
        if (analysis.metric().replanned()) {
            said.add(PLAN_FITTED);
        }
        if (analysis.closedPhases() > 0) {
            said.add(TODAYS_SCORING);
        }
        return said;
    }
}
