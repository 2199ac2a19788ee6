package org.growthline.web;

import java.io.File;
import java.util.List;
import java.util.Map;
import org.approvaltests.Approvals;
import org.approvaltests.core.Options;
import org.approvaltests.namer.ApprovalNamer;
import org.approvaltests.reporters.QuietReporter;
import org.junit.jupiter.api.Test;

/**
 * Pins every section of every page and review against accidental change. It does not show that they are right. After a change that is
 * meant, read the difference and rename the received file over the approved one.
 */
class PagesIT {
    private static final List<String> PAGES = List.of(
            "",
            "/plan",
            "/plan/versions",
            "/data",
            "/modes",
            "/projection",
            "/forecast",
            "/recovery",
            "/sensitivity",
            "/reviews",
            "/metrics",
            "/settings",
            "/history");
    private static final String FIRST_PHASE =
            "Time,Class,Mode / 5,BD,Pump / 12,BD,Valve / 30,A,Lamp / 44,BD,Pump / 71,BD,Fan / 95,BC,Seal / 130,BD,Belt / 170,BD,Valve / 240,BD,Hose / 330,A,Lamp / 390,BD,Relay";
    static final String ONE_SHOT = """
        {"name": "Dart", "requirement": 0.8, "oneShotPlan": {"initialReliability": 0.8, "goalReliability": 0.9, "managementStrategy": 0.95, "fixEffectiveness": 0.7,
         "phases": [{"endTrial": 40}, {"endTrial": 70}, {"endTrial": 100}]}}""";

    private final Client user = Server.shared().user();

    @Test
    void networkNode() {
        verify(
                "network-node",
                user.sample("network-node"),
                "/sensitivity?on=plan&hold=time",
                "/projection/alternatives",
                "/accelerated",
                "/data/1");
    }

    @Test
    void vehicle() {
        verify("vehicle", user.sample("vehicle"), "/m/2", "/m/2/recovery", "/incidents", "/meters", "/plan/new");
    }

    @Test
    void missile() {
        verify(
                "missile",
                user.sample("missile"),
                "/sensitivity?vary=testTime&testTime=120&initialMtbf=0.7",
                "/plan/new");
    }

    @Test
    void counts() {
        String program = user.program();
        user.put(
                        program,
                        1,
                        "",
                        "Cumulative hours,Class,Mode,Failures / 100,BD,Pump,3 / 100,BD,Valve,2 / 100,A,Lamp,1 / 200,BD,Pump,1 / 200,BD,Fan,2 / 300,,,0 / 400,BD,Belt,1")
                .expect(200);
        verify("counts", program, "/data/1");
    }

    @Test
    void countsOfTrials() {
        String program = "/programs/"
                + user.api("POST", "/programs", ONE_SHOT).expect(201).json().get("id");
        user.put(program, 1, "", "Configuration,Trials,Failures / A,14,5 / B,12,3 / C,14,2")
                .expect(200);
        verify("counts-of-trials", program, "/data/1");
    }

    @Test
    void runningPhase() {
        String program = user.program();
        user.put(program, 1, "endTime=400", FIRST_PHASE).expect(200);
        user.put(program, 2, "endTime=700&running=true", "Time,Class,Mode / 450,BD,Fan / 520,A,Lamp / 610,BD,Cable")
                .expect(200);
        verify("running-phase", program, "/data/2");
    }

    @Test
    void noData() {
        verify("no-data", user.program());
    }

    @Test
    void pagesOutsideAProgram() {
        StringBuilder text = new StringBuilder();
        user.sample("missile");
        user.sample("network-node");
        for (String page : List.of("/", "/programs/new", "/programs/new?oneShot=true", "/glossary")) {
            add(text, page, user.open(page), "main");
        }
        approve(user, "outside-a-program", text);
    }

    private void verify(String name, String program, String... morePages) {
        StringBuilder text = new StringBuilder();
        PAGES.forEach(page -> add(text, page, user.open(program + page), "main"));
        List.of(morePages).forEach(page -> add(text, page, user.open(program + page), "main"));
        add(text, "the tabs", user.open(program), ".tabs");
        add(text, "the glossary", user.open(program), "footer");
        add(text, "a review", user.open(user.review(program, Map.of("events", true, "modeNames", true))), "main");
        text.append("\n==== the API's assessment\n")
                .append(user.read(program + "/assessment").get("summary").asText())
                .append(user.read(program + "/assessment").get("notes").toPrettyString());
        approve(user, name, text);
    }

    static void add(StringBuilder text, String title, Client.Reply page, String part) {
        text.append("\n==== ")
                .append(title.isEmpty() ? "the overview" : title)
                .append('\n')
                .append(PageText.of(page.page().selectFirst(part)));
    }

    static void approve(Client user, String name, StringBuilder text) {
        String steady = text.toString()
                .replace(user.username, "(user)")
                .replaceAll("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d UTC", "(time)")
                .replaceAll("(conferenceDate=|Scoring of )\\d{4}-\\d\\d-\\d\\d", "$1(today)");
        Approvals.verify(steady, new Options(new QuietReporter()).forFile().withNamer(new InResources(name)));
    }

    private record InResources(String name) implements ApprovalNamer {
        @Override
        public File getApprovedFile(String extension) {
            return new File("src/test/resources/approved", name + ".approved" + extension);
        }

        @Override
        public File getReceivedFile(String extension) {
            return new File("src/test/resources/approved", name + ".received" + extension);
        }
    }
}
