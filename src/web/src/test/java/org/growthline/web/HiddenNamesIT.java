package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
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
}
