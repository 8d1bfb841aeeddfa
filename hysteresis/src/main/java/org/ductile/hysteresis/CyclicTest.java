package org.ductile.hysteresis;

import java.util.ArrayList;
import java.util.List;

/** Pushes a spring slowly along a path, as a test rig would. Displacements are in yield displacements. */
public final class CyclicTest {
    /** The furthest push either way, in yield displacements. Beyond it, rounding shows in the force. */
    public static final int MAX_DISPLACEMENT = 1_000_000;

    private static final double ROUNDING = 1e-13;

    private final SpringModel model;
    private final Spring spring;
    private final List<ForcePoint> points = new ArrayList<>(List.of(new ForcePoint(0, 0)));
    private double position;

    private CyclicTest(SpringModel model) {
        this.model = model;
        spring = model.newSpring();
    }

    /**
     * The force-deflection curve from the origin through each displacement in turn.
     *
     * @return the origin, every corner and every point of the path, in order
     * @throws IllegalArgumentException if a point is beyond a million, or where a softening spring has no strength left
     */
    public static List<ForcePoint> push(SpringModel model, double... path) {
        CyclicTest test = new CyclicTest(model);
        for (double target : path) {
            test.moveTo(target);
        }
        return List.copyOf(test.points);
    }

    /**
     * One full cycle at each amplitude in turn, on one spring. A degrading spring's first cycle at an amplitude differs
     * from its later ones: repeat the amplitude for the steady loop.
     *
     * @throws IllegalArgumentException if an amplitude is not positive, or leaves a softening spring no strength
     */
    public static List<Cycle> cycles(SpringModel model, double... amplitudes) {
        CyclicTest test = new CyclicTest(model);
        List<Cycle> cycles = new ArrayList<>();
        for (double amplitude : amplitudes) {
            if (!(amplitude > 0)) {
                throw new IllegalArgumentException("an amplitude must be above 0, not " + amplitude);
            }
            cycles.add(test.cycle(amplitude));
        }
        return List.copyOf(cycles);
    }

    private Cycle cycle(double amplitude) {
        int first = points.size() - 1;
        moveTo(amplitude);
        double dissipatedBefore = dissipatedSoFar();
        moveTo(-amplitude);
        double negativeForce = spring.force(position);
        moveTo(amplitude);
        double secant = (spring.force(position) - negativeForce) / (2 * amplitude);
        double dissipated = dissipatedSoFar() - dissipatedBefore;
        if (Math.abs(dissipated) < ROUNDING * amplitude * points.size()) {
            dissipated = 0;
        }
        double damping = dissipated / (2 * Math.PI * secant * amplitude * amplitude);
        return new Cycle(amplitude, points.subList(first, points.size()), secant, dissipated, damping);
    }

    /** Unloads a twin, so that energy still stored does not count when a loop fails to close. */
    private double dissipatedSoFar() {
        CyclicTest twin = new CyclicTest(model);
        points.forEach(point -> twin.moveTo(point.displacement()));
        return twin.spring.work(twin.spring.unloadFrom(position));
    }

    private void moveTo(double target) {
        requireReachable(target);
        if (target == position) {
            return;
        }
        int direction = target > position ? 1 : -1;
        if (spring.direction() == -direction) {
            spring.reverseAt(position);
        }
        double rounding = ROUNDING * Math.abs(target);
        for (int branches = 0; direction * (target - spring.end(direction)) > rounding; branches++) {
            if (branches == Spring.MOST_BRANCHES_IN_A_PUSH) {
                throw Spring.endlessChain();
            }
            double corner = spring.end(direction);
            if (direction * (corner - position) > ROUNDING * Math.abs(corner)) {
                stopAt(corner);
            }
            spring.passEnd(direction);
        }
        stopAt(target);
    }

    private void stopAt(double displacement) {
        position = displacement;
        double force = spring.force(displacement);
        points.add(new ForcePoint(displacement, Math.abs(force) <= ROUNDING * Math.abs(displacement) ? 0 : force));
    }

    private void requireReachable(double target) {
        if (!(Math.abs(target) <= MAX_DISPLACEMENT)) {
            throw new IllegalArgumentException(
                    "a displacement is in units of the one at first yield, and must be within " + MAX_DISPLACEMENT
                            + " of the origin, not " + target);
        }
        double exhausted = model.collapseDisplacement(target < 0 ? -1 : 1, 0);
        if (Math.abs(target) >= exhausted) {
            throw new IllegalArgumentException("the " + model.name() + " spring has no strength left at "
                    + (float) exhausted + " yield displacements, so it cannot be pushed to " + target);
        }
    }
}
