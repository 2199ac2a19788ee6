package org.growthline.web.plan;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.growthline.engine.planning.ModelParameter;
import org.growthline.engine.planning.PlanModel;
import org.growthline.web.http.Form;

/**
 * What a model's fragment of the plan editor needs. The form holds every model's fields and the stylesheet shows the chosen model's, so that
 * the choice takes effect without scripts.
 */
public record ModelFields(PlanModel model, Form form) {

    public String template() {
        return "plan/models/" + model.id();
    }

    public String label(String name) {
        return parameter(name).label();
    }

    /** A parameter that models share has one field, which the last of them draws. One that comes from data has none until it has a value. */
    public boolean draws(String name) {
        ModelParameter parameter = parameter(name);
        List<PlanModel> readers = readers(parameter);
        return readers.get(readers.size() - 1) == model
                && (parameter.role() != ModelParameter.Role.FROM_DATA
                        || !form.value(name).isEmpty());
    }

    /** The stylesheet knows a model by its place in the menu, so that it needs no rule for a new one. */
    public String classes(String name) {
        return readers(parameter(name)).stream()
                .map(reader -> "for-model-" + (List.of(PlanModel.values()).indexOf(reader) + 1))
                .collect(Collectors.joining(" "));
    }

    private ModelParameter parameter(String name) {
        return model.definition().parameters().stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(model + " declares no parameter " + name));
    }

    private static List<PlanModel> readers(ModelParameter parameter) {
        return Stream.of(PlanModel.values())
                .filter(one -> one.definition().parameters().contains(parameter))
                .toList();
    }
}
