package org.growthline.program.commands.modes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.growthline.engine.projection.Classification;
import org.growthline.program.Office;
import org.growthline.program.commands.PutBack;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.Withdrawn;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModePart;
import org.growthline.program.scoring.ScoredMode;
import org.junit.jupiter.api.Test;

/** The expected values are those of a program in which only the remaining merges were made. */
class RemergeTest {
    private static final List<String> MODES = List.of("pump", "seal", "belt", "hose");

    private Office office = new Office(200, 500)
            .meters("A", 0, 0, 10, 100, 20, 200)
            .incidents("1 1 A 10 - - - pump", "2 2 A 20 - - BD seal", "3 3 A 30 - - BD belt");

    private void merge(List<String> keys, Function<MergeModes.Clash, MergeModes.Side> answer) {
        List<ScoredMode> modes = keys.stream().map(office::mode).toList();
        office.edit(scoring -> {
            Map<ModePart, String> kept = new EnumMap<>(ModePart.class);
            scoring.mergeAndRename(modes, "", Map.of())
                    .forEach(clash -> kept.put(clash.part(), answer.apply(clash).key()));
            if (!kept.isEmpty()) {
                scoring.mergeAndRename(modes, "", kept);
            }
        });
    }

    private void merge(String... keys) {
        merge(List.of(keys), clash -> clash.sides().get(1));
    }

    private void separate(String key) {
        office.change(() -> office.edit(scoring -> scoring.separate(office.mode("pump"), key)));
    }

    private void putTheMergeBack() {
        Withdrawn.Entry merge = office.state.decisions().withdrawn().stream()
                .map(Withdrawn::entry)
                .filter(Withdrawn.Merge.class::isInstance)
                .findFirst()
                .orElseThrow();
        office.change(() -> office.state = new PutBack(merge).in(office.scored()));
    }

    private void score(String... keys) {
        Stream.of(keys)
                .map(office::mode)
                .forEach(mode -> office.edit(scoring -> {
                    scoring.assess(mode, 0.9, "fef");
                    scoring.fixAt(mode, 150.0, "fix");
                    scoring.note(mode, "Worn", "note");
                }));
    }

    private String pump() {
        ScoredMode mode = office.mode("pump");
        return mode.classLabel() + " " + mode.fixEffectiveness() + " " + (mode.delayed() ? mode.fixTime() : null) + " "
                + mode.edit().note();
    }

    @Test
    void aValueThatTwoMergedModesShareStaysWhenOneLeavesUnlessItWasCleared() {
        score("seal", "belt");
        merge("pump", "seal", "belt");
        office.edit(scoring -> scoring.note(office.mode("pump"), "", "note"));
        separate("seal");
        assertThat(pump()).isEqualTo("BD 0.9 150.0 null");
    }

    @Test
    void aModeTakesItsValuesOutOfAMergeWithinAMergeAndBringsThemBack() {
        score("belt");
        merge("seal", "belt");
        merge("pump", "seal");
        separate("belt");
        assertThat(pump()).isEqualTo("BD null null null");
        putTheMergeBack();
        assertThat(pump()).isEqualTo("BD 0.9 150.0 Worn");
        assertThat(office.state.decisions().withdrawn()).isEmpty();
    }

    @Test
    void separatingGivesWhatTheRemainingMergesWouldAndPuttingBackRestores() {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            office = randomOffice(random);
            ProgramState apart = office.scored().state();
            Function<MergeModes.Clash, MergeModes.Side> anyAnswer = clash -> pick(random, clash.sides());
            if (random.nextBoolean()) {
                merge(MODES, anyAnswer);
            } else {
                MODES.stream().skip(1).forEach(key -> merge(List.of("pump", key), anyAnswer));
            }
            String merged = pump();
            ModeEdit held = values();
            String leaving = pick(random, MODES.subList(1, 4));
            separate(leaving);
            String separated = pump();
            ModeEdit left = values();
            putTheMergeBack();
            assertThat(pump()).as("put back, seed %d", seed).isEqualTo(merged);

            // A clash keeps the value that held. If that has left, any of the others is a fair answer.
            office.state = apart;
            merge(
                    MODES.stream().filter(key -> !key.equals(leaving)).toList(),
                    clash -> Stream.of(held, left)
                            .flatMap(values -> clash.sides().stream()
                                    .filter(side -> clash.value(side)
                                            .equals(clash.part().text(values))))
                            .findFirst()
                            .orElse(clash.sides().get(0)));
            assertThat(separated).as("separated, seed %d", seed).isEqualTo(pump());
        }
    }

    private ModeEdit values() {
        return MergeModes.Side.of(office.scored(), "pump", "").values();
    }

    /** Each mode first fails before or after the first phase's end at 100, and may have a class, an FEF, a fix and a note. */
    private static Office randomOffice(Random random) {
        Office made = new Office(200, 500).meters("A", 0, 0, 10, 100, 20, 200);
        List<String> leftOpen = new ArrayList<>();
        for (String key : MODES) {
            int day = 1 + MODES.indexOf(key) + pick(random, List.of(0, 0, 10));
            made.incidents(key + " " + day + " A " + 10 * day + " - - " + pick(random, List.of("-", "A", "BD", "BD"))
                    + " " + key);
            if (day < 10 && made.mode(key).delayed() && random.nextBoolean()) {
                leftOpen.add(key);
            }
        }
        made.closeBut(1, 10, leftOpen.toArray(String[]::new));
        MODES.stream()
                .map(made::mode)
                .forEach(mode -> made.edit(scoring -> {
                    scoring.assess(mode, random.nextBoolean() ? null : pick(random, List.of(0.5, 0.9)), "fef");
                    scoring.note(mode, pick(random, List.of("", "", "Worn", "Bent")), "note");
                    if (mode.classification() == Classification.BD && random.nextBoolean()) {
                        scoring.fixAt(mode, pick(random, List.of(150.0, 160.0)), "fix");
                    }
                }));
        return made;
    }

    private static <T> T pick(Random random, List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
