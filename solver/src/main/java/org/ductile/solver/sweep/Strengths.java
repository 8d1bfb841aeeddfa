package org.ductile.solver.sweep;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ductile.hysteresis.SpringModel;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Response;
import org.ductile.solver.strength.StrengthResult;
import org.ductile.solver.strength.StrengthSearch;

/** The innermost list of a sweep, in each of the ways that it can be given. */
abstract class Strengths {
    final double[] values;

    private Strengths(double... values) {
        this.values = values;
    }

    /** Adds the results for the values from index {@code from} to before {@code to}. */
    abstract void analyse(Family family, int from, int to, List<SweepResult> results);

    int count() {
        return values.length;
    }

    /** Whether splitting a family between threads would repeat most of its work. */
    boolean areSearchedTogether() {
        return false;
    }

    SpringModel defaultModel() {
        return StandardModel.ELASTOPLASTIC;
    }

    void check(List<SpringModel> models, boolean hasZeroPeriod) {
        if (hasZeroPeriod) {
            throw new IllegalArgumentException("a period of 0 is rigid and can have no strength: leave it out");
        }
        for (double value : values) {
            checkValue(value);
        }
    }

    void checkValue(double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("a reduction or target ductility must be positive, not " + value);
        }
    }

    static final class None extends Strengths {
        @Override
        void analyse(Family family, int from, int to, List<SweepResult> results) {
            results.add(family.analyse(family.linear(), Optional.empty()));
        }

        @Override
        int count() {
            return 1;
        }

        @Override
        SpringModel defaultModel() {
            return StandardModel.ELASTIC;
        }

        @Override
        void check(List<SpringModel> models, boolean hasZeroPeriod) {
            for (SpringModel model : models) {
                if (!model.equals(StandardModel.ELASTIC)) {
                    throw new IllegalArgumentException("the " + model.name()
                            + " model needs a strength: give yield ratios, reductions or ductilities");
                }
            }
        }
    }

    /** Each listed oscillator has its own, or none. */
    static final class Own extends Strengths {
        @Override
        void analyse(Family family, int from, int to, List<SweepResult> results) {
            Oscillator own = family.oscillator();
            results.add(family.analyse(own, own.yieldRatio().isPresent() ? family.elastic() : Optional.empty()));
        }

        @Override
        int count() {
            return 1;
        }
    }

    static final class YieldRatios extends Strengths {
        YieldRatios(double[] yieldRatios) {
            super(yieldRatios);
        }

        @Override
        void analyse(Family family, int from, int to, List<SweepResult> results) {
            Optional<Response> elastic = family.elastic();
            for (int i = from; i < to; i++) {
                results.add(family.analyse(family.linear().withSpring(family.model(), values[i]), elastic));
            }
        }

        @Override
        void checkValue(double value) {
            Oscillator.of(1, 0).withSpring(defaultModel(), value);
        }
    }

    static final class Reductions extends Strengths {
        Reductions(double[] reductions) {
            super(reductions);
        }

        @Override
        void analyse(Family family, int from, int to, List<SweepResult> results) {
            StrengthSearch search = family.search();
            for (int i = from; i < to; i++) {
                results.add(family.atReduction(search, values[i]));
            }
        }
    }

    static final class Targets extends Strengths {
        final boolean everyCrossing;

        Targets(double[] ductilities, boolean everyCrossing) {
            super(ductilities);
            this.everyCrossing = everyCrossing;
        }

        @Override
        void analyse(Family family, int from, int to, List<SweepResult> results) {
            StrengthSearch search = family.search();
            for (int i = from; i < to; i++) {
                List<StrengthResult> found =
                        everyCrossing ? search.allAtDuctility(values[i]) : List.of(search.atDuctility(values[i]));
                for (int crossing = 0; crossing < found.size(); crossing++) {
                    results.add(family.resultOf(found.get(crossing), OptionalDouble.of(values[i]), crossing + 1));
                }
            }
        }

        @Override
        boolean areSearchedTogether() {
            return true;
        }
    }
}
