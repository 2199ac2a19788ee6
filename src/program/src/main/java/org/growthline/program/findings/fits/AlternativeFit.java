package org.growthline.program.findings.fits;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.growthline.engine.tracking.ChangeOfSlope;
import org.growthline.engine.tracking.GapFit;
import org.growthline.program.Finding;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.TestData;
import org.growthline.program.record.decisions.Alternative;
import org.growthline.program.scoring.FailureLedger;

/**
 * An {@link Alternative} as one metric's failures bear it out.
 *
 * @param from where its curve begins
 * @param mtbfAt the MTBF at each time from then on
 * @param basis what it rests on
 */
public record AlternativeFit(double from, double beta, double mtbf, DoubleUnaryOperator mtbfAt, Finding basis) {
    /** Where an alternative lies. */
    public record Span(boolean gap, double start, double end) implements Finding {
        public static Span of(Alternative one) {
            return new Span(one.kind() == Alternative.Kind.GAP, one.start(), one.end());
        }
    }

    public record Dropping(int dropped, int kept) implements Finding {}

    public record After(int failures) implements Finding {}

    /** Empty for counts, if it lies past the data, or if too few failures are left. */
    public static Optional<AlternativeFit> of(Analysis analysis, Alternative alternative) {
        double end = analysis.timeReported();
        if (!(analysis.data() instanceof TestData.Times) || alternative.start() >= end || alternative.end() > end) {
            return Optional.empty();
        }
        double[] times = analysis.ledger().failuresUpTo(end).stream()
                .mapToDouble(FailureLedger.Failure::time)
                .toArray();
        return switch (alternative.kind()) {
            case GAP ->
                Optional.ofNullable(GapFit.fit(times, end, alternative.start(), alternative.end()))
                        .map(fit -> new AlternativeFit(
                                times[0],
                                fit.beta(),
                                fit.mtbf(),
                                fit::mtbfAt,
                                new Dropping(fit.dropped(), fit.failures())));
            case CHANGE_OF_SLOPE ->
                Optional.ofNullable(ChangeOfSlope.fit(times, end, alternative.start()))
                        .map(fit -> new AlternativeFit(
                                fit.time(), fit.betaAfter(), fit.mtbf(), fit::mtbfAt, new After(fit.failuresAfter())));
        };
    }
}
