package org.growthline.web.database;

import org.hibernate.boot.registry.selector.spi.DialectSelector;
import org.hibernate.dialect.Dialect;
import org.hibernate.dialect.H2Dialect;
import org.hibernate.dialect.PostgreSQLDialect;
import org.jspecify.annotations.Nullable;

/** Resolves the dialect named {@code growthline} when the server starts. Quarkus does not document this, so CI runs on both databases. */
public final class EitherDialect implements DialectSelector {
    @Override
    public @Nullable Class<? extends Dialect> resolve(String name) {
        return !name.equals("growthline") ? null : Environment.postgres() ? PostgreSQLDialect.class : H2Dialect.class;
    }
}
