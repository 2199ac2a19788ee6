package org.growthline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4.8156|4.82",
                "11|11.0",
                "9.996|10.0",
                "2625.496|2,625",
                "999.7|1,000",
                "96052.3|96,050",
                "0.00023751|0.000238",
                "0|0",
                "-0.5|-0.500",
                "1.234e12|1.23e+12",
                "2e-7|2.00e-07",
                "NaN|–",
                "Infinity|–"
            })
    void printsThreeSignificantDigits(double value, String text) {
        assertThat(Figures.of(value)).isEqualTo(text);
    }

    @Test
    void keepsTypedDigitsWithoutBinaryNoise() {
        assertThat(Figures.exact(1250.5)).isEqualTo("1,250.5");
        assertThat(Figures.exact(2700)).isEqualTo("2,700");
        assertThat(Figures.exact(0)).isEqualTo("0");
        assertThat(Figures.exact(1e300)).isEqualTo("1.00e+300");
        assertThat(Figures.plain(0.1 + 0.2)).isEqualTo("0.3");
        assertThat(Figures.percent(0.706)).isEqualTo("71%");
        assertThat(Figures.percent(null)).isEqualTo("–");
        assertThat(Figures.count(1, "mode") + ", " + Figures.count(1200, "mode"))
                .isEqualTo("1 mode, 1,200 modes");
    }

    @Test
    void groupsThousandsAsTheJdkDoes() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            BigDecimal value = BigDecimal.valueOf(random.nextInt() >> random.nextInt(31), random.nextInt(4))
                    .stripTrailingZeros();
            assertThat(Figures.exact(value.doubleValue()))
                    .isEqualTo(String.format(Locale.ROOT, "%,." + Math.max(0, value.scale()) + "f", value));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "4.811,CEILING,4.82",
        "4.819,FLOOR,4.81",
        "2625.1,CEILING,2626",
        "0.30000000000000004,CEILING,0.3",
        "Infinity,FLOOR,Infinity"
    })
    void aLimitIsRoundedOneWayToTheDigitsThatArePrinted(double value, RoundingMode way, double expected) {
        assertThat(Figures.rounded(value, 3, way)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"2e15,2.00e+15", "1e-10,1.00e-10", "0,0", "NaN,–"})
    void aTypedValueTooLongToSpellOutIsShortened(double value, String expected) {
        assertThat(Figures.exact(value)).isEqualTo(expected);
    }

    @Test
    void namesAndCountsReadAsEnglish() {
        assertThat(Figures.listed(List.of("a"))).isEqualTo("a");
        assertThat(Figures.listed(List.of("a", "b", "c"))).isEqualTo("a, b and c");
        assertThat(Figures.count(1200, "fix")).isEqualTo("1,200 fixes");
        assertThat(List.of(Figures.of(null), Figures.percent(Double.NaN))).containsOnly("–");
    }
}
