package org.ductile.solver;

import static org.ductile.records.Accelerogram.GRAVITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.ductile.hysteresis.Backbone;
import org.ductile.hysteresis.ForcePoint;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.Range;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.solver.internal.Outcome;
import org.ductile.solver.internal.Passes;

/** Records and oscillators made up for tests. */
final class Shaking {
    static final Accuracy TIGHT = Accuracy.tolerance(1e-8);

    private Shaking() {}

    /** A record that puts a load per unit mass, given as a function of time, on the oscillator. */
    static Accelerogram load(double duration, int intervals, DoubleUnaryOperator load) {
        double[] accelerations = new double[intervals + 1];
        Arrays.setAll(accelerations, i -> -load.applyAsDouble(duration * i / intervals));
        return Accelerogram.evenlySpaced("load", duration / intervals, accelerations);
    }

    /** Noise that swells and fades: evenly spaced, or uneven with jumps, or even with a few odd intervals. */
    static Accelerogram jagged(Random random) {
        int size = 60 + random.nextInt(100);
        double oddShare = new double[] {0, 0.02, 1}[random.nextInt(3)];
        double[] times = new double[size];
        double[] accelerations = new double[size];
        for (int i = 0; i < size; i++) {
            double odd = i > 1 && random.nextInt(10) == 0 ? 0 : 0.001 + 0.08 * random.nextDouble();
            times[i] = i == 0 ? 0 : times[i - 1] + (random.nextDouble() < oddShare ? odd : 0.02);
            accelerations[i] = 0.4 * GRAVITY * random.nextGaussian() * Math.exp(-Math.abs(i - 0.2 * size) / 20);
        }
        return Accelerogram.of("jagged", times, accelerations);
    }

    /** The catalogue, with a residual strength where a spring would otherwise soon collapse. */
    static List<StandardModel> standingModels() {
        return StandardModel.all().stream()
                .map(model -> model.accepts(Parameter.RESIDUAL_STRENGTH)
                        ? model.with(Parameter.RESIDUAL_STRENGTH, 0.8)
                        : model)
                .map(model -> model.backbone().isPresent() ? model.with(Backbone.parse("1.5:1.3,4:1.6")) : model)
                .toList();
    }

    /** Any spring of the catalogue, with any parameters; weak enough to yield more often than not. */
    static Oscillator oscillator(Random random) {
        StandardModel model =
                StandardModel.all().get(random.nextInt(StandardModel.all().size()));
        for (Parameter parameter : model.parameters()) {
            Range usual = parameter.usualRange();
            double lowest = Math.max(usual.lowest(), model.range(parameter).lowest());
            if (random.nextBoolean()) {
                model = model.with(parameter, random.nextDouble(lowest, usual.highest()));
            }
        }
        if (model.backbone().isPresent()) {
            model = model.with(backbone(random, model.name().equals("multilinear")));
        }
        double period = 0.03 * Math.pow(100, random.nextDouble());
        double damping = new double[] {0, 0.02, 0.05, 0.2, 0.9}[random.nextInt(5)];
        double yieldRatio = Math.pow(30, random.nextDouble()) * 0.05 / (1 + 6 * period * period);
        return Oscillator.of(period, damping)
                .withSpring(model, yieldRatio)
                .withPDelta(random.nextInt(4) == 0 ? 0.08 : 0)
                .withDampingModel(random.nextInt(3) == 0 ? DampingModel.TANGENT : DampingModel.INITIAL);
    }

    /** Unless it must suit Masing's rule, it may steepen, fall, rise again, and end at no force. */
    static Backbone backbone(Random random, boolean masing) {
        List<ForcePoint> points = new ArrayList<>();
        double x = 1;
        double force = 1;
        double slope = 1;
        for (int left = random.nextInt(Backbone.MOST_POINTS); left >= 0; left--) {
            double run = 0.1 * Math.pow(50, random.nextDouble());
            slope = masing ? slope * random.nextDouble() : 0.5 * random.nextGaussian() / Math.sqrt(run);
            x += run;
            force = Math.max(left == 0 ? 0 : 0.2, force + slope * run);
            points.add(new ForcePoint(x, force));
        }
        return Backbone.of(points);
    }

    static Outcome everyStep(Accelerogram record, Oscillator oscillator, double step) {
        return Passes.everyStep(record, oscillator.equation(), step);
    }
}
