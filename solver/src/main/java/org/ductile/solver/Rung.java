package org.ductile.solver;

/**
 * A fixed number of Newmark steps on one branch, as the linear map that they are. In a coefficient's name, the first
 * letter is the output and the second the input: x displacement, v velocity, p load, r the load's rate.
 */
final class Rung {
    double duration;
    double xx;
    double xv;
    double xp;
    double xr;
    double vx;
    double vv;
    double vp;
    double vr;

    double displacement(double x, double v, double load, double loadRate) {
        return (xx * x + xv * v) + (xp * load + xr * loadRate);
    }

    double velocity(double x, double v, double load, double loadRate) {
        return (vx * x + vv * v) + (vp * load + vr * loadRate);
    }
}
