package org.ductile.solver.internal;

import org.ductile.hysteresis.SpringModel;

/**
 * An oscillator as the coefficients of its equation of motion, in SI and per unit mass.
 *
 * @param tangentDamping whether the damper follows the slope of the spring
 * @param unit the length of one unit of the spring's displacement
 * @param withPeakForce whether the spring's largest force is wanted
 */
public record Equation(
        SpringModel model,
        double period,
        double damping,
        boolean tangentDamping,
        double pDelta,
        double unit,
        boolean withPeakForce) {
    public double frequency() {
        return 2 * Math.PI / period;
    }

    public double stiffness() {
        return frequency() * frequency();
    }

    /** The stiffness of any branch that has the spring's initial slope. */
    public double elasticStiffness() {
        return stiffness() * (1 - pDelta);
    }

    /** That of any branch that has the spring's initial slope. */
    public double viscosity() {
        return 2 * damping * frequency();
    }
}
