package org.ductile.cli.table;

import static org.ductile.cli.table.ResultColumn.Trait.CENSORED;
import static org.ductile.cli.table.ResultColumn.Trait.GIVES_STRENGTH;
import static org.ductile.cli.table.ResultColumn.Trait.KNOWN_AT_COLLAPSE;
import static org.ductile.cli.table.ResultColumn.Trait.NEEDS_YIELDING;
import static org.ductile.cli.table.ResultColumn.Trait.OFF_AT_ZERO;
import static org.ductile.cli.table.ResultColumn.Trait.PSEUDO;
import static org.ductile.cli.table.ResultColumn.Trait.SETTING;
import static org.ductile.cli.table.ResultColumn.Trait.TEXT;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ductile.hysteresis.Parameter;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Response;
import org.ductile.solver.statistics.ResultQuantity;
import org.ductile.solver.sweep.Component;
import org.ductile.solver.sweep.SweepResult;

/**
 * The catalogue of the columns of an analysis, in the order of the CSV. The printed table, the statistics, the figures,
 * the help and the manual's table all come from it. Scripts depend on the names.
 */
public final class Columns {
    private static final Map<String, ResultColumn> BY_NAME = new LinkedHashMap<>();

    public static final ResultColumn RECORD =
            add("record", "Record", "the record's name").readsText(SweepResult::recordName);
    public static final ResultColumn COMPONENT = add(
                    "component", "Component", "how the results at all angles are combined")
            .in(ColumnGroup.PAIRS)
            .setting("#")
            .is(TEXT)
            .worded(id -> Arrays.stream(Component.values())
                    .filter(each -> each.id().equals(id))
                    .map(Component::label)
                    .findFirst()
                    .orElse(id));
    public static final ResultColumn ANGLE = add(
                    "angle_deg", "Angle", "of rotd00 or rotd100, from the first record toward the second")
            .in(ColumnGroup.PAIRS)
            .is(KNOWN_AT_COLLAPSE);
    public static final ResultColumn OSCILLATOR = add(
                    "oscillator", "Oscillator", "its name in the file, or its place among the rows")
            .in(ColumnGroup.NAMED)
            .setting("#")
            .worded(name -> name.matches("\\d+") ? "oscillator " + name : name)
            .readsOscillatorText(Oscillator::name);
    public static final ResultColumn MODEL = add(
                    "model", "Model", "the spring; each of its parameters has a column too, named as its option is")
            .setting("#")
            .readsOscillatorText(oscillator -> oscillator.model().name())
            .readsText(result -> result.model().name());
    public static final ResultColumn PERIOD = add("period_s", "Period", "initial period, T; ω is 2π / T")
            .setting("T = # s")
            .readsOscillator(oscillator -> OptionalDouble.of(oscillator.period()));
    public static final ResultColumn DAMPING = add("damping", "Damping ratio", "share of critical damping")
            .setting("#% damping")
            .readsOscillator(oscillator -> OptionalDouble.of(oscillator.damping()));
    public static final ResultColumn DAMPING_MODEL = add("damping_model", "Damping model", "initial or tangent")
            .in(ColumnGroup.DAMPING_MODEL)
            .setting("#-stiffness damping")
            .readsOscillatorText(oscillator -> oscillator.dampingModel().id());
    public static final ResultColumn YIELD_RATIO = add("yield_ratio", "Yield ratio", "yield force / weight")
            .setting("yield ratio #")
            .is(GIVES_STRENGTH)
            .summarised("yield-ratio", "The yield ratio is yield force over weight.")
            .readsOscillator(Oscillator::yieldRatio)
            .reads(ResultQuantity.YIELD_RATIO);
    public static final ResultColumn MASS = add("mass_kg", "Mass", "as given, or as follows from the rest")
            .in(ColumnGroup.MASS)
            .setting("mass # t")
            .readsOscillator(Oscillator::mass);
    public static final ResultColumn STIFFNESS = add("stiffness_n_m", "Stiffness", "initial stiffness, without P-delta")
            .in(ColumnGroup.MASS)
            .setting("stiffness # @")
            .readsOscillator(Oscillator::initialStiffness);
    public static final ResultColumn YIELD_FORCE = add("yield_force_n", "Yield force", "force at first yield")
            .in(ColumnGroup.MASS)
            .setting("yield force # @")
            .is(GIVES_STRENGTH)
            .summarised("yield-force", "")
            .readsOscillator(Oscillator::yieldForce)
            .reads(ResultQuantity.YIELD_FORCE);
    public static final ResultColumn BACKBONE = add(
                    "backbone", "Backbone", "its points after yield, in multiples of the yield point")
            .in(ColumnGroup.BACKBONE)
            .setting("backbone #")
            .worded(ColumnSets::briefBackbone)
            .readsOscillatorText(oscillator -> ColumnSets.backboneOf(oscillator.model()))
            .readsText(result -> ColumnSets.backboneOf(result.model()));
    static final List<ResultColumn> PARAMETERS = Arrays.stream(Parameter.values())
            .map(parameter -> add(nameOf(parameter), parameter.label(), parameter.description())
                    .setting(parameter.id().replace('-', ' ') + " #")
                    .readsParameter(parameter))
            .toList();
    public static final ResultColumn P_DELTA = add("p_delta", "P-delta coefficient", "stability coefficient")
            .setting("P-delta #")
            .is(OFF_AT_ZERO)
            .readsOscillator(oscillator -> OptionalDouble.of(oscillator.pDelta()));

    public static final ResultColumn TARGET_DUCTILITY = add(
                    "target_ductility", "Target ductility", "the ductility asked for")
            .in(ColumnGroup.DERIVED_STRENGTH)
            .setting("ductility #")
            .is(GIVES_STRENGTH)
            .reads(SweepResult::targetDuctility);
    public static final ResultColumn REDUCTION = add(
                    "reduction",
                    "Reduction factor R",
                    "R, the peak of the same oscillator kept elastic / yield displacement")
            .in(ColumnGroup.DERIVED_STRENGTH)
            .setting("R = #")
            .is(GIVES_STRENGTH)
            .summarised("reduction", "R is the elastic strength demand over the yield strength.")
            .reads(ResultQuantity.REDUCTION);
    public static final ResultColumn DISPLACEMENT_RATIO = add(
                    "displacement_ratio",
                    "Displacement ratio",
                    "peak / elastic peak, which is ductility / R; also in spectrum --yield-ratio")
            .in(ColumnGroup.DERIVED_STRENGTH)
            .summarised(
                    "displacement-ratio", "It is the peak displacement over that of the same oscillator kept elastic.")
            .reads(ResultQuantity.DISPLACEMENT_RATIO);

    public static final ResultColumn DUCTILITY = add(
                    "ductility",
                    "Ductility",
                    "the larger peak / yield displacement; below 1 if the spring never yields")
            .summarised("ductility", "Ductility is the larger peak displacement over the yield displacement.")
            .reads(ResultQuantity.DUCTILITY);
    public static final ResultColumn DUCTILITY_POS = add(
                    "ductility_pos", "Positive ductility", "the same for the positive side")
            .readsResponse(Response::ductilityPositive);
    public static final ResultColumn DUCTILITY_NEG = add(
                    "ductility_neg", "Negative ductility", "the same for the negative side, without its sign")
            .readsResponse(Response::ductilityNegative);
    public static final ResultColumn PEAK_DISPLACEMENT = add(
                    "peak_disp_m", "Peak displacement", "the larger side's peak, relative to the ground")
            .summarised("displacement", "")
            .reads(ResultQuantity.PEAK_DISPLACEMENT);
    public static final ResultColumn YIELD_DISPLACEMENT = add(
                    "yield_disp_m", "Yield displacement", "displacement at first yield: yield ratio × g / ω²")
            .setting("yield displacement # @")
            .is(GIVES_STRENGTH)
            .summarised("yield-displacement", "")
            .readsOscillator(Oscillator::yieldDisplacement)
            .reads(ResultQuantity.YIELD_DISPLACEMENT);
    public static final ResultColumn PEAK_FORCE = add(
                    "peak_force_n", "Peak force", "the spring's largest force, without P-delta or the damper's")
            .in(ColumnGroup.MASS)
            .summarised("force", "It is the spring's own, without P-delta or the damper's.")
            .reads(ResultQuantity.PEAK_FORCE);
    public static final ResultColumn RESIDUAL_DISPLACEMENT = add(
                    "residual_disp_m",
                    "Residual displacement",
                    "where the mass comes to rest from its final state; signed")
            .is(NEEDS_YIELDING)
            .summarised("residual-displacement", "It is shown without its sign.")
            .reads(ResultQuantity.RESIDUAL_DISPLACEMENT);
    public static final ResultColumn HYSTERETIC_ENERGY = add(
                    "hysteretic_energy",
                    "Normalised hysteretic energy",
                    "work done on the spring, once unloaded / (yield force × yield displacement)")
            .is(NEEDS_YIELDING)
            .summarised("hysteretic-energy", "It is normalised by yield force times yield displacement.")
            .reads(ResultQuantity.HYSTERETIC_ENERGY);
    public static final ResultColumn STEP = add("step_s", "Step", "the longest step of the last pass")
            .readsResponse(response -> OptionalDouble.of(response.step()))
            .is(KNOWN_AT_COLLAPSE);
    public static final ResultColumn ERROR_ESTIMATE = add(
                    "error_estimate", "Error estimate", "relative change in the peaks at the last halving of the step")
            .readsResponse(Response::errorEstimate)
            .is(KNOWN_AT_COLLAPSE);
    public static final ResultColumn RESIDUAL_ERROR = add(
                    "residual_error_estimate",
                    "Residual's error estimate",
                    "change in the residual / peak; it can be large in an ok row")
            .readsResponse(Response::residualErrorEstimate);
    public static final ResultColumn STATUS = add(
                    "status", "Status", "ok, collapsed, or unconverged peaks; --ductility and ida add others")
            .readsText(result -> Column.word(result.status()));
    public static final ResultColumn COLLAPSE_TIME = add(
                    "collapse_time_s", "Time of collapse", "when the analysis stopped; the peaks are those up to then")
            .is(KNOWN_AT_COLLAPSE)
            .readsResponse(Response::collapseTime);
    public static final ResultColumn COLLAPSE_CAUSE = add(
                    "collapse_cause", "Cause of collapse", "p-delta, strength, energy, stiffness or ultimate")
            .readsText(result -> Column.word(result.response().flatMap(Response::collapseCause)));

    public static final ResultColumn PSV = add(
                    "psv_m_s",
                    "Pseudo-velocity",
                    "ωD, where D is the peak displacement, or the yield one if the spring can yield")
            .in(ColumnGroup.SPECTRUM)
            .is(PSEUDO)
            .summarised("pseudo-velocity", "Pseudo-velocity is 2π/T times D.")
            .reads(ResultQuantity.PSEUDO_VELOCITY);
    public static final ResultColumn PSA = add("psa_g", "Pseudo-acceleration", "ω²D / g")
            .in(ColumnGroup.SPECTRUM)
            .is(PSEUDO)
            .summarised("pseudo-acceleration", "Pseudo-acceleration is (2π/T)² times D.")
            .reads(ResultQuantity.PSEUDO_ACCELERATION_G);
    public static final ResultColumn PEAK_VELOCITY = add(
                    "peak_vel_m_s", "Peak relative velocity", "true peak velocity, relative to the ground")
            .in(ColumnGroup.SPECTRUM)
            .summarised("velocity", "This is the true peak, not a pseudo value.")
            .reads(ResultQuantity.PEAK_VELOCITY);
    public static final ResultColumn PEAK_ACCELERATION = add(
                    "peak_total_accel_g", "Peak total acceleration", "true peak of the mass's absolute acceleration")
            .in(ColumnGroup.SPECTRUM)
            .summarised("total-acceleration", PEAK_VELOCITY.remark())
            .reads(ResultQuantity.PEAK_TOTAL_ACCELERATION_G);
    public static final ResultColumn INPUT_VELOCITY = add(
                    "input_velocity_m_s",
                    "Input energy as a velocity",
                    "√(2E), where E is the relative input energy per unit mass at the record's end")
            .in(ColumnGroup.INPUT_ENERGY)
            .summarised("input-energy", "It is √(2E), with E the relative input energy per unit mass.")
            .reads(ResultQuantity.INPUT_VELOCITY);
    public static final ResultColumn PARK_ANG = add(
                    "park_ang", "Park-Ang damage index", "(ductility + BETA × hysteretic_energy) / ULTIMATE")
            .in(ColumnGroup.PARK_ANG)
            .summarised("park-ang", "An index of 1 stands for failure.");
    public static final ResultColumn RESIDUAL_RATIO = add(
                    "residual_ratio", "Residual ratio", "residual / peak displacement, without its sign")
            .in(ColumnGroup.ON_REQUEST)
            .is(NEEDS_YIELDING)
            .summarised("residual-ratio", "It is the residual over the peak displacement.")
            .reads(ResultQuantity.RESIDUAL_RATIO);
    public static final ResultColumn ELASTIC_PSA = add(
                    "elastic_psa_g", "Elastic pseudo-acceleration", "psa_g of the same oscillator kept elastic")
            .in(ColumnGroup.ON_REQUEST)
            .summarised("elastic-psa", "")
            .reads(ResultQuantity.ELASTIC_PSEUDO_ACCELERATION_G);
    public static final ResultColumn TARGET_PSA = add(
                    "target_psa_g",
                    "Target pseudo-acceleration",
                    "the target's elastic ordinate at this period and damping")
            .in(ColumnGroup.TARGET_SPECTRUM)
            .is(KNOWN_AT_COLLAPSE);
    public static final ResultColumn TARGET_REDUCTION = add(
                    "target_reduction", "Published R", "the published R for the target ductility")
            .in(ColumnGroup.RELATION)
            .is(KNOWN_AT_COLLAPSE);
    public static final ResultColumn TARGET_DISPLACEMENT_RATIO = add(
                    "target_displacement_ratio",
                    "Published displacement ratio",
                    "the published displacement ratio for that ductility, or for this R")
            .in(ColumnGroup.RELATION)
            .is(KNOWN_AT_COLLAPSE);
    public static final ResultColumn SCALE_FACTOR = add(
                    "scale_factor",
                    "Scale factor",
                    "what the record is multiplied by; in ida's curves.csv, with or without a rule, to reach the level")
            .in(ColumnGroup.SCALED)
            .is(KNOWN_AT_COLLAPSE);
    public static final ResultColumn PSA_AVERAGE = add(
                    "psa_avg_g",
                    "Average pseudo-acceleration",
                    "in scaling.csv, the geometric mean of the unscaled spectrum at the rule's periods")
            .in(ColumnGroup.SCALED);
    public static final ResultColumn CROSSING = add(
                    "crossing", "Crossing", "which of the strengths that give the target this is; 1 is the highest")
            .in(ColumnGroup.ALL_STRENGTHS)
            .reads(result -> OptionalDouble.of(result.crossing()));

    public static final ResultColumn LIMIT = add(
                    "limit", "Limit", "a ductility, a displacement with its unit, or collapse")
            .in(ColumnGroup.IDA)
            .setting("limit #")
            .is(TEXT);
    public static final ResultColumn CAPACITY = add(
                    "capacity_psa_g", "Capacity", "the lowest intensity that reaches the limit; empty if none does")
            .in(ColumnGroup.IDA)
            .is(KNOWN_AT_COLLAPSE, CENSORED)
            .summarised("capacity-spectrum", "");
    public static final ResultColumn RELATIVE_CAPACITY = add(
                    "relative_capacity", "Relative capacity", "the capacity / the yield ratio")
            .in(ColumnGroup.IDA)
            .is(KNOWN_AT_COLLAPSE, CENSORED)
            .summarised(CAPACITY.figureName(), "");
    public static final ResultColumn HIGHEST_LEVEL = add("highest_psa_g", "Highest level", "the highest level")
            .in(ColumnGroup.IDA)
            .is(KNOWN_AT_COLLAPSE);
    public static final ResultColumn UNSCALED = add(
                    "unscaled_psa_g",
                    "Unscaled intensity",
                    "the record's own intensity; a capacity over this is its scale factor")
            .in(ColumnGroup.IDA)
            .is(KNOWN_AT_COLLAPSE);
    public static final ResultColumn LEVEL = add(
                    "level_psa_g",
                    "Intensity, pseudo-acceleration",
                    "in curves.csv, the intensity that the record is scaled to")
            .in(ColumnGroup.IDA)
            .setting("intensity # g");
    public static final ResultColumn PERIOD_RATIO = add("period_ratio", "Period ratio", "the period / the attribute")
            .in(ColumnGroup.PERIOD_UNIT)
            .setting("period ratio #");
    public static final ResultColumn GROUP = add("group", "Group", "the record's value or band")
            .in(ColumnGroup.GROUPED)
            .setting("#")
            .is(TEXT);

    /** These lead in statistics and figures. Of the settings, the first that varies goes along the x axis. */
    private static final List<ResultColumn> BY_RANK = Stream.concat(
                    Stream.of(
                            LEVEL,
                            PERIOD_RATIO,
                            PERIOD,
                            MASS,
                            STIFFNESS,
                            PSA,
                            PSV,
                            YIELD_RATIO,
                            YIELD_FORCE,
                            REDUCTION,
                            TARGET_DUCTILITY,
                            DAMPING,
                            of(Parameter.HARDENING),
                            P_DELTA),
                    Stream.concat(Stream.of(DUCTILITY, PEAK_DISPLACEMENT, YIELD_DISPLACEMENT), all().stream()))
            .distinct()
            .toList();

    private static final Comparator<ResultColumn> BY_RANK_ORDER =
            Comparator.comparingInt(ResultColumn::rank).thenComparing(ResultColumn::name);

    static {
        BY_RANK.forEach(column -> column.ranked(BY_RANK.indexOf(column)));
    }

    /** The inputs that a study may vary, by rank. */
    public static final List<ResultColumn> SETTINGS =
            BY_RANK.stream().filter(column -> column.has(SETTING)).toList();

    /** The results that are summarised and drawn, by rank. */
    public static final List<ResultColumn> QUANTITIES =
            BY_RANK.stream().filter(column -> !column.figureName().isEmpty()).toList();

    /** For a quantity, the column that says what a code or a published relation gives for it. */
    public static final Map<ResultColumn, ResultColumn> TARGETS =
            Map.of(PSA, TARGET_PSA, REDUCTION, TARGET_REDUCTION, DISPLACEMENT_RATIO, TARGET_DISPLACEMENT_RATIO);

    private Columns() {}

    public static List<ResultColumn> all() {
        return List.copyOf(BY_NAME.values());
    }

    public static Optional<ResultColumn> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    /** As a user may name it: by its column, with or without the unit; by its option; or by its figure. */
    public static Optional<ResultColumn> called(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT).replace('-', '_');
        return Stream.of("", "_s", "_m", "_g", "_m_s", "_kg", "_n", "_n_m", "_psa_g")
                .flatMap(unit -> named(name.replaceFirst("^levels$", "level") + unit).stream())
                .findFirst()
                .or(() -> QUANTITIES.stream()
                        .filter(column -> column.figureName().replace('-', '_').equals(name))
                        .findFirst());
    }

    public static ResultColumn of(Parameter parameter) {
        return BY_NAME.get(nameOf(parameter));
    }

    /** A map that keeps its settings in the order of their rank. */
    public static <V> Map<ResultColumn, V> bySetting() {
        return new TreeMap<>(BY_RANK_ORDER);
    }

    private static ResultColumn add(String name, String title, String meaning) {
        ResultColumn column = new ResultColumn(name, title, meaning);
        if (BY_NAME.put(name, column) != null) {
            throw new IllegalStateException("Two columns are named " + name);
        }
        return column;
    }

    private static String nameOf(Parameter parameter) {
        return parameter.id().replace('-', '_');
    }
}
