package org.growthline.engine.exposure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FleetTest {
    private static Reading a(long day, double meter) {
        return new Reading("A", day, meter);
    }

    private static Reading b(long day, double meter) {
        return new Reading("B", day, meter);
    }

    /** By hand: B has run 20 by day 10 and 130 by day 30, and A has run 145 by day 25. */
    @Test
    void poolsTwoUnitsWhateverTheirOrderAndFirstReadings() {
        for (double origin : new double[] {0, 587}) {
            List<Reading> readings = new ArrayList<>(List.of(
                    a(0, 0),
                    a(10, 100),
                    a(30, 160),
                    a(40, 260),
                    b(5, origin),
                    b(25, origin + 80),
                    b(35, origin + 180)));
            Collections.shuffle(readings, new Random((long) origin));
            Fleet fleet = Fleet.of(readings, List.of());
            assertThat(Stream.of(a(10, 100), b(25, origin + 80), a(30, 160)).map(fleet::place))
                    .containsExactly(120.0, 225.0, 290.0);
            assertThat(List.of(fleet.total(-1), fleet.total(40), fleet.total(99)))
                    .containsExactly(0.0, 440.0, 440.0);
            assertThat(fleet.falls()).isEmpty();
            assertThat(fleet.lastRead("B", 30)).hasValue(25);
            assertThat(fleet.lastRead("B", 4)).isEmpty();
        }
    }

    @Test
    void aDaysHighestCountsForTheOthersAndAPauseAddsNothing() {
        Fleet fleet =
                Fleet.of(List.of(a(0, 0), a(4, 30), a(4, 40), a(20, 40), a(22, 60), b(0, 0), b(4, 10)), List.of());
        assertThat(List.of(
                        fleet.place(a(4, 30)), fleet.place(b(4, 10)), fleet.total(2), fleet.total(15), fleet.total(21)))
                .containsExactly(40.0, 50.0, 25.0, 50.0, 60.0);
    }

    @Test
    void aMeterThatFallsIsNamedUntilItsReplacementIsDeclared() {
        List<Reading> readings = List.of(a(0, 100), a(10, 480), a(10, 25), a(20, 105));
        assertThat(Fleet.of(readings, List.of()).falls())
                .extracting(Fleet.Fall::earlier, Fleet.Fall::later)
                .containsExactly(tuple(a(0, 100), a(10, 25)), tuple(a(10, 480), a(20, 105)));
        // The old meter ran 400 to its 500, and the new one 100 from its 5.
        Fleet fleet = Fleet.of(readings, List.of(new Replacement("A", 10, 500, 5)));
        assertThat(fleet.falls()).isEmpty();
        assertThat(List.of(
                        fleet.place(a(10, 480)),
                        fleet.place(a(10, 25)),
                        fleet.total(20),
                        fleet.meter("A", 15),
                        fleet.meter("A", 5)))
                .containsExactly(380.0, 420.0, 500.0, 65.0, 310.0);
    }

    /** By hand: 9 or 10 of 10 at even odds has the chance 11/1024, and there are two units. */
    @Test
    void theChanceOfAnExcessAllowsForTheNumberOfUnits() {
        assertThat(Excess.chance(9, 5, 10, 2)).isCloseTo(22.0 / 1024, within(1e-12));
        assertThat(List.of(Excess.chance(5, 5, 10, 2), Excess.chance(0, 5, 10, 2), Excess.chance(10, 10, 10, 1)))
                .containsOnly(1.0);
    }

    /** By hand: B joins at 500 on day 5, and runs 4 a day until day 25. */
    @Test
    void aUnitsUseCountsFromItsFirstReading() {
        Fleet fleet = Fleet.of(List.of(b(25, 580), a(0, 0), b(5, 500), a(25, 100)), List.of());
        assertThat(fleet.units()).containsExactly("A", "B");
        assertThat(fleet.days()).containsExactly(0, 5, 25);
        assertThat(fleet.days("B")).containsExactly(5, 25);
        assertThat(List.of(fleet.use("B", 4), fleet.use("B", 15), fleet.use("B", 99)))
                .containsExactly(0.0, 40.0, 80.0);
    }
}
