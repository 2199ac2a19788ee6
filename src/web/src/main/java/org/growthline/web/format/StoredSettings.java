package org.growthline.web.format;

import java.util.Map;
import org.growthline.program.record.Settings;
import org.growthline.program.record.plans.Risk;

/** {@link Settings}, since version 1. */
public record StoredSettings(boolean biasCorrection, double confidence, Map<Risk, Band> bands) {
    public record Band(double low, double high) {}

    public static StoredSettings of(Settings settings) {
        return new StoredSettings(
                settings.biasCorrection(),
                settings.confidence(),
                Mapping.values(settings.bands(), band -> new Band(band.low(), band.high())));
    }

    public Settings working() {
        return new Settings(
                biasCorrection, confidence, Mapping.values(bands, band -> new Risk.Band(band.low, band.high)));
    }
}
