package org.ductile.hysteresis;

import java.util.List;

/**
 * One full cycle of a {@linkplain CyclicTest#cycles cyclic test}: from +amplitude to -amplitude and back.
 *
 * @param amplitude in yield displacements
 * @param points the corners, starting where the previous cycle ended, so with the push up to this amplitude
 * @param secantStiffness the slope from the negative peak to the closing positive one, over the initial stiffness
 * @param dissipatedEnergy the area of the loop, in yield force times yield displacement
 * @param equivalentDamping the viscous damping ratio that would dissipate as much at the secant stiffness
 */
public record Cycle(
        double amplitude,
        List<ForcePoint> points,
        double secantStiffness,
        double dissipatedEnergy,
        double equivalentDamping) {
    /** Copies the points. */
    public Cycle {
        points = List.copyOf(points);
    }
}
