package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Walks every route as every kind of visitor. A route that is not in access-rules.txt fails the test. As the longest, it starts first. */
@Order(1)
class AccessIT {
    private enum Who {
        NOBODY,
        LINK_HOLDER,
        STRANGER,
        ADMINISTRATOR,
        VIEWER,
        EDITOR,
        OWNER
    }

    private final Server server = Server.shared();
    private final Client bystander = server.user();

    private static Map<String, String> rules() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/access-rules.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split("\\s+", 2))
                .collect(Collectors.toMap(parts -> parts[1], parts -> parts[0], (a, b) -> a, LinkedHashMap::new));
    }

    /** What a rule gives each visitor: in, or the refusal's status. A page sends someone who is signed out to sign in, which counts as 401. */
    private static String expected(String rule, Who who) {
        if (rule.equals("anyone")) {
            return "in";
        }
        if (rule.equals("password") || who == Who.NOBODY || who == Who.LINK_HOLDER) {
            return "401";
        }
        if (rule.equals("signed-in")) {
            return "in";
        }
        if (rule.equals("administrator")) {
            return who == Who.ADMINISTRATOR ? "in" : "403";
        }
        return who == Who.STRANGER || who == Who.ADMINISTRATOR
                ? "404"
                : who.compareTo(Who.valueOf(rule.toUpperCase(Locale.ROOT))) >= 0 ? "in" : "403";
    }

    @Test
    void everyRouteHasARuleAndKeepsIt() throws IOException {
        Map<String, String> rules = rules();
        assertThat(Routes.all()).containsExactlyInAnyOrderElementsOf(rules.keySet());
        Map<Who, Client> clients = new EnumMap<>(Map.of(
                Who.NOBODY,
                new Client(server.url()),
                Who.LINK_HOLDER,
                new Client(server.url()),
                Who.ADMINISTRATOR,
                server.admin()));
        Stream.of(Who.STRANGER, Who.VIEWER, Who.EDITOR, Who.OWNER).forEach(who -> clients.put(who, server.user()));
        Furnished program = new Furnished(clients);
        clients.get(Who.LINK_HOLDER).token = program.value("token");
        clients.get(Who.LINK_HOLDER).open("/r/" + program.value("token"));
        for (Map.Entry<String, String> route : rules.entrySet()) {
            String method = route.getKey().split(" ", -1)[0];
            // These three have tests of their own: they need an identity provider or an empty installation, or would
            // sign the walkers out.
            if (route.getKey().matches(".*(sso|setup/.*|sign-out)")) {
                continue;
            }
            for (Who who : Who.values()) {
                Client client = clients.get(who);
                if (route.getKey().contains("/tokens/")) {
                    program.values.put(
                            "tokenId",
                            route.getKey().contains("/users/")
                                    ? spareToken(new Client(server.url()).signIn(bystander.username, Server.PASSWORD))
                                    : client.username.isEmpty() ? "1" : spareToken(client));
                }
                String path = Pattern.compile("\\{(\\w+)}")
                        .matcher(route.getKey()
                                .split(" ", -1)[1]
                                .replace("tokens/{token}", "tokens/{tokenId}")
                                .replace("{level}/use/{upload}", "{level}/use/{earlierLog}"))
                        .replaceAll(program::value);
                Client.Reply reply = path.startsWith("/api/")
                        ? client.api(method, path.substring(7), method.equals("GET") ? null : "{}")
                        : method.equals("GET") ? client.get(path + "?phase=1") : client.post(path, "phase", "1");
                int status = reply.header("Location").startsWith("/sign-in") ? 401 : reply.status();
                String outcome =
                        List.of(401, 403, 404).contains(status) || status >= 500 ? Integer.toString(status) : "in";
                assertThat(outcome).as("%s as %s", route.getKey(), who).isEqualTo(expected(route.getValue(), who));
                if (outcome.equals("in")
                        && path.matches(".*/(delete|undo(/\\d+)?|archive|use/\\d+|remove/file/\\d+)")) {
                    program.values.clear();
                }
            }
        }
    }

    private static String spareToken(Client client) {
        return client.post("/account/tokens", "name", "spare")
                .page()
                .select("form[action$=revoke]")
                .last()
                .attr("action")
                .replaceAll("\\D", "");
    }

    /** A program that has whatever a route names, so that a 404 can only mean that it is hidden. Each part is made when it is first asked for. */
    private final class Furnished {
        final Map<String, String> values = new HashMap<>();
        private final Map<Who, Client> clients;
        private final Client owner;

        Furnished(Map<Who, Client> clients) {
            this.clients = clients;
            this.owner = clients.get(Who.OWNER);
        }

        String value(MatchResult placeholder) {
            return value(placeholder.group(1));
        }

        String value(String name) {
            if (!values.containsKey(name)) {
                values.put(name, make(name));
            }
            return values.get(name);
        }

        private String program() {
            return "/programs/" + value("id");
        }

        private JsonNode created(String path, Object body) {
            return owner.api("POST", program() + path, body).json();
        }

        private String segment(String page, String selector, String attribute, int index) {
            return owner.open(page).page().selectFirst(selector).attr(attribute).split("/", -1)[index];
        }

        private String make(String name) {
            return switch (name) {
                case "id" -> {
                    String program = owner.program();
                    Stream.of(Who.VIEWER, Who.EDITOR)
                            .forEach(who -> owner.post(
                                            program + "/team",
                                            "username",
                                            clients.get(who).username,
                                            "role",
                                            who.name())
                                    .expect(303));
                    owner.put(
                                    program,
                                    1,
                                    "endTime=400",
                                    "Time,Class,Mode / 5,BD,Pump / 40,BD,Valve / 90,BD,Fan / 300,A,Lamp")
                            .expect(200);
                    yield program.split("/", -1)[2];
                }
                case "line" -> {
                    owner.submit(program() + "/data/1?edit=4", "#row form", "reason", "Test", "excluded", "true")
                            .expect(303);
                    yield "4";
                }
                case "review" ->
                    created("/reviews", Map.of("title", "Gate", "appendices", List.of(), "modeNames", false))
                            .get("id")
                            .asText();
                case "token" ->
                    owner.review(program(), Map.of("linkResponds", true, "appendices", List.of()))
                            .replaceAll(".*/", "");
                case "response" ->
                    created(
                                    "/reviews/" + value("review") + "/responses",
                                    Map.of("kind", "action", "text", "Do", "owner", "Lead", "due", "2099-01-01"))
                            .get("id")
                            .asText();
                case "batch" ->
                    created("/meters?logsEndDate=2026-01-01", "Unit,Date,Hours\nA,2026-01-01,0")
                            .get("upload")
                            .asText();
                case "test" ->
                    owner.post(program() + "/accelerated/sample")
                            .expect(303)
                            .header("Location")
                            .split("[/#]", -1)[4];
                case "level" ->
                    segment(program() + "/accelerated/" + value("test"), "form[action*=levels]", "action", 6);
                case "earlierLog" -> {
                    Client.Reply preview = owner.follow(owner.upload(
                            program() + "/uploads",
                            "oven.csv",
                            "Time,Class\n5,A".getBytes(UTF_8),
                            "level",
                            value("level"),
                            "endTime",
                            "600"));
                    owner.submit(preview, "#upload").expect(303);
                    yield segment(program() + "/accelerated/" + value("test"), "form[action*=/use/]", "action", 8);
                }
                case "file" -> segment(program() + "/accelerated/" + value("test"), "a[href$=original]", "href", 4);
                case "user" ->
                    server.admin()
                            .open("/users")
                            .page()
                            .selectFirst("tr:contains(" + bystander.username + ") form")
                            .attr("action")
                            .split("/", -1)[2];
                case "n", "number", "version", "metric" -> "1";
                case "upload" -> "0";
                case "format" -> "csv";
                default -> throw new AssertionError("No value for " + name);
            };
        }
    }

    @Test
    void oneProgramsAddressDoesNotReachAnothersParts() {
        Client victim = server.user();
        Client other = server.user();
        String theirs = victim.sample("network-node");
        String mine = other.program();
        String review = victim.api("POST", theirs + "/reviews", Map.of("title", "Gate"))
                .json()
                .get("id")
                .asText();
        Client.Reply test = victim.follow(victim.post(theirs + "/accelerated/sample"));
        String file = test.page().selectFirst("a[href$=original]").attr("href");
        String level = test.page().selectFirst("form[action*=levels]").attr("action");
        Stream.of(
                        mine + "/reviews/" + review,
                        file.replace(theirs, mine),
                        test.response().uri().getPath().replace(theirs, mine))
                .forEach(path -> other.get(path).expect(404));
        other.post(level.replace(theirs, mine)).expect(404);
        other.api("DELETE", mine + "/reviews/" + review + "/link", null).expect(404);
        other.upload(mine + "/uploads", "x.csv", "Time".getBytes(UTF_8), "level", level.split("/", -1)[6])
                .expect(404);
        assertThat(other.read("/programs")).hasSize(1);
    }

    @Test
    void cookiesTokensAndForgedFormsStayInTheirPlace() {
        Client user = server.user();
        String program = user.program();
        user.get("/api/v1/programs").expect(401);
        new Client(server.url())
                .send("GET", program, null, "Cookie", "growthline-session=" + user.token)
                .expect(303);
        assertThat(user.send(
                                "POST",
                                program + "/archive",
                                "x=1".getBytes(UTF_8),
                                "Content-Type",
                                "application/x-www-form-urlencoded")
                        .expect(400)
                        .text())
                .contains("expired or came from another site");
        user.send("POST", program + "/archive", new byte[0], "Content-Type", "text/plain")
                .expect(400);
        new Client(server.url())
                .send(
                        "POST",
                        "/sign-in",
                        ("username=" + user.username + "&password=" + URLEncoder.encode(Server.PASSWORD, UTF_8))
                                .getBytes(UTF_8),
                        "Content-Type",
                        "application/x-www-form-urlencoded")
                .expect(400);
        assertThat(user.read(program).get("archived").asBoolean()).isFalse();
        Client.Reply page = user.open(program);
        assertThat(page.header("Content-Security-Policy"))
                .contains("default-src 'none'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(page.page().select("script:not([src]), style, [style], [onclick]"))
                .isEmpty();
    }
}
