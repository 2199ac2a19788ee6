package org.growthline.web.settings;

import java.util.List;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Words;
import org.growthline.web.account.Access;
import org.growthline.web.account.Account;
import org.growthline.web.database.Stored;
import org.growthline.web.http.MenuItem;
import org.growthline.web.store.Change;
import org.growthline.web.store.Membership;

/** Who has which role in a program. */
public final class Team {
    static final List<MenuItem> ROLES = List.of(
            new MenuItem("VIEWER", Words.of("settingsPages.viewer")),
            new MenuItem("EDITOR", Words.of("settingsPages.editor")),
            new MenuItem("OWNER", Words.of("settingsPages.owner")));

    private Team() {}

    /** One user and their role. */
    public record Member(long accountId, String username, boolean disabled, Access role) {}

    static List<Member> of(long programId) {
        return Stored.select(
                        Member.class,
                        "select a.id, a.username, a.disabled, m.access from Membership m join Account a on a.id = m.accountId where m.programId = ?1 order by a.usernameKey",
                        programId)
                .getResultList();
    }

    /** Gives a user a role, or with an empty role takes them off the team. */
    static void setRole(Change change, String username, String given) {
        Account account = Account.named(username);
        if (account == null) {
            throw new InvalidInputException("username", Words.of("settingsPages.noSuchUser", username));
        }
        Access role = Access.ROLES.stream()
                .filter(one -> one.name().equals(given))
                .findFirst()
                .orElse(null);
        if (role != Access.OWNER
                && of(change.id()).stream()
                        .noneMatch(member ->
                                member.role == Access.OWNER && !member.disabled && member.accountId != account.id)) {
            throw new InvalidInputException("username", Words.of("settingsPages.lastOwner"));
        }
        Membership.delete("programId = ?1 and accountId = ?2", change.id(), account.id);
        if (role != null) {
            Membership.add(change.id(), account.id, role);
        }
        change.record(
                role == null
                        ? Words.of("history.memberRemoved", account.username)
                        : Words.of("history.roleGiven", account.username, role.label()));
    }
}
