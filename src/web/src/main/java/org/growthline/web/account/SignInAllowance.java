package org.growthline.web.account;

import java.time.Duration;
import java.time.Instant;

/** How many sign-ins may fail before a wait is due. The wait starts at half a minute, and doubles with each further failure. */
record SignInAllowance(int failures) {
    static final SignInAllowance OF_A_PAIR = new SignInAllowance(5);
    static final SignInAllowance OF_EITHER = new SignInAllowance(50);
    static final Duration LONGEST_WAIT = Duration.ofMinutes(15);

    /** In seconds; 0 if none is left. */
    long waitLeft(int failed, Instant last, Instant now) {
        return failed < failures
                ? 0
                : Math.max(
                        0,
                        Math.min(LONGEST_WAIT.toSeconds(), 30L << Math.min(10, failed - failures))
                                - Duration.between(last, now).toSeconds());
    }
}
