package org.growthline.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;

class StorageFaultsTest {
    private static String said(Throwable... causes) {
        return StorageFaults.of(List.of(causes)).orElseThrow().detail();
    }

    /** H2 reports a closed database, state 90098, whatever closed it. */
    @Test
    void theCauseBehindAClosedDatabaseIsTheOneNamed() {
        SQLException closed = new SQLException("The database has been closed", "90098");
        assertThat(said(closed, new OutOfMemoryError()))
                .contains("short of memory")
                .doesNotContain("disk");
        assertThat(said(closed, new IOException("No space left on device"))).contains("disk may be full");
        assertThat(said(closed)).contains("server's log").doesNotContain("disk", "memory");
        assertThat(StorageFaults.of(List.of(new IllegalStateException()))).isEmpty();
    }
}
