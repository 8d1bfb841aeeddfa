package org.ductile.solver;

/** Arithmetic on whole arrays of one length. Each loop body is short enough for the compiler to vectorise. */
final class Lanes {
    private Lanes() {}

    static void add(double[] sum, double a, double[] as, double b, double[] bs) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a * as[i] + b * bs[i];
        }
    }

    static void combine(
            double[] sum, double a, double[] as, double b, double[] bs, double c, double[] cs, double d, double[] ds) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = (a * as[i] + b * bs[i]) + (c * cs[i] + d * ds[i]);
        }
    }

    /** Raises the bounds below and above zero to hold each value, give or take {@code reach} times its curvature. */
    static void widenRange(double[] below, double[] above, double[] values, double reach, double[] curvatures) {
        for (int i = 0; i < below.length; i++) {
            double value = values[i];
            double margin = reach * Math.abs(curvatures[i]);
            below[i] = Math.max(below[i], margin - value);
            above[i] = Math.max(above[i], margin + value);
        }
    }

    /** As {@link #widenRange}, for one bound on both sides. */
    static void widenMagnitude(double[] bounds, double[] values, double reach, double[] curvatures) {
        for (int i = 0; i < bounds.length; i++) {
            bounds[i] = Math.max(bounds[i], Math.abs(values[i]) + reach * Math.abs(curvatures[i]));
        }
    }
}
