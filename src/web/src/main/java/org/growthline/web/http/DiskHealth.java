package org.growthline.web.http;

import io.smallrye.health.api.Wellness;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.io.File;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.growthline.program.Limits;

/** Whether there is room to store changes. It is no part of readiness, since a server with a full disk still shows its pages. */
@Default
@Wellness
@Singleton
class DiskHealth implements HealthCheck {
    /** The largest upload, as it is received and as it is stored. */
    private static final long ROOM = 2L * Limits.BYTES;

    /** H2 writes in pieces of about this size, and can leave less than one unused. */
    private static final long NO_ROOM = 2 << 20;

    private static final Duration REMEMBERED = Duration.ofMinutes(5);

    private final File folder;
    private final Clock clock;
    private volatile Instant refusedUntil = Instant.MIN;

    DiskHealth(@ConfigProperty(name = "growthline.data-dir") String dataDir, Clock clock) {
        this.folder = new File(dataDir).getAbsoluteFile();
        this.clock = clock;
    }

    /** The data folder's disk, as measured now. */
    boolean full() {
        return folder.getTotalSpace() > 0 && folder.getUsableSpace() < NO_ROOM;
    }

    /** A quota or PostgreSQL's own disk cannot be measured from here, so a write that they refused is remembered. */
    void refusedAWrite() {
        if (!full()) {
            refusedUntil = clock.instant().plus(REMEMBERED);
        }
    }

    String describe() {
        return "the data folder " + folder + " has " + megabytes() + " MB free";
    }

    @Override
    public HealthCheckResponse call() {
        boolean refused = clock.instant().isBefore(refusedUntil);
        boolean tight = folder.getUsableSpace() < ROOM;
        return HealthCheckResponse.named("Disk space")
                .status(!refused && !tight)
                .withData("state", refused || full() ? "full" : tight ? "nearly full" : "enough room")
                .withData("freeMegabytes", megabytes())
                .build();
    }

    private long megabytes() {
        return folder.getUsableSpace() >> 20;
    }
}
