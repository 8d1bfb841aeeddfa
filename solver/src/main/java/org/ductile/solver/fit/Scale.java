package org.ductile.solver.fit;

import org.apache.commons.math3.util.FastMath;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.Range;

/**
 * The values that the search tries for one unknown, laid along a line from 0 to 1. They are rounded as they will be
 * printed, since the error has cliffs.
 *
 * @param origin the values are evenly spaced in the logarithm of their distance from this; NaN if evenly spaced
 * @param endsInNone whether the end of the line stands for {@link Parameter#NONE}
 */
record Scale(double lowest, double highest, double origin, boolean endsInNone) {
    /** The finest step of a number that has no unit, and its nearest approach to an end that is not allowed. */
    static final double FINEST = 1e-4;

    private static final int DIGITS = 4;
    private static final double BEYOND_THE_USUAL = 10;

    /** All of a finite range. Of an endless one, ten times further each way than is usual. */
    static Scale of(Range allowed, Range usual) {
        double low = allowed.lowest();
        if (Double.isFinite(allowed.highest())) {
            return new Scale(
                    low + (allowed.includesLowest() ? 0 : FINEST),
                    allowed.highest() - (allowed.includesHighest() ? 0 : FINEST),
                    Double.NaN,
                    false);
        }
        return new Scale(
                low + (usual.lowest() - low) / BEYOND_THE_USUAL,
                low + (usual.highest() - low) * BEYOND_THE_USUAL,
                low,
                allowed.allowsNone());
    }

    static Scale logarithmic(double lowest, double highest) {
        return new Scale(lowest, highest, 0, false);
    }

    double valueAt(double place) {
        if (place >= 1 && endsInNone) {
            return Parameter.NONE;
        }
        double share = within(place);
        if (Double.isNaN(origin)) {
            return round(Math.rint((lowest + share * (highest - lowest)) / FINEST) * FINEST);
        }
        return round(origin + (lowest - origin) * FastMath.pow((highest - origin) / (lowest - origin), share));
    }

    double placeOf(double value) {
        double place = Double.isNaN(origin)
                ? (value - lowest) / (highest - lowest)
                : FastMath.log((highest - origin) / (lowest - origin), (value - origin) / (lowest - origin));
        return within(place);
    }

    static double within(double place) {
        return place < 0 ? 0 : place > 1 ? 1 : place;
    }

    /** To four digits: the double that the printed number is read back as. */
    static double round(double value) {
        if (value == 0) {
            return 0;
        }
        int decimals = DIGITS - 1 - (int) Math.floor(FastMath.log10(Math.abs(value)));
        double power = FastMath.pow(10.0, Math.abs(decimals));
        return decimals >= 0 ? Math.rint(value * power) / power : Math.rint(value / power) * power;
    }
}
