package org.growthline.web.review;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.growthline.program.record.ResponseKind;
import org.growthline.web.http.Form;
import org.growthline.web.report.Briefing;
import org.jspecify.annotations.Nullable;

/**
 * A review's page, for one reader.
 *
 * @param address under which its slides and responses are; empty for a preview
 * @param back the list of reviews; empty for a link holder
 * @param offered the form to respond with; null if the reader has no right to
 * @param draft the form that a preview was made from; null for a frozen review
 * @param caution what the author should know before freezing a preview; empty if there is nothing
 */
public record ReviewView(
        ResponseList responseList,
        String address,
        String back,
        boolean archived,
        @Nullable Form offered,
        @Nullable Form draft,
        String caution) {
    @CheckedTemplate(basePath = "review")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance briefing(ReviewView view, Briefing briefing, ResponseList responseList);
    }

    /** The content alone, which proves that an imported briefing can be shown. */
    public static String render(Briefing briefing) {
        return new ReviewView(ResponseList.none(briefing), "", "", false, null, null, "")
                .page()
                .render();
    }

    static TemplateInstance preview(Briefing briefing, String back, Form draft, String caution) {
        return new ReviewView(ResponseList.none(briefing), "", back, false, null, draft, caution).page();
    }

    static TemplateInstance frozen(
            ResponseList responseList, String address, String back, boolean archived, @Nullable Form offered) {
        return new ReviewView(responseList, address, back, archived, offered, null, "").page();
    }

    private TemplateInstance page() {
        return Templates.briefing(this, responseList.briefing(), responseList);
    }

    /** An archived program's review has no form, except to give back what it has refused. */
    public @Nullable Form response() {
        return offered == null || (archived && offered.faults().isEmpty()) ? null : offered;
    }

    public List<ResponseKind> kinds() {
        return ResponseKind.OFFERED;
    }
}
