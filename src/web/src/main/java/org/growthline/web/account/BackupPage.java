package org.growthline.web.account;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import javax.sql.DataSource;
import org.growthline.program.Words;
import org.growthline.web.database.Backups;
import org.growthline.web.database.Environment;
import org.growthline.web.http.ConflictException;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.growthline.web.http.Scratch;

/** An online backup of the H2 database, as a download. */
@Path("/backup")
public class BackupPage {
    private final Request request;
    private final DataSource database;
    private final Scratch scratch;
    private final Clock clock;

    BackupPage(Request request, DataSource database, Scratch scratch, Clock clock) {
        this.request = request;
        this.database = database;
        this.scratch = scratch;
        this.clock = clock;
    }

    @GET
    @Allow(Access.ADMINISTRATOR)
    public Response download() throws SQLException {
        if (Environment.postgres()) {
            throw new ConflictException(Words.of("accounts.backupIsPostgres"));
        }
        String name = "growthline-backup-" + LocalDate.now(clock) + ".zip";
        if (request.headOnly()) {
            return Pages.download(name, "application/zip", new byte[0]);
        }
        java.nio.file.Path zip = scratch.name();
        try (Connection connection = database.getConnection()) {
            Backups.write(connection, zip);
        }
        return Pages.download(name, "application/zip", scratch.open(zip));
    }
}
