package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What counts as the same sending of a form, and what as a new one. EveryFormIT sends each form twice. */
class SendingTwiceIT {
    private final Server server = Server.shared();
    private final Client user = server.user();

    private String logged() {
        String program = user.program();
        user.put(program, 1, "endTime=400", "Time,Class,Mode / 5,BD,Pump / 40,BD,Valve")
                .expect(200);
        return program;
    }

    private int failures(String program) {
        return user.read(program + "/assessment").get("failures").asInt();
    }

    @Test
    void aFormCountsOnceForEachShowingOfItsPageAndAScriptsPostEveryTime() {
        String program = logged();
        Client.Reply page = user.open(program + "/data/1");
        user.submit(page, "#row form", "time", "70", "reason", "Late").expect(303);
        assertThat(user.follow(user.submit(page, "#row form", "time", "70", "reason", "Late"))
                        .words("#notice"))
                .isNotEmpty();
        assertThat(failures(program)).isEqualTo(3);
        user.submit(program + "/data/1", "#row form", "time", "70", "reason", "Late")
                .expect(303);
        assertThat(failures(program)).isEqualTo(4);
        assertThat(user.post(program + "/copy").header("Location"))
                .isNotEqualTo(user.post(program + "/copy").header("Location"));
    }

    @Test
    void goingBackAndChangingOnesMindIsANewSendingAlsoWhenItIsChangedBack() {
        String program = user.program();
        Client other = server.user();
        Client.Reply page = user.open(program + "/settings");
        for (String role : List.of("EDITOR", "VIEWER", "EDITOR")) {
            user.submit(page, "form.inline[action$=team]", "username", other.username, "role", role)
                    .expect(303);
            assertThat(user.open(program + "/settings").words("tr:contains(" + other.username + ")"))
                    .containsIgnoringCase(role);
        }
        user.submit(page, "form[action$=archive]").expect(303);
        user.submit(program + "/settings", "form[action$=restore]").expect(303);
        user.submit(page, "form[action$=archive]").expect(303);
        assertThat(user.read(program).get("archived").asBoolean()).isTrue();
    }

    @Test
    void aRepeatIsAnsweredThoughTheFirstDeletedTheProgram() {
        String program = user.program();
        user.post(program + "/archive").expect(303);
        Client.Reply page = user.open(program + "/settings");
        user.submit(page, "#deleting", "typedName", "Node").expect(303);
        user.submit(page, "#deleting", "typedName", "Node").expect(303);
    }

    @Test
    void twoFilesOfOneNameAreTwoSendings() {
        String program = user.program();
        String showing =
                user.open(program + "/data").page().select("[name=showing]").val();
        List<String> drafts = List.of("Time\n5", "Time\n5", "Time\n6").stream()
                .map(rows -> user.upload(
                                program + "/uploads", "log.csv", rows.getBytes(UTF_8), "phase", "1", "showing", showing)
                        .expect(303)
                        .header("Location"))
                .toList();
        assertThat(drafts.get(1)).isEqualTo(drafts.get(0)).isNotEqualTo(drafts.get(2));
    }

    /** On a second click a browser drops the first connection, whose work goes on. */
    @Test
    void aSendingWhoseConnectionWasDroppedStillCounts() throws Exception {
        var fields = user.open("/").page().selectFirst("form[action$=vehicle]").select("input");
        String body = fields.stream()
                .map(field -> field.attr("name") + "=" + field.val())
                .collect(Collectors.joining("&"));
        String cookies = user.cookies.getCookieStore().getCookies().stream()
                .map(one -> one.getName() + "=" + one.getValue())
                .collect(Collectors.joining("; "));
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.url()).getPort())) {
            socket.getOutputStream()
                    .write(("POST /samples/vehicle HTTP/1.1\r\nHost: 127.0.0.1\r\nCookie: " + cookies
                                    + "\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: "
                                    + body.length() + "\r\n\r\n" + body)
                            .getBytes(UTF_8));
            for (int tries = 0; tries < 3000 && user.read("/programs").isEmpty(); tries++) {
                Thread.sleep(10);
            }
        }
        String program = user.send(
                        "POST",
                        "/samples/vehicle",
                        body.getBytes(UTF_8),
                        "Content-Type",
                        "application/x-www-form-urlencoded")
                .expect(303)
                .header("Location");
        assertThat(user.read("/programs")).hasSize(1);
        assertThat(user.read(program).get("metrics")).hasSize(2);
    }

    @Test
    void aNewPasswordIsShownOnceOnAPageThatCanBeReloaded() {
        Client admin = new Client(server.url()).signIn("admin", Server.PASSWORD);
        Client.Reply users = admin.open("/users");
        String reset = "tr:contains(" + user.username + ") form[action$=reset]";
        String password = admin.follow(admin.submit(users, reset)).words("#new-password");
        assertThat(admin.open("/users").words("#new-password")).isEmpty();
        assertThat(admin.follow(admin.submit(users, reset)).words("#new-password"))
                .isEqualTo(password);
        new Client(server.url()).signIn(user.username, password);
    }

    @Test
    @Tag("deployment")
    void aRepeatIsKnownAfterARestart() {
        try (Server own = new Server().start()) {
            Client.Reply page = own.admin().open("/");
            String program =
                    own.admin().submit(page, "form[action$=network-node]").header("Location");
            own.stop();
            own.start();
            assertThat(own.admin().submit(page, "form[action$=network-node]").header("Location"))
                    .isEqualTo(program);
        }
    }

    @Test
    void aFormRefusedForAnEndedSessionIsSentAgainFromTheRefusalUnlessItWasForged() {
        String program = logged();
        Client.Reply page = user.open(program + "/data/1");
        user.post("/sign-out").expect(303);
        Client.Reply refusal = user.submit(page, "#row form", "time", "70", "reason", "Found in <the> logbook")
                .expect(401);
        assertThat(refusal.words("#unsaved")).contains("Reason: Found in <the> logbook");
        assertThat(user.send(
                                "POST",
                                program + "/archive",
                                "showing=1&csrf-token=x".getBytes(UTF_8),
                                "Content-Type",
                                "application/x-www-form-urlencoded")
                        .expect(401)
                        .page()
                        .select("form"))
                .isEmpty();
        user.signIn(user.username, Server.PASSWORD);
        assertThat(user.follow(user.submit(refusal, "#again")).words("#rows")).contains("Found in <the> logbook");
    }
}
