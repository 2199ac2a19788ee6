package org.growthline.web.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.elytron.security.common.BcryptUtil;
import org.growthline.program.Faults;
import org.growthline.program.Words;
import org.growthline.web.database.CannotRunException;
import org.growthline.web.database.Environment;
import org.jspecify.annotations.Nullable;

/** The rules for passwords, and their bcrypt hashes. */
public final class Passwords {
    private static final int SHORTEST = 8;
    private static final int LONGEST = 200;
    /** bcrypt reads no further, so it is given the password's digest. */
    private static final int BCRYPT_BYTES = 72;
    /** Marks a hash of the digest. One without it is of the password itself. */
    private static final String OF_DIGEST = "sha256:";

    /** Checked against when there is no such user, so that the time taken does not say so. */
    private static @Nullable String nobody;

    private Passwords() {}

    /** Each step doubles the time that a guess, and a sign-in, takes. A hash keeps the cost that it was made with. */
    public static int cost() {
        String cost = Environment.get("growthline.password-cost", "10");
        if (!cost.matches("[4-9]|1[0-6]")) {
            throw new CannotRunException(Words.of("server.passwordCost"));
        }
        return Integer.parseInt(cost);
    }

    private static synchronized String nobody() {
        if (nobody == null) {
            nobody = hash(Secrets.create());
        }
        return nobody;
    }

    static void check(String password, Faults faults) {
        if (password.length() < SHORTEST || password.codePointCount(0, password.length()) > LONGEST) {
            faults.fail("password", Words.of("accounts.passwordLength", SHORTEST, LONGEST));
        }
    }

    static String hash(String password) {
        Faults faults = new Faults();
        check(password, faults);
        faults.done();
        return OF_DIGEST + BcryptUtil.bcryptHash(Secrets.hash(password), cost());
    }

    static boolean matches(String password, @Nullable String hash) {
        String stored = requireNonNullElse(hash, nobody());
        boolean same = stored.startsWith(OF_DIGEST)
                ? BcryptUtil.matches(Secrets.hash(password), stored.substring(OF_DIGEST.length()))
                : !password.isEmpty()
                        && BcryptUtil.matches(password, stored)
                        && password.getBytes(UTF_8).length <= BCRYPT_BYTES;
        return same && hash != null;
    }
}
