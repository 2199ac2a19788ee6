package org.growthline.program.commands.reviews;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.growthline.program.Faults;
import org.growthline.program.Finding;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** What a review's author can put after its front pages, in the order in which they appear. */
public enum Appendix implements Finding {
    STATUS,
    CHANGES,
    PLAN,
    OPERATIONAL_TEST,
    FORECAST,
    CAUSES,
    MODES,
    TRACKING,
    PROJECTION,
    SENSITIVITY,
    ACCELERATED,
    METHODS,
    EVENTS;

    private boolean showsTimes() {
        return this == TRACKING || this == PROJECTION || this == EVENTS;
    }

    /** The name in forms and the API. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Null asks for all, but without the events for none that shows when failures occurred. */
    public static Set<Appendix> checked(@Nullable List<String> ids, boolean events, Faults faults) {
        Set<Appendix> chosen = EnumSet.noneOf(Appendix.class);
        Stream.of(values())
                .filter(one -> (events && one == EVENTS)
                        || (ids == null ? events || !one.showsTimes() : ids.contains(one.id())))
                .forEach(chosen::add);
        List<String> known = Stream.of(values()).map(Appendix::id).toList();
        if (ids != null && !ids.stream().allMatch(id -> id != null && known.contains(id))) {
            faults.fail("appendices", Words.of("newReview.appendixUnknown", String.join(", ", known)));
        }
        return chosen;
    }
}
