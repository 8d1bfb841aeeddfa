package org.ductile.solver.internal;

import org.ductile.hysteresis.CollapseCause;

/**
 * What one pass found. NaN stands for a value that doesn't apply or wasn't asked for.
 *
 * @param step the longest step, in s
 * @param peakPositive in m
 * @param peakNegative in m, as a positive number
 * @param peakForce in yield forces
 * @param trail the way that the pass went
 * @param unloaded where the spring would carry no force, in m
 * @param residual where the mass would rest, in m
 * @param energy in yield force times yield displacement
 * @param collapseTime in s
 * @param collapseCause null if the oscillator stood
 * @param peakVelocity in m/s
 * @param peakTotalAcceleration in m/s²
 * @param after the state at the record's end
 */
public record Outcome(
        double step,
        double peakPositive,
        double peakNegative,
        double peakForce,
        Trail trail,
        double unloaded,
        double residual,
        double energy,
        double collapseTime,
        CollapseCause collapseCause,
        double peakVelocity,
        double peakTotalAcceleration,
        FreeVibration after) {

    public boolean collapsed() {
        return !Double.isNaN(collapseTime);
    }

    public double peak() {
        return Math.max(peakPositive, peakNegative);
    }
}
