package org.ductile.solver.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.hysteresis.Parameter.ENERGY_CAPACITY;
import static org.ductile.hysteresis.Parameter.HARDENING;
import static org.ductile.hysteresis.Parameter.NEGATIVE_STRENGTH;
import static org.ductile.hysteresis.Parameter.PINCH_X;
import static org.ductile.hysteresis.Parameter.PINCH_Y;
import static org.ductile.hysteresis.Parameter.RELOADING_FACTOR;
import static org.ductile.hysteresis.Parameter.RESIDUAL_STRENGTH;
import static org.ductile.hysteresis.Parameter.UNLOADING_EXPONENT;
import static org.ductile.hysteresis.StandardModel.CLOUGH;
import static org.ductile.hysteresis.StandardModel.ELASTOPLASTIC;
import static org.ductile.hysteresis.StandardModel.FLAG;
import static org.ductile.hysteresis.StandardModel.HYSTERETIC;
import static org.ductile.hysteresis.StandardModel.IMK_BILINEAR;
import static org.ductile.hysteresis.StandardModel.IMK_PEAK_ORIENTED;
import static org.ductile.hysteresis.StandardModel.IMK_PINCHING;
import static org.ductile.hysteresis.StandardModel.MODIFIED_CLOUGH;
import static org.ductile.hysteresis.StandardModel.MULTILINEAR;
import static org.ductile.hysteresis.StandardModel.ORIGIN_ORIENTED;
import static org.ductile.hysteresis.StandardModel.TAKEDA;
import static org.ductile.hysteresis.StandardModel.TOTAL_DEGRADING;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.ductile.hysteresis.Backbone;
import org.ductile.hysteresis.SpringModel;
import org.ductile.records.io.RecordFile;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Response;
import org.ductile.solver.Solver;
import org.ductile.testing.NeedsData;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The search against a scan in steps of 0.1%, on random far-field records, periods and dampings. Give
 * -Dductile.curves=50 for the survey in docs/strength-search.md.
 */
@NeedsData
class BruteForceComparisonTest {
    private static final int CURVES = Integer.getInteger("ductile.curves", 1);
    private static final double STEP = 1.001;
    private static final double[] TARGETS = {1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, Double.POSITIVE_INFINITY};

    static Stream<Arguments> springs() {
        return Stream.of(
                arguments(ELASTOPLASTIC, 0),
                arguments(ELASTOPLASTIC.with(HARDENING, 0.05), 0),
                arguments(ELASTOPLASTIC, 0.1),
                arguments(CLOUGH, 0),
                arguments(CLOUGH.with(HARDENING, -0.08), 0.03),
                arguments(MODIFIED_CLOUGH.with(UNLOADING_EXPONENT, 0.4), 0),
                arguments(MODIFIED_CLOUGH.with(HARDENING, 0.02), 0.1),
                arguments(FLAG, 0),
                arguments(FLAG, 0.08),
                arguments(ORIGIN_ORIENTED, 0),
                arguments(TOTAL_DEGRADING, 0),
                arguments(TAKEDA.with(RELOADING_FACTOR, 0.3), 0),
                arguments(IMK_PEAK_ORIENTED.with(HARDENING, 0.03).with(ENERGY_CAPACITY, 100), 0.05),
                arguments(IMK_PEAK_ORIENTED.with(RESIDUAL_STRENGTH, 0.4).with(ENERGY_CAPACITY, 40), 0),
                arguments(IMK_PINCHING.with(ENERGY_CAPACITY, 100).with(NEGATIVE_STRENGTH, 0.7), 0),
                arguments(IMK_BILINEAR.with(HARDENING, 0.03).with(ENERGY_CAPACITY, 100), 0.05),
                arguments(MULTILINEAR.with(Backbone.parse("2:1.5,4:2")), 0),
                arguments(
                        HYSTERETIC
                                .with(Backbone.parse("3:1.3,8:0.4"))
                                .with(PINCH_X, 0.8)
                                .with(PINCH_Y, 0.25),
                        0.02));
    }

    @ParameterizedTest
    @MethodSource("springs")
    void fewerThanOneSearchInAHundredMissesAHigherStrengthWithoutSayingSo(SpringModel model, double pDelta)
            throws IOException {
        List<Path> files = farField();
        Random random = new Random(7);
        // The last target is collapse.
        double[] targets = Arrays.copyOf(TARGETS, TARGETS.length - (model.canCollapse(pDelta) ? 0 : 1));
        List<Double> missedBy = new ArrayList<>();
        Map<StrengthStatus, Integer> statuses = new EnumMap<>(StrengthStatus.class);
        for (int curve = 0; curve < CURVES; curve++) {
            Solver solver = Solver.of(
                    RecordFile.read(files.get(random.nextInt(files.size()))).record());
            double period = 0.1 * Math.pow(40, random.nextDouble());
            Oscillator linear =
                    Oscillator.of(period, random.nextBoolean() ? 0.05 : 0.02).withPDelta(pDelta);
            StrengthSearch search = StrengthSearch.of(solver, linear, model);
            double scanned = search.elasticYieldRatio();
            for (double target : targets) {
                while (!reaches(solver.analyse(linear.withSpring(model, scanned)), target)) {
                    scanned /= STEP;
                }
                StrengthResult result = search.atDuctility(target);
                assertThat(reaches(result.response().orElseThrow(), target)).isTrue();
                statuses.merge(result.status(), 1, Integer::sum);
                double found = result.yieldRatio().orElseThrow();
                if (scanned > found * STEP && result.status() != StrengthStatus.UNCONVERGED) {
                    missedBy.add(scanned / found - 1);
                }
            }
        }
        if (CURVES > 1) {
            System.out.println(model + ", P-delta " + pDelta + ": " + statuses + ", missed by " + missedBy);
        }
        assertThat(missedBy).hasSizeLessThanOrEqualTo((CURVES * targets.length - 1) / 100);
    }

    /** The ductility passes 10 near R = 12.23, drops back at 12.3, and passes it again at 12.47. */
    @Test
    void findsAToothThatOnlyTheSlopeBesideItGivesAway() {
        Solver solver = Solver.of(RecordFile.read(ReferenceData.path("records/far-field/RSN1158_KOCAELI_DZC270.AT2"))
                .record());
        StrengthSearch search = StrengthSearch.of(
                solver, Oscillator.of(1.856, 0.2).withPDelta(0.1), MODIFIED_CLOUGH.with(HARDENING, 0.02));

        double scanned = 11;
        while (!reaches(search.atReduction(scanned).response().orElseThrow(), 10)) {
            scanned *= STEP;
        }

        assertThat(search.atDuctility(10).reduction().orElseThrow()).isBetween(scanned / STEP, scanned);
    }

    /** A late burst lifts the ductility past 5 for R from 3.63 to 3.85, and at neither 3.36 nor 4 comes near the peak. */
    @Test
    void findsABumpThatOnlyALateBurstMakes() {
        Solver solver = Solver.of(RecordFile.read(ReferenceData.path("records/far-field/RSN1148_KOCAELI_ARE000.AT2"))
                .record());
        StrengthSearch search = StrengthSearch.of(
                solver,
                Oscillator.of(0.139, 0.02).withPDelta(0.05),
                IMK_BILINEAR.with(HARDENING, 0.03).with(ENERGY_CAPACITY, 100));

        assertThat(reaches(search.atReduction(3.7).response().orElseThrow(), 5)).isTrue();
        assertThat(search.atDuctility(5).reduction().orElseThrow()).isLessThan(3.7);
    }

    /** Coarse passes show nothing here, and the next crossing is 4% further on. */
    @Test
    void findsASpikeOfASlidingSpringThatOnlyFineStepsShow() {
        Solver solver = Solver.of(RecordFile.read(ReferenceData.path("records/far-field/RSN169_IMPVALL.H_H-DLT262.AT2"))
                .record());
        StrengthSearch search = StrengthSearch.of(solver, Oscillator.of(0.5836459513556973, 0.05), TOTAL_DEGRADING);

        double scanned = 1.55;
        while (!reaches(search.atReduction(scanned).response().orElseThrow(), 3)) {
            scanned *= STEP;
        }

        assertThat(search.atDuctility(3).reduction().orElseThrow()).isLessThanOrEqualTo(scanned);
        assertThat(scanned).isLessThan(1.62);
    }

    private static boolean reaches(Response response, double target) {
        return response.collapseTime().isPresent() || response.ductility().orElseThrow() >= target;
    }

    private static List<Path> farField() throws IOException {
        try (Stream<Path> files = Files.list(ReferenceData.path("records/far-field"))) {
            return files.sorted().toList();
        }
    }
}
