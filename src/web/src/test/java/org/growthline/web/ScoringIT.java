package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

/** What is set under Failure modes, and how it meets later uploads. */
class ScoringIT {
    private static final Client user = Server.shared().user();
    private final String program = user.program();

    private JsonNode assessment() {
        return user.read(program + "/assessment");
    }

    @Test
    void scoringSurvivesAnUploadWhosePreviewShowsTheConflict() {
        user.put(program, 1, "endTime=400", PhaseLogsIT.FIRST).expect(200);
        user.submit(program + "/modes", "#scoring", "FEF.0", "0.5", "CLASS.2", "BD")
                .expect(303);
        Client.Reply preview = user.drop(program, 1, "400", PhaseLogsIT.FIRST);
        assertThat(preview.words("#changes")).contains("Pump Fix effectiveness 0.5 0.8", "Lamp Class BD A");
        user.submit(preview, "#upload").expect(303);
        assertThat(assessment().at("/projection/averageFixEffectiveness").asDouble())
                .isCloseTo((0.5 + 0.7 + 0.7) / 3, within(1e-12));
        assertThat(user.follow(user.upload(
                                program + "/modes/import", "fef.csv", "Mode;FEF\nvalve;90%\nGhost;0,5".getBytes(UTF_8)))
                        .words("#notice"))
                .contains("1 mode read", "Ghost");
        user.submit(program + "/modes", "#scoring", "ticked", "pump", "do", "reset")
                .expect(303);
        assertThat(assessment().at("/projection/averageFixEffectiveness").asDouble())
                .isCloseTo((0.8 + 0.9 + 0.7) / 3, within(1e-12));
    }

    @Test
    void aRefusedValueLeavesTheOthersSavedAndTheTableShowsThem() {
        user.put(program, 1, "endTime=400", PhaseLogsIT.FIRST + " / 300,A,Lamp, / 350,A,Lamp,")
                .expect(200);
        assertThat(user.open(program + "/modes").words("#modes")).contains("Lamp is an A-mode", "50% of the failures");

        assertThat(user.submit(program + "/modes", "#scoring", "CLASS.0", "BD", "FEF.1", "7", "FIX.1", "100")
                        .expect(422)
                        .words(".faults"))
                .contains("Pump");

        Client.Reply modes = user.open(program + "/modes");
        assertThat(modes.page()
                        .selectFirst("#mode-rows tr:contains(Lamp) [selected]")
                        .val())
                .isEqualTo("BD");
        assertThat(modes.words("#fixes")).contains("Pump 100 1 1", "Not yet", "At 400");
    }

    @Test
    void laterFilesMayUseANewNameOrGiveANumberItsClass() {
        user.put(program, 1, "endTime=400&fixesAtEnd=none", "Time,Mode / 20,1 / 50,2 / 90,p / 200,1")
                .expect(200);
        user.submit(
                        program + "/modes",
                        "#scoring",
                        "CLASS.0",
                        "BD",
                        "CLASS.2",
                        "BD",
                        "ticked",
                        "p",
                        "newName",
                        "Pump seal",
                        "do",
                        "merge")
                .expect(303);
        Client.Reply preview = user.drop(
                program,
                2,
                "1500",
                "Time,Event,Class,Mode,FEF / 450,F,BD,1,0.4 / 600,F,BD,2, / 700,F,BD,Pump seal,0.1 / 800,F,A,Pump-seal,");
        assertThat(preview.words("#changes")).contains("“Pump-seal” beside “Pump seal”");
        user.submit(preview, "#upload").expect(303);
        assertThat(assessment().at("/projection/bdModes").asInt()).isEqualTo(3);
        assertThat(assessment().at("/projection/averageFixEffectiveness").asDouble())
                .isCloseTo((0.4 + 0.7 + 0.1) / 3, within(1e-12));
        assertThat(user.drop(program, 3, "2700", "Time,Event,Mode,FEF / 1600,I,Pump seal,0.9")
                        .words("#changes"))
                .contains("Pump seal from 0.1 to 0.9");
    }
}
