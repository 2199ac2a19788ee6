package org.growthline.program.record.modes;

import java.util.List;
import org.growthline.engine.projection.Classification;
import org.growthline.program.ByName;
import org.jspecify.annotations.Nullable;

/**
 * What has been set for a mode on the page. It overrules every file, so it survives a new upload. Null leaves the files' value.
 *
 * @param fixTime when its fix went in, in place of any that the logs give
 * @param notFixedThrough the test time up to which the logs' fixes are disregarded
 * @param secondFixTime when it was fixed again, having come back. No file can say this
 * @param fixPhase the phase at whose end the fix time was set, so that it moves with that end; {@code secondFixPhase} likewise
 */
@ByName
public record ModeEdit(
        @Nullable String name,

        @Nullable Classification classification,
        @Nullable Double fixEffectiveness,
        @Nullable Double fixTime,
        @Nullable Double notFixedThrough,
        @Nullable String note,
        @Nullable Double secondFixTime,
        @Nullable Double secondFixEffectiveness,
        @Nullable Integer fixPhase,
        @Nullable Integer secondFixPhase) {
    public static final ModeEdit NONE = ModeEditBuilder.builder()
            .name(null)
            .classification(null)
            .fixEffectiveness(null)
            .fixTime(null)
            .notFixedThrough(null)
            .note(null)
            .secondFixTime(null)
            .secondFixEffectiveness(null)
            .fixPhase(null)
            .secondFixPhase(null)
            .build();

    /**
     * Whether the user said that the fix was still not in at some time after this phase started. If so, the phase's end does not put the fix in, even if
     * that end is moved.
     */
    public boolean openAfter(double phaseStart) {
        return notFixedThrough != null && notFixedThrough > phaseStart;
    }

    public ModeEdit withName(@Nullable String value) {
        return ModeEditBuilder.builder(this).name(value).build();
    }

    /** This edit, with every part that {@code other} sets taken from {@code other}. */
    public ModeEdit under(ModeEdit other) {
        ModeEdit edit = this;
        for (ModePart part : ModePart.setIn(other)) {
            edit = part.copy(other, edit);
        }
        return edit;
    }

    public ModeEdit withClassification(@Nullable Classification value) {
        return ModeEditBuilder.builder(this).classification(value).build();
    }

    public ModeEdit withFixEffectiveness(@Nullable Double value) {
        return ModeEditBuilder.builder(this).fixEffectiveness(value).build();
    }

    public ModeEdit withFix(@Nullable Double time, @Nullable Double notThrough) {
        return ModeEditBuilder.builder(this)
                .fixTime(time)
                .fixPhase(null)
                .notFixedThrough(notThrough)
                .build();
    }

    public ModeEdit withFixAt(double time, @Nullable Integer phase) {
        return ModeEditBuilder.builder(withFix(time, null)).fixPhase(phase).build();
    }

    public ModeEdit withNote(@Nullable String value) {
        return ModeEditBuilder.builder(this).note(value).build();
    }

    public ModeEdit withSecondFixAt(@Nullable Double time, @Nullable Integer phase) {
        return ModeEditBuilder.builder(this)
                .secondFixTime(time)
                .secondFixPhase(phase)
                .build();
    }

    public ModeEdit withSecondFixEffectiveness(@Nullable Double value) {
        return ModeEditBuilder.builder(this).secondFixEffectiveness(value).build();
    }

    /** With its fixes where their phases end now. {@code ends} are those of the closed phases, in order. */
    ModeEdit following(List<Double> ends) {
        return ModeEditBuilder.builder(this)
                .fixTime(following(ends, fixPhase, fixTime))
                .secondFixTime(following(ends, secondFixPhase, secondFixTime))
                .build();
    }

    private static @Nullable Double following(List<Double> ends, @Nullable Integer phase, @Nullable Double time) {
        return phase != null && phase >= 1 && phase <= ends.size() ? ends.get(phase - 1) : time;
    }
}
