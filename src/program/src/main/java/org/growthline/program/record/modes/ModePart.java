package org.growthline.program.record.modes;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.program.Words;
import org.jspecify.annotations.Nullable;

/** One of the things that can be set for a mode. The names are stored. */
public enum ModePart {
    NAME(Words.of("modeScoring.partName")),
    CLASS(Words.of("modeScoring.partClass")),
    FEF(Words.of("modeScoring.partEffectiveness")),
    FIX(Words.of("modeScoring.partFixTime")),
    SECOND_FIX(Words.of("modeScoring.partSecondFixTime")),
    SECOND_FEF(Words.of("modeScoring.partSecondEffectiveness")),
    NOTE(Words.of("modeScoring.partNote"));

    private final String label;

    ModePart(String label) {
        this.label = label;
    }

    /** Those that an edit sets. */
    public static List<ModePart> setIn(ModeEdit edit) {
        return Stream.of(values()).filter(part -> part.isSetIn(edit)).toList();
    }

    public String label() {
        return label;
    }

    /** An edit with this part taken from another. */
    public ModeEdit copy(ModeEdit from, ModeEdit onto) {
        return switch (this) {
            case NAME -> onto.withName(from.name());
            case CLASS -> onto.withClassification(from.classification());
            case FEF -> onto.withFixEffectiveness(from.fixEffectiveness());
            case FIX ->
                ModeEditBuilder.builder(onto.withFix(from.fixTime(), from.notFixedThrough()))
                        .fixPhase(from.fixPhase())
                        .build();
            case SECOND_FIX -> onto.withSecondFixAt(from.secondFixTime(), from.secondFixPhase());
            case SECOND_FEF -> onto.withSecondFixEffectiveness(from.secondFixEffectiveness());
            case NOTE -> onto.withNote(from.note());
        };
    }

    public boolean isSetIn(ModeEdit edit) {
        return !same(edit, ModeEdit.NONE);
    }

    public boolean same(ModeEdit one, ModeEdit other) {
        return copy(one, other).equals(other);
    }

    /** Whether two edits read the same in this part, whatever phase a fix is tied to. */
    public boolean alike(ModeEdit one, ModeEdit other) {
        return text(one).equals(text(other));
    }

    /** Its value in words; empty if it is not set. */
    public String text(ModeEdit edit) {
        return switch (this) {
            case NAME -> requireNonNullElse(edit.name(), "");
            case CLASS ->
                edit.classification() == null ? "" : edit.classification().name();
            case FEF -> plain(edit.fixEffectiveness());
            case FIX ->
                edit.fixTime() == null && edit.notFixedThrough() != null
                        ? Words.of("modeScoring.notIn")
                        : plain(edit.fixTime());
            case SECOND_FIX -> plain(edit.secondFixTime());
            case SECOND_FEF -> plain(edit.secondFixEffectiveness());
            case NOTE -> requireNonNullElse(edit.note(), "");
        };
    }

    /** A number as {@link #text} gives it; empty for null. */
    public static String plain(@Nullable Double value) {
        return value == null ? "" : Figures.plain(value);
    }
}
