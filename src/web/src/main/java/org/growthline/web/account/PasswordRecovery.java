package org.growthline.web.account;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.growthline.program.Words;
import org.growthline.web.database.CannotRunException;
import org.growthline.web.database.DataFolder;
import org.growthline.web.database.Environment;
import org.growthline.web.database.Migrations;
import org.growthline.web.http.Clocks;

/** The way back in for someone with a shell on the server, when no administrator can sign in. */
public final class PasswordRecovery {
    private PasswordRecovery() {}

    /** Gives a user a random password, enables them, ends their sessions and tokens, and says so. */
    public static String reset(DataFolder folder, String username) {
        Migrations.run(folder, Clocks.clock());
        String password = Secrets.create();
        try (Connection connection = Environment.connect();
                PreparedStatement update = connection.prepareStatement(
                        "update account set password_hash = ?, disabled = false where username_key = ?");
                PreparedStatement end = connection.prepareStatement(
                        "delete from credential where account_id in (select id from account where username_key = ?)")) {
            update.setString(1, Passwords.hash(password));
            update.setString(2, Account.key(username));
            end.setString(1, Account.key(username));
            end.executeUpdate();
            if (update.executeUpdate() == 0) {
                throw new CannotRunException(Words.of("server.noSuchUser", username));
            }
            return Words.of("server.passwordReset", username, password);
        } catch (SQLException failed) {
            throw new CannotRunException(Words.of("server.passwordNotReset", failed.getMessage()), failed);
        }
    }
}
