package org.growthline.engine.sensitivity;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.growthline.engine.planning.GrowthCurve;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.Timeline;

/** What a what-if starts from: a plan, or the curve that data have updated. */
interface Basis {
    Plan plan();

    Timeline timeline();

    /** The test time already run, before which nothing can change. */
    double fromTime();

    /** The levers of the curve itself, at their present values. */
    Map<Lever, Double> settings();

    /** The curve for other values. */
    GrowthCurve curve(ToDoubleFunction<Lever> value);

    Plan toPlan(ToDoubleFunction<Lever> value, GrowthCurve curve, Timeline timeline);
}
