package org.ductile.solver.internal;

import java.util.Arrays;
import org.ductile.solver.internal.stride.Excitation;
import org.ductile.solver.internal.stride.Stride;

/** Integrates the energies over every stride, and keeps the instants that a plot needs. */
final class HistoryRecorder implements Observer {
    private static final int QUANTITIES = 11;
    private static final int TIME = 0;
    private static final int GROUND_ACCELERATION = 1;

    /** A change of acceleration below this share of it is rounding, not a jump. */
    private static final double NO_JUMP = 1e-9;

    private static final int INSTANTS_IN_A_PERIOD = 32;

    /** Limits the instants added for smoothness, which a very short period would make by the million. */
    private static final int MOST_FILLING_INSTANTS = 100_000;

    /** With those, this many more than the record has samples take some 100 MB, and no plot could show them. */
    private static final int MOST_ADDED_INSTANTS = 400_000;

    /** Three-point Gauss-Legendre quadrature on [0, 1]. */
    private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    private final Equation equation;
    private final double longestStride;
    private final double spacing;
    private final long mostInstants;
    private final double[] latest = new double[QUANTITIES];
    private final double[][] columns = new double[latest.length][1024];
    private int size;
    private boolean latestIsKept;
    private int interval = -1;
    private double viscosity;
    private double input;
    private double damped;

    HistoryRecorder(Equation equation, Excitation excitation) {
        this.equation = equation;
        longestStride = equation.period() / INSTANTS_IN_A_PERIOD;
        spacing = Math.max(0.49 * longestStride, excitation.duration / MOST_FILLING_INSTANTS);
        mostInstants = 2L * excitation.size + MOST_ADDED_INSTANTS;
    }

    /** One for each of the API's {@code History.Quantity}, in its order. */
    double[][] columns() {
        return Arrays.stream(columns).map(column -> Arrays.copyOf(column, size)).toArray(double[][]::new);
    }

    @Override
    public boolean needsShorter(Stride stride) {
        return stride.duration > longestStride;
    }

    @Override
    public void see(Stride s, Motion motion, double elapsed) {
        Excitation excitation = motion.excitation;
        double start = excitation.start[motion.interval];
        double load = excitation.load[motion.interval] + s.loadRate * elapsed;
        if (motion.interval != interval) {
            interval = motion.interval;
            restartAtSample(s, motion.branch, start, load);
        } else if (Math.abs((s.viscosity - viscosity) * s.v0) > NO_JUMP * Math.abs(s.total(s.x0, s.v0))) {
            // Tangent damping makes the acceleration jump at a corner, which therefore has two instants.
            note(motion.branch, latest[TIME], load, s.x0, s.v0);
            latestIsKept = false;
            mark();
        }
        viscosity = s.viscosity;
        addEnergies(s, load);
        double time = start + (elapsed + s.duration);
        if (time > latest[TIME]) {
            latestIsKept = false;
            note(motion.branch, time, load + s.loadRate * s.duration, s.x1, s.v1);
        }
        if (time - columns[TIME][size - 1] >= spacing) {
            mark();
        }
    }

    /** The velocity is taken as the quartic that fits the stride's displacements, velocities and accelerations. */
    private void addEnergies(Stride s, double load) {
        double time = s.duration;
        if (time == 0) {
            return;
        }
        double meanOfCubic = 0.5 * (s.v0 + s.v1) + time * (s.a0 - s.a1) / 12;
        double bulge = 30 * ((s.x1 - s.x0) / time - meanOfCubic);
        for (int i = 0; i < NODES.length; i++) {
            double at = NODES[i];
            double v = Cubic.value(at, s.v0, time * s.a0, s.v1, time * s.a1) + bulge * at * at * (1 - at) * (1 - at);
            input += WEIGHTS[i] * time * v * (load + s.loadRate * time * at);
            damped += WEIGHTS[i] * time * v * v * s.viscosity;
        }
    }

    /** Writes a sample's instant again with the record's own values, or as a second instant if the record jumps. */
    private void restartAtSample(Stride s, Branch branch, double time, double load) {
        double change = load + latest[GROUND_ACCELERATION];
        if (size > 0 && Math.abs(change) <= NO_JUMP * (1 + Math.abs(load))) {
            size--;
        } else if (size > 0) {
            columns[TIME][size - 1] = time;
        }
        note(branch, time, load, s.x0, s.v0);
        latestIsKept = false;
        mark();
    }

    @Override
    public void mark() {
        if (latestIsKept) {
            return;
        }
        if (size == mostInstants) {
            throw new IllegalArgumentException("at a period of " + equation.period() + " s the spring passes more than "
                    + MOST_ADDED_INSTANTS + " corners and peaks, which is too many for a history: give a longer period"
                    + " or more damping, or ask for the peaks alone");
        }
        for (int i = 0; i < columns.length; i++) {
            if (size == columns[i].length) {
                columns[i] = Arrays.copyOf(columns[i], 2 * size);
            }
            columns[i][size] = latest[i];
        }
        size++;
        latestIsKept = true;
    }

    private void note(Branch branch, double time, double load, double x, double v) {
        double unitForce = equation.stiffness() * branch.unit;
        double[] values = {
            time,
            -load,
            x,
            v,
            -branch.viscosity * v - branch.stiffness * x - branch.preload,
            unitForce * branch.spring.force(x / branch.unit),
            input,
            0.5 * v * v,
            damped,
            unitForce * branch.unit * branch.spring.work(x / branch.unit),
            -0.5 * equation.pDelta() * equation.stiffness() * x * x
        };
        // Adding zero turns a negative zero into a plain one.
        Arrays.setAll(latest, i -> values[i] + 0.0);
    }
}
