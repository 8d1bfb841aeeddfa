package org.ductile.cli.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One axis of a panel. Its range follows the data unless {@link #between} fixes it. */
public final class Axis {
    /** How the range is found. */
    public enum Extent {
        DATA,
        FROM_ZERO,
        SYMMETRIC,
        FIXED
    }

    /** The column of a CSV file that an axis shows, and what its values are multiplied by. */
    public record Source(String column, double factor) {}

    private final String label;
    private final boolean logarithmic;
    private final double[] listed;
    private Extent extent = Extent.DATA;
    private double floor;
    private AxisRange fixed = AxisRange.EMPTY;
    private List<Source> sources = List.of();

    private Axis(String label, boolean logarithmic, double... listed) {
        this.label = label;
        this.logarithmic = logarithmic;
        this.listed = listed;
    }

    /** A linear axis. The label carries the unit, as in "Period (s)". */
    public static Axis linear(String label) {
        return new Axis(label, false);
    }

    /** A logarithmic axis. Values of zero or less have no place on it and are left out. */
    public static Axis log(String label) {
        return new Axis(label, true);
    }

    /** An axis with an equal place for each of a few rising values, and none for any other. */
    public static Axis listing(String label, double[] values) {
        return new Axis(label, false, values);
    }

    /** This axis with zero in its range. A logarithmic axis is unchanged. */
    public Axis fromZero() {
        return logarithmic ? this : with(Extent.FROM_ZERO);
    }

    /** This axis with zero in the middle. A logarithmic axis is unchanged. */
    public Axis symmetric() {
        return logarithmic ? this : with(Extent.SYMMETRIC);
    }

    /** This axis with a fixed range; what lies outside is cut off. */
    public Axis between(double from, double to) {
        if (!canShow(from) || !canShow(to) || from > to) {
            throw new IllegalArgumentException("The axis '" + label + "' cannot run from " + from + " to " + to);
        }
        Axis axis = with(Extent.FIXED);
        axis.fixed = rangeOf(from, to);
        return axis;
    }

    /** This logarithmic axis without the values up to a floor, which count as zero. */
    public Axis above(double least) {
        Axis axis = with(extent);
        axis.floor = least;
        return axis;
    }

    /** This axis, known to show a column times a factor, so that the user's own values of it can be laid over. */
    public Axis showing(String column, double factor) {
        Axis axis = with(extent);
        axis.sources = Stream.concat(sources.stream(), Stream.of(new Source(column, factor)))
                .toList();
        return axis;
    }

    /** One axis for the panels of both, under this label; empty if they list different values. */
    public Optional<Axis> sharedWith(Axis other, String sharedLabel) {
        Axis axis = new Axis(sharedLabel, logarithmic, listed);
        boolean bothFixed = extent == Extent.FIXED && other.extent == Extent.FIXED && logarithmic == other.logarithmic;
        axis.extent = extent == Extent.FIXED && !bothFixed ? Extent.DATA : extent;
        axis.floor = Math.min(floor, other.floor);
        axis.fixed = fixed.union(other.fixed);
        axis.sources = sources;
        return Optional.of(axis).filter(any -> Arrays.equals(listed, other.listed));
    }

    private Axis with(Extent newExtent) {
        Axis axis = new Axis(label, logarithmic, listed);
        axis.extent = newExtent;
        axis.floor = floor;
        axis.fixed = fixed;
        axis.sources = sources;
        return axis;
    }

    /** This logarithmic axis fixed to so many decades, with a position in the middle. */
    Axis around(double middle, double decades) {
        return between(StrictMath.pow(10, middle - decades / 2), StrictMath.pow(10, middle + decades / 2));
    }

    public String label() {
        return label;
    }

    public boolean logarithmic() {
        return logarithmic;
    }

    public Extent extent() {
        return extent;
    }

    public List<Source> sources() {
        return sources;
    }

    public boolean isListed() {
        return listed.length > 0;
    }

    /** The values of a {@link #listing}, in the order of their positions. */
    public double[] listed() {
        return listed.clone();
    }

    AxisRange fixedSpan() {
        return fixed;
    }

    boolean canShow(double value) {
        return isListed()
                ? Arrays.binarySearch(listed, value) >= 0
                : Double.isFinite(value) && (value > floor || !logarithmic);
    }

    /** Where a value lies along the axis: itself, its decimal logarithm or its rank, and NaN if it cannot be shown. */
    public double position(double value) {
        if (!canShow(value)) {
            return Double.NaN;
        }
        return isListed() ? Arrays.binarySearch(listed, value) : logarithmic ? StrictMath.log10(value) : value;
    }

    /** The range of the positions of those values that can be shown. */
    AxisRange rangeOf(double... values) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (canShow(value)) {
                lowest = Math.min(lowest, value);
                highest = Math.max(highest, value);
            }
        }
        return AxisRange.of(position(lowest), position(highest));
    }

    public double[] positions(double[] values) {
        double[] positions = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            positions[i] = position(values[i]);
        }
        return positions;
    }
}
