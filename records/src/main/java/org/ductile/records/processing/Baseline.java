package org.ductile.records.processing;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.ductile.records.Accelerogram;

/**
 * Removes the polynomial that best fits the acceleration, in the least-squares sense over time, so that closely spaced
 * samples of an uneven record weigh no more than others.
 *
 * @param degree the polynomial's degree: 0 removes the mean, 1 a straight line, and so on up to {@link #MAX_DEGREE}
 */
public record Baseline(int degree) {
    /** The highest degree. */
    public static final int MAX_DEGREE = 10;

    /** Checks the degree. */
    public Baseline {
        if (degree < 0 || degree > MAX_DEGREE) {
            throw new IllegalArgumentException(
                    "the baseline's degree must be from 0 to " + MAX_DEGREE + ", not " + degree);
        }
    }

    /** The record less its baseline, at the same times. */
    public Accelerogram apply(Accelerogram record) {
        double[] coefficients = fit(record);
        double[] legendre = new double[degree + 1];
        double[] corrected = record.accelerations();
        for (int i = 0; i < corrected.length; i++) {
            legendre(position(record, i), legendre);
            for (int k = 0; k <= degree; k++) {
                corrected[i] -= coefficients[k] * legendre[k];
            }
        }
        return record.withAccelerations(corrected);
    }

    /** Legendre polynomials are orthogonal, so each coefficient is one integral, which the Gauss rule gets exactly. */
    private double[] fit(Accelerogram record) {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre((degree + 3) / 2, 0, 1);
        double[] coefficients = new double[degree + 1];
        double[] legendre = new double[degree + 1];
        for (int i = 1; i < record.size(); i++) {
            double start = position(record, i - 1);
            double length = position(record, i) - start;
            for (int p = 0; p < rule.getNumberOfPoints(); p++) {
                double fraction = rule.getPoint(p);
                double value = (1 - fraction) * record.acceleration(i - 1) + fraction * record.acceleration(i);
                legendre(start + fraction * length, legendre);
                for (int k = 0; k <= degree; k++) {
                    coefficients[k] += (k + 0.5) * rule.getWeight(p) * length * value * legendre[k];
                }
            }
        }
        return coefficients;
    }

    /** A sample's time on a scale from -1 to 1. */
    private static double position(Accelerogram record, int index) {
        return 2 * (record.time(index) - record.time(0)) / record.duration() - 1;
    }

    private static void legendre(double x, double[] values) {
        values[0] = 1;
        for (int k = 1; k < values.length; k++) {
            values[k] = k == 1 ? x : ((2 * k - 1) * x * values[k - 1] - (k - 1) * values[k - 2]) / k;
        }
    }
}
