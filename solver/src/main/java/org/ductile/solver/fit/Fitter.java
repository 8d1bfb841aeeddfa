package org.ductile.solver.fit;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleConsumer;
import org.ductile.hysteresis.Backbone;
import org.ductile.hysteresis.CyclicTest;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.fit.Unknowns.Trial;
import org.ductile.solver.fit.Unknowns.Yield;
import org.ductile.solver.structure.Structure;

/**
 * Fits springs to a test: {@code Fitter.of(loops).holding(Parameter.HARDENING, 0).fit(StandardModel.TAKEDA)}. It finds the yield
 * point, a backbone if the spring takes one, and each parameter that {@linkplain Parameter#isFitted is fitted}, but for
 * what is held. With everything held it only measures. Instances are immutable, and answers are the same on any number
 * of threads.
 */
public final class Fitter {
    private static final int MOST_POINTS = 4;
    /** One more point on a backbone must take this share off the error, and at least {@link #LEAST_GAIN}. */
    private static final double WORTH_A_POINT = 0.03;

    private static final double LEAST_GAIN = 0.003;

    private final Misfit misfit;
    private final Map<Parameter, Double> parameters;
    /** Null unless it is held. */
    private final Backbone backbone;

    private final Yield held;
    private final int threads;

    private Fitter(Misfit misfit, Map<Parameter, Double> parameters, Backbone backbone, Yield held, int threads) {
        this.misfit = misfit;
        this.parameters = parameters;
        this.backbone = backbone;
        this.held = held;
        this.threads = threads;
    }

    /**
     * A fitter that holds nothing, and uses all cores.
     *
     * @throws IllegalArgumentException if the numbers are no test, or it never yields
     */
    public static Fitter of(Loops test) {
        new Plausibility(test).require();
        Yield free = Yield.of(Structure.UNKNOWN);
        return new Fitter(
                new Misfit(test), Map.of(), null, free, Runtime.getRuntime().availableProcessors());
    }

    /** Holds a parameter, in each spring that has it. */
    public Fitter holding(Parameter parameter, double value) {
        Map<Parameter, Double> more = new EnumMap<>(Map.of(parameter, value));
        parameters.forEach(more::putIfAbsent);
        return new Fitter(misfit, more, backbone, held, threads);
    }

    /** Holds the backbone, in each spring that takes one. */
    public Fitter holding(Backbone fixed) {
        return new Fitter(misfit, parameters, fixed, held, threads);
    }

    /** Holds whichever of the stiffness, the yield force and the yield displacement are known of a structure. */
    public Fitter holding(Structure known) {
        Yield fixed = Yield.of(known);
        if (misfit.test.peakDisplacement() / fixed.displacement() > CyclicTest.MAX_DISPLACEMENT) {
            throw new IllegalArgumentException("the test would reach a ductility of over a million. Check the units");
        }
        return new Fitter(misfit, parameters, backbone, fixed, threads);
    }

    /** Uses at most this many threads. */
    public Fitter onThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("the number of threads must be at least 1, not " + count);
        }
        return new Fitter(misfit, parameters, backbone, held, count);
    }

    /** The springs worth fitting: all that yield or, to a monotonic test, those that take a backbone. */
    public List<StandardModel> candidates() {
        boolean monotonic = misfit.test.isMonotonic();
        return StandardModel.all().stream()
                .filter(model -> monotonic ? model.backbone().isPresent() : !model.equals(StandardModel.ELASTIC))
                .toList();
    }

    /** As {@link #fit(StandardModel, DoubleConsumer)}, without progress. */
    public Fit fit(StandardModel model) {
        return fit(model, share -> {});
    }

    /**
     * Fits one spring. Whatever it has that is not the catalogue's default is held too.
     *
     * @param progress is told the share that is done, from any thread
     * @throws IllegalArgumentException if the spring is elastic, or cannot take what is held
     */
    public Fit fit(StandardModel model, DoubleConsumer progress) {
        if (model.equals(StandardModel.ELASTIC)) {
            throw new IllegalArgumentException("the elastic model never yields, so it cannot be fitted");
        }
        StandardModel start = backbone != null && model.backbone().isPresent() ? model.with(backbone) : model;
        for (Map.Entry<Parameter, Double> each : parameters.entrySet()) {
            start = start.accepts(each.getKey()) ? start.with(each.getKey(), each.getValue()) : start;
        }
        StandardModel given = start;
        // Parallel streams stay in the pool that they are started from.
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> search(given, progress)).get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the fit was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("the fit of " + model.name() + " failed", e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private Fit search(StandardModel model, DoubleConsumer progress) {
        List<Parameter> free = model.parameters().stream()
                .filter(each -> each.isFitted() && !parameters.containsKey(each))
                .filter(each -> model.value(each).orElseThrow() == model.defaultValue(each))
                .toList();
        boolean findsBackbone = backbone == null
                && model.backbone().isPresent()
                && model.backbone()
                        .equals(StandardModel.named(model.name()).orElseThrow().backbone());
        Misfit searched = misfit.test.isMonotonic() ? new Misfit(misfit.test.filledIn()) : misfit;
        int stages = findsBackbone ? MOST_POINTS : 1;
        Search chosen = null;
        Trial best = null;
        Optional<Trial> simpler = Optional.empty();
        for (int stage = 0; stage < stages && (best == null || best.error() > LEAST_GAIN); stage++) {
            Corners corners = findsBackbone ? new Corners(searched.test, model, stage + 1) : null;
            Search search = new Search(new Unknowns(searched, model, free, held, corners));
            int done = stage;
            Trial trial = search.best(simpler, share -> progress.accept((done + share) / stages));
            simpler = Optional.of(trial);
            if (best == null || best.error() - trial.error() > Math.max(WORTH_A_POINT * best.error(), LEAST_GAIN)) {
                best = trial;
                chosen = search;
            }
        }
        Doubts doubts = Doubts.about(best, chosen);
        Trial spring = doubts.spring();
        double force = held.forceAt(spring.yieldDisplacement());
        return new Fit(misfit, doubts, Double.isNaN(force) ? Scale.round(spring.yieldForce()) : force);
    }
}
