package org.growthline.web.frame;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.growthline.program.commands.ConferenceAndReason;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.web.http.Clocks;
import org.growthline.web.http.Form;

/** The fields {@code conference}, {@code conferenceDate} and {@code reason}, which the incident table and the mode table share. */
public final class ConferenceForm {
    private static final int DAYS_OPEN = 2;

    private ConferenceForm() {}

    /** A conference that was being entered in the last days is offered again, since its rulings are made one at a time. */
    public static Form blank(Decisions decisions, LocalDate today) {
        Instant since = today.minusDays(DAYS_OPEN).atStartOfDay(Clocks.zone()).toInstant();
        Function<Conference, Instant> entered = one -> Stream.concat(
                        one.incidents().stream().map(Conference.IncidentRuling::grounds),
                        one.modes().stream().map(Conference.ModeRuling::grounds))
                .map(Conference.Grounds::at)
                .max(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
        Optional<Conference> open = decisions.conferences().stream()
                .max(Comparator.comparing(entered))
                .filter(one -> entered.apply(one).isAfter(since));
        return new Form()
                .set("conference", open.map(Conference::name).orElse(""))
                .set("conferenceDate", open.map(Conference::date).orElse(today).toString());
    }

    /** Throws if this or any field read before it is at fault. */
    public static ConferenceAndReason read(Form form) {
        return ConferenceAndReason.checked(
                form.value("conference"), form.date("conferenceDate"), form.value("reason"), form.checks());
    }
}
