package org.ductile.cli.report;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Units;
import org.ductile.hysteresis.ForcePoint;
import org.ductile.records.Accelerogram;
import org.ductile.solver.History;
import org.ductile.solver.History.Quantity;
import org.ductile.solver.Oscillator;

/**
 * One analysis through time, with its name and look in figures, and its values in the figures' units.
 *
 * @param si its values as the library gives them
 * @param mass in kg, if forces are to be shown as forces, and not as a share of the weight
 */
public record Trace(
        String label,
        Style style,
        Oscillator oscillator,
        Function<Quantity, double[]> si,
        OptionalDouble mass,
        Units unit) {
    public static final String FORCE_COLUMN = "force_n";

    private static final double HEADROOM = 1.3;
    private static final double SAME_PLACE = 1e-6;

    public Trace(String label, Style style, History history, Units unit) {
        this(label, style, history.response().oscillator(), history::values, OptionalDouble.empty(), unit);
    }

    /** Accelerations are in g. */
    public double[] values(Quantity quantity) {
        return Arrays.stream(si.apply(quantity))
                .map(value -> shown(quantity, value))
                .toArray();
    }

    public Axis axis(Quantity quantity) {
        return quantity == Quantity.FORCE && mass.isPresent()
                ? Axis.linear("Force (" + unit.force().symbol() + ")")
                        .showing(FORCE_COLUMN, unit.force().fromNewtons(1))
                : axis(quantity, unit);
    }

    /** An axis for {@link #values}, which knows their column. */
    public static Axis axis(Quantity quantity, Units unit) {
        String label = switch (quantity) {
            case TIME -> "Time (s)";
            case DISPLACEMENT -> "Displacement (" + unit.length().symbol() + ")";
            case VELOCITY -> "Velocity (" + unit.length().symbol() + "/s)";
            case GROUND_ACCELERATION -> "Ground accel. (g)";
            case TOTAL_ACCELERATION -> "Total accel. (g)";
            case FORCE -> "Force / weight";
            default -> "Energy / mass (J/kg)";
        };
        return Axis.linear(label).showing(column(quantity), shown(quantity, 1, unit));
    }

    /** Its name in history.csv. */
    public static String column(Quantity quantity) {
        return switch (quantity) {
            case TIME -> "time_s";
            case DISPLACEMENT -> "disp_m";
            case VELOCITY -> "vel_m_s";
            case GROUND_ACCELERATION -> "ground_accel_m_s2";
            case TOTAL_ACCELERATION -> "total_accel_m_s2";
            case FORCE -> "force_n_kg";
            default -> Column.word(quantity) + "_j_kg";
        };
    }

    private double shown(Quantity quantity, double value) {
        return quantity == Quantity.FORCE && mass.isPresent()
                ? unit.force().fromNewtons(mass.getAsDouble() * value)
                : shown(quantity, value, unit);
    }

    private static double shown(Quantity quantity, double value, Units unit) {
        return switch (quantity) {
            case DISPLACEMENT, VELOCITY -> unit.length().fromMetres(value);
            case GROUND_ACCELERATION, TOTAL_ACCELERATION, FORCE -> value / Accelerogram.GRAVITY;
            default -> value;
        };
    }

    /** An axis for the loops of these traces, with room above and below them for labels. */
    public static Axis forceAxis(List<Trace> traces) {
        double largest = traces.stream()
                .flatMapToDouble(trace ->
                        DoubleStream.concat(Arrays.stream(trace.netForces()), DoubleStream.of(trace.peakForce())))
                .map(Math::abs)
                .max()
                .orElseThrow();
        return traces.get(0).axis(Quantity.FORCE).between(-HEADROOM * largest, HEADROOM * largest);
    }

    /** The largest force either way. */
    public double peakForce() {
        return Arrays.stream(values(Quantity.FORCE)).map(Math::abs).max().orElseThrow();
    }

    /** The spring's force less that of P-delta. */
    public double[] netForces() {
        double[] forces = si.apply(Quantity.FORCE);
        double[] displacements = si.apply(Quantity.DISPLACEMENT);
        return IntStream.range(0, forces.length)
                .mapToDouble(i -> shown(Quantity.FORCE, oscillator.netForce(forces[i], displacements[i])))
                .toArray();
    }

    /** Whether the history ends where it is at this instant. */
    public boolean endsAt(int instant) {
        double[] displacements = si.apply(Quantity.DISPLACEMENT);
        return Math.abs(displacements[instant] - displacements[displacements.length - 1])
                <= SAME_PLACE * Math.abs(displacements[instant]);
    }

    public Layer againstTime(Quantity quantity) {
        return Layer.line(label, style, values(Quantity.TIME), values(quantity));
    }

    public Layer loop() {
        return Layer.line(label, style, values(Quantity.DISPLACEMENT), values(Quantity.FORCE));
    }

    /** A curve that is given in units of the yield point, on the axes of the loop. */
    public Layer inYieldUnits(String name, Style look, List<ForcePoint> points) {
        double length = unit.length().fromMetres(oscillator.yieldDisplacement().orElseThrow());
        double force = shown(
                Quantity.FORCE, Accelerogram.GRAVITY * oscillator.yieldRatio().orElseThrow());
        return Layer.line(name, look, points, point -> length * point.displacement(), point -> force * point.force());
    }

    public int instants() {
        return si.apply(Quantity.TIME).length;
    }

    /** This trace for a panel of its own, whose title names it. */
    public Trace alone() {
        return as("", style.solid());
    }

    public Trace as(String name, Style other) {
        return new Trace(name, other, oscillator, si, mass, unit);
    }

    /** The first instant of the furthest displacement on a side, +1 or -1. */
    public int peakInstant(int side) {
        double[] displacements = si.apply(Quantity.DISPLACEMENT);
        int peak = 0;
        for (int i = 1; i < displacements.length; i++) {
            if (side * displacements[i] > side * displacements[peak]) {
                peak = i;
            }
        }
        return peak;
    }

    /** A marker on the displacement's history. */
    public Layer markInTime(int instant, String text) {
        return Layer.point(text, style, values(Quantity.TIME)[instant], values(Quantity.DISPLACEMENT)[instant]);
    }

    /** A marker on the loop. */
    public Layer markOnLoop(int instant, String text) {
        return Layer.point(text, style, values(Quantity.DISPLACEMENT)[instant], values(Quantity.FORCE)[instant]);
    }
}
