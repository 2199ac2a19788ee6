package org.growthline.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.function.Supplier;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.TooLargeException;
import org.growthline.program.Words;

/** The responses that pages give. */
public final class Pages {
    public static final String HTML = "text/html;charset=UTF-8";
    static final String NOTICE = "growthline-notice";

    /** A notice that begins with this is shown as a warning. */
    static final String WARNING = Words.of("frame.warningPrefix") + " ";

    private Pages() {}

    public static Response show(TemplateInstance page) {
        return Response.ok(page, HTML).build();
    }

    /** Relative, so that it holds behind a proxy. */
    public static Response.ResponseBuilder seeOther(String path) {
        return Response.status(303).header("Location", path);
    }

    public static Response seeOtherWithCookie(String path, String cookie) {
        return seeOther(path).header("Set-Cookie", cookie).build();
    }

    /** For a change that was stored, and does not do all that its author may expect. */
    public static Response redirectWarning(String path, String notice) {
        return redirect(path, WARNING + notice);
    }

    /** A Set-Cookie header for a cookie that no script can read, and no other site's form can send. */
    public static String cookie(String name, String value, long seconds, String path) {
        return name + "=" + value + "; Max-Age=" + seconds + "; Path=" + path + "; HttpOnly; SameSite=Lax";
    }

    /** Any text as a cookie's value, for {@link Request#cookieText} to read back. */
    public static String cookieText(String text) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
    }

    public static Response redirect(String path, String notice) {
        String text = cookieText(notice.substring(0, Math.min(notice.length(), 600)));
        return seeOtherWithCookie(path, cookie(NOTICE, text, 60, "/"));
    }

    /**
     * Runs a form's action. If that is refused, the form is shown again with what was typed and its faults marked. Typed text that the page no longer
     * has a field for is shown at its top.
     */
    public static Response submit(Form form, Supplier<Response> action, Supplier<TemplateInstance> again) {
        int status;
        try {
            return action.get();
        } catch (InvalidInputException refused) {
            form.refuse(refused.faults());
            status = 422;
        } catch (TooLargeException refused) {
            form.fail("file", String.valueOf(refused.getMessage()));
            status = 413;
        } catch (TooOftenException refused) {
            form.fail("seen", String.valueOf(refused.getMessage()));
            status = 429;
        } catch (ConflictException conflict) {
            form.fail("seen", String.valueOf(conflict.getMessage()));
            form.set("seen", conflict.fingerprint());
            status = 409;
        }
        TemplateInstance page = again.get();
        String html = page.render();
        Unsaved missing = Unsaved.missingFrom(html, FormBody.fields(), form.faults());
        return Response.status(status)
                .type(HTML)
                .entity(missing.any() ? page.data("unsaved", missing).render() : html)
                .build();
    }

    /** A download. The name is the user's text, so the header gets a plain stand-in and the real one percent-encoded. */
    public static Response download(String name, String type, Object content) {
        String safe = name.replaceAll("[\\p{Cntrl}/\\\\]", "_");
        return Response.ok(content, type)
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + safe.replaceAll("[^\\w .()-]", "_") + "\"; filename*=UTF-8''"
                                + URLEncoder.encode(safe, UTF_8)
                                        .replace("+", "%20")
                                        .replace("*", "%2A"))
                .build();
    }
}
