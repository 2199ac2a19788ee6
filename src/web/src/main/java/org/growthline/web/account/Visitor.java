package org.growthline.web.account;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** Who is making this request, and their role in the program it is about. */
@Named
@RequestScoped
public class Visitor {
    private @Nullable User user;
    private Access role = Access.ANYONE;

    public void identify(@Nullable User known) {
        user = known;
    }

    public void grant(Access granted) {
        role = granted;
    }

    public boolean signedIn() {
        return user != null;
    }

    public long id() {
        return requireNonNull(user).id();
    }

    public String username() {
        return requireNonNull(user).username();
    }

    public boolean administrator() {
        return user != null && user.administrator();
    }

    public boolean edits() {
        return role.includes(Access.EDITOR);
    }

    public boolean owns() {
        return role.includes(Access.OWNER);
    }
}
