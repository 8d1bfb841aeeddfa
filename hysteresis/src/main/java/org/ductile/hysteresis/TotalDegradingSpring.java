package org.ductile.hysteresis;

/**
 * The 1971 thesis's extreme of degradation: toward a side that has yielded, the spring slides at zero force until it
 * meets the slope-1 line through that side's yield point.
 */
final class TotalDegradingSpring extends CloughSpring {
    TotalDegradingSpring(double hardening) {
        super(hardening);
    }

    @Override
    void loadFromZeroForce(int side, double displacement) {
        boolean hasYielded = yieldPoint(side) != side;
        double endOfSlide = yieldPoint(side) - yieldPointForce(side);
        if (hasYielded && side * (endOfSlide - displacement) > 0) {
            followOneWay(displacement, 0, 0, side, endOfSlide);
        } else {
            super.loadFromZeroForce(side, displacement);
        }
    }
}
