package org.ductile.solver.spectrum;

import java.util.Arrays;

/** A spectrum given at some periods. */
final class SpectrumTable {
    /** Relative: a period that was rounded when the table was printed still counts as its end. */
    private static final double ROUNDING = 1e-6;

    private final double[] periods;
    private final double[] ordinates;

    SpectrumTable(double[] periods, double[] ordinates) {
        this.periods = periods.clone();
        this.ordinates = ordinates.clone();
        if (periods.length == 0 || periods.length != ordinates.length) {
            throw new IllegalArgumentException("a spectrum needs at least one period, and an ordinate for each");
        }
        for (int i = 0; i < periods.length; i++) {
            if (!(periods[i] >= 0 && Double.isFinite(periods[i]))) {
                throw new IllegalArgumentException("a period must be 0 or more seconds, not " + periods[i]);
            }
            if (i > 0 && periods[i] <= periods[i - 1]) {
                throw new IllegalArgumentException("the periods must rise, but " + periods[i] + " s follows "
                        + periods[i - 1] + " s. Give one curve, in order");
            }
            if (!(ordinates[i] > 0 && Double.isFinite(ordinates[i]))) {
                throw new IllegalArgumentException(
                        "the ordinate at " + periods[i] + " s must be positive, not " + ordinates[i]);
            }
        }
    }

    /** NaN outside the table. */
    double at(double period) {
        double within = Math.max(periods[0], Math.min(period, periods[periods.length - 1]));
        if (Math.abs(period - within) > ROUNDING * within) {
            return Double.NaN;
        }
        int found = Arrays.binarySearch(periods, within + 0.0);
        if (found >= 0) {
            return ordinates[found];
        }
        int above = -found - 1;
        int below = above - 1;
        if (periods[below] == 0) {
            return ordinates[below] + (ordinates[above] - ordinates[below]) * within / periods[above];
        }
        double fraction = StrictMath.log(within / periods[below]) / StrictMath.log(periods[above] / periods[below]);
        return ordinates[below] * StrictMath.pow(ordinates[above] / ordinates[below], fraction);
    }
}
