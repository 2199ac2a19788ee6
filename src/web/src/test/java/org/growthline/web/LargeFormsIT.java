package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.program.Limits;
import org.junit.jupiter.api.Test;

/** The forms that grow with a program, at its stated limits. */
class LargeFormsIT {
    private final Client user = Server.shared().user();
    private final String program = user.program();

    /** Each unit runs one hour a week from the first of January. */
    private void meters(int units, int weeks) {
        user.merge(
                        program,
                        "meters",
                        "Unit,Date,Hours\n"
                                + IntStream.range(0, units * weeks)
                                        .mapToObj(i -> "Vehicle " + (i / weeks) + ","
                                                + LocalDate.of(2025, 1, 1).plusWeeks(i % weeks) + "," + i % weeks)
                                        .collect(Collectors.joining("\n")))
                .expect(200);
    }

    @Test
    void aFullPageOfMetersIsSaved() {
        meters(12, 60);
        assertThat(user.follow(user.submit(program + "/meters", "#readings", "r.0.11", "75"))
                        .page()
                        .select("[name=r.0.11]")
                        .val())
                .isEqualTo("75");
    }

    @Test
    void aPhaseOfAThousandUnitsIsClosed() {
        meters(Limits.TEST_UNITS, 2);
        user.submit(program + "/phases/1", "#closing", "readings.Vehicle 999", "6")
                .expect(303);
        assertThat(user.read(program).at("/phases/0/endTime").asDouble()).isEqualTo(999 + 6);
    }

    @Test
    void aPlanOfFiftyPhasesIsSaved() {
        String[] phases = IntStream.range(0, 50)
                .boxed()
                .flatMap(i -> Stream.of(
                        "phases[" + i + "].name",
                        "Phase " + i,
                        "phases[" + i + "].endTime",
                        Integer.toString(400 * (i + 1))))
                .toArray(String[]::new);
        user.submit(
                        user.submit(
                                        program + "/plan",
                                        "#plan",
                                        Stream.concat(Stream.of("rows", "50"), Stream.of(phases))
                                                .toArray(String[]::new))
                                .expect(303)
                                .header("Location"),
                        "#plan",
                        "goalMtbf",
                        "12")
                .expect(303);
        assertThat(user.read(program).get("phases")).hasSize(50);
    }

    @Test
    void aRecoveryWithManyLongNamesFitsItsAddress() {
        user.open(user.sample("network-node") + "/recovery?own=true"
                + ("&fixA=a:" + "x".repeat(Limits.NAME)).repeat(120));
    }

    @Test
    void aFormPastAnyLimitIsRefusedWithItsReason() {
        assertThat(user.post(
                                program + "/meters",
                                IntStream.range(0, 120_000).mapToObj(i -> "x").toArray(String[]::new))
                        .expect(413)
                        .words("#problem"))
                .contains("50,000 fields");
    }
}
