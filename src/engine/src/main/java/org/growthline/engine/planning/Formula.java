package org.growthline.engine.planning;

import java.util.List;

/**
 * A formula, for a reader who wants to check a figure.
 *
 * @param pattern the same formula with a {@code #} in place of each of the numbers
 */
public record Formula(String symbols, String pattern, List<Double> numbers) {}
