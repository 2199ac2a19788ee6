package org.growthline.engine.planning;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The planning models. Each is defined by a class of its own. */
public enum PlanModel {
    CROW_EXTENDED("crow-extended", "Crow Extended", new CrowExtendedModel()),
    PM2("pm2", "PM2", new Pm2Model()),
    GAMMA_EOS("gamma-eos", "Gamma EOS", new GammaEosModel()),
    PM2_EXTENDED("pm2-extended", "Li's extended PM2", new LiModel()),
    HANDBOOK("mil-hdbk-189", "MIL-HDBK-189", new HandbookModel());

    private final String id;
    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // A definition holds nothing but its fixed list of parameters.
    private final ModelDefinition definition;

    PlanModel(String id, String label, ModelDefinition definition) {
        this.id = id;
        this.label = label;
        this.definition = definition;
    }

    public static Optional<PlanModel> withId(@Nullable String id) {
        return Stream.of(values()).filter(model -> model.id.equals(id)).findFirst();
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public ModelDefinition definition() {
        return definition;
    }
}
