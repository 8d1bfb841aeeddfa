package org.ductile.solver.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.Range;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.structure.Property;
import org.ductile.solver.structure.Structure;

/**
 * What is left to find for one spring, each as a place on its {@link Scale}: the parameters, then the yield
 * displacement, then the points of a backbone. The yield force only scales the answer, and needs no search.
 */
final class Unknowns {
    private static final double HIGHEST_DUCTILITY = 1000;
    private static final double HIGHEST_USUAL_DUCTILITY = 40;
    private static final double LOWEST_USUAL_DUCTILITY = 2;
    private static final double BACKBONE_STRIDE = 0.4;

    /** What the user has fixed of the yield point, in SI units; NaN where it is free. */
    record Yield(double displacement, double force, double stiffness) {
        static Yield of(Structure known) {
            return new Yield(
                    known.value(Property.YIELD_DISP).orElse(Double.NaN),
                    known.value(Property.YIELD_FORCE).orElse(Double.NaN),
                    known.value(Property.STIFFNESS).orElse(Double.NaN));
        }

        boolean isFree() {
            return Double.isNaN(displacement) && Double.isNaN(forceAt(1));
        }

        double forceAt(double yieldDisplacement) {
            return Double.isNaN(force) ? stiffness * yieldDisplacement : force;
        }
    }

    /** A spring that has been tried. */
    @SuppressWarnings("ArrayRecordComponent") // Trials are never compared, and their places never changed.
    record Trial(double[] places, StandardModel model, double yieldDisplacement, double yieldForce, double error) {}

    final List<Parameter> parameters;

    private final Misfit misfit;
    private final StandardModel model;
    private final Yield held;
    private final Corners corners;
    private final List<Scale> scales = new ArrayList<>();
    /** The ends of each scale's usual part. */
    private final List<double[]> usual = new ArrayList<>();

    /** The corners are null unless a backbone is to be found. */
    Unknowns(Misfit misfit, StandardModel model, List<Parameter> parameters, Yield held, Corners corners) {
        this.misfit = misfit;
        this.model = model;
        this.parameters = parameters;
        this.held = held;
        this.corners = corners;
        for (Parameter parameter : parameters) {
            Range range = parameter.usualRange();
            add(Scale.of(model.range(parameter), range), range.lowest(), range.highest());
        }
        double reach = misfit.test.peakDisplacement();
        if (Double.isNaN(held.displacement())) {
            Scale scale = Scale.logarithmic(reach / HIGHEST_DUCTILITY, reach);
            if (corners == null) {
                add(scale, reach / HIGHEST_USUAL_DUCTILITY, reach / LOWEST_USUAL_DUCTILITY);
            } else {
                add(scale, corners.yieldDisplacement, corners.yieldDisplacement);
            }
        }
    }

    private void add(Scale scale, double usualLowest, double usualHighest) {
        scales.add(scale);
        usual.add(new double[] {scale.placeOf(usualLowest), scale.placeOf(usualHighest)});
    }

    int size() {
        return scales.size() + (corners == null ? 0 : corners.places.length);
    }

    /** Somewhere among the usual values, with any backbone on the test's envelope. */
    double[] start(RandomGenerator random) {
        double[] places = new double[size()];
        for (int i = 0; i < places.length; i++) {
            places[i] = i < scales.size()
                    ? usual.get(i)[0] + random.nextDouble() * usualSpan(i)
                    : corners.places[i - scales.size()];
        }
        return places;
    }

    /** The same spring as one with a point fewer, by way of a point half way along one of its backbone's lines. */
    double[] withAnotherPoint(Trial simpler, int line) {
        double[] places = Arrays.copyOf(simpler.places(), size());
        double[] split = corners.split(simpler.model().backbone().orElseThrow(), line, simpler.yieldDisplacement());
        System.arraycopy(split, 0, places, scales.size(), split.length);
        return places;
    }

    /** A backbone starts near its place, and takes shorter steps. */
    double stride(int unknown) {
        return unknown < scales.size() ? 1 : BACKBONE_STRIDE;
    }

    double usualSpan(int unknown) {
        return usual.get(unknown)[1] - usual.get(unknown)[0];
    }

    double placeOfDefault(int parameter) {
        return scales.get(parameter).placeOf(model.defaultValue(parameters.get(parameter)));
    }

    Trial moved(Trial from, int unknown, double place) {
        double[] places = from.places().clone();
        places[unknown] = place;
        return at(places);
    }

    Trial at(double[] places) {
        StandardModel spring = model;
        int next = 0;
        for (Parameter parameter : parameters) {
            spring = spring.with(parameter, scales.get(next).valueAt(places[next]));
            next++;
        }
        double displacement = next < scales.size() ? scales.get(next).valueAt(places[next]) : held.displacement();
        if (corners != null) {
            spring = spring.with(corners.at(Arrays.copyOfRange(places, scales.size(), places.length), displacement));
        }
        Misfit.Score score = misfit.score(spring, displacement, held.forceAt(displacement));
        double excess = corners != null && held.isFree() ? score.yieldForce() / displacement / corners.stiffest : 1;
        return new Trial(places, spring, displacement, score.yieldForce(), score.error() * Math.max(1, excess));
    }
}
