package org.ductile.hysteresis;

/** On each side, unloading and reloading follow the line from the origin to that side's yield point. */
final class OriginOrientedSpring extends YieldingSpring {
    OriginOrientedSpring(double hardening) {
        super(hardening);
    }

    @Override
    protected void onEnd(int direction, double displacement, double force) {
        if (displacement == 0) {
            followSecant(direction);
        } else {
            followEnvelope(direction);
        }
    }

    @Override
    protected void onReversal(int direction, double displacement, double force) {
        advanceYieldPoint(displacement);
        followSecant(-direction);
    }

    private void followSecant(int side) {
        follow(0, 0, yieldPointForce(side) / yieldPoint(side), 0, yieldPoint(side));
    }
}
