package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What was entered outlasts uploads, merges, reopening and other people's changes. Pump is the first row of the mode table. */
class KeptWorkIT extends DatedProgram {
    private final String modes = program + "/modes";
    private final String incidents = program + "/incidents";

    @BeforeEach
    void start() {
        load();
    }

    /** A mode's class, FEF, fix time and note. */
    private String values(String mode) {
        Element row = user.open(modes).page().selectFirst("#mode-rows tr:has(.about:containsOwn(" + mode + "))");
        return String.join(
                "|",
                row.selectFirst("[selected]").val(),
                row.selectFirst("[name^=FEF]").val(),
                row.selectFirst("[name^=FIX]").val(),
                row.selectFirst("[name^=NOTE]").val());
    }

    private void closeWithPumpOpen() {
        user.submit(program + "/phases/1?endDate=2026-01-11", "#closing", "fixed", "valve")
                .expect(303);
    }

    private Client.Reply rule(Client.Reply page, String conference, String date, String severity) {
        return user.submit(
                page,
                "#rows",
                "ticked",
                "R1",
                "to.SEVERITY",
                severity,
                "conference",
                conference,
                "conferenceDate",
                date,
                "reason",
                "Agreed");
    }

    private void putBack(String words) {
        user.submit(program + "/history/withdrawn", "tr:contains(" + words + ") form")
                .expect(303);
    }

    @Test
    void thePreviewSeesARenameAndTheWorkFollowsIt() {
        closeWithPumpOpen();
        user.submit(modes, "#scoring", "FEF.0", "0.9", "NOTE.0", "New seal").expect(303);
        Client.Reply preview = user.drop(program, EXPORT.replace("Pump", "Impeller"));
        assertThat(preview.words("#renames")).contains("stored failures of Pump", "now called Impeller");
        user.submit(preview, "#upload").expect(303);
        assertThat(values("Impeller")).isEqualTo("BD|0.9||New seal");
        user.submit(program + "/data", "form[action*=undo]").expect(303);
        assertThat(values("Pump")).isEqualTo("BD|0.9||New seal");
    }

    @Test
    void whereTheIncidentsPartThePageAsksAndTheApiTells() {
        user.submit(modes, "#scoring", "NOTE.0", "New seal").expect(303);
        String parted = EXPORT.replace("Pump,BD,Leaks", "Seal,BD,Leaks");
        Client.Reply preview = user.drop(program, parted);
        assertThat(preview.page().select("#renames [checked], button.primary:not([disabled])"))
                .isEmpty();
        Client.Reply answered =
                user.submit(preview, "#upload", "follow.pump", "to:seal").expect(422);
        user.submit(answered, "#upload").expect(303);
        assertThat(List.of(values("Seal"), values("Pump"))).containsExactly("BD|||New seal", "BD|||");
        user.submit(program + "/data", "form[action*=undo]").expect(303);
        assertThat(user.merge(program, "incidents", parted)
                        .expect(200)
                        .json()
                        .get("notes")
                        .toString())
                .contains("stays with Pump", "follow.pump", "to:seal");
    }

    @Test
    void aModeThatAClosedPhaseNeverAskedAboutDoesNotGetItsFix() {
        user.merge(program, "incidents", EXPORT + "R6,2026-01-22,A,210,Abort,Engine,Hardware,Hose,BD,")
                .expect(200);
        close(1, "2026-01-11");
        user.submit(incidents, "#rows", "ticked", "R1", "to.MODE", "Hose", "conference", "SC 1", "reason", "Traced")
                .expect(303);
        Client.Reply preview = user.drop(
                program, EXPORT.replace("Wiper,A", "Wiper,BD") + "R7,2026-01-04,A,30,Abort,Engine,Hardware,Belt,BD,");
        assertThat(preview.words("#merge")).contains("taken as fixed at its end like the others: Belt.");
        user.submit(preview, "#upload").expect(303);
        assertThat(List.of(values("Hose"), values("Wiper"), values("Valve")))
                .containsExactly("BD|||", "BD|||", "BD||300|");
    }

    @Test
    void aStalePageNeitherPutsInAFixNorEditsAModeThatWasMerged() {
        close(1, "2026-01-11");
        Client.Reply staleEnd = user.open(program + "/phases/1");
        Client.Reply staleModes = user.open(modes);
        user.submit(modes, "#scoring", "FIX.0", "").expect(303);
        user.submit(staleEnd, "#closing").expect(409);
        user.submit(modes, "#scoring", "ticked", "pump", "ticked", "valve", "keep.FIX", "pump", "do", "merge")
                .expect(303);
        assertThat(user.submit(staleModes, "#scoring", "FEF.2", "0.55")
                        .expect(409)
                        .words(".faults"))
                .contains("0.55", "merged into Pump");
        assertThat(values("Pump")).isEqualTo("BD|||");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ticked,pump,ticked,valve,do,merge  | ticked,valve,all.FEF,0.11,do,set  | Valve was merged into Pump
            ticked,pump,ticked,valve,do,merge  | ticked,pump,all.FEF,0.11,do,set   | merged a mode into Pump
            ticked,pump,ticked,valve,do,merge  | ticked,pump,do,reset              | merged a mode into Pump
            ticked,pump,ticked,valve,do,merge  | FEF.0,0.11                        | merged a mode into Pump
            ticked,pump,newName,Rotor,do,merge | ticked,pump,newName,Vane,do,merge | Pump was renamed to Rotor
            NOTE.2,Sticks                      | ticked,pump,ticked,valve,do,merge | note of Valve to “Sticks”
            """)
    void aChangeIsRefusedIfAModeThatItTouchesIsNotAsShown(String colleagues, String mine, String reason) {
        Client.Reply stale = user.open(modes);
        user.submit(modes, "#scoring", colleagues.split(",")).expect(303);
        String table = user.open(modes).page().select("#mode-rows").html();
        assertThat(user.submit(stale, "#scoring", mine.split(",")).expect(409).words(".faults"))
                .contains(reason);
        assertThat(user.open(modes).page().select("#mode-rows").html()).isEqualTo(table);
    }

    @Test
    void whatIsTypedForTheTickedModesIsUsedOrGivenBack() {
        Client.Reply set = user.submit(
                        modes, "#scoring", "ticked", "pump", "all.FEF", "0.41", "newName", "Rotor", "do", "set")
                .expect(422);
        assertThat(values("Pump")).isEqualTo("BD|||");
        Client.Reply saved = user.submit(set, "#scoring", "all.NOTE", "Worn").expect(422);
        user.submit(saved, "#scoring", "do", "merge").expect(303);
        assertThat(values("Rotor")).isEqualTo("BD|0.41||Worn");
    }

    @Test
    @Tag("browser")
    void aCellThatWasRefusedIsNotStoredByTheNextAutosave() {
        try (Browser browser =
                new Browser(Server.shared()).signIn(user.username).open(modes)) {
            user.submit(modes, "#scoring", "FEF.0", "0.92").expect(303);
            browser.type("FEF of Pump", "0.41").field("FEF of Pump").blur();
            browser.sees(".faults", "0.92");
            browser.type("Note on Valve", "Sticks").field("Note on Valve").blur();
            browser.sees(".faults", "still not saved");
            assertThat(List.of(values("Pump"), values("Valve"))).containsExactly("BD|0.92||", "BD|||Sticks");
            browser.press("Save again").sees("#notice", "saved");
            assertThat(values("Pump")).isEqualTo("BD|0.41||");
        }
    }

    @Test
    @Tag("browser")
    void aCellThatTheServerCouldNotStoreCanBeSentAgain() {
        try (Browser browser =
                new Browser(Server.shared()).signIn(user.username).open(modes)) {
            browser.page.route(
                    "**/modes*",
                    route -> route.fulfill(new Route.FulfillOptions().setStatus(503)),
                    new Page.RouteOptions().setTimes(1));
            browser.type("Note on Pump", "Leaks").field("Note on Pump").press("Enter");
            browser.page.locator("#save-again").waitFor();
            browser.field("Note on Pump").press("Enter");
            browser.page.waitForCondition(browser.page.locator("#save-again")::isHidden);
            assertThat(values("Pump")).isEqualTo("BD|||Leaks");
            browser.expectErrors("503");
        }
    }

    @Test
    void aMergeAsksAboutAClashAndIsUndoneAlone() {
        user.submit(modes, "#scoring", "FEF.0", "0.9", "FEF.2", "0.5", "NOTE.2", "Sticks")
                .expect(303);
        Client.Reply asked = user.submit(modes, "#scoring", "ticked", "pump", "ticked", "valve", "do", "merge")
                .expect(422);
        assertThat(asked.words("#clashes"))
                .contains("0.9, from Pump", "0.5, from Valve")
                .doesNotContain("Sticks");
        user.submit(asked, "#scoring", "keep.FEF", "valve", "do", "merge").expect(303);
        assertThat(values("Pump")).isEqualTo("BD|0.5||Sticks");
        user.submit(modes, "#scoring", "separate", "valve").expect(303);
        assertThat(List.of(values("Pump"), values("Valve"))).containsExactly("BD|0.9||", "BD|0.5||Sticks");
    }

    @Test
    void enterWithoutScriptsDoesWhatWasTyped() {
        user.submit(modes, "#scoring", "ticked", "pump", "all.FEF", "0.8", "do", "typed")
                .expect(303);
        user.submit(modes, "#scoring", "ticked", "pump", "newName", "Rotor", "do", "typed")
                .expect(303);
        assertThat(values("Rotor")).isEqualTo("BD|0.8||");
    }

    @Test
    @Tag("browser")
    void enterPressesTheFieldsOwnButtonAndASecondFixNeedsNoReload() {
        try (Browser browser = new Browser(Server.shared()).signIn(user.username)) {
            browser.open(modes)
                    .type("Fix time of Pump", "100")
                    .field("Fix time of Pump")
                    .press("Enter");
            browser.type("Second fix time of Pump", "700").field("Tick Pump").check();
            browser.type("New name", "Not meant");
            browser.page.locator("[name='all.FEF']").fill("0.8");
            browser.page.locator("[name='all.FEF']").press("Enter");
            browser.sees(".faults", "does not use the new name").type("New name", "");
            browser.page.locator("[name='all.FEF']").press("Enter");
            browser.sees("#notice", "saved").field("Tick Pump").check();
            browser.type("New name", "Rotor").field("New name").press("Enter");
            browser.sees("#mode-rows", "Rotor").accessible();
            assertThat(browser.field("Second fix time of Rotor").inputValue()).isEqualTo("700");
        }
        assertThat(values("Rotor")).isEqualTo("BD|0.8|100|");
    }

    @Test
    void aReopenedPhaseIsClosedAgainAsItWasAlsoOnAnotherDate() {
        closeWithPumpOpen();
        user.post(program + "/phases/1/reopen").expect(303);
        assertThat(user.open(program + "/history").words("main"))
                .contains("on 2026-01-11, with the fix of Pump left open");
        Client.Reply form = user.open(program + "/phases/1");
        assertThat(form.page().selectFirst("[name=endDate]").val()).isEqualTo("2026-01-11");
        Client.Reply redated = user.submit(form, "#closing", "endDate", "2026-01-12", "readings.A", "111")
                .expect(422);
        assertThat(redated.page().select("[name=fixed][checked]").eachAttr("value"))
                .containsExactly("valve");
        user.submit(redated, "#closing").expect(303);
        // A has run 111 h as typed, and B 220 h.
        assertThat(List.of(values("Pump"), values("Valve"))).containsExactly("BD|||", "BD||331|");
        assertThat(user.api("POST", program + "/phases/1/close", Map.of("endDate", "2026-01-13"))
                        .expect(200)
                        .json()
                        .get("notes")
                        .toString())
                .contains("moved from 2026-01-12 to 2026-01-13");
    }

    @Test
    void oneRulingIsWithdrawnAloneStaysInTheMinutesAndCanBePutBack() {
        rule(user.open(incidents), "SC 2", "2026-03-01", "Minor").expect(303);
        assertThat(user.follow(rule(user.open(incidents), "SC 1", "2026-02-01", "Abort"))
                        .words("#notice.warn"))
                .contains("no effect on R1", "SC 2 of 2026-03-01");
        user.post(
                        user.open(incidents)
                                .page()
                                .selectFirst("td > div:contains(SC 2) button")
                                .attr("formaction"),
                        "withdraw",
                        "R1")
                .expect(303);
        assertThat(user.open(incidents).words("#rows"))
                .contains("Rescored SC 1")
                .doesNotContain("SC 2 of");
        assertThat(user.open(incidents + "/conferences").words("main"))
                .contains("SC 2, 2026-03-01", "Withdrawn by " + user.username);
        putBack("SC 2");
        assertThat(user.open(incidents + "/conferences").words("main"))
                .contains("Overruled by SC 2")
                .doesNotContain("Withdrawn by");
    }

    @Test
    void anUndoneRulingOnAModeIsMarkedInTheMinutes() {
        user.submit(
                        modes,
                        "#scoring",
                        "ticked",
                        "pump",
                        "all.FEF",
                        "0.8",
                        "conference",
                        "SC 1",
                        "reason",
                        "Tested",
                        "do",
                        "set")
                .expect(303);
        user.submit(modes, "#scoring", "ticked", "pump", "do", "reset").expect(303);
        assertThat(user.open(incidents + "/conferences").words("main")).contains("Undone or changed");
        putBack("0.8");
        assertThat(values("Pump")).isEqualTo("BD|0.8||");
    }

    @Test
    void aStalePageIsToldOfAColleaguesRulingOrValue() {
        Client.Reply staleIncidents = user.open(incidents);
        Client.Reply staleModes = user.open(modes);
        rule(user.open(incidents), "SC 1", "2026-02-01", "Minor").expect(303);
        user.submit(modes, "#scoring", "FEF.0", "0.9").expect(303);
        Client.Reply told = rule(staleIncidents, "SC 1", "2026-02-01", "Abort").expect(409);
        assertThat(told.words(".faults")).contains(user.username, "R1", "severity set to Minor");
        user.submit(told, "#rows").expect(303);
        told = user.submit(staleModes, "#scoring", "ticked", "pump", "all.FEF", "0.5", "do", "set")
                .expect(409);
        assertThat(values("Pump")).isEqualTo("BD|0.9||");
        user.submit(told, "#scoring", "do", "set").expect(303);
        assertThat(values("Pump")).isEqualTo("BD|0.5||");
    }

    @Test
    void aPreviewGroupsLikeChangesListsAllAndNamesARuledIncidentThatWouldGo() {
        String many = EXPORT.lines().findFirst().orElseThrow()
                + IntStream.range(0, 250)
                        .mapToObj(i -> "\nN" + i + ",2026-01-21,A,200,Abort,Engine,Hardware,Hose,BD,")
                        .collect(Collectors.joining());
        user.merge(program, "incidents", many).expect(200);
        rule(user.open(incidents), "SC 1", "2026-02-01", "Minor").expect(303);
        Client.Reply preview = user.drop(
                program,
                many.replace("Hose", "Pipe").replace("N249,2026-01-21,A,200,Abort", "N249,2026-01-21,A,200,Minor"));
        assertThat(preview.words("#merge"))
                .contains("Severity Abort Minor 1 N249", "Mode Hose Pipe 250", "A conference has ruled on R1");
        assertThat(user.open(preview.response().uri() + "&differences=2").words("#differences"))
                .contains("201 to 255 of 255", "Severity from Abort to Minor", "Ruled: severity set to Minor");
        assertThat(user.drop(program, "Date,A,B / 2026-02-01,300,650").words("#merge"))
                .contains("seems to give stored readings other dates");
    }

    @Test
    void typedReadingsThatWereUndoneCanBePutBack() {
        user.submit(program + "/meters", "#readings", "date.new", "2026-02-10", "r.new.0", "400")
                .expect(303);
        user.submit(program + "/data", "form[action*=undo]").expect(303);
        assertThat(standing()).isEqualTo("4 in 900");
        user.submit(program + "/data", "form[action*=redo]").expect(303);
        assertThat(standing()).isEqualTo("4 in 1000");
    }

    @Test
    void aPlainLogKeepsItsEndItsDescriptionsAndItsWork() {
        String plain = user.program();
        String log = "Time,Class,Mode,Note / 20,BD,Pump,Leaks / 50,BD,Valve, / 90,BD,Pump,";
        user.put(plain, 1, "endTime=380", log).expect(200);
        user.submit(plain + "/data/1", "#closing", "fixed", "valve").expect(303);
        user.submit(plain + "/data/1?edit=2", "#row form", "time", "25", "reason", "Misread")
                .expect(303);
        assertThat(user.open(plain + "/data/1").words("#rows")).contains("Leaks", "Misread");
        assertThat(user.open(user.open(plain + "/data/1")
                                .page()
                                .selectFirst("a:contains(Read it again)")
                                .attr("href"))
                        .page()
                        .selectFirst("[name=endTime]")
                        .val())
                .isEqualTo("380");
        user.post(plain + "/data/1/rows/2/undo").expect(303);
        user.submit(plain + "/history/withdrawn", "form").expect(303);

        user.submit(user.drop(plain, 1, "380", log.replace("Pump", "Rotor")), "#upload")
                .expect(303);
        assertThat(user.open(plain + "/data/1").words("#rows")).contains("25 Failure BD Rotor", "Misread");
        user.put(plain, 1, "endTime=380", log.replace("Pump", "Vane")).expect(200);
        assertThat(user.open(plain + "/modes").words("#fixes tr:contains(Vane)"))
                .contains("Not yet");

        user.submit(plain + "/data/1", "#closing", "fixed", "pump").expect(303);
        user.submit(plain + "/data/1", "#uploads tr:last-child form").expect(303);
        user.post(plain + "/data/1/use/0").expect(303);
        user.put(plain, 1, "endTime=380", log).expect(200);
        assertThat(user.open(plain + "/modes").words("#fixes tr:contains(Valve)"))
                .contains("Not yet");
    }
}
