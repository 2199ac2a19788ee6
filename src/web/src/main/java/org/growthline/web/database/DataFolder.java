package org.growthline.web.database;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.growthline.program.Words;

/** The folder with the H2 database and its backups. */
public final class DataFolder {
    /** Held for the life of the process, since closing the channel would release the lock. */
    private static final List<FileChannel> LOCKS = new ArrayList<>();

    private final Path path;

    private DataFolder(Path path) {
        this.path = path;
    }

    public static DataFolder open(Path given) {
        Path path = given.toAbsolutePath().normalize();
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
                if (FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
                }
            }
            return new DataFolder(path);
        } catch (IOException refused) {
            throw unwritable(path, refused);
        }
    }

    public Path path() {
        return path;
    }

    Path database() {
        return path.resolve("growthline.mv.db");
    }

    Path backups() {
        return path.resolve("backups");
    }

    /** Claims the folder for this process, and clears what a killed one left half received. */
    public void lock() {
        try {
            FileChannel channel =
                    FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            LOCKS.add(channel);
            if (channel.tryLock() == null) {
                throw new CannotRunException(Words.of("server.folderInUse", path));
            }
            for (File left :
                    requireNonNullElse(path.resolve("incoming").toFile().listFiles(), new File[0])) {
                Files.delete(left.toPath());
            }
        } catch (IOException refused) {
            throw unwritable(path, refused);
        }
    }

    private static CannotRunException unwritable(Path path, IOException cause) {
        return new CannotRunException(Words.of("server.folderUnwritable", path), cause);
    }
}
