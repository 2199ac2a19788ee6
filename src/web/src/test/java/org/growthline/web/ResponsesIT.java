package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Decisions, comments and actions beside a frozen review. */
class ResponsesIT {
    private final Server server = Server.shared();
    private static final Client author = Server.shared().user();
    private final Client board = new Client(server.url());
    private final String program = author.sample("network-node");
    private final JsonNode created = author.api(
                    "POST",
                    program + "/reviews",
                    Map.of("title", "Gate", "linkResponds", true, "appendices", List.of()))
            .json();
    private final String link = created.get("url").asText();
    private final String review = program + "/reviews/" + created.get("id");

    private Client.Reply say(String kind, String text, String... more) {
        return board.post(
                link + "/responses",
                Stream.concat(Stream.of("name", "Chair", "kind", kind, "text", text), Stream.of(more))
                        .toArray(String[]::new));
    }

    @Test
    void responsesStandBesideTheContentAndTravelWithIt() {
        String frozen = board.open(link).words("main section");
        say("do-not-concur", "Too <b>few</b> hours").expect(303);
        say("concur", "").expect(303);
        say("comment", "Why so?", "section", "realistic").expect(303);
        author.api("POST", review + "/responses", Map.of("kind", "concur-with-comments", "text", "Watch the pump"))
                .expect(201);

        Client.Reply page = board.open(link);
        assertThat(page.words("main section")).isEqualTo(frozen);
        assertThat(page.page().select("#signatures tbody tr").eachText())
                .map(row -> row.replaceAll("\\d{4}-\\d\\d-\\d\\d \\S+ UTC", "at"))
                .containsExactly(
                        "Chair Unverified Do not concur (replaced) at Too <b>few</b> hours",
                        "Chair Unverified Concur at",
                        author.username + " Concur with comments at Watch the pump");
        assertThat(page.words(".response")).contains("on Is the plan realistic?", "Why so?");

        assertThat(author.open(program + "/reviews").words(".review")).contains("1 concur, 1 concur with comments");
        String copy = author.importProgram(
                author.api("GET", program + "/export", null).response().body());
        String fresh = author.relink(copy).get(0);
        author.submit(copy + "/reviews", "form[action*=responding]").expect(303);
        assertThat(board.open(fresh).words("#responses")).isEqualTo(page.words("#responses"));
    }

    @Test
    void aLinkThatTakesNoResponsesShowsTheDecisionsAndNoWords() {
        say("do-not-concur", "Secret reason").expect(303);
        say("comment", "Secret comment").expect(303);
        say("action", "Secret action", "owner", "Lead", "due", "2099-01-01").expect(303);
        author.post(review + "/responding").expect(303);
        say("concur", "").expect(403);
        assertThat(board.open(link).text()).contains("Do not concur").doesNotContain("Secret", "<form");
        assertThat(SlidesIT.everything(board.open(link + "/slides")))
                .contains("Do not concur")
                .doesNotContain("Secret");
        assertThat(SlidesIT.everything(author.api("GET", review + "/slides", null)))
                .contains("Secret reason", "Secret comment", "Secret action");
        assertThat(board.open(author.review(program, Map.of("modeNames", false)))
                        .words("#changed, #actions"))
                .contains("decisions: 1 do not concur", "Secret action Lead 2099-01-01")
                .doesNotContain("Secret reason", "Secret comment");
        author.post(review + "/revoke").expect(303);
        board.get(link + "/slides").expect(404);
        say("concur", "").expect(404);
    }

    @Test
    void anActionIsCarriedUntilItIsDone() {
        say("action", "Find the cause", "owner", "Lead", "due", "2020-01-01").expect(422);
        LocalDate yesterday = LocalDate.now(ZoneOffset.UTC).minusDays(1);
        say("action", "Find the cause", "owner", "Lead", "due", yesterday.toString())
                .expect(303);
        author.review(program, Client.FRONT_PAGES);
        String third = author.review(program, Client.FRONT_PAGES);
        author.submit(program + "/reviews", "#actions form").expect(303);
        assertThat(board.open(third).words("#actions"))
                .contains("Find the cause Lead " + yesterday + " Overdue Chair (unverified)");
        assertThat(board.open(author.review(program, Client.FRONT_PAGES)).words("#actions"))
                .isEmpty();
        assertThat(board.open(link).words("#responses")).contains("Done, ");
    }

    @Test
    void eachMemberSeesWhatIsNewToThem() {
        Client colleague = server.user();
        author.post(program + "/team", "username", colleague.username, "role", "VIEWER")
                .expect(303);
        say("concur", "").expect(303);
        String mine = "#answered a[href^=" + review + "#]";
        assertThat(author.open("/").words(mine)).isEqualTo("1 new response");
        assertThat(author.open(review).words("#signatures")).contains("New");
        assertThat(author.open("/").words(mine)).isEmpty();
        say("comment", "More").expect(303);
        assertThat(author.open("/").words(mine)).isEqualTo("1 new response");
        assertThat(colleague.open("/").words(mine)).isEqualTo("2 new responses");
        assertThat(server.user().open("/").words("#answered")).isEmpty();
    }

    @Test
    void onlyALinkHoldersResponseCanBeRemovedAndThatLeavesATrace() {
        say("do-not-concur", "Spam").expect(303);
        JsonNode signed = author.api("POST", review + "/responses", Map.of("kind", "concur"))
                .json();
        author.post(review + "/responses/" + signed.get("id") + "/remove").expect(409);
        author.submit(review, "form[action$=remove]").expect(303);
        assertThat(board.open(link).words("#responses"))
                .contains(author.username + " removed a link holder's response (do not concur)")
                .doesNotContain("Spam", "Chair");
    }

    @Test
    void aRefusedResponseKeepsItsText() {
        assertThat(board.post(link + "/responses", "kind", "action", "text", "Keep me", "due", "soon")
                        .expect(422)
                        .words("#respond"))
                .contains("Give your name", "the action's owner", "“soon” is not a date", "Keep me");
        say("do-not-concur", " ").expect(422);
        say("removed", "x").expect(422);
        say("comment", "x", "section", "nowhere").expect(422);
        say("comment", "x".repeat(2001)).expect(422);
        say("comment", "x".repeat(100_000)).expect(413);
        assertThat(author.read(review + "/responses")).isEmpty();
    }

    @Test
    void theRateHoldsAgainstResponsesSentAtOnceAndDoesNotStopTheTeam() {
        board.open(link);
        assertThat(IntStream.range(0, 50)
                        .parallel()
                        .mapToObj(i -> say("comment", "Number " + i).status())
                        .collect(Collectors.groupingBy(status -> status, Collectors.counting())))
                .isEqualTo(Map.of(303, 40L, 429, 10L));
        assertThat(say("comment", "Keep me").words("#respond")).contains("Wait a few minutes", "Keep me");
        author.api("POST", review + "/responses", Map.of("kind", "concur")).expect(201);
    }

    @Test
    void aResponseTypedWhileItsLinkClosesIsGivenBack() {
        Client.Reply page = board.open(link);
        String[] typed = {
            "name", "Chair", "kind", "action", "text", "An hour's <thought>", "owner", "Lead", "due", "2099-01-01"
        };

        author.post(review + "/responding").expect(303);
        Client.Reply closed = board.submit(page, "#respond", typed).expect(403);
        assertThat(closed.words("#respond")).contains("no longer takes responses", "An hour's <thought>");
        author.post(review + "/responding?allow=true").expect(303);
        board.submit(closed, "#respond").expect(303);

        assertThat(author.open(program + "/reviews")
                        .page()
                        .select("form[action$=revoke]")
                        .attr("data-confirm"))
                .contains("Revoke this link?");
        author.post(review + "/revoke").expect(303);
        Client.Reply revoked = board.post(link + "/responses", typed).expect(404);
        assertThat(revoked.words("main"))
                .contains("was not stored", "may have been revoked", "An hour's <thought>")
                .doesNotContain("Gate");
        assertThat(revoked.page().select("main input").eachAttr("value")).containsExactly("Lead", "2099-01-01");
        assertThat(board.post("/r/" + "A".repeat(32) + "/responses", typed)
                        .expect(404)
                        .words("main"))
                .isEqualTo(revoked.words("main"));
        assertThat(author.read(review + "/responses")).hasSize(1);
    }

    @Test
    void anArchivedProgramOffersNoFormAndGivesBackOneThatWasOpen() {
        Client.Reply page = board.open(link);
        author.post(program + "/archive").expect(303);

        for (Client.Reply now : List.of(board.open(link), author.open(review))) {
            assertThat(now.page().select("#respond, [href='#respond']")).isEmpty();
            assertThat(now.words("#responses")).contains("archived");
        }
        assertThat(board.submit(page, "#respond", "name", "Chair", "kind", "comment", "text", "Keep me")
                        .expect(409)
                        .words("#respond"))
                .contains("archived", "Keep me");
    }

    @Test
    void aNamesakeDoesNotReplaceAnothersDecision() {
        say("do-not-concur", "Too few hours").expect(303);
        Client namesake = new Client(server.url());
        namesake.post(link + "/responses", "name", "chair", "kind", "concur-with-comments", "text", "Watch it")
                .expect(303);
        namesake.post(link + "/responses", "name", "chair", "kind", "concur").expect(303);

        String copy = author.importProgram(
                author.api("GET", program + "/export", null).response().body());
        for (String one : List.of(program, copy)) {
            assertThat(author.open(one + "/reviews").words(".review")).contains("1 concur, 1 do not concur");
        }
        assertThat(board.open(link).words("#responses"))
                .contains(
                        "Concur with comments (replaced)",
                        "2 decisions under the name “Chair” came from different browsers")
                .doesNotContain("Do not concur (replaced)");
    }
}
