package org.growthline.web.uploads;

import io.quarkus.qute.TemplateInstance;
import org.growthline.engine.InvalidInputException;
import org.growthline.logs.Choices.TimeBase;
import org.growthline.logs.Role;
import org.growthline.logs.attempt.Attempt;
import org.growthline.logs.plain.PhaseContext;
import org.growthline.logs.plain.ReadLog;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.commands.modes.FollowRenames;
import org.growthline.web.frame.ProgramHeader;
import org.growthline.web.http.Form;
import org.growthline.web.http.Pages;
import org.growthline.web.reading.Preview;
import org.growthline.web.report.Section;
import org.growthline.web.store.AcceleratedLevel;
import org.growthline.web.store.AcceleratedTest;
import org.growthline.web.store.StoredFile;
import org.jspecify.annotations.Nullable;

/** The draft of a log for one level of an accelerated test. It has no phases to count time from, and changes none of the program's results. */
final class LevelDraft extends LogDraft {
    private final AcceleratedLevel level;

    LevelDraft(Analysis analysis, AcceleratedLevel level, Form form) {
        super(
                analysis,
                AcceleratedTest.in(analysis.state().id(), level.testId).measure(analysis),
                form,
                ProgramHeader.Tab.ACCELERATED,
                selectors(TimeBase.CUMULATIVE, TimeBase.BETWEEN));
        this.level = level;
    }

    @Override
    public Object dependsOn() {
        return level.id;
    }

    @Override
    PhaseContext context(@Nullable Double endTime) {
        return PhaseContext.separateTest(endTime, measure.unit());
    }

    @Override
    public Outcome outcome(StoredFile file, Attempt<ReadLog> read) {
        ReadLog reading = read.orRefuse();
        String end = String.valueOf(endTime());
        if (reading.log().hasCounts()) {
            throw new InvalidInputException(Role.COUNT.parameter(), Words.of("logUploads.levelNeedsTimes"));
        }
        return new Outcome(
                end,
                FollowRenames.Followed.nothing(analysis.state()),
                () -> failures(reading).map(Section.Builder::build).stream().toList(),
                change -> {
                    level.use(change, file, reading.log());
                    remember(change, read);
                    return Pages.redirect(
                            ProgramHeader.Tab.ACCELERATED.of(analysis) + "/" + level.testId,
                            Words.of("logUploads.levelStored"));
                });
    }

    @Override
    public TemplateInstance page(Preview preview) {
        return Templates.level(preview);
    }
}
