package org.ductile.cli.options.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.options.GivenTarget;
import org.ductile.solver.spectrum.Relation;
import org.ductile.solver.spectrum.Target;
import org.ductile.solver.spectrum.TargetSpectrum;
import org.ductile.solver.sweep.Component;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that bear on both a suite's scaling and a study's results. */
public final class PairAndTargetOptions {
    /** Null unless given, so that other runs' run.json does not mention it. */
    @Option(
            names = "--pairs",
            description = "Take a suite's horizontal channels two at a time. Scaling gives both one factor, and sweep"
                    + " and spectrum combine them.")
    private Boolean pairs;

    @Option(
            names = "--component",
            paramLabel = "NAMES",
            converter = ComponentConverter.class,
            description =
                    "How pairs are combined: any of rotd50 (default), rotd100, rotd00, geomean and srss. --scale fit"
                            + " goes by the first.")
    private ComponentList components;

    @Option(
            names = GivenTarget.OPTION,
            paramLabel = "TARGET",
            converter = GivenTarget.Converter.class,
            description = "A spectrum to scale to or compare with, or a published relation to compare with; one of"
                    + " each at most. A CSV file of period_s and psa_g, or one of the targets below.")
    private List<GivenTarget> targets;

    private record ComponentList(List<Component> values) {
        @Override
        public String toString() {
            return values.stream().map(Component::id).collect(Collectors.joining(","));
        }
    }

    public boolean pairs() {
        return Boolean.TRUE.equals(pairs);
    }

    public List<Component> components() {
        return components == null ? List.of(Component.ROTD50) : components.values;
    }

    /** So that naming the default component makes no other study. */
    public Map<String, String> resolved() {
        return pairs() ? Map.of("--component", new ComponentList(components()).toString()) : Map.of();
    }

    boolean namesComponents() {
        return components != null;
    }

    public Optional<TargetSpectrum> spectrum() {
        return target(TargetSpectrum.class, "spectra");
    }

    public Optional<Relation> relation() {
        return target(Relation.class, "relations");
    }

    /** Also puts the targets in the order that run.json has them in. */
    void check() {
        if (components != null && !pairs()) {
            throw new BadInputException("--component needs --pairs. Add that, or leave this out.");
        }
        if (targets != null) {
            targets = new ArrayList<>(GivenTarget.inOrder(targets));
        }
    }

    private <T extends Target> Optional<T> target(Class<T> kind, String plural) {
        List<T> given = Optional.ofNullable(targets).orElse(List.of()).stream()
                .map(GivenTarget::target)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
        if (given.size() > 1) {
            throw new BadInputException("--target: " + given.get(0).label() + " and "
                    + given.get(1).label() + " are both " + plural + ". Give one spectrum and one relation at most.");
        }
        return given.stream().findFirst();
    }

    static final class ComponentConverter implements ITypeConverter<ComponentList> {
        @Override
        public ComponentList convert(String text) {
            return new ComponentList(Arrays.stream(text.split(",", -1))
                    .map(name -> Arrays.stream(Component.values())
                            .filter(component -> component.id().equalsIgnoreCase(name.strip()))
                            .findFirst()
                            .orElseThrow(() -> new TypeConversionException("unknown component '" + name
                                    + "'. Choose from " + new ComponentList(List.of(Component.values())) + ".")))
                    .distinct()
                    .toList());
        }
    }
}
