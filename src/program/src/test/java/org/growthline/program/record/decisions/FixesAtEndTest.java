package org.growthline.program.record.decisions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.modes.ModeEntry;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixesAtEndTest {
    /** Seal was merged into Pump. */
    private static final ModeEdits EDITS =
            ModeEdits.NONE.with("pump", entry -> entry.with(new ModeEntry.Merge("seal", "Seal", ModeEdit.NONE)));

    private static List<String> keys(String text) {
        return text == null ? List.of() : List.of(text.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        ",pump valve,pump valve,,every open fix",
        ",pump valve,valve,pump seal,all but 2 of the open fixes",
        "pump seal hose,pump valve,pump valve,hose,all but 1 of the open fixes",
        "valve,pump valve,pump,valve,all but 1 of the open fixes",
        ",valve,,valve,no fixes"
    })
    void anAnswerHoldsForMergedModesAndLeavesThoseNotAskedAboutAlone(
            String open, String asked, String ticked, String stillOpen, String said) {
        FixesAtEnd answered = new FixesAtEnd(true, keys(open)).answered(keys(asked), keys(ticked), EDITS);
        assertThat(answered.leftOpen()).isEqualTo(keys(stillOpen));
        assertThat(answered.describe()).isEqualTo(said);
    }

    @ParameterizedTest
    @CsvSource({"true,a b,true,b a,true", "true,a,true,b,false", "false,a,false,b,true", "true,a,false,a,false"})
    void twoAnswersAreTheSameIfTheyFixTheSameModes(
            boolean made, String open, boolean otherMade, String otherOpen, boolean same) {
        assertThat(new FixesAtEnd(made, keys(open)).sameAs(new FixesAtEnd(otherMade, keys(otherOpen))))
                .isEqualTo(same);
    }
}
