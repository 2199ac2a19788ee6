package org.growthline.program.commands.reviews;

import static org.assertj.core.api.Assertions.assertThat;
import static org.growthline.program.Office.faults;

import java.time.LocalDate;
import java.util.Set;
import org.growthline.program.Faults;
import org.growthline.program.record.ResponseKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewResponseTest {
    private static NewResponse checked(String kind, String section, String text, String owner, String due) {
        return NewResponse.checked(
                new NewResponse.Sent(kind, section, text, owner, due),
                Set.of("growth"),
                LocalDate.of(2027, 3, 15),
                new Faults());
    }

    @ParameterizedTest
    @CsvSource({
        "removed,,x,,,kind",
        ",,,,,kind",
        "do-not-concur,,' ',,,text",
        "concur-with-comments,,,,,text",
        "comment,nowhere,x,,,section",
        "action,,,,,text owner due",
        "action,,x,Lead,soon,due",
        "action,,x,Lead,2027-03-13,due"
    })
    void allButAPlainConcurrenceNeedWordsAndAnActionAnOwnerAndADateToCome(
            String kind, String section, String text, String owner, String due, String fields) {
        assertThat(faults(() -> checked(kind, section, text, owner, due))).containsExactly(fields.split(" "));
    }

    /** The action is due yesterday, which is today for a reviewer to the west. */
    @ParameterizedTest
    @CsvSource({"concur,CONCUR,'','',", "comment,COMMENT,growth,'',", "action,ACTION,'',Lead,2027-03-14"})
    void aResponseKeepsOnlyTheFieldsOfItsKind(
            String id, ResponseKind kind, String section, String owner, LocalDate due) {
        assertThat(checked(id, "growth", "One\r\nTwo", "Lead", "2027-03-14"))
                .isEqualTo(new NewResponse(kind, section, "One\nTwo", owner, due));
    }

    @Test
    void theTextHasAtMost2000Characters() {
        assertThat(checked("comment", null, "x".repeat(2000), null, null).words())
                .hasSize(2000);
        assertThat(faults(() -> checked("comment", null, "x".repeat(2001), null, null)))
                .containsExactly("text");
    }

    @Test
    void aNameIsOneLineWithoutMarksThatTurnTextRound() {
        assertThat(NewResponse.name("name", "your name", "The\u202E\nChair\u200B", new Faults()))
                .isEqualTo("The Chair");
    }
}
