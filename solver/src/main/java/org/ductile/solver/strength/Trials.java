package org.ductile.solver.strength;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.ductile.solver.Accuracy;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Response;
import org.ductile.solver.Solver;
import org.ductile.solver.internal.Glance;
import org.ductile.solver.internal.Glances;

/**
 * The strengths that the searches of one oscillator have tried: by converged analyses, and by looks. A look is a single
 * pass, which mostly stops once its peak is settled.
 *
 * <p>Four strengths in each octave of R are followed to the record's end. Every other lies between two neighbours on a
 * coarser grid, and is followed as long as it or either of them still comes near its peak. The neighbours follow from R
 * alone, so no look depends on the order of asking.
 */
final class Trials {
    private static final int STEPS_IN_A_PERIOD = 200;

    /** In s. A slower oscillator follows the ground, whose periods a look must still resolve. */
    private static final double LONGEST_PERIOD = 2;

    /** At a looser tolerance, the analyses cost little more than looks, and are less like the truth. */
    private static final double LOOSEST_TOLERANCE = 1e-3;

    /** The places in an octave of R, on the finest grid of neighbours. */
    private static final int PLACES = 1024;

    private static final int PLACES_BETWEEN_WHOLE_LOOKS = PLACES / 4;

    /** On logarithmic axes. Neighbours with a steeper slope between them vouch for nothing there. */
    private static final double STEEPEST = 3;

    /** That slope is taken over 1% of R at least, or close neighbours would have to be alike to rounding. */
    private static final int LEAST_PLACES_OF_A_SLOPE = 16;

    private static final double WHOLE_RECORD = Double.POSITIVE_INFINITY;
    private static final double PLACE = StrictMath.log(2) / PLACES;

    private final Solver solver;
    private final DoubleFunction<Oscillator> weakened;
    private final Accuracy coarse;
    private final Map<Integer, Glance> onGrid = new HashMap<>();
    private final Map<Double, Glance> close = new HashMap<>();
    private final Map<Double, Glance> whole = new HashMap<>();
    private final Map<Double, Response> analyses = new HashMap<>();

    /** The function gives the oscillator at an R. */
    Trials(Solver solver, double period, DoubleFunction<Oscillator> weakened) {
        this.solver = solver;
        this.weakened = weakened;
        coarse = Accuracy.step(Math.min(period, LONGEST_PERIOD) / STEPS_IN_A_PERIOD);
    }

    /** Whether the analyses are so much finer than looks that looks are worth taking. */
    boolean looksPay() {
        Accuracy asked = solver.accuracy();
        return asked.step().orElse(0) < coarse.step().orElseThrow()
                && asked.tolerance().orElse(0) <= LOOSEST_TOLERANCE;
    }

    Response analysis(double reduction) {
        return analyses.computeIfAbsent(reduction, any -> solver.analyse(weakened.apply(reduction)));
    }

    Response analysisWithMotionPeaks(double reduction) {
        return solver.analyseWithMotionPeaks(weakened.apply(reduction));
    }

    /** A coarse pass. */
    Glance look(double reduction) {
        double place = placeOf(reduction);
        return isOnGrid(place) ? at((int) Math.rint(place)) : take(reduction, coarse, horizon(place));
    }

    /** The pass whose peaks a converged analysis nearly always reports. */
    Glance closeLook(double reduction) {
        return close.computeIfAbsent(reduction, any -> take(reduction, solver.accuracy(), horizon(placeOf(reduction))));
    }

    /** A coarse pass to the end of the record, for a collapse of which the peak gives no warning. */
    Glance wholeLook(double reduction) {
        return whole.computeIfAbsent(reduction, any -> take(reduction, coarse, WHOLE_RECORD));
    }

    /** A look first takes its neighbours', which computeIfAbsent would not allow. */
    private Glance at(int place) {
        Glance look = onGrid.get(place);
        if (look == null) {
            look = take(StrictMath.pow(2, place / (double) PLACES), coarse, horizon(place));
            onGrid.put(place, look);
        }
        return look;
    }

    private Glance take(double reduction, Accuracy accuracy, double horizon) {
        return Glances.take(solver, weakened.apply(reduction), accuracy, horizon);
    }

    /** The record's time, in s, up to which the look at a place must go at least. */
    private double horizon(double place) {
        if (!isOnGrid(place)) {
            return horizonBetween((int) Math.floor(place), (int) Math.ceil(place));
        }
        int middle = (int) Math.rint(place);
        int apart = Integer.lowestOneBit(middle);
        return middle % PLACES_BETWEEN_WHOLE_LOOKS == 0 ? WHOLE_RECORD : horizonBetween(middle - apart, middle + apart);
    }

    private double horizonBetween(int below, int above) {
        Glance one = at(below);
        Glance other = at(above);
        double rise = Math.abs(one.ductility() - other.ductility()) / Math.min(one.ductility(), other.ductility());
        boolean areAlike = !one.collapsed()
                && !other.collapsed()
                && rise <= STEEPEST * PLACE * Math.max(above - below, LEAST_PLACES_OF_A_SLOPE);
        return areAlike ? Math.max(one.settled(), other.settled()) : WHOLE_RECORD;
    }

    private static double placeOf(double reduction) {
        return StrictMath.log(reduction) / PLACE;
    }

    /** To the rounding of the logarithm. */
    private static boolean isOnGrid(double place) {
        return Math.abs(place - Math.rint(place)) < 1e-10;
    }
}
