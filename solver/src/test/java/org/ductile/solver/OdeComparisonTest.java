package org.ductile.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.events.EventHandler;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.sampling.FixedStepHandler;
import org.apache.commons.math3.ode.sampling.StepNormalizer;
import org.ductile.hysteresis.Backbone;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.Spring;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.records.Records;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every spring against an adaptive Runge-Kutta integrator that shares nothing with ours but the springs. */
class OdeComparisonTest {
    private static final Accelerogram RECORD = Records.elCentro().until(6);

    static List<Oscillator> oscillators() {
        return StandardModel.all().stream()
                .map(model -> model.accepts(Parameter.HARDENING) ? model.with(Parameter.HARDENING, 0.05) : model)
                .map(model -> model.backbone().isPresent() ? model.with(Backbone.parse("1.5:1.2,4:1.4")) : model)
                .map(model -> Oscillator.of(0.4, 0.05).withSpring(model, 0.2).withPDelta(0.02))
                .flatMap(oscillator -> Stream.of(
                        oscillator,
                        // With less damping, a pinching spring of that strength would collapse.
                        oscillator.withSpring(oscillator.model(), 0.25).withDampingModel(DampingModel.TANGENT)))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("oscillators")
    void agreesWithDormandPrince(Oscillator oscillator) {
        Response ours = Solver.of(RECORD, Shaking.TIGHT).analyseWithMotionPeaks(oscillator);
        Dynamics theirs = new Dynamics(oscillator);
        theirs.solve();
        assertThat(ours.ductility().orElseThrow()).isGreaterThan(2);
        assertThat(ours.peakPositive()).isCloseTo(theirs.highest, withinPercentage(1e-4));
        assertThat(ours.peakNegative()).isCloseTo(-theirs.lowest, withinPercentage(1e-4));
        assertThat(ours.peakVelocity().orElseThrow()).isCloseTo(theirs.fastest, withinPercentage(1e-4));
        assertThat(ours.peakTotalAcceleration().orElseThrow()).isCloseTo(theirs.hardest, withinPercentage(1e-4));
    }

    private static final class Dynamics implements FirstOrderDifferentialEquations, FixedStepHandler {
        private static final double MARGIN = 1e-11;

        private final Oscillator oscillator;
        private final Spring spring;
        private final double omega;
        private final double yield;
        private int sample;
        private Runnable change;
        private double highest;
        private double lowest;
        private double fastest;
        private double hardest;

        Dynamics(Oscillator oscillator) {
            this.oscillator = oscillator;
            spring = oscillator.model().newSpring();
            omega = 2 * Math.PI / oscillator.period();
            yield = oscillator.yieldRatio().orElseThrow() * Accelerogram.GRAVITY / (omega * omega);
        }

        void solve() {
            double[] y = new double[2];
            var integrator = new DormandPrince853Integrator(1e-14, 0.002, 1e-13, 1e-12);
            integrator.addStepHandler(new StepNormalizer(2e-5, this));
            for (Event event : List.of(
                    new Event(s -> Math.max(-1, s[0] / yield - spring.end(1)), () -> spring.passEnd(1)),
                    new Event(s -> Math.max(-1, spring.end(-1) - s[0] / yield), () -> spring.passEnd(-1)),
                    new Event(
                            s -> spring.direction() == 0 ? -1 : -spring.direction() * s[1],
                            () -> spring.reverseAt(y[0] / yield)))) {
                integrator.addEventHandler(event, 0.0005, 1e-14, 200);
            }
            double time = 0;
            for (sample = 0; sample < RECORD.size() - 1; sample++) {
                while (RECORD.time(sample + 1) - time > 1e-12) {
                    change = () -> {};
                    time = integrator.integrate(this, time, y, RECORD.time(sample + 1), y);
                    hardest = Math.max(hardest, Math.abs(total(y)));
                    change.run();
                    hardest = Math.max(hardest, Math.abs(total(y)));
                }
            }
        }

        @Override
        public int getDimension() {
            return 2;
        }

        @Override
        public void computeDerivatives(double t, double[] y, double[] rates) {
            double along = (t - RECORD.time(sample)) / (RECORD.time(sample + 1) - RECORD.time(sample));
            rates[0] = y[1];
            rates[1] = total(y) - (1 - along) * RECORD.acceleration(sample) - along * RECORD.acceleration(sample + 1);
        }

        private double total(double[] y) {
            double force = yield * spring.force(y[0] / yield) - oscillator.pDelta() * y[0];
            boolean tangent = oscillator.dampingModel() == DampingModel.TANGENT;
            double share = tangent ? Math.min(1, Math.max(0, spring.slope())) : 1;
            return -2 * share * oscillator.damping() * omega * y[1] - omega * omega * force;
        }

        @Override
        public void init(double t0, double[] y0, double t) {}

        @Override
        public void handleStep(double t, double[] y, double[] rates, boolean isLast) {
            highest = Math.max(highest, y[0]);
            lowest = Math.min(lowest, y[0]);
            fastest = Math.max(fastest, Math.abs(y[1]));
            hardest = Math.max(hardest, Math.abs(total(y)));
        }

        /** Stops the integration when a function of the state rises through zero. */
        private final class Event implements EventHandler {
            private final ToDoubleFunction<double[]> function;
            private final Runnable action;

            Event(ToDoubleFunction<double[]> function, Runnable action) {
                this.function = function;
                this.action = action;
            }

            @Override
            public void init(double t0, double[] y0, double t) {}

            @Override
            public double g(double t, double[] y) {
                return function.applyAsDouble(y) - MARGIN;
            }

            @Override
            public Action eventOccurred(double t, double[] y, boolean increasing) {
                change = action;
                return Action.STOP;
            }

            @Override
            public void resetState(double t, double[] y) {}
        }
    }
}
