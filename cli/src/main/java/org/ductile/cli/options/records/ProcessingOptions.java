package org.ductile.cli.options.records;

import static org.ductile.cli.io.BadInputException.blaming;
import static org.ductile.cli.io.BadInputException.refuseIf;

import java.util.Optional;
import org.ductile.cli.options.Decimals;
import org.ductile.cli.options.GivenScale;
import org.ductile.records.Accelerogram;
import org.ductile.records.processing.Baseline;
import org.ductile.records.suite.Processing;
import picocli.CommandLine.Option;

/** The options that change a record, declared in the order in which they are applied. */
final class ProcessingOptions {
    @Option(
            names = "--from",
            paramLabel = "S",
            converter = Decimals.Finite.class,
            description = "Drop what comes before this time, which becomes time 0.")
    private Double from;

    @Option(
            names = "--until",
            paramLabel = "S",
            converter = Decimals.Positive.class,
            description = "Drop what comes after this time of the original record.")
    private Double until;

    @Option(
            names = "--baseline",
            paramLabel = "DEGREE",
            description = "Remove the best-fitting polynomial from the acceleration: 0 for the mean, 1 for a line...")
    private Integer baseline;

    @Option(
            names = "--bandpass",
            paramLabel = "LOW,HIGH",
            converter = FilterOption.Converter.class,
            description = "Zero-phase Butterworth filter with these corners in Hz, as in 0.1,25 or 0.1,none."
                    + " A third number is the order (default 4).")
    private FilterOption bandpass;

    @Option(names = "--keep-pads", description = "Keep the zeros that --bandpass adds before and after the record.")
    private boolean keepPads;

    @Option(
            names = GivenScale.OPTION,
            paramLabel = "FACTOR|RULE",
            converter = GivenScale.Converter.class,
            description = "Multiply the accelerations by this factor, or give each record its own by a rule: fit:LIST"
                    + " matches --target at those periods, asce7-16:LIST keeps the mean of --pairs above 90%% of it, and"
                    + " pgv evens out the peak velocities.")
    private GivenScale scale;

    @Option(
            names = "--scale-pga",
            paramLabel = "G",
            converter = Decimals.Positive.class,
            description =
                    "Scale each record to this peak acceleration, in g; a pair, by the geometric mean of its two.")
    private Double scalePga;

    @Option(
            names = "--tail",
            paramLabel = "S",
            converter = Decimals.Finite.class,
            description = "Add this many quiet seconds at the end.")
    private Double tail;

    private boolean paired;

    /** Refuses options that would be wrong for any record. Pairs are scaled to a peak later, both halves at once. */
    void check(boolean pairs) {
        paired = pairs;
        refuseIf(scale != null && scalePga != null, "--scale and --scale-pga both set the size. Give one of them.");
        refuseIf(
                scale instanceof GivenScale.Factor factor && factor.value() == 0,
                "--scale 0 would leave no motion. Give another factor.");
        refuseIf(from != null && from < 0, "--from must be 0 or more seconds.");
        refuseIf(tail != null && tail < 0, "--tail must be 0 or more seconds.");
        refuseIf(from != null && until != null && from >= until, "--from must be an earlier time than --until.");
        refuseIf(keepPads && bandpass == null, "--keep-pads needs --bandpass. Add that, or leave this out.");
    }

    Processing toLibrary() {
        Processing steps = from == null ? Processing.NONE : Processing.NONE.from(from);
        steps = until == null ? steps : steps.until(until);
        steps = baseline == null ? steps : steps.withBaseline(blaming("--baseline", () -> new Baseline(baseline)));
        steps = bandpass == null ? steps : steps.withFilter(bandpass.filter(), keepPads);
        steps = scale instanceof GivenScale.Factor factor ? steps.scaled(factor.value()) : steps;
        steps = scalePga == null || paired ? steps : steps.scaledToPeak(scalePga * Accelerogram.GRAVITY);
        return tail == null ? steps : steps.withTail(tail);
    }

    /** A rule needs the whole suite, so {@link #toLibrary} leaves it out. */
    Optional<GivenScale.Rule> rule() {
        return scale instanceof GivenScale.Rule rule ? Optional.of(rule) : Optional.empty();
    }

    /** In m/s². */
    Optional<Double> peakOfPairs() {
        return Optional.ofNullable(paired ? scalePga : null).map(inG -> inG * Accelerogram.GRAVITY);
    }
}
