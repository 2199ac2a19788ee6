package org.growthline.web.store;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.List;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.TemperatureScale;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.web.database.Stored;
import org.growthline.web.http.Refusal;
import org.growthline.web.report.Measure;
import org.jspecify.annotations.Nullable;

/** A test at raised temperatures, kept beside a program's own phases. Its temperatures are stored as typed, in its scale. */
@Entity
public class AcceleratedTest extends Stored {
    public long programId;
    public String name;

    @Enumerated(EnumType.STRING)
    public TemperatureScale temperatureScale;

    public double useTemperature;

    /** Of test time; null if it is the program's. */
    public @Nullable String unit;

    public static AcceleratedTest add(
            long programId, String name, TemperatureScale scale, double useTemperature, @Nullable String unit) {
        AcceleratedTest test = new AcceleratedTest();
        test.programId = programId;
        test.name = name;
        test.temperatureScale = scale;
        test.useTemperature = useTemperature;
        test.unit = unit;
        test.persist();
        return test;
    }

    public static List<AcceleratedTest> of(long programId) {
        return list("programId = ?1 order by id", programId);
    }

    public static AcceleratedTest in(long programId, long id) {
        return Refusal.unlessFound(
                find("programId = ?1 and id = ?2", programId, id).firstResult());
    }

    /** In another unit than the program's, its result is not the program's metric. */
    public Measure measure(Analysis analysis) {
        Measure usual = Measure.of(analysis);
        return usual.kind().takesAcceleratedTests() && (unit == null || unit.equals(usual.unit()))
                ? usual
                : new Measure(MetricDefinition.MTBF.name(), requireNonNullElse(unit, usual.unit()));
    }

    public List<AcceleratedLevel> levels() {
        return AcceleratedLevel.list("testId = ?1 order by temperature, id", id);
    }

    public AcceleratedLevel level(long levelId) {
        AcceleratedLevel level = AcceleratedLevel.in(programId, levelId);
        return Refusal.unlessFound(level.testId == id ? level : null);
    }

    public AcceleratedLevel addLevel(double temperature) {
        AcceleratedLevel level = new AcceleratedLevel();
        level.testId = id;
        level.temperature = temperature;
        level.persist();
        return level;
    }
}
