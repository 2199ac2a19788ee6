package org.growthline.engine.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.growthline.engine.Examples.refused;
import static org.growthline.engine.projection.Classification.A;
import static org.growthline.engine.projection.Classification.BC;
import static org.growthline.engine.projection.Classification.BD;
import static org.growthline.engine.projection.Event.failure;
import static org.growthline.engine.projection.Event.fix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.growthline.engine.Examples;
import org.growthline.engine.tracking.Termination;
import org.junit.jupiter.api.Test;

class AssessmentTest {
    private static AssessmentInput log(Event... events) {
        return AssessmentInput.of(100, List.of(events), Map.of());
    }

    private static AssessmentInput node(double unit, List<Event> events) {
        return AssessmentInput.of(400 * unit, events, Examples.nodeLog().fixEffectiveness())
                .towards(11.5 * unit, List.of(2700 * unit));
    }

    @Test
    void rowOrderDoesNotMatter() {
        List<Event> events = new ArrayList<>(Examples.nodeLog().events());
        Assessment sorted = Assessment.of(node(1, events));
        for (int seed = 0; seed < 10; seed++) {
            Collections.shuffle(events, new Random(seed));
            assertThat(Assessment.of(node(1, events))).isEqualTo(sorted);
        }
    }

    @Test
    void timeUnitDoesNotMatter() {
        Assessment hours = Assessment.of(node(1, Examples.nodeLog().events()));
        Assessment seconds = Assessment.of(node(
                3600,
                Examples.nodeLog().events().stream()
                        .map(e -> new Event(e.time() * 3600, e.event(), e.classification(), e.mode()))
                        .toList()));
        List<ToDoubleFunction<Assessment>> figures = List.of(
                Assessment::demonstratedMtbf,
                Assessment::demonstratedMtbfLower,
                a -> a.projection().projectedMtbfUpper(),
                a -> a.projection().timeToGoal(),
                a -> a.ampm().projectedMtbf(),
                a -> a.tracking().duane().mtbf());
        figures.forEach(figure -> assertThat(figure.applyAsDouble(seconds) / 3600)
                .isCloseTo(figure.applyAsDouble(hours), withinPercentage(1e-7)));
    }

    @Test
    void nominalAndActualMatchAHandDerivation() {
        // r_D = 4/100; β = 1/(ln 10 + ln 2); h = 2β/100; the open fixes remove 0.5 × 2/100 + 0.9 × 1/100.
        AssessmentInput input = AssessmentInput.of(
                        100,
                        List.of(
                                failure(10, BD, "Pump"),
                                failure(50, BD, "Seal"),
                                failure(60, BD, " pump"),
                                failure(70, A, null),
                                fix(100, "PUMP")),
                        Map.of("Pump", 0.5, "seal", 0.9))
                .towards(30, List.of(50.0));
        Assessment result = Assessment.of(input);
        double discovery = 0.02 / Math.log(20);
        assertThat(result.constantRate()).isTrue();
        assertThat(result.projection().openModes()).isEqualTo(2);
        assertThat(1 / result.projection().projectedMtbf()).isCloseTo(0.021 + 0.7 * discovery, within(1e-12));
        assertThat(1 / result.actualProjection().projectedMtbf()).isCloseTo(0.03 + 0.25 * discovery, within(1e-12));
        double square = 1.2815516 * 1.2815516 / 100;
        assertThat(1 / result.projection().growthPotentialMtbfLower())
                .isCloseTo(0.021 + square / 2 + Math.sqrt(0.021 * square + square * square / 4), within(1e-8));
        assertThat(1 / result.projection().growthPotentialMtbfUpper())
                .isCloseTo(0.021 + square / 2 - Math.sqrt(0.021 * square + square * square / 4), within(1e-8));
        assertThat(result.projection().timeToGoal()).isEqualTo(100);
        assertThat(result.projection().horizons().get(0).time()).isEqualTo(100);
    }

    @Test
    void aFixLosesItsCreditOnceItIsIn() {
        List<Event> events = new ArrayList<>(Examples.nodeLog().events());
        Evidence.of(Examples.nodeLog()).modes().stream()
                .filter(m -> m.openAt(400))
                .forEach(m -> events.add(fix(400, m.name())));
        AssessmentInput later =
                AssessmentInput.of(400.1, events, Examples.nodeLog().fixEffectiveness());
        assertThat(Assessment.of(later.asOf(400)).projection().growthPotentialMtbf())
                .isCloseTo(12.8, within(0.05));
        assertThat(Assessment.of(later).projection().growthPotentialMtbf()).isCloseTo(9.7, within(0.05));
        assertThat(Standing.understates(Evidence.of(later), 400)).isTrue();
        assertThat(Standing.understates(Evidence.of(later), 399)).isFalse();
        assertThat(Standing.understates(Evidence.of(AssessmentInput.of(601, events, Map.of())), 400))
                .isFalse();
    }

    @Test
    void modesKnowTheirFixesAndRecurrences() {
        Evidence evidence = Evidence.of(log(
                failure(5, BC, "1"),
                failure(10, BD, "1"),
                fix(20, "BD 1"),
                failure(20, BD, "1"),
                failure(30, BD, "1"),
                failure(40, BC, "1"),
                failure(45, BC, null),
                failure(50, null, null),
                failure(60, A, "1")));
        assertThat(evidence.bModes())
                .containsExactly(
                        new Mode("1", BC, 2, 5, 5.0, 1, 0.7),
                        new Mode("1", BD, 3, 10, 20.0, 1, 0.7),
                        new Mode("BC at 45", BC, 1, 45, 45.0, 0, 0.7));
        assertThat(evidence.failuresNeverFixed()).isEqualTo(2);
        assertThat(Evaluation.of(evidence).assessment().notes())
                .anyMatch(note -> note.startsWith("Unclassified failures (1)"));
    }

    @Test
    void ampmMatchesTheHandbookCase() {
        // 10.68 comes from a separate implementation; the handbook is quoted with 10.75.
        Ampm ampm = Assessment.of(Examples.published("AMPM from 56 failures", AssessmentInput.class))
                .ampm();
        assertThat(ampm.projectedMtbf()).isCloseTo(10.68, within(0.005));
        assertThat(ampm.aIntensity()).isEqualTo(10 / 400.0);
        assertThat(ampm.initialMtbf() / (1 - 0.72 * ampm.managementStrategy())).isCloseTo(15.24, within(0.01));
        assertThat(ampm.modes(400))
                .isCloseTo(
                        Evidence.of(Examples.published("AMPM from 56 failures", AssessmentInput.class))
                                .bModes()
                                .size(),
                        within(1e-9));
    }

    @Test
    void thinDataSayWhatIsMissing() {
        assertThat(Assessment.of(log()).notes())
                .anyMatch(n -> n.contains("only a lower bound"))
                .anyMatch(n -> n.contains("none has been seen"));
        assertThat(Assessment.of(log(failure(5, BD, "x"), failure(9, BD, "x"), failure(50, BD, "x")))
                        .notes())
                .anyMatch(n -> n.contains("only 1"));
        Assessment atEnd = Assessment.of(log(failure(100, BD, "x"), failure(100, BD, "y"), failure(100, BD, "z")));
        assertThat(atEnd.projection()).isNull();
        assertThat(atEnd.demonstratedMtbf()).isCloseTo(100 / 3.0, within(1e-12));
        Assessment late = Assessment.of(log(failure(80, BD, "x"), failure(90, BD, "y"), failure(95, BD, "z"))
                .towards(1, List.of()));
        assertThat(late.projection().timeToGoal()).isNull();
        assertThat(late.ampm()).isNull();
        assertThat(late.notes())
                .anyMatch(n -> n.contains("not slowing"))
                .anyMatch(n -> n.contains("getting worse"))
                .anyMatch(n -> n.startsWith("AMPM"));
        Assessment overCredited =
                Assessment.of(log(failure(1, BC, "c"), failure(1, BD, "x"), failure(2, BD, "y"), failure(3, BD, "y")));
        assertThat(overCredited.projection()).isNull();
        assertThat(overCredited.notes()).anyMatch(n -> n.contains("credited with more"));
    }

    @Test
    void notesSayExactlyWhyAFigureIsAbsent() {
        assertThat(Assessment.of(Examples.nodeLog()).notes()).noneMatch(note -> note.contains("time to goal"));
        assertThat(Assessment.of(Examples.nodeLog().towards(20, List.of())).notes())
                .anyMatch(note -> note.contains("does not clear the goal"));
        assertThat(Assessment.of(log(failure(5, A, "a"))).notes())
                .contains("A growth trend needs at least 3 failures, and there is 1.")
                .anyMatch(note -> note.contains("none has been seen"));
        assertThat(refused(() -> Assessment.of(Examples.nodeLog().towards(1, Collections.nCopies(201, 500.0)))))
                .containsExactly("horizons");
        assertThatThrownBy(() -> Assessment.of(AssessmentInput.of(1e-20, List.of(), Map.of())))
                .hasMessageContaining("too small");
        assertThatThrownBy(() -> Assessment.of(AssessmentInput.of(-3, List.of(), Map.of())))
                .hasMessageContaining("above 0, not -3");
    }

    @Test
    void refusesContradictions() {
        assertThat(refused(() -> Assessment.of(log(
                        failure(0, A, "lamp"),
                        failure(101, BD, null),
                        failure(5, BD, "Lamp"),
                        fix(9, "ghost"),
                        fix(9, "lamp"),
                        failure(50, BD, "late"),
                        fix(40, "late"),
                        fix(9, "")))))
                .containsExactlyInAnyOrder(
                        "events[0].time",
                        "events[1].time",
                        "events[1].mode",
                        "events[2].classification",
                        "events[3].mode",
                        "events[4].mode",
                        "events[6].mode",
                        "events[7].mode");
        assertThat(refused(() -> Assessment.of(new AssessmentInput(
                        100.0,
                        List.of(failure(5, A, null)),
                        Map.of("x", 1.1),
                        -0.1,
                        Termination.FAILURE,
                        true,
                        1.0,
                        0.0,
                        List.of(-1.0)))))
                .containsExactlyInAnyOrder(
                        "fixEffectiveness.x",
                        "defaultFixEffectiveness",
                        "termination",
                        "confidence",
                        "goalMtbf",
                        "horizons[0]");
        assertThat(refused(() -> Assessment.of(AssessmentInput.of(100, List.of(), Map.of("x", 0.5, "X", 0.6)))))
                .hasSize(1);
    }

    private static Accelerated.LevelInput level(double celsius, int failures) {
        return new Accelerated.LevelInput(
                celsius,
                100.0,
                IntStream.rangeClosed(1, failures)
                        .mapToObj(i -> failure(i, A, null))
                        .toList(),
                null);
    }

    private static Accelerated accelerated(double use, Accelerated.LevelInput... levels) {
        return Accelerated.of(new Accelerated.Input(use, List.of(levels), null, null, null));
    }

    @Test
    void arrheniusLineDoublesWhereTheDataDouble() {
        // 1/300, 1/400 and 1/600 K are equally spaced, so halving the MTBF from 400 to 600 K means doubling it at 300
        // K.
        Accelerated result = accelerated(26.85, level(126.85, 10), level(326.85, 20), level(500, 0));
        assertThat(result.demonstrated().useMtbf()).isCloseTo(20, within(1e-9));
        assertThat(result.demonstrated().mtbfAt(326.85)).isCloseTo(5, within(1e-9));
        assertThat(result.demonstrated().accelerationFactors().get(1)).isCloseTo(4, within(1e-9));
        // ln M(300) = 2 ln M(400) - ln M(600); chi-square tables give bound ratios of 30.813/12.443 and 54.090/29.051.
        double halfWidth = Math.hypot(Math.log(30.813 / 12.443), Math.log(54.090 / 29.051) / 2);
        assertThat(result.demonstrated().useMtbfLower()).isCloseTo(20 / Math.exp(halfWidth), within(0.01));
        assertThat(result.demonstrated().useMtbfUpper()).isCloseTo(20 * Math.exp(halfWidth), within(0.01));
        assertThat(result.projected()).isNull();
        assertThat(result.notes()).hasSize(2);
        assertThat(accelerated(20, level(70, 20), level(100, 10)).notes()).anyMatch(n -> n.contains("not positive"));
        assertThat(accelerated(20, level(70, 10), level(70.001, 20)).demonstrated())
                .isNull();
        assertThat(refused(() -> accelerated(-300, level(70, 101), level(70, 1))))
                .containsExactly("useCelsius", "levels[0].events[100].time", "levels");
    }
}
