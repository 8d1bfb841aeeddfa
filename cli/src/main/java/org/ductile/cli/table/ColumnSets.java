package org.ductile.cli.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.hysteresis.Backbone;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.SpringModel;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.Oscillator;

/** Which of the {@link Columns} a table has, given its springs. */
public final class ColumnSets {
    /** Every table of springs has these. Any other parameter has a column only if one of the springs has it. */
    static final Set<Parameter> ALWAYS_WRITTEN =
            EnumSet.of(Parameter.HARDENING, Parameter.UNLOADING_EXPONENT, Parameter.FLAG_HEIGHT);

    private ColumnSets() {}

    /** What a result gives of these groups, in a study of these springs. A command adds what depends on its options. */
    public static List<ResultColumn> of(Set<ColumnGroup> groups, List<? extends SpringModel> models) {
        List<ResultColumn> parameters = parametersOf(models);
        return Columns.all().stream()
                .filter(column -> (column == Columns.BACKBONE ? haveBackbone(models) : groups.contains(column.group()))
                        && column.isReadFromResult())
                .filter(column -> column.parameter().isEmpty() || parameters.contains(column))
                .toList();
    }

    /** The model's name and parameters, as the first columns of some other kind of row. */
    public static <T> Table<T> spring(List<? extends SpringModel> models, Function<T, SpringModel> model) {
        return new Table<>(List.of(Columns.MODEL.text(model.andThen(SpringModel::name))))
                .plusIf(haveBackbone(models), Columns.BACKBONE.text(model.andThen(ColumnSets::backboneOf)))
                .plus(parametersOf(models).stream()
                        .map(column -> column.optional(model.andThen(column::valueIn)))
                        .toList());
    }

    /** What describes an oscillator that has one of these springs, for some other kind of row. */
    public static <T> List<Column<T>> oscillator(
            List<? extends SpringModel> models, Function<T, Oscillator> oscillator) {
        List<Column<T>> columns = new ArrayList<>(
                spring(models, oscillator.andThen(Oscillator::model)).columns());
        columns.addAll(
                1,
                Stream.of(Columns.PERIOD, Columns.DAMPING, Columns.YIELD_RATIO)
                        .map(column -> column.ofOscillator(oscillator))
                        .toList());
        columns.add(Columns.P_DELTA.ofOscillator(oscillator));
        return columns;
    }

    private static boolean haveBackbone(List<? extends SpringModel> models) {
        return models.stream().anyMatch(model -> !backboneOf(model).isEmpty());
    }

    static String briefBackbone(String points) {
        return points.isEmpty()
                ? ""
                : Backbone.parse(points).points().stream()
                        .map(point -> Numbers.significant(point.displacement(), Numbers.TABLE_DIGITS) + ":"
                                + Numbers.significant(point.force(), Numbers.TABLE_DIGITS))
                        .collect(Collectors.joining(","));
    }

    static String backboneOf(SpringModel model) {
        return model instanceof StandardModel known
                ? known.backbone().map(Backbone::toString).orElse("")
                : "";
    }

    private static List<ResultColumn> parametersOf(List<? extends SpringModel> models) {
        return Columns.PARAMETERS.stream()
                .filter(column -> ALWAYS_WRITTEN.contains(column.parameter().orElseThrow())
                        || models.stream()
                                .anyMatch(model -> column.valueIn(model).isPresent()))
                .toList();
    }
}
