package org.growthline.web.program;

import jakarta.enterprise.inject.spi.CDI;
import java.util.List;
import java.util.stream.Stream;
import org.growthline.web.account.Visitor;
import org.growthline.web.report.Unit;

/** What every page of a program shows above its content. */
public record ProgramHeader(long id, String name, String marking, boolean archived, Unit unit, Tab current) {

    /** A program's pages. */
    public enum Tab {
        OVERVIEW("Overview", ""),
        PLAN("Plan", "/plan"),
        DATA("Test data", "/data"),
        MODES("Failure modes", "/modes"),
        PROJECTION("Projection", "/projection"),
        SENSITIVITY("Sensitivity", "/sensitivity"),
        ACCELERATED("Accelerated tests", "/accelerated"),
        REVIEWS("Reviews", "/reviews"),
        HISTORY("History", "/history"),
        SETTINGS("Settings", "/settings");

        private final String label;
        private final String path;

        Tab(String label, String path) {
            this.label = label;
            this.path = path;
        }

        public String of(long id) {
            return "/programs/" + id + path;
        }
    }

    /** A link in the row of tabs. */
    public record Link(String label, String address, boolean current) {}

    public static ProgramHeader of(Analysis analysis, Tab current) {
        Details details = analysis.state().details();
        return new ProgramHeader(
                analysis.id(),
                details.name(),
                details.marking(),
                analysis.state().archived(),
                analysis.unit(),
                current);
    }

    /** Whether to offer this visitor the forms that change the program. */
    public boolean editable() {
        return !archived && CDI.current().select(Visitor.class).get().edits();
    }

    public String address() {
        return Tab.OVERVIEW.of(id);
    }

    public List<Link> tabs() {
        return Stream.of(Tab.values())
                .map(tab -> new Link(tab.label, tab.of(id), tab == current))
                .toList();
    }
}
