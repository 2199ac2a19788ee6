package org.growthline.program.commands.modes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.engine.projection.ModeNames;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.DecisionsBuilder;
import org.growthline.program.record.decisions.PhaseEnd;
import org.growthline.program.record.decisions.Withdrawn;
import org.growthline.program.record.modes.Aliases;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.modes.ModeEntry;
import org.growthline.program.scoring.ScoredProgram;

/**
 * Removes the mode names that only a purged file had, so that no trace of the file remains. A mode that someone has worked on keeps its names, and every
 * mode keeps its number.
 */
public final class ForgetNames {
    private ForgetNames() {}

    public static ProgramState in(ScoredProgram program) {
        ProgramState state = program.state();
        Set<String> inUse = new NameChanges(program, state).namesAfter.keySet();
        ModeWork work = new ModeWork(program);
        Set<String> withdrawn = state.decisions().withdrawn().stream()
                .flatMap(one -> modes(one.entry()))
                .collect(Collectors.toSet());
        Map<String, String> rekeyed = new HashMap<>();
        Map<String, ModeEntry> entries = new HashMap<>();
        state.modeEdits().byKey().forEach((key, entry) -> {
            if (work.includes(key) || withdrawn.contains(key)) {
                entries.put(key, entry);
                return;
            }
            Map<String, String> present = new HashMap<>(entry.aliases().present());
            present.keySet().retainAll(inUse);
            boolean firstNameGone = !inUse.contains(Aliases.firstName(key))
                    && (program.ledger().mode(key) == null || !present.isEmpty());
            // The key itself spells the name, so it is replaced. The new key has a space, which no key made from a name
            // has.
            rekeyed.put(key, firstNameGone ? "mode " + entry.number() : key);
            List<String> former = entry.aliases().former().stream()
                    .filter(name -> inUse.contains(ModeNames.key(null, name)))
                    .toList();
            entries.put(rekeyed.get(key), entry.with(new Aliases(present, former)));
        });
        List<PhaseEnd> ends = new ArrayList<>();
        for (PhaseEnd end : state.decisions().phaseEnds()) {
            List<String> fixed = end.fixed().stream()
                    .map(key -> rekeyed.getOrDefault(key, key))
                    .toList();
            ends.add(new PhaseEnd(end.phase(), end.date(), end.fixes(), fixed));
        }
        return state.with(ModeEdits.NONE.withEntries(entries))
                .with(DecisionsBuilder.builder(state.decisions())
                        .phaseEnds(List.copyOf(ends))
                        .build());
    }

    /** The keys that an entry needs to be put back. */
    private static Stream<String> modes(Withdrawn.Entry entry) {
        return entry instanceof Withdrawn.Values was
                ? Stream.of(was.mode())
                : entry instanceof Withdrawn.Merge was
                        ? Stream.of(was.into(), was.merge().mode())
                        : entry instanceof Withdrawn.End was ? was.end().fixes().leftOpen().stream() : Stream.empty();
    }
}
