package org.growthline.web.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfoService;
import org.growthline.program.Words;

/**
 * Brings the schema up to date before the server starts. PostgreSQL undoes a migration that is cut short. H2 does not, so there a copy is
 * migrated, and takes the database's place only when it is whole.
 */
public final class Migrations {
    static final String LOCATION = "classpath:db/migration";

    /** Held here because the logging framework keeps only weak references, and would forget the level. */
    private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");

    private static final Pattern H2_FILE =
            Pattern.compile("jdbc:h2:(?!mem:|tcp:|ssl:|~)(?:file:)?(?<path>[^;]+)(?<settings>.*)");

    private Migrations() {}

    public static void run(DataFolder folder, Clock clock) {
        run(folder, clock, Environment.database(), LOCATION);
    }

    static void run(DataFolder folder, Clock clock, Database database, String... locations) {
        FLYWAY_LOG.setLevel(Level.SEVERE);
        Matcher file = H2_FILE.matcher(database.url());
        try {
            if (file.matches()) {
                migrateACopy(folder, clock, database, file.group("path"), file.group("settings"), locations);
            } else {
                migrate(database, locations);
            }
        } catch (FlywayException | SQLException | IOException failed) {
            throw new CannotRunException(Words.of("server.databaseUnavailable", firstLine(failed)), failed);
        }
    }

    /** A database's message goes on with the statement and its codes, which do not help an operator. */
    static String firstLine(Exception failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }

    private static void migrateACopy(
            DataFolder folder, Clock clock, Database database, String path, String settings, String... locations)
            throws SQLException, IOException {
        Path real = Path.of(path + ".mv.db");
        Path copy = Path.of(path + "-migrating.mv.db");
        Files.deleteIfExists(copy);
        if (Files.exists(real)) {
            boolean used;
            try (Connection connection = database.connect()) {
                Flyway flyway = flyway(database, locations);
                MigrationInfoService state = known(flyway.info());
                used = hasUsers(connection)
                        || Stream.of(state.applied())
                                .anyMatch(one -> !one.getState().isFailed());
                if (used && state.pending().length == 0) {
                    flyway.validate();
                    return;
                }
                Path zip = folder.backups()
                        .resolve("before-migration-" + (used ? state.pending()[0].getVersion() : "1") + "-"
                                + clock.millis() + ".zip");
                Path partial = folder.backups().resolve("partial.zip");
                Backups.write(connection, partial);
                Files.move(partial, zip, StandardCopyOption.REPLACE_EXISTING);
            }
            // A database that was never used is what an interrupted first start left behind. It is not copied, but made
            // anew.
            if (used) {
                Files.copy(real, copy);
            }
        }
        migrate(
                new Database(
                        "jdbc:h2:file:" + path + "-migrating" + settings, database.username(), database.password()),
                locations);
        try (FileChannel migrated = FileChannel.open(copy, StandardOpenOption.WRITE)) {
            migrated.force(true);
        }
        Files.move(copy, real, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE);
    }

    private static void migrate(Database database, String... locations) throws SQLException {
        // Flyway opens and closes a connection for each step. This one keeps H2 open throughout, with our settings.
        try (Connection connection = database.connect()) {
            Flyway flyway = flyway(database, locations);
            known(flyway.info());
            flyway.migrate();
            connection.clearWarnings();
        }
    }

    private static boolean hasUsers(Connection connection) throws SQLException {
        try (ResultSet table = connection.getMetaData().getTables(null, null, "ACCOUNT", null);
                Statement statement = connection.createStatement()) {
            return table.next()
                    && statement.executeQuery("select 1 from account").next();
        }
    }

    private static MigrationInfoService known(MigrationInfoService state) {
        if (Stream.of(state.applied())
                .anyMatch(migration -> !migration.getState().isResolved())) {
            throw new CannotRunException(Words.of("server.databaseIsNewer"));
        }
        return state;
    }

    private static Flyway flyway(Database database, String... locations) {
        return Flyway.configure()
                .dataSource(
                        database.url(),
                        database.username().isEmpty() ? null : database.username(),
                        database.password().isEmpty() ? null : database.password())
                .locations(locations)
                .placeholders(Map.of("bytes", database.url().startsWith("jdbc:h2:") ? "blob" : "bytea"))
                .load();
    }
}
