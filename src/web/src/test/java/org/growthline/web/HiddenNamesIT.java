package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.growthline.program.commands.reviews.Appendix;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A review that numbers its modes keeps their names out of what people add to it. */
class HiddenNamesIT {
    private static final String LOG =
            "Time,Class,Mode / 10,BD,Fuel pump / 50,BD,Relief valve / 90,A,Lamp / 200,BD,Fuel pump / 300,BD,Door seal";
    private static final Map<String, Object> HIDDEN =
            Map.of("title", "Gate", "modeNames", false, "linkResponds", true, "appendices", List.of());
    private static final Client author = Server.shared().user();
    private final Client board = new Client(Server.shared().url());
    private final String program = author.program();
    private String link;
    private String review;

    @BeforeEach
    void freeze() {
        author.put(program, 1, "endTime=400", LOG).expect(200);
        JsonNode created = author.api("POST", program + "/reviews", HIDDEN).json();
        link = created.get("url").asText();
        review = program + "/reviews/" + created.get("id");
    }

    private void raise(String text, String owner) {
        author.api(
                        "POST",
                        review + "/responses",
                        Map.of("kind", "action", "text", text, "owner", owner, "due", "2099-01-01"))
                .expect(201);
    }

    @Test
    void aMembersResponseIsMaskedForOthersAndItsWriterIsTold() {
        assertThat(author.open(review).words("#respond")).contains("masked for link holders");
        Client.Reply page =
                author.follow(author.submit(review, "#respond", "kind", "comment", "text", "Both fuel pumps leaked"));
        raise("Redesign the Door Seal", "Relief valve team");
        author.put(program, 2, "endTime=1500", "Time,Class,Mode / 500,BD,Fan belt")
                .expect(200);
        JsonNode decision = author.api(
                        "POST", review + "/responses", Map.of("kind", "do-not-concur", "text", "The fan belt is new"))
                .json();

        assertThat(page.words(".response"))
                .contains("Both [Mode 1] leaked", "Only the team sees what was written: Both fuel pumps leaked");
        assertThat(List.of(
                        decision.get("text").asText(),
                        decision.get("maskedText").asText()))
                .containsExactly("The fan belt is new", "The [a mode] is new");
        String copy = author.importProgram(
                author.api("GET", program + "/export", null).response().body());
        String imported = author.relink(copy).get(0);
        author.submit(copy + "/reviews", "form[action*=responding]").expect(303);
        for (String shown : List.of(
                board.open(link).text(),
                board.open(imported).text(),
                SlidesIT.everything(board.open(link + "/slides")),
                SlidesIT.everything(author.open(review + "/slides")))) {
            assertThat(shown)
                    .contains("Both [Mode 1] leaked", "Redesign the [Mode 4]", "[Mode 2] team", "The [a mode] is new")
                    .doesNotContainPattern("(?i)fuel pump|door seal|relief valve|fan belt");
        }
    }

    @Test
    void aLinkHolderCannotLearnTheKeyByTryingNames() {
        board.post(link + "/responses", "name", "Chair", "kind", "comment", "text", "Lamp or gearbox?")
                .expect(303);

        assertThat(board.open(link).words(".response")).contains("Lamp or gearbox?");
        assertThat(board.open(link).page().select("a[href$=key]")).isEmpty();
    }

    @Test
    void aCarriedActionAndTheAuthorsTextLoseOnlyTheNames() {
        raise("Add 200 hours to the test", "Lead");
        raise("Find why the fuel-pump and the door seal leak", "Lamp supplier");
        author.put(program, 1, "endTime=400", LOG.replace(" / 300,BD,Door seal", ""))
                .expect(200);

        Client.Reply next = board.open(author.review(
                program,
                Map.of(
                        "modeNames",
                        false,
                        "title",
                        "Lamp gate",
                        "summary",
                        "The fuel pump is fixed.",
                        "decisions",
                        List.of("Fund the relief valve"))));
        assertThat(next.words("main"))
                .contains(
                        "Add 200 hours to the test Lead",
                        "Find why the [Mode 1] and the [a mode] leak [Mode 3] supplier",
                        "[Mode 3] gate",
                        "The [Mode 1] is fixed.",
                        "1. Fund the [Mode 2]");
        assertThat(next.text()).doesNotContainPattern("(?i)fuel.pump|door seal|relief valve|lamp");
        assertThat(board.open(author.review(program, Client.FRONT_PAGES)).words("#actions"))
                .contains("Find why the fuel-pump and the door seal leak Lamp supplier");
    }

    @Test
    void theNextReviewsFormStartsWithTheLastChoice() {
        assertThat(author.open(program + "/reviews").page().select("[name=modeNames][checked]"))
                .isEmpty();
        author.review(program, Client.FRONT_PAGES);
        assertThat(author.open(program + "/reviews").page().select("[name=modeNames][checked]"))
                .hasSize(1);
    }

    @Test
    void aModeKeepsItsNumberAndTheTeamHasTheKey() {
        raise("Retest mode 2 and Mode 4; the relief valve first", "Lead");
        author.submit(
                        program + "/modes",
                        "#scoring",
                        "ticked",
                        "fuelpump",
                        "ticked",
                        "reliefvalve",
                        "newName",
                        "Feed unit",
                        "do",
                        "merge")
                .expect(303);
        JsonNode second = author.api("POST", program + "/reviews", Map.of("title", "Gate", "modeNames", false))
                .json();

        Client.Reply next = board.open(second.get("url").asText());
        assertThat(next.page().select("#causes tbody td:eq(0)").eachText())
                .containsExactly("Mode 1", "Mode 3", "Mode 4");
        assertThat(next.words("#since")).containsPattern("Mode 1 [^.]*includes Mode 2");
        assertThat(next.words("#actions"))
                .contains("Retest mode 2 and Mode 4; the [Mode 1] first (Mode 2 of that review is Mode 1 here.) Lead");
        assertThat(key(review))
                .containsExactly(
                        "Mode 1 Fuel pump Feed unit",
                        "Mode 2 Relief valve Mode 1 Feed unit",
                        "Mode 3 Lamp",
                        "Mode 4 Door seal");
        assertThat(key(program + "/reviews/" + second.get("id")))
                .containsExactly(
                        "Mode 1 Feed unit", "Mode 2 Relief valve Mode 1 Feed unit", "Mode 3 Lamp", "Mode 4 Door seal");
        assertThat(board.open(author.review(program, Client.FRONT_PAGES)).words("#actions"))
                .contains("(Mode 4 of that review is Door seal here.)");
    }

    /** The release's review with names lists the same five modes first as its review without, which gives their numbers. */
    @Test
    void aReleasedReviewKeepsItsNumbersAndGainsAKey() throws IOException {
        String imported = author.importProgram(Client.JSON.writeValueAsBytes(released()));
        String hiddenLink = author.relink(imported).get(0);
        author.submit(imported + "/reviews", "form[action*=responding]").expect(303);
        Client.Reply list = author.open(imported + "/reviews");
        List<String> reviews = list.page().select(".review h2 a:not(.badge)").eachAttr("href");

        assertThat(key(reviews.get(0)))
                .contains(
                        "Mode 10 Power sensor fault",
                        "Mode 3 Controls loose fastener",
                        "Mode 17 Structure reset",
                        "Mode 24 Hull weld",
                        "Mode 12 Structure connector");
        author.get(reviews.get(1) + "/key").expect(404);
        assertThat(list.page().select("[name=modeNames][checked]")).isEmpty();
        assertThat(board.open(hiddenLink).words("#responses"))
                .containsPattern("\\[Mode \\d+] needs a second look")
                .doesNotContain("Fan too small");
        assertThat(board.open(author.review(imported, HIDDEN)).words("main"))
                .contains("Section the [Mode 24] samples", "Book the cold chamber")
                .doesNotContain("other numbers");
    }

    @Test
    void theBoardIsToldIfAReleaseHadShiftedTheNumbers() throws IOException {
        ObjectNode export = released();
        export.withObject("/modeEdits/byKey/controlsloosefastener").put("mergedInto", "powersensorfault");
        String imported = author.importProgram(Client.JSON.writeValueAsBytes(export));

        assertThat(board.open(author.review(imported, HIDDEN)).words("#changed"))
                .contains("gave some modes other numbers");
        assertThat(board.open(author.review(imported, HIDDEN)).words("#changed"))
                .doesNotContain("other numbers");
    }

    private static ObjectNode released() throws IOException {
        try (InputStream export = new GZIPInputStream(
                Files.newInputStream(Path.of("src/test/resources/formats/2/installation/export-5.json.gz")))) {
            return (ObjectNode) Client.JSON.readTree(export);
        }
    }

    private List<String> key(String of) {
        return author.open(author.open(of).page().select("a[href$=key]").attr("href"))
                .page()
                .select("#key tbody tr")
                .eachText();
    }

    @Test
    void aLinkHoldersActionTellsNothingOfTheKeyInTheNextReview() {
        String named = author.review(program, Map.of("modeNames", true, "linkResponds", true));
        Map.of(link, "Look at the lamp or the gearbox", named, "Test the door seal")
                .forEach((on, text) -> board.post(
                                on + "/responses",
                                "name",
                                "Chair",
                                "kind",
                                "action",
                                "text",
                                text,
                                "owner",
                                "Lead",
                                "due",
                                "2099-01-01")
                        .expect(303));

        assertThat(board.open(author.review(program, HIDDEN)).words("#actions"))
                .contains("Look at the lamp or the gearbox", "Test the [a mode]")
                .doesNotContain("[Mode");
    }

    @Test
    void anAcceleratedTestsNameIsMaskedAndAConferenceIsLeftOut() {
        author.submit(
                        program + "/accelerated",
                        "form",
                        "name",
                        "Door seal oven",
                        "useTemperature",
                        "40",
                        "first",
                        "70",
                        "second",
                        "100")
                .expect(303);
        author.submit(
                        program + "/modes",
                        "#scoring",
                        "ticked",
                        "lamp",
                        "all.FEF",
                        "0.5",
                        "conference",
                        "Lamp board",
                        "conferenceDate",
                        "2026-01-05",
                        "reason",
                        "Like the fuel pump",
                        "do",
                        "set")
                .expect(303);
        List<String> all = Stream.of(Appendix.values())
                .filter(one -> one != Appendix.EVENTS)
                .map(Appendix::id)
                .toList();
        String next = author.review(program, Map.of("modeNames", false, "appendices", all, "events", true));

        for (String shown : List.of(board.open(next).text(), SlidesIT.everything(board.open(next + "/slides")))) {
            assertThat(shown)
                    .contains("[Mode 4] oven")
                    .doesNotContainPattern("(?i)fuel pump|door seal|relief valve|lamp");
        }
    }

    @Test
    void theAuthorIsToldOfOtherNamesThatHoldAModes() {
        String form = "form:has([name=title])";
        assertThat(author.post(program + "/reviews/preview", "title", "Gate")
                        .page()
                        .select("#caution"))
                .isEmpty();
        author.submit(program + "/plan", "#plan", "phases[1].name", "Fuel pump retest")
                .expect(303);

        assertThat(author.post(program + "/reviews/preview", "title", "Gate").words("#caution"))
                .contains("Fuel pump retest");
        assertThat(author.follow(author.submit(program + "/reviews", form, "title", "Gate"))
                        .words("#notice.warn"))
                .contains("is frozen", "Fuel pump retest");
        assertThat(author.post(program + "/reviews/preview", "title", "Gate", "modeNames", "true")
                        .page()
                        .select("#caution"))
                .isEmpty();
    }
}
