package org.ductile.cli.command.explore;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.options.OscillatorGrid;
import org.ductile.cli.options.OscillatorOptions;
import org.ductile.cli.options.StrengthOptions;
import org.ductile.cli.options.TargetColumns;
import org.ductile.hysteresis.Backbone;
import org.ductile.hysteresis.Parameter;
import org.ductile.solver.spectrum.Relation;
import org.ductile.solver.spectrum.Target;
import org.ductile.solver.spectrum.TargetSpectrum;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code spectrum} that the page may send. None of them names a file. */
final class PageOptions {
    private static final int MOST_SPRINGS = 2;
    private static final int MOST_PERIODS = 1000;
    private static final int MOST_CASES = 100_000;
    private static final List<String> LISTS = List.of("period", "model", "target", "backbone");
    private static final List<String> SINGLE = Stream.concat(
                    Stream.of("yield-ratio", "reduction", "ductility", "damping", "damping-model", "p-delta"),
                    Arrays.stream(Parameter.values()).map(Parameter::id))
            .toList();

    @Mixin
    private OscillatorOptions oscillators;

    @Mixin
    private StrengthOptions strength;

    @Option(names = "--target")
    private String target;

    /** Refuses a list where the page has room for one value: it is most often a decimal comma. */
    static PageOptions of(Query query) {
        query.allowOnly(Stream.concat(LISTS.stream(), SINGLE.stream()).toList());
        // The command line would take anything but points for a file.
        query.all("backbone").forEach(text -> BadInputException.blaming("--backbone", () -> Backbone.parse(text)));
        for (Query.Setting setting : query.settings()) {
            if (SINGLE.contains(setting.name()) && setting.value().matches(".*[,:].*")) {
                throw new BadInputException("--" + setting.name() + " takes one value here. Write decimals with a"
                        + " point; for a list, use 'ductile spectrum'.");
            }
        }
        return query.parsedInto(new PageOptions());
    }

    /** One curve for each spring and record. */
    OscillatorGrid grid(int records) {
        OscillatorGrid grid = oscillators.grid(strength.strengths());
        if (grid.models().size() > MOST_SPRINGS) {
            throw new BadInputException(
                    "--model: the page shows at most " + MOST_SPRINGS + " springs. Use 'ductile spectrum' for more.");
        }
        int periods = grid.periods().size();
        if (periods > MOST_PERIODS || (long) periods * records * grid.models().size() > MOST_CASES) {
            throw new BadInputException("--period: the page shows at most " + MOST_PERIODS + " periods, and "
                    + MOST_CASES + " points in all. Give fewer periods, or use 'ductile spectrum'.");
        }
        return grid;
    }

    /** The page's target, which is one of the catalogue and never a file, beside that of the command line. */
    TargetColumns targets(OscillatorGrid grid, Optional<TargetSpectrum> named) {
        Optional<Target> chosen = Optional.ofNullable(target)
                .map(text -> BadInputException.blaming("--target", () -> Target.parse(text)));
        Optional<TargetSpectrum> spectrum =
                chosen.filter(TargetSpectrum.class::isInstance).map(TargetSpectrum.class::cast);
        if (spectrum.isPresent() && named.isPresent()) {
            throw new BadInputException("--target: these records have "
                    + named.get().label() + " as their target, from the command line. Choose a relation or none.");
        }
        return new TargetColumns(
                grid,
                spectrum.or(() -> named),
                chosen.filter(Relation.class::isInstance).map(Relation.class::cast));
    }
}
