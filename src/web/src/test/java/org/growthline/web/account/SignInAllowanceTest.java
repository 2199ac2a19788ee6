package org.growthline.web.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignInAllowanceTest {
    @Test
    void theWaitStartsAtTheFifthFailureAndDoublesToAQuarterOfAnHour() {
        assertThat(IntStream.of(4, 5, 6, 7, 10, 500)
                        .mapToLong(failed -> SignInAllowance.OF_A_PAIR.waitLeft(
                                failed, Instant.EPOCH, Instant.EPOCH.plusSeconds(10))))
                .containsExactly(0L, 20L, 50L, 110L, 890L, 890L);
    }
}
