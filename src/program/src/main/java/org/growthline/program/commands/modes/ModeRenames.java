package org.growthline.program.commands.modes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.program.Finding;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.modes.Aliases;
import org.growthline.program.scoring.ScoredProgram;

/** The modes that a file renames, and what may be done about each so that the work on it is not lost. {@link FollowRenames} does it. */
public final class ModeRenames {
    /** What a question's field begins with. */
    public static final String FIELD = "follow.";

    /** A mode's name in a file, with its key. */
    public record Name(String key, String text) {}

    /** One answer to where a mode's work goes. */
    public sealed interface Choice extends Finding {
        /** Its name in forms and in the API. */
        String id();
    }

    /** The mode stays with the failures that keep its name. */
    public record Stays(String name) implements Choice {
        @Override
        public String id() {
            return "stay";
        }
    }

    /** The mode is left without failures, and its work waits in case they come back. */
    public record SetAside() implements Choice {
        @Override
        public String id() {
            return "stay";
        }
    }

    /** The mode is the one with the new name. */
    public record Follows(Name name) implements Choice {
        @Override
        public String id() {
            return "to:" + name.key;
        }
    }

    /**
     * The mode is merged into another that is on record. Where their values clash, {@code prevailing} names the mode whose values hold and {@code
     * values} lists them. Both are empty if nothing clashes.
     */
    public record Joins(Name name, String prevailing, List<String> values) implements Choice {
        @Override
        public String id() {
            return (prevailing.isEmpty() || prevailing.equals(name.text) ? "into:" : "over:") + name.key;
        }
    }

    /** The new names are merged into the mode. */
    public record AllOne(List<Name> names) implements Choice {
        @Override
        public String id() {
            return "all";
        }

        public List<String> texts() {
            return names.stream().map(Name::text).toList();
        }
    }

    /** Names that the mode once had stand for other modes from now on. */
    public record GivesUp(List<Name> names) implements Choice {
        @Override
        public String id() {
            return "apart";
        }

        public List<String> texts() {
            return names.stream().map(Name::text).toList();
        }
    }

    /** How many of a mode's stored failures have this name in the file; 0 if that cannot be told. */
    public record Share(Name name, int failures) implements Finding {}

    /**
     * A mode whose failures change their name.
     *
     * @param again names of its own that the file gives to other failures
     * @param choices the usual one first, which is the only one for a mode that nobody has worked on
     */
    public record Question(String modeKey, String mode, List<Share> shares, List<String> again, List<Choice> choices)
            implements Finding {
        public String field() {
            return FIELD + modeKey;
        }

        /** Whether it is no plain renaming, so that a person should decide. */
        public boolean doubtful() {
            return choices.size() > 1 && !(shares.size() == 1 && again.isEmpty() && choices.get(0) instanceof Follows);
        }

        /** The usual choice, unless the answer names another. */
        public Choice chosen(String answer) {
            return choices.stream()
                    .filter(choice -> choice.id().equals(answer))
                    .findFirst()
                    .orElse(choices.get(0));
        }
    }

    final ScoredProgram before;
    final NameChanges changes;
    final ModeWork work;

    /** The names that all of a mode's failures move to, with that mode's key. */
    private final Map<String, String> claimed = new HashMap<>();

    private final Map<String, Map<String, String>> namesByOwner = new HashMap<>();
    private final List<Question> questions = new ArrayList<>();

    /** {@code after} is the program with the file in it. */
    public ModeRenames(ScoredProgram before, ProgramState after) {
        this.before = before;
        changes = new NameChanges(before, after);
        work = new ModeWork(before);
        changes.namesBefore.forEach((key, text) -> namesByOwner
                .computeIfAbsent(before.aliases().owner(key), mode -> new LinkedHashMap<>())
                .put(key, text));
        // Where two modes move to one name, it goes to one that was worked on.
        List<String> modes = changes.moves.keySet().stream()
                .sorted(Comparator.comparing(mode -> !work.includes(mode)))
                .toList();
        for (String mode : modes) {
            List<Share> shares = shares(mode);
            Name most = shares.get(0).name;
            boolean backToAlias = shares.size() == 1 && returns(mode, most);
            boolean leaves = shares.stream().noneMatch(share -> stays(mode, share.name)) && free(mode, most);
            if (shares.get(0).failures > 0 && (backToAlias || leaves)) {
                claimed.put(most.key, mode);
            }
        }
        Map<String, List<String>> namesByMode =
                changes.namesAfter.keySet().stream().collect(Collectors.groupingBy(this::holder));
        modes.forEach(mode -> ask(mode, namesByMode.getOrDefault(mode, List.of())));
    }

    public List<Question> questions() {
        return List.copyOf(questions);
    }

    private void ask(String mode, List<String> ownNames) {
        List<Share> shares = shares(mode);
        List<Name> names = shares.stream().map(Share::name).toList();
        List<Name> kept = names.stream()
                .filter(name -> stays(mode, name) && !claims(mode, name))
                .toList();
        List<Name> fresh = names.stream()
                .filter(name -> !kept.contains(name) && free(mode, name))
                .toList();
        String given = before.modeEdits().of(mode).name();
        List<Name> again = ownNames.stream()
                .map(this::name)
                .filter(name ->
                        !names.contains(name) && (kept.isEmpty() || (returns(mode, name) && !name.text.equals(given))))
                .toList();
        // Some failures that move to a mode on record are ordinary rescoring.
        if (!kept.isEmpty() && fresh.isEmpty() && again.isEmpty()) {
            return;
        }
        List<Choice> choices = new ArrayList<>();
        boolean renamed = claims(mode, names.get(0));
        Choice stay = !kept.isEmpty()
                ? new Stays(kept.get(0).text)
                : !again.isEmpty() ? new Stays(again.get(0).text) : new SetAside();
        fresh.forEach(name -> choices.add(new Follows(name)));
        if (!(renamed && returns(mode, names.get(0)))) {
            choices.add(renamed ? choices.size() : 0, stay);
        }
        if (!fresh.isEmpty() && kept.size() + fresh.size() + again.size() > 1) {
            choices.add(new AllOne(
                    Stream.of(kept, fresh, again).flatMap(List::stream).toList()));
        }
        if (!kept.isEmpty() && !again.isEmpty()) {
            choices.add(new GivesUp(again));
        }
        // A mode that is merged into one cannot join another too.
        if (kept.isEmpty()
                && work.includes(mode)
                && changes.aliases.survivor(mode).equals(mode)) {
            names.stream()
                    .filter(name -> !fresh.contains(name))
                    .limit(3)
                    .forEach(name -> choices.addAll(joining(mode, name)));
        }
        if (work.includes(mode) || renamed) {
            questions.add(new Question(
                    mode,
                    nameOf(mode),
                    shares,
                    again.stream().map(Name::text).toList(),
                    work.includes(mode) ? choices : choices.subList(0, 1)));
        }
    }

    private List<Choice> joining(String mode, Name name) {
        MergeModes merge = new MergeModes(
                List.of(
                        MergeModes.Side.of(before, changes.aliases.survivor(holder(name.key)), name.text),
                        MergeModes.Side.of(before, mode, nameOf(mode))),
                Map.of());
        return merge.clashes().isEmpty()
                ? List.of(new Joins(name, "", List.of()))
                : merge.sides().stream()
                        .<Choice>map(side -> new Joins(
                                name,
                                side.name(),
                                merge.clashes().stream()
                                        .map(clash -> clash.part().label() + " " + clash.value(side))
                                        .toList()))
                        .toList();
    }

    /** The largest first. */
    private List<Share> shares(String mode) {
        return requireNonNull(changes.moves.get(mode)).entrySet().stream()
                .map(one -> new Share(name(one.getKey()), one.getValue()))
                .sorted(Comparator.comparingInt(Share::failures).reversed())
                .toList();
    }

    /** Whether all of a mode's failures leave its names, and most of them for this one. */
    boolean claims(String mode, Name name) {
        return mode.equals(claimed.get(name.key));
    }

    private String holder(String nameKey) {
        return claimed.getOrDefault(nameKey, changes.aliases.owner(nameKey));
    }

    /** Whether a name is an alias of the mode that no stored file uses. */
    private boolean returns(String mode, Name name) {
        return !changes.namesBefore.containsKey(name.key)
                && before.modeEdits().entry(mode).aliases().present().containsKey(name.key);
    }

    private boolean stays(String mode, Name name) {
        return changes.aliases.survivor(holder(name.key)).equals(changes.aliases.survivor(mode));
    }

    /** Whether a mode can take a name without taking it from another that needs it. */
    private boolean free(String mode, Name name) {
        if (claimed.containsKey(name.key)) {
            return claims(mode, name);
        }
        String owner = changes.aliases.owner(name.key);
        Map<String, Integer> ownersFailures = changes.moves.get(owner);
        boolean idle = !work.includes(owner)
                && (before.ledger().mode(owner) == null
                        || ownersFailures == null
                        || name.key.equals(Aliases.firstName(mode)));
        return idle || (ownersFailures != null && !ownersFailures.containsKey(name.key));
    }

    private Name name(String key) {
        return new Name(key, requireNonNull(changes.namesAfter.get(key)));
    }

    /** What the stored files call a mode, by the names' keys. */
    Map<String, String> namesBefore(String mode) {
        return namesByOwner.getOrDefault(mode, Map.of());
    }

    String nameOf(String mode) {
        String given = before.modeEdits().of(mode).name();
        return given != null
                ? given
                : namesBefore(mode).values().stream().findFirst().orElse(mode);
    }
}
