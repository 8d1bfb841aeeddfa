package org.ductile.masonry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.masonry.Walls.amount;
import static org.ductile.masonry.Walls.finding;
import static org.ductile.masonry.Walls.millimetres;
import static org.ductile.masonry.Walls.word;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;
import org.ductile.masonry.Verdict.Outcome;
import org.ductile.records.Accelerogram;
import org.ductile.records.Records;
import org.ductile.solver.Accuracy;
import org.ductile.solver.Response;
import org.ductile.solver.Solver;
import org.ductile.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The oscillator, its demand and the verdict. The record is a steady push, for which an undamped elastic oscillator
 * feels twice the load, and one that yields at a load ratio p reaches a ductility of 1 / (2 (1 - p)).
 */
class SeismicTest {
    private static final double WEIGHT = 100e3;
    private static final Geometry SLENDER = millimetres(2000, 1000, 100);
    private static final Geometry SQUAT = millimetres(1990, 1000, 100);

    @ParameterizedTest
    @CsvSource({"CANTILEVER, 3", "FIXED, 12"})
    void stiffnessIsThatOfATimoshenkoBeam(Fixity fixity, double coefficient) {
        double inertia = 0.19 * 1.5 * 1.5 * 1.5 / 12;
        double flexibility = 27 / (coefficient * 5e9 * inertia) + 1.2 * 3 / (0.4 * 5e9 * 1.5 * 0.19);

        assertThat(new Stiffness(new Geometry(3, 1.5, 0.19, fixity), 5e9).lateral())
                .isCloseTo(1 / flexibility, withinPercentage(1e-10));
    }

    @Test
    void theOscillatorHasTheWallsPeriodAndUnreducedStrength() {
        // k = 3.8 GPa x 0.1 m / 38 = 10 MN/m
        EquivalentOscillator wall = wall(SLENDER, FailureMode.FLEXURE, OptionalDouble.empty());

        assertThat(wall.period()).isCloseTo(0.200641, within(1e-6));
        assertThat(wall.yieldRatio()).isEqualTo(0.4);
        assertThat(wall.yieldDisplacement()).isCloseTo(0.004, within(1e-12));
    }

    @Test
    void theDemandOfASteadyPushIsItsClosedForm() {
        Demand demand =
                wall(SLENDER, FailureMode.FLEXURE, OptionalDouble.empty()).demand(push(0.3), 0);

        assertThat(demand.elasticForce()).isCloseTo(60e3, withinPercentage(0.03));
        assertThat(amount(demand, "ductility_clough")).isCloseTo(2, withinPercentage(0.03));
        assertThat(amount(demand, "ductility_total_degrading")).isCloseTo(2, withinPercentage(0.03));
        assertThat(amount(demand, "peak_disp_clough")).isCloseTo(0.008, withinPercentage(0.03));
    }

    @Test
    void aFurtherSpringIsToldBesideTheVerdictAndItsCollapseIsOnlyACaution() {
        EquivalentOscillator wall = wall(SLENDER, FailureMode.FLEXURE, OptionalDouble.of(2.1));
        StandardModel softening = StandardModel.CLOUGH.with(Parameter.HARDENING, -0.1);
        StandardModel brittle = StandardModel.IMK_BILINEAR.with(Parameter.ULTIMATE_DUCTILITY, 1.5);
        FurtherDemand stands = new FurtherDemand(push(0.3).analyse(wall.oscillator(softening, 0)));
        FurtherDemand falls = new FurtherDemand(push(0.3).analyse(wall.oscillator(brittle, 0)));
        FurtherDemand elastic = new FurtherDemand(push(0.1).analyse(wall.oscillator(brittle, 0)));
        Verdict one = Verdict.of(wall, List.of(wall.demand(push(0.3), 0)));
        Verdict suite = Verdict.of(wall, List.of(wall.demand(push(0.1), 0), wall.demand(push(0.3), 0)))
                .beside(List.of(elastic, falls));

        // The load's work, 0.75 (1 + d), is the spring's, 0.5 + d - 0.05 d^2.
        assertThat(amount(stands, "ductility_further")).isCloseTo(3.5 - Math.sqrt(1.25), withinPercentage(0.03));
        assertThat(one.beside(List.of(stands)).findings()).isEqualTo(one.findings());
        assertThat(one.beside(List.of(stands)).explanation())
                .startsWith(one.explanation())
                .endsWith("2.38, more than the capacity.");
        // It yields at a phase of acos(-1/3) with a speed of sqrt(1/2), and then slows at 1/4.
        assertThat(amount(falls, "collapse_time_further") * 2 * Math.PI / wall.period())
                .isCloseTo(Math.acos(-1.0 / 3) + 4 * Math.sqrt(0.5) - 2, withinPercentage(0.03));
        assertThat(word(falls, "collapse_cause_further")).isEqualTo("ultimate");
        assertThat(word(falls, "ductility_further")).isEqualTo("collapsed");
        assertThat(word(suite, "ductility_further_max")).isEqualTo("collapsed");
        assertThat(suite.outcome()).isEqualTo(Outcome.ADEQUATE);
        assertThat(finding(suite, "verdict").cautions())
                .singleElement()
                .asString()
                .contains("imk-bilinear", "collapses under 1 of the 2 records");
        assertThat(one.beside(List.of(falls)).explanation()).contains("collapses at 0.0875 s (cause: ultimate)");
        assertThatThrownBy(() -> one.beside(List.of())).hasMessageContaining("for each");
    }

    @ParameterizedTest
    @CsvSource({
        "FLEXURE, 0.3, 2.1, ADEQUATE, covers both",
        "FLEXURE, 0.3, 1.9, INADEQUATE, too little",
        "FLEXURE, 0.3, , UNDECIDED, Give a ductility_capacity",
        "FLEXURE, 0.15, , ADEQUATE, doesn't yield",
        "SHEAR, 0.3, 10, INADEQUATE, shear governs",
        "UNKNOWN, 0.15, 10, MARGINAL, more than its design strength",
        "UNKNOWN, 0.09, 10, ADEQUATE, 0.45 times"
    })
    void judgesASlenderWall(FailureMode mode, double push, Double capacity, Outcome outcome, String words) {
        EquivalentOscillator wall =
                wall(SLENDER, mode, capacity == null ? OptionalDouble.empty() : OptionalDouble.of(capacity));
        Verdict verdict = Verdict.of(wall, List.of(wall.demand(push(push), 0)));

        assertThat(verdict.countsOnDuctility()).isEqualTo(mode == FailureMode.FLEXURE);
        assertThat(verdict.outcome()).isEqualTo(outcome);
        assertThat(verdict.explanation()).contains(words);
    }

    @Test
    void aSquatWallMustResistTheElasticForceHoweverDuctile() {
        EquivalentOscillator wall = wall(SQUAT, FailureMode.FLEXURE, OptionalDouble.of(10));
        Verdict verdict = Verdict.of(wall, List.of(wall.demand(push(0.3), 0)));

        assertThat(verdict.outcome()).isEqualTo(Outcome.INADEQUATE);
        assertThat(verdict.explanation()).contains("H/L is 1.99, below 2", "1.5 times");
    }

    @Test
    void aCapacityBetweenTheTwoSpringsIsMarginal() {
        EquivalentOscillator wall = wall(SLENDER, FailureMode.FLEXURE, OptionalDouble.of(3));
        Demand two = wall.demand(push(0.3), 0);
        Demand four = wall.demand(push(0.35), 0);
        Demand mixed = new Demand(WEIGHT, two.elastic(), two.clough(), four.totalDegrading());

        assertThat(Verdict.of(wall, List.of(mixed)).outcome()).isEqualTo(Outcome.MARGINAL);
    }

    @Test
    void theMostDemandingRecordOfASuiteDecides() {
        EquivalentOscillator wall = wall(SLENDER, FailureMode.FLEXURE, OptionalDouble.of(3));
        Verdict verdict = Verdict.of(
                wall,
                Stream.of(0.3, 0.35, 0.1).map(g -> wall.demand(push(g), 0)).toList());

        assertThat(verdict.outcome()).isEqualTo(Outcome.INADEQUATE);
        assertThat(amount(verdict, "ductility_clough_max")).isCloseTo(4, withinPercentage(0.03));
        assertThat(verdict.governing()).isEqualTo(1);
    }

    @Test
    void theGoverningRecordIsByDuctilityOnlyIfThatIsCountedOn() {
        EquivalentOscillator ductile = wall(SLENDER, FailureMode.FLEXURE, OptionalDouble.of(3));
        Demand two = ductile.demand(push(0.3), 0);
        Demand four = ductile.demand(push(0.35), 0);
        List<Demand> crossed = List.of(
                new Demand(WEIGHT, four.elastic(), two.clough(), two.totalDegrading()),
                new Demand(WEIGHT, two.elastic(), two.clough(), four.totalDegrading()));

        assertThat(Verdict.of(ductile, crossed).governing()).isEqualTo(1);
        assertThat(Verdict.of(wall(SLENDER, FailureMode.SHEAR, OptionalDouble.of(3)), crossed)
                        .governing())
                .isZero();
    }

    @Test
    void anUnconvergedAnalysisGivesNoVerdict() {
        EquivalentOscillator wall = wall(SLENDER, FailureMode.FLEXURE, OptionalDouble.of(1e6));
        // Undamped and shaken for minutes, the total degrading spring is chaotic.
        double[] noise = new Random(1).doubles(10_000, -4, 4).toArray();
        Demand demand = wall.demand(Solver.of(Accelerogram.evenlySpaced("noise", 0.02, noise)), 0);
        Verdict verdict = Verdict.of(wall, List.of(demand));

        assertThat(demand.totalDegrading().status()).isEqualTo(Status.UNCONVERGED);
        assertThat(finding(demand, "ductility_total_degrading").cautions()).isNotEmpty();
        assertThat(verdict.outcome()).isEqualTo(Outcome.UNDECIDED);
    }

    @Test
    void aCollapseIsNotTakenForADemand() {
        EquivalentOscillator wall = wall(SLENDER, FailureMode.FLEXURE, OptionalDouble.of(1e6));
        Demand standing = wall.demand(push(0.3), 0);
        Response fallen =
                push(1).analyse(wall.oscillator(StandardModel.CLOUGH, 0).withPDelta(0.5));

        assertThatThrownBy(() -> new Demand(WEIGHT, standing.elastic(), fallen, standing.totalDegrading()))
                .hasMessageContaining("collapsed");
    }

    @Test
    void theVerdictInheritsDoubtsAboutItsInputs() {
        Tested oneTest = new Tested(List.of(40e3), 1.1, FailureMode.SHEAR);
        EquivalentOscillator wall =
                new EquivalentOscillator(new Stiffness(SLENDER, 3.8e9), oneTest, WEIGHT, OptionalDouble.empty());
        Demand demand = wall.demand(Solver.of(Records.elCentro(), Accuracy.step(1.0 / 64)), 0.05);

        assertThat(finding(Verdict.of(wall, List.of(demand)), "verdict").cautions())
                .satisfiesExactly(
                        caution -> assertThat(caution).contains("strength or stiffness"),
                        caution -> assertThat(caution).contains("fixed step"));
    }

    private static EquivalentOscillator wall(Geometry geometry, FailureMode mode, OptionalDouble capacity) {
        return new EquivalentOscillator(
                new Stiffness(geometry, 3.8e9), new Tested(List.of(40e3), 2, mode), WEIGHT, capacity);
    }

    private static Solver push(double g) {
        double acceleration = g * Accelerogram.GRAVITY;
        return Solver.of(Accelerogram.evenlySpaced("push", 0.4, new double[] {acceleration, acceleration}));
    }
}
