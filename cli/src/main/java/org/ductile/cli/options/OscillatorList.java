package org.ductile.cli.options;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ductile.cli.io.Console;
import org.ductile.cli.table.ColumnGroup;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.solver.Oscillator;
import org.ductile.solver.structure.Property;

/**
 * Oscillators one by one, and how they were asked for. Where each record sets the strength, their yield ratios are 1.
 *
 * @param lists the options that had a part in them, with any default periods
 * @param otherVaried the settings besides those whose options have several values
 * @param given the properties that an option or a row gave
 * @param movingPeriod the lists along which the period changes
 */
public record OscillatorList(
        List<Oscillator> oscillators,
        Map<Property, NumberList> lists,
        Set<ResultColumn> otherVaried,
        Set<Property> given,
        Set<Property> movingPeriod,
        boolean statesDampingModel,
        Optional<GivenOscillators> file) {

    /** The columns that these bring. */
    List<ColumnGroup> groups() {
        List<ColumnGroup> groups = new ArrayList<>();
        file.ifPresent(any -> groups.add(ColumnGroup.NAMED));
        if (statesDampingModel) {
            groups.add(ColumnGroup.DAMPING_MODEL);
        }
        if (oscillators.stream().anyMatch(each -> each.mass().isPresent())) {
            groups.add(ColumnGroup.MASS);
        }
        return groups;
    }

    boolean gives(ResultColumn column) {
        return given.stream().anyMatch(property -> column(property) == column);
    }

    /** The settings that were given as lists. A spectrum is against the period, if one list alone moves that. */
    Set<ResultColumn> varied(boolean spectrum) {
        Set<ResultColumn> varied = new HashSet<>(otherVaried);
        lists.forEach((property, list) -> {
            if (list.size() > 1) {
                varied.add(spectrum && movingPeriod.equals(Set.of(property)) ? Columns.PERIOD : column(property));
            }
        });
        return varied;
    }

    /** Says what came of the properties, and which columns of the file were passed over. */
    void tell(Console console, boolean ownStrength) {
        file.ifPresent(each -> {
            int rows = each.file().rows().size();
            console.note("Read " + each.source() + ": " + rows + (rows == 1 ? " row" : " rows"));
            each.unused().ifPresent(text -> console.warn(each.source() + ": " + text));
        });
        if (Stream.of(Columns.STIFFNESS, Columns.YIELD_FORCE, Columns.YIELD_DISPLACEMENT)
                .anyMatch(this::gives)) {
            console.note("These properties give a period of " + span(Columns.PERIOD) + " s"
                    + (ownStrength ? " and a yield ratio of " + span(Columns.YIELD_RATIO) : ""));
        }
    }

    private String span(ResultColumn column) {
        DoubleSummaryStatistics values = oscillators.stream()
                .flatMapToDouble(each -> column.numberOf(each).stream())
                .summaryStatistics();
        String least = Numbers.significant(values.getMin(), 4);
        String most = Numbers.significant(values.getMax(), 4);
        return least.equals(most) ? least : least + " to " + most;
    }

    private static ResultColumn column(Property property) {
        return property == Property.WEIGHT
                ? Columns.MASS
                : Columns.named(property.column()).orElseThrow();
    }
}
