package org.growthline.web.incidents;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a user says of a dated file beside how to read it, on its preview or in the API.
 *
 * @param values those that count, by each picker's field
 * @param renames where the work on each renamed mode goes, by its question's field
 */
public record Answers(
        Map<String, List<String>> values,
        @Nullable LocalDate logsEndDate,
        boolean removeGone,
        Map<String, String> renames) {
    public static final Answers NONE = new Answers(Map.of(), null, false, Map.of());

    public static Answers chargeable(String... values) {
        return new Answers(Map.of("chargeable", List.of(values)), null, false, Map.of());
    }
}
