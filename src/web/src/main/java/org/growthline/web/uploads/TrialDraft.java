package org.growthline.web.uploads;

import java.util.List;
import java.util.stream.DoubleStream;
import org.growthline.logs.ReadOptions;
import org.growthline.logs.ReadOptionsBuilder;
import org.growthline.logs.plain.ReadLog;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.web.http.Form;
import org.growthline.web.report.Section;

/** The draft of a phase's log of trials, which ends with its last trial and has no times to interpret. */
final class TrialDraft extends PhaseDraft {
    TrialDraft(Analysis analysis, Form form) {
        super(analysis, form, List.of());
    }

    @Override
    boolean keepsEnd() {
        return false;
    }

    /** Whether trials repeat those of earlier phases is a fact of one file. */
    @Override
    ReadOptions recall(byte[] content) {
        return ReadOptionsBuilder.builder(super.recall(content)).times(null).build();
    }

    /** A trial counts once, in however many modes it failed. */
    @Override
    double[] failureTimes(FailureLog log) {
        return DoubleStream.of(log.failureTimes()).distinct().toArray();
    }

    @Override
    void remarkOnTimes(ReadLog reading, Section.Builder section) {}
}
