package org.growthline.web.program;

import java.util.Locale;
import org.growthline.web.http.Form;

/**
 * What a program is called and counts in.
 *
 * @param marking such as "Proprietary"; empty for none
 */
public record Details(String name, String unit, String marking) {

    /** Reads the fields {@code name}, {@code unit} and {@code marking}, recording any fault on the form. */
    public static Details from(Form form) {
        String unit = form.requiredText("unit", "the unit of test time, such as hours or miles", 20);
        String usual = switch (unit.toLowerCase(Locale.ROOT)) {
            case "h", "hr", "hrs", "hour", "hours" -> "hours";
            case "mi", "mile", "miles" -> "miles";
            case "km", "kilometers", "kilometres" -> "km";
            default -> unit;
        };
        return new Details(
                form.requiredText("name", "the program's name", 120), usual, form.text("marking", "the marking", 80));
    }

    public Form toForm() {
        return new Form().set("name", name).set("unit", unit).set("marking", marking);
    }
}
