package org.ductile.cli.command.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.cli.options.GivenStrengths.Kind;
import org.ductile.cli.options.OscillatorGrid;
import org.ductile.cli.options.TargetColumns;
import org.ductile.cli.study.GridTables;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.ColumnGroup;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.suite.SuiteRecord;
import org.ductile.solver.spectrum.Target;
import org.ductile.solver.statistics.CaseResults;
import org.ductile.solver.statistics.ResultsByCase;
import org.ductile.solver.statistics.Statistic;
import org.ductile.solver.sweep.Span;
import org.ductile.solver.sweep.Suite;
import org.ductile.solver.sweep.Sweep;
import org.ductile.solver.sweep.SweepResult;

/** What {@code spectrum} gives for the page's options: as messages while it is computed, or as CSV. */
@SuppressWarnings("ArrayRecordComponent") // The messages are sent, and never compared.
final class SpectrumFeed {
    private static final Set<ResultColumn> OF_YIELDING =
            Set.of(Columns.YIELD_RATIO, Columns.YIELD_DISPLACEMENT, Columns.DUCTILITY);

    private record Start(
            String command,
            List<String> notes,
            double[] periods,
            List<String> models,
            List<String> records,
            List<Plottable> quantities) {}

    private record Plottable(String name, String label, String unit, boolean log) {}

    /** Its place in the lists of {@link Start}, and a value for each quantity. */
    private record Point(int record, int model, int period, String status, double[] values) {}

    /** One spring's percentiles over the records, by quantity and then period. */
    private record Summary(double[][] lower, double[][] median, double[][] upper) {}

    /** A target against period, and the quantity that it is set against. */
    private record TargetCurve(String label, String quantity, double[] values) {}

    private final OpenSuite suite;
    private final Query query;
    private final OscillatorGrid grid;
    private final Sweep sweep;
    private final TargetColumns targets;
    private final List<String> notes = new ArrayList<>();
    private final List<ResultColumn> columns;
    private final List<ResultColumn> quantities;

    SpectrumFeed(OpenSuite suite, Query query) {
        this.suite = suite;
        this.query = query;
        PageOptions options = query.parsedInto(new PageOptions());
        grid = options.grid(suite.records().size());
        targets = options.targets(grid, suite.target());
        targets.check(notes::add);
        sweep = grid.sweep(Suite.loading(suite.records(), SuiteRecord::load))
                .withMotionPeaks()
                .withDisplacementRatios()
                .build();
        columns = grid.columns(Set.of(ColumnGroup.SPECTRUM));
        quantities = Columns.QUANTITIES.stream().filter(this::varies).toList();
    }

    String csv() {
        StringBuilder csv = new StringBuilder();
        new GridTables(columns, Optional.empty(), targets, suite.read().factors())
                .table()
                .writeCsv(sweep.toList(), csv::append);
        return csv.toString();
    }

    void send(Reply reply, Turns.Turn turn) {
        turn.check();
        reply.message("start", start());
        int periods = grid.periods().size();
        List<Integer> cases =
                IntStream.range(0, (int) sweep.casesPerRecord()).boxed().toList();
        ResultsByCase<Integer> results = ResultsByCase.gathering(
                cases, quantities.stream().map(ResultColumn::quantity).toList(), Optional.empty());
        List<SweepResult> firstCurve = new ArrayList<>();
        sweep.forEachBatch(List.of(new Span(0, sweep.size())), batch -> batch, (span, batch) -> {
            turn.check();
            List<Point> points = new ArrayList<>();
            for (SweepResult each : batch) {
                if (firstCurve.size() < periods) {
                    firstCurve.add(each);
                }
                points.add(point((int) span.from() + points.size(), each));
                results.add(each);
            }
            reply.message("rows", points);
        });
        for (int first = 0; first < cases.size() && suite.records().size() > 1; first += periods) {
            List<CaseResults<Integer>> curve =
                    results.stream().skip(first).limit(periods).toList();
            reply.message(
                    "summary",
                    new Summary(
                            curves(curve, Statistic.P16),
                            curves(curve, Statistic.MEDIAN),
                            curves(curve, Statistic.P84)));
        }
        targets.columns().forEach(column -> reply.message("target", targetCurve(column, firstCurve)));
        reply.message("end", true);
    }

    private boolean varies(ResultColumn quantity) {
        if (grid.strengths().isEmpty()) {
            return columns.contains(quantity) && !quantity.has(Trait.NEEDS_YIELDING) && !OF_YIELDING.contains(quantity);
        }
        boolean given = (quantity == Columns.YIELD_RATIO && grid.givesStrengthAs(Kind.YIELD_RATIO))
                || (quantity == Columns.REDUCTION && grid.givesStrengthAs(Kind.REDUCTION));
        return columns.contains(quantity) && !given;
    }

    /** Demands grow without bound towards short or long periods. Strengths don't, and some values may be zero. */
    private static Plottable plottable(ResultColumn quantity) {
        boolean linear = quantity.siUnit().equals("g")
                || quantity.has(Trait.GIVES_STRENGTH)
                || quantity.has(Trait.NEEDS_YIELDING);
        return new Plottable(quantity.name(), quantity.title(), quantity.siUnit(), !linear);
    }

    private TargetCurve targetCurve(Column<SweepResult> column, List<SweepResult> curve) {
        ResultColumn quantity = Columns.TARGETS.entrySet().stream()
                .filter(pair -> pair.getValue().name().equals(column.name()))
                .findFirst()
                .orElseThrow()
                .getKey();
        Optional<? extends Target> target = quantity == Columns.PSA ? targets.spectrum() : targets.relation();
        double[] values = curve.stream()
                .mapToDouble(row -> column.number(row).orElse(Double.NaN))
                .toArray();
        return new TargetCurve(target.orElseThrow().label(), quantity.name(), values);
    }

    private Start start() {
        String command = Stream.of(List.of("ductile", "spectrum"), suite.words(), query.options())
                .flatMap(List::stream)
                .map(word -> word.matches("[\\w%+,./:=-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        return new Start(
                command,
                notes,
                grid.periods().values(),
                grid.models().stream().map(StandardModel::name).toList(),
                suite.names(),
                quantities.stream().map(SpectrumFeed::plottable).toList());
    }

    /** A sweep's cases come by record, then spring, then period. */
    private Point point(int index, SweepResult result) {
        int periods = grid.periods().size();
        int models = grid.models().size();
        double[] values = quantities.stream()
                .mapToDouble(column -> column.quantity().magnitudeIn(result).orElse(Double.NaN))
                .toArray();
        return new Point(
                index / periods / models,
                index / periods % models,
                index % periods,
                Column.word(result.status()),
                values);
    }

    private double[][] curves(List<CaseResults<Integer>> curve, Statistic statistic) {
        return quantities.stream()
                .map(column -> curve.stream()
                        .mapToDouble(each ->
                                each.statistic(column.quantity(), statistic).orElse(Double.NaN))
                        .toArray())
                .toArray(double[][]::new);
    }
}
