package org.growthline.engine.forecast;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A forecast's draws of the MTBF at one time. */
public final class Distribution {
    private final double[] mtbfs;

    Distribution(double[] mtbfs) {
        Arrays.sort(mtbfs);
        this.mtbfs = mtbfs;
    }

    public double quantile(double probability) {
        return mtbfs[(int) Math.min(mtbfs.length - 1, probability * mtbfs.length)];
    }

    public double chanceOfAtLeast(double mtbf) {
        return mean(drawn -> drawn >= mtbf ? 1 : 0);
    }

    /** The mean of a function of the MTBF, such as the chance of passing a test. */
    public double mean(DoubleUnaryOperator function) {
        return DoubleStream.of(mtbfs).map(function).sum() / mtbfs.length;
    }
}
