package org.growthline.web.account;

import jakarta.persistence.Entity;
import java.util.Locale;
import org.growthline.web.database.Stored;
import org.jspecify.annotations.Nullable;

/** A person who can sign in. */
@Entity
public class Account extends Stored {
    public String username;
    String usernameKey;
    /** Null for someone who signs in through the identity provider only. */
    @Nullable
    String passwordHash;

    @Nullable
    String ssoSubject;

    public boolean administrator;
    public boolean disabled;

    static String key(String username) {
        return username.strip().toLowerCase(Locale.ROOT);
    }

    public static @Nullable Account named(String username) {
        return find("usernameKey", key(username).replace("\0", "")).firstResult();
    }
}
