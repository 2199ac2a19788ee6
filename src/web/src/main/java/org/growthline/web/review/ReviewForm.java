package org.growthline.web.review;

import java.util.List;
import java.util.stream.Stream;
import org.growthline.program.commands.reviews.Appendix;
import org.growthline.program.commands.reviews.NewReview;
import org.growthline.program.commands.reviews.NewReviewBuilder;
import org.growthline.web.http.Form;
import org.growthline.web.http.MenuItem;
import org.growthline.web.report.Measure;

/** The fields of a new review. */
final class ReviewForm {
    private ReviewForm() {}

    static Form usual(boolean modeNames) {
        return new Form()
                .set("modeNames", modeNames)
                .setAll("appendices", List.of(Appendix.STATUS.id(), Appendix.CHANGES.id()));
    }

    /** The events have a field of their own. */
    static List<MenuItem> appendices(Measure measure) {
        return Stream.of(Appendix.values())
                .filter(one -> one != Appendix.EVENTS
                        && (one != Appendix.ACCELERATED || measure.kind().takesAcceleratedTests()))
                .map(one -> new MenuItem(one.id(), measure.say(one)))
                .toList();
    }

    /** Throws {@link InvalidInputException} with every fault. */
    static NewReview read(Form form) {
        return NewReviewBuilder.builder()
                .title(form.value("title"))
                .summary(form.value("summary"))
                .decisions(form.value("decisions")
                        .lines()
                        .map(line -> line.replaceFirst("^\\s*(\\d[.)]|[-•*])\\s+", ""))
                        .toList())
                .modeNames(form.ticked("modeNames"))
                .appendices(Appendix.checked(form.all("appendices"), form.ticked("events"), form.checks()))
                .calendar(form.ticked("calendar"))
                .box(form.ticked("box"))
                .linkResponds(form.ticked("linkResponds"))
                .life(NewReview.life(form.number("expiresInDays"), form.checks()))
                .build()
                .checked(form.checks());
    }
}
