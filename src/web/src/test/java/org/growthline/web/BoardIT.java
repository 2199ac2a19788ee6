package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A review from its author to the board and back, in a browser and on paper. */
@Tag("browser")
class BoardIT {
    /** Of the vehicle sample. */
    static final List<String> NEEDED = List.of(
            "MMBSA On track",
            "MMBEFF At risk",
            "45%",
            "MMBEFF growth",
            "Is the plan realistic?",
            "Too little time",
            "the system started lower",
            "Power sensor fault",
            "Fix the A-mode Structure reset",
            "What changed since last time",
            "Decisions requested");

    private final Server server = Server.shared();
    private final Client client = server.user();

    @TempDir
    Path folder;

    private List<String> printed(Browser browser, String paper) {
        browser.drawn("#growth");
        Path pdf = folder.resolve(paper + ".pdf");
        browser.page.pdf(new Page.PdfOptions().setFormat(paper).setPath(pdf));
        return Installed.pages(pdf);
    }

    private static Browser respond(Browser reviewer, String kind, String text) {
        reviewer.field(kind).check();
        return reviewer.type("Text", text);
    }

    @Test
    void theBoardRespondsSignedOutAndItsActionReachesTheNextReview() {
        String program = client.sample("vehicle");
        try (Browser author = new Browser(server).signIn(client.username);
                Browser board = new Browser(server, new NewContextOptions().setViewportSize(390, 844))) {
            author.open(program + "/reviews")
                    .type("Title", "Gate 3")
                    .type("Your summary", "We ask for two fixes.")
                    .type("Decisions requested", "Fund the fixes")
                    .press("Appendices and chart")
                    .accessible()
                    .field("Tracking, which plots each failure")
                    .check();
            author.field("Let link holders respond, under a typed name").check();
            author.press("Preview")
                    .sees("main", "Nothing is frozen yet", "MMBEFF: Tracking")
                    .accessible()
                    .press("Change it")
                    .type("Title", "Gate 3a")
                    .press("Preview")
                    .press("Freeze the review")
                    .sees(".review", "Link open");
            String link = author.field("Link of Gate 3a").inputValue();

            board.open(link)
                    .sees("main", "We ask for two fixes.", "MMBEFF: Tracking")
                    .accessible()
                    .type("Your name", "Chair");
            assertThat(board.page
                            .locator("a[href]:not([href^='#'], [href^='/r/'])")
                            .count())
                    .isZero();
            respond(board, "Concur with comments", "If the fixes go in first")
                    .press("Send")
                    .sees("#signatures", "Chair", "Unverified");
            respond(board, "Action", "Find the root cause")
                    .type("Owner", "Chief engineer")
                    .type("Due", "2099-02-01")
                    .press("Send")
                    .sees("#responses", "Find the root cause");
            board.page.waitForLoadState();
            board.press("Comment on Recovery proposed")
                    .type("Text", "At what cost?")
                    .press("Send")
                    .sees(".response", "Chair", "Recovery proposed", "At what cost?")
                    .accessible();
            for (String paper : List.of("Letter", "A4")) {
                List<String> pages = printed(board, paper);
                assertThat(pages.get(0) + pages.get(1))
                        .contains(NEEDED)
                        .contains("We ask for two fixes.", "Fund the fixes")
                        .doesNotContain("Appendices");
                assertThat(String.join(" ", pages))
                        .containsPattern("Chair Unverified Concur with comments \\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d UTC")
                        .doesNotContain("Your name");
            }

            author.press("Programs")
                    .press("3 new responses")
                    .sees("#signatures", "Chair", "New", "If the fixes go in first")
                    .accessible();
            author.press("Back to the reviews")
                    .type("Title", "Gate 4")
                    .press("Freeze without a preview")
                    .sees(".review", "Gate 4")
                    .accessible()
                    .press("Gate 4")
                    .sees("#actions", "Find the root cause", "Chief engineer", "2099-02-01", "unverified");
            author.press("Back to the reviews")
                    .sees(".review:has-text('Gate 3a')", "by link 4 times")
                    .page
                    .locator(".review:has-text('Gate 3a') button:text('Revoke the link')")
                    .click();
            author.sees(".review:has-text('Gate 3a')", "No link");
            board.open(link).sees("h1", "Not found").accessible();
        }
    }

    @ParameterizedTest
    @CsvSource({"10, 800, 8", "5, 20, 2", "3, 20, 2", "3, 45, 0"})
    void theFrontPagesHoldUpToEveryLimit(int metrics, int summary, int decision) {
        String program = client.sample("vehicle");
        client.submit(program + "/settings", "form", "marking", "Proprietary").expect(303);
        ObjectNode plan = ((ObjectNode) client.read(program + "?metric=2").get("plan")).without("phases");
        IntStream.rangeClosed(3, metrics)
                .forEach(i -> client.api(
                                "POST",
                                program + "/metrics",
                                Map.of(
                                        "name",
                                        "Metric " + i,
                                        "severities",
                                        List.of(),
                                        "plan",
                                        plan,
                                        "requirement",
                                        520))
                        .expect(201));
        client.review(program, Map.of());
        client.submit(program + "/m/2/plan", "#plan", "phases[3].endTime", "70000")
                .expect(303);
        client.merge(program, "meters", "Unit,Date,Miles / V-01,2026-12-15,12500")
                .expect(200);
        String link = client.review(
                program,
                Map.of(
                        "title",
                        "A long title ".repeat(15),
                        "summary",
                        "Many words. ".repeat(summary),
                        "box",
                        true,
                        "calendar",
                        true,
                        "appendices",
                        List.of(),
                        "decisions",
                        IntStream.rangeClosed(1, 5)
                                .mapToObj(i -> "Decide this and that. ".repeat(decision) + "End of decision " + i)
                                .toList()));
        try (Browser board = new Browser(server)) {
            for (String paper : List.of("Letter", "A4")) {
                List<String> pages = printed(board.open(link), paper);
                assertThat(pages.get(0) + pages.get(1))
                        .contains("Many words", "Recovery proposed", "End of decision 5");
            }
        }
    }

    @Test
    void aLongTitleStaysClearOfTheMarking() {
        String marking = "PROPRIETARY AND CONFIDENTIAL // NOT FOR RELEASE OUTSIDE THE PROGRAM OFFICE";
        String program = client.sample("network-node");
        client.submit(program + "/settings", "form:has([name=marking])", "marking", marking)
                .expect(303);
        try (Browser board = new Browser(server)) {
            board.open(client.review(
                    program, Map.of("title", "Reliability growth review board ".repeat(6), "appendices", List.of())));

            // The text is read line by line, so a title beside the marking would come between its words or after it.
            assertThat(printed(board, "A4"))
                    .allSatisfy(page -> assertThat(page)
                            .startsWith(marking)
                            .containsPattern("Reliability grow… \\d ?/ ?\\d " + marking + "$"));
        }
    }
}
