package org.ductile.solver.internal;

import org.ductile.records.Accelerogram;
import org.ductile.solver.internal.stride.Blocks;
import org.ductile.solver.internal.stride.ElasticTrack;
import org.ductile.solver.internal.stride.Excitation;
import org.ductile.solver.internal.stride.Mesh;
import org.ductile.solver.internal.stride.Stride;

/** Passes that the API does not offer. */
public final class Passes {
    private Passes() {}

    /** One pass that takes every step, with no stride or leap. */
    public static Outcome everyStep(Accelerogram record, Equation equation, double step) {
        Observer refusesStrides = new Observer() {
            @Override
            public boolean needsShorter(Stride stride) {
                return true;
            }

            @Override
            public void see(Stride stride, Motion motion, double elapsed) {}
        };
        return new Pass(new Excitation(record)).observe(equation, new Mesh(step, 0), true, refusesStrides);
    }

    /** The spring's largest force at the end of any step, corner or turning point, in N/kg. */
    public static double largestForce(Accelerogram record, Equation equation, double step) {
        double[] largest = {0};
        Observer notesForces = new Observer() {
            @Override
            public boolean needsShorter(Stride stride) {
                return true;
            }

            @Override
            public void see(Stride stride, Motion motion, double elapsed) {
                largest[0] = Math.max(largest[0], Math.abs(motion.branch.spring.force(stride.x1 / equation.unit())));
            }
        };
        new Pass(new Excitation(record)).observe(equation, new Mesh(step, 0), false, notesForces);
        return largest[0] * equation.stiffness() * equation.unit();
    }

    /** One pass that expects the peaks of another. */
    public static Outcome after(Outcome coarser, Accelerogram record, Equation equation, double step) {
        Excitation excitation = new Excitation(record);
        ElasticTrack track = new ElasticTrack(new Blocks(excitation));
        track.follow(equation.elasticStiffness(), equation.viscosity(), new Mesh(step, 0), true);
        return new Pass(excitation).run(equation, track, true, coarser);
    }

    /** One pass that fails if it needs more moves than given. */
    public static Outcome withinMoves(int mostMoves, Accelerogram record, Equation equation, double step) {
        Observer countsMoves = new Observer() {
            private int moves;

            @Override
            public boolean needsShorter(Stride stride) {
                return false;
            }

            @Override
            public void see(Stride stride, Motion motion, double elapsed) {
                if (++moves > mostMoves) {
                    throw new AssertionError("stuck in interval " + motion.interval);
                }
            }
        };
        return new Pass(new Excitation(record)).observe(equation, new Mesh(step, 0), false, countsMoves);
    }
}
