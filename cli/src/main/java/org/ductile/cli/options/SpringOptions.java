package org.ductile.cli.options;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.hysteresis.Backbone;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.SpringModel;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.structure.OscillatorFile.Row;
import org.ductile.solver.structure.Pushover;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** {@code --model}, {@code --backbone}, and an option for each parameter in the catalogue of springs. */
public final class SpringOptions {
    private static final int MOST_SPRINGS = 1_000_000;

    private final Map<Parameter, OptionSpec> parameters = new EnumMap<>(Parameter.class);
    private OptionSpec model;
    private OptionSpec backbone;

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
        backbone = OptionSpec.builder(GivenBackbone.OPTION)
                .paramLabel("POINTS")
                .type(GivenBackbone.class)
                .converters(new GivenBackbone.Converter())
                .description(
                        "For multilinear and hysteretic: 3:1.2,8:0.5 after yield; 9mm:270kN,40mm:300kN from yield; or a"
                                + " file. Plain numbers are multiples of the yield displacement and force. A file is a table of"
                                + " corners with units in its headings. There may be " + Backbone.MOST_POINTS
                                + " points after yield.")
                .build();
        mixin.addOption(backbone);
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
        return models(byDefault, Optional.empty(), new HashSet<>());
    }

    /** The springs of a file's row, which has the first word. Adds the options that had a part in them to {@code used}. */
    List<StandardModel> models(StandardModel byDefault, Optional<Row> row, Set<String> used) {
        List<StandardModel> models = row.flatMap(Row::model).map(List::of).orElseGet(() -> {
            used.add(model.longestName());
            return named(byDefault);
        });
        Optional<Backbone> own = row.flatMap(Row::backbone);
        if (own.isEmpty()
                && (row.isEmpty()
                        || models.stream().anyMatch(each -> each.backbone().isPresent()))) {
            used.add(GivenBackbone.OPTION);
            own = backbone().map(GivenBackbone::backbone);
        }
        models = onBackbone(models, own);
        for (Parameter parameter : Parameter.values()) {
            Optional<Double> cell = row.map(each -> each.parameters().get(parameter));
            if (cell.isPresent()) {
                models = vary(models, parameter, new double[] {cell.get()});
            } else if (given(parameter).isPresent()
                    && (row.isEmpty() || models.stream().anyMatch(each -> each.accepts(parameter)))) {
                used.add(optionName(parameter));
                models = vary(models, parameter, given(parameter).get().values());
            }
        }
        return models;
    }

    /** The springs for a fit, with what is given of them. Without {@code --model}, the candidates that can take that. */
    public List<StandardModel> toFit(List<StandardModel> candidates, Console console) {
        List<StandardModel> models = model.getValue() != null ? named(StandardModel.ELASTIC) : candidates;
        Optional<Backbone> shape = backbone().map(GivenBackbone::backbone);
        List<StandardModel> unable = models.stream()
                .filter(each -> (shape.isPresent() && each.backbone().isPresent() && !each.accepts(shape.get()))
                        || singles().entrySet().stream()
                                .anyMatch(held -> each.accepts(held.getKey())
                                        && held.getKey().range().contains(held.getValue())
                                        && !each.range(held.getKey()).contains(held.getValue())))
                .toList();
        if (model.getValue() == null && !unable.isEmpty()) {
            console.note("Left out, since they cannot take the values given: " + names(unable, ", ") + ".");
            models = models.stream().filter(each -> !unable.contains(each)).toList();
        }
        models = shape.isPresent() ? onBackbone(models, shape) : models;
        for (Map.Entry<Parameter, Double> held : singles().entrySet()) {
            models = vary(models, held.getKey(), new double[] {held.getValue()});
        }
        return models;
    }

    /** The parameters that were given, for a command that takes no lists. */
    public Map<Parameter, Double> singles() {
        Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
        for (Parameter parameter : Parameter.values()) {
            given(parameter).ifPresent(list -> values.put(parameter, list.single(optionName(parameter))));
        }
        return values;
    }

    public Optional<GivenBackbone> backbone() {
        return Optional.ofNullable(backbone.<GivenBackbone>getValue());
    }

    Optional<Pushover> curve() {
        return backbone().flatMap(GivenBackbone::curve);
    }

    /** The names of the options that were given. */
    List<String> typed() {
        return Stream.concat(Stream.of(model, backbone), parameters.values().stream())
                .filter(option -> option.getValue() != null)
                .map(OptionSpec::longestName)
                .toList();
    }

    /** The columns whose options have several values. */
    Set<ResultColumn> varied() {
        Set<ResultColumn> varied =
                new HashSet<>(named(StandardModel.ELASTIC).size() > 1 ? Set.of(Columns.MODEL) : Set.of());
        parameters.keySet().stream()
                .filter(parameter ->
                        given(parameter).filter(list -> list.size() > 1).isPresent())
                .forEach(parameter -> varied.add(Columns.of(parameter)));
        return varied;
    }

    private static List<StandardModel> onBackbone(List<StandardModel> models, Optional<Backbone> given) {
        List<StandardModel> taking =
                models.stream().filter(each -> each.backbone().isPresent()).toList();
        if (given.isEmpty() && !taking.isEmpty()) {
            throw new BadInputException(
                    "--model " + taking.get(0).name() + " needs a --backbone: its points after yield,"
                            + " as in 3:1.2,8:1.4, or a pushover curve's corners.");
        } else if (given.isPresent() && taking.isEmpty()) {
            throw new BadInputException(GivenBackbone.OPTION + " does not apply to " + names(models, " or ")
                    + ". Choose a --model that has it: "
                    + names(
                            StandardModel.all().stream()
                                    .filter(each -> each.backbone().isPresent())
                                    .toList(),
                            ", ") + ".");
        }
        return models.stream()
                .map(each -> taking.contains(each)
                        ? BadInputException.blaming(GivenBackbone.OPTION, () -> each.with(given.get()))
                        : each)
                .toList();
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

    /** Without the defaults, which a file's rows may not share. */
    Map<String, String> resolvedAsTyped() {
        Map<String, String> resolved = resolved(StandardModel.ELASTIC);
        resolved.keySet().retainAll(typed());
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
