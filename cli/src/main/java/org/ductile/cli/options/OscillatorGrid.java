package org.ductile.cli.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.ColumnGroup;
import org.ductile.cli.table.ColumnSets;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.results.Case;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.Oscillator;
import org.ductile.solver.sweep.Suite;
import org.ductile.solver.sweep.Sweep;

/**
 * The lists whose every combination is an oscillator. Each value is checked here, before any work starts.
 *
 * @param strengths empty only if every model is elastic
 * @param listed present if the oscillators are no such grid; the lists then have the values that occur
 */
public record OscillatorGrid(
        List<StandardModel> models,
        NumberList periods,
        NumberList dampings,
        NumberList pDeltas,
        Optional<GivenStrengths> strengths,
        Optional<OscillatorList> listed) {

    /** A case has one of these only if it was given. Otherwise it follows from the period and the yield ratio. */
    private static final List<ResultColumn> IF_GIVEN =
            List.of(Columns.STIFFNESS, Columns.YIELD_FORCE, Columns.YIELD_DISPLACEMENT);

    public OscillatorGrid {
        models = List.copyOf(models);
        Oscillator sample = Oscillator.of(1, 0);
        periods.check("--period", period -> Oscillator.of(period, 0));
        dampings.check("--damping", damping -> Oscillator.of(1, damping));
        pDeltas.check("--p-delta", sample::withPDelta);
        if (strengths.isEmpty()) {
            models.stream()
                    .filter(model -> !model.equals(StandardModel.ELASTIC))
                    .findFirst()
                    .ifPresent(model -> {
                        throw new BadInputException("--model " + model.name()
                                + " needs a strength. Add --yield-ratio, --reduction or --ductility.");
                    });
        } else if (Arrays.stream(periods.values()).anyMatch(period -> period == 0)) {
            throw new BadInputException("--period 0 is rigid and cannot yield. Give periods above 0, or leave out "
                    + strengths.get().kind().option() + ".");
        } else if (strengths.get().kind() == GivenStrengths.Kind.YIELD_RATIO) {
            strengths.get().list().check("--yield-ratio", ratio -> sample.withSpring(StandardModel.ELASTIC, ratio));
        }
    }

    /** {@code derived} is a reduction or a ductility. */
    static OscillatorGrid of(OscillatorList list, Optional<GivenStrengths> derived) {
        List<Oscillator> all = list.oscillators();
        NumberList ratios = NumberList.of(all.stream().flatMapToDouble(each -> each.yieldRatio().stream()));
        return new OscillatorGrid(
                all.stream()
                        .map(each -> (StandardModel) each.model())
                        .distinct()
                        .toList(),
                NumberList.of(all.stream().mapToDouble(Oscillator::period)),
                NumberList.of(all.stream().mapToDouble(Oscillator::damping)),
                NumberList.of(all.stream().mapToDouble(Oscillator::pDelta)),
                derived.or(() -> Optional.of(new GivenStrengths(GivenStrengths.Kind.YIELD_RATIO, ratios))
                        .filter(any -> ratios.size() > 0)),
                Optional.of(list));
    }

    /** Says what is worth knowing about these oscillators before they are run. */
    public void tell(OutputOptions output) {
        Console console = output.console();
        if (!hasMass()) {
            output.warnOfUnused("there are no real forces without a --mass or --weight.", "--force-unit");
        }
        SpringOptions.warnOfOddities(models, console);
        listed.ifPresent(list -> list.tell(console, givesStrengthAs(GivenStrengths.Kind.YIELD_RATIO)));
    }

    public boolean givesStrengthAs(GivenStrengths.Kind kind) {
        return strengths.filter(given -> given.kind() == kind).isPresent();
    }

    /** How many there are, which may be too many to run. */
    public double count() {
        return strengthCount()
                * listed.map(list -> 1.0 * list.oscillators().size())
                        .orElse(1.0 * models.size() * periods.size() * dampings.size() * pDeltas.size());
    }

    /** What makes them so many, as in "3 periods x 2 strengths". */
    public String factors() {
        List<Integer> sizes = listed.map(list -> List.of(list.oscillators().size(), 1, 1, 1, 1, strengthCount()))
                .orElse(List.of(1, models.size(), periods.size(), dampings.size(), pDeltas.size(), strengthCount()));
        List<String> names =
                List.of("oscillators", "models", "periods", "dampings", "P-delta coefficients", "strengths");
        return IntStream.range(0, names.size())
                .filter(i -> sizes.get(i) > 1)
                .mapToObj(i -> sizes.get(i) + " " + names.get(i))
                .collect(Collectors.joining(" x "));
    }

    public boolean hasMass() {
        return listed.filter(list -> list.groups().contains(ColumnGroup.MASS)).isPresent();
    }

    public boolean isInRealUnits() {
        return hasMass()
                || gives(Columns.YIELD_DISPLACEMENT)
                || listed.flatMap(OscillatorList::file).isPresent();
    }

    /** Whether an option or a file gave a stiffness, a yield force or a yield displacement, by its column. */
    public boolean gives(ResultColumn column) {
        return listed.filter(list -> list.gives(column)).isPresent();
    }

    /** The settings that tell no cases apart, since they only change with others. */
    public Set<ResultColumn> followers(boolean spectrum) {
        Set<ResultColumn> followers = new HashSet<>(Set.of(Columns.BACKBONE));
        listed.ifPresent(list -> {
            Columns.SETTINGS.stream().filter(ResultColumn::describesOscillator).forEach(followers::add);
            followers.removeAll(list.varied(spectrum));
            followers.remove(Columns.OSCILLATOR);
        });
        return followers;
    }

    /** Settings that have several values; the period and the strength are among them if they do. */
    public Set<ResultColumn> varied(boolean spectrum) {
        Set<ResultColumn> varied = listed.map(list -> list.varied(spectrum))
                .orElse(new HashSet<>(periods.size() > 1 ? Set.of(Columns.PERIOD) : Set.of()));
        strengths
                .filter(given -> strengthCount() > 1)
                .ifPresent(given -> varied.add(given.kind().column()));
        return varied;
    }

    /** How many strengths each oscillator is run at. */
    public int strengthCount() {
        return listedWithStrengths()
                ? 1
                : strengths.map(given -> given.list().size()).orElse(1);
    }

    private boolean listedWithStrengths() {
        return listed.isPresent() && givesStrengthAs(GivenStrengths.Kind.YIELD_RATIO);
    }

    /** One of them, in the order of the rows. A strength that each record sets is a yield ratio of 1 here. */
    public Oscillator oscillator(int index) {
        int family = index / strengthCount();
        if (listed.isPresent()) {
            return listed.get().oscillators().get(family);
        }
        int damping = family / pDeltas.size();
        int period = damping / dampings.size();
        Oscillator linear = Oscillator.of(periods.get(period % periods.size()), dampings.get(damping % dampings.size()))
                .withPDelta(pDeltas.get(family % pDeltas.size()));
        double ratio = givesStrengthAs(GivenStrengths.Kind.YIELD_RATIO) ? strength(index) : 1;
        return strengths.isEmpty() ? linear : linear.withSpring(models.get(period / periods.size()), ratio);
    }

    /** The same as a case with some of these settings, and with its strength as it was given. */
    public Case asked(int index, List<ResultColumn> settings) {
        Case asked = Case.of(oscillator(index), settings).without(each -> IF_GIVEN.contains(each) && !gives(each));
        return strengths
                .filter(given -> given.kind() != GivenStrengths.Kind.YIELD_RATIO)
                .map(given -> asked.without(Columns.YIELD_RATIO::equals)
                        .with(given.kind().column(), strength(index)))
                .orElse(asked);
    }

    private double strength(int index) {
        return strengths.orElseThrow().list().get(index % strengthCount());
    }

    /** Every one of these oscillators under every record. */
    public Sweep.Builder sweep(Suite suite) {
        Sweep.Builder lists = listed.map(list -> Sweep.over(suite).oscillators(list.oscillators()))
                .orElseGet(() -> Sweep.over(suite)
                        .models(models)
                        .periods(periods.values())
                        .dampings(dampings.values())
                        .pDeltas(pDeltas.values()));
        return strengths
                .filter(any -> !listedWithStrengths())
                .map(given -> switch (given.kind()) {
                    case YIELD_RATIO -> lists.yieldRatios(given.list().values());
                    case REDUCTION -> lists.reductions(given.list().values());
                    case DUCTILITY -> lists.ductilities(given.list().values());
                })
                .orElse(lists);
    }

    /** The columns of that sweep, with those of more groups. */
    public List<ResultColumn> columns(Set<ColumnGroup> more) {
        Set<ColumnGroup> groups = EnumSet.of(ColumnGroup.ANALYSIS);
        groups.addAll(more);
        listed.ifPresent(list -> groups.addAll(list.groups()));
        if (strengths.isPresent() && !givesStrengthAs(GivenStrengths.Kind.YIELD_RATIO)) {
            groups.add(ColumnGroup.DERIVED_STRENGTH);
        }
        List<ResultColumn> columns = new ArrayList<>(ColumnSets.of(groups, models));
        if (groups.contains(ColumnGroup.SPECTRUM) && givesStrengthAs(GivenStrengths.Kind.YIELD_RATIO)) {
            columns.add(Columns.DISPLACEMENT_RATIO);
        }
        return columns;
    }

    /** What describes one of these, for some other kind of row. */
    public <T> List<Column<T>> describing(Function<T, Oscillator> oscillator) {
        List<Column<T>> columns = ColumnSets.oscillator(models, oscillator);
        List<ColumnGroup> groups = listed.map(OscillatorList::groups).orElse(List.of());
        Columns.all().stream()
                .filter(column -> column.describesOscillator()
                        && (groups.contains(column.group())
                                || (column == Columns.YIELD_DISPLACEMENT && listed.isPresent())))
                .forEach(column -> columns.add(column.ofOscillator(oscillator)));
        return columns;
    }
}
