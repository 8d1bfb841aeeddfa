package org.ductile.hysteresis;

/**
 * A point of a force-deflection curve.
 *
 * @param displacement in yield displacements
 * @param force in yield forces
 */
public record ForcePoint(double displacement, double force) {}
