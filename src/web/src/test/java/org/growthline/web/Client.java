package org.growthline.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.net.CookieManager;
import java.net.HttpCookie;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/** A user without scripts: cookies and forms for the pages, and a token for the API. */
final class Client {
    static final ObjectMapper JSON = new ObjectMapper();
    /** The options of a review without appendices, which is quicker to make. */
    static final Map<String, Object> FRONT_PAGES = Map.of("appendices", List.of());

    final String url;
    final CookieManager cookies = new CookieManager();
    String username = "";
    String token = "";
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(cookies)
            .build();

    Client(String url) {
        this.url = url;
    }

    static final class Reply {
        private final HttpResponse<byte[]> response;
        private Document page;

        Reply(HttpResponse<byte[]> response) {
            this.response = response;
        }

        HttpResponse<byte[]> response() {
            return response;
        }

        int status() {
            return response.statusCode();
        }

        String text() {
            return new String(response.body(), UTF_8);
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        JsonNode json() {
            return Server.attempt(() -> JSON.readTree(response.body()));
        }

        Document page() {
            page = page != null ? page : Jsoup.parse(text(), response.uri().toString());
            return page;
        }

        /** The words of the matching elements, with ordinary spaces. */
        String words(String selector) {
            return page().select(selector).text().replace('\u00A0', ' ');
        }

        Reply expect(int status) {
            assertThat(status())
                    .as(() -> response.request().method() + " " + response.uri() + ": "
                            + (text().startsWith("<!") ? words(".faults, #problem, .fault") : text()))
                    .isEqualTo(status);
            return this;
        }
    }

    boolean ready() {
        try {
            return get("/q/health/ready").status() == 200;
        } catch (IllegalStateException notListening) {
            return false;
        }
    }

    Client signIn(String name, String password) {
        submit("/sign-in", "form", "username", name, "password", password).expect(303);
        username = name;
        // By the session, since checking a password is slow.
        token = post("/account/tokens", "name", "test").expect(200).words("#new-token");
        return this;
    }

    Reply basic(String name, String password) {
        return send(
                "POST",
                "/api/v1/tokens",
                "{\"name\": \"test\"}".getBytes(UTF_8),
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((name + ":" + password).getBytes(UTF_8)));
    }

    Reply send(String method, String path, byte[] body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(path.startsWith("http") ? path : url + path.replaceAll("#.*", "")))
                .timeout(Duration.ofMinutes(5))
                .method(
                        method,
                        body == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(body));
        return new Reply(Server.attempt(() -> http.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofByteArray())));
    }

    Reply get(String path) {
        return send("GET", path, null);
    }

    /** A page that must be there. */
    Reply open(String path) {
        return get(path).expect(200);
    }

    /** Sends bytes and text as they are, and anything else as JSON. */
    Reply api(String method, String path, Object body) {
        byte[] bytes = body == null
                ? null
                : body instanceof byte[] raw
                        ? raw
                        : body instanceof String text
                                ? text.getBytes(UTF_8)
                                : Server.attempt(() -> JSON.writeValueAsBytes(body));
        return send(method, "/api/v1" + path, bytes, "Authorization", "Bearer " + token);
    }

    JsonNode read(String path) {
        return api("GET", path, null).expect(200).json();
    }

    /** Posts a form with these names and values, and the CSRF token. */
    Reply post(String path, String... fields) {
        List<String> all = new ArrayList<>(List.of(fields));
        all.addAll(List.of("csrf-token", csrf()));
        String body = IntStream.range(0, all.size() / 2)
                .mapToObj(i ->
                        URLEncoder.encode(all.get(2 * i), UTF_8) + "=" + URLEncoder.encode(all.get(2 * i + 1), UTF_8))
                .collect(Collectors.joining("&"));
        return send("POST", path, body.getBytes(UTF_8), "Content-Type", "application/x-www-form-urlencoded");
    }

    Reply submit(String path, String selector, String... changes) {
        return submit(open(path), selector, changes);
    }

    /** Sends a page's form as it stands, with some fields changed. A null value leaves its field out, like an unticked box. */
    Reply submit(Reply page, String selector, String... changes) {
        FormElement form = (FormElement) page.page().selectFirst("main").selectFirst(selector);
        assertThat(form).as("the form " + selector).isNotNull();
        Set<String> changed = IntStream.range(0, changes.length / 2)
                .mapToObj(i -> changes[2 * i])
                .collect(Collectors.toSet());
        Stream<String> kept = form.formData().stream()
                .filter(field -> !changed.contains(field.key())
                        && !field.key().equals("csrf-token")
                        && !field.key().equals("do"))
                .flatMap(field -> Stream.of(field.key(), field.value()));
        Stream<String> given = IntStream.range(0, changes.length / 2)
                .filter(i -> changes[2 * i + 1] != null)
                .boxed()
                .flatMap(i -> Stream.of(changes[2 * i], changes[2 * i + 1]));
        return post(
                form.hasAttr("action")
                        ? form.attr("action")
                        : page.response().uri().toString(),
                Stream.concat(kept, given).toArray(String[]::new));
    }

    Reply upload(String path, String fileName, byte[] content, String... fields) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        List<String> all = new ArrayList<>(List.of(fields));
        all.addAll(List.of("csrf-token", csrf()));
        for (int i = 0; i < all.size(); i += 2) {
            body.writeBytes(("--part\r\nContent-Disposition: form-data; name=\"" + all.get(i) + "\"\r\n\r\n"
                            + all.get(i + 1) + "\r\n")
                    .getBytes(UTF_8));
        }
        body.writeBytes(("--part\r\nContent-Disposition: form-data; name=\"file\"; filename=\""
                        + fileName.replace("\"", "%22") + "\"\r\nContent-Type: application/octet-stream\r\n\r\n")
                .getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes("\r\n--part--\r\n".getBytes(UTF_8));
        return send("POST", path, body.toByteArray(), "Content-Type", "multipart/form-data; boundary=part");
    }

    /** The page that a redirect leads to. */
    Reply follow(Reply redirect) {
        return open(redirect.expect(303).header("Location"));
    }

    /** Imports an exported document, and returns the new program's address. */
    String importProgram(byte[] document) {
        return "/programs/"
                + api("POST", "/programs/import", document).expect(201).json().get("id");
    }

    /** Adds a sample, and returns its address. */
    String sample(String name) {
        return post("/samples/" + name).expect(303).header("Location");
    }

    /** Creates a program with the network node's plan and no data, and returns its address. */
    String program() {
        String plan = """
                {"name": "Node", "unit": "hours", "plan": {"model": "crow-extended", "goalMtbf": 11.5, "designMargin": 1.25, "managementStrategy": 0.95, "fixEffectiveness": 0.7,
                 "discoveryBeta": 0.7, "phases": [{"endTime": 400, "fixDelay": 100}, {"endTime": 1500, "fixDelay": 100}, {"endTime": 2700}]}}""";
        return "/programs/"
                + api("POST", "/programs", plan).expect(201).json().get("id").asLong();
    }

    /** Stores a phase's log through the API. In the text, " / " ends a line. */
    Reply put(String program, int phase, String query, String lines) {
        return api("PUT", program + "/phases/" + phase + "/log?" + query, lines.replace(" / ", "\n"));
    }

    /** Drops a log on the page, and returns its preview. */
    Reply drop(String program, int phase, String end, String lines) {
        return follow(upload(
                program + "/uploads",
                "log.csv",
                lines.replace(" / ", "\n").getBytes(UTF_8),
                "phase",
                Integer.toString(phase),
                "endTime",
                end));
    }

    /** Drops any file on the program's own drop zone, and returns its preview. */
    Reply drop(String program, String lines) {
        return follow(upload(
                program + "/uploads", "file.csv", lines.replace(" / ", "\n").getBytes(UTF_8), "for", "program"));
    }

    /** Sends a file to the API's "incidents" or "meters", with any query. */
    Reply merge(String program, String route, String lines) {
        return api("POST", program + "/" + route, lines.replace(" / ", "\n"));
    }

    /** Saves the option A that a query describes as the plan, and returns the page that follows. */
    Reply adopt(String program, String query) {
        return adopt(open(program + "/recovery?own=true&" + query));
    }

    Reply adopt(Reply options) {
        Document page = options.page();
        return follow(post(
                page.selectFirst("button:contains(Save A)").attr("formaction"),
                "reason",
                "Recovery",
                "seen",
                page.selectFirst("#save [name=seen]").val()));
    }

    /** Gives each of a program's reviews a new link, and returns them, the newest first. */
    List<String> relink(String program) {
        open(program + "/reviews")
                .page()
                .select("form[action$=link]")
                .forEach(form -> post(form.attr("action")).expect(303));
        return open(program + "/reviews").page().select("[readonly]").eachAttr("value");
    }

    /** Creates a review, and returns its link. */
    String review(String program, Map<String, Object> options) {
        Map<String, Object> body = new HashMap<>(Map.of("title", "Gate"));
        body.putAll(options);
        return api("POST", program + "/reviews", body)
                .expect(201)
                .json()
                .get("url")
                .asText();
    }

    private String csrf() {
        // Unlike getCookies, this gives a copy, which another thread's answer cannot change.
        Supplier<Optional<String>> cookie = () -> cookies.getCookieStore().get(URI.create(url)).stream()
                .filter(one -> one.getName().contains("csrf"))
                .map(HttpCookie::getValue)
                .findFirst();
        if (cookie.get().isEmpty()) {
            get("/sign-in");
        }
        return cookie.get().orElseThrow();
    }
}
