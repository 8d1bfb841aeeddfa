package org.ductile.solver.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.apache.commons.math3.util.FastMath;
import org.ductile.hysteresis.Backbone;
import org.ductile.hysteresis.ForcePoint;
import org.ductile.hysteresis.StandardModel;

/** The points of a backbone as unknowns: first their displacements, and then their forces. */
final class Corners {
    private static final double CLOSEST = 1.01;
    /** Closer points would make steps, which mimic what differs between a test's two sides or its repeated cycles. */
    private static final double CLOSEST_FOR_CYCLES = 1.2;

    private static final double WELL_LOADED = 1 / 3.0;
    private static final double BEYOND_THE_TEST = 1.25;
    /** The cube of a place, times this, is a force in yield forces: fine near 1, with room for a stiffening curve. */
    private static final double STRONGEST = 8;

    private static final double WEAKEST = 0.01;
    private static final double ONE_DIGIT_LESS = 1 - 1e-3;

    /** A backbone is free enough to buy a smaller error with a stiffness that the specimen never had. */
    final double stiffest;

    final double yieldDisplacement;
    final double[] places;

    private final double reach;
    private final double closest;
    private final boolean mayFall;

    /** Starts from the few points that best outline the test's envelope. Yield is one more. */
    Corners(Loops test, StandardModel model, int count) {
        reach = test.peakDisplacement();
        closest = test.isMonotonic() ? CLOSEST : CLOSEST_FOR_CYCLES;
        mayFall = model.accepts(Backbone.parse("2:0.5"));
        List<ForcePoint> envelope = envelope(test);
        double loaded = WELL_LOADED * test.peakForce();
        stiffest = BEYOND_THE_TEST
                * envelope.stream()
                        .filter(point -> point.force() >= loaded)
                        .mapToDouble(point -> point.force() / point.displacement())
                        .reduce(test.secantStiffness(), Math::max);
        List<ForcePoint> outline = outline(envelope, count + 1);
        ForcePoint first = outline.get(0);
        yieldDisplacement = first.displacement();
        places = placesOf(outline, count, 1, first.force());
    }

    /** The places of a backbone with a point added on one of its lines, counted round and round from yield. */
    double[] split(Backbone backbone, int line, double yieldDisplacement) {
        List<ForcePoint> points = new ArrayList<>(backbone.points());
        points.add(0, new ForcePoint(1, 1));
        int count = points.size();
        ForcePoint from = points.get(line % count);
        ForcePoint to = line % count + 1 < count
                ? points.get(line % count + 1)
                : new ForcePoint(reach / yieldDisplacement, from.force());
        points.add(
                line % count + 1,
                new ForcePoint((from.displacement() + to.displacement()) / 2, (from.force() + to.force()) / 2));
        return placesOf(points, count, yieldDisplacement, 1);
    }

    /** Of the points after the first, which is yield. */
    private double[] placesOf(List<ForcePoint> points, int count, double unitOfLength, double yieldForce) {
        double[] found = new double[2 * count];
        for (int i = 0; i < count; i++) {
            ForcePoint point = points.get(Math.min(i + 1, points.size() - 1));
            found[i] = Math.sqrt(point.displacement() * unitOfLength / reach);
            found[count + i] = FastMath.cbrt(point.force() / yieldForce / STRONGEST);
        }
        return found;
    }

    /** The nearest backbone that the spring can follow and that never rises after a fall, or faster than before yield. */
    Backbone at(double[] places, double yieldDisplacement) {
        int count = places.length / 2;
        List<ForcePoint> points = new ArrayList<>();
        double end = reach / yieldDisplacement;
        double x = 1;
        double f = 1;
        double steepest = 1;
        for (int i = 0; i < count; i++) {
            double along = Scale.within(places[i]);
            double up = Scale.within(places[count + i]);
            double aim = Math.max(closest * x, along * along * end);
            // A line stops where the test did, so that it claims no fall that was never seen.
            double nextX = Scale.round(Math.max(CLOSEST * x, Math.min(aim, end)));
            double share = aim > end ? Math.max(0, end - x) / (aim - x) : 1;
            double highest = f + steepest * (nextX - x);
            double nextF = Scale.round(Math.min(highest, f + share * (STRONGEST * up * up * up - f)));
            if (nextF > highest) {
                nextF = Scale.round(ONE_DIGIT_LESS * highest);
            }
            if (mayFall) {
                nextF = nextF >= WEAKEST ? nextF : i + 1 < count ? WEAKEST : 0;
                steepest = nextF < f ? 0 : steepest;
            } else {
                nextF = Math.max(f, nextF);
                steepest = (nextF - f) / (nextX - x);
            }
            x = nextX;
            f = nextF;
            points.add(new ForcePoint(x, f));
        }
        return Backbone.of(points);
    }

    /** The origin, and each sample that went further than any before it, on the side that went furthest. */
    private static List<ForcePoint> envelope(Loops test) {
        int side = Arrays.stream(test.x).max().orElseThrow() == test.peakDisplacement() ? 1 : -1;
        double weakest = WEAKEST * test.peakForce();
        List<ForcePoint> envelope = new ArrayList<>(List.of(new ForcePoint(0, 0)));
        for (int i = 0; i < test.x.length; i++) {
            if (side * test.x[i] > envelope.get(envelope.size() - 1).displacement()) {
                envelope.add(new ForcePoint(side * test.x[i], Math.max(weakest, side * test.f[i])));
            }
        }
        return envelope;
    }

    /** The last point, and then each time the one furthest from the outline so far (Douglas and Peucker). */
    private static List<ForcePoint> outline(List<ForcePoint> curve, int count) {
        TreeSet<Integer> chosen = new TreeSet<>(List.of(0, curve.size() - 1));
        while (chosen.size() <= Math.min(count, curve.size() - 1)) {
            int furthest = 0;
            double widest = -1;
            for (int i = 1; i < curve.size(); i++) {
                ForcePoint from = curve.get(chosen.floor(i));
                ForcePoint to = curve.get(chosen.ceiling(i));
                ForcePoint point = curve.get(i);
                double share = (point.displacement() - from.displacement()) / (to.displacement() - from.displacement());
                double gap = Math.abs(from.force() + share * (to.force() - from.force()) - point.force());
                if (!chosen.contains(i) && gap > widest) {
                    furthest = i;
                    widest = gap;
                }
            }
            chosen.add(furthest);
        }
        return chosen.stream().skip(1).map(curve::get).toList();
    }
}
