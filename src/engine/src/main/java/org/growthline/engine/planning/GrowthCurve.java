package org.growthline.engine.planning;

import org.jspecify.annotations.Nullable;

/** A nominal growth curve: the MTBF when every mode is fixed as soon as it is seen. */
public sealed interface GrowthCurve permits DiscoveryCurve, HandbookCurve {
    double mtbf(double time);

    /** When the curve reaches an MTBF, or null if it never does. */
    @Nullable
    Double timeTo(double mtbf);
}
