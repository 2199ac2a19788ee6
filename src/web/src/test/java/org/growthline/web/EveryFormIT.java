package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.assertj.core.api.SoftAssertions;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** Holds every form to the rules for all forms. It finds them by following links through programs that use each feature, so a new form needs no line here. */
@Order(2)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class EveryFormIT {
    private static final String DESTRUCTIVE =
            ".*(remove|delete|archive|revoke|reopen|undo|use/|cancel|withdraw|reset|team).*";

    private final Server server = Server.shared();
    private final String name = "forms-" + UUID.randomUUID().toString().substring(0, 8);
    private final List<String> programs = new ArrayList<>();
    private Client user;
    private List<PageForm> forms;

    @BeforeAll
    void findTheForms() throws IOException {
        server.admin()
                .api("POST", "/users", Map.of("username", name, "password", Server.PASSWORD, "administrator", true))
                .expect(201);
        user = new Client(server.url()).signIn(name, Server.PASSWORD);
        for (int number : List.of(5, 1, 6)) {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(
                    Path.of("src/test/resources/formats/2/installation/export-" + number + ".json.gz")))) {
                programs.add(user.importProgram(in.readAllBytes()));
            }
        }
        String dated = user.program();
        user.merge(dated, "meters", DatedProgram.METERS).expect(200);
        user.api(
                        "POST",
                        dated + "/meters/replacements",
                        Map.of("unit", "A", "date", "2026-02-01", "oldMeter", 310, "newMeter", 0))
                .expect(204);
        String node = user.sample("network-node");
        programs.addAll(List.of(dated, node));
        List<String> starts = new ArrayList<>(programs);
        Stream.of(user.drop(dated, DatedProgram.EXPORT), user.drop(node, 2, "1500", "Time,Mode / 500,Pump / 900,Fan"))
                .map(preview -> preview.response().uri().toString().replace(server.url(), ""))
                .forEach(starts::add);
        starts.add(user.review(node, Map.of("linkResponds", true, "appendices", List.of()))
                .replace(server.url(), ""));
        starts.addAll(List.of("/programs/new", "/programs/import", "/account", "/users"));
        forms = PageForm.reachedFrom(user, starts);
        assertThat(forms.stream().map(PageForm::kind).collect(Collectors.joining("\n")))
                .contains(
                        "/rows",
                        "/meters",
                        "/modes",
                        "/phases/N",
                        "/uploads/N #upload of phase",
                        "/uploads/N #upload of kind",
                        "/responses",
                        "/reset",
                        "/programs/new",
                        "/accelerated/N");
    }

    /** One of each kind. */
    private Stream<PageForm> posted() {
        Set<String> kinds = new HashSet<>();
        return forms.stream()
                .filter(form -> form.posts() && !form.action().equals("/sign-out") && kinds.add(form.kind()));
    }

    /** Text that is each field's own, and that no field for a number takes. */
    private static String marked(Element field) {
        return field.is("[type=date]")
                ? field.val()
                : "typed-" + Integer.toHexString(field.attr("name").hashCode()) + "-here";
    }

    /** Something that many forms take, in each field that they leave empty. */
    private String plausible(Element field) {
        String key = field.attr("name");
        return !field.val().isEmpty()
                ? field.val()
                : switch (key) {
                    case "name", "title", "reason", "text", "conference", "newName", "all.NOTE", "to.SUBSYSTEM" ->
                        "Twice";
                    case "username" -> name + "-added";
                    case "time", "first" -> "70";
                    case "second" -> "90";
                    case "useTemperature" -> "20";
                    case "goalMtbf" -> "11.5";
                    case "phases[0].endTime" -> "400";
                    case "phases[1].endTime" -> "1500";
                    case "phases[2].endTime" -> "2700";
                    case "paste" -> "Time\n5";
                    default -> "";
                };
    }

    private static void assertGivenBack(SoftAssertions all, PageForm form, Client.Reply refusal) {
        String shown = refusal.page().select("input:not([type=hidden]), textarea").stream()
                .map(Element::val)
                .collect(Collectors.joining("\n"));
        all.assertThat(form.textFields().stream()
                        .filter(field -> !shown.contains(marked(field)))
                        .map(field -> field.attr("name"))
                        .limit(5))
                .as("not given back by %s, answered %d", form.kind(), refusal.status())
                .isEmpty();
    }

    private Stream<PageForm> withText() {
        return posted().filter(form -> !form.textFields().isEmpty() && !form.asksForAPassword());
    }

    @Test
    @Order(1)
    void enterPressesTheFieldsOwnButton() {
        assertThat(forms.stream()
                        .flatMap(form -> form.fieldsThatEnterBetrays().stream())
                        .distinct())
                .isEmpty();
    }

    @Test
    @Order(1)
    void anEndedSessionGivesTheTextBackAndNoPassword() {
        Client signedOut = new Client(server.url());
        SoftAssertions.assertSoftly(all -> withText()
                .filter(form -> !form.action().startsWith("/r/"))
                .forEach(form -> assertGivenBack(
                        all,
                        form,
                        signedOut
                                .post(form.action(), form.fields(EveryFormIT::marked))
                                .expect(401))));
        assertThat(posted().filter(PageForm::asksForAPassword))
                .isNotEmpty()
                .allSatisfy(form -> assertThat(signedOut
                                .post(form.action(), form.fields(EveryFormIT::marked))
                                .text())
                        .doesNotContain("typed-"));
    }

    @Test
    @Order(1)
    void lostRightsGiveTheTextBack() {
        Client stranger = server.user();
        SoftAssertions.assertSoftly(all -> withText()
                .filter(form -> form.action().matches("/programs/\\d.*|/users.*"))
                .forEach(form ->
                        assertGivenBack(all, form, stranger.post(form.action(), form.fields(EveryFormIT::marked)))));
    }

    @Test
    @Order(2)
    void aProgramThatWasArchivedMeanwhileGivesTheTextBackWithTheReason() {
        programs.forEach(program -> user.post(program + "/archive").expect(303));
        try {
            SoftAssertions.assertSoftly(all -> withText()
                    .filter(form -> form.action().matches("/programs/\\d.*")
                            && !form.action().matches(DESTRUCTIVE))
                    .forEach(form -> assertRefusalIsWhole(all, form)));
        } finally {
            programs.forEach(program -> user.post(program + "/restore").expect(303));
        }
    }

    @Test
    @Order(3)
    void badInputIsGivenBackWithTheReason() {
        SoftAssertions.assertSoftly(all -> withText()
                .filter(form -> !form.action().matches(DESTRUCTIVE))
                .flatMap(form -> form.fresh(user).stream())
                .forEach(form -> assertRefusalIsWhole(all, form)));
    }

    /** The mode table refuses a button that has no use for some of the text. */
    private static boolean unusedByItsButton(PageForm form, Element field) {
        return form.kind().matches(".*/modes (separate|do=reset) .*")
                ? field.attr("name").matches("newName|all\\..*")
                : form.kind().contains("/modes do=set ") && field.attr("name").equals("newName");
    }

    private void assertRefusalIsWhole(SoftAssertions all, PageForm form) {
        Client.Reply reply = user.post(form.action(), form.fields(EveryFormIT::marked));
        all.assertThat(reply.status()).as(form.kind()).isLessThan(500);
        if (reply.status() >= 400) {
            assertGivenBack(all, form, reply);
            all.assertThat(reply.words("[role=alert], .fault, #problem"))
                    .as("the reason for refusing " + form.kind())
                    .isNotBlank();
        }
    }

    /** Other tests share the server, so Users' own buttons are left to SendingTwiceIT. */
    @Test
    @Order(4)
    void sendingTwiceAtOnceAndOnceMoreLaterHasTheEffectOfOnce() {
        List<String> carriedOut = new ArrayList<>();
        SoftAssertions.assertSoftly(all -> posted().filter(
                        form -> !form.action().startsWith("/users/"))
                .sorted(Comparator.comparing((PageForm form) -> form.action().endsWith("/archive"))
                        .thenComparing(form -> form.kind().matches(DESTRUCTIVE)))
                .flatMap(form -> form.fresh(user).stream())
                .forEach(form -> {
                    String[] fields = form.fields(field -> unusedByItsButton(form, field) ? "" : plausible(field));
                    String before = stored(form);
                    var early = CompletableFuture.supplyAsync(() -> user.post(form.action(), fields));
                    Client.Reply first = user.post(form.action(), fields);
                    all.assertThat(outcome(early.join())).as(form.kind()).isEqualTo(outcome(first));
                    String once = stored(form);
                    all.assertThat(outcome(user.post(form.action(), fields)))
                            .as(form.kind())
                            .isEqualTo(outcome(first));
                    all.assertThat(stored(form))
                            .as("what is stored after repeating " + form.kind())
                            .isEqualTo(once);
                    if (first.status() == 303) {
                        carriedOut.add(form.kind());
                    } else if (first.status() == 200) {
                        all.assertThat(once)
                                .as(form.kind() + " changes something, so it must end in a redirect")
                                .isEqualTo(before);
                    }
                }));
        assertThat(String.join("\n", carriedOut))
                .contains("/rows", "/responses", "/copy", "/reviews", "/tokens", "/accelerated");
    }

    private static String outcome(Client.Reply reply) {
        return reply.status() + " " + reply.header("Location");
    }

    /** The user's programs and tokens, and the history and responses where the form is. */
    private String stored(PageForm form) {
        return user.open("/")
                        .page()
                        .select("a[href^=/programs/]:not([href*=reviews])")
                        .eachAttr("href")
                + user.open("/account").words("table")
                + (form.path().matches("/programs/\\d.*")
                        ? user.get(form.path().replaceAll("(/programs/\\d+).*", "$1/history"))
                                .words("tbody")
                        : "")
                + (form.action().contains("/responses")
                        ? user.get(form.path()).page().select("[id^=response-]").eachAttr("id")
                        : "");
    }
}
