package org.growthline.web.account;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.regex.Pattern;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Faults;
import org.growthline.program.Words;
import org.growthline.web.http.Refusal;
import org.hibernate.exception.ConstraintViolationException;

/** Creates and changes accounts. */
@ApplicationScoped
class Accounts {
    private static final Pattern USERNAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@+-]{0,99}");

    static void check(String username, String password, Faults faults) {
        if (!USERNAME.matcher(username).matches()) {
            faults.fail("username", Words.of("accounts.usernameInvalid"));
        }
        Passwords.check(password, faults);
    }

    Account create(String username, String password, boolean administrator) {
        try {
            return QuarkusTransaction.requiringNew().call(() -> add(username, password, administrator));
        } catch (ConstraintViolationException raced) {
            throw new InvalidInputException("username", taken(username));
        }
    }

    private static String taken(String username) {
        return Words.of("accounts.usernameTaken", username);
    }

    private static Account add(String username, String password, boolean administrator) {
        Faults faults = new Faults();
        check(username, password, faults);
        if (Account.named(username) != null) {
            faults.fail("username", taken(username));
        }
        faults.done();
        Account account = unsaved(username);
        account.passwordHash = Passwords.hash(password);
        account.administrator = administrator;
        account.persist();
        return account;
    }

    /** The account of someone the identity provider vouches for, made on their first visit. A local account of the same name is never taken over. */
    @Transactional
    Account singleSignOn(String subject, String username) {
        Account account = Account.find("ssoSubject", subject).firstResult();
        if (account == null) {
            String name = username;
            for (int n = 2; Account.named(name) != null; n++) {
                name = username + "-" + n;
            }
            account = unsaved(name);
            account.ssoSubject = subject;
            account.persist();
        }
        if (account.disabled) {
            throw new Refusal(403, Words.of("accounts.disabled"));
        }
        return account;
    }

    /** Ends the user's sessions, and their tokens if asked. */
    @Transactional
    Account setPassword(long id, String password, boolean endTokens) {
        Account account = Refusal.unlessFound(Account.<Account>findById(id));
        account.passwordHash = Passwords.hash(password);
        Credential.delete(endTokens ? "accountId = ?1" : "accountId = ?1 and tokenName is null", id);
        return account;
    }

    @Transactional
    Account setRights(long id, boolean administrator, boolean disabled) {
        Account account = Refusal.unlessFound(Account.<Account>findById(id));
        account.administrator = administrator;
        account.disabled = disabled;
        if (disabled) {
            Credential.delete("accountId", id);
        }
        return account;
    }

    private static Account unsaved(String username) {
        Account account = new Account();
        account.username = username;
        account.usernameKey = Account.key(username);
        return account;
    }
}
