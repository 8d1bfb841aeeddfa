package org.ductile.solver.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ductile.hysteresis.SpringModel;
import org.ductile.solver.DampingModel;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Solver;

/**
 * Every combination of records, models, periods, dampings, damping models, P-delta coefficients and strengths, in that
 * order, with the last changing fastest. A combination is one case. Immutable.
 *
 * <pre>{@code
 * Sweep.over(Suite.of(Records.elCentro()))
 *         .models(StandardModel.ELASTOPLASTIC, StandardModel.CLOUGH)
 *         .periods(0.3, 0.6, 1.2)
 *         .yieldRatios(0.1, 0.2, 0.3)
 *         .build()
 *         .forEach(result -> System.out.println(result));
 * }</pre>
 */
public final class Sweep extends Study<SweepResult> {
    /** A double counts exactly this far. */
    private static final double MOST_CASES = 1e15;

    /** Empty unless they stand in place of the next five lists. */
    private final List<Oscillator> listed;

    private final List<SpringModel> models;
    private final double[] periods;
    private final double[] periodUnits;
    private final double[] dampings;
    private final List<DampingModel> dampingModels;
    private final double[] pDeltas;
    private final Strengths strengths;
    private final boolean motionPeaks;
    private final boolean displacementRatios;
    private final boolean inputEnergy;

    private Sweep(Builder lists, List<SpringModel> models, Strengths strengths, long casesPerRecord) {
        super(lists.suite, lists.suite.size(), casesPerRecord);
        this.listed = lists.listed;
        this.models = models;
        this.periods = lists.periods;
        this.periodUnits = lists.periodUnits;
        this.dampings = lists.dampings;
        this.dampingModels = lists.dampingModels;
        this.pDeltas = lists.pDeltas;
        this.strengths = strengths;
        this.motionPeaks = lists.motionPeaks;
        this.displacementRatios = lists.displacementRatios;
        this.inputEnergy = lists.inputEnergy;
    }

    /** Starts to describe a sweep over these records. Only its periods, or its oscillators, must be given. */
    public static Builder over(Suite suite) {
        return new Builder(suite);
    }

    @Override
    Cases<SweepResult> casesOf(int record, SolverCache solvers) {
        Solver solver = solvers.copyFor(record);
        return (from, to, results) -> analyse(solver, periodUnit(record), from, to, results);
    }

    /** In s, for a record or a pair. */
    double periodUnit(int record) {
        return periodUnits.length == 0 ? 1 : periodUnits[record];
    }

    void analyse(Solver solver, double periodUnit, long from, long to, List<SweepResult> results) {
        int count = strengths.count();
        for (long group = from / count; group * count < to; group++) {
            long first = group * count;
            strengths.analyse(
                    family(solver, periodUnit, group),
                    (int) Math.max(0, from - first),
                    (int) Math.min(count, to - first),
                    results);
        }
    }

    /** The strengths of one oscillator share work, so batches end between oscillators where they can. */
    @Override
    long batchEnd(long from, long wanted) {
        long boundary = wanted - wanted % strengths.count();
        if (boundary > from) {
            return boundary;
        }
        return strengths.areSearchedTogether() ? boundary + strengths.count() : wanted;
    }

    /** The first case after {@code from} whose model is another, or {@code to} if that comes sooner. */
    long modelEnd(long from, long to) {
        long group = from / strengths.count();
        SpringModel model = model(group);
        do {
            group++;
        } while (group * strengths.count() < to && model(group).equals(model));
        return Math.min(to, group * strengths.count());
    }

    private SpringModel model(long family) {
        return listed.isEmpty()
                ? models.get((int) (family / pDeltas.length / dampingModels.size() / dampings.length / periods.length))
                : listed.get((int) family).model();
    }

    Family family(Solver solver, double periodUnit, long index) {
        Oscillator asked = oscillator(index);
        return new Family(
                solver,
                asked.withPeriodTimes(periodUnit),
                asked.yieldRatio().isPresent() ? asked.withoutSpring() : asked,
                model(index),
                motionPeaks,
                displacementRatios,
                inputEnergy);
    }

    private Oscillator oscillator(long index) {
        if (!listed.isEmpty()) {
            return listed.get((int) index);
        }
        long rest = index;
        double pDelta = pDeltas[(int) (rest % pDeltas.length)];
        rest /= pDeltas.length;
        DampingModel dampingModel = dampingModels.get((int) (rest % dampingModels.size()));
        rest /= dampingModels.size();
        double damping = dampings[(int) (rest % dampings.length)];
        rest /= dampings.length;
        double period = periods[(int) (rest % periods.length)];
        return Oscillator.of(period, damping).withDampingModel(dampingModel).withPDelta(pDelta);
    }

    /** The lists of a sweep. Each call replaces its list, and the ways of giving strength replace one another. */
    public static final class Builder {
        private final Suite suite;
        private List<Oscillator> listed = List.of();
        private List<SpringModel> models = List.of();
        private double[] periods = {};
        private double[] periodUnits = {};
        private double[] dampings = {0.05};
        private List<DampingModel> dampingModels = List.of(DampingModel.INITIAL);
        private double[] pDeltas = {0};
        private Strengths strengths = new Strengths.None();
        private boolean motionPeaks;
        private boolean displacementRatios;
        private boolean inputEnergy;

        private Builder(Suite suite) {
            this.suite = suite;
        }

        /**
         * Sets the oscillators one by one, for properties that vary together. They stand in place of the models, periods,
         * dampings, damping models and P-delta coefficients. Each keeps its strength, unless the sweep is given others.
         */
        public Builder oscillators(List<Oscillator> oscillators) {
            requireSome("oscillator", oscillators.size());
            listed = List.copyOf(oscillators);
            return this;
        }

        /** Sets the springs, your own included. The default is elastic, or elastoplastic if a strength is given. */
        public Builder models(SpringModel... models) {
            return models(List.of(models));
        }

        /** As {@link #models(SpringModel...)}. */
        public Builder models(List<? extends SpringModel> models) {
            requireSome("model", models.size());
            this.models = List.copyOf(models);
            return this;
        }

        /** Sets the periods, in s. A period of 0 is a rigid oscillator, which can have no strength. */
        public Builder periods(double... periods) {
            this.periods = listOf("period", periods);
            return this;
        }

        /**
         * Makes the periods multiples of a time in s that each record has, or each pair, such as its pulse's period. A
         * result's oscillator has the true period, and its {@linkplain SweepResult#asked case} the multiple.
         */
        public Builder periodUnits(double... seconds) {
            if (!Arrays.stream(seconds).allMatch(unit -> unit > 0 && Double.isFinite(unit))) {
                throw new IllegalArgumentException("each unit of the periods must be a positive number of seconds");
            }
            this.periodUnits = listOf("unit of the periods", seconds);
            return this;
        }

        /** Sets the dampings, as fractions of critical. The default is 0.05. */
        public Builder dampings(double... dampings) {
            this.dampings = listOf("damping", dampings);
            return this;
        }

        /** Sets the damping models. The default is {@link DampingModel#INITIAL}. */
        public Builder dampingModels(DampingModel... dampingModels) {
            requireSome("damping model", dampingModels.length);
            this.dampingModels = List.of(dampingModels);
            return this;
        }

        /** Sets the P-delta stability coefficients. The default is 0. */
        public Builder pDeltas(double... pDeltas) {
            this.pDeltas = listOf("P-delta coefficient", pDeltas);
            return this;
        }

        /** Gives the strengths as yield force / weight. */
        public Builder yieldRatios(double... yieldRatios) {
            strengths = new Strengths.YieldRatios(listOf("yield ratio", yieldRatios));
            return this;
        }

        /** Gives the strengths as reduction factors R: the elastic strength demand / the strength. */
        public Builder reductions(double... reductions) {
            strengths = new Strengths.Reductions(listOf("reduction", reductions));
            return this;
        }

        /** Asks for the highest strength that reaches each of these ductilities. */
        public Builder ductilities(double... targets) {
            strengths = new Strengths.Targets(listOf("target ductility", targets), false);
            return this;
        }

        /** Asks for every strength found to give each of these ductilities. A case may then have several results. */
        public Builder allStrengthsAtDuctilities(double... targets) {
            strengths = new Strengths.Targets(listOf("target ductility", targets), true);
            return this;
        }

        /** Adds the peak velocity and total acceleration, as for a spectrum. They cost several times as much. */
        public Builder withMotionPeaks() {
            motionPeaks = true;
            return this;
        }

        /** Adds the {@link SweepResult#displacementRatio} for yield ratios, at the cost of the elastic analyses. */
        public Builder withDisplacementRatios() {
            displacementRatios = true;
            return this;
        }

        /** Adds the {@link SweepResult#inputVelocity}. It takes a whole history of each case, which is slow. */
        public Builder withInputEnergy() {
            inputEnergy = true;
            return this;
        }

        /**
         * Returns the sweep of the suite's records taken two at a time, as {@link org.ductile.records.RecordPair}s. Each
         * case has a result for each component, in this order.
         *
         * <p>An oscillator with a strength is analysed at every angle. A yield ratio holds at all of them. A reduction
         * gives all the component's own elastic strength demand / R. A ductility is searched for at each. Such an
         * oscillator has no {@link Component#SRSS}: that is refused, except that {@code Component.values()} stands for
         * all that apply.
         *
         * @throws IllegalArgumentException as {@link #build} does; if a record is left over; or if all strengths at a
         *     ductility are asked for, since those cannot be ranked
         */
        public Study<PairResult> buildForPairs(Component... components) {
            requireSome("component", components.length);
            Sweep each = build(suite.size() / 2);
            List<Component> wanted = new ArrayList<>(List.of(components));
            if (Arrays.equals(components, Component.values()) && !(each.strengths instanceof Strengths.None)) {
                wanted.remove(Component.SRSS);
            }
            return new PairSweep(suite, each, each.strengths, List.copyOf(wanted));
        }

        /**
         * Returns the sweep. Every value is checked now, so that none fails after hours of work.
         *
         * @throws IllegalArgumentException if a value is out of range, or a yielding model has no strength
         */
        public Sweep build() {
            return build(suite.size());
        }

        private Sweep build(int records) {
            if (periodUnits.length > 0 && periodUnits.length != records) {
                throw new IllegalArgumentException(
                        "give a unit of the periods for each of the " + records + " records or pairs");
            }
            for (double unit : periodUnits) {
                listed.forEach(each ->
                        suite.accuracy().check(each.withPeriodTimes(unit).period()));
                Arrays.stream(periods)
                        .forEach(period -> suite.accuracy()
                                .check(Oscillator.of(period * unit, 0).period()));
            }
            if (!listed.isEmpty()) {
                return buildListed();
            }
            requireSome("period", periods.length);
            List<SpringModel> springs = models.isEmpty() ? List.of(strengths.defaultModel()) : models;
            for (double period : periods) {
                suite.accuracy().check(Oscillator.of(period, 0).period());
            }
            for (double damping : dampings) {
                Oscillator.of(1, damping);
            }
            for (double pDelta : pDeltas) {
                Oscillator.of(1, 0).withPDelta(pDelta);
            }
            strengths.check(springs, Arrays.stream(periods).anyMatch(period -> period == 0));
            double cases = 1.0
                    * springs.size()
                    * periods.length
                    * dampings.length
                    * dampingModels.size()
                    * pDeltas.length
                    * strengths.count();
            if (cases * suite.size() > MOST_CASES) {
                throw new IllegalArgumentException("a sweep may have 1e15 cases, not " + cases * suite.size());
            }
            return new Sweep(this, springs, strengths, (long) cases);
        }

        private Sweep buildListed() {
            if (!models.isEmpty()
                    || periods.length > 0
                    || !Arrays.equals(dampings, new double[] {0.05})
                    || !dampingModels.equals(List.of(DampingModel.INITIAL))
                    || !Arrays.equals(pDeltas, new double[] {0})) {
                throw new IllegalArgumentException(
                        "listed oscillators have their own model, period, damping and P-delta:"
                                + " give the sweep no lists of those");
            }
            listed.forEach(each -> suite.accuracy().check(each.period()));
            strengths.check(List.of(), listed.stream().anyMatch(each -> each.period() == 0));
            boolean keepsOwn = strengths instanceof Strengths.None
                    && listed.stream().anyMatch(each -> each.yieldRatio().isPresent());
            Strengths used = keepsOwn ? new Strengths.Own() : strengths;
            return new Sweep(this, List.of(), used, (long) listed.size() * used.count());
        }

        private static double[] listOf(String what, double[] values) {
            requireSome(what, values.length);
            return values.clone();
        }

        private static void requireSome(String what, int count) {
            if (count == 0) {
                throw new IllegalArgumentException("a sweep needs at least one " + what);
            }
        }
    }
}
