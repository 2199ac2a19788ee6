package org.growthline.engine.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.growthline.engine.projection.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("simulation")
class OneShotForecastTest {
    /** A shorter run of {@link OneShotTrial}. The target of each standing is the truth, so "at risk" is always wrong. */
    @ParameterizedTest
    @ValueSource(ints = {20, 80, 400})
    void whatIsOfferedHoldsAsOftenAsItSays(int trials) {
        List<OneShotTrial.Shot> shots = OneShotTrial.run(ForecastTrial.USUAL, trials, trials == 20 ? 300 : 100);
        assertThat(AdviceTrial.share(OneShotTrial.forecasts(shots, true), OneShotTrial.Shot::covers))
                .isBetween(72.0, 92.0);
        assertThat(AdviceTrial.share(OneShotTrial.projections(shots), OneShotTrial.Shot::withinBounds))
                .isGreaterThan(80);
        assertThat(AdviceTrial.share(shots, shot -> shot.standing().status() == Status.AT_RISK))
                .isLessThan(10);
    }
}
