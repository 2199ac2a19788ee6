package org.growthline.engine.tracking;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Two power laws that meet at a time T1, without bias correction. The MTBF at the end rests on the later failures alone.
 *
 * <pre>
 * β1 = n1/Σ ln(T1/t_i)      β2 = n2/(n1 ln(T/T1) + Σ_after ln(T/t_i))      MTBF = T/((n1+n2) β2)
 * </pre>
 */
public record ChangeOfSlope(
        double time,
        double endTime,
        int failuresBefore,
        int failuresAfter,
        double betaBefore,
        double betaAfter,
        double mtbf) {
    /** For 0 &lt; time &lt; endTime. Null unless there are failures both before and after it. */
    public static @Nullable ChangeOfSlope fit(double[] times, double endTime, double time) {
        int before = (int) DoubleStream.of(times).filter(one -> one <= time).count();
        int after = times.length - before;
        double early = DoubleStream.of(times)
                .filter(one -> one <= time)
                .map(one -> Math.log(time / one))
                .sum();
        if (early <= 0 || after == 0) {
            return null;
        }
        double betaAfter = after
                / DoubleStream.of(times)
                        .map(one -> Math.log(endTime / Math.max(one, time)))
                        .sum();
        return new ChangeOfSlope(
                time, endTime, before, after, before / early, betaAfter, endTime / (times.length * betaAfter));
    }

    /** The MTBF at a time after the change. */
    public double mtbfAt(double later) {
        return mtbf * Math.pow(later / endTime, 1 - betaAfter);
    }
}
