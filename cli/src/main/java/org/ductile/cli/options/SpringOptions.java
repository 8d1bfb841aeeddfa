package org.ductile.cli.options;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;
import org.ductile.cli.table.Numbers;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.SpringModel;
import org.ductile.hysteresis.StandardModel;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** {@code --model}, and an option for each parameter in the catalogue of springs. */
public final class SpringOptions {
    private static final int MOST_SPRINGS = 1_000_000;

    private final Map<Parameter, OptionSpec> parameters = new EnumMap<>(Parameter.class);
    private OptionSpec model;

    @Spec
    void addOptionsTo(CommandSpec mixin) {
        List<String> help = new ArrayList<>(List.of("One or more springs, with commas between them:"));
        for (StandardModel each : StandardModel.all()) {
            help.add("  " + each.name() + ": " + each.description());
        }
        model = OptionSpec.builder("--model")
                .paramLabel("NAMES")
                .type(String[].class)
                .arity("1")
                .completionCandidates(
                        StandardModel.all().stream().map(StandardModel::name).toList())
                .description(help.toArray(new String[0]))
                .build();
        mixin.addOption(model);
        for (Parameter parameter : Parameter.values()) {
            OptionSpec option = OptionSpec.builder(optionName(parameter))
                    .paramLabel("LIST")
                    .type(NumberList.class)
                    .converters(new NumberList.RatiosOrNone())
                    .description(help(parameter).replace("%", "%%"))
                    .build();
            parameters.put(parameter, option);
            mixin.addOption(option);
        }
    }

    /** Each chosen model with every combination of the parameters that it has, the last parameter fastest. */
    public List<StandardModel> models(StandardModel byDefault) {
        List<StandardModel> models = named(byDefault);
        for (Parameter parameter : Parameter.values()) {
            Optional<NumberList> values = given(parameter);
            if (values.isPresent()) {
                models = vary(models, parameter, values.get().values());
            }
        }
        return models;
    }

    /** The options as they were understood, defaults included, for run.json. */
    public Map<String, String> resolved(StandardModel byDefault) {
        List<StandardModel> models = named(byDefault);
        Map<String, String> resolved = new HashMap<>(Map.of("--model", names(models, ",")));
        for (Parameter parameter : Parameter.values()) {
            List<String> defaults = models.stream()
                    .filter(each -> each.accepts(parameter))
                    .map(each -> text(each.defaultValue(parameter)))
                    .distinct()
                    .toList();
            // A default that differs between the models, or follows another option, has no one value to record.
            if (given(parameter).isPresent()
                    || (defaults.size() == 1 && parameter.defaultsTo().isEmpty())) {
                resolved.put(
                        optionName(parameter),
                        given(parameter).map(NumberList::toString).orElseGet(() -> defaults.get(0)));
            }
        }
        return resolved;
    }

    /** Warns of parameters that are at odds in every spring of one model. In only some, they are just a grid's corner. */
    public static void warnOfOddities(List<StandardModel> models, Console console) {
        Map<String, List<String>> shared = new LinkedHashMap<>();
        for (StandardModel each : models) {
            shared.merge(
                    each.name(),
                    each.cautions(),
                    (soFar, own) -> soFar.stream().filter(own::contains).toList());
        }
        shared.values().stream().flatMap(List::stream).distinct().forEach(console::warn);
    }

    /** The model's name, with the parameters that are not at their defaults: for legends and headings. */
    public static String label(SpringModel spring) {
        if (!(spring instanceof StandardModel model)) {
            return spring.name();
        }
        StringBuilder label = new StringBuilder(model.name());
        for (Parameter parameter : model.parameters()) {
            double value = model.value(parameter).orElseThrow();
            if (value != model.defaultValue(parameter)) {
                label.append(", ").append(parameter.id()).append(' ').append(text(value));
            }
        }
        return label.toString();
    }

    private static String help(Parameter parameter) {
        StringBuilder defaults = new StringBuilder(
                parameter.defaultsTo().map(SpringOptions::optionName).orElse(text(parameter.defaultValue())));
        for (StandardModel each : StandardModel.all()) {
            if (each.accepts(parameter) && each.defaultValue(parameter) != parameter.defaultValue()) {
                defaults.append("; ")
                        .append(text(each.defaultValue(parameter)))
                        .append(" for ")
                        .append(each.name());
            }
        }
        return parameter.description() + ": " + parameter.range() + " (default " + defaults + "). For "
                + modelsWith(parameter) + ".";
    }

    private static String text(double value) {
        return Numbers.orNone(value, Numbers::csv);
    }

    private Optional<NumberList> given(Parameter parameter) {
        return Optional.ofNullable(parameters.get(parameter).<NumberList>getValue());
    }

    private List<StandardModel> named(StandardModel byDefault) {
        String[] names = model.getValue();
        if (names == null) {
            return List.of(byDefault);
        }
        List<StandardModel> models = new ArrayList<>();
        for (String name : String.join(",", names).split(",", -1)) {
            StandardModel found = StandardModel.named(name.strip().toLowerCase(Locale.ROOT))
                    .orElseThrow(() -> new BadInputException("--model: unknown model '" + name + "'. "
                            + (name.strip().equalsIgnoreCase("bilinear")
                                    ? "A bilinear spring is elastoplastic, with --hardening. "
                                    : "")
                            + "Choose from " + names(StandardModel.all(), ", ") + "."));
            if (!models.contains(found)) {
                models.add(found);
            }
        }
        return models;
    }

    private static List<StandardModel> vary(List<StandardModel> models, Parameter parameter, double[] values) {
        String option = optionName(parameter);
        long accepting = models.stream().filter(each -> each.accepts(parameter)).count();
        if (accepting == 0) {
            throw new BadInputException(option + " does not apply to " + names(models, " or ")
                    + ". Leave it out, or choose a --model that has it: " + modelsWith(parameter) + ".");
        }
        if (accepting * values.length > MOST_SPRINGS) {
            throw new BadInputException(option + " makes " + accepting * values.length + " springs, and the limit is "
                    + MOST_SPRINGS + ". Give fewer values.");
        }
        List<StandardModel> varied = new ArrayList<>();
        for (StandardModel each : models) {
            if (each.accepts(parameter)) {
                for (double value : values) {
                    varied.add(BadInputException.blaming(option, () -> each.with(parameter, value)));
                }
            } else {
                varied.add(each);
            }
        }
        return varied;
    }

    private static String optionName(Parameter parameter) {
        return "--" + parameter.id();
    }

    private static String modelsWith(Parameter parameter) {
        Map<Boolean, List<StandardModel>> has =
                StandardModel.all().stream().collect(Collectors.partitioningBy(each -> each.accepts(parameter)));
        return has.get(false).size() == 1 ? "every model but " + names(has.get(false), "") : names(has.get(true), ", ");
    }

    private static String names(List<StandardModel> models, String separator) {
        return models.stream().map(StandardModel::name).distinct().collect(Collectors.joining(separator));
    }
}
