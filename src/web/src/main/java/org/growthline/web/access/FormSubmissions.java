package org.growthline.web.access;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Optional;
import javax.sql.DataSource;

/**
 * Records the submissions that are being worked on, and each browser's last one that was carried out. They are database rows, so that a repeat is
 * recognised on any instance and after a restart. No statement opens a transaction, which would force one more write to the disk for every form.
 */
@Singleton
class FormSubmissions {
    /** As long as a change may take. An older claim is that of a server that stopped. */
    private static final Duration CLAIM_LIFE = Duration.ofHours(1);

    private static final Duration ANSWER_LIFE = Duration.ofDays(1);

    private final DataSource database;
    private final Clock clock;

    FormSubmissions(DataSource database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** False if the same was sent before, and has not been refused. */
    boolean claim(FormSubmission submission) throws SQLException {
        OffsetDateTime now = OffsetDateTime.now(clock);
        run(
                "delete from sending where created_at < ? or (answer is null and created_at < ?)",
                now.minus(ANSWER_LIFE),
                now.minus(CLAIM_LIFE));
        try {
            run(
                    "insert into sending (id, browser, created_at) values (?, ?, ?)",
                    submission.id(),
                    submission.browser(),
                    now);
            return true;
        } catch (SQLException failure) {
            if ("23505".equals(failure.getSQLState())) {
                return false;
            }
            throw failure;
        }
    }

    /** Empty while it is being worked on. */
    Optional<String> answer(FormSubmission submission) throws SQLException {
        try (Connection connection = database.getConnection();
                PreparedStatement query = connection.prepareStatement("select answer from sending where id = ?")) {
            query.setString(1, submission.id());
            try (ResultSet row = query.executeQuery()) {
                return Optional.ofNullable(row.next() ? row.getString(1) : null).map(submission::open);
            }
        }
    }

    /**
     * Stores the answer, and forgets the browser's earlier submissions. Sending one of those again is then a new change, which takes the user back to an
     * earlier value.
     */
    void carriedOut(FormSubmission submission, String answer) throws SQLException {
        run("delete from sending where browser = ? and answer is not null", submission.browser());
        run("update sending set answer = ? where id = ?", submission.seal(answer), submission.id());
    }

    void release(FormSubmission submission) throws SQLException {
        run("delete from sending where id = ?", submission.id());
    }

    private void run(String sql, Object... values) throws SQLException {
        try (Connection connection = database.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            statement.executeUpdate();
        }
    }
}
