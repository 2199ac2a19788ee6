package org.growthline.program.record;

import java.util.List;
import java.util.Locale;
import org.growthline.program.Words;

/** What can be said to a review. The names are stored. */
public enum ResponseKind {
    CONCUR(Words.of("responses.concur")),
    CONCUR_WITH_COMMENTS(Words.of("responses.concurWithComments")),
    DO_NOT_CONCUR(Words.of("responses.doNotConcur")),
    COMMENT(Words.of("responses.comment")),
    ACTION(Words.of("responses.action")),
    /** Stands in place of a response that came through the review's link and that an editor has removed. */
    REMOVED(Words.of("responses.removed"));

    public static final List<ResponseKind> OFFERED =
            List.of(CONCUR, CONCUR_WITH_COMMENTS, DO_NOT_CONCUR, COMMENT, ACTION);

    private final String label;

    ResponseKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The name in forms and the API. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean decision() {
        return compareTo(DO_NOT_CONCUR) <= 0;
    }
}
