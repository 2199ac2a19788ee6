package org.growthline.web.logs;

import java.util.Locale;

/** What a column can mean. */
public enum Role {
    TIME("Test time"),
    EVENT("Event"),
    CLASS("Class"),
    MODE("Mode"),
    FEF("Fix effectiveness"),
    UNIT("Test unit"),
    COUNT("Number of failures"),
    RELEVANT("Chargeable"),
    PHASE("Phase"),
    REPORT("Report number"),
    DATE("Date"),
    NOTE("Note");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Its name in URLs and the API, such as {@code timeColumn}. */
    public String parameter() {
        return name().toLowerCase(Locale.ROOT) + "Column";
    }
}
