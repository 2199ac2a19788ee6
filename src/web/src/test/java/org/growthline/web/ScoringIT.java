package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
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
    void thePageExplainsAnAmpmFarFromCrowsProjection() {
        // One mode fails 100 times, which AMPM cannot see in the first failures.
        StringBuilder log = new StringBuilder("Time,Class,Mode / 1,BD,Valve / 2,BD,Seal");
        for (int time = 60; time < 360; time += 3) {
            log.append(" / ").append(time).append(",BD,Pump");
        }
        user.put(program, 1, "endTime=400", log + " / 390,BD,Hose").expect(200);
        assertThat(user.open(program + "/projection").words("#projection")).contains("far from Crow's", "4 open fixes");
        assertThat(user.open(user.sample("network-node") + "/projection").words("#projection"))
                .contains("AMPM")
                .doesNotContain("far from");
    }

    @Test
    void fixTimesMergesAndRenamesReachTheProjection() {
        user.put(program, 1, "endTime=400", PhaseLogsIT.FIRST + " / 300,BD,Seal,")
                .expect(200);
        user.submit(program + "/modes", "#scoring", "FIX.0", "5").expect(422);
        assertThat(user.follow(user.submit(program + "/modes", "#scoring", "FIX.0", "100", "FIX.1", ""))
                        .words("#fixes"))
                .contains("Pump 100 1 1", "Not yet");
        assertThat(assessment().at("/projection/openModes").asInt()).isEqualTo(2);
        user.submit(program + "/data/1", "#closing", "fixed", "valve").expect(303);
        assertThat(user.open(program + "/modes").words("#fixes tr:contains(Valve)"))
                .contains("At 400");
        user.submit(
                        program + "/modes",
                        "#scoring",
                        "ticked",
                        "valve",
                        "ticked",
                        "seal",
                        "newName",
                        "Hydraulics",
                        "keep.FIX",
                        "valve",
                        "do",
                        "merge")
                .expect(303);
        user.put(program, 2, "endTime=1500", "Time,Class,Mode / 900,BD,hydraulics")
                .expect(200);
        assertThat(assessment().at("/projection/bdModes").asInt()).isEqualTo(2);
    }

    @Test
    void anAModeThatBecomesBdIsNotYetFixedEvenIfThePhaseEndMoves() {
        user.put(program, 1, "endTime=400", PhaseLogsIT.FIRST).expect(200);
        user.put(program, 2, "endTime=1500", "Time,Class,Mode / 500,A,Lamp / 900,A,Lamp")
                .expect(200);
        assertThat(user.open(program + "/modes").words("#modes")).contains("Lamp is an A-mode", "50% of the failures");
        assertThat(user.submit(program + "/modes", "#scoring", "CLASS.0", "BD", "FEF.1", "7")
                        .expect(422)
                        .words(".faults"))
                .contains("Pump");
        user.put(program, 2, "endTime=1501", "Time,Class,Mode / 500,A,Lamp / 900,A,Lamp")
                .expect(200);
        var lamp = user.open(program + "/modes").page().selectFirst("#mode-rows tr:contains(Lamp)");
        assertThat(List.of(
                        lamp.selectFirst("[selected]").val(),
                        lamp.selectFirst("[name=FIX.0]").val()))
                .containsExactly("BD", "");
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
