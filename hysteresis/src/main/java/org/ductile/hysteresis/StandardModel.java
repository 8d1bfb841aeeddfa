package org.ductile.hysteresis;

import static org.ductile.hysteresis.Parameter.FLAG_HEIGHT;
import static org.ductile.hysteresis.Parameter.HARDENING;
import static org.ductile.hysteresis.Parameter.UNLOADING_EXPONENT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * The catalogue of springs. Each constant has its parameters at their defaults; {@link #with} changes one:
 * {@code StandardModel.CLOUGH.with(Parameter.HARDENING, 0.05)}.
 */
public final class StandardModel implements SpringModel {
    private static final List<StandardModel> CATALOGUE = new ArrayList<>();

    /** Linear: it never yields. */
    public static final StandardModel ELASTIC = add("elastic", "linear; never yields", model -> new ElasticSpring());

    /** Bilinear, with kinematic hardening. */
    public static final StandardModel ELASTOPLASTIC = add(
            "elastoplastic",
            "bilinear; unloads and reloads at the initial stiffness",
            model -> new ElastoplasticSpring(model.get(HARDENING)),
            HARDENING);

    /** Degrading stiffness as Clough (1966) defined it: loading heads for the yield point from any reversal. */
    public static final StandardModel CLOUGH = add(
            "clough",
            "degrading stiffness (Clough 1966); reloads toward the furthest yield point",
            model -> new CloughSpring(model.get(HARDENING)),
            HARDENING);

    /** The 1971 thesis's extreme model: it slides at zero force across all the displacement gained by yielding. */
    public static final StandardModel TOTAL_DEGRADING = add(
            "total-degrading",
            "slides at zero force back to where it last yielded",
            model -> new TotalDegradingSpring(model.get(HARDENING)),
            HARDENING);

    /** Clough's spring with partial unloadings retraced: OpenSees's Hysteretic material without pinching or damage. */
    public static final StandardModel MODIFIED_CLOUGH = add(
            "modified-clough",
            "as clough, but retraces a partial unloading (OpenSees's Hysteretic)",
            model -> new ModifiedCloughSpring(model.get(HARDENING), model.get(UNLOADING_EXPONENT)),
            HARDENING,
            UNLOADING_EXPONENT);

    /** Flag-shaped and self-centring. Its hardening must not be negative. */
    public static final StandardModel FLAG = add(
            "flag",
            "flag-shaped; self-centring",
            model -> new FlagSpring(model.get(HARDENING), model.get(FLAG_HEIGHT)),
            HARDENING,
            FLAG_HEIGHT);

    /** Unloads and reloads on the line from the origin to the furthest yield point. */
    public static final StandardModel ORIGIN_ORIENTED = add(
            "origin-oriented",
            "unloads and reloads on the line from the origin to the furthest yield point",
            model -> new OriginOrientedSpring(model.get(HARDENING)),
            HARDENING);

    private final String name;
    private final String description;
    private final Function<StandardModel, Spring> factory;
    private final Map<Parameter, Double> values;

    private StandardModel(
            String name, String description, Function<StandardModel, Spring> factory, Map<Parameter, Double> values) {
        this.name = name;
        this.description = description;
        this.factory = factory;
        this.values = values;
    }

    private static StandardModel add(
            String name, String description, Function<StandardModel, Spring> factory, Parameter... parameters) {
        Map<Parameter, Double> defaults = new EnumMap<>(Parameter.class);
        for (Parameter parameter : parameters) {
            defaults.put(parameter, parameter.defaultValue());
        }
        StandardModel model = new StandardModel(name, description, factory, defaults);
        CATALOGUE.add(model);
        return model;
    }

    /** Every model, with its default parameters. */
    public static List<StandardModel> all() {
        return Collections.unmodifiableList(CATALOGUE);
    }

    /** The model of this {@linkplain #name name}, with its default parameters. */
    public static Optional<StandardModel> named(String name) {
        return CATALOGUE.stream().filter(model -> model.name.equals(name)).findFirst();
    }

    @Override
    public String name() {
        return name;
    }

    /** The rule in a few words. */
    public String description() {
        return description;
    }

    /** Whether this model has the parameter. */
    public boolean accepts(Parameter parameter) {
        return values.containsKey(parameter);
    }

    /** The parameter's value, or empty if this model has no such parameter. */
    public OptionalDouble value(Parameter parameter) {
        return accepts(parameter) ? OptionalDouble.of(get(parameter)) : OptionalDouble.empty();
    }

    /**
     * This model with one parameter changed.
     *
     * @throws IllegalArgumentException if the model has no such parameter, or the value is out of its range
     */
    public StandardModel with(Parameter parameter, double value) {
        if (!accepts(parameter)) {
            throw new IllegalArgumentException(parameter.id() + " does not apply to the " + name + " model");
        }
        parameter.check(value);
        Map<Parameter, Double> changed = new EnumMap<>(values);
        changed.put(parameter, value + 0.0);
        StandardModel model = new StandardModel(name, description, factory, changed);
        // A spring's constructor holds the limits that are its own, so building one checks them now.
        model.newSpring();
        return model;
    }

    @Override
    public Spring newSpring() {
        return factory.apply(this);
    }

    private double get(Parameter parameter) {
        return values.get(parameter);
    }

    @Override
    public boolean equals(Object other) {
        return other == this
                || (other instanceof StandardModel model && name.equals(model.name) && values.equals(model.values));
    }

    @Override
    public int hashCode() {
        return name.hashCode() * 31 + values.hashCode();
    }

    @Override
    public String toString() {
        return values.isEmpty() ? name : name + values;
    }
}
