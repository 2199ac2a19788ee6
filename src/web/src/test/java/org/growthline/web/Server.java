package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * The packaged jar, run on loopback from an empty folder with a 512 MB heap.
 *
 * <p>With the system property {@code postgres} set to a server's JDBC URL (ending in a slash), each one gets a database of its own there.
 */
final class Server implements AutoCloseable {
    static final String PASSWORD = "a password for tests";
    static final String POSTGRES = System.getProperty("postgres", "");
    private static final Path JAR =
            Path.of(System.getProperty("jar", "target/growthline.jar")).toAbsolutePath();
    private static Server shared;

    final Path folder;
    final Map<String, String> settings = new HashMap<>();
    /** A command that the jar's is appended to, such as one that sets a limit. */
    List<String> wrapper = List.of();

    /** For the JVM. The build gives those of its own tests. */
    List<String> options =
            List.of(System.getProperty("server.options", "-XX:+UseSerialGC").split(" ", -1));

    private final int port = freePort();
    private Process process;
    private Client admin;

    Server() {
        folder = attempt(() -> Files.createTempDirectory("growthline-test"));

        settings.putAll(Map.of(
                "QUARKUS_HTTP_PORT",
                Integer.toString(port),
                "TZ",
                "UTC",
                "GROWTHLINE_PASSWORD_COST",
                "4",
                "GROWTHLINE_ADMIN_USER",
                "admin",
                "GROWTHLINE_ADMIN_PASSWORD",
                PASSWORD));
        if (!POSTGRES.isEmpty()) {
            String name = "test_" + UUID.randomUUID().toString().replace("-", "");
            attempt(() -> {
                try (Connection connection =
                                DriverManager.getConnection(POSTGRES + "postgres", "growthline", PASSWORD);
                        var statement = connection.createStatement()) {
                    return statement.execute("create database " + name);
                }
            });
            settings.putAll(Map.of(
                    "QUARKUS_DATASOURCE_JDBC_URL",
                    POSTGRES + name,
                    "QUARKUS_DATASOURCE_USERNAME",
                    "growthline",
                    "QUARKUS_DATASOURCE_PASSWORD",
                    PASSWORD));
        }
    }

    /** One server for all the tests that need not stop it. Its log is left in target/server.log. */
    static synchronized Server shared() {
        if (shared == null) {
            shared = new Server().start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                attempt(() -> Files.writeString(Path.of("target/server.log"), shared.log()));
                shared.close();
            }));
        }
        return shared;
    }

    static <T> T attempt(Callable<T> work) {
        try {
            return work.call();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    static void onH2Only() {
        Assumptions.assumeTrue(POSTGRES.isEmpty(), "This is about H2's data folder.");
    }

    static int freePort() {
        return attempt(() -> {
            try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            }
        });
    }

    /** The settings of docs/how-to/install.md, for a proxy on loopback. */
    Server trustProxy() {
        settings.putAll(Map.of(
                "QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING",
                "true",
                "QUARKUS_HTTP_PROXY_ALLOW_X_FORWARDED",
                "true",
                "QUARKUS_HTTP_PROXY_ENABLE_FORWARDED_HOST",
                "true",
                "QUARKUS_HTTP_PROXY_TRUSTED_PROXIES",
                "127.0.0.1"));
        return this;
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    Server start() {
        process = launch("server.log");
        Client probe = new Client(url());
        for (int tries = 0; tries < 1200 && process.isAlive(); tries++) {
            if (probe.ready()) {
                return this;
            }
            attempt(() -> process.waitFor(100, TimeUnit.MILLISECONDS));
        }
        process.destroyForcibly();
        throw new AssertionError("The server did not start:\n" + log());
    }

    /** Runs the jar to its end, and returns its exit code and what it printed. */
    String run(String... arguments) {
        Process command = launch("command.log", arguments);
        assertThat(attempt(() -> command.waitFor(2, TimeUnit.MINUTES))).isTrue();
        return command.exitValue() + " "
                + attempt(() -> Files.readString(folder.resolve("command.log"))).strip();
    }

    String log() {
        return attempt(() -> Files.readString(folder.resolve("server.log")));
    }

    long pid() {
        return process.pid();
    }

    void stop() {
        process.destroy();
        attempt(process::waitFor);
    }

    /** Runs a statement behind the server's back. H2 allows that only while the server is stopped. */
    void sql(String text) {
        attempt(() -> {
            try (Connection connection = POSTGRES.isEmpty()
                            ? DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("growthline-data/growthline")
                                    + ";MAX_COMPACT_TIME=0")
                            : DriverManager.getConnection(
                                    settings.get("QUARKUS_DATASOURCE_JDBC_URL"), "growthline", PASSWORD);
                    var statement = connection.createStatement()) {
                return statement.execute(text);
            }
        });
    }

    /** As kill -9. */
    void kill() {
        attempt(() -> process.destroyForcibly().waitFor());
    }

    synchronized Client admin() {
        admin = admin != null ? admin : new Client(url()).signIn("admin", PASSWORD);
        return admin;
    }

    /** A new user, signed in. */
    Client user() {
        String name = "user-" + UUID.randomUUID().toString().substring(0, 8);
        admin().api("POST", "/users", Map.of("username", name, "password", PASSWORD))
                .expect(201);
        return new Client(url()).signIn(name, PASSWORD);
    }

    @Override
    public void close() {
        if (process != null) {
            kill();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).forEach(file -> attempt(() -> Files.deleteIfExists(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Process launch(String log, String... arguments) {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx512m"));
        command.addAll(options);
        command.addAll(List.of("-jar", JAR.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(log).toFile());
        builder.environment().putAll(settings);
        return attempt(builder::start);
    }
}
