package org.growthline.program.commands.modes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.program.Finding;
import org.growthline.program.commands.modes.ModeRenames.Choice;
import org.growthline.program.commands.modes.ModeRenames.Name;
import org.growthline.program.commands.modes.ModeRenames.Question;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.modes.Aliases;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.modes.ModeEntry;
import org.growthline.program.record.modes.ModePart;
import org.growthline.program.scoring.ModeAliases;
import org.growthline.program.scoring.PhaseData;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/** Carries what users entered for a mode over to the new name that a file gives it, following their answers to {@link ModeRenames}' questions. */
public final class FollowRenames {
    /** What was done about one mode. */
    public record Settled(Question question, Choice choice) implements Finding {}

    /** The program with the file in it and the work in its place. */
    public record Followed(ProgramState after, List<Settled> settled, RenamesUndo undo) {
        /** The answers to record in the history. A mode that nobody had worked on is left out, so that purging its file leaves no trace of its name. */
        public List<Settled> noteworthy() {
            return settled.stream()
                    .filter(one -> one.question.choices().size() > 1)
                    .toList();
        }

        /** For a file that names no modes. */
        public static Followed nothing(ProgramState after) {
            return new Followed(after, List.of(), RenamesUndo.NONE);
        }
    }

    private final ModeRenames renames;
    private final ScoredProgram before;
    private final Map<String, ModeEntry> entries;

    /** The new name of each mode that takes one. */
    private final Map<String, Name> renamed = new HashMap<>();

    private final Set<Name> taken = new HashSet<>();

    private FollowRenames(ModeRenames renames) {
        this.renames = renames;
        before = renames.before;
        entries = new HashMap<>(before.modeEdits().byKey());
    }

    /**
     * {@code after} is the program with the file in it. {@code answers} gives a choice's id for a question's field, or
     * an empty text for the usual choice.
     */
    public static Followed of(ScoredProgram before, ProgramState after, UnaryOperator<String> answers) {
        ModeRenames renames = new ModeRenames(before, after);
        return new FollowRenames(renames)
                .follow(
                        after,
                        renames.questions().stream()
                                .map(one -> new Settled(one, one.chosen(answers.apply(one.field()))))
                                .toList());
    }

    private Followed follow(ProgramState after, List<Settled> settled) {
        // Every name is given up before any is taken, since two modes may have swapped theirs.
        settled.forEach(this::giveUp);
        settled.forEach(this::take);
        ProgramState state = after.with(ModeEdits.NONE.withEntries(entries))
                .with(after.decisions().withRuledModes(name -> {
                    Name next = renamed.get(before.aliases().owner(name));
                    return next == null ? null : next.text();
                }));
        for (Settled one : settled) {
            state = merging(state, one);
        }
        state = keepingOpen(state, settled);
        Map<String, String> earlierNames = new HashMap<>();
        renamed.forEach((mode, name) -> renames.namesBefore(mode).values().stream()
                .findFirst()
                .ifPresent(was -> earlierNames.put(name.key(), was)));
        return new Followed(state, settled, RenamesUndo.between(before.modeEdits(), state.modeEdits(), earlierNames));
    }

    /** The name that a mode is to take; null if it keeps its own. */
    private @Nullable Name newName(Settled one) {
        if (one.choice instanceof ModeRenames.AllOne all) {
            Name first = all.names().get(0);
            return renames.claims(one.question.modeKey(), first) ? first : null;
        }
        return one.choice instanceof ModeRenames.Follows follows ? follows.name() : null;
    }

    /** A mode keeps its earlier name as an alias, unless the file uses that name for other failures or nobody has worked on the mode. */
    private void giveUp(Settled one) {
        String mode = one.question.modeKey();
        if (newName(one) != null) {
            renames.namesBefore(mode).forEach((key, text) -> {
                boolean stillNeeded = renames.work.includes(mode) && !renames.changes.namesAfter.containsKey(key);
                change(mode, aliases -> stillNeeded ? aliases.with(key, text) : aliases.without(key, text));
            });
        } else if (one.choice instanceof ModeRenames.GivesUp givesUp) {
            givesUp.names().forEach(name -> change(mode, aliases -> aliases.without(name.key(), name.text())));
        }
    }

    private void take(Settled one) {
        String mode = one.question.modeKey();
        Name name = newName(one);
        if (name == null || !taken.add(name)) {
            return;
        }
        String owner = before.aliases().owner(name.key());
        if (entries.containsKey(owner) && !owner.equals(mode)) {
            change(owner, aliases -> aliases.without(name.key(), name.text()));
        }
        change(mode, aliases -> aliases.with(name.key(), name.text()));
        renamed.put(mode, name);
    }

    private ProgramState merging(ProgramState state, Settled one) {
        // If another mode has just taken the name that this one was to take, the two are merged instead.
        List<Name> names = one.choice instanceof ModeRenames.AllOne all
                ? all.names()
                : one.choice instanceof ModeRenames.Joins joins
                        ? List.of(joins.name())
                        : one.choice instanceof ModeRenames.Follows follows
                                        && !renamed.containsKey(one.question.modeKey())
                                ? List.of(follows.name())
                                : List.of();
        if (names.isEmpty()) {
            return state;
        }
        ModeAliases aliases = new ModeAliases(state.modeEdits());
        MergeModes.Side own = MergeModes.Side.of(before, aliases.survivor(one.question.modeKey()), one.question.mode());
        List<MergeModes.Side> sides = new ArrayList<>(List.of(own));
        for (Name name : names) {
            String key = aliases.resolve(name.key());
            if (sides.stream().noneMatch(side -> side.key().equals(key))) {
                sides.add(
                        one.choice instanceof ModeRenames.AllOne ? sides.size() : 0,
                        MergeModes.Side.of(before, key, name.text()));
            }
        }
        boolean prevails = one.choice instanceof ModeRenames.Joins joins
                && joins.prevailing().equals(one.question.mode());
        Map<ModePart, String> kept = Stream.of(ModePart.values())
                .collect(Collectors.toMap(
                        part -> part,
                        part -> prevails ? own.key() : sides.get(0).key()));
        return state.with(new MergeModes(sides, kept).in(ScoredProgram.of(state)));
    }

    /** When failures move from a mode whose fix was left open to a new mode, the new mode's fix is left open too. */
    private ProgramState keepingOpen(ProgramState state, List<Settled> settled) {
        ModeEdits edits = state.modeEdits();
        ModeAliases aliases = new ModeAliases(edits);
        Map<String, ModeEdit> opened = new HashMap<>();
        for (Settled one : settled) {
            double through = before.leftOpenIn(before.aliases().survivor(one.question.modeKey()))
                    .map(PhaseData::wellInside)
                    .orElse(0.0);
            one.question.shares().stream()
                    .map(share -> aliases.owner(share.name().key()))
                    .filter(key ->
                            through > 0 && before.ledger().mode(key) == null && !ModePart.FIX.isSetIn(edits.of(key)))
                    .forEach(key -> opened.put(key, edits.of(key).withFix(null, through)));
        }
        return state.with(edits.with(opened));
    }

    private void change(String mode, UnaryOperator<Aliases> change) {
        ModeEntry entry = entries.getOrDefault(mode, ModeEntry.NONE);
        entries.put(mode, entry.with(change.apply(entry.aliases())));
    }
}
