package org.ductile.solver.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Solver;
import org.ductile.solver.ida.Ida;
import org.ductile.solver.ida.Intensity;
import org.ductile.solver.ida.Limit;
import org.junit.jupiter.api.Test;

/** Undamped, a sudden load a that lasts for t, under half a period, gives a peak of a (1 - cos(2 pi t / T)) by its end. */
class RecordsOwnUnitsTest {
    private static Accelerogram sudden(double size, double seconds) {
        return Accelerogram.of("load " + size, new double[] {0, seconds}, new double[] {size, size});
    }

    @Test
    void periodsAreMultiplesOfEachRecordsUnit() {
        List<SweepResult> results = Sweep.over(Suite.of(sudden(1, 1), sudden(1, 3)))
                .periods(4, 6)
                .periodUnits(1, 3)
                .dampings(0)
                .build()
                .toList();

        assertThat(results).extracting(result -> result.oscillator().period()).containsExactly(4.0, 6.0, 12.0, 18.0);
        assertThat(results).extracting(result -> result.asked().period()).containsExactly(4.0, 6.0, 4.0, 6.0);
        assertThat(results.stream()
                        .mapToDouble(result -> result.response().orElseThrow().pseudoAcceleration())
                        .toArray())
                .containsExactly(new double[] {1, 0.5, 1, 0.5}, within(1e-3));
    }

    @Test
    void srssCombinesTheTwoElasticPeaksOfAPairWithItsOwnUnit() {
        Sweep.Builder sweep = Sweep.over(Suite.of(sudden(3, 2), sudden(4, 2), sudden(1, 1), sudden(-1, 1)))
                .periods(0, 4)
                .periodUnits(2, 1)
                .dampings(0);

        assertThat(sweep.buildForPairs(Component.SRSS).toList().stream()
                        .mapToDouble(result -> result.pseudoAcceleration().orElseThrow())
                        .toArray())
                .containsExactly(new double[] {5, 5, Math.sqrt(2), Math.sqrt(2)}, within(5e-3));
        assertThatThrownBy(sweep::build).hasMessageContaining("each of the 4");
        assertThatThrownBy(() -> sweep.periods(1).yieldRatios(0.1).buildForPairs(Component.SRSS))
                .hasMessageContaining("elastic");
    }

    /** A lasting sudden load of f times the strength reaches a ductility of 1 / (2 - 2 f). */
    @Test
    void anIdaByPeakGroundAccelerationFindsTheSuddenLoadThatReachesALimit() {
        Oscillator oscillator = Oscillator.of(0.5, 0).withSpring(StandardModel.ELASTOPLASTIC, 0.2);
        Ida ida = Ida.of(Solver.of(sudden(2, 5)), oscillator, Intensity.PGA);

        assertThat(ida.unscaledIntensity()).isCloseTo(2 / Accelerogram.GRAVITY, within(1e-12));
        assertThat(ida.capacity(new Limit(2)).intensity().orElseThrow()).isCloseTo(0.75 * 0.2, within(3e-4));
    }
}
