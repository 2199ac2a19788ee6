package org.growthline.program.record;

import java.util.Locale;
import org.growthline.program.Faults;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a program is called and counts in.
 *
 * @param unit of test time, by its plural name
 * @param marking such as "Proprietary"; empty for none
 */
public record Details(String name, String unit, String marking) {
    public static Details checked(
            @Nullable String name, @Nullable String unit, @Nullable String marking, Faults faults) {
        return new Details(
                faults.requiredText("name", Words.of("details.nameField"), name, 120),
                usualName(faults.requiredText("unit", Words.of("details.unitField"), unit, 20)),
                faults.text("marking", Words.of("details.markingField"), marking, 80));
    }

    public static String usualName(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "h", "hr", "hrs", "hour", "hours" -> "hours";
            case "mi", "mile", "miles" -> "miles";
            case "km", "kilometers", "kilometres" -> "km";
            default -> unit;
        };
    }
}
