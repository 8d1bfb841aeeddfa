package org.ductile.cli.command.explore;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.options.OscillatorGrid;
import org.ductile.cli.options.TargetColumns;
import org.ductile.cli.options.TargetsAndScaling;
import org.ductile.cli.report.summary.StatisticsFile;
import org.ductile.cli.study.GridTables;
import org.ductile.cli.study.description.GatheredStudy;
import org.ductile.cli.study.description.StudyDescription;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.ColumnGroup;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.Table;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.CsvRow;
import org.ductile.cli.table.results.StudyResults;
import org.ductile.cli.table.results.SuiteParts;
import org.ductile.solver.sweep.Suite;
import org.ductile.solver.sweep.Sweep;
import org.ductile.solver.sweep.SweepResult;

/** The {@code spectrum} command that the page's options stand for, and what it prints. */
record PageStudy(OpenSuite suite, String command, OscillatorGrid grid, TargetColumns targets) {
    static PageStudy of(OpenSuite suite, Query query) {
        PageOptions options = PageOptions.of(query);
        OscillatorGrid grid = options.grid(suite.records().size());
        String command = Stream.of(suite.words(), query.options(), List.of("--csv"))
                .flatMap(List::stream)
                .map(word -> word.matches("[\\w%+,./:=-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        return new PageStudy(suite, command, grid, options.targets(grid, suite.target()));
    }

    Sweep sweep() {
        return grid.sweep(Suite.of(suite.read().suite()))
                .withMotionPeaks()
                .withDisplacementRatios()
                .build();
    }

    List<ResultColumn> columns() {
        return grid.columns(Set.of(ColumnGroup.SPECTRUM));
    }

    String csv() {
        targets.check(grid.periods().values(), note -> {});
        return table().csvText(sweep().toList());
    }

    /** As from the command, they are made from the rows as printed. */
    String statistics() {
        StudyDescription description = new StudyDescription(
                StudyDescription.Kind.SPECTRUM,
                suite.records().size(),
                grid,
                List.of(),
                table().columns().stream().map(Column::name).toList(),
                TargetsAndScaling.NONE,
                Optional.empty(),
                Optional.empty(),
                suite.groups().orElse(SuiteParts.WHOLE));
        try (GatheredStudy study = new GatheredStudy(description, Path.of(System.getProperty("java.io.tmpdir")))) {
            StudyResults results = study.results();
            CsvRow.readEach(Path.of(OutputFolder.RESULTS), new StringReader(csv()), results::add);
            return StatisticsFile.table(results.grid(), Units.SI).csvText(StatisticsFile.rows(results));
        }
    }

    private Table<SweepResult> table() {
        return new GridTables(columns(), Optional.empty(), targets, suite.read().factors())
                .table()
                .plus(suite.groups().orElse(SuiteParts.WHOLE).columns(SweepResult::recordName));
    }
}
