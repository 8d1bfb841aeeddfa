package org.ductile.solver.spectrum;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.ductile.solver.Oscillator;

/** An elastic spectrum of pseudo-acceleration: a code's, or a table. Instances are immutable. */
public final class TargetSpectrum implements Target {
    /** The damping that design spectra are given for, and that suites are scaled at. */
    public static final double DAMPING = 0.05;

    private static final double SAME_DAMPING = 1e-9;

    /** In g. No code asks for more, and a spectrum in m/s² or gal mostly does. */
    private static final double HIGHEST_LIKELY = 5;

    private final String label;
    private final double lastPeriod;
    /** Of period and damping; NaN where there is none. */
    private final DoubleBinaryOperator ordinate;

    private final List<String> warnings;

    TargetSpectrum(String label, double lastPeriod, DoubleBinaryOperator ordinate) {
        this(label, lastPeriod, ordinate, List.of());
    }

    private TargetSpectrum(String label, double lastPeriod, DoubleBinaryOperator ordinate, List<String> warnings) {
        this.warnings = warnings;
        this.label = label;
        this.lastPeriod = lastPeriod;
        this.ordinate = ordinate;
    }

    static TargetSpectrum atOneDamping(String label, double lastPeriod, DoubleUnaryOperator ordinate) {
        return new TargetSpectrum(
                label,
                lastPeriod,
                (period, damping) ->
                        Math.abs(damping - DAMPING) < SAME_DAMPING ? ordinate.applyAsDouble(period) : Double.NaN);
    }

    TargetSpectrum withWarning(String warning) {
        return new TargetSpectrum(label, lastPeriod, ordinate, List.of(label + ": " + warning));
    }

    /** This, with a warning if its ordinate at any of some periods is too high to be in g. */
    TargetSpectrum checkedAt(DoubleStream periods) {
        double peak = periods.map(period -> ordinate.applyAsDouble(period, DAMPING))
                .max()
                .orElse(0);
        return peak > HIGHEST_LIKELY
                ? withWarning(String.format(
                        Locale.ROOT,
                        "it reaches %.1f g, which is beyond any design spectrum. If its values are in m/s2, divide"
                                + " them by 9.81; if in gal, by 981",
                        peak))
                : this;
    }

    /**
     * A code spectrum, as {@link Target#parse} reads it.
     *
     * @throws IllegalArgumentException also if the text names a relation
     */
    public static TargetSpectrum parse(String text) {
        if (Target.parse(text) instanceof TargetSpectrum spectrum) {
            return spectrum;
        }
        throw new IllegalArgumentException(text + " is a relation, not a spectrum");
    }

    /**
     * A table at 5% damping. Its logarithms are interpolated, but for an interval that starts at period 0, which is a
     * straight line. It has no ordinate outside its periods.
     *
     * @param periods in s, rising
     * @param psaG positive, in g
     */
    public static TargetSpectrum of(String label, double[] periods, double[] psaG) {
        SpectrumTable table = new SpectrumTable(periods, psaG);
        return atOneDamping(label, periods[periods.length - 1], table::at).checkedAt(Arrays.stream(periods));
    }

    /**
     * As {@link #of}, from the columns {@code period_s} and {@code psa_g} of a {@link
     * org.ductile.records.io.TableFile}. Its name is the label.
     *
     * @throws IllegalArgumentException if the file cannot be read or is no such table, or if its other columns give
     *     another damping or a yielding oscillator
     */
    public static TargetSpectrum read(Path file) {
        return TargetFile.read(file);
    }

    @Override
    public String label() {
        return label;
    }

    /**
     * The pseudo-acceleration in g. Eurocode 8 follows the damping; the others are empty at any but 5%.
     *
     * @param period in s
     * @param damping the fraction of critical
     */
    public OptionalDouble psaG(double period, double damping) {
        Oscillator checked = Oscillator.of(period, damping);
        double value = ordinate.applyAsDouble(checked.period(), checked.damping());
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** The longest period that the source covers, in s, or infinity. A code's last branch is carried on beyond it. */
    public double lastPeriod() {
        return lastPeriod;
    }

    /** Signs that it is not what was meant, such as ordinates too high to be in g. Show them to the user. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return label;
    }
}
