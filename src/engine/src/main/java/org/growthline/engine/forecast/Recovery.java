package org.growthline.engine.forecast;

import java.util.List;
import java.util.stream.Stream;

/**
 * What could be done to the system and its test to recover a goal.
 *
 * @param extraTime test time added at the end
 * @param finalFixes whether another corrective action period follows the test, in which the modes seen too late for their fixes get them
 */
public record Recovery(double extraTime, boolean finalFixes, List<Fix> fixes) {
    public static final Recovery NONE = new Recovery(0, false, List.of());

    /** How many separate things must be done. The extra time, the last period of fixes and each fix count as one each. */
    public int actions() {
        return (extraTime > 0 ? 1 : 0) + (finalFixes ? 1 : 0) + fixes.size();
    }

    public Recovery withExtraTime(double time) {
        return new Recovery(time, finalFixes, fixes);
    }

    Recovery withFinalFixes(boolean made) {
        return new Recovery(extraTime, made, fixes);
    }

    Recovery with(Fix fix) {
        return new Recovery(
                extraTime,
                finalFixes,
                Stream.concat(fixes.stream(), Stream.of(fix)).toList());
    }

    Recovery without(Fix fix) {
        return new Recovery(
                extraTime,
                finalFixes,
                fixes.stream().filter(other -> !other.equals(fix)).toList());
    }
}
