package org.growthline.engine.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.growthline.engine.Examples;
import org.junit.jupiter.api.Test;

class EstimateTest {
    @Test
    void aShareHasWilsonsBounds() {
        // The textbook 95% interval for 8 of 10.
        Estimate share = Estimate.share(8, 10, 0.95);
        assertThat(share.value()).isEqualTo(0.8);
        assertThat(share.lower()).isCloseTo(0.4902, within(1e-4));
        assertThat(share.upper()).isCloseTo(0.9433, within(1e-4));
    }

    @Test
    void aBetaHasChiSquareBoundsWhetherOrNotItWasCorrected() {
        // Ten first occurrences with Σ ln(T/x) = 20; the tables give 12.443 and 28.412 on 20 degrees of freedom.
        for (Estimate beta : List.of(Estimate.beta(0.5, 10, false, 0.8), Estimate.beta(0.45, 10, true, 0.8))) {
            assertThat(beta.lower()).isCloseTo(12.443 / 40, within(1e-4));
            assertThat(beta.upper()).isCloseTo(28.412 / 40, within(1e-4));
        }
    }

    @Test
    void theIntensitysPartsMatchThePublishedFigures() {
        // 10 A failures and 21 of the 12 open modes in 400 h; h(400) = 17 × 0.6055/400.
        Evaluation node = Evaluation.of(Evidence.of(Examples.nodeLog()));
        IntensityShares shares = IntensityShares.of(node.evidence(), node.nominal());
        assertThat(shares.neverFixed()).isCloseTo(10 / 400.0, within(1e-12));
        assertThat(shares.unseen()).isCloseTo(17 * 0.6055 / 400, within(1e-5));
        assertThat(shares.open()).isCloseTo((21 - 12 * 0.6055) / 400, within(1e-5));
        assertThat(shares.neverFixed() + shares.open() + shares.unseen() + shares.fixed())
                .isCloseTo(1 / 8.274138, within(1e-7));
    }

    @Test
    void partsThatOvershootAreScaledToTheWhole() {
        // Five failures early on: the fitted intensity at the end is far below the A-modes' average rate.
        List<Event> events = List.of(
                Event.failure(1, Classification.BC, "c"),
                Event.failure(2, Classification.BD, "x"),
                Event.failure(3, Classification.BD, "y"),
                Event.failure(4, Classification.A, null),
                Event.failure(5, Classification.A, null));
        Evaluation early = Evaluation.of(Evidence.of(AssessmentInput.of(100, events, Map.of("x", 0.1, "y", 0.1))));
        IntensityShares shares = IntensityShares.of(early.evidence(), early.nominal());
        assertThat(early.assessment().constantRate()).isFalse();
        assertThat(shares.fixed()).isZero();
        assertThat(shares.neverFixed()).isCloseTo(early.nominal().demonstratedIntensity() / 2, within(1e-12));
        assertThat(shares.open() + shares.unseen()).isCloseTo(shares.neverFixed(), within(1e-12));
    }

    @Test
    void aFixBuysWhatTheProjectionLosesWithoutIt() {
        Map<String, Double> without = new HashMap<>(Examples.nodeLog().fixEffectiveness());
        without.put("2000", 0.0);
        double lost = 10.37518
                - Assessment.of(AssessmentInput.of(400, Examples.nodeLog().events(), without))
                        .projection()
                        .projectedMtbf();
        assertThat(Evaluation.of(Evidence.of(Examples.nodeLog())).nominal().mtbfBoughtBy(4, 0.67))
                .isCloseTo(lost, within(2e-5));
    }
}
