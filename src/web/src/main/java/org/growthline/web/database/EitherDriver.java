package org.growthline.web.database;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Properties;
import java.util.logging.Logger;

/** H2's driver or PostgreSQL's, by URL. Quarkus fixes a data source's driver at build time, and this is how one jar serves both. */
public final class EitherDriver implements Driver {
    private static Driver of(String url) {
        return url.startsWith("jdbc:postgresql:") ? new org.postgresql.Driver() : new org.h2.Driver();
    }

    @Override
    public Connection connect(String url, Properties info) throws SQLException {
        if (!acceptsURL(url)) {
            throw new SQLException("The database URL must begin with jdbc:postgresql: or jdbc:h2:");
        }
        // H2 2.3.232 compacts its file as it closes, and can lose the last commits in doing so (H2 issue 4247).
        boolean compacts =
                url.startsWith("jdbc:h2:") && !url.toUpperCase(Locale.ROOT).contains("MAX_COMPACT_TIME");
        Connection connection = of(url).connect(compacts ? url + ";MAX_COMPACT_TIME=0" : url, info);
        return url.startsWith("jdbc:h2:") ? DurableH2Connection.of(connection) : connection;
    }

    @Override
    public boolean acceptsURL(String url) throws SQLException {
        return of(url).acceptsURL(url);
    }

    @Override
    public DriverPropertyInfo[] getPropertyInfo(String url, Properties info) throws SQLException {
        return of(url).getPropertyInfo(url, info);
    }

    @Override
    public int getMajorVersion() {
        return 1;
    }

    @Override
    public int getMinorVersion() {
        return 0;
    }

    @Override
    public boolean jdbcCompliant() {
        return false;
    }

    @Override
    public Logger getParentLogger() {
        return Logger.getGlobal();
    }
}
