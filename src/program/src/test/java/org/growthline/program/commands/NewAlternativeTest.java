package org.growthline.program.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.growthline.engine.projection.Assessment;
import org.growthline.program.Faults;
import org.growthline.program.Office;
import org.growthline.program.findings.fits.AlternativeFit;
import org.growthline.program.record.decisions.Alternative;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewAlternativeTest {
    private final Office office = new Office(400, 1500).log(1, 100, "1 BD Pump, 10 BD Valve, 25 BD Pump, 50 BD Fan");

    private Alternative ask(Alternative.Kind kind, double start, double end, String reason) {
        return new NewAlternative(kind, start, end, reason).in(office.analysis(1), "ann", Office.NOW, new Faults());
    }

    /** The gap gives β = 3/ln 108 and the MTBF 100/(3β (100/30)^β). The change gives β = 2/ln 800 and 12.5 ln 800. */
    @ParameterizedTest
    @CsvSource({"GAP,30,0.641,24.1", "CHANGE_OF_SLOPE,10,0.299,83.6"})
    void anAlternativeStandsBesideTheUsualFitAndMovesNothing(
            Alternative.Kind kind, double start, double beta, double mtbf) {
        Assessment usual = office.evaluation(1).assessment();
        Alternative made = ask(kind, start, 100, "Logger down");
        office.state = office.state.with(office.state.decisions().with(kind, made));
        AlternativeFit fit = AlternativeFit.of(office.analysis(1), made).orElseThrow();
        assertThat(fit.beta()).isCloseTo(beta, within(5e-4));
        assertThat(fit.mtbf()).isCloseTo(mtbf, within(0.05));
        assertThat(fit.basis())
                .isEqualTo(
                        kind == Alternative.Kind.GAP ? new AlternativeFit.Dropping(1, 3) : new AlternativeFit.After(2));
        assertThat(office.evaluation(1).assessment()).isEqualTo(usual);
        assertThat(AlternativeFit.of(office.log(1, 9, "1").analysis(1), made)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "GAP,30,100,'',Give the reason",
        "GAP,30,101,Why,and by 100",
        "GAP,30,30,Why,end after it starts",
        "GAP,-1,20,Why,within the test so far",
        "GAP,5,60,Why,it takes at least 3",
        "CHANGE_OF_SLOPE,0,0,Why,within the test so far",
        "CHANGE_OF_SLOPE,100,0,Why,within the test so far",
        "CHANGE_OF_SLOPE,60,0,Why,both before and after"
    })
    void itNeedsAReasonAndEnoughFailuresAroundIt(
            Alternative.Kind kind, double start, double end, String reason, String words) {
        assertThatThrownBy(() -> ask(kind, start, end, reason)).hasMessageContaining(words);
    }

    @Test
    void countsAllowNone() {
        office.counts(1, "9 50, 4 100");
        assertThatThrownBy(() -> ask(Alternative.Kind.GAP, 10, 20, "Why")).hasMessageContaining("each failure's time");
    }
}
