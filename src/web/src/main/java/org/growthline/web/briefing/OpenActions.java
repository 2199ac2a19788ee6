package org.growthline.web.briefing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.growthline.program.Tone;
import org.growthline.program.findings.NameMask;
import org.growthline.web.http.Clocks;
import org.growthline.web.report.Cell;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;
import org.growthline.web.store.ReviewResponse;

/** The actions of earlier reviews that are not done yet. */
final class OpenActions {
    private OpenActions() {}

    /** {@code masks} gives the mask for the actions of a review, by its id. */
    static Optional<Section> section(
            List<ReviewResponse> open, Measure measure, LongFunction<NameMask> masks, LocalDate today) {
        Table.Builder table = Table.of("Open actions", "Action", "Owner", "Due", "State", "Raised by", "On");
        Map<Long, NameMask> byReview = new HashMap<>();
        for (ReviewResponse one : open) {
            NameMask mask = byReview.computeIfAbsent(one.reviewId, masks::apply);
            table.row(
                    Cell.text(mask.apply(one.words)),
                    Cell.text(mask.apply(one.owner)),
                    Cell.text(String.valueOf(one.due)),
                    requireNonNull(one.due).isBefore(today) ? Cell.badge("Overdue", Tone.BAD) : Cell.text("Open"),
                    Cell.text(one.signature()),
                    Cell.text(Clocks.day(one.createdAt).toString()));
        }
        return open.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        measure.section("actions", "Open actions").table(table).build());
    }
}
