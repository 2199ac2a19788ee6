package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Meter readings, and the phase ends that they date. */
class MetersIT extends DatedProgram {
    @Test
    void closingFillsInTheMetersAndSaysWhatItDoesToLaterPhases() {
        load();
        assertThat(user.open(program + "/data").words("#phase-1")).contains("Running");
        Client.Reply form = user.open(program + "/phases/1?endDate=2026-01-16");
        assertThat(form.page().select("[name^=readings]").eachAttr("value")).containsExactly("150", "350");
        assertThat(form.words("#closing label:contains(Pump)")).contains("1 failure");
        assertThat(user.submit(form, "#closing", "readings.A", "90").expect(422).words(".faults"))
                .contains("A", "90", "100");
        user.submit(form, "#closing", "readings.A", "160").expect(303);
        assertThat(user.open(program + "/phases/1?endDate=2026-01-18")
                        .words("#closing label:has([name=fixed][checked])"))
                .as("A later end takes the fixes along")
                .contains("Pump");
        assertThat(user.open(program + "/data").words("#drift, #phase-2"))
                .contains("ended at 460 h, 60 h past", "1,040 h long instead of 1,100 h", "from 460 up to 900");
        user.submit(program + "/data", "#drift form").expect(303);
        assertThat(user.read(program).at("/plan/phases").findValuesAsText("endTime"))
                .containsExactly("460.0", "1560.0", "2760.0");
        user.post(program + "/phases/1/reopen").expect(303);
        assertThat(user.open(program + "/data").words("#phase-1")).contains("Running", "up to 900");
    }

    @Test
    void aPhaseColumnProposesTheSplitAndLeavesTheLastPhaseRunning() {
        user.merge(program, "meters", METERS).expect(200);
        String file =
                "Report,Date,Unit,Hours,Phase / R1,2026-01-03,A,20,DT1 / R2,2026-01-05,A,40,DT1 / R3,2026-01-15,A,140,DT2 / R4,2026-01-21,A,200,DT2";
        Client.Reply preview = user.drop(program, file);
        assertThat(preview.words("#split")).contains("“DT1” ends between 2026-01-05 and 2026-01-15");
        // A changed date is shown before it can be confirmed.
        Client.Reply moved =
                user.submit(preview, "#upload", "end.1", "2026-01-16").expect(422);
        assertThat(moved.words("#conflicts")).contains("R3 2026-01-15 DT2 Phase 1");
        user.submit(moved, "#upload").expect(303);
        assertThat(user.open(program + "/data").words("#phases"))
                .contains("3 failures from 0 to 450", "Running", "1 failure from 450 up to 900");
    }

    @Test
    void aFallingMeterIsRefusedByRowUntilItsReplacementIsDeclared() {
        load();
        String report = "Unit,Date,Hours / B,2026-02-10,850 / A,2026-02-10,45";
        assertThat(user.merge(program, "meters", report)
                        .expect(422)
                        .json()
                        .get("errors")
                        .findValuesAsText("line"))
                .containsExactly("3");
        Client.Reply refused = user.drop(program, report);
        Client.Reply preview = user.follow(user.submit(
                user.open(refused.page()
                        .selectFirst("a:contains(Declare a replaced meter)")
                        .attr("href")),
                "#replace",
                "unit",
                "a",
                "date",
                "2026-02-05",
                "oldMeter",
                "350",
                "newMeter",
                "5"));
        user.submit(preview, "#upload").expect(303);
        assertThat(standing()).isEqualTo("4 in " + (350 + 40 + 800));
    }

    @Test
    void aWrongFileOrASlipIsPointedOutBeforeItIsStored() {
        load();
        close(1, "2026-01-11");
        assertThat(user.drop(program, "Unit,Date,Hours / N1,2026-01-01,0 / N1,2026-01-11,50 / A,2126-01-01,400")
                        .words("#merge"))
                .contains("New to this program: N1", "from 300 h to 350 h", "2126-01-01 is in the future");
        assertThat(user.drop(program, "Unit,Date,Hours / A,2026-02-10,4000").words("#merge"))
                .contains("The meter of A gains 3,700 h from 2026-01-31 to 2026-02-10");
        assertThat(user.open(program + "/phases/2?endDate=2126-01-01").words("#closing"))
                .contains("in the future");
        assertThat(user.submit(
                                program + "/meters",
                                "#replace",
                                "unit",
                                "AA",
                                "date",
                                "2026-02-05",
                                "oldMeter",
                                "350",
                                "newMeter",
                                "0")
                        .expect(422)
                        .words(".faults"))
                .contains("No test unit has that name");
        assertThat(user.merge(
                                program,
                                "meters",
                                "Unit,Date,Hours / N1,2026-01-01,0 / N1,2026-01-11,50 / A,2126-01-01,400")
                        .expect(200)
                        .json()
                        .get("notes")
                        .toString())
                .contains("New to this program: N1", "moves the end of Phase 1", "2126-01-01 is in the future");
    }

    @Test
    void readingsAreTypedInAGrid() {
        load();
        assertThat(user.submit(program + "/meters", "#readings", "date.new", "2026-02-10", "r.new.0", "400, 500")
                        .expect(422)
                        .page()
                        .select("[aria-invalid]")
                        .eachAttr("name"))
                .containsExactly("r.new.0");
        user.submit(
                        program + "/meters",
                        "#readings",
                        "date.new",
                        "2026-02-10",
                        "r.new.0",
                        "400",
                        "unit.new",
                        "C",
                        "r.0.new",
                        "7",
                        "r.new.new",
                        "32")
                .expect(303);
        assertThat(standing()).isEqualTo("4 in " + (400 + 600 + 25));
    }
}
