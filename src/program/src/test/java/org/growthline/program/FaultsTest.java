package org.growthline.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.growthline.program.Office.faults;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.growthline.engine.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultsTest {
    private final Faults found = new Faults();

    @ParameterizedTest
    @CsvSource({
        "' 2027-03-15 ',2027-03-15,0",
        "1900-01-01,1900-01-01,0",
        "2200-12-31,2200-12-31,0",
        ",,0",
        "' ',,0",
        "1899-12-31,,1",
        "2201-01-01,,1",
        "2027-02-30,,1",
        "soon,,1"
    })
    void aDateIsOptionalAndLiesBetween1900And2200(String typed, LocalDate date, int refusals) {
        assertThat(found.date("due", typed)).isEqualTo(date);
        assertThat(found.list()).hasSize(refusals);
    }

    @ParameterizedTest
    @CsvSource({"' Pump ',Pump,0", "'Pu\0mp',Pump,0", "Pumps,Pumps,1", "' ','',1", ",'',1"})
    void aRequiredTextLosesItsOuterSpacesBeforeItIsMeasured(String typed, String kept, int refusals) {
        assertThat(found.requiredText("name", "the name", typed, 4)).isEqualTo(kept);
        assertThat(found.list()).hasSize(refusals);
    }

    @Test
    void aFieldKeepsItsFirstFaultAndNoFaultIsSaidTwice() {
        Fault typed = Fault.inField("goal", "Not a number");
        Fault onLine = Fault.onLine(3, "No time");
        Fault otherField = Fault.inField("name", "Missing");
        Fault sameFieldInAFile = new Fault("goal", 4, "Negative");
        found.merge(List.of(typed, onLine));
        found.merge(List.of(Fault.inField("goal", "Missing"), onLine, otherField, sameFieldInAFile));
        assertThat(found.list()).containsExactly(typed, onLine, otherField, sameFieldInAFile);
    }

    @Test
    void aFloodOfFaultyLinesDoesNotBuryAFieldsFault() {
        IntStream.rangeClosed(1, 1200).forEach(line -> found.add(Fault.onLine(line, "No time")));
        found.fail("endTime", "Missing");
        assertThat(faults(found::done)).hasSize(1001).endsWith("1000", "endTime");
    }
}
