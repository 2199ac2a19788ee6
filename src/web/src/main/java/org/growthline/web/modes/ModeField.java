package org.growthline.web.modes;

import static java.util.Objects.requireNonNullElse;

import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.projection.Classification;
import org.growthline.program.Words;
import org.growthline.program.commands.modes.ModeScoring;
import org.growthline.program.record.modes.ModePart;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.web.http.Form;
import org.growthline.web.report.Cell;
import org.jspecify.annotations.Nullable;

/** What can be edited in place for a mode, to and from its input's text. */
enum ModeField {
    CLASS(ModePart.CLASS),
    FEF(ModePart.FEF),
    FIX(ModePart.FIX),
    AGAIN(ModePart.SECOND_FIX),
    AGAIN_FEF(ModePart.SECOND_FEF),
    NOTE(ModePart.NOTE);

    final ModePart part;

    ModeField(ModePart part) {
        this.part = part;
    }

    /** As its input shows it. */
    String of(ScoredMode mode) {
        return switch (this) {
            case CLASS -> mode.classLabel();
            case FEF -> plain(mode.fixEffectiveness());
            case FIX -> mode.delayed() ? time(mode.fixTime()) : "";
            case AGAIN -> time(mode.edit().secondFixTime());
            case AGAIN_FEF -> plain(mode.edit().secondFixEffectiveness());
            case NOTE -> requireNonNullElse(mode.edit().note(), "");
        };
    }

    /** A fault is recorded under {@code input}. */
    void set(ModeScoring scoring, ScoredMode mode, String typed, String input) {
        boolean empty = typed.isEmpty() || (this == FIX && typed.matches("(?i)not in|open"));
        Double number = Form.parse(typed);
        if (this != CLASS && this != NOTE && !empty && number == null) {
            String key =
                    this == FEF || this == AGAIN_FEF ? "modeScoring.shareNotANumber" : "modeScoring.timeNotANumber";
            scoring.refuse(input, Words.of(key, mode.name(), part.label(), typed));
            return;
        }
        switch (this) {
            case CLASS ->
                scoring.classify(
                        mode,
                        Stream.of(Classification.values())
                                .filter(one -> one.name().equals(typed))
                                .findFirst()
                                .orElse(null));
            case FEF -> scoring.assess(mode, number, input);
            case FIX -> scoring.fixAt(mode, number, input);
            case AGAIN -> scoring.fixAgainAt(mode, number, input);
            case AGAIN_FEF -> scoring.assessSecondFix(mode, number, input);
            case NOTE -> scoring.note(mode, typed, input);
        }
    }

    private static String time(@Nullable Double value) {
        return value == null ? "" : Cell.time(value).text().replace(",", "");
    }

    private static String plain(@Nullable Double value) {
        return value == null ? "" : Figures.plain(value);
    }
}
