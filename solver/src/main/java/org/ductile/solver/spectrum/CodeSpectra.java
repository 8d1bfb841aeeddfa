package org.ductile.solver.spectrum;

import java.util.List;
import java.util.stream.DoubleStream;

/** The formulas of the codes' elastic spectra, in g. Each table has a row for each ground, from A to E. */
final class CodeSpectra {
    private record EuropeanGround(double soil, double tb, double tc) {}

    /** The curve is {@code curve (curvePeriod / T)^0.75}, and the branch after it {@code velocity / T}. */
    private record NewZealandGround(
            double atZero, double plateau, double plateauEnd, double curve, double curvePeriod, double velocity) {}

    /** The branches after the plateau are {@code velocity / T} and {@code displacement / T^2}. */
    private record AustralianGround(double atZero, double rise, double plateau, double velocity, double displacement) {}

    private static final List<EuropeanGround> EUROPE_TYPE_1 = List.of(
            new EuropeanGround(1, 0.15, 0.4),
            new EuropeanGround(1.2, 0.15, 0.5),
            new EuropeanGround(1.15, 0.2, 0.6),
            new EuropeanGround(1.35, 0.2, 0.8),
            new EuropeanGround(1.4, 0.15, 0.5));

    private static final List<EuropeanGround> EUROPE_TYPE_2 = List.of(
            new EuropeanGround(1, 0.05, 0.25),
            new EuropeanGround(1.35, 0.05, 0.25),
            new EuropeanGround(1.5, 0.1, 0.25),
            new EuropeanGround(1.8, 0.1, 0.3),
            new EuropeanGround(1.6, 0.05, 0.25));

    private static final List<NewZealandGround> NEW_ZEALAND = List.of(
            new NewZealandGround(1, 2.35, 0.3, 1.6, 0.5, 1.05),
            new NewZealandGround(1, 2.35, 0.3, 1.6, 0.5, 1.05),
            new NewZealandGround(1.33, 2.93, 0.3, 2, 0.5, 1.32),
            new NewZealandGround(1.12, 3, 0.56, 2.4, 0.75, 2.14),
            new NewZealandGround(1.12, 3, 1, 3, 1, 3.32));

    private static final List<AustralianGround> AUSTRALIA = List.of(
            new AustralianGround(0.8, 15.5, 2.35, 0.704, 1.056),
            new AustralianGround(1, 19.4, 2.94, 0.88, 1.32),
            new AustralianGround(1.3, 23.8, 3.68, 1.25, 1.874),
            new AustralianGround(1.1, 25.8, 3.68, 1.98, 2.97),
            new AustralianGround(1.1, 25.8, 3.68, 3.08, 4.62));

    private static final double LEAST_AUSTRALIAN_HAZARD = 0.08;

    private CodeSpectra() {}

    static TargetSpectrum asce7(KeyValues given) {
        double sds = given.number("sds");
        double sd1 = given.number("sd1");
        double tl = given.number("tl");
        double ts = sd1 / sds;
        if (tl < ts) {
            throw given.target().refusal("tl must be at least sd1 / sds, which is " + (float) ts + " s");
        }
        return TargetSpectrum.atOneDamping(given.label(), Double.POSITIVE_INFINITY, period -> {
            if (period <= ts) {
                return sds * Math.min(1, 0.4 + 0.6 * period / (0.2 * ts));
            }
            return sd1 / period * Math.min(1, tl / period);
        });
    }

    static TargetSpectrum eurocode8(KeyValues given) {
        boolean first = given.word("type").equals("1");
        EuropeanGround ground = (first ? EUROPE_TYPE_1 : EUROPE_TYPE_2).get(given.ground());
        double td = first ? 2 : 1.2;
        double atZero = given.number("ag") * ground.soil();
        return new TargetSpectrum(given.label(), 4, (period, damping) -> {
            double plateau = 2.5 * Math.max(0.55, Math.sqrt(0.10 / (0.05 + damping)));
            if (period <= ground.tb()) {
                return atZero * (1 + (plateau - 1) * period / ground.tb());
            }
            return atZero * plateau * Math.min(1, ground.tc() / period) * Math.min(1, td / period);
        });
    }

    static TargetSpectrum newZealand(KeyValues given) {
        NewZealandGround ground = NEW_ZEALAND.get(given.ground());
        double r = given.number("r", 1);
        double hazard = Math.min(given.number("z") * r, 0.7);
        double nearness = r <= 0.75 ? 0 : unit((20 - given.number("distance", 20)) / 18);
        return TargetSpectrum.atOneDamping(given.label(), 4.5, period -> {
            double largestRise = 0.6 * unit((period - 1.5) / 2.5) + 0.12 * unit(period - 4);
            return newZealandShape(ground, period) * (1 + largestRise * nearness) * hazard;
        });
    }

    private static double newZealandShape(NewZealandGround ground, double period) {
        if (period < ground.plateauEnd()) {
            return ground.atZero() + (ground.plateau() - ground.atZero()) * unit(period / 0.1);
        }
        if (period <= 1.5) {
            return Math.min(ground.plateau(), ground.curve() * StrictMath.pow(ground.curvePeriod() / period, 0.75));
        }
        return ground.velocity() / period * Math.min(1, 3 / period);
    }

    static TargetSpectrum australia(KeyValues given) {
        AustralianGround ground = AUSTRALIA.get(given.ground());
        double hazard = given.number("kp", 1) * given.number("z");
        TargetSpectrum spectrum = TargetSpectrum.atOneDamping(given.label(), 5, period -> {
            if (period <= 0.1) {
                return hazard * (ground.atZero() + ground.rise() * period);
            }
            return period <= 1.5
                    ? hazard * Math.min(ground.plateau(), ground.velocity() / period)
                    : hazard * ground.displacement() / (period * period);
        });
        return hazard < LEAST_AUSTRALIAN_HAZARD * (1 - 1e-9)
                ? spectrum.withWarning(
                        "kp z is below 0.08. Amendment 2 (2018) sets a least kp z, from 0.08 at an annual"
                                + " probability of 1/500 to 0.15 at 1/2500, which is not applied; raise z to meet it")
                : spectrum;
    }

    /** Periods of which one is on any code's plateau. */
    static DoubleStream plateau() {
        return DoubleStream.of(0.1, 0.2, 0.3);
    }

    private static double unit(double value) {
        return Math.max(0, Math.min(1, value));
    }
}
