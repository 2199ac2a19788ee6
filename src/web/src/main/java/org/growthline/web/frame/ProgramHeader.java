package org.growthline.web.frame;

import jakarta.enterprise.inject.spi.CDI;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.growthline.program.ByName;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.ProgramState;
import org.growthline.web.account.Visitor;
import org.growthline.web.http.Request;
import org.growthline.web.report.Measure;
import org.growthline.web.store.Program;
import org.jspecify.annotations.Nullable;

/**
 * What every page of a program shows above its content.
 *
 * @param address of the program's front page, for the metric shown
 * @param metrics the same tab for each metric; empty if there is only one
 */
@ByName
public record ProgramHeader(
        long id,
        String address,
        String name,
        String marking,
        boolean archived,
        Measure measure,
        Tab current,
        List<Link> metrics) {
    /** A program's pages. */
    public enum Tab {
        OVERVIEW(Words.of("frame.overview"), ""),
        PLAN(Words.of("frame.plan"), "/plan"),
        DATA(Words.of("frame.data"), "/data"),
        MODES(Words.of("frame.modes"), "/modes"),
        PROJECTION(Words.of("frame.projection"), "/projection"),
        RECOVERY(Words.of("frame.recovery"), "/recovery"),
        SENSITIVITY(Words.of("frame.sensitivity"), "/sensitivity"),
        ACCELERATED(Words.of("frame.accelerated"), "/accelerated"),
        REVIEWS(Words.of("frame.reviews"), "/reviews"),
        HISTORY(Words.of("frame.history"), "/history"),
        SETTINGS(Words.of("frame.settings"), "/settings");

        private final String label;
        private final String path;

        Tab(String label, String path) {
            this.label = label;
            this.path = path;
        }

        public String of(long program, int metric) {
            return "/programs/" + program + (metric == 1 ? "" : "/m/" + metric) + path;
        }

        public String of(Analysis analysis) {
            return of(analysis.state().id(), analysis.metric().id());
        }

        /** For the program and the metric that a request is about. */
        public String of(Request request) {
            return request.program() + path;
        }
    }

    /** A link in the row of tabs or of metrics. */
    public record Link(String label, String address, boolean current) {}

    public static ProgramHeader of(Analysis analysis, Tab current) {
        ProgramState state = analysis.state();
        int shown = analysis.metric().id();
        List<Link> metrics = state.metrics().stream()
                .map(one -> new Link(one.name(), current.of(state.id(), one.id()), one.id() == shown))
                .toList();
        return ProgramHeaderBuilder.builder()
                .id(state.id())
                .address(Tab.OVERVIEW.of(analysis))
                .name(state.details().name())
                .marking(state.details().marking())
                .archived(state.archived())
                .measure(Measure.of(analysis))
                .current(current)
                .metrics(metrics.size() == 1 ? List.of() : metrics)
                .build();
    }

    public ProgramHeader measuring(Measure other) {
        return ProgramHeaderBuilder.builder(this).measure(other).build();
    }

    /** Whether to offer this visitor the forms that change the program. */
    public boolean editable() {
        return !archived && CDI.current().select(Visitor.class).get().edits();
    }

    /** Null unless the program was imported. */
    public @Nullable Instant imported() {
        return Program.imported(List.of(id)).get(id);
    }

    public List<Link> tabs() {
        return Stream.of(Tab.values())
                .filter(tab -> tab != Tab.ACCELERATED
                        || tab == current
                        || measure.kind().takesAcceleratedTests())
                .map(tab -> new Link(tab.label, address + tab.path, tab == current))
                .toList();
    }
}
