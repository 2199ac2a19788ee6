package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program that is behind: its diagnosis, its ways to recover, second fixes, and the watch on its running phase. */
class RecoveryIT {
    private static final Client user = Server.shared().user();
    private final String program = user.program();

    /** Twelve modes that fail six times each in 400 hours, and an A-mode that fails 60 times. */
    private static String first() {
        return "Time,Class,Mode,Subsystem / "
                + Stream.concat(
                                IntStream.range(0, 72).mapToObj(i -> (3 + 5.5 * i) + ",BD,m" + i % 12 + ",Power"),
                                IntStream.range(0, 60).mapToObj(i -> (2 + 6.6 * i) + ",A,Wiper,Cab"))
                        .collect(Collectors.joining(" / "));
    }

    private static String repeated(int count, double from, double step, String cells) {
        return IntStream.range(0, count)
                .mapToObj(i -> (from + step * i) + "," + cells)
                .collect(Collectors.joining(" / "));
    }

    /** The A-mode goes on as before, and m0 fails at its old rate. */
    private void twoPhases() {
        user.put(program, 1, "endTime=400", first()).expect(200);
        user.put(
                        program,
                        2,
                        "endTime=1500",
                        "Time,Class,Mode / " + repeated(165, 403, 6.6, "A,Wiper") + " / "
                                + repeated(17, 420, 62, "BD,m0") + " / "
                                + IntStream.range(0, 55)
                                        .mapToObj(i -> (410 + 19.5 * i) + ",BD,m" + (1 + i % 11))
                                        .collect(Collectors.joining(" / ")))
                .expect(200);
    }

    @Test
    void theCausesAddUpAndTheOverviewNamesTheLeadingOne() {
        assertThat(user.read(program + "/diagnosis").get("causes")).isEmpty();
        user.put(program, 1, "endTime=400", first()).expect(200);
        JsonNode diagnosis = user.read(program + "/diagnosis");
        assertThat(diagnosis
                        .get("causes")
                        .valueStream()
                        .mapToDouble(cause -> cause.get("effect").asDouble())
                        .sum())
                .isCloseTo(
                        diagnosis.get("forecastMtbf").asDouble()
                                - diagnosis.get("plannedMtbf").asDouble(),
                        within(1e-9));
        assertThat(diagnosis.get("causes").findValuesAsText("cause").subList(0, 2))
                .containsExactly("strategy", "initial");
        // 72 of the 132 failures are of B-modes, and the plan has 0.95.
        assertThat(diagnosis.at("/causes/0/estimated").asDouble()).isCloseTo(72.0 / 132, within(0.02));
        assertThat(diagnosis
                        .get("causes")
                        .valueStream()
                        .filter(cause -> cause.get("estimated").isNull())
                        .map(cause -> cause.get("cause").asText()))
                .containsExactly("fixes");
        assertThat(diagnosis.get("goalProbability").asDouble()).isLessThan(0.05);
        assertThat(user.open(program).words("#status"))
                .contains(
                        "Out of reach",
                        "chance of meeting the goal at under 5%",
                        "leading cause is that too much is never fixed");
        Client.Reply recovery = user.open(program + "/recovery");
        assertThat(recovery.words("#assumptions")).contains("Wiper (60)", "Cab (60)", "Not yet known");
        assertThat(recovery.words("#recovery .lead")).contains("too early to give up the goal");
        assertThat(user.open(user.review(program, Map.of("modeNames", false))).words("#assumptions"))
                .contains("never fixed")
                .doesNotContain("Wiper", "Cab");
    }

    @Test
    void aRecoveryIsSavedWithItsActionsAndLeavesTheDataAlone() {
        twoPhases();
        JsonNode before = user.read(program + "/assessment").get("projection");
        assertThat(user.open(program + "/recovery").words("#recovery .lead"))
                .contains("The best within twice the planned test", "a lower goal");
        Client.Reply compared =
                user.open(program + "/recovery?own=true&timeB=300&fixB=a:Wiper&fixB=again:m0&goalB=6&timeC=soon");
        assertThat(compared.page()
                        .select("#odds tr:contains(Meeting the goal) td")
                        .eachText())
                .hasSize(2)
                .startsWith("under 5%")
                .doesNotHaveDuplicates();
        assertThat(compared.words("#odds .faults")).contains("“soon” is not one number");
        String save = compared.page().selectFirst("button:contains(Save B)").attr("formaction");
        String seen = compared.page().selectFirst("#save [name=seen]").val();
        user.post(save, "reason", "", "seen", seen).expect(422);
        assertThat(user.follow(user.post(save, "reason", "Board of May", "seen", seen))
                        .words("#status"))
                .contains("With the 2 fixes that the plan proposes");
        user.post(save, "reason", "Again", "seen", seen).expect(409);
        String copy = user.importProgram(
                user.api("GET", program + "/export", null).response().body());
        assertThat(user.open(copy + "/plan/versions").words("tbody tr"))
                .contains(
                        "Board of May",
                        "Test 300 h longer",
                        "Fix the A-mode Wiper",
                        "Fix m0 a second time",
                        "Lower the goal to 6 h",
                        "3,000");
        assertThat(user.read(program + "/assessment").at("/projection/projectedMtbf"))
                .isEqualTo(before.get("projectedMtbf"));
        assertThat(user.open(program + "/modes").page().select("[name^=AGAIN]").eachAttr("value"))
                .containsOnly("");
    }

    @Test
    void theSavedFixesComeBackFirstWithTheirOwnEffectiveness() {
        twoPhases();
        assertThat(user.adopt(program, "fixA=a:Wiper&fef=0.3").words("#notice")).contains("keeps the planned curve");
        Client.Reply page = user.open(program + "/recovery");
        assertThat(page.page().selectFirst("[name=fef]").val()).isEqualTo("0.3");
        assertThat(page.page().select("[name=fixA][checked]").eachAttr("value")).containsExactly("a:Wiper");
        assertThat(page.words("#recovery .lead")).contains("An option that you save replaces that proposal");
    }

    @Test
    void aSecondFixIsCreditedWhileUntestedAndListedInTheNextReview() {
        twoPhases();
        user.review(program, Map.of());
        double before = 1
                / user.read(program + "/assessment")
                        .at("/projection/growthPotentialMtbf")
                        .asDouble();
        double forecast = user.read(program + "/diagnosis").get("forecastMtbf").asDouble();
        Client.Reply modes = user.open(program + "/modes");
        String row =
                modes.page().selectFirst("[name^=key.][value=m0]").attr("name").substring(4);
        assertThat(user.submit(modes, "#scoring", "AGAIN." + row, "300")
                        .expect(422)
                        .words(".faults"))
                .contains("must come after the first at 400");
        user.submit(modes, "#scoring", "AGAIN." + row, "1500", "AGAIN_FEF." + row, "60%")
                .expect(303);
        String copy = user.importProgram(
                user.api("GET", program + "/export", null).response().body());
        assertThat(before
                        - 1
                                / user.read(copy + "/assessment")
                                        .at("/projection/growthPotentialMtbf")
                                        .asDouble())
                .isCloseTo(0.6 * 17 / 1500, within(1e-12));
        assertThat(user.read(copy + "/diagnosis").get("forecastMtbf").asDouble())
                .isGreaterThan(1.01 * forecast);
        assertThat(user.open(user.review(program, Map.of("modeNames", true))).words("#since"))
                .contains("Second fix changed", "not in to 1,500 h with FEF 0.6");
    }
}
