package org.growthline.web.briefing;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.analysis.ProgramAnalysis;
import org.growthline.program.commands.reviews.Appendix;
import org.growthline.program.commands.reviews.NewReview;
import org.growthline.program.findings.reviews.Disclosure;
import org.growthline.program.findings.reviews.ModeNumbers;
import org.growthline.program.findings.reviews.NameMask;
import org.growthline.program.record.Details;
import org.growthline.web.accelerated.AcceleratedReport;
import org.growthline.web.forecast.Forecasts;
import org.growthline.web.http.Clocks;
import org.growthline.web.http.Request;
import org.growthline.web.report.Briefing;
import org.growthline.web.report.BriefingBuilder;
import org.growthline.web.report.Chart;
import org.growthline.web.report.Measure;
import org.growthline.web.report.Section;
import org.growthline.web.store.Review;

/** Puts a program's results together in the order that a board reads them. */
@ApplicationScoped
public class Briefings {
    private final Forecasts forecasts;
    private final Request request;

    private final ReviewKeys keys;

    Briefings(Forecasts forecasts, Request request, ReviewKeys keys) {
        this.keys = keys;
        this.forecasts = forecasts;
        this.request = request;
    }

    /** One metric's every result, with names, for a spreadsheet. */
    public List<Section> results(ProgramAnalysis program, Analysis analysis, Chart growth) {
        Disclosure all = new Disclosure(true, false);
        Appendices appendices = new Appendices(analysis, all, forecasts);
        List<Section> sections = new ArrayList<>(appendices.status(growth));
        new Changes(program, null, all).appendix().ifPresent(sections::add);
        Stream.of(Appendix.values())
                .filter(one -> one != Appendix.EVENTS)
                .map(appendices::of)
                .forEach(sections::addAll);
        sections.addAll(Appendices.accelerated(analysis));
        return sections;
    }

    public Briefing review(ProgramAnalysis program, NewReview typed, String author, Instant now) {
        long id = program.state().id();
        NameMask mask = typed.modeNames()
                ? NameMask.NONE
                : ModeNumbers.of(program.scored()).mask();
        NewReview asked = typed.masked(mask);
        Changes changes = new Changes(program, Review.latest(id).orElse(null), asked.disclosure());
        FrontPages pages = new FrontPages(program, asked, changes);
        Measure measure = Measure.of(pages.worst());
        Function<Analysis, Appendices> appendices = one -> new Appendices(one, asked.disclosure(), forecasts);
        List<Section> sections = new ArrayList<>(pages.sections());
        new OpenActions(program.scored(), asked.disclosure(), mask, keys)
                .section(measure, Clocks.day(now))
                .ifPresent(sections::add);
        int front = sections.size();
        String summary = FrontPages.excerpt(asked.summary());
        if (!summary.equals(asked.summary())) {
            sections.add(measure.titled("summary", "briefing.summaryInFullTitle")
                    .lead(asked.summary())
                    .build());
        }
        sections.addAll(
                each(program, one -> appendices.apply(one).recovery().stream().toList()));
        for (Appendix appendix : EnumSet.allOf(Appendix.class)) {
            if (asked.appendices().contains(appendix)) {
                sections.addAll(
                        switch (appendix) {
                            case STATUS -> each(program, one -> status(one, pages, asked));
                            case CHANGES -> changes.appendix().stream().toList();
                            case ACCELERATED -> AcceleratedReport.sections(program, mask);
                            default ->
                                each(program, one -> appendices.apply(one).of(appendix));
                        });
            }
        }
        Details details = program.state().details();
        return BriefingBuilder.builder()
                .title(asked.title())
                .summary(summary)
                .programName(details.name())
                .marking(details.marking())
                .author(author)
                .createdAt(now)
                .zone(Clocks.zone())
                .namesHidden(!asked.modeNames())
                .version(request.version())
                .sections(sections)
                .front(front)
                .ofPlan(pages.ofPlan())
                .metricKind(program.state().kind())
                .build();
    }

    /** The front pages have the worst metric's chart. Before any test there is no status, and only the others' charts are left. */
    private List<Section> status(Analysis analysis, FrontPages pages, NewReview asked) {
        Chart chart = analysis.metric().id() == pages.worst().metric().id() ? null : pages.chart(analysis);
        if (!pages.ofPlan()) {
            return new Appendices(analysis, asked.disclosure(), forecasts).status(chart);
        }
        Section.Builder planned = Measure.of(analysis).titled("status", "briefing.plannedGrowthTitle");
        return chart == null ? List.of() : List.of(planned.chart(chart).build());
    }

    private static List<Section> each(ProgramAnalysis program, Function<Analysis, List<Section>> report) {
        return program.metrics().stream()
                .flatMap(analysis -> report.apply(analysis).stream()
                        .map(section -> program.metrics().size() == 1 ? section : section.of(analysis.metric())))
                .toList();
    }
}
