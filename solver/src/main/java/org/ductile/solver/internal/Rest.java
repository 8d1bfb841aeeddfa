package org.ductile.solver.internal;

import org.ductile.hysteresis.DeterioratingSpring;
import org.ductile.hysteresis.Spring;

/** Where a mass under P-delta comes to rest. Displacements are in the spring's units. */
final class Rest {
    private static final int MOST_BRANCHES = 100_000;
    private static final double ROUNDING = 1e-12;

    private Rest() {}

    /**
     * Moves a spring the way that its force less the P-delta force pushes, to the first point where the two balance.
     *
     * @return that point, or NaN if the spring collapses on the way or there is none
     */
    static double from(Spring spring, double start, double pDelta) {
        int toward = spring.force(start) > pDelta * start ? -1 : 1;
        double x = start;
        boolean failedInTurning = false;
        for (int branches = 0; branches < MOST_BRANCHES; branches++) {
            if (toward * (spring.force(x) - pDelta * x) >= -ROUNDING * (1 + Math.abs(x))) {
                return x;
            }
            if (spring.direction() == -toward) {
                // Turning back here is no part of the shaking, so it cannot be what makes the spring collapse.
                spring.reverseAt(x);
                failedInTurning = spring instanceof DeterioratingSpring failing && failing.hasFailed();
                continue;
            }
            double netSlope = spring.slope() - pDelta;
            double balance = -spring.intercept() / netSlope;
            boolean balances = netSlope > 0 && toward * (spring.end(toward) - balance) >= 0;
            x = balances ? balance : spring.end(toward);
            if (Double.isInfinite(x) || isPastLimit(spring, x, pDelta)) {
                return Double.NaN;
            }
            if (balances) {
                return x;
            }
            spring.passEnd(toward);
            if (isPastLimit(spring, x, pDelta) || hasJustFailed(spring, failedInTurning)) {
                return Double.NaN;
            }
        }
        throw new IllegalStateException(
                "the spring passed " + MOST_BRANCHES + " branches in one direction without coming to rest");
    }

    private static boolean isPastLimit(Spring spring, double x, double pDelta) {
        return spring instanceof DeterioratingSpring limited
                && (x >= limited.collapseDisplacement(1, pDelta) || -x >= limited.collapseDisplacement(-1, pDelta));
    }

    /** A spring that had failed already shows a second failure only by the endless branch that it is then put on. */
    private static boolean hasJustFailed(Spring spring, boolean hadFailed) {
        return spring instanceof DeterioratingSpring failing
                && failing.hasFailed()
                && (!hadFailed || (Double.isInfinite(spring.end(1)) && Double.isInfinite(spring.end(-1))));
    }
}
