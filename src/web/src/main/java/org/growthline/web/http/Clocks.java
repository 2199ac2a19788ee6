package org.growthline.web.http;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.growthline.program.Words;
import org.growthline.web.database.CannotRunException;
import org.growthline.web.database.Environment;

/** Supplies the one clock that everything stored is stamped by, in the installation's time zone. */
public final class Clocks {
    private static final String ZONE = Environment.get(
                    "growthline.time-zone", ZoneId.systemDefault().getId())
            .strip();

    private Clocks() {}

    /** In milliseconds, which both databases keep without rounding. */
    @Singleton
    public static Clock clock() {
        return Clock.tickMillis(zone());
    }

    /** The zone that decides what day it is, and in which times are shown. */
    public static ZoneId zone() {
        try {
            return ZoneId.of(ZONE);
        } catch (DateTimeException unknown) {
            throw new CannotRunException(Words.of("server.unknownTimeZone", ZONE), unknown);
        }
    }

    public static LocalDate day(Instant time) {
        return LocalDate.ofInstant(time, zone());
    }
}
