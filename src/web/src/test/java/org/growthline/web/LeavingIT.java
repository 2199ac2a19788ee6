package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What was typed just before a click on a link. */
@Tag("browser")
class LeavingIT {
    private final Server server = Server.shared();
    private final Client user = server.user();
    private final String program = user.program();
    private final List<String> asked = new ArrayList<>();

    private Browser at(String path) {
        user.put(program, 1, "endTime=400", "Time,Class,Mode / 5,BD,Pump / 40,BD,Valve / 90,BD,Pump")
                .expect(200);
        Browser browser = new Browser(server).signIn(user.username).open(program + path);
        browser.page.onDialog((Dialog dialog) -> asked.add(dialog.type()));
        return browser;
    }

    @Test
    void aModesFieldIsSavedBeforeALinkOrAnotherFormLeavesThePage() {
        try (Browser browser = at("/modes")) {
            browser.type("FEF of Pump", "55%").press("History").sees("main", "fix effectiveness of mode Pump to 0.55");
            browser.open(program + "/modes")
                    .type("Search the modes", "Redesigned")
                    .type("Note on Valve", "Redesigned")
                    .press("Search");
            browser.page.waitForURL("**q=Redesigned**");
            assertThat(browser.field("Note on Valve").inputValue()).isEqualTo("Redesigned");
            assertThat(asked).isEmpty();
        }
    }

    @Test
    void aRefusedFieldHoldsTheFirstClickAndAsksAtTheSecond() {
        try (Browser browser = at("/modes")) {
            browser.type("FEF of Pump", "most").press("History").sees(".faults", "must be one number");
            assertThat(browser.field("FEF of Pump").inputValue()).isEqualTo("most");
            browser.press("History").sees("h1", "History");
            assertThat(asked).containsExactly("beforeunload");
        }
    }

    @Test
    void otherTextIsAskedAboutUnlessItsOwnFormIsSent() {
        try (Browser browser = at("/data/1")) {
            browser.press("Add a row").type("Cumulative time", "70").type("Reason", "Late");
            browser.page.getByText("Save the row").dblclick();
            browser.sees("#rows h2", "4 failures")
                    .type("Search the rows", "Pump")
                    .press("Reviews")
                    .sees("h1", "Reviews");
            assertThat(asked).isEmpty();
            browser.field("Your summary").click();
            browser.type("Your summary", "An hour's writing").press("History").sees("h1", "History");
            assertThat(asked).containsExactly("beforeunload");
        }
    }

    @Test
    void soIsTextThatARefusalGaveBack() {
        try (Browser browser = at("/reviews")) {
            browser.type("Your summary", "An hour's writing").press("Preview").sees(".fault", "title");
            assertThat(asked).isEmpty();
            browser.field("Title").click();
            browser.press("History").sees("h1", "History");
            assertThat(asked).containsExactly("beforeunload");
        }
    }

    @Test
    void aButtonPressedWhileAFieldIsBeingSavedActsOnceAndAfterIt() {
        try (Browser browser = at("/modes")) {
            browser.type("New name", "Feed pump").field("Tick Pump").check();
            browser.type("Note on Pump", "Redesigned").press("Rename or merge");
            browser.page.waitForSelector("#notice");
            assertThat(browser.field("Note on Feed pump").inputValue()).isEqualTo("Redesigned");
            assertThat(asked).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Preview;Change it;History", "Preview;Change it;Preview;Change it;Sign out"})
    void aDraftIsAskedAboutAfterItsPreview(String steps) {
        try (Browser browser = at("/reviews")) {
            browser.type("Title", "Gate");
            for (String step : steps.split(";", -1)) {
                assertThat(asked).isEmpty();
                browser.press(step).page.waitForLoadState();
            }
            assertThat(asked).containsExactly("beforeunload");
        }
    }

    @Test
    void backFromAPreviewAsksAndKeepsTheDraftUntilItIsFrozen() {
        try (Browser browser = at("/reviews")) {
            browser.type("Title", "Gate")
                    .type("The link expires after", "30")
                    .press("Preview")
                    .sees("h1", "Gate");
            browser.page.locator("h1").click();
            browser.page.goBack();
            assertThat(asked).containsExactly("beforeunload");
            PlaywrightAssertions.assertThat(browser.field("Title")).hasValue("Gate");
            PlaywrightAssertions.assertThat(browser.field("The link expires after"))
                    .hasValue("30");

            browser.press("Preview").press("Freeze the review").sees("#notice", "is frozen");
            browser.press("History").sees("h1", "History");
            assertThat(asked).hasSize(1);
        }
    }

    @Test
    void aRefusedButtonLeavesNothingToAskAbout() {
        try (Browser browser = at("/modes")) {
            user.submit(program + "/modes", "#scoring", "FEF.0", "0.5").expect(303);
            user.submit(program + "/modes", "#scoring", "ticked", "pump", "do", "reset")
                    .expect(303);
            browser.open(program + "/history/withdrawn");
            user.submit(program + "/history/withdrawn", "main form").expect(303);
            browser.press("Put back")
                    .sees(".faults", "put back already")
                    .press("History")
                    .sees("h1", "History");
            assertThat(asked).isEmpty();
        }
    }

    @Test
    void enterInAFormThatRedrawsKeepsThePagesOtherText() {
        try (Browser browser = at("")) {
            String reason = "Reason, for the plan version that is saved";
            browser.open(user.sample("vehicle") + "/recovery").type(reason, "Agreed");
            browser.type("Assessed FEF of these fixes", "0.55")
                    .field("Assessed FEF of these fixes")
                    .press("Enter");
            browser.page.waitForURL("**fef=0.55**");
            assertThat(browser.field(reason).inputValue()).isEqualTo("Agreed");
            assertThat(asked).isEmpty();
        }
    }
}
