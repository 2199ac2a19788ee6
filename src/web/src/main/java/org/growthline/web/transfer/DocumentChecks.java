package org.growthline.web.transfer;

import static java.util.Objects.requireNonNullElse;
import static org.growthline.web.format.Completeness.require;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.growthline.engine.Magnitudes;
import org.growthline.engine.projection.Accelerated;
import org.growthline.engine.projection.AssessmentInput;
import org.growthline.engine.projection.Classification;
import org.growthline.engine.projection.Event;
import org.growthline.engine.projection.Evidence;
import org.growthline.engine.tracking.Interval;
import org.growthline.logs.FileKind;
import org.growthline.program.Faults;
import org.growthline.program.Limits;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.reviews.NewResponse;
import org.growthline.program.record.Details;
import org.growthline.program.record.ProgramSize;
import org.growthline.program.record.ResponseKind;
import org.growthline.program.record.decisions.Alternative;
import org.growthline.program.record.decisions.Decisions;
import org.growthline.program.record.decisions.Withdrawn;
import org.growthline.program.record.logs.Annotations;
import org.growthline.program.record.logs.CountLine;
import org.growthline.program.record.logs.FailureLog;
import org.growthline.program.record.logs.Row;
import org.growthline.program.record.modes.ModeEdit;
import org.growthline.program.record.modes.ModeEdits;
import org.growthline.program.record.modes.ModeEntry;
import org.growthline.program.record.plans.MetricDefinition;
import org.growthline.program.record.plans.PlanDocument;
import org.growthline.web.format.Export;
import org.growthline.web.format.SharedRows;
import org.growthline.web.format.StoredBasis;
import org.growthline.web.format.StoredBatch;
import org.growthline.web.format.StoredBriefing;
import org.growthline.web.format.StoredDecisions;
import org.growthline.web.format.StoredDetails;
import org.growthline.web.review.ReviewView;
import org.jspecify.annotations.Nullable;

/** Checks an imported document for what the rest of the code takes for granted of stored data.  */
final class DocumentChecks {
    private DocumentChecks() {}

    /** {@code room} is the memory that its logs may take. */
    static void check(Export document, long room) {
        Faults faults = new Faults();
        StoredDetails details = document.details();
        Details.checked(details.name(), details.unit(), details.marking(), faults);
        document.allMetrics()
                .forEach(metric -> MetricDefinition.checked(
                        metric.definition().name(), metric.definition().severities(), "metric.", faults));
        faults.done();
        double confidence = document.settings().confidence();
        require(confidence >= 0.5 && confidence <= 0.999, "settings.confidence");
        checkMetrics(document.allMetrics());
        check(document.modeEdits().working());
        long memory = 0;
        for (Export.PhaseUpload one : document.uploads()) {
            FailureLog log = check(one.upload(), document);
            memory += one.upload().inUse() ? ProgramSize.of(log).memory() : 0;
            if (memory > room) {
                throw SharedRows.noRoom();
            }
        }
        List<Integer> inUse = document.uploads().stream()
                .filter(one -> one.upload().inUse())
                .map(Export.PhaseUpload::phase)
                .toList();
        require(distinct(inUse, phase -> phase) && inUse.stream().allMatch(phase -> phase >= 1), "uploads");
        document.datedUploads().forEach(one -> check(one, document));
        check(document.decisions());
        document.acceleratedTests().forEach(test -> check(test, document));
        document.reviews().forEach(DocumentChecks::check);
    }

    /** Each mode is merged into one other at most, and none into itself by way of others. */
    private static void check(ModeEdits edits) {
        Set<String> merged = new HashSet<>();
        for (ModeEntry entry : edits.byKey().values()) {
            require(
                    entry.number() >= 0
                            && entry.number() < 1_000_000_000
                            && entry.merges().stream()
                                    .allMatch(merge -> merged.add(merge.mode()) && valid(merge.brought()))
                            && valid(entry.own()),
                    "modeEdits");
        }
        edits.byKey().keySet().stream()
                .filter(key -> !merged.contains(key))
                .toList()
                .forEach(key -> edits.members(key).forEach(merged::remove));
        require(merged.isEmpty(), "modeEdits");
    }

    /** What is withdrawn can be put back, so it must satisfy the same as what holds. */
    private static boolean valid(Withdrawn.Entry entry) {
        if (entry instanceof Withdrawn.End one) {
            return one.end().phase() >= 1 && day(one.end().date());
        } else if (entry instanceof Withdrawn.Meter one) {
            return day(one.change().date())
                    && meter(one.change().oldMeter())
                    && meter(one.change().newMeter());
        } else if (entry instanceof Withdrawn.Fit one) {
            return one.alternative().start() >= 0
                    && one.alternative().end() >= Math.max(one.alternative().start(), Magnitudes.SMALLEST);
        } else if (entry instanceof Withdrawn.RowEdit one) {
            return count(one.edit().failures()) && one.edit().row().time() >= 0;
        } else if (entry instanceof Withdrawn.Merge one) {
            return valid(one.merge().brought());
        }
        return !(entry instanceof Withdrawn.Values one) || valid(one.values());
    }

    private static boolean valid(ModeEdit edit) {
        return share(edit.fixEffectiveness()) && share(edit.secondFixEffectiveness());
    }

    private static void checkMetrics(List<Export.Measured> metrics) {
        require(
                metrics.stream().filter(Export.Measured::inUse).count() <= Limits.METRICS
                        && IntStream.range(1, metrics.size())
                                .allMatch(i ->
                                        metrics.get(i).id() > metrics.get(i - 1).id()
                                                && metrics.get(i).id() < 1_000_000),
                "laterMetrics");
        for (Export.Measured metric : metrics) {
            require(
                    metric.baselineVersion() >= 1
                            && metric.baselineVersion() <= metric.planVersions().size(),
                    "baselineVersion");
            metric.planVersions().forEach(version -> {
                check(version.plan().working());
                require(version.closedPhases() == null || version.closedPhases() >= 0, "closedPhases");
            });
        }
        long timelines = metrics.stream()
                .filter(Export.Measured::inUse)
                .map(Export.Measured::planVersions)
                .map(versions ->
                        versions.get(versions.size() - 1).plan().input().phases())
                .distinct()
                .count();
        require(timelines == 1, "phases");
    }

    private static void check(Export.Dated upload, Export document) {
        require(
                upload.kind() != FileKind.LOG && (upload.file() == null || hasFile(document, upload.file())),
                "datedUploads");
        StoredBatch batch = upload.batch().get();
        require(
                batch.incidents().stream()
                        .allMatch(one -> !one.report().isBlank()
                                && day(one.date())
                                && (one.meter() == null || meter(one.meter()))
                                && share(one.fixEffectiveness())),
                "incidents");
        require(batch.readings().stream().allMatch(one -> day(one.date()) && meter(one.meter())), "readings");
    }

    private static void check(StoredDecisions stored) {
        Decisions decisions = stored.working();
        require(
                decisions.phaseEnds().stream().allMatch(end -> valid(new Withdrawn.End(end)))
                        && distinct(stored.phaseEnds(), StoredDecisions.End::phase),
                "phaseEnds");
        require(decisions.meterChanges().stream().allMatch(one -> valid(new Withdrawn.Meter(one))), "meterChanges");
        for (Alternative one : decisions.alternatives()) {
            require(
                    valid(new Withdrawn.Fit(one))
                            && one.equals(decisions.alternative(one.kind()).orElseThrow()),
                    "alternatives");
        }
        decisions.withdrawn().forEach(one -> require(valid(one.entry()), "withdrawn"));
    }

    private static void check(Export.Heated test, Export document) {
        require(
                test.levels().size() <= 50
                        && Stream.concat(
                                        Stream.of(test.useTemperature()),
                                        test.levels().stream().map(Export.Level::temperature))
                                .map(test.temperatureScale()::toCelsius)
                                .allMatch(Accelerated::possible),
                "acceleratedTests");
        for (Export.Log upload : test.levels().stream()
                .flatMap(level -> level.uploads().stream())
                .toList()) {
            FailureLog log = check(upload, document);
            Evidence.of(AssessmentInput.of(log.endTime(), log.events(), log.fixEffectiveness()));
        }
    }

    private static boolean hasFile(Export document, int index) {
        return index >= 0 && index < document.files().size();
    }

    private static <T> boolean distinct(List<T> items, ToIntFunction<T> key) {
        return items.stream().mapToInt(key).distinct().count() == items.size();
    }

    private static boolean count(int failures) {
        return failures >= 0 && failures <= CountLine.MOST_FAILURES;
    }

    private static boolean day(LocalDate date) {
        return date.getYear() >= 1900 && date.getYear() <= 2200;
    }

    private static boolean meter(double reading) {
        return reading >= 0 && reading <= Magnitudes.LARGEST;
    }

    private static void check(PlanDocument plan) {
        plan.solve(requireNonNullElse(plan.input().unit(), "hours"));
        require(share(plan.defaultFixEffectiveness()), "defaultFixEffectiveness");
        require(plan.demonstration() == null || plan.requirement() != null, "requirement");
        require(plan.paces().stream().allMatch(pace -> pace.weeklyTime() > 0 && pace.pauseWeeks() >= 0), "paces");
    }

    private static FailureLog check(Export.Log upload, Export document) {
        require(hasFile(document, upload.file()), "file");
        require(distinct(upload.annotations().rowEdits(), edit -> edit.row().line()), "rowEdits");
        Annotations annotations = upload.annotations().working();
        require(annotations.rowEdits().stream().allMatch(edit -> count(edit.failures())), "rowEdits");
        FailureLog log = upload.log().get().working();
        require(
                log.startTime() >= 0
                        && log.endTime() > log.startTime()
                        && log.endTime() <= Magnitudes.LARGEST
                        && log.fixEffectiveness().values().stream().allMatch(DocumentChecks::share),
                "log");
        require(
                log.analysisPoints().stream().allMatch(time -> time > log.startTime() && time <= log.endTime()),
                "analysisPoints");
        require(
                IntStream.range(1, log.rows().size())
                        .allMatch(i -> log.rows().get(i - 1).time()
                                <= log.rows().get(i).time()),
                "rows");
        require(
                annotations.applyTo(log).rows().stream()
                        .filter(Row::counts)
                        .allMatch(row -> row.time() >= Math.max(log.startTime(), Magnitudes.SMALLEST)
                                && row.time() <= log.endTime()
                                && (row.mode() != null
                                        || (row.event() == Event.Kind.F && row.classification() != Classification.BD))),
                "rows");
        double end = log.startTime();
        for (Interval interval : log.intervals()) {
            require(interval.endTime() > end && count(interval.failures()), "intervals");
            end = interval.endTime();
        }
        require(!log.hasCounts() || end == log.endTime(), "intervals");
        return log;
    }

    private static void check(Export.FrozenReview review) {
        require(
                Stream.ofNullable(review.responses())
                        .flatMap(List::stream)
                        .allMatch(one -> one.text().length() <= NewResponse.LONGEST
                                && (one.kind() != ResponseKind.ACTION || (one.due() != null && day(one.due())))
                                && (one.kind() != ResponseKind.REMOVED || one.closedAt() != null)),
                "responses");
        StoredBriefing briefing = review.briefing().get();
        StoredBasis basis = review.basis().get();
        check(basis.modeEdits().working());
        try {
            ReviewView.render(briefing.working());
            require(!ProgramAnalysis.of(basis.working().state()).metrics().isEmpty(), "reviews");
        } catch (RuntimeException damaged) {
            require(false, "reviews");
        }
    }

    private static boolean share(@Nullable Double value) {
        return value == null || (value >= 0 && value <= 1);
    }
}
