package org.ductile.cli.report.loops;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.options.AccuracyOptions;
import org.ductile.cli.options.GivenStrengths;
import org.ductile.cli.options.LayoutOptions;
import org.ductile.cli.options.OscillatorGrid;
import org.ductile.cli.report.ColumnPair;
import org.ductile.cli.report.FigureOptions;
import org.ductile.cli.report.Report;
import org.ductile.cli.report.Trace;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.report.summary.Outcomes;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.Table;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.Case;
import org.ductile.cli.table.results.CaseGrid;
import org.ductile.cli.table.results.CsvRow;
import org.ductile.solver.History.Quantity;
import org.ductile.solver.Oscillator;
import org.ductile.solver.strength.StrengthStatus;

/** What a run says of its oscillators, from its rows alone. */
public final class RunReport {
    private final OscillatorGrid grid;
    private final List<CsvRow> rows;
    private final List<Case> cases;
    private final LayoutOptions layout;
    private final Units unit;
    private final PanelGrid names;

    /** With a row for each of the grid's oscillators. */
    public RunReport(OscillatorGrid grid, List<CsvRow> rows, LayoutOptions layout, Units unit) {
        this.grid = grid;
        this.unit = unit;
        this.layout = layout;
        this.rows = rows;
        List<ResultColumn> settings =
                Columns.SETTINGS.stream().filter(rows.get(0)::has).toList();
        cases = IntStream.range(0, rows.size())
                .mapToObj(i -> grid.asked(i, settings))
                .toList();
        // A panel is named by what was given, such as a mass, and not by the period that follows from it.
        Set<ResultColumn> followers = grid.followers(false);
        followers.remove(Columns.MODEL);
        Stream.of(layout.across(), layout.split()).flatMap(Optional::stream).forEach(followers::removeAll);
        List<Case> given = cases.stream()
                .map(asked -> asked.only(setting -> !followers.contains(setting)))
                .toList();
        names = PanelGrid.of(given, layout.across(), layout.split(), unit);
        List<ResultColumn> own = new CaseGrid(cases).settings();
        for (ResultColumn setting :
                Stream.concat(names.across().stream(), names.split().stream()).toList()) {
            if (!own.contains(setting)) {
                throw new BadInputException("--across or --split: " + setting + " is no setting of this run. It has "
                        + own.stream().map(ResultColumn::name).collect(Collectors.joining(", ")) + ".");
            }
        }
    }

    public static RunReport read(OscillatorGrid grid, Path folder, LayoutOptions layout, Units unit) {
        Path file = folder.resolve(OutputFolder.RESULTS);
        List<CsvRow> rows = CsvRow.readAll(file);
        if (rows.size() != grid.count()) {
            throw CsvRow.damaged(file, "it has " + rows.size() + " of the run's " + (int) grid.count() + " results");
        }
        RunReport report = new RunReport(grid, rows, layout, unit);
        if (!IntStream.range(0, rows.size()).allMatch(i -> report.cases.get(i).isIn(rows.get(i)))) {
            throw CsvRow.damaged(file, "its rows are not those of run.json, in their order");
        }
        return report;
    }

    /** The settings that tell the oscillators apart. */
    public List<ResultColumn> varied() {
        return names.telling();
    }

    /** Whether there are few enough for a {@link #summary}. */
    public boolean isShort() {
        return rows.size() <= Style.DISTINCT;
    }

    /** A line for each quantity that applies, with a column for each oscillator. */
    public List<List<String>> summary() {
        return table().transposed(rows, unit);
    }

    private Table<CsvRow> table() {
        return new Table<>(Columns.all().stream()
                        .filter(rows.get(0)::has)
                        .map(column -> CsvRow.column(column.name()))
                        .toList())
                .filledIn(rows);
    }

    /** For each status but ok, how many oscillators have it, which they are, and what it means for their numbers. */
    public List<String> cautions() {
        Map<StrengthStatus, List<String>> byStatus = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            byStatus.computeIfAbsent(rows.get(i).status(), absent -> new ArrayList<>())
                    .add(names.name(names.cases().get(i)));
        }
        byStatus.remove(StrengthStatus.OK);
        return byStatus.entrySet().stream()
                .map(alike -> alike.getValue().size() + " of " + rows.size() + " " + Column.word(alike.getKey()) + " ("
                        + String.join("; ", alike.getValue()) + "): "
                        + Outcomes.meaning(alike.getKey(), grid.givesStrengthAs(GivenStrengths.Kind.DUCTILITY)))
                .toList();
    }

    /** It reads the folder's history.csv. */
    public Report of(OutputFolder folder, FigureOptions options) {
        String record = rows.get(0).text(Columns.RECORD);
        String common = new CaseGrid(cases).describeCommon(cases.get(0), unit);
        Report report = new Report("Response to " + record + (common.isEmpty() ? "" : ": " + common));
        cautions().forEach(report::notice);
        if (folder.manifest().options().containsKey("--step")) {
            report.notice(AccuracyOptions.UNCHECKED);
        }
        String meanings =
                "Ductility is the peak over the yield displacement. The hysteretic energy is in units of yield"
                        + " force times yield displacement. The error estimate is relative, and is for the peaks alone.";
        if (isShort()) {
            // The title has the record, so the table starts at the next line.
            List<List<String>> lines = summary();
            report.table(meanings, lines.get(1), lines.subList(2, lines.size()));
        } else {
            report.table(meanings, table().brief(rows), rows, unit);
        }
        List<Shaken> shaken = shaken(folder.path().resolve(HistoryFile.NAME));
        if (shaken.isEmpty()) {
            return report.paragraph("There is no motion to draw.");
        }
        String under = "Under " + record + (common.isEmpty() ? "." : "; " + common + ".");
        RunFigures figures = new RunFigures(shaken, layout, under);
        figures.all().forEach(report::figure);
        return report.pairs(
                ColumnPair.among(options.asked(folder)),
                HistoryFile.columns(shaken.get(0).trace().mass().isPresent()),
                figures::of);
    }

    /** A rigid oscillator has no history, nor has a strength that was not found. */
    private List<Shaken> shaken(Path file) {
        List<Map<Quantity, double[]>> histories = HistoryFile.read(file);
        int[] moving = IntStream.range(0, rows.size())
                .filter(i ->
                        rows.get(i).number(Columns.PERIOD) > 0 && rows.get(i).number(Columns.PEAK_DISPLACEMENT) >= 0)
                .toArray();
        if (moving.length != histories.size()) {
            throw CsvRow.damaged(file, "it has " + histories.size() + " of the run's " + moving.length + " histories");
        }
        boolean weighed =
                Arrays.stream(moving).allMatch(i -> grid.oscillator(i).mass().isPresent());
        List<Shaken> shaken = new ArrayList<>();
        for (int i : moving) {
            double strength = rows.get(i).number(Columns.YIELD_RATIO);
            Oscillator asked = grid.oscillator(i);
            Oscillator oscillator = Double.isNaN(strength) ? asked : asked.withSpring(asked.model(), strength);
            Trace trace = new Trace(
                    "",
                    Style.BLACK,
                    oscillator,
                    histories.get(shaken.size())::get,
                    weighed ? asked.mass() : OptionalDouble.empty(),
                    unit);
            shaken.add(new Shaken(names.cases().get(i), rows.get(i), trace));
        }
        return shaken;
    }
}
