package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AccountsIT {
    private final Server server = Server.shared();
    private final Client user = server.user();

    private String adminAction(String action) {
        return server.admin()
                .open("/users")
                .page()
                .selectFirst("tr:contains(" + user.username + ") form[action$=" + action + "]")
                .attr("action");
    }

    @Test
    void changingAPasswordEndsTheOtherSessions() {
        Client elsewhere = new Client(server.url()).signIn(user.username, Server.PASSWORD);
        assertThat(user.post("/account/password", "current", "wrong", "password", "a new password")
                        .expect(422)
                        .words(".fault"))
                .contains("not your present password");
        assertThat(user.post("/account/password", "current", Server.PASSWORD, "password", "short")
                        .expect(422)
                        .words(".fault"))
                .contains("8 to 200");
        user.follow(user.post("/account/password", "current", Server.PASSWORD, "password", "a new password"));
        elsewhere.get("/").expect(303);
        elsewhere.basic(user.username, Server.PASSWORD).expect(401);
        elsewhere.signIn(user.username.toUpperCase(Locale.ROOT), "a new password");
    }

    @Test
    void disablingEndsSessionsAndTokensAndAResetGivesANewPassword() {
        server.admin().post(adminAction("rights"), "disabled", "true").expect(303);
        user.get("/").expect(303);
        user.api("GET", "/programs", null).expect(401);
        user.basic(user.username, Server.PASSWORD).expect(401);
        server.admin().post(adminAction("rights")).expect(303);
        user.get("/").expect(303);
        user.api("GET", "/programs", null).expect(401);
        user.signIn(user.username, Server.PASSWORD);
        String password = server.admin().post(adminAction("reset")).words("#new-password");
        user.api("GET", "/programs", null).expect(401);
        user.signIn(user.username, password);
    }

    @Test
    void signingOutAndRevokingAreFinal() {
        String session = user.cookies.getCookieStore().getCookies().stream()
                .filter(cookie -> cookie.getName().equals("growthline-session"))
                .findFirst()
                .orElseThrow()
                .getValue();
        user.submit("/account", "form[action$=revoke]").expect(303);
        user.api("GET", "/programs", null).expect(401);
        user.post("/sign-out").expect(303);
        new Client(server.url())
                .send("GET", "/", null, "Cookie", "growthline-session=" + session)
                .expect(303);
    }

    @Test
    void guessingIsThrottledAcrossTheFormAndHttpBasic() {
        Client guesser = new Client(server.url());
        IntStream.range(0, 3).forEach(i -> guesser.basic(user.username, "guess").expect(401));
        IntStream.range(0, 2)
                .forEach(i -> guesser.post("/sign-in", "username", user.username, "password", "guess")
                        .expect(422));
        assertThat(guesser.basic(user.username, Server.PASSWORD).expect(429).text())
                .contains("Wait 1 minute");
        guesser.post("/sign-in", "username", user.username, "password", Server.PASSWORD)
                .expect(429);
    }

    @Test
    void signInReturnsOnlyToThisSite() {
        Client visitor = new Client(server.url());
        assertThat(visitor.submit(
                                visitor.follow(visitor.get("/glossary")),
                                "form",
                                "username",
                                user.username,
                                "password",
                                Server.PASSWORD)
                        .header("Location"))
                .isEqualTo("/glossary");
        assertThat(visitor.post(
                                "/sign-in",
                                "username",
                                user.username,
                                "password",
                                Server.PASSWORD,
                                "next",
                                "//elsewhere.invalid")
                        .header("Location"))
                .isEqualTo("/");
    }

    @Test
    void aProgramKeepsAnOwner() {
        String program = user.program();
        assertThat(user.post(program + "/team", "username", user.username, "role", "VIEWER")
                        .expect(422)
                        .words(".fault"))
                .contains("must keep an owner");
        assertThat(user.post(program + "/team", "username", "no-one", "role", "VIEWER")
                        .expect(422)
                        .words(".fault"))
                .contains("no user");
    }

    private static List<Integer> atOnce(int count, Supplier<Client.Reply> request) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            return IntStream.range(0, count)
                    .mapToObj(i -> CompletableFuture.supplyAsync(request, threads))
                    .toList()
                    .stream()
                    .map(reply -> reply.join().status())
                    .toList();
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void guessesSentAtOnceCountOneByOneAndRightPasswordsDoNot() {
        assertThat(atOnce(10, () -> user.basic(user.username, Server.PASSWORD))).containsOnly(201);
        assertThat(atOnce(30, () -> user.basic(user.username, "guess")))
                .containsOnly(401, 429)
                .filteredOn(status -> status == 401)
                .hasSize(5);
    }

    @Test
    void oneUserCreatedTwiceAtOnceIsATakenName() {
        Map<String, String> twin = Map.of("username", user.username + "-twin", "password", Server.PASSWORD);
        assertThat(atOnce(4, () -> server.admin().api("POST", "/users", twin)))
                .containsExactlyInAnyOrder(201, 422, 422, 422);
        user.basic(twin.get("username"), twin.get("password")).expect(201);
    }

    @Test
    void aLongPasswordInAnyScriptIsTaken() {
        String password = "пароль ".repeat(12);
        user.post("/account/password", "current", Server.PASSWORD, "password", password)
                .expect(303);
        user.basic(user.username, password).expect(201);
    }

    @Test
    void aPasswordOfSeventyTwoBytesTakesNoSuffix() {
        String password = "p".repeat(72);
        user.post("/account/password", "current", Server.PASSWORD, "password", password)
                .expect(303);
        user.basic(user.username, password + "x").expect(401);
    }

    @Test
    void aTokenCanExpireAndThePageProposesThatItDoes() {
        user.token = user.post("/account/tokens", "name", "brief", "expiresInDays", "1e-8")
                .words("#new-token");
        assertThat(user.token).isNotEmpty();
        user.api("GET", "/programs", null).expect(401);
        assertThat(user.open("/account")
                        .page()
                        .selectFirst("[name=expiresInDays]")
                        .val())
                .isEqualTo("90");
    }

    @Test
    void anAdministratorListsAndRevokesTokens() {
        user.token = user.follow(user.submit("/account", "form[action$=tokens]", "name", "nightly"))
                .words("#new-token");
        user.read("/programs");
        server.admin()
                .submit("/users", "#tokens tr:contains(" + user.username + " nightly) form")
                .expect(303);
        user.api("GET", "/programs", null).expect(401);
    }

    @Test
    void aNewPasswordEndsTokensOnlyIfAsked() {
        user.post("/account/password", "current", Server.PASSWORD, "password", "a new password")
                .expect(303);
        user.read("/programs");
        user.submit("/account", "form", "current", "a new password", "password", Server.PASSWORD, "endTokens", "true")
                .expect(303);
        user.api("GET", "/programs", null).expect(401);
    }

    @Test
    void anotherApplicationsCookieBlocksNothing() {
        new Client(server.url())
                .send("GET", "/sign-in", null, "Cookie", "csrf-token=another")
                .expect(200);
    }

    @Test
    void aLapsedSessionRaisesNoPrompt() {
        assertThat(new Client(server.url())
                        .post("/account/tokens", "name", "late")
                        .expect(401)
                        .header("WWW-Authenticate"))
                .doesNotContain("Basic");
    }

    @Test
    void singleSignOnIsOffUnlessItIsSetUp() {
        Client.Reply off = new Client(server.url()).get("/sign-in/sso");
        assertThat(off.status()).isIn(401, 404);
        assertThat(off.header("Set-Cookie")).doesNotContain("growthline-session");
    }
}
