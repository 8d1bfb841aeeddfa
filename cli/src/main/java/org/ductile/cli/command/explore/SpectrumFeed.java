package org.ductile.cli.command.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.cli.options.GivenStrengths.Kind;
import org.ductile.cli.options.OscillatorGrid;
import org.ductile.cli.report.summary.Outcomes;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.cli.table.results.SuiteParts;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.suite.Grouping.Group;
import org.ductile.solver.spectrum.Target;
import org.ductile.solver.statistics.CaseResults;
import org.ductile.solver.statistics.ResultsByCase;
import org.ductile.solver.statistics.Statistic;
import org.ductile.solver.strength.StrengthStatus;
import org.ductile.solver.sweep.Span;
import org.ductile.solver.sweep.Sweep;
import org.ductile.solver.sweep.SweepResult;

/** The page's spectrum, as messages while it is computed. */
@SuppressWarnings("ArrayRecordComponent") // The messages are sent, and never compared.
final class SpectrumFeed {
    private static final Set<ResultColumn> OF_YIELDING =
            Set.of(Columns.YIELD_RATIO, Columns.YIELD_DISPLACEMENT, Columns.DUCTILITY);

    /** The meanings say what each status means for the numbers. A suite taken whole is one group, with no label. */
    private record Start(
            String command,
            List<String> notes,
            Map<String, String> meanings,
            double[] periods,
            List<String> models,
            List<String> records,
            List<Group> groups,
            List<Plottable> quantities) {}

    private record Plottable(String name, String label, String unit, boolean log) {}

    /** Its place in the lists of {@link Start}, and a value for each quantity. An unconverged one may collapse too. */
    private record Point(int record, int model, int period, String status, boolean collapsed, double[] values) {}

    /** One spring's percentiles over a group's records, by quantity and then period. */
    private record Summary(double[][] lower, double[][] median, double[][] upper) {}

    /** A target for one spring against period, and the quantity that it is set against, if any. */
    private record TargetCurve(String label, String quantity, int model, double[] values) {}

    private final PageStudy study;
    private final OscillatorGrid grid;
    private final int periods;
    private final List<Group> groups;
    private final List<ResultColumn> quantities;

    SpectrumFeed(PageStudy study) {
        this.study = study;
        grid = study.grid();
        periods = grid.periods().size();
        List<Integer> all =
                IntStream.range(0, study.suite().records().size()).boxed().toList();
        groups = study.suite().groups().map(SuiteParts::groups).orElse(List.of(new Group(null, all)));
        quantities = Columns.QUANTITIES.stream()
                .filter(study.columns()::contains)
                .filter(this::varies)
                .toList();
    }

    void send(Reply reply) {
        Sweep sweep = study.sweep();
        reply.message("start", start());
        List<Integer> cases =
                IntStream.range(0, (int) sweep.casesPerRecord()).boxed().toList();
        ResultsByCase<Integer> results = ResultsByCase.gathering(
                cases, quantities.stream().map(ResultColumn::quantity).toList(), Optional.empty());
        List<SweepResult> ofFirstRecord = new ArrayList<>();
        sweep.forEachBatch(List.of(new Span(0, sweep.size())), batch -> batch, (span, batch) -> {
            List<Point> points = new ArrayList<>();
            for (SweepResult each : batch) {
                if (ofFirstRecord.size() < cases.size()) {
                    ofFirstRecord.add(each);
                }
                points.add(point((int) span.from() + points.size(), each));
                results.add(each);
            }
            reply.message("rows", points);
        });
        for (int model = 0; model < grid.models().size(); model++) {
            int first = model * periods;
            for (Group group : isSuite() ? groups : List.<Group>of()) {
                reply.message("summary", summary(results.stream().skip(first).limit(periods), group));
            }
            for (Column<SweepResult> column : study.targets().columns()) {
                reply.message("target", targetCurve(column, model, ofFirstRecord.subList(first, first + periods)));
            }
        }
        reply.message("end", true);
    }

    private boolean isSuite() {
        return study.suite().records().size() > 1;
    }

    /** At a given yield ratio, the pseudo-acceleration is that ratio again. */
    private boolean varies(ResultColumn quantity) {
        if (grid.strengths().isEmpty()) {
            return !quantity.has(Trait.NEEDS_YIELDING) && !OF_YIELDING.contains(quantity);
        }
        return grid.givesStrengthAs(Kind.YIELD_RATIO)
                ? quantity != Columns.YIELD_RATIO && quantity != Columns.PSA
                : quantity != Columns.REDUCTION || grid.givesStrengthAs(Kind.DUCTILITY);
    }

    /** Demands grow without bound towards short or long periods. Strengths don't, and some values may be zero. */
    private Plottable plottable(ResultColumn quantity) {
        boolean linear = quantity.siUnit().equals("g")
                || quantity.has(Trait.GIVES_STRENGTH)
                || quantity.has(Trait.NEEDS_YIELDING);
        boolean atYield = quantity.has(Trait.PSEUDO) && grid.strengths().isPresent();
        return new Plottable(
                quantity.name(), quantity.title() + (atYield ? " at yield" : ""), quantity.siUnit(), !linear);
    }

    private TargetCurve targetCurve(Column<SweepResult> column, int model, List<SweepResult> curve) {
        ResultColumn quantity = Columns.TARGETS.entrySet().stream()
                .filter(pair -> pair.getValue().name().equals(column.name()))
                .findFirst()
                .orElseThrow()
                .getKey();
        boolean elastic = quantity == Columns.PSA;
        Optional<? extends Target> target =
                elastic ? study.targets().spectrum() : study.targets().relation();
        double[] values = curve.stream()
                .mapToDouble(row -> column.number(row).orElse(Double.NaN))
                .toArray();
        String against = elastic && grid.strengths().isPresent() ? null : quantity.name();
        return new TargetCurve(target.orElseThrow().label(), against, model, values);
    }

    private Start start() {
        List<String> notes = grid.models().stream()
                .flatMap(model -> model.cautions().stream())
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        study.targets().check(study.targets().grid().periods().values(), notes::add);
        if (study.suite().target().isEmpty()) {
            study.targets().spectrum().ifPresent(chosen -> notes.addAll(chosen.warnings()));
        }
        return new Start(
                study.command(),
                notes,
                Arrays.stream(StrengthStatus.values())
                        .collect(Collectors.toMap(Column::word, status -> Outcomes.treatment(status, isSuite()))),
                grid.periods().values(),
                grid.models().stream().map(StandardModel::name).toList(),
                study.suite().names(),
                groups,
                quantities.stream().map(this::plottable).toList());
    }

    /** A sweep's cases come by record, then spring, then period. */
    private Point point(int index, SweepResult result) {
        int models = grid.models().size();
        double[] values = quantities.stream()
                .mapToDouble(column -> column.quantity().magnitudeIn(result).orElse(Double.NaN))
                .toArray();
        return new Point(
                index / periods / models,
                index / periods % models,
                index % periods,
                Column.word(result.status()),
                result.collapsed(),
                values);
    }

    private Summary summary(Stream<CaseResults<Integer>> cases, Group group) {
        List<CaseResults<Integer>> curve = cases.map(each -> each.only(Set.copyOf(group.members())::contains))
                .toList();
        return new Summary(curves(curve, Statistic.P16), curves(curve, Statistic.MEDIAN), curves(curve, Statistic.P84));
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
