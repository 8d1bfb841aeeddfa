package org.ductile.solver;

import java.util.Objects;
import java.util.OptionalDouble;
import org.ductile.hysteresis.SpringModel;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.solver.internal.Equation;

/** A mass on a spring and a viscous damper. Instances are immutable. */
public final class Oscillator {
    private static final double SHORTEST_PERIOD = 1e-5;
    private static final double LONGEST_PERIOD = 1e5;
    private static final double WEAKEST = 1e-30;
    private static final double STRONGEST = 1e30;

    private final double period;
    private final double damping;
    private final DampingModel dampingModel;
    private final SpringModel model;
    /** Zero stands for no strength. */
    private final double yieldRatio;

    private final double pDelta;
    /** Zero stands for none. Neither it nor the name bears on the motion. */
    private final double mass;

    private final String name;

    private Oscillator(
            double period,
            double damping,
            DampingModel dampingModel,
            SpringModel model,
            double yieldRatio,
            double pDelta,
            double mass,
            String name) {
        this.period = period;
        this.damping = damping;
        this.dampingModel = dampingModel;
        this.model = model;
        this.yieldRatio = yieldRatio;
        this.pDelta = pDelta;
        this.mass = mass;
        this.name = name;
    }

    /**
     * An elastic oscillator.
     *
     * @param period the initial period in s, from 1e-5 to 1e5; or 0 for a rigid one, which moves with the ground
     * @param damping the fraction of critical at the initial stiffness, from 0 to below 1
     */
    public static Oscillator of(double period, double damping) {
        if (!(period == 0 || (period >= SHORTEST_PERIOD && period <= LONGEST_PERIOD))) {
            throw new IllegalArgumentException("the period must be from 0.00001 to 100000 s, or 0, not " + period);
        }
        if (!(damping >= 0 && damping < 1)) {
            throw new IllegalArgumentException(
                    "the damping must be from 0 to below 1 (0.05 is 5% of critical), not " + damping);
        }
        return new Oscillator(period + 0.0, damping + 0.0, DampingModel.INITIAL, StandardModel.ELASTIC, 0, 0, 0, "");
    }

    /**
     * This oscillator with another spring and strength.
     *
     * @param yieldRatio the yield force over the weight; with the elastic model it only gives the unit of ductility
     */
    public Oscillator withSpring(SpringModel model, double yieldRatio) {
        if (!(yieldRatio >= WEAKEST && yieldRatio <= STRONGEST)) {
            throw new IllegalArgumentException(
                    "the yield ratio must be a positive number (1e-30 to 1e30), not " + yieldRatio);
        }
        if (period == 0) {
            throw new IllegalArgumentException("an oscillator of period 0 is rigid and has no yield displacement");
        }
        return new Oscillator(
                period, damping, dampingModel, Objects.requireNonNull(model, "model"), yieldRatio, pDelta, mass, name);
    }

    /**
     * This oscillator with gravity acting through its displacement. The period and the yield point stay the spring's.
     *
     * @param pDelta the stability coefficient: the stiffness lost, as a fraction of the initial one, from 0 to below 1
     */
    public Oscillator withPDelta(double pDelta) {
        if (!(pDelta >= 0 && pDelta < 1)) {
            throw new IllegalArgumentException("the P-delta coefficient must be from 0 to below 1, not " + pDelta);
        }
        return new Oscillator(period, damping, dampingModel, model, yieldRatio, pDelta + 0.0, mass, name);
    }

    /** This oscillator with its period multiplied by a positive factor. Its yield ratio and any mass stay. */
    public Oscillator withPeriodTimes(double factor) {
        if (!(factor > 0)) {
            throw new IllegalArgumentException("a period's factor must be positive, not " + factor);
        }
        return new Oscillator(
                of(period * factor, damping).period, damping, dampingModel, model, yieldRatio, pDelta, mass, name);
    }

    /** This oscillator with a damper that does or does not follow the spring. The default is one that does not. */
    public Oscillator withDampingModel(DampingModel dampingModel) {
        return new Oscillator(
                period,
                damping,
                Objects.requireNonNull(dampingModel, "dampingModel"),
                model,
                yieldRatio,
                pDelta,
                mass,
                name);
    }

    /** This oscillator kept elastic, with no strength. */
    public Oscillator withoutSpring() {
        return new Oscillator(period, damping, dampingModel, StandardModel.ELASTIC, 0, pDelta, mass, name);
    }

    /** This oscillator with a mass, in kg. The period and the yield ratio stay, so the motion is the same. */
    public Oscillator withMass(double mass) {
        if (!(mass >= WEAKEST && mass <= STRONGEST)) {
            throw new IllegalArgumentException("the mass must be a positive number (1e-30 to 1e30 kg), not " + mass);
        }
        return new Oscillator(period, damping, dampingModel, model, yieldRatio, pDelta, mass, name);
    }

    /** This oscillator with a name, which tells its results from those of others in a list. */
    public Oscillator withName(String name) {
        return new Oscillator(
                period, damping, dampingModel, model, yieldRatio, pDelta, mass, Objects.requireNonNull(name, "name"));
    }

    /** The name, which is empty unless one was given. */
    public String name() {
        return name;
    }

    /** The mass in kg, or empty if none was given. */
    public OptionalDouble mass() {
        return mass == 0 ? OptionalDouble.empty() : OptionalDouble.of(mass);
    }

    /** The spring's initial stiffness in N/m, without P-delta. Empty without a mass, or if the oscillator is rigid. */
    public OptionalDouble initialStiffness() {
        return mass == 0 || period == 0 ? OptionalDouble.empty() : OptionalDouble.of(mass * stiffness());
    }

    /** The yield force in N. Empty without a mass or a strength. */
    public OptionalDouble yieldForce() {
        return mass == 0 || yieldRatio == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(yieldRatio * mass * Accelerogram.GRAVITY);
    }

    /** The initial period, in s. */
    public double period() {
        return period;
    }

    /** The damping, as a fraction of critical. */
    public double damping() {
        return damping;
    }

    /** What the damper does once the spring leaves its initial slope. */
    public DampingModel dampingModel() {
        return dampingModel;
    }

    /** The spring's rule. */
    public SpringModel model() {
        return model;
    }

    /** The P-delta stability coefficient. */
    public double pDelta() {
        return pDelta;
    }

    /** The yield force over the weight, or empty if no strength was given. */
    public OptionalDouble yieldRatio() {
        return yieldRatio == 0 ? OptionalDouble.empty() : OptionalDouble.of(yieldRatio);
    }

    /** The yield displacement in m, or empty if no strength was given. */
    public OptionalDouble yieldDisplacement() {
        return yieldRatio == 0 ? OptionalDouble.empty() : OptionalDouble.of(springUnit());
    }

    /**
     * The spring's force less that of P-delta, in N/kg.
     *
     * @param springForce in N/kg
     * @param displacement in m
     */
    public double netForce(double springForce, double displacement) {
        return pDelta == 0 ? springForce : springForce - pDelta * stiffness() * displacement;
    }

    /** The length, in m, of one unit of the spring's displacement. Any will do for a spring that has no strength. */
    double springUnit() {
        return yieldRatio == 0 ? 1 : yieldRatio * Accelerogram.GRAVITY / stiffness();
    }

    double circularFrequency() {
        return 2 * Math.PI / period;
    }

    double stiffness() {
        return circularFrequency() * circularFrequency();
    }

    Equation equation() {
        return new Equation(
                model,
                period,
                damping,
                dampingModel == DampingModel.TANGENT,
                pDelta,
                springUnit(),
                mass().isPresent() && !StandardModel.ELASTIC.equals(model));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Oscillator that
                && period == that.period
                && damping == that.damping
                && dampingModel == that.dampingModel
                && pDelta == that.pDelta
                && yieldRatio == that.yieldRatio
                && mass == that.mass
                && name.equals(that.name)
                && model.equals(that.model);
    }

    @Override
    public int hashCode() {
        return Objects.hash(period, damping, dampingModel.id(), model, yieldRatio, pDelta, mass, name);
    }

    @Override
    public String toString() {
        return (name.isEmpty() ? "" : name + ": ") + model + ", period " + period + " s, damping " + damping
                + (dampingModel == DampingModel.INITIAL ? "" : " (" + dampingModel.id() + ")")
                + (yieldRatio == 0 ? "" : ", yield ratio " + yieldRatio)
                + (pDelta == 0 ? "" : ", P-delta " + pDelta)
                + (mass == 0 ? "" : ", mass " + mass + " kg");
    }
}
