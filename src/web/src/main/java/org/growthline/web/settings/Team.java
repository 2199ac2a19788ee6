package org.growthline.web.settings;

import java.util.List;
import org.growthline.engine.InvalidInputException;
import org.growthline.web.account.Access;
import org.growthline.web.account.Account;
import org.growthline.web.http.Choice;
import org.growthline.web.http.Form;
import org.growthline.web.program.Change;
import org.growthline.web.program.Membership;

/** Who has which role in a program. */
public final class Team {
    static final List<Choice> ROLES =
            List.of(new Choice("VIEWER", "Viewer"), new Choice("EDITOR", "Editor"), new Choice("OWNER", "Owner"));

    private Team() {}

    /** One user and their role. */
    public record Member(long accountId, String username, boolean disabled, Access role) {}

    static List<Member> of(long programId) {
        return Membership.getEntityManager()
                .createQuery(
                        "select a.id, a.username, a.disabled, m.access from Membership m join Account a on a.id = m.accountId where m.programId = ?1 order by a.usernameKey",
                        Member.class)
                .setParameter(1, programId)
                .getResultList();
    }

    /** Gives the form's user its role, or with an empty role takes them off the team. */
    static void setRole(Change change, Form form) {
        Account account = Account.named(form.value("username"));
        if (account == null) {
            throw new InvalidInputException(
                    "username",
                    "There is no user “" + form.value("username")
                            + "”. Check the name, or ask an administrator to add them.");
        }
        Access role = Access.ROLES.stream()
                .filter(one -> one.name().equals(form.value("role")))
                .findFirst()
                .orElse(null);
        if (role != Access.OWNER
                && of(change.id()).stream()
                        .noneMatch(member ->
                                member.role == Access.OWNER && !member.disabled && member.accountId != account.id)) {
            throw new InvalidInputException(
                    "username", "A program must keep an owner. Make someone else an owner first.");
        }
        Membership.delete("programId = ?1 and accountId = ?2", change.id(), account.id);
        if (role != null) {
            Membership.add(change.id(), account.id, role);
        }
        change.record(
                role == null
                        ? "Removed " + account.username + " from the team."
                        : "Gave " + account.username + " the role of " + role.label() + ".");
    }
}
