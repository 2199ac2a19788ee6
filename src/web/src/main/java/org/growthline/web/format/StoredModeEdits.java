package org.growthline.web.format;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.growthline.engine.projection.Classification;
import org.growthline.program.record.modes.Aliases;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModeEditBuilder;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.modes.ModeEntry;
import org.jspecify.annotations.Nullable;

/**
 * {@link ModeEdits}, since version 1.
 *
 * @param byKey each mode's own values
 * @param entries the rest of what is kept about each mode; versions 1 and 2 have only {@code mergedInto}
 */
public record StoredModeEdits(
        Map<String, Edit> byKey, @Nullable Map<String, Entry> entries) {

    public record Edit(
            @Nullable String name,
            @Nullable String mergedInto,
            @Nullable Classification classification,
            @Nullable Double fixEffectiveness,
            @Nullable Double fixTime,
            @Nullable Double notFixedThrough,
            @Nullable String note,
            @Nullable Double secondFixTime,
            @Nullable Double secondFixEffectiveness,
            @Nullable Integer fixPhase,
            @Nullable Integer secondFixPhase) {

        static Edit of(ModeEdit edit) {
            return of(edit, null);
        }

        private static Edit of(ModeEdit edit, @Nullable String mergedInto) {
            return new Edit(
                    edit.name(),
                    mergedInto,
                    edit.classification(),
                    edit.fixEffectiveness(),
                    edit.fixTime(),
                    edit.notFixedThrough(),
                    edit.note(),
                    edit.secondFixTime(),
                    edit.secondFixEffectiveness(),
                    edit.fixPhase(),
                    edit.secondFixPhase());
        }

        ModeEdit working() {
            return ModeEditBuilder.builder()
                    .name(name)
                    .classification(classification)
                    .fixEffectiveness(fixEffectiveness)
                    .fixTime(fixTime)
                    .notFixedThrough(notFixedThrough)
                    .note(note)
                    .secondFixTime(secondFixTime)
                    .secondFixEffectiveness(secondFixEffectiveness)
                    .fixPhase(fixPhase)
                    .secondFixPhase(secondFixPhase)
                    .build();
        }
    }

    public record Merge(String mode, String name, Edit brought) {
        static Merge of(ModeEntry.Merge merge) {
            return new Merge(merge.mode(), merge.name(), Edit.of(merge.brought()));
        }

        ModeEntry.Merge working() {
            return new ModeEntry.Merge(mode, name, brought.working());
        }
    }

    /** What is empty is left out, since most modes have nothing but their number. */
    public record Entry(
            int number,
            @Nullable Map<String, String> aliases,
            @Nullable List<String> formerNames,
            @Nullable List<Merge> merges) {
        static Entry of(ModeEntry entry) {
            Aliases aliases = entry.aliases();
            return new Entry(
                    entry.number(),
                    aliases.present().isEmpty() ? null : aliases.present(),
                    aliases.former().isEmpty() ? null : aliases.former(),
                    entry.merges().isEmpty() ? null : Mapping.each(entry.merges(), Merge::of));
        }

        ModeEntry working(ModeEdit own) {
            return new ModeEntry(
                    number,
                    new Aliases(requireNonNullElse(aliases, Map.of()), requireNonNullElse(formerNames, List.of())),
                    own,
                    merges == null ? List.of() : Mapping.each(merges, Merge::working));
        }
    }

    public static StoredModeEdits of(ModeEdits edits) {
        Map<String, Edit> own = new HashMap<>();
        edits.byKey().forEach((key, entry) -> {
            if (!entry.own().equals(ModeEdit.NONE)) {
                own.putIfAbsent(key, Edit.of(entry.own()));
            }
            entry.merges()
                    .forEach(merge -> own.put(
                            merge.mode(), Edit.of(edits.entry(merge.mode()).own(), key)));
        });
        return new StoredModeEdits(own, Mapping.values(edits.byKey(), Entry::of));
    }

    public ModeEdits working() {
        Map<String, ModeEntry> all = new HashMap<>(
                entries == null ? Map.of() : Mapping.values(entries, entry -> entry.working(ModeEdit.NONE)));
        new TreeMap<>(byKey).forEach((key, edit) -> {
            all.put(key, all.getOrDefault(key, ModeEntry.NONE).withOwn(edit.working()));
            if (entries == null && edit.mergedInto != null) {
                all.put(
                        edit.mergedInto,
                        all.getOrDefault(edit.mergedInto, ModeEntry.NONE)
                                .with(new ModeEntry.Merge(key, "", ModeEdit.NONE)));
            }
        });
        return ModeEdits.NONE.withEntries(all);
    }
}
