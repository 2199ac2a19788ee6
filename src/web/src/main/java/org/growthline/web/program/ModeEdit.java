package org.growthline.web.program;

import org.growthline.engine.projection.Classification;
import org.jspecify.annotations.Nullable;

/**
 * What has been set for a mode on the page. It overrules every file, so it survives a new upload. Null leaves the files' value.
 *
 * @param mergedInto the key of the mode that now takes this one's failures
 * @param fixTime when its fix went in, in place of any that the logs give
 * @param notFixedThrough the test time up to which the logs' fixes are disregarded
 */
public record ModeEdit(
        @Nullable String name,
        @Nullable String mergedInto,
        @Nullable Classification classification,
        @Nullable Double fixEffectiveness,
        @Nullable Double fixTime,
        @Nullable Double notFixedThrough,
        @Nullable String note) {
    public static final ModeEdit NONE = new ModeEdit(null, null, null, null, null, null, null);

    /** Whether the fix was said not to be in during a phase that starts then. That word holds for the phase's end, even if the end moves. */
    public boolean openAfter(double phaseStart) {
        return notFixedThrough != null && notFixedThrough > phaseStart;
    }

    public ModeEdit withName(@Nullable String value) {
        return new ModeEdit(value, mergedInto, classification, fixEffectiveness, fixTime, notFixedThrough, note);
    }

    public ModeEdit withMergedInto(@Nullable String value) {
        return new ModeEdit(name, value, classification, fixEffectiveness, fixTime, notFixedThrough, note);
    }

    public ModeEdit withClassification(@Nullable Classification value) {
        return new ModeEdit(name, mergedInto, value, fixEffectiveness, fixTime, notFixedThrough, note);
    }

    public ModeEdit withFixEffectiveness(@Nullable Double value) {
        return new ModeEdit(name, mergedInto, classification, value, fixTime, notFixedThrough, note);
    }

    public ModeEdit withFix(@Nullable Double time, @Nullable Double notThrough) {
        return new ModeEdit(name, mergedInto, classification, fixEffectiveness, time, notThrough, note);
    }

    public ModeEdit withNote(@Nullable String value) {
        return new ModeEdit(name, mergedInto, classification, fixEffectiveness, fixTime, notFixedThrough, value);
    }
}
