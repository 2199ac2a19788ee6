package org.growthline.program;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds a finite value to exactly so many significant digits. {@code Figures.rounded} is for printing, and keeps at least four from 1,000 up. */
public final class Digits {
    private Digits() {}

    public static double rounded(double value, int digits) {
        return rounded(value, digits, RoundingMode.HALF_UP);
    }

    public static double rounded(double value, int digits, RoundingMode way) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, way)).doubleValue();
    }
}
