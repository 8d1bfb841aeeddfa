package org.ductile.cli.options;

import java.util.Map;
import org.ductile.cli.console.BadInputException;
import org.ductile.cli.output.Numbers;
import org.ductile.solver.Accuracy;
import picocli.CommandLine.Option;

/** {@code --tolerance} or {@code --step}. */
public final class AccuracyOptions {
    @Option(
            names = "--tolerance",
            paramLabel = "RATIO",
            converter = Decimals.Positive.class,
            description = "Halve the step until each side's peak changes by less than this (default 1e-4).")
    private Double tolerance;

    @Option(
            names = "--step",
            paramLabel = "SECONDS",
            converter = Decimals.Positive.class,
            description = "Make one pass with no longer step, such as 1/1024, and no error estimate.")
    private Double step;

    /** The accuracy, checked against the periods that it will be used at. */
    public Accuracy accuracy(double... periods) {
        if (step == null) {
            return tolerance == null
                    ? Accuracy.DEFAULT
                    : BadInputException.blaming("--tolerance", () -> Accuracy.tolerance(tolerance));
        }
        if (tolerance != null) {
            throw new BadInputException("--tolerance and --step exclude each other. Give one of them.");
        }
        return BadInputException.blaming("--step", () -> {
            Accuracy fixed = Accuracy.step(step);
            for (double period : periods) {
                fixed.check(period);
            }
            return fixed;
        });
    }

    /** The option in force, for run.json. */
    public Map<String, String> resolved() {
        return step == null
                ? Map.of("--tolerance", Numbers.exact(accuracy().tolerance().orElseThrow()))
                : Map.of("--step", Numbers.exact(step));
    }
}
