package org.growthline.web;

import java.util.Map;

/** A program for an export and a meter report. Unit A runs 10 h a day and B 20 h, so day n of January stands at 30 × (n - 1). */
abstract class DatedProgram {
    static final String METERS = "Date,A,B / 2026-01-01,0,50 / 2026-01-11,100,250 / 2026-01-31,300,650";
    static final String EXPORT = """
            Report,Date,Unit,Hours,Severity,Subsystem,Chargeability,Mode,Class,Description
            R1,2026-01-03,A,20,Abort,Engine,Hardware,Pump,BD,Leaks at the seal
            R2,2026-01-05,B,130,Minor,Cab,Hardware,Wiper,A,
            R3,2026-01-07,A,60,Abort,Engine,Crew,,,Ran dry
            R4,2026-01-09,B,210,Abort,Brakes,Hardware,Valve,BD,
            R5,2026-01-21,A,200,Abort,Engine,Hardware,Pump,BD,
            """;
    static final Client user = Server.shared().user();
    final String program = user.program();

    void load() {
        user.merge(program, "meters", METERS).expect(200);
        user.merge(program, "incidents?chargeable=Hardware", EXPORT).expect(200);
    }

    /** Over the running phase too, which the assessment leaves out. */
    String standing() {
        return user.open(program + "/projection")
                .words("#tracking .lead, #tracking > summary")
                .replaceAll(".*?(\\d+) failures? in ([\\d,]+).*", "$1 in $2")
                .replace(",", "");
    }

    void close(int phase, String date) {
        user.api("POST", program + "/phases/" + phase + "/close", Map.of("endDate", date))
                .expect(200);
    }
}
