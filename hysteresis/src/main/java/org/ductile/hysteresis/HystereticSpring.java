package org.ductile.hysteresis;

/**
 * A peak-oriented spring with pinching, on any backbone: OpenSees's Hysteretic material without damage. From zero force
 * it loads along two legs, by way of a pinch point, to that side's peak. Within a {@link Side}, displacements and forces
 * are positive toward it.
 */
final class HystereticSpring extends BackboneSpring {
    private static final double ROUNDING = 1e-13;

    private final double pinchX;
    private final double pinchY;
    private final double unloadingExponent;
    private final Side positive;
    private final Side negative;
    /** The side whose force is being shed, or 0. */
    private int unloadingSide;

    /** The legs from the last zero crossing: where the first ends, and their slopes. */
    private double knee;

    private double firstSlope;
    private double secondSlope;

    private static final class Side {
        double peak = 1;
        double peakForce = 1;
        double unloadingSlope;

        Side(double unloadingSlope) {
            this.unloadingSlope = unloadingSlope;
        }
    }

    HystereticSpring(StandardModel model) {
        super(model);
        pinchX = model.get(Parameter.PINCH_X);
        pinchY = model.get(Parameter.PINCH_Y);
        unloadingExponent = model.get(Parameter.UNLOADING_EXPONENT);
        positive = new Side(backbone.steepest());
        negative = new Side(backbone.steepest());
    }

    @Override
    protected void onEnd(int direction, double displacement, double force) {
        Side side = direction > 0 ? positive : negative;
        double x = direction * displacement;
        boolean crossesZero = unloadingSide == -direction;
        unloadingSide = 0;
        if (crossesZero) {
            drawLegs(side, x);
        }
        if (x < knee) {
            followOneWay(displacement, crossesZero ? 0 : force, firstSlope, direction, direction * knee);
        } else if (x < side.peak) {
            followOneWay(displacement, force, secondSlope, direction, direction * side.peak);
        } else {
            int corner = backbone.cornerBefore(x);
            followOneWay(
                    direction * backbone.displacement(corner),
                    direction * backbone.force(corner),
                    backbone.slopeAfter(corner),
                    direction,
                    direction * backbone.displacement(corner + 1));
        }
    }

    @Override
    protected void onReversal(int direction, double displacement, double force) {
        unloadingSide = -direction;
        Side side = direction < 0 ? positive : negative;
        double x = unloadingSide * displacement;
        if (x > side.peak) {
            side.peak = x;
            side.peakForce = backbone.forceAt(x);
            // No secant is steeper than the steepest line, so without an exponent the slope stays.
            if (unloadingExponent != 0) {
                double softened = backbone.steepest() * StrictMath.pow(x, -unloadingExponent);
                side.unloadingSlope = Math.max(softened, side.peakForce / x);
            }
        }
        follow(displacement, force, side.unloadingSlope, displacement, displacement - force / side.unloadingSlope);
    }

    private void drawLegs(Side side, double crossing) {
        double steepest = side.unloadingSlope;
        double pinchForce = pinchY * side.peakForce;
        double furthest = side.peak - (side.peakForce - pinchForce) / steepest;
        knee = furthest - (1 - pinchX) * (furthest - crossing);
        secondSlope = knee < furthest ? (side.peakForce - pinchForce) / (side.peak - knee) : steepest;
        double shortfall = pinchForce - steepest * (knee - crossing);
        // Where the legs are one line, rounding must not decide whether there is a corner.
        if (shortfall < -ROUNDING * steepest * side.peak) {
            firstSlope = pinchForce / (knee - crossing);
        } else {
            firstSlope = steepest;
            double further = Math.max(0, shortfall) / (steepest - secondSlope);
            knee = secondSlope < steepest ? Math.min(side.peak, knee + further) : side.peak;
        }
    }
}
