package org.growthline.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheckResponse.Status;
import org.junit.jupiter.api.Test;

class StorageFaultsTest {
    private final DiskHealth disk = new DiskHealth(".", Clock.systemUTC());

    @Test
    void aFullDiskOfPostgresShowsInTheHealthCheckThoughOursHasRoom() {
        assertThat(disk.call().getStatus()).isEqualTo(Status.UP);
        Exception commit = new jakarta.transaction.RollbackException();
        commit.addSuppressed(new SQLException("could not extend file", "53100"));
        assertThat(said(commit)).contains("disk is full");
        assertThat(disk.call().getStatus()).isEqualTo(Status.DOWN);
    }

    private String said(Throwable... causes) {
        return StorageFaults.of(List.of(causes), disk).orElseThrow().detail();
    }

    /** H2 reports a closed database, state 90098, whatever closed it. */
    @Test
    void theCauseBehindAClosedDatabaseIsTheOneNamed() {
        SQLException closed = new SQLException("The database has been closed", "90098");
        assertThat(said(closed, new OutOfMemoryError()))
                .contains("short of memory")
                .doesNotContain("disk");
        assertThat(said(closed, new IOException("No space left on device"))).contains("disk is full");
        assertThat(said(closed)).contains("server's log").doesNotContain("disk", "memory");
        assertThat(StorageFaults.of(List.of(new IllegalStateException()), disk)).isEmpty();
    }
}
