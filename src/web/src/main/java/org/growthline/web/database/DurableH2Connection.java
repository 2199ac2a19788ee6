package org.growthline.web.database;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Wraps H2's connections to control when they write, which H2 has no settings for. A commit is forced to the disk, while a statement outside a
 * transaction is left to the background writer. A large value is written a megabyte at a time, because that writer would buffer it whole and closes the
 * database if it cannot.
 */
final class DurableH2Connection {
    private static final int STRETCH = 1 << 20;

    private DurableH2Connection() {}

    static Connection of(Connection h2) {
        return (Connection) Proxy.newProxyInstance(
                DurableH2Connection.class.getClassLoader(),
                new Class<?>[] {Connection.class},
                (proxy, method, arguments) -> {
                    Object result = invoke(h2, method, arguments);
                    if (method.getName().equals("commit")) {
                        run(h2, "checkpoint sync");
                    }
                    return method.getName().equals("prepareStatement") && result instanceof PreparedStatement prepared
                            ? of(prepared, h2)
                            : result;
                });
    }

    private static PreparedStatement of(PreparedStatement statement, Connection h2) {
        return (PreparedStatement) Proxy.newProxyInstance(
                DurableH2Connection.class.getClassLoader(),
                new Class<?>[] {PreparedStatement.class},
                (proxy, method, arguments) -> {
                    if (method.getName().equals("setBytes")
                            && arguments[1] instanceof byte[] value
                            && value.length > STRETCH) {
                        statement.setBinaryStream((Integer) arguments[0], inStretches(value, h2), value.length);
                        return null;
                    }
                    return invoke(statement, method, arguments);
                });
    }

    private static InputStream inStretches(byte[] value, Connection h2) {
        return new ProxyInputStream(new ByteArrayInputStream(value)) {
            private int unwritten;

            @Override
            protected void afterRead(int count) throws IOException {
                unwritten += count;
                if (unwritten >= STRETCH) {
                    unwritten = 0;
                    try {
                        run(h2, "checkpoint");
                    } catch (SQLException failed) {
                        throw new IOException(failed);
                    }
                }
            }
        };
    }

    private static void run(Connection h2, String command) throws SQLException {
        try (Statement statement = h2.createStatement()) {
            statement.execute(command);
        }
    }

    private static @Nullable Object invoke(Object target, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException failed) {
            throw requireNonNullElse(failed.getCause(), failed);
        }
    }
}
