package org.ductile.solver.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.solver.statistics.ResultQuantity.DUCTILITY;
import static org.ductile.solver.statistics.ResultQuantity.YIELD_RATIO;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ductile.records.Accelerogram;
import org.ductile.solver.strength.StrengthStatus;
import org.ductile.solver.sweep.Suite;
import org.ductile.solver.sweep.Sweep;
import org.ductile.solver.sweep.SweepCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsByCaseTest {
    @TempDir
    private Path folder;

    /** Under a sudden, constant load a, the ductility is η / (2η − 2a). A P-delta of 0.1 topples it if a is η. */
    @Test
    void aCollapseIsCountedOnceAndKeepsItsStrength() {
        List<Accelerogram> loads = DoubleStream.of(0.12, 0.15, 0.2)
                .mapToObj(g -> Accelerogram.evenlySpaced(
                        "" + g, 5, new double[] {g * Accelerogram.GRAVITY, g * Accelerogram.GRAVITY}))
                .toList();
        Sweep sweep = Sweep.over(Suite.of(loads.subList(0, 2)))
                .periods(0.5, 0.5)
                .dampings(0)
                .yieldRatios(0.2)
                .build();
        assertThat(ResultsByCase.of(sweep)).hasSize(2).allSatisfy(each -> {
            assertThat(each.statistic(DUCTILITY, Statistic.MEAN)).hasValueCloseTo((1.25 + 2) / 2, within(1e-3));
            assertThat(each.statistic(DUCTILITY, Statistic.STD)).hasValueCloseTo(0.75 / Math.sqrt(2), within(1e-3));
            assertThat(each.statistic(DUCTILITY, Statistic.COV))
                    .hasValueCloseTo(0.75 / Math.sqrt(2) / 1.625, within(1e-3));
        });

        CaseResults<SweepCase> leaning = ResultsByCase.of(Sweep.over(Suite.of(loads.get(0), loads.get(2)))
                        .periods(0.5)
                        .pDeltas(0.1)
                        .yieldRatios(0.2)
                        .build())
                .iterator()
                .next();
        assertThat(leaning.statistics(DUCTILITY).count()).isEqualTo(2);
        assertThat(leaning.statistics(DUCTILITY).collapsed()).isEqualTo(1);
        assertThat(leaning.value(1, DUCTILITY)).isEmpty();
        assertThat(leaning.greatest(DUCTILITY)).hasValue("0.2");
        assertThat(leaning.statistic(DUCTILITY, Statistic.MEAN)).isEmpty();
        assertThat(leaning.statistic(YIELD_RATIO, Statistic.MEAN)).hasValue(0.2);
        assertThat(leaning.only(record -> record == 0).statistic(DUCTILITY, Statistic.MEAN))
                .isPresent();
    }

    @Test
    void manyResultsComeBackFromTheWorkingFileWithTheirCases() {
        List<Integer> cases = IntStream.range(0, 30_001).boxed().toList();
        try (ResultsByCase<Integer> all = ResultsByCase.gathering(cases, List.of(DUCTILITY), Optional.of(folder))) {
            for (int record : List.of(1, 2, 3)) {
                cases.forEach(asked ->
                        all.add("r" + record, StrengthStatus.OK, false, any -> OptionalDouble.of(-record * asked)));
            }
            assertThat(all)
                    .hasSameSizeAs(cases)
                    .allMatch(each -> each.statistics(DUCTILITY).mean().orElseThrow() == 2 * each.asked());
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aRecordThatLacksACaseIsRefused() {
        ResultsByCase<Integer> all = ResultsByCase.gathering(List.of(1, 2), List.of(), Optional.empty());
        all.add("a", StrengthStatus.OK, false, any -> OptionalDouble.empty());

        assertThatIllegalStateException().isThrownBy(all::stream).withMessageContaining("1 of the 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> all.add("b", StrengthStatus.OK, false, any -> OptionalDouble.empty()));
    }
}
