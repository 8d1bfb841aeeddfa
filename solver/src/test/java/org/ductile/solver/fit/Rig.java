package org.ductile.solver.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.ductile.hysteresis.CyclicTest;
import org.ductile.hysteresis.ForcePoint;
import org.ductile.hysteresis.SpringModel;

/** Made-up tests of a spring that yields at 4 mm and 200 kN. */
record Rig(double[] displacements, double[] forces) {
    static final double YIELD_DISPLACEMENT = 0.004;
    static final double YIELD_FORCE = 200e3;
    static final double[] CYCLES = {0.6, -0.6, 2, -2, 4, -4, 6, -6, 6, -6, 9, -9, 0};

    /** With a sample each tenth of the yield displacement, and a normal error in force as a share of the yield force. */
    static Rig push(SpringModel model, double noise, double... turns) {
        DoubleStream.Builder path = DoubleStream.builder().add(0);
        long at = 0;
        for (double turn : turns) {
            while (at != Math.round(10 * turn)) {
                at += Long.signum(Math.round(10 * turn) - at);
                path.add(at / 10.0);
            }
        }
        double[] stops = path.build().toArray();
        double[] forces = new double[stops.length];
        Random random = new Random(1);
        // Stop by stop, as the fit does not do it.
        CyclicTest rig = CyclicTest.of(model);
        for (int i = 0; i < stops.length && rig.moveTo(stops[i]); i++) {
            List<ForcePoint> points = rig.points();
            forces[i] = YIELD_FORCE * (points.get(points.size() - 1).force() + noise * random.nextGaussian());
        }
        return new Rig(Arrays.stream(stops).map(x -> x * YIELD_DISPLACEMENT).toArray(), forces);
    }

    Loops loops() {
        return Loops.of(displacements, forces);
    }
}
