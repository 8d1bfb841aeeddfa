package org.ductile.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.hysteresis.Backbone;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Solver;

/** The benchmark grid: periods from 0.05 to 5 s, by 2, 5 and 10% damping, by yield ratios from 0.05 to 0.5. */
final class Grid {
    static final int SIZE = 3000;

    private Grid() {}

    /** An elastic spring has no strength, so its grid has ten times the periods. */
    static List<Oscillator> of(String modelName) {
        StandardModel model = model(modelName);
        boolean elastic = model.equals(StandardModel.ELASTIC);
        List<Oscillator> grid = new ArrayList<>();
        for (double period : periods(elastic ? 1000 : 100)) {
            for (double damping : dampings()) {
                Oscillator oscillator = Oscillator.of(period, damping);
                if (elastic) {
                    grid.add(oscillator);
                    continue;
                }
                for (double yieldRatio : yieldRatios()) {
                    grid.add(oscillator.withSpring(model, yieldRatio));
                }
            }
        }
        return grid;
    }

    /** A spring with its default parameters, but deteriorating in every mode, pinched or on a backbone if it can be. */
    static StandardModel model(String name) {
        StandardModel model = StandardModel.named(name).orElseThrow();
        if (model.accepts(Parameter.PINCH_X)) {
            return model.with(Backbone.parse("3:1.3,8:0.9"))
                    .with(Parameter.PINCH_X, 0.7)
                    .with(Parameter.PINCH_Y, 0.3);
        }
        if (model.backbone().isPresent()) {
            return model.with(Backbone.parse("2:1.3,5:1.5"));
        }
        return model.accepts(Parameter.ENERGY_CAPACITY)
                ? model.with(Parameter.HARDENING, 0.03).with(Parameter.ENERGY_CAPACITY, 200)
                : model;
    }

    static double[] periods(int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> 0.05 * Math.pow(100, i / (count - 1.0)))
                .toArray();
    }

    static double[] dampings() {
        return new double[] {0.02, 0.05, 0.1};
    }

    static double[] yieldRatios() {
        return IntStream.rangeClosed(1, 10).mapToDouble(i -> i / 20.0).toArray();
    }

    /** The peak displacement of each oscillator, in m. */
    static double[] peaks(Solver solver, List<Oscillator> grid) {
        return grid.stream()
                .mapToDouble(oscillator -> solver.analyse(oscillator).peakDisplacement())
                .toArray();
    }
}
