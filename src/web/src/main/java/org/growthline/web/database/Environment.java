package org.growthline.web.database;

import io.smallrye.config.DotEnvConfigSourceProvider;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.sql.Connection;
import java.sql.SQLException;

/** The settings that are needed before Quarkus has started, from the same sources as it reads. */
public final class Environment {
    private static final SmallRyeConfig CONFIG = new SmallRyeConfigBuilder()
            .addDefaultInterceptors()
            .withInterceptors(new LiteralSecrets())
            .addSystemSources()
            .addPropertiesSources()
            .withSources(new DotEnvConfigSourceProvider())
            .build();

    private Environment() {}

    public static String get(String name, String usual) {
        return CONFIG.getOptionalValue(name, String.class).orElse(usual);
    }

    public static boolean postgres() {
        return url().startsWith("jdbc:postgresql:");
    }

    static String url() {
        return get("quarkus.datasource.jdbc.url", "");
    }

    static Database database() {
        return new Database(url(), get("quarkus.datasource.username", ""), get("quarkus.datasource.password", ""));
    }

    /** A connection outside the pool, for work done while the server is not running. */
    public static Connection connect() throws SQLException {
        return database().connect();
    }
}
