package org.growthline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.growthline.engine.planning.PlanInput;
import org.growthline.engine.projection.AssessmentInput;

/** Worked examples from data files that name their source. */
public final class Examples {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .build();

    public record Figure(String field, Double value, double tolerance, String reason) {}

    public record Example(String name, String source, String calculator, List<Figure> figures, JsonNode request) {
        public <T> T input(Class<T> type) {
            return JSON.convertValue(request, type);
        }

        public void verify(Object result) {
            JsonNode answer = JSON.valueToTree(result);
            for (Figure figure : figures) {
                JsonNode got = answer.at("/" + figure.field().replace('.', '/'));
                if (figure.value() == null) {
                    assertThat(got.isNull()).as(figure.field()).isTrue();
                } else {
                    assertThat(got.asDouble(Double.NaN))
                            .as(figure.field())
                            .isCloseTo(figure.value(), within(figure.tolerance()));
                }
            }
        }
    }

    private Examples() {}

    public static List<Example> read(String file) {
        try (InputStream in = Examples.class.getResourceAsStream("/examples/" + file + ".json")) {
            return List.of(JSON.readValue(in, Example[].class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T published(String name, Class<T> type) {
        return read("published").stream()
                .filter(e -> e.name().equals(name))
                .findFirst()
                .orElseThrow()
                .input(type);
    }

    public static PlanInput nodePlan() {
        return published("Network node: the plan", PlanInput.class);
    }

    public static AssessmentInput nodeLog() {
        return published("Network node: projection at 400 h", AssessmentInput.class);
    }

    /** The fields that a refusal names. */
    public static List<String> refused(Runnable call) {
        InvalidInputException refusal = catchThrowableOfType(InvalidInputException.class, call::run);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal.faults().stream().map(Fault::field).toList();
    }
}
