package org.ductile.cli.report.loops;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.options.NumberList;
import org.ductile.cli.options.PhysicalOptions;
import org.ductile.cli.options.SpringOptions;
import org.ductile.cli.table.Numbers;
import org.ductile.hysteresis.ForcePoint;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.structure.Property;
import org.ductile.solver.structure.Structure;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The springs of a cyclic test, and how they are pushed. */
public final class CyclicOptions {
    private static final StandardModel DEFAULT_MODEL = StandardModel.ELASTOPLASTIC;
    private static final int MOST_CYCLES = 2000;
    private static final int MOST_PUSHES = 2_000_000;

    @Option(
            names = "--path",
            paramLabel = "LIST",
            converter = NumberList.Sequence.class,
            description =
                    "Displacements to visit in turn, from the origin: multiples of yield, or with units as in 20mm. Gives a row for each corner.")
    private NumberList path;

    @Option(
            names = "--amplitudes",
            paramLabel = "LIST",
            converter = NumberList.Sequence.class,
            description = "Make full cycles at these amplitudes. Gives each cycle's stiffness, energy and damping.")
    private NumberList amplitudes;

    @Option(names = "--cycles", paramLabel = "N", description = "Cycles at each amplitude (default 1).")
    private Integer repeats;

    @Mixin
    private SpringOptions springs;

    @Mixin
    private PhysicalOptions physical;

    public CyclicResults test() {
        if ((path == null) == (amplitudes == null)) {
            throw new BadInputException(
                    "give either --path, as in --path 3,-2,0, or --amplitudes, as in --amplitudes 2,4,6.");
        }
        List<StandardModel> models = springs.models(DEFAULT_MODEL);
        return path == null ? cycle(models) : new CyclicResults(push(models), List.of(), yieldPoint());
    }

    /** For run.json. */
    public Map<String, String> resolved() {
        Map<String, String> resolved = springs.resolved(DEFAULT_MODEL);
        resolved.putAll(physical.resolved(springs));
        return resolved;
    }

    /** In m and N; empty if nothing was given in real units. */
    private Optional<ForcePoint> yieldPoint() {
        Structure spring = physical.single(springs);
        if (spring.equals(Structure.UNKNOWN) && !(path == null ? amplitudes : path).hasUnit()) {
            return Optional.empty();
        } else if (spring.value(Property.YIELD_DISP).isEmpty()
                || spring.value(Property.YIELD_FORCE).isEmpty()) {
            throw new BadInputException("a test in real units needs the yield point. Give two of --stiffness,"
                    + " --yield-force and --yield-disp, or a --backbone with units.");
        }
        return Optional.of(new ForcePoint(
                spring.value(Property.YIELD_DISP).getAsDouble(),
                spring.value(Property.YIELD_FORCE).getAsDouble()));
    }

    private double[] overYield(NumberList displacements) {
        double unit = yieldPoint().map(ForcePoint::displacement).orElse(1.0);
        return Arrays.stream(displacements.values())
                .map(each -> displacements.hasUnit() ? Numbers.roundedAsCsv(each / unit) : each)
                .toArray();
    }

    private List<Specimen> push(List<StandardModel> models) {
        if (repeats != null) {
            throw new BadInputException("--cycles does not apply to --path. Leave it out, or use --amplitudes.");
        }
        double[] stops = overYield(path);
        return testEach(models, "--path", path.size(), model -> Specimen.push(model, stops));
    }

    private CyclicResults cycle(List<StandardModel> models) {
        int each = repeats == null ? 1 : repeats;
        long total = (long) each * amplitudes.size();
        if (each < 1 || total > MOST_CYCLES) {
            throw new BadInputException(
                    "--amplitudes and --cycles ask for " + total + " cycles. Ask for 1 to " + MOST_CYCLES + ".");
        }
        double[] sequence = Arrays.stream(overYield(amplitudes))
                .flatMap(amplitude ->
                        Collections.nCopies(each, amplitude).stream().mapToDouble(Double::doubleValue))
                .toArray();
        return new CyclicResults(
                testEach(models, "--amplitudes", 3 * sequence.length, model -> Specimen.cycle(model, sequence)),
                Arrays.stream(sequence).boxed().toList(),
                yieldPoint());
    }

    private static List<Specimen> testEach(
            List<StandardModel> models, String option, int pushes, Function<StandardModel, Specimen> test) {
        if ((long) pushes * models.size() > MOST_PUSHES) {
            throw new BadInputException(option + " on " + models.size() + " springs makes more than " + MOST_PUSHES
                    + " pushes. Give fewer values.");
        }
        return BadInputException.blaming(option, () -> models.stream().map(test).toList());
    }
}
