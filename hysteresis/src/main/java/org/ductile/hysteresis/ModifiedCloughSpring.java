package org.ductile.hysteresis;

/**
 * Clough's spring, except that a partial unloading is retraced to the point it left, and that the unloading slope may
 * fall with the ductility reached.
 */
final class ModifiedCloughSpring extends CloughSpring {
    private final double unloadingExponent;

    ModifiedCloughSpring(double hardening, double unloadingExponent) {
        super(hardening);
        this.unloadingExponent = unloadingExponent;
    }

    @Override
    void unload(int side, double displacement, double force) {
        if (unloadingExponent == 0) {
            follow(displacement, force, 1, displacement, displacement - force);
            return;
        }
        double secant = yieldPointForce(side) / yieldPoint(side);
        double slope = Math.max(StrictMath.pow(side * yieldPoint(side), -unloadingExponent), secant);
        follow(displacement, force, slope, displacement, displacement - force / slope);
    }
}
