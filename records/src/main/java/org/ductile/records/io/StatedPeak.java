package org.ductile.records.io;

import java.math.BigDecimal;
import java.util.Optional;

/** A peak that a header states, in m/s², and half a unit of its last printed digit. */
record StatedPeak(Line line, double value, double rounding) {
    static Optional<StatedPeak> of(Line line, String number, AccelerationUnit unit) {
        double value = Math.abs(Numbers.parse(number));
        // A header that does not know its peak leaves it blank or zero.
        if (!(value > 0)) {
            return Optional.empty();
        }
        int decimals = new BigDecimal(number.strip().replaceAll("[dD]", "e")).scale();
        double rounding = Numbers.powerOfTen(-decimals) / 2;
        return Optional.of(new StatedPeak(line, unit.toSi(value), unit.toSi(rounding)));
    }

    boolean agreesWith(double peak) {
        return Math.abs(peak - value) <= rounding + 0.01 * value;
    }
}
