package org.growthline.web.database;

import java.nio.file.Files;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.growthline.engine.Figures;
import org.growthline.program.Words;

/** Copies a whole installation from the data folder's H2 to an empty PostgreSQL, whole or not at all. */
public final class MoveToPostgres {
    private MoveToPostgres() {}

    /** Says what was done. */
    public static String run(DataFolder folder, Clock clock) {
        if (!Environment.postgres() || !Files.exists(folder.database())) {
            throw new CannotRunException(Words.of("server.moveNotSetUp"));
        }
        folder.lock();
        Database source =
                new Database("jdbc:h2:file:" + folder.path().resolve("growthline") + ";TRACE_LEVEL_FILE=0", "", "");
        Migrations.run(folder, clock, source, Migrations.LOCATION);
        Migrations.run(folder, clock);
        try (Connection from = source.connect();
                Connection to = Environment.connect()) {
            if (count(to, "account") > 0) {
                throw new CannotRunException(Words.of("server.moveTargetNotEmpty"));
            }
            to.setAutoCommit(false);
            for (String table : parentsFirst(to)) {
                copy(from, to, table);
            }
            to.commit();
            return Words.of(
                    "server.moved",
                    Figures.count(count(to, "account"), "user"),
                    Figures.count(count(to, "program"), "program"),
                    folder.path());
        } catch (SQLException failed) {
            throw new CannotRunException(Words.of("server.moveFailed", Migrations.firstLine(failed)), failed);
        }
    }

    /** From the schema itself, so that a table added later is not forgotten. */
    private static Set<String> parentsFirst(Connection to) throws SQLException {
        Set<String> ordered = new LinkedHashSet<>();
        try (ResultSet tables = to.getMetaData().getTables(null, to.getSchema(), "%", new String[] {"TABLE"})) {
            while (tables.next()) {
                addAfterParents(to, tables.getString("TABLE_NAME"), ordered);
            }
        }
        ordered.remove("flyway_schema_history");
        return ordered;
    }

    private static void addAfterParents(Connection to, String table, Set<String> ordered) throws SQLException {
        try (ResultSet keys = to.getMetaData().getImportedKeys(null, to.getSchema(), table)) {
            while (keys.next()) {
                addAfterParents(to, keys.getString("PKTABLE_NAME"), ordered);
            }
        }
        ordered.add(table);
    }

    private static void copy(Connection from, Connection to, String table) throws SQLException {
        try (Statement read = from.createStatement();
                ResultSet rows = read.executeQuery("select * from " + table)) {
            ResultSetMetaData columns = rows.getMetaData();
            List<String> names = new ArrayList<>();
            for (int i = 1; i <= columns.getColumnCount(); i++) {
                names.add(columns.getColumnName(i));
            }
            try (PreparedStatement insert = to.prepareStatement("insert into " + table + " (" + String.join(", ", names)
                    + ") values (" + String.join(", ", Collections.nCopies(names.size(), "?")) + ")")) {
                while (rows.next()) {
                    for (int i = 1; i <= names.size(); i++) {
                        Object value = columns.getColumnType(i) == Types.BLOB ? rows.getBytes(i) : rows.getObject(i);
                        insert.setObject(i, value instanceof String text ? text.replace("\0", "") : value);
                    }
                    insert.executeUpdate();
                }
            }
            if (columns.isAutoIncrement(1)) {
                try (Statement next = to.createStatement()) {
                    next.execute("select setval(pg_get_serial_sequence('" + table
                            + "', 'id'), coalesce(max(id), 0) + 1, false) from " + table);
                }
            }
        }
    }

    private static long count(Connection connection, String table) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery("select count(*) from " + table)) {
            return result.next() ? result.getLong(1) : 0;
        }
    }
}
