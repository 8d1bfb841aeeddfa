package org.ductile.cli.report.loops;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.ColumnSets;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Table;
import org.ductile.hysteresis.CollapseCause;
import org.ductile.hysteresis.Cycle;
import org.ductile.hysteresis.DeterioratingSpring;
import org.ductile.hysteresis.ForcePoint;
import org.ductile.hysteresis.StandardModel;

/**
 * The rows of a cyclic test.
 *
 * @param amplitudes of each cycle asked for. The cycles are the results if there are any, and otherwise the corners are.
 * @param yieldPoint in m and N, if it is known
 */
public record CyclicResults(List<Specimen> specimens, List<Double> amplitudes, Optional<ForcePoint> yieldPoint) {
    record CornerRow(StandardModel model, ForcePoint point, Optional<CollapseCause> collapse) {}

    /** It has either a cycle or the collapse that cut it short. */
    record CycleRow(StandardModel model, int number, Optional<Cycle> cycle, Optional<CollapseCause> collapse) {}

    Table<CornerRow> cornerTable() {
        return ColumnSets.spring(models(), CornerRow::model)
                .plus(List.of(
                        Column.number("disp", row -> row.point().displacement()),
                        Column.number("force", row -> row.point().force())))
                .plus(inRealUnits(at -> List.of(
                        Column.number(
                                "disp_m", row -> at.displacement() * row.point().displacement()),
                        Column.number("force_n", row -> at.force() * row.point().force()))))
                .plusIf(mayCollapse(), Columns.COLLAPSE_CAUSE.text(row -> Column.word(row.collapse())));
    }

    Table<CycleRow> cycleTable() {
        return ColumnSets.spring(models(), CycleRow::model)
                .plus(List.of(
                        Column.count("cycle", CycleRow::number),
                        Column.number("amplitude", row -> amplitudes.get(row.number() - 1)),
                        ofCycle("secant_stiffness", Cycle::secantStiffness),
                        ofCycle("dissipated_energy", Cycle::dissipatedEnergy),
                        ofCycle("equivalent_damping", Cycle::equivalentDamping)))
                .plus(inRealUnits(at -> List.of(
                        Column.number("amplitude_m", row -> at.displacement() * amplitudes.get(row.number() - 1)),
                        ofCycle(
                                "secant_stiffness_n_m",
                                cycle -> at.force() / at.displacement() * cycle.secantStiffness()),
                        ofCycle(
                                "dissipated_energy_j",
                                cycle -> at.force() * at.displacement() * cycle.dissipatedEnergy()))))
                .plusIf(mayCollapse(), Columns.COLLAPSE_CAUSE.text(row -> Column.word(row.collapse())));
    }

    private <T> List<Column<T>> inRealUnits(Function<ForcePoint, List<Column<T>>> columns) {
        return yieldPoint.map(columns).orElse(List.of());
    }

    private static Column<CycleRow> ofCycle(String name, ToDoubleFunction<Cycle> value) {
        return Column.optional(
                name, row -> row.cycle().stream().mapToDouble(value).findAny());
    }

    /** Only a deteriorating spring collapses in a test: another refuses a push beyond its strength. */
    private boolean mayCollapse() {
        return models().stream().anyMatch(model -> model.newSpring() instanceof DeterioratingSpring);
    }

    public List<StandardModel> models() {
        return specimens.stream().map(Specimen::model).toList();
    }

    boolean hasCycles() {
        return !amplitudes.isEmpty();
    }

    public List<String> notices() {
        List<String> all = specimens.stream()
                .flatMap(each -> each.collapseNotice().stream())
                .toList();
        return all.size() <= Style.DISTINCT
                ? all
                : List.of(all.size() + " of " + specimens.size() + " springs collapsed: see collapse_cause.");
    }

    List<CornerRow> corners() {
        List<CornerRow> rows = new ArrayList<>();
        for (Specimen specimen : specimens) {
            specimen.corners().forEach(point -> rows.add(new CornerRow(specimen.model(), point, Optional.empty())));
            rows.set(rows.size() - 1, new CornerRow(specimen.model(), specimen.end(), specimen.collapseCause()));
        }
        return rows;
    }

    List<CycleRow> cycles() {
        List<CycleRow> rows = new ArrayList<>();
        for (Specimen specimen : specimens) {
            int number = 1;
            for (Cycle cycle : specimen.cycles()) {
                rows.add(new CycleRow(specimen.model(), number++, Optional.of(cycle), Optional.empty()));
            }
            if (specimen.collapseCause().isPresent()) {
                rows.add(new CycleRow(specimen.model(), number, Optional.empty(), specimen.collapseCause()));
            }
        }
        return rows;
    }

    public void save(OutputFolder folder) {
        if (hasCycles()) {
            cycleTable().save(cycles(), folder, OutputFolder.RESULTS);
        }
        cornerTable().save(corners(), folder, hasCycles() ? "corners.csv" : OutputFolder.RESULTS);
    }

    public void print(OutputOptions output) {
        if (hasCycles()) {
            output.print(cycleTable(), cycles());
        } else {
            output.print(cornerTable(), corners());
        }
    }
}
