package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.growthline.web.DatedProgram.EXPORT;
import static org.growthline.web.DatedProgram.METERS;

import org.junit.jupiter.api.Test;

/** Pins what the preview of each kind of file says, as {@link PagesIT} does for the other pages. */
class PreviewsIT {
    private final Client user = Server.shared().user();
    private final String program = user.program();
    private final StringBuilder text = new StringBuilder();

    @Test
    void plainLogs() {
        add("a first log", user.drop(program, 1, "400", PhaseLogsIT.FIRST));
        add("a question", user.drop(program, 1, "400", "Time,Zone / 5,North / 6,South / 7,North / 9,South"));
        add("a mistyped end", user.drop(program, 1, "ten", "Time / 5"));
        add("a refused row", user.drop(program, 1, "400", "Time / 5 / soon"));
        add("phase markers", user.drop(program, 1, "", "Time,Event,Mode / 10,F,BD1 / 380,PH, / 700,F,BD3 / 1450,PH,"));
        user.put(program, 1, "endTime=400", PhaseLogsIT.FIRST).expect(200);
        user.submit(program + "/data/1?edit=4", "#row form", "excluded", "true", "reason", "Crew error")
                .expect(303);
        add(
                "a replacement that renames a mode",
                user.drop(program, 1, "", "Time,Class,Mode / 10,BD,Seal / 50,BD,Valve / 90,A,Lamp / 200,BD,Hose"));
        add("meters after a log", user.drop(program, METERS));
        PagesIT.approve(user, "previews-of-logs", text);
    }

    @Test
    void trialLogs() {
        String dart = "/programs/"
                + user.api("POST", "/programs", PagesIT.ONE_SHOT)
                        .expect(201)
                        .json()
                        .get("id");
        add("trials", user.drop(dart, "Trial,Result,Mode / 1,Success, / 2,Failure,BD1 / 3,Success, / 4,Failure,BD2"));
        add("a question", user.drop(dart, 1, "9", "Trial,Result,Mode / 1,Success, / 2,Failure,BD1 / 7,Scrubbed,"));
        PagesIT.approve(user, "previews-of-trials", text);
    }

    @Test
    void acceleratedLogs() {
        String level = user.follow(user.post(program + "/accelerated/sample"))
                .page()
                .selectFirst("[name=level]")
                .val();
        byte[] log = "Time,Mode\n5,BD1\n9,BD2".getBytes(UTF_8);
        add("a level", user.follow(user.upload(program + "/uploads", "hot.csv", log, "level", level, "endTime", "20")));
        PagesIT.approve(user, "previews-of-levels", text);
    }

    @Test
    void exportsAndMeterReports() {
        add("meters", user.drop(program, METERS));
        add("meters with a question", user.drop(program, "Date,A,B / 03/04/2026,0,50 / 05/04/2026,100,250"));
        add("values to tick", user.drop(program, EXPORT));
        add(
                "an export with a question",
                user.drop(program, "Report ID,Date,Unit,Hours,Mode / 1,03/04/2026,A,5,BD1 / 2,05/04/2026,B,9,BD2"));
        user.merge(program, "meters", METERS).expect(200);
        user.merge(program, "incidents?chargeable=Hardware", EXPORT).expect(200);
        add("a later export", user.drop(program, EXPORT.replace("R2,", "R6,").replace("Valve", "Hose")));
        add("a meter that falls", user.drop(program, "Date,A,B / 2026-02-05,10,700"));
        String phased = EXPORT.replace("Subsystem", "Phase").replace("21,A,200,Abort,Engine", "21,A,200,Abort,DT2");
        add("an export of two phases", user.drop(program, phased.replaceAll("Engine|Cab|Brakes", "DT1")));
        PagesIT.approve(user, "previews-of-dated-files", text);
    }

    @Test
    void theReleasedAddressesOfADatedFileStillPreviewAndConfirmIt() {
        String released = user.drop(program, METERS).response().uri().getPath().replace("/uploads/", "/files/");
        assertThat(user.open(released).words("h1")).endsWith("read as an incident export");
        Client.Reply reread = user.follow(user.post(released + "/preview", "kind", "meters"));
        reread.page().selectFirst("#upload").attr("action", released);
        assertThat(user.follow(user.submit(reread, "#upload")).words("#uploads"))
                .contains("6 readings");
    }

    private void add(String title, Client.Reply preview) {
        PagesIT.add(text, title, preview, "main");
    }
}
