package org.growthline.program.commands.reviews;

import static org.assertj.core.api.Assertions.assertThat;
import static org.growthline.program.Office.faults;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.growthline.program.Faults;
import org.growthline.program.Office;
import org.growthline.program.findings.reviews.ModeNumbers;
import org.growthline.program.findings.reviews.NameMask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewReviewTest {
    private final Faults found = new Faults();

    private NewReview checked(String title, List<String> decisions) {
        return new NewReview(title, "", decisions, true, Set.of(), false, false, false, null).checked(found);
    }

    @Test
    void eachDecisionIsOneLineAndEmptyOnesAreDropped() {
        assertThat(checked("Gate", List.of(" Go\non ", "", "Fund  it")).decisions())
                .containsExactly("Go on", "Fund it");
    }

    @Test
    void aLineBreakPastedFromASlideIsASpace() {
        assertThat(checked("Gate\u000B3\u0001", List.of()).title()).isEqualTo("Gate 3");
    }

    @Test
    void aReviewHasATitleAndAsksForAtMostFiveDecisions() {
        assertThat(checked("Gate", Collections.nCopies(5, "Go")).decisions()).hasSize(5);
        assertThat(faults(() -> checked(" ", Collections.nCopies(6, "Go")))).containsExactly("decisions", "title");
    }

    @ParameterizedTest
    @CsvSource({",,0", "0.5,PT12H,0", "3650,P3650D,0", "0,,1", "3651,,1", "NaN,,1"})
    void aLinkLastsForEverOrUpToTenYears(Double days, Duration life, int refusals) {
        assertThat(NewReview.life(days, found)).isEqualTo(life);
        assertThat(found.list()).hasSize(refusals);
    }

    @Test
    void theUsualAppendicesShowNoFailureTimesUnlessTheEventsAreAskedFor() {
        assertThat(Appendix.checked(null, true, found)).containsExactly(Appendix.values());
        assertThat(Appendix.checked(null, false, found))
                .isEqualTo(EnumSet.complementOf(EnumSet.of(Appendix.TRACKING, Appendix.PROJECTION, Appendix.EVENTS)));
    }

    @Test
    void chosenAppendicesComeInTheUsualOrderAndMustExist() {
        assertThat(Appendix.checked(List.of("tracking", "operational-test"), true, found))
                .containsExactly(Appendix.OPERATIONAL_TEST, Appendix.TRACKING, Appendix.EVENTS);
        assertThat(found.list()).isEmpty();
        Appendix.checked(List.of("all"), false, found);
        assertThat(faults(found::done)).containsExactly("appendices");
    }

    @Test
    void hiddenNamesLeaveTheTitleTheSummaryAndTheDecisions() {
        NameMask mask = ModeNumbers.of(
                        new Office(200).log(1, 200, "10 BD Pump, 20 A Lamp").scored())
                .mask();
        NewReview masked = new NewReview(
                        "Lamp gate",
                        "The pump is fixed.",
                        List.of("Fund the lamp"),
                        false,
                        Set.of(),
                        false,
                        false,
                        false,
                        null)
                .masked(mask);
        assertThat(List.of(masked.title(), masked.summary(), masked.decisions().get(0)))
                .containsExactly("[Mode 2] gate", "The [Mode 1] is fixed.", "Fund the [Mode 2]");
    }
}
