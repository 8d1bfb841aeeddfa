package org.ductile.solver;

/** Where a pass has got to: its place in the record, the mass's state, and the extremes so far. */
final class Motion {
    final Excitation excitation;
    final Branch branch = new Branch();
    /** The ladder of the current branch and interval. */
    Ladder ladder;

    int interval;
    /** The steps taken since the start of the interval. */
    long steps;

    double x;
    double v;
    double highest;
    double lowest;
    /** NaN while the oscillator stands. */
    double collapseTime;

    Motion(Excitation excitation) {
        this.excitation = excitation;
    }

    void start(Oscillator oscillator) {
        branch.start(oscillator);
        placeAt(0, 0, 0);
        highest = 0;
        lowest = 0;
        collapseTime = Double.NaN;
    }

    void placeAt(int interval, double x, double v) {
        this.interval = interval;
        steps = 0;
        this.x = x;
        this.v = v;
    }

    /** Moves to a state on the way to which there is no extreme to note. */
    void moveTo(double x, double v) {
        this.x = x;
        this.v = v;
        if (x > highest) {
            highest = x;
        } else if (x < lowest) {
            lowest = x;
        }
    }

    boolean collapsed() {
        return !Double.isNaN(collapseTime);
    }

    /** The time since the start of the interval. */
    double elapsed() {
        return ladder.step * (double) steps;
    }

    /** The displacement below which there is a corner or a new extreme. */
    double quietFrom() {
        return branch.lower > lowest ? branch.lower : lowest;
    }

    /** The displacement above which there is a corner or a new extreme. */
    double quietTo() {
        return branch.upper < highest ? branch.upper : highest;
    }

    /** Starts a stride from the present state, at a time since the start of the interval. */
    void begin(Stride stride, double elapsed) {
        double rate = excitation.loadRate[interval];
        stride.startAt(branch, excitation.load[interval] + rate * elapsed, rate, x, v);
    }
}
