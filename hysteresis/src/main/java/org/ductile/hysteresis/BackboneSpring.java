package org.ductile.hysteresis;

import java.util.ArrayList;
import java.util.List;

/** A spring on a {@link Backbone}. Its limits never move; it is a deteriorating one so that it can name their cause. */
abstract class BackboneSpring extends DeterioratingSpring {
    /** The ultimate ductility wins a tie, which rounding must not break. */
    private static final double TIE = 1 + 1e-14;

    final Backbone backbone;
    private final double ultimate;
    private double limitedPDelta = Double.NaN;
    private double limit;

    BackboneSpring(StandardModel model) {
        backbone = model.backbone().orElseThrow();
        ultimate = model.get(Parameter.ULTIMATE_DUCTILITY);
    }

    static List<String> cautions(StandardModel model) {
        Backbone backbone = model.backbone().orElseThrow();
        ForcePoint first = backbone.points().get(0);
        if (first.force() - 1 > 0.99 * (first.displacement() - 1)) {
            return List.of(
                    "the backbone is no softer after yield than before. A curve with units must have yield as its first corner; plain numbers are multiples of the yield point.");
        }
        double ultimate = model.get(Parameter.ULTIMATE_DUCTILITY);
        return ultimate != Parameter.NONE && ultimate > TIE * backbone.unresisted(0)
                ? List.of("ultimate-ductility has no effect: the backbone has no strength left before it.")
                : List.of();
    }

    @Override
    public final double collapseDisplacement(int direction, double pDelta) {
        if (pDelta != limitedPDelta) {
            double unresisted = backbone.unresisted(pDelta);
            limit = ultimate <= TIE * unresisted ? ultimate : unresisted;
            limitedPDelta = pDelta;
        }
        return limit;
    }

    @Override
    public final CollapseCause causeAtLimit(int direction, double pDelta) {
        return collapseDisplacement(direction, pDelta) == ultimate
                ? CollapseCause.ULTIMATE
                : CollapseCause.unresisted(pDelta);
    }

    @Override
    public final boolean deteriorates() {
        return false;
    }

    @Override
    public final List<ForcePoint> envelope(int direction, double reach) {
        double end = Math.min(reach, collapseDisplacement(direction, 0));
        List<ForcePoint> points = new ArrayList<>(List.of(new ForcePoint(0, 0)));
        for (int i = 0; backbone.displacement(i) < end; i++) {
            points.add(new ForcePoint(direction * backbone.displacement(i), direction * backbone.force(i)));
        }
        points.add(new ForcePoint(direction * end, direction * backbone.forceAt(end)));
        return points;
    }
}
