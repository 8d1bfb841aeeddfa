package org.ductile.solver.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.ductile.solver.statistics.FragilityFit.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FragilityFitTest {
    private static final double MEDIAN = 1.2;
    private static final double DISPERSION = 0.45;
    private static final double[] NONE = {};

    @Test
    void anUncensoredSampleGivesTheTextbookEstimatesAndIntervals() {
        // Logarithms -2 to 2: mean 0, squares adding up to 10. Tables for 4 degrees of freedom give
        // t = 2.7764 and chi-squared = 0.48442 and 11.1433.
        double[] capacities = DoubleStream.of(-2, -1, 0, 1, 2).map(Math::exp).toArray();

        Fragility fit = FragilityFit.of(capacities, NONE).fragility().orElseThrow();

        double halfWidth = 2.7764 * Math.sqrt(10.0 / 4 / 5);
        assertThat(fit.median().value()).isCloseTo(1, within(1e-10));
        assertThat(fit.median().lower()).isCloseTo(Math.exp(-halfWidth), withinPercentage(0.01));
        assertThat(fit.median().upper()).isCloseTo(Math.exp(halfWidth), withinPercentage(0.01));
        assertThat(fit.dispersion().value()).isCloseTo(Math.sqrt(2), within(1e-10));
        assertThat(fit.dispersion().lower()).isCloseTo(Math.sqrt(10 / 11.1433), withinPercentage(0.01));
        assertThat(fit.dispersion().upper()).isCloseTo(Math.sqrt(10 / 0.48442), withinPercentage(0.01));
        assertThat(fit.probability(0)).isZero();
        assertThat(fit.probability(Math.exp(Math.sqrt(2)))).isCloseTo(0.841345, within(1e-6));
    }

    @Test
    void noNearbyCurveIsMoreLikely() {
        double[] capacities = {0.4, 0.7, 0.75, 1.1};
        double[] censoredAt = {0.5, 1.2, 1.2, 2};
        Fragility fit = FragilityFit.of(capacities, censoredAt).fragility().orElseThrow();
        double median = fit.median().value();
        double dispersion = fit.dispersion().value();

        double best = likelihood(capacities, censoredAt, median, dispersion);

        for (double angle = 0; angle < 2 * Math.PI; angle += 0.5) {
            double nearMedian = median + 1e-5 * Math.cos(angle);
            double nearDispersion = dispersion + 1e-5 * Math.sin(angle);
            assertThat(likelihood(capacities, censoredAt, nearMedian, nearDispersion))
                    .isLessThan(best);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.9", "1.2", "2.0"})
    void recoversKnownParametersFromALargeCensoredSample(double highestLevel) {
        Fragility fit =
                fitOfSample(new Random(1), 40_000, highestLevel).fragility().orElseThrow();

        assertThat(fit.median().value()).isCloseTo(MEDIAN, withinPercentage(1.5));
        assertThat(fit.dispersion().value()).isCloseTo(DISPERSION, withinPercentage(2.5));
    }

    @ParameterizedTest
    @CsvSource({"42, 2.0", "42, 0.9", "11, 1.5"})
    void theIntervalsHoldTheTruthNineteenTimesInTwenty(int records, double highestLevel) {
        Random random = new Random(2);
        List<Fragility> fits = Stream.generate(() -> fitOfSample(random, records, highestLevel))
                .flatMap(fit -> fit.fragility().stream())
                .limit(600)
                .toList();

        // 570 of 600, give or take three binomial standard deviations.
        assertThat(fits.stream().filter(fit -> holds(fit.median(), MEDIAN)).count())
                .isBetween(554L, 586L);
        assertThat(fits.stream()
                        .filter(fit -> holds(fit.dispersion(), DISPERSION))
                        .count())
                .isBetween(554L, 586L);
    }

    @Test
    void samplesThatDetermineNoCurveSayWhy() {
        assertNoCurve(FragilityFit.of(NONE, NONE), Outcome.NONE_REACHED);
        assertNoCurve(FragilityFit.of(NONE, new double[] {2, 2, 2}), Outcome.NONE_REACHED);
        assertNoCurve(FragilityFit.of(new double[] {1}, NONE), Outcome.ONE_REACHED);
        assertNoCurve(FragilityFit.of(new double[] {1}, new double[] {2, 2}), Outcome.ONE_REACHED);
        assertNoCurve(FragilityFit.of(new double[] {0.3, 0.3, 0.1 + 0.2}, NONE), Outcome.NO_SPREAD);
        assertNoCurve(FragilityFit.of(new double[] {1, 1}, new double[] {0.5, 1}), Outcome.NO_SPREAD);
    }

    @Test
    void extremeSamplesStillFit() {
        double[] manySurvivors = DoubleStream.generate(() -> 2).limit(5000).toArray();
        Fragility rare =
                FragilityFit.of(new double[] {1, 1}, manySurvivors).fragility().orElseThrow();
        Fragility narrow = FragilityFit.of(new double[] {1, 1 + 2e-9}, new double[] {0.01})
                .fragility()
                .orElseThrow();

        assertThat(rare.probability(2)).isCloseTo(2.0 / 5002, withinPercentage(5));
        assertThat(narrow.dispersion().value()).isCloseTo(1e-9, withinPercentage(0.01));
    }

    @Test
    void refusesIntensitiesWithoutALogarithm() {
        assertThatIllegalArgumentException().isThrownBy(() -> FragilityFit.of(new double[] {1, 0}, NONE));
        assertThatIllegalArgumentException().isThrownBy(() -> FragilityFit.of(NONE, new double[] {Double.NaN}));
    }

    private static void assertNoCurve(FragilityFit fit, Outcome why) {
        assertThat(fit.outcome()).isEqualTo(why);
        assertThat(fit.fragility()).isEmpty();
    }

    private static boolean holds(Estimate estimate, double truth) {
        return estimate.lower() <= truth && truth <= estimate.upper();
    }

    private static FragilityFit fitOfSample(Random random, int records, double highestLevel) {
        double[] all = DoubleStream.generate(() -> MEDIAN * Math.exp(DISPERSION * random.nextGaussian()))
                .limit(records)
                .toArray();
        return FragilityFit.of(
                Arrays.stream(all).filter(capacity -> capacity <= highestLevel).toArray(),
                Arrays.stream(all)
                        .filter(capacity -> capacity > highestLevel)
                        .map(capacity -> highestLevel)
                        .toArray());
    }

    private static double likelihood(double[] capacities, double[] censoredAt, double median, double dispersion) {
        LogNormalDistribution curve = new LogNormalDistribution(Math.log(median), dispersion);
        return DoubleStream.concat(
                        Arrays.stream(capacities).map(curve::density),
                        Arrays.stream(censoredAt).map(level -> 1 - curve.cumulativeProbability(level)))
                .reduce(1, (product, factor) -> product * factor);
    }
}
