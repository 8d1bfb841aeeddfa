package org.ductile.solver.ida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Records;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Solver;
import org.ductile.solver.ida.IdaCurve.Point;
import org.ductile.solver.statistics.Statistic;
import org.junit.jupiter.api.Test;

class IdaCurveTest {
    private static final double COLLAPSED = Double.NaN;
    private static final double EDGE = 10;

    /** At the levels 1, 2, 3 and so on. */
    private static IdaCurve curve(double... ductilities) {
        IdaCurve curve = new IdaCurve(8);
        for (int i = 0; i < ductilities.length; i++) {
            boolean collapsed = Double.isNaN(ductilities[i]);
            curve.addLevel(i + 1, collapsed ? EDGE : ductilities[i], collapsed);
        }
        return curve;
    }

    /** Below yield, the ductility is the spectral acceleration over the yield ratio. */
    @Test
    void aCurveIsMadeFromAnAnalysis() {
        Oscillator oscillator = Oscillator.of(1, 0.05).withSpring(StandardModel.ELASTOPLASTIC, 0.4);
        Ida ida = Ida.of(Solver.of(Records.elCentro()), oscillator, 0.1, 0.2, 1.6);
        Capacity capacity = ida.capacity(new Limit(2));

        IdaFractiles one = IdaFractiles.of(List.of(IdaCurve.of(ida.curve(), List.of(capacity))));

        assertThat(one.intensityAt(0.4, Statistic.MEDIAN).orElseThrow()).isCloseTo(0.16, within(1e-4));
        assertThat(one.lines().get(0))
                .contains(new Point(2, capacity.intensity().orElseThrow()));
    }

    @Test
    void capacitiesLieBetweenTheLevelsAndAnUnreachedOneIsLeftOut() {
        IdaCurve curve = curve(1, 3, 5);
        curve.addCapacity(new Limit(2), OptionalDouble.of(1.6));
        curve.addCapacity(new Limit(8), OptionalDouble.empty());
        curve.addCapacity(Limit.COLLAPSE, OptionalDouble.empty());

        assertThat(curve.line(EDGE)).map(Point::ductility).containsExactly(0.0, 1.0, 2.0, 3.0, 5.0);
        assertThat(curve.line(EDGE)).map(Point::intensity).containsExactly(0.0, 1.0, 1.6, 2.0, 3.0);
    }

    @Test
    void aCurveEndsAtItsCollapseCapacityThoughAHigherLevelStands() {
        IdaCurve curve = curve(1, 3, COLLAPSED);
        curve.addCapacity(Limit.COLLAPSE, OptionalDouble.of(1.8));

        assertThat(curve.line(EDGE)).containsExactly(new Point(0, 0), new Point(1, 1), new Point(EDGE, 1.8));
        assertThat(curve.resurrections()).containsExactly(new Point(3, 2));
    }

    @Test
    void withoutACollapseCapacityItRunsFlatFromItsLastPoint() {
        IdaCurve curve = curve(COLLAPSED, 4, COLLAPSED);
        curve.addCapacity(new Limit(2), OptionalDouble.of(0.4));

        assertThat(curve.line(EDGE)).containsExactly(new Point(0, 0), new Point(2, 0.4), new Point(EDGE, 0.4));
    }

    @Test
    void theAxisReachesEveryLevelThatStandsAndTheCollapse() {
        assertThat(curve(1, 9, 4).furthest()).isEqualTo(9);
        assertThat(curve(1, 6, COLLAPSED).furthest()).isEqualTo(EDGE);
        assertThat(curve(COLLAPSED, 12).furthest()).isEqualTo(12);
    }

    @Test
    void manyLevelsAreThinnedButTheLastIsKept() {
        IdaCurve curve = curve(IntStream.rangeClosed(1, 1000).asDoubleStream().toArray());

        assertThat(curve.line(EDGE)).hasSizeBetween(6, 10).endsWith(new Point(1000, 1000));
    }

    @Test
    void aPercentileIsUnknownAboveTheTopOfACurveThatStopsShort() {
        IdaFractiles suite = IdaFractiles.of(List.of(curve(2, 4, 6), curve(1, 2, 8), curve(1, 1.5)));

        assertThat(suite.edge()).isEqualTo(8);
        assertThat(suite.intensityAt(1, Statistic.MEDIAN)).hasValue(1);
        assertThat(suite.intensityAt(2, Statistic.MEDIAN)).hasValue(2);
        assertThat(suite.intensityAt(5, Statistic.MEDIAN)).isEmpty();
    }
}
