package org.growthline.web.account;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Faults;
import org.growthline.program.Words;
import org.growthline.web.database.CannotRunException;
import org.growthline.web.database.Environment;
import org.growthline.web.http.GrowthlineConfig;
import org.growthline.web.http.Refusal;
import org.jspecify.annotations.Nullable;

/** Creates the first administrator from the settings, or else prints a link that does so once. There is no default password. */
@Singleton
public class FirstAdministrator {
    private final Accounts accounts;
    private @Nullable String setupToken;

    FirstAdministrator(Accounts accounts) {
        this.accounts = accounts;
    }

    public static void checkSettings(String username, String password) {
        try {
            Faults faults = new Faults();
            if (!username.isEmpty() || !password.isEmpty()) {
                Accounts.check(username, password, faults);
            }
            faults.done();
        } catch (InvalidInputException refused) {
            throw new CannotRunException(Words.of("server.adminSettingsInvalid", refused.getMessage()), refused);
        }
    }

    @ActivateRequestContext
    synchronized void start(@Observes StartupEvent event, GrowthlineConfig config) {
        if (exists()) {
            return;
        }
        if (config.adminUser().isPresent() && config.adminPassword().isPresent()) {
            try {
                accounts.create(config.adminUser().get(), config.adminPassword().get(), true);
            } catch (RuntimeException raced) {
                // Another instance on the same database may have been first.
                if (!exists()) {
                    throw raced;
                }
            }
            return;
        }
        setupToken = Secrets.create();
        String host = Environment.get("quarkus.http.host", "127.0.0.1").replace("0.0.0.0", "127.0.0.1");
        String origin = config.publicUrl()
                .map(url -> url.toString().replaceAll("/+$", ""))
                .orElse("http://" + host + ":" + Environment.get("quarkus.http.port", "8080"));
        System.out.println("\n" + Words.of("server.setupLink") + "\n\n    " + origin + "/setup/" + setupToken + "\n");
    }

    synchronized boolean pending() {
        return setupToken != null && !exists();
    }

    synchronized void requireLink(String token) {
        if (!pending() || !Secrets.hash(token).equals(Secrets.hash(requireNonNull(setupToken)))) {
            throw Refusal.notFound();
        }
    }

    synchronized Account create(String token, String username, String password) {
        requireLink(token);
        Account account = accounts.create(username, password, true);
        setupToken = null;
        return account;
    }

    private static boolean exists() {
        return Account.count("administrator", true) > 0;
    }
}
