package org.growthline.program.commands;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import org.growthline.engine.Figures;
import org.growthline.engine.InvalidInputException;
import org.growthline.program.Faults;
import org.growthline.program.Limits;
import org.growthline.program.Words;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.decisions.Decisions;
import org.jspecify.annotations.Nullable;

/** The scoring conference that a change is made in, and the reason for it. */
public record ConferenceAndReason(String name, LocalDate date, String reason) {
    /** Throws if this or any field checked before it is at fault. */
    public static ConferenceAndReason checked(
            @Nullable String name, @Nullable LocalDate date, @Nullable String reason, Faults faults) {
        String named = faults.requiredText("conference", Words.of("rulings.conferenceField"), name, 100);
        if (date == null) {
            faults.failOnce("conferenceDate", Words.of("rulings.dateMissing"));
        }
        String why = faults.requiredText("reason", Words.of("rulings.reasonField"), reason, 500);
        faults.done();
        return new ConferenceAndReason(named, requireNonNull(date), why);
    }

    public Decisions record(
            Decisions decisions, List<Conference.IncidentRuling> incidents, List<Conference.ModeRuling> modes) {
        Decisions after = decisions.with(new Conference(name, date, incidents, modes));
        if (after.conferences().stream().mapToInt(Conference::size).sum() > Limits.RULINGS) {
            throw new InvalidInputException("conference", Words.of("rulings.tooMany", Figures.exact(Limits.RULINGS)));
        }
        return after;
    }
}
