package org.growthline.web.report;

import java.util.Locale;

/** How a finding should strike the reader. The words always say it too. */
public enum Tone {
    PLAIN,
    GOOD,
    WARN,
    BAD;

    public String css() {
        return name().toLowerCase(Locale.ROOT);
    }
}
