package org.growthline.web.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.growthline.program.Faults;
import org.growthline.program.Words;
import org.growthline.web.database.Stored;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Refusal;
import org.growthline.web.http.Request;
import org.jspecify.annotations.Nullable;

/** Checks passwords, and issues and checks sessions and tokens. They live in the database, so they outlast a restart and hold on every instance. */
@ApplicationScoped
public class Credentials {
    public static final String COOKIE = "growthline-session";
    private static final Duration SESSION = Duration.ofDays(14);

    private final Clock clock;
    private final Throttle throttle;
    private final Request request;

    Credentials(Clock clock, Throttle throttle, Request request) {
        this.clock = clock;
        this.throttle = throttle;
        this.request = request;
    }

    /** A token, and whose it is. */
    public record Issued(
            long id,
            long accountId,
            String username,
            String name,
            Instant createdAt,
            @Nullable Instant expiresAt) {}

    /** Who a request comes from: by bearer token in the API, and by cookie elsewhere. */
    public @Nullable User identify() {
        String secret = request.api() ? authorization("Bearer") : request.cookie(COOKIE);
        return secret == null ? null : holder(secret, request.api());
    }

    /** Hibernate is slow to prepare a query the first time, so that is done at the start and not during the first visit. */
    @ActivateRequestContext
    void start(@Observes StartupEvent event) {
        holder("", false);
    }

    private @Nullable User holder(String secret, boolean ofToken) {
        return Stored.select(
                        User.class,
                        "select a.id, a.username, a.administrator from Credential c join Account a on a.id = c.accountId where c.secretHash = ?1 and not a.disabled and (c.expiresAt is null or c.expiresAt > ?2) and c.tokenName is "
                                + (ofToken ? "not null" : "null"),
                        Secrets.hash(secret),
                        clock.instant())
                .getResultList()
                .stream()
                .findFirst()
                .orElse(null);
    }

    /** Who a request with HTTP Basic authentication comes from. */
    public @Nullable User identifyByPassword() {
        String encoded = authorization("Basic");
        try {
            String[] parts = encoded == null
                    ? new String[0]
                    : new String(Base64.getDecoder().decode(encoded), UTF_8).split(":", 2);
            return parts.length == 2 ? verify(parts[0], parts[1]) : null;
        } catch (IllegalArgumentException notBase64) {
            return null;
        }
    }

    @Nullable
    User verify(String username, String password) {
        return throttle.attempt(username, request.client(), () -> {
                    Account account = Account.named(username);
                    return Passwords.matches(password, account == null ? null : account.passwordHash)
                                    && account != null
                                    && !account.disabled
                            ? Optional.of(new User(account.id, account.username, account.administrator))
                            : Optional.empty();
                })
                .orElse(null);
    }

    /** Starts a session, and returns its Set-Cookie header. */
    @Transactional
    String signIn(long accountId) {
        Credential.delete("expiresAt < ?1", clock.instant());
        return cookie(issue(accountId, null, SESSION), SESSION);
    }

    /** Ends this request's session, and returns the Set-Cookie header that forgets it. */
    @Transactional
    String signOut() {
        Credential.delete(
                "secretHash = ?1 and tokenName is null", Secrets.hash(requireNonNullElse(request.cookie(COOKIE), "")));
        return cookie("", Duration.ZERO);
    }

    @Transactional
    String createToken(long accountId, @Nullable String given, @Nullable Double days, Faults faults) {
        String name = faults.requiredText("name", Words.of("accounts.tokenNameField"), given, 100);
        if (days != null && !(days > 0 && days <= 3650)) {
            faults.fail("expiresInDays", Words.of("accounts.tokenLife"));
        }
        faults.done();
        return issue(
                accountId,
                name,
                days == null
                        ? null
                        : Duration.ofMillis(Math.round(days * Duration.ofDays(1).toMillis())));
    }

    @Transactional
    void revokeToken(long accountId, long id) {
        if (Credential.delete("id = ?1 and accountId = ?2 and tokenName is not null", id, accountId) == 0) {
            throw Refusal.notFound();
        }
    }

    List<Credential> tokens(long accountId) {
        return Credential.list(
                "accountId = ?1 and tokenName is not null and (expiresAt is null or expiresAt > ?2) order by id",
                accountId,
                clock.instant());
    }

    /** Every user's tokens that have not expired, for an administrator. */
    List<Issued> allTokens() {
        return Stored.select(
                        Issued.class,
                        "select c.id, a.id, a.username, c.tokenName, c.createdAt, c.expiresAt from Credential c join Account a on a.id = c.accountId"
                                + " where c.tokenName is not null and (c.expiresAt is null or c.expiresAt > ?1) order by a.usernameKey, c.id",
                        clock.instant())
                .getResultList();
    }

    private String issue(long accountId, @Nullable String tokenName, @Nullable Duration life) {
        String secret = Secrets.create();
        Credential credential = new Credential();
        credential.accountId = accountId;
        credential.secretHash = Secrets.hash(secret);
        credential.tokenName = tokenName;
        credential.createdAt = clock.instant();
        credential.expiresAt = life == null ? null : clock.instant().plus(life);
        credential.persist();
        return secret;
    }

    private @Nullable String authorization(String scheme) {
        String header = request.header("Authorization");
        return header != null && header.regionMatches(true, 0, scheme + " ", 0, scheme.length() + 1)
                ? header.substring(scheme.length()).strip()
                : null;
    }

    private static String cookie(String secret, Duration life) {
        return Pages.cookie(COOKIE, secret, life.toSeconds(), "/");
    }
}
