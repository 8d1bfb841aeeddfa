package org.ductile.records.io.internal.text;

import java.util.stream.IntStream;

/** Shapes that no ground motion has, for a series whose file does not say that it is one. */
final class NoMotion {
    private static final int FEWEST_TELLING_VALUES = 10;

    private NoMotion() {}

    static boolean onlyRises(double[] values) {
        return values.length >= FEWEST_TELLING_VALUES
                && IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
    }

    /** Never negative, rising once and then only falling. A pulse is that too, but starts and ends at 0. */
    static boolean isLikeDesignSpectrum(double[] values) {
        int last = values.length - 1;
        int peak = 0;
        while (peak < last && values[peak + 1] >= values[peak]) {
            peak++;
        }
        return values.length >= FEWEST_TELLING_VALUES
                && peak < last
                && Math.min(values[0], values[last]) >= 0
                && Math.max(values[0], values[last]) > 1e-9 * values[peak]
                && IntStream.range(peak, last).allMatch(i -> values[i + 1] <= values[i]);
    }
}
