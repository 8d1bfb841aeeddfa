package org.ductile.solver.structure;

import static org.ductile.records.Accelerogram.GRAVITY;
import static org.ductile.solver.structure.Property.DAMPING;
import static org.ductile.solver.structure.Property.MASS;
import static org.ductile.solver.structure.Property.PERIOD;
import static org.ductile.solver.structure.Property.P_DELTA;
import static org.ductile.solver.structure.Property.STIFFNESS;
import static org.ductile.solver.structure.Property.WEIGHT;
import static org.ductile.solver.structure.Property.YIELD_DISP;
import static org.ductile.solver.structure.Property.YIELD_FORCE;
import static org.ductile.solver.structure.Property.YIELD_RATIO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import org.ductile.hysteresis.SpringModel;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.Oscillator;

/**
 * What is known of a structure, and what follows from it. Any properties that fix the period and the strength give its
 * oscillator. Instances are immutable.
 *
 * <pre>{@code
 * Structure.of(Property.MASS, 180e3)
 *         .with(Property.STIFFNESS, 31e6)
 *         .with(Property.YIELD_FORCE, 270e3)
 *         .oscillator(StandardModel.CLOUGH);
 * }</pre>
 */
public final class Structure {
    /** Nothing is known. */
    public static final Structure UNKNOWN = new Structure(Map.of());

    /** A property that others fix may be given too, if it agrees this closely. */
    private static final double AGREEMENT = 1e-3;

    private static final List<Rule> RULES = List.of(
            new Rule(MASS, WEIGHT, WEIGHT, (weight, same) -> weight / GRAVITY),
            new Rule(WEIGHT, MASS, MASS, (mass, same) -> mass * GRAVITY),
            new Rule(PERIOD, MASS, STIFFNESS, (mass, stiffness) -> 2 * Math.PI * Math.sqrt(mass / stiffness)),
            new Rule(STIFFNESS, MASS, PERIOD, (mass, period) -> mass * omegaSquared(period)),
            new Rule(MASS, STIFFNESS, PERIOD, (stiffness, period) -> stiffness / omegaSquared(period)),
            new Rule(YIELD_RATIO, YIELD_FORCE, WEIGHT, (force, weight) -> force / weight),
            new Rule(YIELD_FORCE, YIELD_RATIO, WEIGHT, (ratio, weight) -> ratio * weight),
            new Rule(WEIGHT, YIELD_FORCE, YIELD_RATIO, (force, ratio) -> force / ratio),
            new Rule(STIFFNESS, YIELD_FORCE, YIELD_DISP, (force, length) -> force / length),
            new Rule(YIELD_FORCE, STIFFNESS, YIELD_DISP, (stiffness, length) -> stiffness * length),
            new Rule(YIELD_DISP, YIELD_FORCE, STIFFNESS, (force, stiffness) -> force / stiffness),
            new Rule(YIELD_RATIO, YIELD_DISP, PERIOD, (length, period) -> length * omegaSquared(period) / GRAVITY),
            new Rule(YIELD_DISP, YIELD_RATIO, PERIOD, (ratio, period) -> ratio * GRAVITY / omegaSquared(period)),
            new Rule(
                    PERIOD,
                    YIELD_DISP,
                    YIELD_RATIO,
                    (length, ratio) -> 2 * Math.PI * Math.sqrt(length / (ratio * GRAVITY))));

    private record Rule(Property result, Property one, Property other, DoubleBinaryOperator formula) {}

    /** A value, and the given properties that it comes from. */
    private record Known(double value, Set<Property> sources) {}

    private final Map<Property, Double> given;
    private final Map<Property, Known> known = new EnumMap<>(Property.class);

    private Structure(Map<Property, Double> given) {
        this.given = given;
        given.forEach((property, value) -> {
            if (known.containsKey(property)) {
                requireAgreement(property, known.get(property), value);
            } else {
                known.put(property, new Known(value, EnumSet.of(property)));
                deduce();
            }
        });
    }

    /** A structure of which one property is known, in SI. */
    public static Structure of(Property property, double value) {
        return UNKNOWN.with(property, value);
    }

    /**
     * This structure with one more property, in SI.
     *
     * @throws IllegalArgumentException if the value is out of range, or differs by over 0.1% from what is known
     */
    public Structure with(Property property, double value) {
        switch (property) {
            case PERIOD -> Oscillator.of(value, 0);
            case DAMPING -> Oscillator.of(1, value);
            case P_DELTA -> Oscillator.of(1, 0).withPDelta(value);
            default -> {
                if (!(value > 0 && Double.isFinite(value))) {
                    throw new IllegalArgumentException("the " + property.words + " must be above 0, not " + value);
                }
            }
        }
        if (given.containsKey(property)) {
            requireAgreement(property, new Known(given.get(property), Set.of(property)), value);
            return this;
        }
        Map<Property, Double> more = new EnumMap<>(Map.of(property, value));
        more.putAll(given);
        return new Structure(more);
    }

    /** This structure with the yield force and displacement of a pushover curve. */
    public Structure with(Pushover curve) {
        return with(YIELD_FORCE, curve.yieldForce()).with(YIELD_DISP, curve.yieldDisplacement());
    }

    /** The value that was given for a property, in SI. */
    public OptionalDouble given(Property property) {
        return given.containsKey(property) ? OptionalDouble.of(given.get(property)) : OptionalDouble.empty();
    }

    /** A property that was given or follows from others, in SI. */
    public OptionalDouble value(Property property) {
        return known.containsKey(property) ? OptionalDouble.of(known.get(property).value) : OptionalDouble.empty();
    }

    /** The properties of which any one would fix an unknown one. That itself is among them. */
    public List<Property> wouldFix(Property unknown) {
        return Arrays.stream(Property.values())
                .filter(each ->
                        !known.containsKey(each) && with(each, 0.5).known.containsKey(unknown))
                .toList();
    }

    /**
     * The oscillator with this spring. It has the mass, if that is known.
     *
     * @throws IllegalArgumentException if the period is not known; or the yield ratio, though the model yields or a
     *     yield force or displacement was given
     */
    public Oscillator oscillator(SpringModel model) {
        Oscillator linear = Oscillator.of(require(PERIOD), value(DAMPING).orElse(0.05))
                .withPDelta(value(P_DELTA).orElse(0));
        if (model.equals(StandardModel.ELASTIC) && !saysAnythingOfStrength()) {
            return withMass(linear);
        }
        if (linear.period() == 0) {
            throw new IllegalArgumentException("a period of 0 is rigid and cannot yield. Give one above 0");
        }
        return withMass(linear.withSpring(model, require(YIELD_RATIO)));
    }

    /** Whether a yield ratio, force or displacement was given. */
    public boolean saysAnythingOfStrength() {
        return given.containsKey(YIELD_RATIO) || given.containsKey(YIELD_FORCE) || given.containsKey(YIELD_DISP);
    }

    private Oscillator withMass(Oscillator oscillator) {
        return known.containsKey(MASS) ? oscillator.withMass(known.get(MASS).value) : oscillator;
    }

    private double require(Property property) {
        return value(property)
                .orElseThrow(() -> new IllegalArgumentException("nothing fixes the " + property.words + ". Give "
                        + wouldFix(property).stream()
                                .map(each -> "the " + each.words)
                                .collect(Collectors.joining(" or "))));
    }

    private void deduce() {
        for (int before = 0; before < known.size(); ) {
            before = known.size();
            for (Rule rule : RULES) {
                Known one = known.get(rule.one);
                Known other = known.get(rule.other);
                if (one != null && other != null && !known.containsKey(rule.result)) {
                    Set<Property> sources = EnumSet.copyOf(one.sources);
                    sources.addAll(other.sources);
                    known.put(rule.result, new Known(rule.formula.applyAsDouble(one.value, other.value), sources));
                }
            }
        }
    }

    private static void requireAgreement(Property property, Known first, double value) {
        if (!(Math.abs(first.value - value) <= AGREEMENT * value)) {
            String origin = first.sources.contains(property)
                    ? " was already given as "
                    : first.sources.stream()
                            .map(each -> each.words)
                            .collect(Collectors.joining(" and ", " that follows from the ", " is "));
            throw new IllegalArgumentException("the " + property.words + origin + text(first.value, property) + ", not "
                    + text(value, property) + ". Leave one of them out");
        }
    }

    private static String text(double value, Property property) {
        String digits = Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(5)).stripTrailingZeros().toPlainString()
                : "infinite";
        return (digits + " " + property.unit).strip();
    }

    private static double omegaSquared(double period) {
        double omega = 2 * Math.PI / period;
        return omega * omega;
    }
}
