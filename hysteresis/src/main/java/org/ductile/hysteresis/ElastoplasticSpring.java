package org.ductile.hysteresis;

/** Bilinear with kinematic hardening: slope 1 between two parallel yield lines. */
final class ElastoplasticSpring extends YieldingSpring {
    private static final double ELASTIC_RANGE = 2;

    ElastoplasticSpring(double hardening) {
        super(hardening);
    }

    @Override
    protected void onEnd(int direction, double displacement, double force) {
        followEnvelope(direction);
    }

    @Override
    protected void onReversal(int direction, double displacement, double force) {
        follow(displacement, force, 1, displacement, displacement + direction * ELASTIC_RANGE);
    }
}
