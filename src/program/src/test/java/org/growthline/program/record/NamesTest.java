package org.growthline.program.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.growthline.program.Faults;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    @ParameterizedTest
    @CsvSource({"V-01,v01,true", "Rig 2,RIG_2,true", "1-11,1.11,true", "#7,7,true", "1-11,11-1,false", "1-11,111,false"
    })
    void punctuationInAUnitsNameMattersOnlyBetweenNumbers(String one, String other, boolean same) {
        assertThat(Names.unitKey(one).equals(Names.unitKey(other))).isEqualTo(same);
    }

    @ParameterizedTest
    @CsvSource({
        "System abort,SYSTEM\u00A0ABORT,true",
        "System abort,systemabort,true",
        "System abort,System-abort,false"
    })
    void otherWordsAreTheSameWhateverTheirCaseAndSpaces(String one, String other, boolean same) {
        assertThat(Names.among(one, List.of(other))).isEqualTo(same);
    }

    @ParameterizedTest
    @CsvSource({"Hrs,hours", "mi,miles", "Kilometres,km", "Sorties,Sorties"})
    void aCommonUnitOfTestTimeTakesItsUsualName(String typed, String unit) {
        assertThat(Details.checked("Truck", typed, null, new Faults())).isEqualTo(new Details("Truck", unit, ""));
    }

    /** Water boils at each of these. */
    @ParameterizedTest
    @CsvSource({"CELSIUS,100", "FAHRENHEIT,212", "KELVIN,373.15"})
    void aTemperatureMeansTheSameOnEveryScale(TemperatureScale scale, double typed) {
        assertThat(scale.toCelsius(typed)).isCloseTo(100, within(1e-9));
    }
}
