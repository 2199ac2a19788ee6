package org.growthline.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jspecify.annotations.Nullable;

/** The request being served. */
@Named
@RequestScoped
public class Request {

    private final RoutingContext context;
    private final GrowthlineConfig config;
    private final Proxies proxies;
    private @Nullable String showing;

    Request(RoutingContext context, GrowthlineConfig config, Proxies proxies) {
        this.proxies = proxies;
        this.context = context;
        this.config = config;
    }

    /** A file sent with a form. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Attachment(String name, byte[] content) {}

    static boolean api(String path) {
        return path.startsWith("/api/");
    }

    static String origin(HttpServerRequest request, GrowthlineConfig config) {
        return config.publicUrl()
                .map(url -> url.toString().replaceAll("/+$", ""))
                .orElseGet(() -> request.scheme() + "://" + request.authority());
    }

    /** Reads a body of at most 20 MB, whether or not its length was announced. */
    public static byte[] bytes(@Nullable InputStream body) {
        byte[] content = upToLimit(body);
        if (content.length > Limits.BYTES) {
            throw Limits.tooManyBytes();
        }
        return content;
    }

    public static byte[] bytes(FileUpload part) {
        try (InputStream in = Files.newInputStream(part.uploadedFile())) {
            return bytes(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** At most one byte more than the limit, so that the caller can tell it was passed. */
    private static byte[] upToLimit(@Nullable InputStream body) {
        try {
            return body == null ? new byte[0] : body.readNBytes(Limits.BYTES + 1);
        } catch (IOException cut) {
            throw cutOff();
        }
    }

    static InvalidInputException cutOff() {
        return new InvalidInputException("file", Words.of("requests.cutOff"));
    }

    public boolean api() {
        return api(context.normalizedPath());
    }

    /** The id of the metric that the address or its query names, and otherwise the first's. */
    public int metric() {
        Matcher address = MetricAddresses.ADDRESS.matcher(context.normalizedPath());
        String id = address.matches() && address.group(2) != null ? address.group(2) : query().value("metric");
        if (!id.matches("\\d{0,9}")) {
            throw new InvalidInputException("metric", Words.of("apiInput.metricNotAnId"));
        }
        return id.isEmpty() ? 1 : Integer.parseInt(id);
    }

    /** For a program's page: the address of its front page, for the same metric. */
    public String program() {
        Matcher address = MetricAddresses.ADDRESS.matcher(context.normalizedPath());
        return Refusal.unlessFound(address.matches() ? address.group(1) : null)
                + (metric() == 1 ? "" : "/m/" + metric());
    }

    public boolean posted() {
        return context.request().method().equals(HttpMethod.POST);
    }

    public boolean htmx() {
        return header("HX-Request") != null;
    }

    public @Nullable String header(String name) {
        return context.request().getHeader(name);
    }

    public @Nullable String cookie(String name) {
        Cookie cookie = context.request().getCookie(name);
        return cookie == null ? null : cookie.getValue();
    }

    /** The path and query, to come back to. */
    public String address() {
        return context.request().uri();
    }

    public String client() {
        return proxies.client(context.request());
    }

    /** Whether the answer's body will be dropped. */
    public boolean headOnly() {
        return context.request().method().equals(HttpMethod.HEAD);
    }

    /** Has the browser forget every cookie with this prefix, whatever the answer turns out to be. */
    public void forgetCookies(String prefix, String path) {
        List.copyOf(context.request().cookies()).stream()
                .map(Cookie::getName)
                .filter(name -> name.startsWith(prefix))
                .forEach(name -> context.response()
                        .addCookie(Cookie.cookie(name, "").setPath(path).setMaxAge(0)));
    }

    /** The scheme, host and port for links that leave the site. */
    public String origin() {
        return origin(context.request(), config);
    }

    public String version() {
        return config.version();
    }

    /** What the last redirect had to say; shown once. */
    public String notice() {
        return cookieText(Pages.NOTICE);
    }

    /** The notice's style class. */
    public String noticeTone() {
        return notice().startsWith(Pages.WARNING) ? "warn" : "good";
    }

    /** What a cookie holds in Base64; empty if there is none. */
    public String cookieText(String name) {
        String encoded = cookie(name);
        try {
            return encoded == null ? "" : new String(Base64.getUrlDecoder().decode(encoded), UTF_8);
        } catch (IllegalArgumentException mangled) {
            return "";
        }
    }

    public Form query() {
        Form form = new Form();
        context.queryParams().forEach(parameter -> form.add(parameter.getKey(), parameter.getValue()));
        return form;
    }

    /** The posted fields, without those that every form carries. */
    public Form form() {
        return FormBody.fields().set(FormBody.CSRF, false).set(FormBody.SHOWING, false);
    }

    /** The mark that the forms in this answer carry. */
    public String showing() {
        if (showing == null) {
            showing = UUID.randomUUID().toString();
        }
        return showing;
    }

    /** Whether the form came from a page of this site, in this browser. */
    boolean fromOwnPage() {
        return FormBody.fields().value(FormBody.CSRF).equals(cookie("growthline-csrf"));
    }

    /** The form's parts that were received as files, by the names of their fields. */
    public static Stream<Map.Entry<String, FormValue>> parts() {
        FormData data = CurrentRequestManager.get().getFormData();
        return data == null
                ? Stream.empty()
                : StreamSupport.stream(data.spliterator(), false)
                        .flatMap(name -> data.get(name).stream()
                                .filter(FormValue::isFileItem)
                                .map(value -> Map.entry(name, value)));
    }

    /** The file in a form field, cut just past 20 MB; null if none was chosen. */
    public @Nullable Attachment file(String field) {
        FormValue value = chosen(field);
        if (value == null) {
            return null;
        }
        try (InputStream in = value.getFileItem().getInputStream()) {
            String name = value.getFileName().replaceAll("\\p{Cntrl}", " ").replace("%22", "\"");
            return new Attachment(name.substring(Math.max(0, name.length() - 200)), upToLimit(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file of any size, for the caller to close; null if none was chosen. */
    public @Nullable InputStream stream(String field) {
        FormValue value = chosen(field);
        try {
            return value == null ? null : value.getFileItem().getInputStream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The bytes that the client has sent so far. */
    public long received() {
        return context.request().bytesRead();
    }

    /** Whether the client has stopped waiting for the answer. */
    public boolean abandoned() {
        return context.response().closed();
    }

    /** Makes the response filters run even if the client disconnects, when Quarkus would skip them. False if it has already disconnected. */
    public boolean seeThrough() {
        context.response().closeHandler(null);
        return !abandoned();
    }

    void answerHeader(String name, String value) {
        context.response().putHeader(name, value);
    }

    private static @Nullable FormValue chosen(String field) {
        FormData data = CurrentRequestManager.get().getFormData();
        FormValue value = data == null ? null : data.getFirst(field);
        return value == null
                        || !value.isFileItem()
                        || value.getFileName() == null
                        || value.getFileName().isEmpty()
                ? null
                : value;
    }
}
