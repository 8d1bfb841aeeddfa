package org.ductile.benchmarks;

import java.util.List;
import java.util.function.ToIntFunction;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.solver.Oscillator;

/**
 * The baseline: the linear-acceleration method at a fixed step, with Newton iteration. It is tuned: the loop allocates
 * nothing, divides only at a reloading, and starts from the last tangent, so that most steps take one iteration.
 */
final class Textbook {
    private static final double RESIDUAL = 1e-9;
    private static final int MOST_ITERATIONS = 20;

    private final double[] accelerations;
    private final double interval;

    Textbook(Accelerogram record) {
        accelerations = record.accelerations();
        interval = record.step().orElseThrow();
    }

    /** Steps per interval of 0.02 s that bring about 99% of the benchmark grid within 0.1%. */
    static int justEnoughSubsteps(Oscillator oscillator) {
        if (oscillator.model().equals(StandardModel.ELASTIC)) {
            return 24;
        }
        double atShortestPeriod = oscillator.model().equals(StandardModel.ELASTOPLASTIC) ? 36 : 48;
        return (int) Math.ceil(atShortestPeriod * Math.sqrt(0.05 / oscillator.period()));
    }

    /** The peak displacement of each oscillator, in m. */
    double[] peaks(List<Oscillator> grid, ToIntFunction<Oscillator> substeps) {
        return grid.stream()
                .mapToDouble(oscillator -> peak(oscillator, substeps.applyAsInt(oscillator)))
                .toArray();
    }

    double peak(Oscillator oscillator, int substeps) {
        double frequency = 2 * Math.PI / oscillator.period();
        double viscosity = 2 * oscillator.damping() * frequency;
        double step = interval / substeps;
        double perStep = 1 / step;
        double dynamicStiffness = (6 * perStep + 3 * viscosity) * perStep;
        double ofVelocity = 6 * perStep + 2 * viscosity;
        double ofAcceleration = 2 + 0.5 * step * viscosity;
        TextbookSpring spring = TextbookSpring.of(oscillator, dynamicStiffness);
        double tolerance = RESIDUAL * Accelerogram.GRAVITY;
        double x = 0;
        double v = 0;
        double a = -accelerations[0];
        double peak = 0;
        for (int sample = 1; sample < accelerations.length; sample++) {
            double load = -accelerations[sample - 1];
            double loadGain = (accelerations[sample - 1] - accelerations[sample]) / substeps;
            for (int substep = 0; substep < substeps; substep++) {
                load += loadGain;
                double effectiveLoad = load + ofVelocity * v + ofAcceleration * a;
                double residual = effectiveLoad - spring.force;
                double gain = 0;
                int iterations = 0;
                do {
                    gain += residual * spring.flexibility;
                    spring.tryGain(x, gain);
                    residual = effectiveLoad - spring.force - dynamicStiffness * gain;
                } while (Math.abs(residual) > tolerance && ++iterations < MOST_ITERATIONS);
                x += gain;
                spring.commit(x);
                double nextV = 3 * perStep * gain - (2 * v + 0.5 * step * a);
                a = 6 * perStep * perStep * gain - (6 * perStep * v + 2 * a);
                v = nextV;
                if (Math.abs(x) > peak) {
                    peak = Math.abs(x);
                }
            }
        }
        return peak;
    }
}
