package org.ductile.solver.internal.stride;

/**
 * A stretch of motion on one branch, inside one interval of the record, and the bounds on what lies between its ends.
 *
 * <p>The load is linear, so the acceleration obeys a'' + c a' + k a = 0: it is a free vibration. Over at most a radian
 * it has at most one zero, falls steadily on the way to that zero, and stays near the line between its end values. The
 * bounds rest on those three facts, never on a look at the two ends alone.
 */
public final class Stride {
    public double stiffness;
    public double viscosity;
    /** The branch's force at zero displacement. */
    public double preload;
    /** The ground's load at the start, less the preload. */
    public double load;

    public double loadRate;
    public double duration;
    public double x0;
    public double v0;
    public double a0;
    public double x1;
    public double v1;
    public double a1;

    public void startAt(
            double stiffness,
            double viscosity,
            double preload,
            double groundLoad,
            double loadRate,
            double x,
            double v) {
        this.stiffness = stiffness;
        this.viscosity = viscosity;
        this.preload = preload;
        load = groundLoad - preload;
        this.loadRate = loadRate;
        x0 = x;
        v0 = v;
        a0 = (load - stiffness * x) - viscosity * v;
    }

    public void endAt(double duration, double x, double v) {
        this.duration = duration;
        x1 = x;
        v1 = v;
        a1 = load + loadRate * duration - viscosity * v - stiffness * x;
    }

    /** The mass's total acceleration in a state. */
    public double total(double x, double v) {
        return totalRate(x, v) - preload;
    }

    /** The rate of the total acceleration, given those of the displacement and the velocity. */
    public double totalRate(double rateOfX, double rateOfV) {
        return -viscosity * rateOfV - stiffness * rateOfX;
    }

    /**
     * The factor P by which a quantity q stays inside the range of q +- P |q''| at the two ends, if q'' is a free
     * vibration, and the duration h is such that |k| h^2 ≤ 1 and c h ≤ 2.
     *
     * <p>Let u = t / h, and let f(u) be the free vibration that goes from 0 to 1. That end's q'' bends q from its chord by
     * at most u P |q''|, where P = h^2 times the integral of (1 - u) f(u). The other end's bends it by at most (1 - u) P
     * |q''|, since decay only lessens that one. So q lies under a chord between the two widened ends. Now f(u) = exp(g (1 -
     * u)) sin(w u) / sin(w), with g = c h / 2 ≤ 1 and w^2 = k h^2 - g^2 ≤ 1, and:
     *
     * <ul>
     *   <li>f(u) = u would give h^2 / 6;
     *   <li>sin(w u) / sin(w) ≤ u w / sin(w) ≤ u (1 + 0.2 w^2), as 1 / sin(1) = 1.19. For w^2 below 0 it is at most u;
     *   <li>exp(g) ≤ 1 + (e - 1) g ≤ 1 + 0.86 c h;
     *   <li>5% is added because the steps are finite. StrideTest checks the whole against Newmark's own steps.
     * </ul>
     */
    public static double reach(double duration, double stiffness, double viscosity) {
        double square = duration * duration;
        double bowOfSine = 1 + 0.2 * Math.abs(stiffness) * square;
        double decay = 1 + 0.86 * viscosity * duration;
        return square * (1.05 / 6) * bowOfSine * decay;
    }

    /**
     * Whether a rate, which starts above a floor, stays there. It can dip and return only while its own slope, a free
     * vibration, climbs to zero, and so no faster than it starts to.
     */
    public static boolean staysAbove(
            double floor, double duration, double rate0, double slope0, double rate1, double slope1) {
        return rate1 >= floor && (rate0 + duration * slope0 >= floor || slope1 <= 0);
    }

    /** Whether the displacement stays within a range throughout. */
    public boolean staysWithin(double lower, double upper) {
        double reach = reach(duration, stiffness, viscosity);
        double middle = 0.5 * (lower + upper);
        double half = 0.5 * (upper - lower);
        return endsWithin(middle, half, reach, x0, a0) && endsWithin(middle, half, reach, x1, a1);
    }

    /** The test of {@link #staysWithin} at one end, for a range given by its middle and half its width. */
    public static boolean endsWithin(double middle, double half, double reach, double x, double a) {
        return Math.abs(x - middle) + reach * Math.abs(a) <= half;
    }
}
