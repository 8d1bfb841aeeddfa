package org.ductile.cli.options;

import static org.ductile.cli.options.PhysicalOptions.option;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.DampingModel;
import org.ductile.solver.Oscillator;
import org.ductile.solver.structure.OscillatorFile.Row;
import org.ductile.solver.structure.Property;
import org.ductile.solver.structure.Structure;

/**
 * Makes the oscillators one by one, where they are no grid of periods and yield ratios: each row of a file, or else an
 * empty one, with every combination of the options that it leaves open.
 */
final class OscillatorLister {
    private static final int MOST = 1_000_000;
    private static final Row EMPTY =
            new Row(0, "", Structure.UNKNOWN, Optional.empty(), Map.of(), Optional.empty(), Optional.empty());

    /** The last changes fastest. */
    private static final List<Property> ORDER = List.of(
            Property.MASS,
            Property.WEIGHT,
            Property.STIFFNESS,
            Property.PERIOD,
            Property.DAMPING,
            Property.P_DELTA,
            Property.YIELD_FORCE,
            Property.YIELD_DISP,
            Property.YIELD_RATIO);

    private final SpringOptions springs;
    private final Map<Property, NumberList> lists;
    private final Optional<List<DampingModel>> dampingModels;
    private final Optional<GivenStrengths> derived;
    private final Optional<NumberList> defaultPeriods;
    private final List<Oscillator> oscillators = new ArrayList<>();
    private final Set<String> usedOptions = new HashSet<>();
    private final Map<Property, NumberList> usedLists = new EnumMap<>(Property.class);
    private final Set<Property> movingPeriod = EnumSet.noneOf(Property.class);
    private final Set<Property> given = EnumSet.noneOf(Property.class);

    /** {@code derived} is a reduction or a ductility. */
    OscillatorLister(
            SpringOptions springs,
            Map<Property, NumberList> lists,
            Optional<List<DampingModel>> dampingModels,
            Optional<GivenStrengths> derived,
            Optional<NumberList> defaultPeriods) {
        this.springs = springs;
        this.lists = lists;
        this.dampingModels = dampingModels;
        this.derived = derived;
        this.defaultPeriods = defaultPeriods;
    }

    OscillatorList list(Optional<GivenOscillators> file) {
        lists.forEach((property, list) -> list.check(option(property), value -> Structure.of(property, value)));
        List<Row> rows = file.map(each -> each.file().rows()).orElse(List.of(EMPTY));
        for (Row row : rows) {
            try {
                add(row);
            } catch (BadInputException e) {
                throw file.map(each -> each.refusal(row, e)).orElse(e);
            }
        }
        List<String> typed = new ArrayList<>(springs.typed());
        lists.keySet().forEach(property -> typed.add(option(property)));
        dampingModels.ifPresent(any -> typed.add(OscillatorOptions.DAMPING_MODEL));
        typed.removeAll(usedOptions);
        if (!typed.isEmpty()) {
            throw new BadInputException(typed.get(0) + " would have no effect: no row of "
                    + file.orElseThrow().source()
                    + " takes it and leaves it open. Leave out the option, or empty the cells that it is meant for.");
        }
        Set<ResultColumn> varied = springs.varied();
        dampingModels.filter(list -> list.size() > 1).ifPresent(several -> varied.add(Columns.DAMPING_MODEL));
        boolean statesDampingModel = dampingModels.isPresent()
                || rows.stream().anyMatch(row -> row.dampingModel().isPresent());
        return new OscillatorList(oscillators, usedLists, varied, given, movingPeriod, statesDampingModel, file);
    }

    private void add(Row row) {
        Map<Property, NumberList> open = new EnumMap<>(lists);
        open.keySet().removeIf(property -> row.structure().value(property).isPresent());
        // A row's period may also follow from the other options.
        Optional<NumberList> periods = Optional.ofNullable(row.equals(EMPTY) ? null : open.remove(Property.PERIOD))
                .or(() -> defaultPeriods);
        if (periods.isPresent()
                && sample(row, open, Set.of()).value(Property.PERIOD).isEmpty()) {
            open.put(Property.PERIOD, periods.get());
        }
        Structure sample = sample(row, open, Set.of());
        open.keySet().stream()
                .filter(each ->
                        !sample(row, open, Set.of(each)).value(Property.PERIOD).equals(sample.value(Property.PERIOD)))
                .forEach(movingPeriod::add);
        boolean strong = sample.saysAnythingOfStrength();
        List<StandardModel> models = springs.models(
                strong || derived.isPresent() ? StandardModel.ELASTOPLASTIC : StandardModel.ELASTIC,
                row.equals(EMPTY) ? Optional.empty() : Optional.of(row),
                usedOptions);
        requireEnough(sample, models);
        List<DampingModel> dampers =
                row.dampingModel().map(List::of).or(() -> dampingModels).orElse(List.of(DampingModel.INITIAL));
        if (row.dampingModel().isEmpty()) {
            usedOptions.add(OscillatorOptions.DAMPING_MODEL);
        }
        double count = open.values().stream()
                .mapToDouble(NumberList::size)
                .reduce(models.size() * dampers.size(), (a, b) -> a * b);
        if (oscillators.size() + count > MOST) {
            throw new BadInputException("these lists make more than " + MOST + " oscillators. Give fewer values.");
        }
        open.keySet().forEach(property -> usedOptions.add(option(property)));
        usedLists.putAll(open);
        for (Property property : ORDER) {
            sample.given(property).ifPresent(value -> given.add(property));
        }
        List<Structure> structures = combinations(row, open, (property, list) -> list.values());
        String blamed = blamed(open);
        for (StandardModel model : models) {
            for (DampingModel damper : dampers) {
                for (Structure structure : structures) {
                    Oscillator oscillator = BadInputException.blaming(
                            blamed,
                            () -> derived.isPresent()
                                    ? structure
                                            .oscillator(StandardModel.ELASTIC)
                                            .withSpring(model, 1)
                                    : structure.oscillator(model));
                    oscillators.add(oscillator.withDampingModel(damper).withName(row.name()));
                }
            }
        }
    }

    /** With the last value of some lists, and the first of the others. */
    private static Structure sample(Row row, Map<Property, NumberList> open, Set<Property> last) {
        return combinations(row, open, (property, list) ->
                        new double[] {list.get(last.contains(property) ? list.size() - 1 : 0)})
                .get(0);
    }

    private static List<Structure> combinations(
            Row row, Map<Property, NumberList> open, BiFunction<Property, NumberList, double[]> chosen) {
        String blamed = blamed(open);
        List<Structure> structures = List.of(row.structure());
        for (Property property : ORDER) {
            if (open.containsKey(property)) {
                double[] values = chosen.apply(property, open.get(property));
                List<Structure> more = new ArrayList<>();
                for (Structure structure : structures) {
                    for (double value : values) {
                        more.add(BadInputException.blaming(blamed, () -> structure.with(property, value)));
                    }
                }
                structures = more;
            }
        }
        return structures;
    }

    private static String blamed(Map<Property, NumberList> open) {
        return open.keySet().stream()
                .filter(property -> property != Property.DAMPING && property != Property.P_DELTA)
                .map(PhysicalOptions::option)
                .reduce((one, other) -> one + ", " + other)
                .orElse(GivenOscillators.OPTION);
    }

    private void requireEnough(Structure sample, List<StandardModel> models) {
        if (sample.saysAnythingOfStrength() && derived.isPresent()) {
            throw new BadInputException(derived.get().kind().option() + " sets the strength, so there can be no yield"
                    + " ratio, force or displacement too, nor a backbone with units. Give one or the other.");
        }
        boolean yields = models.stream().anyMatch(model -> !model.equals(StandardModel.ELASTIC));
        if (sample.value(Property.PERIOD).isEmpty()) {
            throw missing("period", Property.PERIOD, sample);
        } else if (sample.value(Property.YIELD_RATIO).isEmpty()
                && (sample.saysAnythingOfStrength() || (yields && derived.isEmpty()))) {
            throw missing(sample.saysAnythingOfStrength() ? "yield ratio" : "strength", Property.YIELD_RATIO, sample);
        }
    }

    private static BadInputException missing(String what, Property property, Structure known) {
        return new BadInputException(known.wouldFix(property).stream()
                .map(PhysicalOptions::option)
                .collect(Collectors.joining(" or ", "nothing fixes the " + what + ". Add ", ".")));
    }
}
