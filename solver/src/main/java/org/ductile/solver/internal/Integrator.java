package org.ductile.solver.internal;

import java.util.OptionalDouble;
import org.ductile.records.Accelerogram;
import org.ductile.solver.internal.stride.Blocks;
import org.ductile.solver.internal.stride.ElasticTrack;
import org.ductile.solver.internal.stride.Excitation;
import org.ductile.solver.internal.stride.Mesh;

/** Runs the passes of each analysis on one record, and keeps what analyses can share. It is for one thread. */
public final class Integrator {
    /**
     * A mass that slides freely and then strikes its spring magnifies small errors, as a bouncing ball does. Two passes
     * then agree by luck about as often as their error is large, so the passes start again, a thousand times as exact.
     */
    private static final int HALVINGS_FOR_A_SLIDE = 5;

    /** No glance stops before this share of the record's Arias intensity, since a late burst can tell on one strength alone. */
    private static final double STRONG_MOTION = 0.9;

    /** The first two passes of an analysis keep a track each. The rare later ones share one, and looks have another. */
    private static final int LATER = 2;

    private static final int OF_LOOKS = 3;

    private final Excitation excitation;
    private final Blocks blocks;
    private final Pass pass;
    private final ElasticTrack[] tracks = new ElasticTrack[OF_LOOKS + 1];
    /** In s; NaN until a glance needs it. */
    private double strongMotionEnd = Double.NaN;

    private Integrator(Excitation excitation, Blocks blocks) {
        this.excitation = excitation;
        this.blocks = blocks;
        pass = new Pass(excitation);
    }

    public static Integrator of(Accelerogram record) {
        Excitation excitation = new Excitation(record);
        return new Integrator(excitation, new Blocks(excitation));
    }

    /** One for another thread, which shares the prepared record. */
    public Integrator copy() {
        return new Integrator(excitation, blocks);
    }

    /** Halves the first step until the passes agree within the tolerance, or makes one pass if there is none. */
    public Answer solve(Equation equation, double firstStep, OptionalDouble tolerance, boolean withMotionPeaks) {
        Outcome first = run(equation, new Mesh(firstStep, 0), withMotionPeaks, null);
        if (tolerance.isEmpty()) {
            return new Answer(first, true, Double.NaN, Double.NaN, 0);
        }
        // The peak force can lie at a lesser peak of displacement, so then all are located.
        Outcome second =
                run(equation, new Mesh(firstStep, 1), withMotionPeaks, equation.withPeakForce() ? null : first);
        Convergence convergence;
        if (pass.hasSlid()) {
            convergence = new Convergence(
                    tolerance.getAsDouble(),
                    HALVINGS_FOR_A_SLIDE,
                    run(equation, new Mesh(firstStep, HALVINGS_FOR_A_SLIDE), withMotionPeaks, null));
        } else {
            convergence = new Convergence(tolerance.getAsDouble(), 0, first);
            convergence.add(second);
        }
        while (convergence.needsHalving()) {
            convergence.add(run(equation, new Mesh(firstStep, convergence.halvings() + 1), withMotionPeaks, null));
        }
        return convergence.answer();
    }

    /** One pass for a search, at a step or at half of it. It stops no sooner than the horizon, a time of the record. */
    public Glance glance(Equation equation, double step, boolean halved, double horizon) {
        if (Double.isNaN(strongMotionEnd)) {
            strongMotionEnd = excitation.timeOfIntensity(STRONG_MOTION);
        }
        ElasticTrack track = track(halved ? 1 : OF_LOOKS, equation, new Mesh(step, halved ? 1 : 0), false);
        return pass.glance(equation, track, Math.max(horizon, strongMotionEnd));
    }

    /** Repeats the pass that gave an answer, and returns the columns of {@link HistoryRecorder}. */
    public double[][] history(Equation equation, double firstStep, Answer answer) {
        HistoryRecorder recorder = new HistoryRecorder(equation, excitation);
        pass.observe(equation, new Mesh(firstStep, answer.halvings()), false, recorder);
        return recorder.columns();
    }

    private Outcome run(Equation equation, Mesh mesh, boolean withMotionPeaks, Outcome coarser) {
        ElasticTrack track = track(Math.min(mesh.halvings(), LATER), equation, mesh, withMotionPeaks);
        return pass.run(equation, track, withMotionPeaks, coarser);
    }

    private ElasticTrack track(int slot, Equation equation, Mesh mesh, boolean withMotionPeaks) {
        if (tracks[slot] == null) {
            tracks[slot] = new ElasticTrack(blocks);
        }
        tracks[slot].follow(equation.elasticStiffness(), equation.viscosity(), mesh, withMotionPeaks);
        return tracks[slot];
    }
}
