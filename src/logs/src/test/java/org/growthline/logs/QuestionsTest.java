package org.growthline.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.stream.Stream;
import org.growthline.engine.Fault;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.account.Fate;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.attempt.TableReader;
import org.growthline.logs.plain.LogFile;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.logs.plain.ReadLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a question is put, what each answer is said to give, and what is kept of the answers. The outcomes were counted from each file by eye. */
class QuestionsTest {
    private static final String COUNTS = "Hours,Fixes / 60,2 / 210,1 / 380,3";
    private static final String ZONES = "Time,Zone / 5,North / 6,South / 7,North / 9,South";

    private static TableReader<ReadLog> reader(String lines) {
        return LogFile.reader(Logs.text(lines), PhaseContext.firstPhase(400.0));
    }

    @Test
    void aRefusalNamesTheParameterAndItsValuesWithTheirOutcomes() {
        Fault fault = catchThrowableOfType(
                        InvalidInputException.class, () -> reader(COUNTS).read(ReadOptions.AUTOMATIC))
                .faults()
                .get(0);
        assertThat(fault.field()).isEqualTo("countColumn");
        assertThat(fault.values()).containsExactly("-", "Fixes");
        assertThat(fault.message())
                .contains(
                        "countColumn=- (",
                        "3 failures in 400",
                        "countColumn=Fixes&counts=at-time (",
                        "6 failures in 400",
                        "6 failures in 4 intervals");
    }

    @Test
    void everyAnswerGivesTheOutcomeThatItPromised() {
        List<Question.Option> answers =
                reader(COUNTS).preview(ReadOptions.AUTOMATIC).questions().get(0).options();
        assertThat(answers)
                .hasSize(3)
                .allSatisfy(answer -> assertThat(reader(COUNTS)
                                .read(ReadOptions.AUTOMATIC.with(answer.settings()))
                                .outcome())
                        .isEqualTo(answer.outcome()));
    }

    @Test
    void aLesserDoubtIsNotedAndStaysOpenUntilItIsAnswered() {
        Attempt<ReadLog> unasked = reader(ZONES).read(ReadOptions.AUTOMATIC);
        assertThat(unasked.orRefuse().log().failureTimes()).containsExactly(5, 6, 7, 9);
        assertThat(unasked.report())
                .last()
                .asString()
                .contains("could mean that its row does not count", "exclude=Zone=South");
        assertThat(unasked.questions()).singleElement().matches(question -> !question.required());
        Attempt<ReadLog> answered = reader(ZONES).preview(Logs.options("exclude=Zone=South&keep=Zone=North"));
        assertThat(answered.questions()).isEmpty();
        assertThat(answered.orRefuse().log().failureTimes()).containsExactly(5, 7);
    }

    @Test
    void everyLineHasItsFateAndTheSkippedOnesAreReported() {
        Attempt<ReadLog> attempt = reader("Log / Hours,Fixes / 60,2 / 210,1 / 400,0 / Total,3")
                .read(Logs.options("countColumn=Fixes&counts=at-time"));
        assertThat(attempt.orRefuse().log().failureTimes()).containsExactly(60, 60, 210);
        assertThat(Stream.of(Fate.FAILURE, Fate.MARKER, Fate.SKIPPED, Fate.HEADER)
                        .map(attempt.account()::count))
                .containsExactly(2, 1, 2, 1);
        assertThat(attempt.report()).contains("Line 1 was skipped: above the table.", "Line 6 was skipped: a total.");
    }

    @Test
    void answersAboutALayoutAreRememberedAndThoseAboutOneFilesLinesAreNot() {
        assertThat(Logs.options("times=between&skipLines=3&sheet=May&hidden=exclude")
                        .remembered())
                .isEqualTo(Logs.options("times=between"));
    }

    @Test
    void newAnswersReplaceEarlierOnesAndAddToTheirCodes() {
        ReadOptions earlier = Logs.options(
                "times=between&timeColumn=Hours&eventCodes=service:nothing&exclude=Zone=North&keep=Zone=South");
        assertThat(Logs.options("times=cumulative&eventCodes=report:failure&exclude=Zone=South")
                        .over(earlier))
                .isEqualTo(
                        Logs.options(
                                "times=cumulative&timeColumn=Hours&eventCodes=report:failure&eventCodes=service:nothing&exclude=Zone=South"));
    }

    @ParameterizedTest
    @CsvSource({
        "headerLine=ten,headerLine",
        "skipLines=ten,skipLines",
        "encoding=none,encoding",
        "times=sometimes,times",
        "timeColumn=Miles,timeColumn"
    })
    void aMistypedOptionIsRefusedByName(String query, String field) {
        assertThat(Logs.outcome(Logs.text("Hours / 10"), query, PhaseContext.firstPhase(400.0)))
                .isEqualTo("refused " + field);
    }
}
