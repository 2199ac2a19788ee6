package org.growthline.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Drafts, purged files and deleted programs. */
class RemovalsIT {
    private static final String LOG = "Time,Mode / 5,Wrong file";

    private final Server server = Server.shared();
    private static final Client owner = Server.shared().user();
    private final String program = owner.program();

    private static String original(Client.Reply preview) {
        return preview.response().uri().getPath() + "/original";
    }

    @Test
    void aDraftIsItsUploadersAloneAndGoesOnCancel() {
        Client colleague = server.user();
        owner.post(program + "/team", "username", colleague.username, "role", "EDITOR")
                .expect(303);
        for (Supplier<Client.Reply> drop : List.<Supplier<Client.Reply>>of(
                () -> owner.drop(program, 1, "400", LOG),
                () -> owner.drop(program, "Vehicle,Date,Odometer / V1,2026-01-01,0"))) {
            Client.Reply preview = drop.get();
            colleague.get(original(preview)).expect(404);
            String cancel =
                    preview.page().selectFirst("button:containsOwn(Cancel)").attr("formaction");

            colleague.get(preview.response().uri().toString()).expect(404);
            colleague.post(cancel).expect(303);
            owner.open(original(preview));
            owner.post(cancel).expect(303);
            owner.get(original(preview)).expect(404);
        }
        Client.Reply kept = owner.drop(program, 1, "400", LOG);
        owner.submit(kept, "#upload").expect(303);
        owner.post(original(kept).replace("original", "cancel")).expect(303);
        assertThat(colleague.open(original(kept)).text()).contains("Wrong file");
    }

    @Test
    void aPurgedFileLeavesOnlyWhatIsInUse() {
        owner.put(program, 1, "endTime=400&fileName=wrong.csv", LOG).expect(200);
        owner.put(program, 1, "endTime=400&fileName=right.csv", "Time,Mode / 5,Pump / 9,Valve")
                .expect(200);
        String right = owner.open(program + "/data")
                .page()
                .selectFirst("a[href$=original]")
                .attr("href");
        Stream.of("wrong", "right")
                .forEach(name -> owner.submit(program + "/settings", "#files tr:contains(" + name + ") form")
                        .expect(303));
        assertThat(owner.get(right).expect(410).text()).contains("purged");
        Client.Reply exported = owner.api("GET", program + "/export", null);
        assertThat(exported.text()).contains("Purged the file wrong.csv").doesNotContain("Wrong file", "wrongfile");
        assertThat(exported.json().get("files").findValuesAsText("content")).containsExactly("");
        assertThat(owner.read(owner.importProgram(exported.response().body()) + "/assessment")
                        .get("failures")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void anArchivedProgramIsDeletedWholeAndAdministratorsSeeThat() {
        String vehicle = owner.sample("vehicle");
        String name = "Utility vehicle (simulated)";
        owner.post(vehicle + "/settings/remove/program", "typedName", name).expect(409);
        owner.post(vehicle + "/accelerated/sample").expect(303);
        String link = owner.review(vehicle, Map.of("linkResponds", true));
        new Client(server.url())
                .post(link + "/responses", "name", "Chair", "kind", "concur")
                .expect(303);
        owner.open(owner.open(vehicle + "/reviews")
                .page()
                .selectFirst(".review h2 a")
                .attr("href"));

        owner.post(vehicle + "/archive").expect(303);
        owner.submit(vehicle + "/settings", "#deleting", "typedName", "Other").expect(422);
        owner.follow(owner.submit(vehicle + "/settings", "#deleting", "typedName", name));
        owner.get(vehicle).expect(404);
        owner.get(link).expect(404);
        assertThat(server.admin().open("/users").words("#deletions")).contains(name + ", by " + owner.username);
    }
}
