package org.growthline.web.report;

import org.jspecify.annotations.Nullable;

/**
 * A headline figure.
 *
 * @param term the name of the {@link Term} that explains it, as text so that a frozen review outlives the glossary
 */
public record Fact(
        String label, String value, String detail, @Nullable String term) {
    public static Fact of(Term term, String value, String detail) {
        return new Fact(term.label(), value, detail, term.name());
    }

    public static Fact of(String label, String value, String detail) {
        return new Fact(label, value, detail, null);
    }
}
