package org.growthline.web.briefing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.growthline.engine.planning.Phase;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.planning.PlanModel;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.reviews.NewReview;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.web.InMemory;
import org.growthline.web.plan.PlanReport;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.junit.jupiter.api.Test;

/** What a first review says whatever its author picks. */
class FrontPagesTest {
    private static ProgramState planned(PlanInput.Builder plan) {
        return InMemory.program("MTBF", PlanDocument.of(plan.build(), null));
    }

    private static List<Section> frontPages(ProgramState state) {
        ProgramAnalysis program = ProgramAnalysis.of(state);
        NewReview asked = new NewReview("Gate", "", List.of(), false, Set.of(), false, false, false, null);
        return new FrontPages(program, asked, new Changes(program, null, asked.disclosure())).sections();
    }

    private static String words(ProgramState state, String section) {
        return InMemory.words(frontPages(state).stream()
                .filter(one -> one.id().equals(section))
                .toList());
    }

    /** The network node needs 2,672 h at Crow's pace, and PM2 is made to reach its goal in 900. */
    @Test
    void aPlanIsBriefedAsThePlanPageJudgesIt() {
        ProgramState program =
                planned(InMemory.node(PlanModel.PM2).phases(List.of(new Phase("", 400, 100), new Phase("", 900, 0))));
        Analysis analysis = InMemory.analysis(program);
        assertThat(InMemory.words(new PlanReport(analysis.course(), Measure.of(analysis))
                        .summary(analysis.settings())
                        .build()))
                .contains("Too little time", "allows only 900 h");
        assertThat(words(program, "realistic")).contains("Too little time", "takes 2,672 h", "allows only 900 h");
        assertThat(frontPages(program))
                .extracting(Section::id)
                .containsExactly("standing", "growth", "realistic", "decisions", "schedule");
        assertThat(InMemory.words(frontPages(program)))
                .contains("Expected failures")
                .doesNotContain("Too early", "Status", "Recovery", "high-risk");
    }

    /** Two BD modes are too few for a forecast, and 60 failures in 400 h that no fix touches keep the goal of 11.5 h away. */
    @Test
    void aRemedyThatIsNotTheForecastsSaysSo() {
        ProgramState behind = InMemory.logged(
                planned(InMemory.node()), 400, "Time,Mode / 7,BD1 / 20,BD2" + InMemory.rows(60, 6.5, 6.5, i -> "A"));
        assertThat(words(behind, "recovery")).contains("follows the projection and not the forecast");
    }

    @Test
    void aRealisticPlanIsNotTakenForGoodResults() {
        ProgramState program = planned(InMemory.node());
        assertThat(words(program, "realistic")).contains("Realistic").doesNotContain("not the test's results");
        assertThat(words(
                        InMemory.logged(program, 400, "Time,Mode" + InMemory.rows(200, 1, 2, i -> "BD" + i % 20)),
                        "realistic"))
                .contains("Realistic", "not the test's results");
    }

    @Test
    void theWorstOfTheDataIsSaidAndTheRestAreCounted() {
        ProgramState program = InMemory.logged(planned(InMemory.node()), 400, "Time,Mode / 7,BD1 / 20,BD2");
        assertThat(words(InMemory.logged(program, 3, 2700, "Time / 2000", Annotations.CLOSED), "data"))
                .contains("The log of Phase 3 is stored", "lesser caveat")
                .doesNotContain("BD modes");
    }
}
