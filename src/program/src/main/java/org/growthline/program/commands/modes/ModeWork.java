package org.growthline.program.commands.modes;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.growthline.engine.projection.ModeNames;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.scoring.ModeAliases;
import org.growthline.program.scoring.ScoredProgram;

/** The modes that people have worked on: by a value, a merge, a fix left open, a ruling, a corrected row or a recovery. */
final class ModeWork {
    private final Set<String> keys = new HashSet<>();

    ModeWork(ScoredProgram program) {
        ProgramState state = program.state();
        ModeAliases aliases = program.aliases();
        state.modeEdits().byKey().forEach((key, entry) -> {
            if (entry.worked()) {
                keys.addAll(state.modeEdits().members(key));
            }
        });
        program.phases().forEach(phase -> keys.addAll(phase.fixes().leftOpen()));
        Stream<String> ruled = state.decisions()
                .incidentRulings()
                .filter(ruling -> ruling.field() == Conference.Field.MODE)
                .map(Conference.IncidentRuling::valueNow);
        state.metrics().stream()
                .flatMap(metric -> Stream.ofNullable(metric.plan().actions()))
                .forEach(actions -> actions.recovery().fixes().forEach(fix -> keys.add(actions.modeKey(fix.mode()))));
        Stream<String> corrected = state.logs().stream()
                .flatMap(log -> log.annotations().rowEdits().stream())
                .flatMap(edit -> Stream.ofNullable(edit.row().modeKey()));
        Stream.concat(ruled.map(name -> ModeNames.key(null, name)), corrected)
                .map(aliases::owner)
                .forEach(keys::add);
    }

    boolean includes(String key) {
        return keys.contains(key);
    }
}
