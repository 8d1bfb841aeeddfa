package org.ductile.cli.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.SpringModel;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Response;
import org.ductile.solver.statistics.ResultQuantity;
import org.ductile.solver.sweep.SweepResult;

/**
 * An entry of {@link Columns}: all that the program knows about one column. The name carries the unit. The methods
 * that declare it are for the catalogue alone, so it never changes once that has loaded.
 */
public final class ResultColumn {
    public enum Trait {
        TEXT,
        /** An input: its values tell cases, and so statistics and curves, apart. */
        SETTING,
        /** One of the ways to give a strength. Only the one that was given is a setting; the others are results. */
        GIVES_STRENGTH,
        /** It follows from the strength alone, and so is known even if the oscillator collapses. */
        KNOWN_AT_COLLAPSE,
        /** An intensity that reaches a limit. A record that has none is censored. */
        CENSORED,
        /** A spectral value, which for a yielding oscillator comes from the yield displacement. */
        PSEUDO,
        /** It is zero until the spring yields. */
        NEEDS_YIELDING,
        /** A setting whose 0 only says that an effect is absent. */
        OFF_AT_ZERO
    }

    private static final int PHRASE_DIGITS = 6;

    private final String name;
    private final String title;
    private final String meaning;
    private final String siUnit;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private ColumnGroup group = ColumnGroup.ANALYSIS;
    private int rank;
    private String phrase = "#";
    private UnaryOperator<String> wording = UnaryOperator.identity();
    private String figureName = "";
    private String remark = "";
    // Each of these is null unless it was declared.
    private Parameter parameter;
    private ResultQuantity quantity;
    private Function<Oscillator, OptionalDouble> ofOscillator;
    private Function<Oscillator, String> textOfOscillator;
    private Function<Response, OptionalDouble> ofResponse;
    private Function<SweepResult, OptionalDouble> ofResult;
    private Function<SweepResult, String> textOfResult;

    ResultColumn(String name, String title, String meaning) {
        this.name = name;
        this.title = title;
        this.meaning = meaning;
        siUnit = Units.ofColumn(name);
    }

    /** One that is no part of the catalogue. */
    public static ResultColumn of(String name, String title) {
        return new ResultColumn(name, title, "");
    }

    ResultColumn in(ColumnGroup only) {
        group = only;
        return this;
    }

    void ranked(int place) {
        rank = place;
    }

    int rank() {
        return rank;
    }

    ResultColumn is(Trait... more) {
        traits.addAll(List.of(more));
        return this;
    }

    /** An input, and how it reads in running text. {@code #} stands for the value, {@code #%} for it in per cent, and {@code @} for its unit. */
    ResultColumn setting(String words) {
        phrase = words;
        return is(Trait.SETTING);
    }

    /** How its words read in running text, if not as they are written. */
    ResultColumn worded(UnaryOperator<String> forPeople) {
        wording = forPeople;
        return this;
    }

    /** A result that gets statistics and a figure, whose caption says what a reader could mistake about it. */
    ResultColumn summarised(String figure, String caption) {
        figureName = figure;
        remark = caption;
        return this;
    }

    ResultColumn readsText(Function<SweepResult, String> value) {
        textOfResult = value;
        return is(Trait.TEXT);
    }

    ResultColumn reads(Function<SweepResult, OptionalDouble> value) {
        ofResult = value;
        return this;
    }

    ResultColumn reads(ResultQuantity standard) {
        quantity = standard;
        reads(standard::in);
        return standard.rule() == ResultQuantity.Rule.DEMAND ? this : is(Trait.KNOWN_AT_COLLAPSE);
    }

    ResultColumn readsOscillatorText(Function<Oscillator, String> value) {
        textOfOscillator = value;
        return readsText(result -> value.apply(result.oscillator()));
    }

    ResultColumn readsResponse(Function<Response, OptionalDouble> value) {
        ofResponse = value;
        return reads(result -> result.response().map(value).orElse(OptionalDouble.empty()));
    }

    ResultColumn readsOscillator(Function<Oscillator, OptionalDouble> value) {
        ofOscillator = value;
        return reads(result -> value.apply(result.oscillator()));
    }

    ResultColumn readsParameter(Parameter which) {
        parameter = which;
        ofOscillator = oscillator -> valueIn(oscillator.model());
        return reads(result -> valueIn(result.model()));
    }

    public String name() {
        return name;
    }

    public String title() {
        return title;
    }

    public String meaning() {
        return meaning;
    }

    public ColumnGroup group() {
        return group;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** Empty if it is not summarised. */
    public String figureName() {
        return figureName;
    }

    public String remark() {
        return remark;
    }

    public Optional<Parameter> parameter() {
        return Optional.ofNullable(parameter);
    }

    /** Empty for a ratio. */
    public String siUnit() {
        return siUnit;
    }

    /** The title with its SI unit. */
    public String label() {
        return label(Units.SI);
    }

    public String label(Units unit) {
        return siUnit.isEmpty() ? title : title + " (" + unit.symbol(siUnit) + ")";
    }

    /** A value from the file in the unit of {@link #label(Units)}. */
    public double shown(double value, Units unit) {
        return unit.shown(value, siUnit);
    }

    /** A setting in running text, as in "5% damping". */
    public String phrase(double value) {
        return phrase(value, Units.DEFAULT);
    }

    public String phrase(double value, Units units) {
        double number =
                phrase.contains("#%") ? 100 * value : phrase.endsWith("# t") ? value / 1000 : shown(value, units);
        return phrase(Numbers.orNone(number, finite -> Numbers.significant(finite, PHRASE_DIGITS)))
                .replace("@", units.symbol(siUnit));
    }

    public String phrase(String value) {
        return value.isEmpty() ? "" : phrase.replace("#", wording.apply(value));
    }

    /** The number in a result's cell. */
    public OptionalDouble value(SweepResult result) {
        return ofResult.apply(result);
    }

    /** The same in the library, by which results are gathered and summarised. */
    public synchronized ResultQuantity quantity() {
        if (quantity == null) {
            ResultQuantity.Rule known =
                    has(Trait.CENSORED) ? ResultQuantity.Rule.CAPACITY : ResultQuantity.Rule.STRENGTH;
            quantity = ResultQuantity.of(
                    name, has(Trait.KNOWN_AT_COLLAPSE) ? known : ResultQuantity.Rule.DEMAND, this::value);
        }
        return quantity;
    }

    /** Empty unless this is a number that describes the oscillator. */
    public OptionalDouble numberOf(Oscillator oscillator) {
        return ofOscillator == null ? OptionalDouble.empty() : ofOscillator.apply(oscillator);
    }

    /** Empty unless this is a word that describes the oscillator. */
    public Optional<String> wordOf(Oscillator oscillator) {
        return Optional.ofNullable(textOfOscillator).map(text -> text.apply(oscillator));
    }

    public boolean describesOscillator() {
        return ofOscillator != null || textOfOscillator != null;
    }

    boolean isReadFromResult() {
        return ofResult != null || textOfResult != null;
    }

    public Column<SweepResult> column() {
        return has(Trait.TEXT) ? text(textOfResult) : optional(ofResult);
    }

    public <T> Column<T> ofResponse(Function<T, Response> response) {
        return optional(response.andThen(ofResponse));
    }

    public <T> Column<T> ofOscillator(Function<T, Oscillator> oscillator) {
        return has(Trait.TEXT)
                ? text(oscillator.andThen(textOfOscillator))
                : optional(oscillator.andThen(ofOscillator));
    }

    OptionalDouble valueIn(SpringModel model) {
        return model instanceof StandardModel known ? known.value(parameter) : OptionalDouble.empty();
    }

    /** This column in a table of other rows, as are {@link #number} and {@link #text}. */
    public <T> Column<T> optional(Function<T, OptionalDouble> value) {
        return parameter == null ? Column.optional(name, value) : Column.orNone(name, value);
    }

    public <T> Column<T> number(ToDoubleFunction<T> value) {
        return Column.number(name, value);
    }

    public <T> Column<T> text(Function<T, String> value) {
        return Column.text(name, value);
    }

    @Override
    public String toString() {
        return name;
    }
}
