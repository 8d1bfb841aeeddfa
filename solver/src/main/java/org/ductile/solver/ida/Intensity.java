package org.ductile.solver.ida;

import java.util.Arrays;
import java.util.List;
import org.ductile.solver.Accuracy;
import org.ductile.solver.Oscillator;

/**
 * How an IDA measures a record: the geometric mean of its 5%-damped pseudo-accelerations at multiples of the
 * oscillator's period, in g.
 *
 * @param periodMultiples one or more, each positive; or 0 alone
 */
public record Intensity(List<Double> periodMultiples) {
    /** The pseudo-acceleration at the period itself. */
    public static final Intensity PSA = averageAt(1);

    /** The peak ground acceleration, which is the pseudo-acceleration at a period of 0. */
    public static final Intensity PGA = averageAt(0);

    private static final double DAMPING = 0.05;

    /** Checks and copies the multiples. */
    public Intensity {
        periodMultiples = List.copyOf(periodMultiples);
        boolean positive = periodMultiples.stream().allMatch(each -> each > 0 && Double.isFinite(each));
        if (periodMultiples.isEmpty() || !(positive || periodMultiples.equals(List.of(0.0)))) {
            throw new IllegalArgumentException("give one multiple of the period or more, each positive");
        }
    }

    /** The average spectral acceleration over these multiples of the period. */
    public static Intensity averageAt(double... periodMultiples) {
        return new Intensity(Arrays.stream(periodMultiples).boxed().toList());
    }

    /**
     * Checks that this intensity can be measured for an oscillator of this period, in s.
     *
     * @throws IllegalArgumentException if a multiple of it is out of range, or too short for a fixed step
     */
    public void check(double period, Accuracy accuracy) {
        oscillatorsFor(period).forEach(oscillator -> accuracy.check(oscillator.period()));
    }

    List<Oscillator> oscillatorsFor(double period) {
        return periodMultiples.stream()
                .map(multiple -> Oscillator.of(multiple * period, DAMPING))
                .toList();
    }
}
