package org.growthline.web.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.growthline.program.Words;

/** Backups of the H2 database, as the zip files that H2 writes while it runs. */
public final class Backups {
    private Backups() {}

    public static void write(Connection connection, Path target) throws SQLException {
        try (PreparedStatement backup = connection.prepareStatement("BACKUP TO ?")) {
            backup.setString(1, target.toString());
            backup.execute();
        }
    }

    /** Replaces the database once the backup has proved readable, keeps the old one, and says what was done. */
    public static String restore(DataFolder folder, Path backup, Clock clock) {
        if (Environment.postgres()) {
            throw new CannotRunException(Words.of("server.restoreIsPostgres"));
        }
        Path trial = folder.path().resolve("restoring.mv.db");
        Path kept = folder.backups().resolve("before-restore-" + clock.millis() + ".mv.db");
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            ZipEntry entry = zip.stream()
                    .filter(e -> e.getName().endsWith("growthline.mv.db"))
                    .findFirst()
                    .orElseThrow(() -> new IOException("it holds no database"));
            Files.copy(zip.getInputStream(entry), trial, StandardCopyOption.REPLACE_EXISTING);
            try (Connection connection = new EitherDriver()
                            .connect(
                                    "jdbc:h2:file:" + folder.path().resolve("restoring") + ";TRACE_LEVEL_FILE=0",
                                    new Properties());
                    PreparedStatement count = connection.prepareStatement("select count(*) from program")) {
                count.execute();
            }
            boolean replacing = Files.exists(folder.database());
            if (replacing) {
                Files.createDirectories(folder.backups());
                Files.copy(folder.database(), kept);
            }
            Files.move(trial, folder.database(), StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE);
            return replacing ? Words.of("server.restoredAndKept", backup, kept) : Words.of("server.restored", backup);
        } catch (IOException | SQLException failed) {
            throw new CannotRunException(Words.of("server.backupUnreadable", backup), failed);
        }
    }
}
