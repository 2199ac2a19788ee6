package org.growthline.web.forecast;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.ProgramState;

/** Forecasts by program and revision. Each costs more than a whole page, so it is made once. */
@ApplicationScoped
public class Forecasts {
    private record Key(long id, int metric, long revision) {}

    private final Cache<Key, ForecastReport> cache =
            Caffeine.newBuilder().maximumSize(500).build();

    public ForecastReport of(Analysis analysis) {
        ProgramState state = analysis.state();
        Key key = new Key(state.id(), analysis.metric().id(), state.revision());
        return cache.get(key, any -> ForecastReport.of(analysis));
    }
}
