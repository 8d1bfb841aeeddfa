package org.ductile.hysteresis;

import static org.ductile.hysteresis.Parameter.ENERGY_CAPACITY_RELOADING;
import static org.ductile.hysteresis.Parameter.FLAG_HEIGHT;
import static org.ductile.hysteresis.Parameter.HARDENING;
import static org.ductile.hysteresis.Parameter.PINCH_DISP;
import static org.ductile.hysteresis.Parameter.PINCH_FORCE;
import static org.ductile.hysteresis.Parameter.PINCH_X;
import static org.ductile.hysteresis.Parameter.PINCH_Y;
import static org.ductile.hysteresis.Parameter.RELOADING_FACTOR;
import static org.ductile.hysteresis.Parameter.ULTIMATE_DUCTILITY;
import static org.ductile.hysteresis.Parameter.UNLOADING_EXPONENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * The catalogue of springs. Each constant has its parameters at their defaults; {@link #with} changes one:
 * {@code StandardModel.CLOUGH.with(Parameter.HARDENING, 0.05)}.
 */
@SuppressWarnings("EnumOrdinal") // Every analysis builds a spring, and an array is the quickest to read.
public final class StandardModel implements SpringModel {
    private static final List<StandardModel> CATALOGUE = new ArrayList<>();
    private static final Range NOT_SOFTENING = Range.closed(0, 1).withoutHighest();
    private static final Backbone LEVEL = Backbone.of(List.of(new ForcePoint(2, 1)));

    /** Linear: it never yields. */
    public static final StandardModel ELASTIC = add("elastic", "linear; never yields", model -> new ElasticSpring());

    /** Bilinear, with kinematic hardening. */
    public static final StandardModel ELASTOPLASTIC = add(
            "elastoplastic",
            "bilinear; unloads and reloads at the initial stiffness",
            model -> new ElastoplasticSpring(model.get(HARDENING)),
            takes(HARDENING));

    /** Degrading stiffness as Clough (1966) defined it: loading heads for the yield point from any reversal. */
    public static final StandardModel CLOUGH = add(
            "clough",
            "degrading stiffness (Clough 1966); reloads toward the furthest yield point",
            model -> new CloughSpring(model.get(HARDENING)),
            takes(HARDENING));

    /** The 1971 thesis's extreme model: it slides at zero force across all the displacement gained by yielding. */
    public static final StandardModel TOTAL_DEGRADING = add(
            "total-degrading",
            "slides at zero force back to where it last yielded",
            model -> new TotalDegradingSpring(model.get(HARDENING)),
            takes(HARDENING));

    /** Clough's spring with partial unloadings retraced: OpenSees's Hysteretic material without pinching or damage. */
    public static final StandardModel MODIFIED_CLOUGH = add(
            "modified-clough",
            "as clough, but retraces a partial unloading (OpenSees's Hysteretic)",
            model -> new ModifiedCloughSpring(model.get(HARDENING), model.get(UNLOADING_EXPONENT)),
            takes(HARDENING),
            takes(UNLOADING_EXPONENT));

    /** Flag-shaped and self-centring. Its hardening must not be negative. */
    public static final StandardModel FLAG = add(
            "flag",
            "flag-shaped; self-centring",
            model -> new FlagSpring(model.get(HARDENING), model.get(FLAG_HEIGHT)),
            takes(HARDENING).within(NOT_SOFTENING),
            takes(FLAG_HEIGHT));

    /** Unloads and reloads on the line from the origin to the furthest yield point. */
    public static final StandardModel ORIGIN_ORIENTED = add(
            "origin-oriented",
            "unloads and reloads on the line from the origin to the furthest yield point",
            model -> new OriginOrientedSpring(model.get(HARDENING)),
            takes(HARDENING));

    /** Otani's bilinear form of Takeda's loop for reinforced concrete. The defaults give the thin loop. */
    public static final StandardModel TAKEDA = add(
            "takeda",
            "reinforced concrete (Takeda, Otani); as modified-clough, but may reload short of the peak",
            model -> new TakedaSpring(model.get(HARDENING), model.get(UNLOADING_EXPONENT), model.get(RELOADING_FACTOR)),
            takes(HARDENING),
            takes(UNLOADING_EXPONENT).startingAt(0.5),
            takes(RELOADING_FACTOR));

    /** Ibarra, Medina and Krawinkler's (2005) peak-oriented spring, after OpenSees's IMKPeakOriented. */
    public static final StandardModel IMK_PEAK_ORIENTED = add(
            "imk-peak-oriented",
            "loses strength (Ibarra-Medina-Krawinkler); reloads toward the peak",
            model -> new ImkPeakOrientedSpring(model, false),
            imkAnd(ENERGY_CAPACITY_RELOADING));

    /** Ibarra, Medina and Krawinkler's (2005) pinching spring, after OpenSees's IMKPinching. */
    public static final StandardModel IMK_PINCHING = add(
            "imk-pinching",
            "as imk-peak-oriented, but reloads by way of a pinch point",
            model -> new ImkPeakOrientedSpring(model, true),
            imkAnd(ENERGY_CAPACITY_RELOADING, PINCH_FORCE, PINCH_DISP));

    /** Ibarra, Medina and Krawinkler's (2005) bilinear spring, after OpenSees's IMKBilin. */
    public static final StandardModel IMK_BILINEAR = add(
            "imk-bilinear",
            "as imk-peak-oriented, but reloads at the unloading slope",
            ImkBilinearSpring::new,
            imkAnd());

    /** Masing's rule on a {@link Backbone} whose slopes never rise or turn negative. It is level until one is given. */
    public static final StandardModel MULTILINEAR = add(
            "multilinear",
            "on your backbone, with full loops (Masing's rule)",
            MultilinearSpring::new,
            LEVEL,
            takes(ULTIMATE_DUCTILITY));

    /** OpenSees's Hysteretic material without damage, on any {@link Backbone}. It is level until one is given. */
    public static final StandardModel HYSTERETIC = add(
            "hysteretic",
            "on your backbone, which may fall; reloads toward the peak, and may pinch",
            HystereticSpring::new,
            LEVEL,
            takes(UNLOADING_EXPONENT),
            takes(ULTIMATE_DUCTILITY),
            takes(PINCH_X),
            takes(PINCH_Y));

    /** A parameter as one model has it. */
    private record Slot(Parameter parameter, Range range, double byDefault) {
        Slot within(Range narrower) {
            return new Slot(parameter, narrower, byDefault);
        }

        Slot startingAt(double value) {
            return new Slot(parameter, range, value);
        }
    }

    private final String name;
    private final String description;
    private final Function<StandardModel, Spring> factory;
    private final Map<Parameter, Slot> slots;
    /** By ordinal. NaN where the model has no such parameter, or it takes the value of another. */
    private final double[] values;
    /** Null if the model takes none. */
    private final Backbone backbone;

    private StandardModel(
            String name,
            String description,
            Function<StandardModel, Spring> factory,
            Map<Parameter, Slot> slots,
            double[] values,
            Backbone backbone) {
        this.name = name;
        this.description = description;
        this.factory = factory;
        this.slots = slots;
        this.values = values;
        this.backbone = backbone;
    }

    private static Slot takes(Parameter parameter) {
        return new Slot(parameter, parameter.range(), parameter.defaultValue());
    }

    private static Slot[] imkAnd(Parameter... others) {
        List<Slot> slots = new ArrayList<>(List.of(takes(HARDENING).within(NOT_SOFTENING)));
        Set<Parameter> parameters = EnumSet.of(
                Parameter.CAP_DUCTILITY,
                Parameter.POST_CAP_SLOPE,
                Parameter.RESIDUAL_STRENGTH,
                ULTIMATE_DUCTILITY,
                Parameter.NEGATIVE_STRENGTH,
                Parameter.ENERGY_CAPACITY,
                Parameter.ENERGY_CAPACITY_STRENGTH,
                Parameter.ENERGY_CAPACITY_CAP,
                Parameter.ENERGY_CAPACITY_UNLOADING,
                Parameter.DETERIORATION_EXPONENT);
        Collections.addAll(parameters, others);
        parameters.forEach(parameter -> slots.add(takes(parameter)));
        return slots.toArray(new Slot[0]);
    }

    private static StandardModel add(
            String name, String description, Function<StandardModel, Spring> factory, Slot... parameters) {
        return add(name, description, factory, (Backbone) null, parameters);
    }

    private static StandardModel add(
            String name,
            String description,
            Function<StandardModel, Spring> factory,
            Backbone backbone,
            Slot... parameters) {
        Map<Parameter, Slot> slots = new EnumMap<>(Parameter.class);
        double[] defaults = new double[Parameter.values().length];
        Arrays.fill(defaults, Double.NaN);
        for (Slot slot : parameters) {
            slots.put(slot.parameter, slot);
            if (slot.parameter.defaultsTo().isEmpty()) {
                defaults[slot.parameter.ordinal()] = slot.byDefault;
            }
        }
        StandardModel model = new StandardModel(name, description, factory, slots, defaults, backbone);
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
        return slots.containsKey(parameter);
    }

    /** The parameters that this model has, in the order of {@link Parameter}. */
    public List<Parameter> parameters() {
        return List.copyOf(slots.keySet());
    }

    /**
     * The values that this model allows for one of its parameters.
     *
     * @throws IllegalArgumentException if the model has no such parameter
     */
    public Range range(Parameter parameter) {
        return slot(parameter).range;
    }

    /**
     * The value that a parameter would have had it not been given one: this model's default, or the present value of
     * the parameter that it {@linkplain Parameter#defaultsTo defaults to}.
     *
     * @throws IllegalArgumentException if the model has no such parameter
     */
    public double defaultValue(Parameter parameter) {
        double own = slot(parameter).byDefault;
        return parameter.defaultsTo().map(this::get).orElse(own);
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
        Range range = range(parameter);
        if (!range.contains(value)) {
            String rule = value < 0 && parameter.range().contains(value)
                    ? " must not be negative for the " + name + " model, but is "
                    : " must be " + range + ", not ";
            String instead = parameter == HARDENING && value < 0 && accepts(Parameter.POST_CAP_SLOPE)
                    ? ". Its envelope falls by post-cap-slope, from cap-ductility on."
                    : "";
            throw new IllegalArgumentException(parameter.id() + rule + text(value) + instead);
        }
        double[] changed = values.clone();
        changed[parameter.ordinal()] = value + 0.0;
        return new StandardModel(name, description, factory, slots, changed, backbone);
    }

    /** The backbone, or empty if this model takes none. */
    public Optional<Backbone> backbone() {
        return Optional.ofNullable(backbone);
    }

    /** Whether this model takes a backbone, and its rule can follow this one. */
    public boolean accepts(Backbone other) {
        return backbone != null && !(name.equals(MULTILINEAR.name) && other.firstPointAgainstMasing() >= 0);
    }

    /**
     * This model on another backbone.
     *
     * @throws IllegalArgumentException if the model takes none, or its rule cannot follow this one
     */
    public StandardModel with(Backbone other) {
        if (backbone == null) {
            throw new IllegalArgumentException("a backbone does not apply to the " + name + " model");
        }
        if (!accepts(other)) {
            int unfit = other.firstPointAgainstMasing();
            throw new IllegalArgumentException(
                    "the multilinear model needs a backbone that never falls or steepens, but"
                            + " this one " + (other.slopeAfter(unfit) < 0 ? "falls" : "steepens")
                            + " on its way to point "
                            + (unfit + 1) + " after yield. The hysteretic model takes any backbone");
        }
        return new StandardModel(name, description, factory, slots, values, other);
    }

    /**
     * Where these parameters, though each is allowed, are unlikely to be what was meant together: a sentence for each
     * doubt, such as one that another leaves without effect.
     * {@link #with} cannot refuse them, since the next call may mend the matter.
     */
    public List<String> cautions() {
        if (backbone != null) {
            return BackboneSpring.cautions(this);
        }
        return accepts(Parameter.ENERGY_CAPACITY) ? ImkSpring.cautions(this) : List.of();
    }

    @Override
    public Spring newSpring() {
        return factory.apply(this);
    }

    /** The value of a parameter that this model has. */
    double get(Parameter parameter) {
        double value = values[parameter.ordinal()];
        return Double.isNaN(value) ? get(parameter.defaultsTo().orElseThrow()) : value;
    }

    private Slot slot(Parameter parameter) {
        if (!accepts(parameter)) {
            throw new IllegalArgumentException(parameter.id() + " does not apply to the " + name + " model");
        }
        return slots.get(parameter);
    }

    private static String text(double value) {
        return value == Parameter.NONE ? "none" : Double.toString(value);
    }

    @Override
    public boolean equals(Object other) {
        return other == this
                || (other instanceof StandardModel model
                        && name.equals(model.name)
                        && Arrays.equals(values, model.values)
                        && Objects.equals(backbone, model.backbone));
    }

    @Override
    public int hashCode() {
        return (name.hashCode() * 31 + Arrays.hashCode(values)) * 31 + Objects.hashCode(backbone);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", name + "{", "}").setEmptyValue(name);
        backbone().ifPresent(given -> text.add("backbone=" + given));
        parameters().forEach(parameter -> text.add(parameter + "=" + text(get(parameter))));
        return text.toString();
    }
}
