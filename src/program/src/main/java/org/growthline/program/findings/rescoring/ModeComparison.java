package org.growthline.program.findings.rescoring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.growthline.engine.projection.Classification;
import org.growthline.program.Finding;
import org.growthline.program.findings.reviews.Disclosure;
import org.growthline.program.findings.reviews.ModeNumbers;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.scoring.ScoredMode;
import org.growthline.program.scoring.ScoredProgram;
import org.jspecify.annotations.Nullable;

/** How modes' classes, FEFs, fixes and merges differ between two states of a program. */
record ModeComparison(
        ScoredProgram before, ScoredProgram now, Disclosure disclosure, Function<ScoredMode, String> names) {
    List<Rescoring> all() {
        Set<Conference.ModeRuling> known = before.decisions().conferences().stream()
                .flatMap(conference -> conference.modes().stream())
                .collect(Collectors.toSet());
        Map<String, Set<String>> reasons = new HashMap<>();
        for (Conference conference : now.decisions().conferences()) {
            conference.modes().stream()
                    .filter(ruling -> !known.contains(ruling) && ruling.holds(now.modeEdits()))
                    .forEach(ruling -> reasons.computeIfAbsent(ruling.modeKey(), key -> new LinkedHashSet<>())
                            .add(Rescoring.grounds(conference, ruling.grounds())));
        }
        return now.ledger().modes().stream()
                .flatMap(mode ->
                        compare(mode, disclosure.reason(String.join("; ", reasons.getOrDefault(mode.key(), Set.of()))))
                                .stream())
                .toList();
    }

    private List<Rescoring> compare(ScoredMode mode, String reason) {
        List<Rescoring> found = new ArrayList<>();
        BiConsumer<Rescoring.Kind, Finding> list = (kind, change) ->
                found.add(new Rescoring(kind, new Rescoring.Named(names.apply(mode)), change, reason));
        ScoredMode was = before.ledger().mode(mode.key());
        // A mode first seen since then is compared with what its file said.
        Classification classification = was != null ? was.classification() : mode.fileClassification();
        Double effectiveness = was != null ? was.fixEffectiveness() : mode.fileFixEffectiveness();
        if (classification != mode.classification()) {
            list.accept(
                    Rescoring.Kind.RECLASSIFIED,
                    new Rescoring.FromTo(
                            new Rescoring.Classed(classification), new Rescoring.Classed(mode.classification())));
        }
        // An FEF counts for nothing on a mode that gets no fix.
        if (mode.fixable() && !Objects.equals(effectiveness, mode.fixEffectiveness())) {
            list.accept(
                    Rescoring.Kind.FEF,
                    new Rescoring.FromTo(assessed(effectiveness, before), assessed(mode.fixEffectiveness(), now)));
        }
        if (was != null
                && was.delayed()
                && mode.delayed()
                && !Objects.equals(was.fixTime(), mode.fixTime())
                && !fixedSince(was, mode)
                && !samePhaseEnd(was.fixTime(), mode.fixTime())) {
            list.accept(
                    Rescoring.Kind.FIX_TIME,
                    new Rescoring.FromTo(new Rescoring.FixedAt(was.fixTime()), new Rescoring.FixedAt(mode.fixTime())));
        }
        Finding secondThen = secondFix(was, before);
        boolean onlyMoved = was != null
                && samePhaseEnd(was.secondFixTime(), mode.secondFixTime())
                && Objects.equals(
                        was.edit().secondFixEffectiveness(), mode.edit().secondFixEffectiveness());
        if (!secondThen.equals(secondFix(mode, now))
                && !onlyMoved
                && ((was != null && was.secondFixTime() != null)
                        || requireNonNull(mode.secondFixTime()) <= before.timeClosed())) {
            list.accept(Rescoring.Kind.SECOND_FIX, new Rescoring.FromTo(secondThen, secondFix(mode, now)));
        }
        Set<String> mergedThen = was == null || !was.key().equals(mode.key())
                ? Set.of()
                : was.merged().keySet();
        mode.merged().forEach((key, other) -> {
            if (!mergedThen.contains(key)) {
                int number = now.modeEdits().entry(key).number();
                list.accept(
                        Rescoring.Kind.MERGED,
                        new Rescoring.Includes(
                                disclosure.modeNames() ? other : number == 0 ? null : ModeNumbers.label(number)));
            }
        });
        if (was != null && !was.key().equals(mode.key())) {
            list.accept(Rescoring.Kind.SPLIT, new Rescoring.SplitFrom(names.apply(was)));
        }
        return found;
    }

    /** A fix that has gone in since is progress, and no rescoring. */
    private boolean fixedSince(ScoredMode was, ScoredMode is) {
        return !was.fixes().any() && is.fixes().any() && !is.fixes().fixedBy(before.timeClosed());
    }

    private static Finding secondFix(@Nullable ScoredMode mode, ScoredProgram program) {
        Double time = mode == null ? null : mode.secondFixTime();
        return mode == null || time == null
                ? new Rescoring.FixedAt(null)
                : new Rescoring.FixedAgain(time, assessed(mode.edit().secondFixEffectiveness(), program));
    }

    /** A later meter reading moves a dated phase's end, and its fixes with it. */
    private boolean samePhaseEnd(@Nullable Double was, @Nullable Double is) {
        return now.phases().stream()
                .anyMatch(phase -> phase.dated()
                        && phase.number() <= before.phases().size()
                        && Objects.equals(is, phase.endTime())
                        && Objects.equals(was, before.phase(phase.number()).endTime()));
    }

    private static Finding assessed(@Nullable Double effectiveness, ScoredProgram program) {
        return new Rescoring.Assessed(
                requireNonNullElse(effectiveness, program.state().firstPlan().defaultEffectiveness()),
                effectiveness == null);
    }
}
