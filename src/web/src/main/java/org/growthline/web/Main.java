package org.growthline.web;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import org.growthline.program.Words;
import org.growthline.web.account.FirstAdministrator;
import org.growthline.web.account.PasswordRecovery;
import org.growthline.web.account.Passwords;
import org.growthline.web.database.Backups;
import org.growthline.web.database.CannotRunException;
import org.growthline.web.database.DataFolder;
import org.growthline.web.database.Environment;
import org.growthline.web.database.Migrations;
import org.growthline.web.database.MoveToPostgres;
import org.growthline.web.http.Clocks;

/** Starts the server, or runs one maintenance command. What an operator can put right is said in one sentence, without a stack trace. */
@QuarkusMain
public final class Main {
    private static final String USAGE = """
            Usage: java -jar growthline.jar [command]
              (no command)           run the server
              reset-password USER    give a user a new password, and print it
              restore FILE.zip       replace the H2 database with a backup
              move-to-postgresql     copy the H2 database, with its users and links, to an empty PostgreSQL""";

    private Main() {}

    public static void main(String... args) {
        // Quarkus sets this only once it starts, and the migrations log before that.
        System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
        try {
            String command = args.length == 0 ? "" : args[0];
            if (args.length
                    != Map.of("move-to-postgresql", 1, "reset-password", 2, "restore", 2)
                            .getOrDefault(command, 0)) {
                throw new CannotRunException(USAGE);
            }
            // A wrong setting stops the start, and not the first sign-in.
            Passwords.cost();
            DataFolder folder = DataFolder.open(Path.of(Environment.get("growthline.data-dir", "growthline-data")));
            // H2 refuses a relative path.
            System.setProperty("growthline.data-dir", folder.path().toString());
            if (!Environment.postgres()) {
                folder.lock();
            }
            switch (command) {
                case "restore" -> System.out.println(Backups.restore(folder, Path.of(args[1]), Clocks.clock()));
                case "reset-password" -> System.out.println(PasswordRecovery.reset(folder, args[1]));
                case "move-to-postgresql" -> System.out.println(MoveToPostgres.run(folder, Clocks.clock()));
                default -> serve(folder);
            }
        } catch (CannotRunException refused) {
            System.err.println(refused.getMessage());
            System.exit(1);
        }
    }

    private static void serve(DataFolder folder) {
        String host = Environment.get("quarkus.http.host", "127.0.0.1");
        String port = Environment.get("quarkus.http.port", "8080");
        try {
            new ServerSocket(Integer.parseInt(port), 1, InetAddress.getByName(host)).close();
        } catch (IOException | IllegalArgumentException taken) {
            throw new CannotRunException(Words.of("server.cannotListen", host, port), taken);
        }
        FirstAdministrator.checkSettings(
                Environment.get("growthline.admin-user", ""), Environment.get("growthline.admin-password", ""));
        Migrations.run(folder, Clocks.clock());
        Quarkus.run();
    }
}
