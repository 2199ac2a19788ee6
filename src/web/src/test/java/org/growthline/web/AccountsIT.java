package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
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
                .contains("8 to 72");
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
        user.read("/programs");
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
}
