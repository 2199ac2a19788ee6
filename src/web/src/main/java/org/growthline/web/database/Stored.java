package org.growthline.web.database;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.TypedQuery;

/** A row whose id the database assigns. */
@MappedSuperclass
public abstract class Stored extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    /** Writes the row and lets go of it, so that a transaction does not hold every large value that it has stored. */
    public void persistAndForget() {
        persistAndFlush();
        getEntityManager().detach(this);
    }

    /** A query of columns, with the values of its parameters ?1, ?2 and so on. */
    public static <T> TypedQuery<T> select(Class<T> type, String text, Object... values) {
        TypedQuery<T> query = getEntityManager().createQuery(text, type);
        for (int i = 0; i < values.length; i++) {
            query.setParameter(i + 1, values[i]);
        }
        return query;
    }

    /** One column, which the session does not keep as it would the row. */
    protected static byte[] bytes(String entity, String column, long id) {
        return select(byte[].class, "select e." + column + " from " + entity + " e where e.id = ?1", id)
                .getSingleResult();
    }
}
