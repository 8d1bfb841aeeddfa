package org.ductile.cli.options;

import static org.ductile.cli.io.BadInputException.blaming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.SpringModel;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.spectrum.Relation;
import org.ductile.solver.spectrum.TargetSpectrum;
import org.ductile.solver.sweep.SweepResult;

/** The columns that {@code --target} adds to a study, and what must be said of them. */
public record TargetColumns(OscillatorGrid grid, Optional<TargetSpectrum> spectrum, Optional<Relation> relation) {
    /** Refuses a relation that does not suit the study, and says where a target will be empty or stretched at these periods, in s. */
    public void check(double[] periods, Consumer<String> notes) {
        relation.ifPresent(given -> check(given, periods, notes));
        spectrum.ifPresent(given -> check(given, periods, notes));
    }

    private void check(Relation given, double[] periods, Consumer<String> notes) {
        boolean byDuctility = grid.givesStrengthAs(GivenStrengths.Kind.DUCTILITY);
        if (byDuctility
                ? !given.takesDuctility()
                : !(given.takesReduction() && grid.givesStrengthAs(GivenStrengths.Kind.REDUCTION))) {
            throw new BadInputException("--target: " + given.label() + " needs the strength to be given by "
                    + (given.takesDuctility() ? "--ductility" : "")
                    + (given.takesDuctility() && given.takesReduction() ? " or " : "")
                    + (given.takesReduction() ? "--reduction" : "") + ". Give that, or choose another relation.");
        }
        double largest = Arrays.stream(grid.strengths().orElseThrow().list().values())
                .max()
                .orElseThrow();
        double shortest = Arrays.stream(periods).min().orElseThrow();
        if (byDuctility) {
            if (grid.models().stream()
                    .anyMatch(model -> blaming(
                                    "--target", () -> given.reductionAtDuctility(shortest, largest, hardening(model)))
                            .isEmpty())) {
                notes.accept(given.label() + " has no fit for a hardening of this study, and is empty there");
            }
        } else if (given.displacementRatioAtReduction(shortest, largest).isEmpty()) {
            notes.accept(
                    given.label() + " does not reach down to " + Numbers.brief(shortest) + " s, and is empty there");
        }
        if (Arrays.stream(grid.dampings().values()).anyMatch(damping -> damping != TargetSpectrum.DAMPING)) {
            notes.accept(given.label() + " was fitted at 5% damping, and is given unchanged at any other");
        }
    }

    private void check(TargetSpectrum given, double[] periods, Consumer<String> notes) {
        double[] covered = Arrays.stream(periods)
                .filter(period -> given.psaG(period, TargetSpectrum.DAMPING).isPresent())
                .toArray();
        double longest = Arrays.stream(covered).max().orElse(0);
        if (covered.length < periods.length) {
            notes.accept(given.label() + " does not cover all the periods, and is empty outside its own");
        }
        if (longest > given.lastPeriod()
                && given.psaG(2 * given.lastPeriod(), TargetSpectrum.DAMPING).isPresent()) {
            notes.accept(given.label() + " ends at " + Numbers.brief(given.lastPeriod())
                    + " s; its last branch is carried on");
        }
        if (covered.length > 0
                && Arrays.stream(grid.dampings().values())
                        .anyMatch(damping -> given.psaG(longest, damping).isEmpty())) {
            notes.accept(given.label() + " is for 5% damping, and is empty at any other");
        }
    }

    public List<Column<SweepResult>> columns() {
        return columns(row -> row, Columns.REDUCTION::value);
    }

    /** For other rows, which have a result, and a reduction if one was given. */
    public <R> List<Column<R>> columns(Function<R, SweepResult> result, Function<R, OptionalDouble> reduction) {
        List<Column<R>> columns = new ArrayList<>();
        spectrum.ifPresent(given -> columns.add(Columns.TARGET_PSA.optional(result.andThen(
                row -> given.psaG(row.oscillator().period(), row.oscillator().damping())))));
        relation.ifPresent(given -> {
            columns.add(Columns.TARGET_REDUCTION.optional(result.andThen(row -> row.targetDuctility()
                            .isEmpty()
                    ? OptionalDouble.empty()
                    : given.reductionAtDuctility(
                            row.oscillator().period(), row.targetDuctility().getAsDouble(), hardening(row.model())))));
            columns.add(Columns.TARGET_DISPLACEMENT_RATIO.optional(
                    row -> ratio(given, result.apply(row), reduction.apply(row))));
        });
        return columns;
    }

    private static OptionalDouble ratio(Relation given, SweepResult row, OptionalDouble reduction) {
        double period = row.oscillator().period();
        return row.targetDuctility().isPresent()
                ? given.displacementRatioAtDuctility(
                        period, row.targetDuctility().getAsDouble(), hardening(row.model()))
                : given.displacementRatioAtReduction(period, reduction.orElseThrow());
    }

    /** NaN for a spring that has none. */
    private static double hardening(SpringModel model) {
        return model instanceof StandardModel known
                ? known.value(Parameter.HARDENING).orElse(Double.NaN)
                : Double.NaN;
    }
}
