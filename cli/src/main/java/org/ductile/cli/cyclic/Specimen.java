package org.ductile.cli.cyclic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ductile.hysteresis.Cycle;
import org.ductile.hysteresis.CyclicTest;
import org.ductile.hysteresis.ForcePoint;
import org.ductile.hysteresis.StandardModel;

/**
 * What one spring did.
 *
 * @param cycles empty if the spring followed a path
 */
record Specimen(StandardModel model, List<ForcePoint> corners, List<Cycle> cycles) {
    static Specimen push(StandardModel model, double[] path) {
        return new Specimen(model, CyclicTest.push(model, path), List.of());
    }

    static Specimen cycle(StandardModel model, double[] amplitudes) {
        List<Cycle> cycles = CyclicTest.cycles(model, amplitudes);
        List<ForcePoint> corners = new ArrayList<>();
        for (Cycle cycle : cycles) {
            // Each cycle starts on the point where the last one ended.
            corners.addAll(cycle.points()
                    .subList(corners.isEmpty() ? 0 : 1, cycle.points().size()));
        }
        return new Specimen(model, corners, cycles);
    }

    /** The curve of a single push each way, as far as this test went on either side. */
    List<ForcePoint> envelope() {
        double reach = corners.stream()
                .mapToDouble(point -> Math.abs(point.displacement()))
                .max()
                .orElseThrow();
        List<ForcePoint> envelope = new ArrayList<>(CyclicTest.push(model, -reach));
        Collections.reverse(envelope);
        envelope.addAll(CyclicTest.push(model, reach));
        return envelope;
    }
}
