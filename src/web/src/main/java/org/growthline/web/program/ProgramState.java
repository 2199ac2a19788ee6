package org.growthline.web.program;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything stored that a program's results depend on, at one revision. */
public record ProgramState(
        long id,
        long revision,
        boolean archived,
        Details details,
        Settings settings,
        int version,
        PlanDocument plan,
        int baselineVersion,
        PlanDocument baseline,
        ModeEdits modeEdits,
        RememberedChoices choices,
        List<PhaseLog> logs) {

    public @Nullable PhaseLog log(int phase) {
        return logs.stream().filter(log -> log.phase() == phase).findFirst().orElse(null);
    }

    /** The state with the files as they were read: no row or mode edited on a page. */
    public ProgramState unedited() {
        List<PhaseLog> read = logs.stream()
                .map(log -> new PhaseLog(
                        log.uploadId(),
                        log.phase(),
                        log.fileId(),
                        log.fileName(),
                        log.log(),
                        log.annotations().withRowEdits(List.of())))
                .toList();
        return new ProgramState(
                id,
                revision,
                archived,
                details,
                settings,
                version,
                plan,
                baselineVersion,
                baseline,
                ModeEdits.NONE,
                choices,
                read);
    }

    /** The state if these logs replaced those of their phases. */
    public ProgramState with(List<PhaseLog> replacing) {
        List<PhaseLog> all = Stream.concat(
                        replacing.stream(),
                        logs.stream()
                                .filter(log -> replacing.stream().noneMatch(other -> other.phase() == log.phase())))
                .toList();
        return new ProgramState(
                id,
                revision,
                archived,
                details,
                settings,
                version,
                plan,
                baselineVersion,
                baseline,
                modeEdits,
                choices,
                all);
    }
}
