package org.growthline.web.account;

import java.util.List;
import java.util.Locale;

/** Who may use a route. The last three are also the roles in a program, each of which includes those before it. */
public enum Access {
    ANYONE,
    /** Whoever sends a user name and password by HTTP Basic authentication. */
    PASSWORD,
    SIGNED_IN,
    ADMINISTRATOR,
    VIEWER,
    EDITOR,
    OWNER;

    public static final List<Access> ROLES = List.of(VIEWER, EDITOR, OWNER);

    public boolean includes(Access needed) {
        return ROLES.contains(needed) && compareTo(needed) >= 0;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
