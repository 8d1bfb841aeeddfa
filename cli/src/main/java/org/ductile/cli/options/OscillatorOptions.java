package org.ductile.cli.options;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.table.Numbers;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.DampingModel;
import org.ductile.solver.structure.Property;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Everything about the oscillator but a strength that has no unit. */
public final class OscillatorOptions {
    static final String DAMPING_MODEL = "--damping-model";

    private static final NumberList DEFAULT_DAMPING = NumberList.parse("0.05");
    private static final NumberList DEFAULT_P_DELTA = NumberList.parse("0");

    @Option(
            names = "--period",
            paramLabel = "LIST",
            converter = NumberList.Any.class,
            description = "Initial period in seconds.")
    private NumberList periods;

    @Option(
            names = "--damping",
            paramLabel = "LIST",
            converter = Dampings.class,
            description = "Share of critical damping: 5%% or 0.05 (the default).")
    private NumberList dampings;

    @Option(
            names = DAMPING_MODEL,
            paramLabel = "LIST",
            converter = DampingModels.Converter.class,
            description = "initial (the default) keeps the damper as it is; tangent scales it with the spring's slope.")
    private DampingModels dampingModels;

    @Option(
            names = "--p-delta",
            paramLabel = "LIST",
            converter = NumberList.Ratios.class,
            description = "P-delta stability coefficient (default 0).")
    private NumberList pDeltas;

    @Option(
            names = "--mass",
            paramLabel = "LIST",
            converter = PhysicalOptions.Masses.class,
            description = "Mass with its unit, as in 180t, for results in real forces. Any of --period, --yield-ratio,"
                    + " --mass, --stiffness, --yield-force and --yield-disp that fix the oscillator will do.")
    private NumberList masses;

    @Option(
            names = "--weight",
            paramLabel = "LIST",
            converter = PhysicalOptions.Forces.class,
            description = "In place of --mass, as in 1765kN or 400kip.")
    private NumberList weights;

    @Mixin
    private PhysicalOptions physical;

    @Option(
            names = GivenOscillators.OPTION,
            paramLabel = "FILE",
            converter = GivenOscillators.Converter.class,
            description = "A table with a row for each oscillator, headed as the results are: oscillator, period_s,"
                    + " mass_t and so on. Options supply what it leaves out.")
    private GivenOscillators file;

    @Mixin
    private SpringOptions springs;

    /** The oscillators of a command that has no periods of its own. */
    public OscillatorGrid grid(Optional<GivenStrengths> strengths) {
        return grid(strengths, Optional.empty());
    }

    /** Whether a yield force or displacement, or a row of the file, gives a strength. */
    public boolean givesStrength() {
        Set<Property> given = physical.lists(springs.curve()).keySet();
        return given.contains(Property.YIELD_FORCE)
                || given.contains(Property.YIELD_DISP)
                || (file != null
                        && file.file().rows().stream()
                                .anyMatch(row -> row.structure().saysAnythingOfStrength()));
    }

    public OscillatorGrid grid(Optional<GivenStrengths> strengths, Optional<NumberList> defaultPeriods) {
        Map<Property, NumberList> lists = physical.lists(springs.curve());
        lists.put(Property.MASS, masses);
        lists.put(Property.WEIGHT, weights);
        if (file == null && dampingModels == null && lists.values().stream().allMatch(Objects::isNull)) {
            return new OscillatorGrid(
                    springs.models(defaultModel(strengths)),
                    Optional.ofNullable(periods)
                            .or(() -> defaultPeriods)
                            .orElseThrow(
                                    () -> new BadInputException(
                                            "--period is missing. Give the period in seconds, as in --period 0.5; or --mass and --stiffness.")),
                    Objects.requireNonNullElse(dampings, DEFAULT_DAMPING),
                    Objects.requireNonNullElse(pDeltas, DEFAULT_P_DELTA),
                    strengths,
                    Optional.empty());
        }
        Optional<GivenStrengths> derived = strengths.filter(given -> given.kind() != GivenStrengths.Kind.YIELD_RATIO);
        lists.put(Property.PERIOD, periods);
        lists.put(Property.DAMPING, dampings);
        lists.put(Property.P_DELTA, pDeltas);
        lists.put(
                Property.YIELD_RATIO,
                derived.isPresent() ? null : strengths.map(GivenStrengths::list).orElse(null));
        lists.values().removeIf(Objects::isNull);
        OscillatorLister lister = new OscillatorLister(
                springs, lists, Optional.ofNullable(dampingModels).map(DampingModels::values), derived, defaultPeriods);
        return OscillatorGrid.of(lister.list(Optional.ofNullable(file)), derived);
    }

    /** The options as they were understood, for run.json. Without a file, the defaults are among them. */
    public Map<String, String> resolved(OscillatorGrid grid) {
        Map<String, String> resolved = new HashMap<>(physical.resolved(springs));
        if (file == null) {
            resolved.putAll(springs.resolved(defaultModel(grid.strengths())));
            resolved.put("--damping", grid.dampings().toString());
            resolved.put("--p-delta", grid.pDeltas().toString());
        } else {
            resolved.putAll(springs.resolvedAsTyped());
        }
        grid.listed()
                .map(list -> Optional.ofNullable(list.lists().get(Property.PERIOD)))
                .orElse(Optional.of(grid.periods()))
                .ifPresent(given -> resolved.put("--period", given.toString()));
        return resolved;
    }

    private record DampingModels(List<DampingModel> values) {
        @Override
        public String toString() {
            return values.stream().map(DampingModel::id).collect(Collectors.joining(","));
        }

        static final class Converter implements ITypeConverter<DampingModels> {
            @Override
            public DampingModels convert(String text) {
                return new DampingModels(Arrays.stream(text.split(",", -1))
                        .map(name -> DampingModel.named(name.strip().toLowerCase(Locale.ROOT))
                                .orElseThrow(() -> new TypeConversionException(
                                        "unknown damping model '" + name + "'. Choose initial, tangent or both.")))
                        .distinct()
                        .toList());
            }
        }
    }

    private static StandardModel defaultModel(Optional<GivenStrengths> strengths) {
        return strengths.isPresent() ? StandardModel.ELASTOPLASTIC : StandardModel.ELASTIC;
    }

    public static final class Dampings implements ITypeConverter<NumberList> {
        @Override
        public NumberList convert(String text) {
            NumberList dampings = new NumberList.Ratios().convert(text);
            for (double damping : dampings.values()) {
                if (damping >= 1 && damping < 100 && !text.contains(Numbers.csv(100 * damping) + "%")) {
                    throw new TypeConversionException(Numbers.csv(damping) + " is critical damping or more. For "
                            + Numbers.csv(damping) + " per cent write " + Numbers.csv(damping) + "% or "
                            + Numbers.csv(damping / 100) + ".");
                }
            }
            return dampings;
        }
    }
}
