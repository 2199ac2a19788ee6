package org.growthline.web.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.growthline.web.http.Refusal;
import org.junit.jupiter.api.Test;

class ThrottleTest {
    private Instant now = Instant.EPOCH;
    private final Throttle throttle = new Throttle(new Clock() {
        @Override
        public Instant instant() {
            return now;
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return this;
        }
    });

    private boolean allows(String user, String address) {
        return catchThrowableOfType(Refusal.class, () -> throttle.check(user, address)) == null;
    }

    @Test
    void theWaitStartsAtTheFifthFailureAndDoubles() {
        IntStream.range(0, 4).forEach(i -> throttle.failed("ann", "here"));
        assertThat(allows("ann", "here")).isTrue();
        throttle.failed("ANN", "here");
        assertThat(List.of(allows("ann", "here"), allows("ann", "there"), allows("bob", "here")))
                .containsExactly(false, true, true);
        now = now.plusSeconds(30);
        assertThat(allows("ann", "here")).isTrue();
        throttle.failed("ann", "here");
        now = now.plusSeconds(59);
        assertThat(allows("ann", "here")).isFalse();
    }

    @Test
    void spreadingGuessesOverUsersOrAddressesDoesNotEscapeIt() {
        IntStream.range(0, 50).forEach(i -> throttle.failed("user" + i, "here"));
        IntStream.range(0, 50).forEach(i -> throttle.failed("ann", "address" + i));
        assertThat(List.of(allows("new", "here"), allows("ann", "new"), allows("new", "new")))
                .containsExactly(false, false, true);
    }
}
