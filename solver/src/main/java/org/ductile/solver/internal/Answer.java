package org.ductile.solver.internal;

/**
 * The finest pass of an analysis, and how far it can be trusted. The estimates are NaN if the step was fixed.
 *
 * @param halvings how often the first step was halved for that pass
 */
public record Answer(
        Outcome outcome, boolean converged, double errorEstimate, double residualErrorEstimate, int halvings) {
    /** That of an oscillator which moves with the ground. */
    public static Answer rigid(double peakGroundAcceleration) {
        Outcome still = new Outcome(
                0,
                0,
                0,
                Double.NaN,
                new Trail(0),
                0,
                0,
                0,
                Double.NaN,
                null,
                0,
                peakGroundAcceleration,
                FreeVibration.NONE);
        return new Answer(still, true, 0, 0, 0);
    }

    /** That of an elastic oscillator, from its peaks alone. */
    public static Answer elastic(
            double step,
            double positive,
            double negative,
            double velocity,
            double totalAcceleration,
            FreeVibration after,
            double errorEstimate,
            boolean converged) {
        Outcome peaks = new Outcome(
                step,
                positive,
                negative,
                Double.NaN,
                null,
                0,
                0,
                0,
                Double.NaN,
                null,
                velocity,
                totalAcceleration,
                after);
        return new Answer(peaks, converged, errorEstimate, 0 * errorEstimate, 0);
    }
}
