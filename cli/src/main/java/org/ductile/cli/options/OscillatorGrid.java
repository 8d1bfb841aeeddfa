package org.ductile.cli.options;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.table.ColumnGroup;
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
 */
public record OscillatorGrid(
        List<StandardModel> models,
        NumberList periods,
        NumberList dampings,
        NumberList pDeltas,
        Optional<GivenStrengths> strengths) {

    public OscillatorGrid {
        models = List.copyOf(models);
        Oscillator sample = Oscillator.of(1, 0);
        periods.check("--period", period -> Oscillator.of(period, 0));
        dampings.check("--damping", damping -> Oscillator.of(1, damping));
        pDeltas.check("--p-delta", sample::withPDelta);
        if (strengths.isEmpty()) {
            requireElastic(models);
        } else {
            requireFlexible(periods, strengths.get());
            if (strengths.get().kind() == GivenStrengths.Kind.YIELD_RATIO) {
                strengths.get().list().check("--yield-ratio", ratio -> sample.withSpring(StandardModel.ELASTIC, ratio));
            }
        }
    }

    public boolean givesStrengthAs(GivenStrengths.Kind kind) {
        return strengths.filter(given -> given.kind() == kind).isPresent();
    }

    /** How many there are, which may be too many to run. */
    public double count() {
        return 1.0 * models.size() * periods.size() * dampings.size() * pDeltas.size() * strengthCount();
    }

    /** Which of the period and the strength have several values. */
    public Set<ResultColumn> varied() {
        Set<ResultColumn> varied = new HashSet<>(periods.size() > 1 ? Set.of(Columns.PERIOD) : Set.of());
        strengths
                .filter(given -> given.list().size() > 1)
                .ifPresent(given -> varied.add(given.kind().column()));
        return varied;
    }

    public int strengthCount() {
        return strengths.map(given -> given.list().size()).orElse(1);
    }

    /** One of them, in the order of the rows. A strength that each record sets is a yield ratio of 1 here. */
    public Oscillator oscillator(int index) {
        int family = index / strengthCount();
        int damping = family / pDeltas.size();
        int period = damping / dampings.size();
        Oscillator linear = Oscillator.of(periods.get(period % periods.size()), dampings.get(damping % dampings.size()))
                .withPDelta(pDeltas.get(family % pDeltas.size()));
        double ratio = givesStrengthAs(GivenStrengths.Kind.YIELD_RATIO) ? strength(index) : 1;
        return strengths.isEmpty() ? linear : linear.withSpring(models.get(period / periods.size()), ratio);
    }

    /** The same as a case with some of these settings, and with its strength as it was given. */
    public Case asked(int index, List<ResultColumn> settings) {
        Case asked = Case.of(oscillator(index), settings);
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
        Sweep.Builder lists = Sweep.over(suite)
                .models(models)
                .periods(periods.values())
                .dampings(dampings.values())
                .pDeltas(pDeltas.values());
        return strengths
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
        if (strengths.isPresent() && !givesStrengthAs(GivenStrengths.Kind.YIELD_RATIO)) {
            groups.add(ColumnGroup.DERIVED_STRENGTH);
        }
        List<ResultColumn> columns = new ArrayList<>(Columns.of(groups, models));
        if (groups.contains(ColumnGroup.SPECTRUM) && givesStrengthAs(GivenStrengths.Kind.YIELD_RATIO)) {
            columns.add(Columns.DISPLACEMENT_RATIO);
        }
        return columns;
    }

    /** The one elastic oscillator of a command that takes no lists. */
    public Oscillator single() {
        return Oscillator.of(periods.single("--period"), dampings.single("--damping"))
                .withPDelta(pDeltas.single("--p-delta"));
    }

    private static void requireElastic(List<StandardModel> models) {
        for (StandardModel model : models) {
            if (!model.equals(StandardModel.ELASTIC)) {
                throw new BadInputException("--model " + model.name()
                        + " needs a strength. Add --yield-ratio, --reduction or --ductility.");
            }
        }
    }

    private static void requireFlexible(NumberList periods, GivenStrengths strengths) {
        for (double period : periods.values()) {
            if (period == 0) {
                throw new BadInputException("--period 0 is rigid and cannot yield. Give periods above 0, or leave out "
                        + strengths.kind().option() + ".");
            }
        }
    }
}
