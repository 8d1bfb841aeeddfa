package org.ductile.solver.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.ductile.solver.Response;
import org.ductile.solver.strength.StrengthResult;
import org.ductile.solver.strength.StrengthStatus;

/**
 * One {@link Component} of one case under a pair of records. Look at the status first. Each quantity is ranked over the
 * angles by itself, without its sign: {@code result.demand(SweepResult::ductility)}. Immutable.
 *
 * <p>It holds the result at every angle, some 50 kB, so take a long study with {@link Study#forEach}.
 */
public final class PairResult {
    /** Relative: strengths this close are the same to a search. */
    private static final double SAME_STRENGTH = 1e-3;

    private final Component component;
    private final List<SweepResult> angles;
    private final OptionalDouble givenReduction;
    private final boolean searched;
    private final boolean anyCollapse;
    /** The two angles whose peak displacements, or whose strengths after a search, make the component. */
    private final int lower;

    private final int upper;

    PairResult(Component component, List<SweepResult> angles, OptionalDouble givenReduction) {
        this.component = component;
        this.angles = angles;
        this.givenReduction = givenReduction;
        searched = angles.get(0).targetDuctility().isPresent();
        double[] ranks = new double[angles.size()];
        boolean collapses = false;
        for (int i = 0; i < ranks.length; i++) {
            ranks[i] = searched ? angles.get(i).oscillator().yieldRatio().orElse(0) : peak(angles.get(i));
            collapses |= angles.get(i).collapsed();
        }
        anyCollapse = collapses;
        if (collapses && !searched) {
            rankCollapsesByTime(ranks);
        }
        double[] sorted = ranks.clone();
        Arrays.sort(sorted);
        lower = indexOf(sorted[component.lowerPlace(ranks.length)], ranks);
        upper = indexOf(sorted[component.upperPlace(ranks.length)], ranks);
    }

    /** Above every survivor, and the sooner the higher. */
    private void rankCollapsesByTime(double[] ranks) {
        double[] times = angles.stream()
                .mapToDouble(angle -> of(angle, Response::collapseTime))
                .toArray();
        double top = Arrays.stream(ranks).max().orElseThrow();
        double latest = Arrays.stream(times).filter(Double::isFinite).max().orElseThrow();
        Arrays.setAll(ranks, i -> Double.isNaN(times[i]) ? ranks[i] : top + 1 + (latest - times[i]));
    }

    /** The case, which is the same under every pair. */
    public SweepCase asked() {
        SweepCase angle = deciding().asked();
        OptionalDouble given = givenReduction.isPresent() ? givenReduction : angle.strength();
        return new SweepCase(angle.linear(), angle.model(), given, Optional.of(component));
    }

    /** Whether this component falls among the collapses, whether or not they had converged. */
    public boolean collapsed() {
        return deciding().collapsed() || status() == StrengthStatus.COLLAPSED;
    }

    /** Which it is. */
    public Component component() {
        return component;
    }

    /**
     * The result at each whole degree from 0: to 179, or to 359 if the spring's sides differ or it is not a standard
     * one. For the geometric mean, those at 0 and 90 degrees.
     */
    public List<SweepResult> angles() {
        return angles;
    }

    /**
     * The result at the angle that decides this one; of two, the more severe. It tells the pair's name, the spring, the
     * period, damping and P-delta, and when and why a collapse came.
     */
    public SweepResult deciding() {
        return angles.get(upper);
    }

    /** The angle in degrees of the least or greatest peak displacement, or strength after a search; else empty. */
    public OptionalInt angle() {
        boolean single = component == Component.ROTD00 || component == Component.ROTD100;
        return single && deciding().response().isPresent() ? OptionalInt.of(upper) : OptionalInt.empty();
    }

    /**
     * That of the deciding angles, so collapsed if it falls among the collapses. It is also unconverged if another angle
     * is, and the doubt there could move this result.
     */
    public StrengthStatus status() {
        StrengthStatus below = angles.get(lower).status();
        StrengthStatus above = deciding().status();
        if (below == StrengthStatus.UNREACHABLE) {
            return below;
        }
        if (below == StrengthStatus.UNCONVERGED || isMovedByDoubts()) {
            return StrengthStatus.UNCONVERGED;
        }
        return above == StrengthStatus.OK ? below : above;
    }

    /**
     * Ranks something that the shaking does to the oscillator. A collapse ranks above every survivor, and a component
     * that falls among the collapses has the value at collapse, if there is one.
     */
    public OptionalDouble demand(Function<SweepResult, OptionalDouble> quantity) {
        return optional(rank(values(quantity), anyCollapse));
    }

    /** Ranks something that is known whether or not the oscillator stands, such as its yield ratio. */
    public OptionalDouble strength(Function<SweepResult, OptionalDouble> quantity) {
        return optional(rank(values(quantity), false));
    }

    /** The ranked {@link Response#peakDisplacement}, in m. */
    public OptionalDouble peakDisplacement() {
        return demand(angle -> optional(of(angle, response -> OptionalDouble.of(response.peakDisplacement()))));
    }

    /** The ranked {@link Response#pseudoAcceleration}, in m/s². */
    public OptionalDouble pseudoAcceleration() {
        return strength(angle -> optional(of(angle, response -> OptionalDouble.of(response.pseudoAcceleration()))));
    }

    /** R: as it was given, or ranked after a search. Otherwise empty. */
    public OptionalDouble reduction() {
        return searched
                ? strength(
                        angle -> angle.strength().map(StrengthResult::reduction).orElseThrow())
                : givenReduction;
    }

    /** How far the angles' own {@linkplain Response#errorEstimate estimates} could move this result, relative to it. */
    public OptionalDouble errorEstimate() {
        double own = Math.max(of(angles.get(lower), Response::errorEstimate), of(deciding(), Response::errorEstimate));
        if (searched || Double.isNaN(own) || deciding().collapsed()) {
            return optional(own);
        }
        double[] peaks = new double[angles.size()];
        double[] errors = new double[peaks.length];
        for (int i = 0; i < peaks.length; i++) {
            peaks[i] = peak(angles.get(i));
            errors[i] = peaks[i] * of(angles.get(i), Response::errorEstimate);
        }
        return optional(Math.max(own, shift(peaks, errors)));
    }

    /** As {@link #errorEstimate}, for the residual displacement, as a fraction of the peak. */
    public OptionalDouble residualErrorEstimate() {
        double own = of(deciding(), Response::residualErrorEstimate);
        double[] errors = new double[angles.size()];
        boolean any = false;
        for (int i = 0; i < errors.length; i++) {
            errors[i] = peak(angles.get(i)) * of(angles.get(i), Response::residualErrorEstimate);
            any |= errors[i] > 0;
        }
        if (!any || Double.isNaN(own)) {
            return optional(own);
        }
        return optional(shift(values(angle -> optional(of(angle, Response::residualDisplacement))), errors));
    }

    /** The most that these errors could move the component of these values, over its peak displacement. */
    private double shift(double[] values, double[] errors) {
        double[] low = new double[values.length];
        double[] high = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            low[i] = Math.max(0, values[i] - errors[i]);
            high[i] = values[i] + errors[i];
        }
        double value = rank(values, anyCollapse);
        double shift = Math.max(rank(high, anyCollapse) - value, value - rank(low, anyCollapse));
        return shift == 0 ? 0 : shift / component.combine(peak(angles.get(lower)), peak(deciding()));
    }

    private boolean isMovedByDoubts() {
        double largestSettledError = 0;
        boolean anyDoubt = false;
        for (SweepResult angle : angles) {
            double error = of(angle, Response::errorEstimate);
            boolean doubt = angle.status() == StrengthStatus.UNCONVERGED;
            anyDoubt |= doubt;
            largestSettledError = !doubt && error > largestSettledError ? error : largestSettledError;
        }
        if (!anyDoubt) {
            return false;
        }
        if (!searched) {
            return errorEstimate().orElse(0) > largestSettledError * (1 + SAME_STRENGTH);
        }
        // A doubtful search may have missed any higher strength.
        double[] strengths = values(angle -> angle.oscillator().yieldRatio());
        double[] highest = new double[strengths.length];
        Arrays.setAll(highest, i -> angles.get(i).status() == StrengthStatus.UNCONVERGED ? 1e30 : strengths[i]);
        return rank(highest, false) > rank(strengths, false) * (1 + SAME_STRENGTH);
    }

    /** NaN where an angle has none. */
    private double[] values(Function<SweepResult, OptionalDouble> quantity) {
        double[] values = new double[angles.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.abs(quantity.apply(angles.get(i)).orElse(Double.NaN));
        }
        return values;
    }

    /** The order is: angles with no value, the other survivors, and the collapses if they are put on top. */
    private double rank(double[] values, boolean collapsesOnTop) {
        double[] order = new double[values.length];
        int survivors = 0;
        int firstCollapse = values.length;
        for (int i = 0; i < values.length; i++) {
            double value = Double.isNaN(values[i]) ? -1 : values[i];
            order[collapsesOnTop && angles.get(i).collapsed() ? --firstCollapse : survivors++] = value;
        }
        Arrays.sort(order, 0, survivors);
        Arrays.sort(order, survivors, order.length);
        int above = component.upperPlace(order.length);
        int below = above == survivors ? above : component.lowerPlace(order.length);
        return order[below] < 0 ? Double.NaN : component.combine(order[below], order[above]);
    }

    private static int indexOf(double value, double[] values) {
        int index = 0;
        while (values[index] != value) {
            index++;
        }
        return index;
    }

    /** What an angle is judged by. A rigid oscillator has only its acceleration. */
    private static double peak(SweepResult angle) {
        if (angle.response().isEmpty()) {
            return 0;
        }
        Response response = angle.response().get();
        return angle.oscillator().period() == 0 ? response.pseudoAcceleration() : response.peakDisplacement();
    }

    private static double of(SweepResult angle, Function<Response, OptionalDouble> value) {
        return angle.response().isPresent()
                ? value.apply(angle.response().get()).orElse(Double.NaN)
                : Double.NaN;
    }

    private static OptionalDouble optional(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    @Override
    public String toString() {
        return component.label() + " of " + deciding().recordName() + ", " + status() + ": "
                + deciding().oscillator() + ", peak " + peakDisplacement().orElse(Double.NaN) + " m";
    }
}
