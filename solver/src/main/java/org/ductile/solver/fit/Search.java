package org.ductile.solver.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.ductile.solver.fit.Unknowns.Trial;

/**
 * Looks for the least error. That has many valleys and some cliffs, so many short runs of CMA-ES race from scattered
 * starts, the leaders run on, and Nelder and Mead's simplex finishes. Each run has its own seed, so threads change
 * nothing.
 */
final class Search {
    private static final int FEWEST_RUNS = 9;
    private static final int RUNS_PER_PARAMETER = 3;
    private static final int RUNS_PER_LEADER = 5;
    private static final int TRIALS_PER_UNKNOWN = 100;
    /** A leader runs on for this many times as long. */
    private static final int LONGER = 2;

    // The first steps of a run, as shares of a scale.
    private static final double WIDE = 0.2;
    private static final double NARROW = 0.05;
    private static final double FINE = 0.01;

    private static final Comparator<Trial> BY_ERROR = Comparator.comparingDouble(Trial::error);
    /** Added to the error for each squared unit by which a place is off its scale, to lead the search back. */
    private static final double OFF_THE_SCALE = 0.05;

    final Unknowns unknowns;

    Search(Unknowns unknowns) {
        this.unknowns = unknowns;
    }

    /** The best that it finds. A third of the runs start from a spring with one point fewer on its backbone, if given. */
    Trial best(Optional<Trial> simpler, DoubleConsumer progress) {
        int runs = FEWEST_RUNS + RUNS_PER_PARAMETER * unknowns.parameters.size();
        int leaders = (runs + RUNS_PER_LEADER - 1) / RUNS_PER_LEADER;
        AtomicInteger done = new AtomicInteger();
        IntConsumer count = lengths -> progress.accept((double) done.addAndGet(lengths) / (runs + LONGER * leaders));
        List<Trial> field = IntStream.range(0, runs)
                .parallel()
                .mapToObj(run -> {
                    RandomGenerator random = new MersenneTwister(run);
                    boolean refines = simpler.isPresent() && run % 3 == 0;
                    double[] start =
                            refines ? unknowns.withAnotherPoint(simpler.get(), run / 3) : unknowns.start(random);
                    Trial end = evolve(unknowns.at(start), random, refines ? NARROW : WIDE, 1);
                    count.accept(1);
                    return end;
                })
                .sorted(BY_ERROR)
                .toList();
        return IntStream.range(0, leaders)
                .parallel()
                .mapToObj(run -> {
                    Trial end = evolve(field.get(run), new MersenneTwister(runs + run), NARROW, LONGER);
                    count.accept(LONGER);
                    return polish(end, new boolean[unknowns.size()]);
                })
                .min(BY_ERROR)
                .orElseThrow();
    }

    private Trial evolve(Trial start, RandomGenerator random, double spread, int lengths) {
        int size = unknowns.size();
        int population = 4 + size;
        Run run = new Run(start, new boolean[size]);
        if (size > 0) {
            int generations = lengths * TRIALS_PER_UNKNOWN * size / population;
            new CMAESOptimizer(generations, 0, true, 0, 0, random, false, null)
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(run),
                            GoalType.MINIMIZE,
                            run.guess(),
                            SimpleBounds.unbounded(size),
                            new CMAESOptimizer.Sigma(run.steps(spread)),
                            new CMAESOptimizer.PopulationSize(population));
        }
        return run.best;
    }

    /** The bottom of the valley that a trial is in, with some unknowns left where they are. */
    Trial polish(Trial start, boolean[] frozen) {
        return descend(descend(start, frozen, NARROW), frozen, FINE);
    }

    private Trial descend(Trial start, boolean[] frozen, double step) {
        Run run = new Run(start, frozen);
        int trials = TRIALS_PER_UNKNOWN / 2 * run.free.length;
        if (trials > 0) {
            // The optimiser's own count of iterations, as its checker is given it, stays at 0.
            new SimplexOptimizer((iteration, before, now) -> run.tried >= trials)
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(run),
                            GoalType.MINIMIZE,
                            run.guess(),
                            new NelderMeadSimplex(run.steps(step)));
        }
        return run.best;
    }

    /** One run of an optimiser. It remembers its best trial, which the optimisers drop when they are stopped. */
    private final class Run implements MultivariateFunction {
        private final int[] free;
        private Trial best;
        private int tried;

        Run(Trial start, boolean[] frozen) {
            best = start;
            free = IntStream.range(0, frozen.length).filter(i -> !frozen[i]).toArray();
        }

        @Override
        public double value(double[] point) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the fit was interrupted");
            }
            tried++;
            double[] places = best.places().clone();
            double off = 0;
            for (int i = 0; i < free.length; i++) {
                places[free[i]] = Scale.within(point[i]);
                off += (point[i] - places[free[i]]) * (point[i] - places[free[i]]);
            }
            Trial trial = unknowns.at(places);
            best = trial.error() < best.error() ? trial : best;
            return trial.error() + OFF_THE_SCALE * off;
        }

        InitialGuess guess() {
            return new InitialGuess(
                    Arrays.stream(free).mapToDouble(i -> best.places()[i]).toArray());
        }

        double[] steps(double step) {
            return Arrays.stream(free)
                    .mapToDouble(i -> step * unknowns.stride(i))
                    .toArray();
        }
    }
}
