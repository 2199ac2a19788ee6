package org.growthline.web.account;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.growthline.engine.Figures;
import org.growthline.program.Words;
import org.growthline.web.http.Refusal;
import org.growthline.web.http.SubjectLocks;
import org.hibernate.exception.ConstraintViolationException;

/**
 * Slows password guessing, on every instance alike. An attempt counts as failed before its password is looked at, so guesses sent at once gain
 * nothing. An address that has failed often holds up only the users that failed from it: behind a proxy it may be everyone's.
 */
@Singleton
class Throttle {
    /** Failures are forgotten after so long without another. */
    static final Duration MEMORY = SignInAllowance.LONGEST_WAIT.multipliedBy(2);

    private final SubjectLocks<String> turns = new SubjectLocks<>();
    private final Clock clock;

    Throttle(Clock clock) {
        this.clock = clock;
    }

    /** Runs a check of a password, which is empty if it fails. Refuses with 429 while a wait is due. */
    Optional<User> attempt(String username, String address, Supplier<Optional<User>> check) {
        String user = Secrets.hash(Account.key(username));
        String from = "at " + Secrets.hash(address);
        List<String> subjects = List.of(user + " " + from, user, from);
        // One user's attempts take turns. Otherwise several right passwords sent at once would count as failures
        // against each other.
        return turns.take(user, () -> {
            Instant now = clock.instant();
            List<Instant> before = counted(subjects, now, 3);
            Optional<User> found = check.get();
            QuarkusTransaction.requiringNew().run(() -> {
                if (found.isEmpty()) {
                    SignInFailures.delete("lastAt < ?1", now.minus(MEMORY.multipliedBy(2)));
                    return;
                }
                SignInFailures.deleteById(subjects.get(0));
                for (int i = 1; i < subjects.size(); i++) {
                    SignInFailures.update(
                            "failures = failures - 1, lastAt = ?2 where subject = ?1 and failures > 0",
                            subjects.get(i),
                            before.get(i));
                }
            });
            return found;
        });
    }

    /** Counts this attempt as a failure of each subject, and returns when each had last failed before it. */
    private static List<Instant> counted(List<String> subjects, Instant now, int tries) {
        try {
            return QuarkusTransaction.requiringNew().call(() -> {
                List<SignInFailures> rows =
                        subjects.stream().map(subject -> locked(subject, now)).toList();
                long wait = Math.max(
                        Math.max(
                                waitLeft(SignInAllowance.OF_A_PAIR, rows.get(0), now),
                                waitLeft(SignInAllowance.OF_EITHER, rows.get(1), now)),
                        rows.get(0).failures == 0 ? 0 : waitLeft(SignInAllowance.OF_EITHER, rows.get(2), now));
                if (wait > 0) {
                    throw new Refusal(
                            429, Words.of("accounts.tooManySignIns", Figures.count((wait + 59) / 60, "minute")));
                }
                List<Instant> before = rows.stream().map(row -> row.lastAt).toList();
                for (SignInFailures row : rows) {
                    row.failures++;
                    row.lastAt = now;
                }
                return before;
            });
        } catch (ConstraintViolationException raced) {
            // Another attempt made the same row first, and it can now be locked.
            if (tries == 1) {
                throw raced;
            }
            return counted(subjects, now, tries - 1);
        }
    }

    private static long waitLeft(SignInAllowance allowance, SignInFailures row, Instant now) {
        return allowance.waitLeft(row.failures, row.lastAt, now);
    }

    private static SignInFailures locked(String subject, Instant now) {
        SignInFailures row = SignInFailures.findById(subject, LockModeType.PESSIMISTIC_WRITE);
        if (row == null) {
            row = new SignInFailures();
            row.subject = subject;
            row.lastAt = now;
            row.persistAndFlush();
        }
        row.failures = row.lastAt.isBefore(now.minus(MEMORY)) ? 0 : row.failures;
        return row;
    }
}
