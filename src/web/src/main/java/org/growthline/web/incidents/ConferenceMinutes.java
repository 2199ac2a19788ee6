package org.growthline.web.incidents;

import static org.growthline.web.report.Cell.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.growthline.program.Words;
import org.growthline.program.analysis.Analysis;
import org.growthline.program.record.ProgramState;
import org.growthline.program.record.decisions.Conference;
import org.growthline.program.record.decisions.Withdrawn;
import org.growthline.web.report.Formats;
import org.growthline.web.report.Measure;
import org.growthline.web.report.MethodNote;
import org.growthline.web.report.Section;
import org.growthline.web.report.Table;

/** What each scoring conference ruled, and which of its rulings no longer hold. */
final class ConferenceMinutes {
    private static final int LISTED = 500;

    private final ProgramState state;

    /** For each thing that was ruled on, the last conference to do so. */
    private final Map<String, Conference> last = new HashMap<>();

    private ConferenceMinutes(ProgramState state) {
        this.state = state;
        state.decisions()
                .conferences()
                .forEach(conference -> conference.incidents().forEach(one -> last.put(one.subject(), conference)));
    }

    /** The latest conference first. */
    static List<Section> of(Analysis analysis) {
        ConferenceMinutes minutes = new ConferenceMinutes(analysis.state());
        List<Section> sections = new ArrayList<>();
        for (Conference conference : minutes.conferences()) {
            String title = conference.name() + ", " + conference.date();
            Table.Builder table = Measure.NONE.table("incidentPages.minutesTable", title);
            int most = minutes.list(conference, table);
            Section.Builder section = Measure.of(analysis)
                    .section("conference-" + (sections.size() + 1), title)
                    .table(table);
            if (most > LISTED) {
                section.remark(new MethodNote.FirstOfEachKind(LISTED));
            }
            sections.add(0, section.build());
        }
        return sections;
    }

    /** In order of date, including those whose every ruling is withdrawn. */
    private List<Conference> conferences() {
        List<Conference> all = new ArrayList<>(state.decisions().conferences());
        state.decisions().withdrawn().stream()
                .flatMap(ConferenceMinutes::rulings)
                .forEach(was -> {
                    if (all.stream().noneMatch(was::sameNameAndDate)) {
                        all.add(was.withIncidents(List.of()));
                    }
                });
        all.sort(Comparator.comparing(Conference::date));
        return all;
    }

    /** Adds the rulings on incidents, on modes and the withdrawn ones. Returns the length of the longest of those three lists. */
    private int list(Conference conference, Table.Builder table) {
        conference.incidents().stream().limit(LISTED).forEach(one -> {
            Conference holder = last.getOrDefault(one.subject(), conference);
            String overruled =
                    holder.sameNameAndDate(conference) ? "" : Words.of("incidentPages.overruled", holder.title());
            boolean gone = state.dated().incident(one.report()) == null;
            row(table, one, gone ? Words.of("incidentPages.incidentGone") : overruled);
        });
        conference.modes().stream()
                .limit(LISTED)
                .forEach(one -> table.row(
                        text(""),
                        text(one.change()),
                        text(one.grounds().reason()),
                        text(one.grounds().author()),
                        text(one.holds(state.modeEdits()) ? "" : Words.of("incidentPages.undone"))));
        int withdrawn = 0;
        for (Withdrawn entry : state.decisions().withdrawn()) {
            for (Conference.IncidentRuling one : rulings(entry)
                    .filter(conference::sameNameAndDate)
                    .flatMap(was -> was.incidents().stream())
                    .toList()) {
                if (++withdrawn <= LISTED) {
                    row(table, one, Words.of("incidentPages.withdrawnBy", entry.author(), Formats.stamp(entry.at())));
                }
            }
        }
        return Math.max(
                withdrawn,
                Math.max(conference.incidents().size(), conference.modes().size()));
    }

    private void row(Table.Builder table, Conference.IncidentRuling ruling, String since) {
        table.row(
                text(ruling.report()),
                text(IncidentRow.describe(ruling, state.dated().incident(ruling.report()))),
                text(ruling.grounds().reason()),
                text(ruling.grounds().author()),
                text(since));
    }

    private static Stream<Conference> rulings(Withdrawn one) {
        return one.entry() instanceof Withdrawn.Rulings rulings ? Stream.of(rulings.conference()) : Stream.empty();
    }
}
