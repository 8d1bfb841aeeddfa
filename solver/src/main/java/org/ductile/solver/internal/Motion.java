package org.ductile.solver.internal;

import org.ductile.hysteresis.CollapseCause;
import org.ductile.solver.internal.stride.Excitation;
import org.ductile.solver.internal.stride.Ladder;
import org.ductile.solver.internal.stride.Mesh;
import org.ductile.solver.internal.stride.Stride;

/** Where a pass has got to: its place in the record, the mass's state, and the extremes so far. */
final class Motion {
    /** A mass at rest at its extreme would otherwise seem, by rounding, to pass it in every stride. */
    private static final double BEYOND_ROUNDING = 1 + Branch.DEAD_BAND;

    final Excitation excitation;
    final Branch branch = new Branch();
    /** The ladder of the current branch and interval. */
    Ladder ladder;

    Mesh mesh;
    /** Null if there is none. */
    Observer observer;
    /** Null unless they are wanted. */
    MotionPeaks peaks;
    /** The end of the run of equal intervals that the ladder was fitted to. */
    int runEnd;

    int interval;
    /** The steps taken since the start of the interval. */
    long steps;

    double x;
    double v;
    double highest;
    double lowest;
    /** The spring's largest force, in its own units; NaN unless it is wanted. */
    double strongest;
    /** NaN while the oscillator stands. */
    double collapseTime;

    /** Null while the oscillator stands. */
    CollapseCause collapseCause;

    /** Null in a glance. */
    Trail trail;
    /** Null except in a glance. */
    Settling settling;

    // Most springs alternate between the initial slope and one other, so each keeps its ladder.
    private final Ladder initialSlope = new Ladder();
    private final Ladder otherSlope = new Ladder();
    private double intervalLength;
    private int rungs;
    private boolean withForce;

    Motion(Excitation excitation) {
        this.excitation = excitation;
    }

    void start(Equation equation, Mesh mesh, Observer observer, MotionPeaks peaks, boolean isGlance) {
        this.peaks = peaks;
        if (peaks != null) {
            peaks.clear();
        }
        Interrupts.check();
        this.mesh = mesh;
        this.observer = observer;
        branch.start(equation, !isGlance);
        trail = isGlance ? null : new Trail(excitation.size);
        settling = isGlance ? new Settling(this) : null;
        withForce = equation.withPeakForce() && !isGlance;
        strongest = withForce ? 0 : Double.NaN;
        placeAt(0, 0, 0);
        highest = 0;
        lowest = 0;
        collapseTime = Double.NaN;
        collapseCause = null;
        runEnd = 0;
        enterRun();
    }

    /** Fits the ladder to the present interval, if that is past the run which it fitted. */
    void enterRun() {
        if (interval >= runEnd) {
            runEnd = excitation.runEnd[interval];
            intervalLength = excitation.length[interval];
            rungs = mesh.rungs(intervalLength);
            fitLadder();
        }
    }

    /**
     * Fits the ladder to a new branch. A steep one has shorter steps, in which the place is then counted.
     *
     * @param intoStep the time since the last whole step
     * @return that time, in the new ladder's steps
     */
    double changeLadder(double intoStep) {
        int oldRungs = ladder.rungs;
        double oldStep = ladder.step;
        fitLadder();
        int finer = ladder.rungs - oldRungs;
        if (finer == 0) {
            return intoStep;
        }
        if (finer > 0) {
            long whole = Math.min((long) (intoStep / ladder.step), (1L << finer) - 1);
            steps = (steps << finer) + whole;
            return intoStep - ladder.step * (double) whole;
        }
        long spare = steps & ((1L << -finer) - 1);
        steps >>= -finer;
        return intoStep + oldStep * (double) spare;
    }

    private void fitLadder() {
        ladder = branch.hasInitialSlope() ? initialSlope : otherSlope;
        ladder.fit(branch.stiffness, branch.viscosity, intervalLength, rungs + branch.halvings());
    }

    void leaveFinishedInterval() {
        if (steps == 1L << ladder.rungs) {
            interval++;
            steps = 0;
            if (observer != null) {
                observer.mark();
            }
        }
    }

    /** The steps from here to a whole number of longest strides into the interval. */
    long stepsToWholeStride() {
        return -steps & ((1L << ladder.top) - 1);
    }

    void placeAt(int interval, double x, double v) {
        this.interval = interval;
        steps = 0;
        moveTo(x, v);
    }

    /** Moves to a state on the way to which there is no extreme to note. */
    void moveTo(double x, double v) {
        this.x = x;
        this.v = v;
        if (x > highest) {
            highest = x;
            seeExtreme();
        } else if (x < lowest) {
            lowest = x;
            seeExtreme();
        }
        if (withForce) {
            strongest = Math.max(strongest, Math.abs(branch.spring.force(x / branch.unit)));
        }
    }

    private void seeExtreme() {
        if (settling != null) {
            settling.seeExtreme();
        }
    }

    /** Notes a reversal of the spring, or the end of the pass. */
    void markTurn() {
        if (settling == null) {
            trail.mark(interval, x);
        } else {
            settling.seeTurn();
        }
    }

    /** Ends the pass at a time since the start of the interval, unless the cause is null. */
    void collapse(CollapseCause cause, double elapsed) {
        if (cause != null) {
            collapseCause = cause;
            collapseTime = excitation.start[interval] + elapsed;
        }
    }

    boolean collapsed() {
        return collapseCause != null;
    }

    /** The time since the start of the interval. */
    double elapsed() {
        return ladder.step * (double) steps;
    }

    /** The displacement below which there is a corner or a new extreme. */
    double quietFrom() {
        double extreme = lowest * BEYOND_ROUNDING;
        if (withForce) {
            extreme = Math.max(extreme, branch.whereForceReaches(strongest * BEYOND_ROUNDING, -1));
        }
        return branch.lower > extreme ? branch.lower : extreme;
    }

    /** The displacement above which there is a corner or a new extreme. */
    double quietTo() {
        double extreme = highest * BEYOND_ROUNDING;
        if (withForce) {
            extreme = Math.min(extreme, branch.whereForceReaches(strongest * BEYOND_ROUNDING, 1));
        }
        return branch.upper < extreme ? branch.upper : extreme;
    }

    /** From equilibrium, at a time since the start of the interval. */
    double acceleration(double elapsed) {
        double load = excitation.load[interval] + excitation.loadRate[interval] * elapsed - branch.preload;
        return (load - branch.stiffness * x) - branch.viscosity * v;
    }

    /** Starts a stride from the present state, at a time since the start of the interval. */
    void begin(Stride stride, double elapsed) {
        double rate = excitation.loadRate[interval];
        stride.startAt(
                branch.stiffness,
                branch.viscosity,
                branch.preload,
                excitation.load[interval] + rate * elapsed,
                rate,
                x,
                v);
    }
}
