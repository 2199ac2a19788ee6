package org.growthline.web.report;

import org.growthline.engine.Figures;

/** One step of "how was this computed": a formula, and the same with the values put in. */
public record Working(String result, String formula, String values) {

    /** Puts the numbers, to four digits, in place of each {@code #} in turn. */
    public static Working of(String result, String formula, String pattern, double... numbers) {
        String[] parts = pattern.split("#", -1);
        if (parts.length != numbers.length + 1) {
            throw new IllegalArgumentException("Expected " + (parts.length - 1) + " numbers for " + pattern);
        }
        StringBuilder values = new StringBuilder(parts[0]);
        for (int i = 0; i < numbers.length; i++) {
            values.append(written(numbers[i])).append(parts[i + 1]);
        }
        return new Working(result, formula, values.toString());
    }

    /** A short number is written as it is, without zeros to pad it. */
    private static String written(double number) {
        return Double.isFinite(number) && Figures.plain(number).length() <= 5
                ? Figures.exact(number)
                : Figures.of(number, 4);
    }
}
