package org.growthline.logs;

import java.util.Locale;
import org.growthline.program.Words;

/** What a column can mean. */
public enum Role {
    TIME,
    START,
    EVENT,
    CLASS,
    MODE,
    FEF,
    UNIT,
    COUNT,
    RELEVANT,
    PHASE,
    REPORT,
    DATE,
    NOTE,
    SEVERITY,
    SUBSYSTEM,
    CHARGEABILITY,
    TRIAL,
    RESULT,
    TRIALS,
    SUCCESSES,
    VOIDS;

    /** Whether only a one-shot system's log has it. */
    public boolean ofTrials() {
        return compareTo(TRIAL) >= 0;
    }

    public String label() {
        return Words.of("roles." + name());
    }

    /** Its label in an export or a meter report, where test time is read off a meter. */
    public String label(boolean dated) {
        return !dated
                ? label()
                : switch (this) {
                    case TIME -> Words.of("roles.meter");
                    case NOTE -> Words.of("roles.description");
                    case RELEVANT -> Words.of("roles.relevantYesOrNo");
                    default -> label();
                };
    }

    public String noun(boolean dated) {
        return label(dated).toLowerCase(Locale.ROOT);
    }

    /** Its name in URLs and the API, such as {@code timeColumn}. */
    public String parameter() {
        return name().toLowerCase(Locale.ROOT) + "Column";
    }
}
