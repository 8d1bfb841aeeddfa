package org.ductile.records.measures;

import org.ductile.records.Accelerogram;

/** A record's running integrals at its samples, from rest at the first. They are exact for linear acceleration. */
public final class Integrals {
    private final double[] velocities;
    private final double[] displacements;
    private final double[] arias;

    private Integrals(Accelerogram record) {
        velocities = new double[record.size()];
        displacements = new double[record.size()];
        arias = new double[record.size()];
        for (int i = 1; i < record.size(); i++) {
            Interval interval = Interval.endingAt(record, i);
            velocities[i] = interval.velocity(velocities[i - 1], 1);
            displacements[i] = interval.displacement(displacements[i - 1], velocities[i - 1], 1);
            arias[i] = arias[i - 1] + interval.arias(1);
        }
    }

    /** Integrates a record. */
    public static Integrals of(Accelerogram record) {
        return new Integrals(record);
    }

    /** The ground velocity at a sample, in m/s. */
    public double velocity(int index) {
        return velocities[index];
    }

    /** The ground displacement at a sample, in m. */
    public double displacement(int index) {
        return displacements[index];
    }

    /** The Arias intensity up to a sample, in m/s. Divided by its last value, this is the Husid curve. */
    public double arias(int index) {
        return arias[index];
    }
}
