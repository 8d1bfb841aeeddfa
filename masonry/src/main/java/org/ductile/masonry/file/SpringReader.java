package org.ductile.masonry.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.ductile.hysteresis.Backbone;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;
import org.ductile.masonry.Calculation;
import org.ductile.masonry.Finding;

/** Reads the [spring] table. Its models and keys are the catalogue's, so nothing here names one. */
record SpringReader(Section section, StandardModel model) implements Calculation {
    static final String BACKBONE = "backbone";

    static SpringReader of(Section table) {
        // A parameter may also be spelt as its option is, with hyphens.
        Section section = table.withKnownKeys(
                key -> Arrays.stream(Parameter.values()).map(Parameter::id).anyMatch(key::equals));
        StandardModel model = section.choice("model", StandardModel.all(), StandardModel::name);
        if (model.backbone().isPresent() || section.has(BACKBONE)) {
            String points = section.text(BACKBONE);
            try {
                model = model.with(Backbone.parse(points));
            } catch (IllegalArgumentException e) {
                throw section.refusal(BACKBONE, e.getMessage());
            }
        }
        for (Parameter parameter : Parameter.values()) {
            String key = keyIn(section, parameter);
            if (section.has(key)) {
                model = with(section, model, parameter, key);
            }
        }
        return new SpringReader(section, model);
    }

    static String keyOf(Parameter parameter) {
        return parameter.id().replace('-', '_');
    }

    private static String keyIn(Section section, Parameter parameter) {
        return section.has(parameter.id()) ? parameter.id() : keyOf(parameter);
    }

    private static StandardModel with(Section section, StandardModel model, Parameter parameter, String key) {
        if (!key.equals(keyOf(parameter))) {
            section.refuseTogether(key, keyOf(parameter));
        }
        if (!model.accepts(parameter)) {
            String keys = model.parameters().stream().map(SpringReader::keyOf).collect(Collectors.joining(", "));
            throw section.refusal(
                    key,
                    key + " does not apply to the " + model.name() + " model, which takes "
                            + (keys.isEmpty() ? "no parameters" : keys));
        }
        double value = section.says(key, "none") ? Parameter.NONE : section.number(key);
        if (!model.range(parameter).contains(value)) {
            throw section.refusal(
                    key, key + " must be " + model.range(parameter) + " for the " + model.name() + " model");
        }
        return model.with(parameter, value);
    }

    /** The model and its parameters, but for those that only repeat another. */
    @Override
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        findings.add(new Finding("spring_model", new Finding.Word(model.name()), "given", List.of()));
        model.backbone()
                .ifPresent(backbone -> findings.add(
                        new Finding("spring_backbone", new Finding.Word(backbone.toString()), "given", List.of())));
        for (Parameter parameter : model.parameters()) {
            boolean given = section.has(keyIn(section, parameter));
            double value = model.value(parameter).orElseThrow();
            if (given || parameter.defaultsTo().isEmpty()) {
                findings.add(new Finding(
                        "spring_" + keyOf(parameter),
                        value == Parameter.NONE
                                ? new Finding.Word("none")
                                : new Finding.Amount(value, Finding.Kind.RATIO),
                        given ? "given" : "the model's default",
                        List.of()));
            }
        }
        return findings;
    }
}
