package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures that are said to be just enough are enough when they are typed in. */
class BreakEvenIT {
    private static final Client user = Server.shared().user();

    @ParameterizedTest
    @CsvSource({"network-node,/sensitivity?on=plan", "vehicle,/m/2/sensitivity?on=data", "missile,/sensitivity?on=plan"
    })
    void everyBreakEvenMeetsTheGoal(String sample, String study) {
        String address = user.sample(sample) + study;
        Client.Reply page = user.open(address);
        assertThat(page.page().select("#break-even tbody tr:contains(that)"))
                .isNotEmpty()
                .allSatisfy(row -> {
                    String field = page.page()
                            .select(".lever input[type=text], .lever input:not([type])")
                            .get(row.elementSiblingIndex())
                            .attr("name");
                    String typed = address.replaceAll(field + "=[\\d.]+", "") + "&" + field + "="
                            + row.child(2).text().replace(",", "");
                    Client.Reply moved = user.open(typed);
                    assertThat(moved.words(".faults")).as(typed).isEmpty();
                    assertThat(moved.words("#outcome .badge")).as(typed).isEqualTo("Meets the goal");
                });
    }

    @Test
    void perfectFixesOfEveryModeReachTheGoal() {
        // With nothing but open BD modes, perfect fixes leave no failure on the updated curve either.
        String program = user.program();
        user.put(program, 1, "endTime=400", "Time,Mode / 5,BD1 / 9,BD2 / 30,BD1 / 70,BD3 / 200,BD4")
                .expect(200);
        for (String basis : List.of("plan", "data")) {
            Client.Reply page = user.open(program + "/sensitivity?fixEffectiveness=1&managementStrategy=1&on=" + basis);
            assertThat(page.words("#outcome")).contains("Meets the goal", "no ceiling");
            assertThat(page.words("#tornado, #family")).doesNotContain("never");
        }
    }
}
