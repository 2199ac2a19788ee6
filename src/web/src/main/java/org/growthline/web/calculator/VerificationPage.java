package org.growthline.web.calculator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.growthline.engine.Figures;
import org.growthline.engine.oneshot.OneShotTracking;
import org.growthline.engine.planning.Plan;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.projection.Accelerated;
import org.growthline.engine.projection.AssessmentInput;
import org.growthline.engine.projection.CountsInput;
import org.growthline.program.Words;
import org.growthline.web.account.Access;
import org.growthline.web.account.Allow;
import org.growthline.web.http.Pages;
import org.growthline.web.http.Request;
import org.jspecify.annotations.Nullable;

/** Recomputes every published example with the running engine, from the data file that the engine's tests read. */
@Path("/verification")
public class VerificationPage {
    private final ObjectMapper json;
    private final CalculatorApi calculators;
    private final Request request;

    VerificationPage(ObjectMapper json, CalculatorApi calculators, Request request) {
        this.json = json;
        this.calculators = calculators;
        this.request = request;
    }

    @CheckedTemplate(basePath = "verification")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance verification(List<Checked> examples, int figures, int failed, String version);
    }

    /** A printed figure; null where the source says that there is none. A tolerance beyond its last digit has a reason. */
    record Figure(
            String field,
            @Nullable Double value,
            double tolerance,
            @Nullable String reason) {}

    record Example(String name, String source, String calculator, List<Figure> figures, JsonNode request) {}

    /** A printed figure beside ours. */
    public record Compared(
            String figure, String printed, String ours, String tolerance, boolean agrees, String reason) {}

    /** An example with its comparisons. */
    public record Checked(String name, String source, List<Compared> figures) {}

    @GET
    @Allow(Access.SIGNED_IN)
    public Response show() throws IOException {
        try (InputStream in = requireNonNull(Plan.class.getResourceAsStream("/examples/published.json"))) {
            List<Checked> examples = Stream.of(json.readValue(in, Example[].class))
                    .map(this::check)
                    .toList();
            List<Compared> all = examples.stream()
                    .flatMap(example -> example.figures.stream())
                    .toList();
            return Pages.show(Templates.verification(
                    examples,
                    all.size(),
                    (int) all.stream().filter(one -> !one.agrees).count(),
                    request.version()));
        }
    }

    private Checked check(Example example) {
        JsonNode answer = json.valueToTree(
                switch (example.calculator) {
                    case "plan" -> calculators.plan(json.convertValue(example.request, PlanInput.class));
                    case "assess" -> calculators.assess(json.convertValue(example.request, AssessmentInput.class));
                    case "grouped" -> calculators.grouped(json.convertValue(example.request, CountsInput.class));
                    case "one-shot/track" ->
                        OneShotTracking.of(json.convertValue(example.request, OneShotTracking.Input.class));
                    case "accelerated" ->
                        calculators.accelerated(json.convertValue(example.request, Accelerated.Input.class));
                    default -> throw new IllegalStateException("No calculator " + example.calculator);
                });
        return new Checked(
                example.name,
                example.source,
                example.figures.stream()
                        .map(figure -> compare(figure, answer.at("/" + figure.field.replace('.', '/'))))
                        .toList());
    }

    private static Compared compare(Figure figure, JsonNode ours) {
        Double printed = figure.value;
        boolean agrees = printed == null
                ? ours.isNull()
                : ours.isNumber() && Math.abs(ours.asDouble() - printed) <= figure.tolerance;
        return new Compared(
                label(figure.field),
                printed == null ? Words.of("verification.notReached") : Figures.exact(printed),
                !ours.isNumber()
                        ? Words.of("verification.notReached")
                        : ours.isInt() ? ours.asText() : Figures.of(ours.asDouble(), 7),
                figure.tolerance == 0 ? Words.of("verification.exact") : "± " + Figures.exact(figure.tolerance),
                agrees,
                requireNonNullElse(figure.reason, ""));
    }

    /** "phases.0.plannedMtbf" as "Phase 1: planned MTBF". */
    private static String label(String field) {
        String numbered = Pattern.compile("s\\.(\\d+)")
                .matcher(field)
                .replaceAll(index -> " " + (Integer.parseInt(index.group(1)) + 1));
        String words = numbered.replace(".", ": ")
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT)
                .replace("mtbf", "MTBF")
                .replace("ampm", "AMPM");
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
