package org.ductile.solver.fit;

import java.util.List;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;

/** A spring fitted to a test, and how well it does. All is worked out from the rounded numbers given here. */
public final class Fit {
    /** Above this error, a spring misrepresents the loops. */
    public static final double POOR = 0.15;

    /** A stiffness that is off by more than this factor moves the period by over a fifth. */
    private static final double STIFFNESS_FACTOR = 1.5;

    private static final double NEAR_PERFECT = 0.03;
    private static final double SAME_SECANT = 0.25;

    private final Loops test;
    private final StandardModel model;
    private final double yieldDisplacement;
    private final double yieldForce;
    private final Doubts doubts;
    private final Loops loops;
    private final double error;
    private final boolean collapses;

    Fit(Misfit misfit, Doubts doubts, double yieldForce) {
        this.doubts = doubts;
        this.yieldForce = yieldForce;
        test = misfit.test;
        model = doubts.spring().model();
        yieldDisplacement = doubts.spring().yieldDisplacement();
        double[] forces = new double[test.x.length];
        int reached = misfit.forces(model, yieldDisplacement, yieldForce, forces);
        collapses = reached <= test.turns[test.turns.length - 1];
        loops = test.with(forces);
        error = test.error(forces);
    }

    /** The spring, with its parameters and any backbone. */
    public StandardModel model() {
        return model;
    }

    /** In metres. */
    public double yieldDisplacement() {
        return yieldDisplacement;
    }

    /** In newtons. */
    public double yieldForce() {
        return yieldForce;
    }

    /** The initial stiffness, in N/m. */
    public double stiffness() {
        return yieldForce / yieldDisplacement;
    }

    /** The root mean square of the error in force, over the distance travelled, as a share of the test's peak force. */
    public double error() {
        return error;
    }

    /** The spring's force at each of the test's samples; zero once it has collapsed. */
    public Loops loops() {
        return loops;
    }

    /** The initial stiffness over the test's {@linkplain Loops#secantStiffness secant}. */
    public double stiffnessRatio() {
        return stiffness() / test.secantStiffness();
    }

    /** The peak force over the test's. */
    public double peakForceRatio() {
        return loops.peakForce() / test.peakForce();
    }

    /** The work done on the spring over that done on the specimen. */
    public double energyRatio() {
        return loops.energy() / test.energy();
    }

    /** The parameters that the test says nothing of, since a large change adds under 1% to the error. They are at their defaults. */
    public List<Parameter> undetermined() {
        return doubts.undetermined();
    }

    /** The parameters that the test only keeps from their defaults. Each is as near to its default as fits. */
    public List<Parameter> bounded() {
        return doubts.bounded();
    }

    /** Whether the error is above {@link #POOR}. */
    public boolean isPoor() {
        return error > POOR;
    }

    /**
     * Whether the stiffness, which sets the period, is off by more than a factor of 1.5 either way. The secant of a test
     * that hardens much lies beyond yield, so a near-perfect fit with the same secant is not off.
     */
    public boolean missesStiffness() {
        boolean perfect =
                error < NEAR_PERFECT && Math.abs(loops.secantStiffness() / test.secantStiffness() - 1) < SAME_SECANT;
        return !perfect && !(stiffnessRatio() <= STIFFNESS_FACTOR && stiffnessRatio() >= 1 / STIFFNESS_FACTOR);
    }

    /** Whether the spring collapses before the test ends. */
    public boolean collapses() {
        return collapses;
    }
}
