package org.ductile.cli.report.loops;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.cli.report.ShortNames;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.Case;
import org.ductile.cli.table.results.CaseGrid;

/**
 * Cases set out in panels: a column for each value of some settings, a block of rows for each value of others, and the
 * rest down the side.
 *
 * @param telling the settings that tell the cases apart. One that only follows from others is not among them.
 * @param exact whether the user chose what goes across
 */
record PanelGrid(
        List<Case> cases,
        List<ResultColumn> telling,
        List<ResultColumn> across,
        List<ResultColumn> split,
        boolean exact,
        ShortNames names) {

    /** Unless they are given, the strength goes across and the springs are split. */
    static PanelGrid of(
            List<Case> cases,
            Optional<List<ResultColumn>> givenAcross,
            Optional<List<ResultColumn>> split,
            Units units) {
        List<ResultColumn> across = givenAcross.orElse(List.of());
        CaseGrid grid = new CaseGrid(cases);
        List<ResultColumn> telling = new ArrayList<>();
        Stream.of(List.of(Columns.OSCILLATOR, Columns.MODEL), across, split.orElse(List.of()), grid.settings())
                .flatMap(List::stream)
                .distinct()
                .forEach(setting -> {
                    if (!Case.follows(setting, telling::contains, cases)) {
                        telling.add(setting);
                    }
                });
        List<ResultColumn> blocks = split.orElse(telling.stream()
                .filter(setting -> isOfSpring(setting) && !across.contains(setting))
                .toList());
        Optional<ResultColumn> usual = telling.stream()
                .filter(setting -> !blocks.contains(setting))
                .reduce((earlier, later) -> earlier.has(Trait.GIVES_STRENGTH) ? earlier : later);
        return new PanelGrid(
                cases,
                telling,
                givenAcross.orElse(usual.stream().toList()),
                blocks,
                givenAcross.isPresent(),
                new ShortNames(grid, units));
    }

    static boolean isOfSpring(ResultColumn setting) {
        return setting == Columns.MODEL || setting.parameter().isPresent();
    }

    /** What tells a case from the others; of the only one, its model. */
    String name(Case asked) {
        return names.of(asked, telling.isEmpty() ? Columns.MODEL::equals : telling::contains);
    }

    /** Whether the panels make one list, and no table. */
    boolean isList() {
        int columns = Case.combinations(cases, across::contains).size();
        return columns == 1 || (columns == cases.size() && !exact);
    }

    /** Given a panel for each case in turn. */
    Figure figure(String name, String caption, List<Panel> panels) {
        Predicate<ResultColumn> down = setting -> telling.contains(setting) && !across.contains(setting);
        List<Panel> ordered = IntStream.range(0, cases.size())
                .boxed()
                .sorted(by(split::contains).thenComparing(by(down)).thenComparing(by(across::contains)))
                .map(index -> panels.get(index)
                        .about(cases.get(index).only(telling::contains).phrases()))
                .toList();
        int rows = Case.combinations(cases, down).size();
        boolean full = rows * Case.combinations(cases, across::contains).size() == cases.size();
        return full && exact
                ? new Figure(name, caption, Figure.Form.TABLE, cases.size() / rows, ordered)
                : Figure.table(name, caption, full ? rows : 1, ordered);
    }

    private Comparator<Integer> by(Predicate<ResultColumn> settings) {
        List<Case> values = Case.combinations(cases, settings);
        return Comparator.comparing(index -> values.indexOf(cases.get(index).only(settings)));
    }
}
