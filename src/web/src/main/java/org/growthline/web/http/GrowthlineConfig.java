package org.growthline.web.http;

import io.smallrye.config.ConfigMapping;
import java.net.URI;
import java.util.Optional;

/** Growthline's own settings. As environment variables they are GROWTHLINE_DATA_DIR and so on. */
@ConfigMapping(prefix = "growthline")
public interface GrowthlineConfig {
    String dataDir();

    String version();

    Optional<String> adminUser();

    Optional<String> adminPassword();

    /** Passwords reads this before Quarkus starts. It is declared so that the setting is not taken for an unknown one. */
    Optional<String> passwordCost();

    /** Clocks reads this before Quarkus starts, too. */
    Optional<String> timeZone();

    /** The address by which users reach the server, where a proxy hides it. */
    Optional<URI> publicUrl();
}
