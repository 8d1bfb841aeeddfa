package org.ductile.cli.report.figures;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.cli.table.Units;

/** Settles whether an axis is linear or logarithmic. */
public record Scales(AxisScale asked, Units units, Optional<String> periodUnit) {
    /** Values that span this factor are crushed on a linear axis. */
    private static final double WIDE_RANGE = 20;

    /** What a spring that barely yields gives, as a share of the largest value, would flatten all else. */
    private static final double NEGLIGIBLE = 1e-5;

    private static final double DECADE = 10;

    public Scales(AxisScale asked, Units units) {
        this(asked, units, Optional.empty());
    }

    /** Left to itself, logarithmic if the rising values span a decade and crowd at its low end. */
    Axis setting(ResultColumn dimension, double[] values) {
        return scaleOf(dimension, values).showing(dimension.name(), dimension.shown(1, units));
    }

    private Axis scaleOf(ResultColumn dimension, double[] values) {
        double[] positive = Arrays.stream(values).filter(value -> value > 0).toArray();
        boolean geometric = spans(DECADE, Arrays.stream(positive))
                && positive[(positive.length - 1) / 2] < positive[positive.length - 1] / 3;
        boolean log = asked == AxisScale.AUTO ? geometric : asked != AxisScale.LINEAR;
        // Only period 0 may fall off a logarithmic axis: the tables still have it, as the peak ground acceleration.
        boolean fits = (dimension == Columns.PERIOD || dimension == Columns.PERIOD_RATIO)
                ? positive.length > 0
                : positive.length == values.length;
        String label = periodUnit
                .filter(any -> dimension == Columns.PERIOD_RATIO)
                .map(unit -> "Period / " + unit)
                .orElse(dimension.label(units));
        if (log && fits) {
            return Axis.log(label);
        }
        Axis linear = Axis.linear(label);
        return values[values.length - 1] == 0 ? linear.fromZero() : linear;
    }

    /** For a figure that has no axis of periods: logarithmic only if that is asked for. */
    Axis plain(String label) {
        return asked == AxisScale.LOG ? Axis.log(label) : Axis.linear(label).fromZero();
    }

    /** Left to itself, logarithmic if the other axis is, and the values span a wide range. */
    Axis quantity(ResultColumn quantity, String label, Axis across, DoubleStream values) {
        double[] all = values.filter(value -> value > 0).toArray();
        double floor = quantity.has(Trait.NEEDS_YIELDING)
                ? NEGLIGIBLE * Arrays.stream(all).max().orElse(0)
                : 0;
        boolean log = asked == AxisScale.AUTO
                ? across.logarithmic()
                        && all.length > 0
                        && spans(WIDE_RANGE, Arrays.stream(all).filter(value -> value > floor))
                : asked == AxisScale.LOG;
        return log ? Axis.log(label).above(floor) : Axis.linear(label).fromZero();
    }

    private static boolean spans(double factor, DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(value -> value > 0).summaryStatistics();
        return range.getMax() >= factor * range.getMin();
    }
}
