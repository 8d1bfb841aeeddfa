package org.ductile.cli.report.loops;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ductile.cli.options.SpringOptions;
import org.ductile.cli.table.Numbers;
import org.ductile.hysteresis.CollapseCause;
import org.ductile.hysteresis.Cycle;
import org.ductile.hysteresis.CyclicTest;
import org.ductile.hysteresis.ForcePoint;
import org.ductile.hysteresis.StandardModel;

/**
 * What one spring did, up to any collapse.
 *
 * @param stops where it was at each point of its path; empty if it went through cycles
 * @param cycles those that it finished; empty if it followed a path
 */
record Specimen(StandardModel model, CyclicTest test, List<ForcePoint> stops, List<Cycle> cycles) {
    private static final double ENVELOPE_OVERHANG = 1.2;

    static Specimen push(StandardModel model, double[] path) {
        CyclicTest test = CyclicTest.of(model);
        int reached = 0;
        while (reached < path.length && test.moveTo(path[reached])) {
            reached++;
        }
        List<ForcePoint> corners = test.points();
        List<ForcePoint> stops = new ArrayList<>();
        for (int at = 0; stops.size() < reached; stops.add(corners.get(at))) {
            while (corners.get(at).displacement() != path[stops.size()]) {
                at++;
            }
        }
        return new Specimen(model, test, stops, List.of());
    }

    static Specimen cycle(StandardModel model, double[] amplitudes) {
        CyclicTest test = CyclicTest.of(model);
        List<Cycle> cycles = new ArrayList<>();
        for (double amplitude : amplitudes) {
            test.cycle(amplitude).ifPresent(cycles::add);
        }
        return new Specimen(model, test, List.of(), cycles);
    }

    List<ForcePoint> corners() {
        return test.points();
    }

    Optional<CollapseCause> collapseCause() {
        return test.collapseCause();
    }

    ForcePoint end() {
        List<ForcePoint> corners = corners();
        return corners.get(corners.size() - 1);
    }

    Optional<String> collapseNotice() {
        return collapseCause()
                .map(cause -> SpringOptions.label(model) + " collapsed (" + cause.id() + ") at a displacement of "
                        + Numbers.brief(end().displacement()) + ", and its test ends there.");
    }

    /** The curve of a single push each way. */
    List<ForcePoint> envelope() {
        return envelopeOf(CyclicTest.of(model), furthest());
    }

    /** The same as the test left it. */
    List<ForcePoint> lastEnvelope() {
        return envelopeOf(test, furthest());
    }

    private double furthest() {
        return corners().stream()
                .mapToDouble(point -> Math.abs(point.displacement()))
                .max()
                .orElseThrow();
    }

    /** It goes further than the test did, or the loops would hide it. */
    static List<ForcePoint> envelopeOf(CyclicTest rig, double furthest) {
        List<ForcePoint> envelope = new ArrayList<>(rig.envelope(-1, ENVELOPE_OVERHANG * furthest));
        Collections.reverse(envelope);
        envelope.addAll(rig.envelope(1, ENVELOPE_OVERHANG * furthest));
        return envelope;
    }
}
