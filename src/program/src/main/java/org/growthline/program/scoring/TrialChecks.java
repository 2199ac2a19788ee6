package org.growthline.program.scoring;

import java.util.List;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.engine.tracking.Interval;
import org.growthline.program.Words;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.plans.MetricKind;

/** What a log of trials must satisfy, whichever page, route or document changed it. */
final class TrialChecks {
    private TrialChecks() {}

    static void check(String phase, FailureLog log) {
        if (log.endTime() % 1 > 0 || log.endTime() > MetricKind.MOST_TRIALS) {
            throw new InvalidInputException("endTime", Words.of("kinds.endsAtWholeTrial", phase));
        }
        if (log.rows().stream().anyMatch(row -> row.counts() && row.time() % 1 > 0)) {
            throw new InvalidInputException("time", Words.of("kinds.wholeTrial"));
        }
        double start = log.startTime();
        for (Interval one : log.hasCounts() ? log.totals() : List.<Interval>of()) {
            if (one.endTime() % 1 > 0 || one.failures() > one.endTime() - start) {
                throw new InvalidInputException(
                        "failures",
                        Words.of(
                                "kinds.moreFailedThanTried",
                                Figures.exact(one.endTime()),
                                Figures.exact(one.endTime() - start)));
            }
            start = one.endTime();
        }
    }
}
