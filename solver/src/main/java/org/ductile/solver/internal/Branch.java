package org.ductile.solver.internal;

import org.ductile.hysteresis.CollapseCause;
import org.ductile.hysteresis.DeterioratingSpring;
import org.ductile.hysteresis.Spring;
import org.ductile.hysteresis.SpringModel;
import org.ductile.solver.internal.stride.Stride;

/** The spring's current branch as the equation of motion sees it: in SI, per unit mass, with P-delta and collapse. */
final class Branch {
    /**
     * A corner counts once it is passed by this fraction of the displacement. Without such a dead band, rounding would
     * make a spring at rest change branch at every step.
     */
    static final double DEAD_BAND = 1e-13;

    private static final double STEP_MARGIN = 0.25;

    Spring spring;
    /** The length of one unit of the spring's displacement. */
    double unit;

    double viscosity;
    double stiffness;
    /** The force at zero displacement. */
    double preload;

    double lower;
    double upper;
    /** +1 or -1 if a reversal ends the branch, otherwise 0. */
    double direction;
    /** The velocity in that direction, just below zero, at which a reversal counts. */
    double reversalSpeed;

    /** Whether the pass has been on a branch that carries no force at all. */
    boolean hasSlid;

    /** The spring again if its collapse depends on its history, and otherwise null. */
    private DeterioratingSpring deteriorating;

    /**
     * With P-delta, a second spring with the same history, and otherwise null. The mass may come to rest one way and the
     * spring unload the other, and a spring cannot be copied.
     */
    private Spring twin;

    private SpringModel model;
    private double frequency;
    private double initialStiffness;
    private double initialViscosity;
    private boolean tangentDamping;
    private double pDelta;
    private double collapseBelow;
    private double collapseAbove;

    void start(Equation equation, boolean withRest) {
        spring = equation.model().newSpring();
        deteriorating = spring instanceof DeterioratingSpring itself ? itself : null;
        twin = equation.pDelta() == 0 || !withRest ? null : equation.model().newSpring();
        unit = equation.unit();
        frequency = equation.frequency();
        initialStiffness = equation.stiffness();
        initialViscosity = equation.viscosity();
        viscosity = initialViscosity;
        tangentDamping = equation.tangentDamping();
        if (!equation.model().equals(model) || equation.pDelta() != pDelta) {
            collapseBelow = -equation.model().collapseDisplacement(-1, equation.pDelta());
            collapseAbove = equation.model().collapseDisplacement(1, equation.pDelta());
            model = equation.model();
            pDelta = equation.pDelta();
        }
        hasSlid = false;
        read(0);
    }

    /** Whether the motion keeps its heading along this branch throughout a stride. */
    boolean isFollowed(double duration, double v0, double a0, double v1, double a1) {
        double heading = heading(v0);
        return heading * v0 >= reversalSpeed
                && Stride.staysAbove(reversalSpeed, duration, heading * v0, heading * a0, heading * v1, heading * a1);
    }

    boolean hasInitialSlope() {
        return spring.slope() == 1;
    }

    /** How often the step must be halved for it to resolve this branch as it does the first, within a factor of 2. */
    int halvings() {
        return Math.max(0, Math.getExponent(spring.slope()) >> 1);
    }

    /** The way that a mass with this velocity is going along the branch, +1 or -1. */
    double heading(double velocity) {
        return direction != 0 ? direction : velocity < 0 ? -1 : 1;
    }

    /** Whether the branch has the initial slope, and holds both ways. */
    boolean isElastic() {
        return direction == 0 && hasInitialSlope();
    }

    boolean holds(double x) {
        return x <= upper && x >= lower;
    }

    /** Where, going in a direction, this branch's line first has a force above some size in the spring's units. */
    double whereForceReaches(double size, int direction) {
        double slope = spring.slope();
        return slope == 0
                ? direction * Double.POSITIVE_INFINITY
                : unit * (direction * Math.copySign(size, slope) - spring.intercept()) / slope;
    }

    /** The end in a direction, +1 or -1. */
    double limit(double direction) {
        return direction > 0 ? upper : lower;
    }

    /**
     * Whether a step to {@code x} reaches the end in a direction. A step stops short of the dead band's far edge, where
     * strides do: it may gain less than rounding, and would then never get to a corner that every stride sees.
     */
    boolean isReachedAt(double x, double direction) {
        return direction * (x - limit(direction)) > -STEP_MARGIN * DEAD_BAND * (unit + Math.abs(x));
    }

    /** The {@link #reversalSpeed} for a step, which likewise stops short. */
    double reversalSpeedOfStep() {
        return (1 - STEP_MARGIN) * reversalSpeed;
    }

    /** Whether the end in a direction is the point of collapse rather than a corner. */
    boolean endsInCollapse(int direction) {
        return direction > 0 ? spring.end(1) >= collapseAbove : spring.end(-1) <= collapseBelow;
    }

    double collapseDisplacement(int direction) {
        return unit * (direction > 0 ? collapseAbove : collapseBelow);
    }

    CollapseCause causeAtLimit(int direction) {
        return deteriorating == null ? CollapseCause.unresisted(pDelta) : deteriorating.causeAtLimit(direction, pDelta);
    }

    /** Why the corner just passed, at {@code x}, was the spring's last; null if it stands. */
    CollapseCause failureAt(double x) {
        if (deteriorating == null) {
            return null;
        }
        if (deteriorating.hasFailed()) {
            return deteriorating.failure().orElseThrow();
        }
        return x >= unit * collapseAbove ? causeAtLimit(1) : x <= unit * collapseBelow ? causeAtLimit(-1) : null;
    }

    void passEnd(int direction, double x) {
        spring.passEnd(direction);
        if (twin != null) {
            twin.passEnd(direction);
        }
        read(x);
    }

    void reverseAt(double x) {
        spring.reverseAt(x / unit);
        if (twin != null) {
            twin.reverseAt(x / unit);
        }
        read(x);
    }

    /**
     * Where the mass comes to rest, in the spring's units, or NaN if it never does. It ends the pass.
     *
     * @param unloaded where the spring carries no force
     */
    double restFrom(double x, double unloaded) {
        return twin == null ? unloaded : Rest.from(twin, x / unit, pDelta);
    }

    private void read(double x) {
        if (deteriorating != null) {
            collapseBelow = -deteriorating.collapseDisplacement(-1, pDelta);
            collapseAbove = deteriorating.collapseDisplacement(1, pDelta);
        }
        stiffness = initialStiffness * (spring.slope() - pDelta);
        if (tangentDamping) {
            viscosity = initialViscosity * Math.min(1, Math.max(0, spring.slope()));
        }
        preload = initialStiffness * unit * spring.intercept();
        double lowerEnd = spring.end(-1) > collapseBelow ? spring.end(-1) : collapseBelow;
        double upperEnd = spring.end(1) < collapseAbove ? spring.end(1) : collapseAbove;
        lower = unit * (lowerEnd - DEAD_BAND * (1 + Math.abs(lowerEnd)));
        upper = unit * (upperEnd + DEAD_BAND * (1 + Math.abs(upperEnd)));
        if (Math.abs(spring.slope()) + Math.abs(spring.intercept()) == 0) {
            hasSlid = true;
        }
        direction = spring.direction();
        reversalSpeed = -DEAD_BAND * frequency * (unit + Math.abs(x)) * Math.abs(direction);
    }
}
