package org.ductile.hysteresis;

/** One branch without ends. */
final class ElasticSpring extends Spring {
    ElasticSpring() {
        follow(0, 0, 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    @Override
    protected void onEnd(int direction, double displacement, double force) {
        throw new IllegalStateException("an elastic spring has no ends");
    }

    @Override
    protected void onReversal(int direction, double displacement, double force) {
        throw new IllegalStateException("an elastic spring has no one-way branch");
    }
}
