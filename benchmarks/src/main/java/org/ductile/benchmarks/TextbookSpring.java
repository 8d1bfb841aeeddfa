package org.ductile.benchmarks;

import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.solver.Oscillator;

/** The baseline's springs, in the trial-and-commit form that Newton iteration needs. Per unit mass, in SI. */
abstract class TextbookSpring {
    final double stiffness;
    final double strength;
    final double dynamicStiffness;
    final double elasticFlexibility;
    final double plasticFlexibility;
    double committedForce;
    /** At the last trial. */
    double force;
    /** The reciprocal of the dynamic stiffness plus the tangent, at the last trial. */
    double flexibility;

    private TextbookSpring(Oscillator oscillator, double dynamicStiffness) {
        stiffness = Math.pow(2 * Math.PI / oscillator.period(), 2);
        strength = oscillator.model().equals(StandardModel.ELASTIC)
                ? Double.POSITIVE_INFINITY
                : oscillator.yieldRatio().orElseThrow() * Accelerogram.GRAVITY;
        this.dynamicStiffness = dynamicStiffness;
        elasticFlexibility = 1 / (dynamicStiffness + stiffness);
        plasticFlexibility = 1 / dynamicStiffness;
        flexibility = elasticFlexibility;
    }

    static TextbookSpring of(Oscillator oscillator, double dynamicStiffness) {
        if (oscillator.model().equals(StandardModel.MODIFIED_CLOUGH)) {
            return new ModifiedClough(oscillator, dynamicStiffness);
        }
        if (oscillator.model().equals(StandardModel.ELASTOPLASTIC)
                || oscillator.model().equals(StandardModel.ELASTIC)) {
            return new Elastoplastic(oscillator, dynamicStiffness);
        }
        throw new IllegalArgumentException("the baseline has no spring like " + oscillator.model());
    }

    /** Tries a gain from the committed displacement. */
    abstract void tryGain(double displacement, double gain);

    void commit(double displacement) {
        committedForce = force;
    }

    /** Elastic, if its strength is infinite. */
    private static final class Elastoplastic extends TextbookSpring {
        Elastoplastic(Oscillator oscillator, double dynamicStiffness) {
            super(oscillator, dynamicStiffness);
        }

        @Override
        void tryGain(double displacement, double gain) {
            force = committedForce + stiffness * gain;
            flexibility = elasticFlexibility;
            if (Math.abs(force) > strength) {
                force = force > 0 ? strength : -strength;
                flexibility = plasticFlexibility;
            }
        }
    }

    private static final class ModifiedClough extends TextbookSpring {
        private final Side positive = new Side(1);
        private final Side negative = new Side(-1);

        ModifiedClough(Oscillator oscillator, double dynamicStiffness) {
            super(oscillator, dynamicStiffness);
        }

        @Override
        void tryGain(double displacement, double gain) {
            force = committedForce + stiffness * gain;
            flexibility = elasticFlexibility;
            if (gain > 0 && force > 0) {
                positive.limit(displacement, gain);
            } else if (gain < 0 && force < 0) {
                negative.limit(displacement, gain);
            }
        }

        @Override
        void commit(double displacement) {
            super.commit(displacement);
            if (displacement > positive.yieldPoint) {
                positive.yieldPoint = displacement;
            } else if (displacement < negative.yieldPoint) {
                negative.yieldPoint = displacement;
            }
        }

        /** The reloading line from the last zero force to one side's yield point. */
        private final class Side {
            private final double sign;
            private double yieldPoint;
            private double origin;
            private double slope;
            private double lineFlexibility;

            Side(double sign) {
                this.sign = sign;
                yieldPoint = sign * strength / stiffness;
            }

            void limit(double displacement, double gain) {
                if (sign * committedForce <= 0) {
                    origin = displacement - committedForce / stiffness;
                    slope = sign * strength / (yieldPoint - origin);
                    lineFlexibility = 1 / (dynamicStiffness + slope);
                }
                double onLine = slope * (displacement + gain - origin);
                if (sign * onLine < sign * force) {
                    force = onLine;
                    flexibility = lineFlexibility;
                }
                if (sign * force > strength) {
                    force = sign * strength;
                    flexibility = plasticFlexibility;
                }
            }
        }
    }
}
