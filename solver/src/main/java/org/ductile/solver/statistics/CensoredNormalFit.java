package org.ductile.solver.statistics;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The most likely normal distribution of a right-censored sample, with profile-likelihood intervals.
 *
 * <p>The log-likelihood is concave in (mean / deviation, 1 / deviation), so each equation solved here has one root.
 * Inside, the sample is shifted and scaled to a spread of about one, and the deviation is kept as its logarithm.
 */
final class CensoredNormalFit {
    private static final double TAIL = 0.025;
    private static final double ACCURACY = 1e-12;
    private static final int MAX_EVALUATIONS = 500;
    private static final double LOG_ROOT_TWO_PI = StrictMath.log(2 * Math.PI) / 2;

    /** Not far beyond this many deviations, erfc underflows. */
    private static final double FAR_TAIL = 35;

    private final double origin;
    private final double unit;
    private final int observedCount;
    private final double observedVariance;
    private final SortedMap<Double, Integer> censoredCounts = new TreeMap<>();
    private final double bestMean;
    private final double bestLogDeviation;
    private final double bestLogLikelihood;

    /** Needs two observed values, and some value of either kind above the lowest of them. */
    CensoredNormalFit(double[] observed, double[] censored) {
        origin = StatUtils.mean(observed);
        unit = Arrays.stream(censored).reduce(StatUtils.max(observed), Math::max) - StatUtils.min(observed);
        observedCount = observed.length;
        observedVariance = StatUtils.populationVariance(observed) / (unit * unit);
        for (double value : censored) {
            censoredCounts.merge((value - origin) / unit, 1, Integer::sum);
        }
        bestLogDeviation = root(logDeviation -> deviationScore(meanGiven(logDeviation), logDeviation), 0);
        bestMean = meanGiven(bestLogDeviation);
        bestLogLikelihood = logLikelihood(bestMean, bestLogDeviation);
    }

    Estimate mean() {
        double t = new TDistribution(null, observedCount - 1, ACCURACY).inverseCumulativeProbability(1 - TAIL);
        // What the likelihood ratio of an uncensored sample is at the ends of Student's interval.
        double cut = Math.sqrt(observedCount * StrictMath.log1p(t * t / (observedCount - 1)));
        return new Estimate(origin + unit * bestMean, meanAt(-cut), meanAt(cut));
    }

    Estimate deviation() {
        return new Estimate(
                unit * StrictMath.exp(bestLogDeviation),
                deviationAt(-deviationCut(1 - TAIL)),
                deviationAt(deviationCut(TAIL)));
    }

    /** The root likelihood ratio of an uncensored sample at one end of the chi-squared interval. */
    private double deviationCut(double probability) {
        double quantile =
                new ChiSquaredDistribution(null, observedCount - 1, ACCURACY).inverseCumulativeProbability(probability);
        double varianceRatio = quantile / observedCount;
        return Math.sqrt(observedCount * (varianceRatio - 1 - StrictMath.log(varianceRatio)));
    }

    private double meanAt(double cut) {
        UnivariateFunction profile =
                mean -> signedRootRatio(logLikelihood(mean, logDeviationGiven(mean)), mean - bestMean) - cut;
        return origin + unit * root(profile, bestMean);
    }

    private double deviationAt(double cut) {
        UnivariateFunction profile = logDeviation ->
                signedRootRatio(logLikelihood(meanGiven(logDeviation), logDeviation), logDeviation - bestLogDeviation)
                        - cut;
        return unit * StrictMath.exp(root(profile, bestLogDeviation));
    }

    private double signedRootRatio(double logLikelihood, double side) {
        return Math.copySign(Math.sqrt(2 * Math.max(0, bestLogLikelihood - logLikelihood)), side);
    }

    private double meanGiven(double logDeviation) {
        return root(mean -> meanScore(mean, logDeviation), 0);
    }

    private double logDeviationGiven(double mean) {
        return root(logDeviation -> deviationScore(mean, logDeviation), bestLogDeviation);
    }

    private double logLikelihood(double mean, double logDeviation) {
        return -observedCount * (logDeviation + meanSquare(mean, logDeviation) / 2)
                + sumOverCensored(mean, logDeviation, CensoredNormalFit::logSurvival);
    }

    /** The log-likelihood's derivative by the mean, times the deviation. */
    private double meanScore(double mean, double logDeviation) {
        return -observedCount * mean * StrictMath.exp(-logDeviation)
                + sumOverCensored(mean, logDeviation, CensoredNormalFit::hazard);
    }

    /** The log-likelihood's derivative by the deviation's logarithm. */
    private double deviationScore(double mean, double logDeviation) {
        return observedCount * (meanSquare(mean, logDeviation) - 1)
                + sumOverCensored(mean, logDeviation, z -> z * hazard(z));
    }

    /** Of the observed values' standard scores. */
    private double meanSquare(double mean, double logDeviation) {
        return (observedVariance + mean * mean) * StrictMath.exp(-2 * logDeviation);
    }

    private double sumOverCensored(double mean, double logDeviation, DoubleUnaryOperator ofStandardScore) {
        double deviation = StrictMath.exp(logDeviation);
        double sum = 0;
        for (Map.Entry<Double, Integer> tie : censoredCounts.entrySet()) {
            sum += tie.getValue() * ofStandardScore.applyAsDouble((tie.getKey() - mean) / deviation);
        }
        return sum;
    }

    private static double logSurvival(double z) {
        return z > FAR_TAIL ? logDensity(z) - StrictMath.log(hazard(z)) : StrictMath.log(survival(z));
    }

    private static double hazard(double z) {
        return z > FAR_TAIL ? z + 1 / (z + 2 / (z + 3 / z)) : StrictMath.exp(logDensity(z)) / survival(z);
    }

    private static double survival(double z) {
        return Erf.erfc(z / Math.sqrt(2)) / 2;
    }

    private static double logDensity(double z) {
        return -z * z / 2 - LOG_ROOT_TWO_PI;
    }

    private static double root(UnivariateFunction function, double near) {
        double[] bracket = UnivariateSolverUtils.bracket(
                function, near, -Double.MAX_VALUE, Double.MAX_VALUE, 0.5, 1.5, MAX_EVALUATIONS);
        return new BrentSolver(ACCURACY).solve(MAX_EVALUATIONS, function, bracket[0], bracket[1]);
    }
}
