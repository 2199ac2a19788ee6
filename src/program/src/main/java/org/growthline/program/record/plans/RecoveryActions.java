package org.growthline.program.record.plans;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.engine.forecast.Fix;
import org.growthline.engine.forecast.Recovery;
import org.growthline.engine.projection.ModeNames;
import org.growthline.program.Finding;
import org.jspecify.annotations.Nullable;

/**
 * One way to recover: what is done to the system and its test, and to the targets. Its fixes are proposals, and never part of the data.
 *
 * @param fixEffectiveness as its fixes would be assessed
 * @param testTime of a longer operational test; null to keep the plan's
 * @param goal a lower one; null to keep the plan's, or to let it follow the operational test
 * @param modeKeys by the names in its fixes, so that a saved one stays with its modes whatever they are called later
 */
public record RecoveryActions(
        Recovery recovery,
        double fixEffectiveness,
        @Nullable Double testTime,
        @Nullable Double goal,
        Map<String, String> modeKeys) {

    public RecoveryActions(
            Recovery recovery, double fixEffectiveness, @Nullable Double testTime, @Nullable Double goal) {
        this(recovery, fixEffectiveness, testTime, goal, Map.of());
    }

    public record MoreTime(double time) implements Finding {}

    public record FinalFixes() implements Finding {}

    public record FixAMode(String mode) implements Finding {}

    public record FixAgain(String mode) implements Finding {}

    public record LongerTest(double time) implements Finding {}

    public record LowerGoal(double goal) implements Finding {}

    public List<String> modes(Fix.Kind kind) {
        return recovery.fixes().stream()
                .filter(fix -> fix.kind() == kind)
                .map(Fix::mode)
                .toList();
    }

    /** The key of the mode that one of its fixes names. One that was saved without keys has that of the name. */
    public String modeKey(String name) {
        return modeKeys.getOrDefault(name, ModeNames.key(null, name));
    }

    /** With those of these keys, by name, that its fixes need. */
    public RecoveryActions keyed(Map<String, String> keys) {
        Map<String, String> needed = recovery.fixes().stream()
                .map(Fix::mode)
                .distinct()
                .filter(keys::containsKey)
                .collect(Collectors.toMap(name -> name, name -> keys.getOrDefault(name, name)));
        return new RecoveryActions(recovery, fixEffectiveness, testTime, goal, needed);
    }

    /** With each fix under another name of its mode. Those that then coincide are one. */
    public RecoveryActions renamed(UnaryOperator<String> name) {
        List<Fix> fixes = recovery.fixes().stream()
                .map(fix -> new Fix(fix.kind(), name.apply(fix.mode())))
                .distinct()
                .toList();
        Recovery renamed = new Recovery(recovery.extraTime(), recovery.finalFixes(), fixes);
        return new RecoveryActions(renamed, fixEffectiveness, testTime, goal);
    }

    public List<Finding> listed() {
        return Stream.<Stream<? extends Finding>>of(
                        recovery.extraTime() > 0 ? Stream.of(new MoreTime(recovery.extraTime())) : Stream.empty(),
                        recovery.finalFixes() ? Stream.of(new FinalFixes()) : Stream.empty(),
                        modes(Fix.Kind.A_MODE).stream().map(FixAMode::new),
                        modes(Fix.Kind.SECOND).stream().map(FixAgain::new),
                        Stream.ofNullable(testTime).map(LongerTest::new),
                        Stream.ofNullable(goal).map(LowerGoal::new))
                .<Finding>flatMap(some -> some)
                .toList();
    }
}
