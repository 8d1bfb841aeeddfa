package org.ductile.cli.report;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.options.GivenScale;
import org.ductile.cli.options.GivenScale.Kind;
import org.ductile.cli.options.TargetsAndScaling;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.Table;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.CsvRow;
import org.ductile.solver.spectrum.ScalingRule;
import org.ductile.solver.statistics.SuiteStatistics;

/** A report's section on {@code --scale RULE}: the scaled suite against its target, and the factors. */
public final class ScalingReport {

    private static final int MOST_LINES = 60;
    private static final int MOST_ROWS = 100;

    private final GivenScale.Rule rule;
    private final double[] matched;
    private final Optional<String> target;
    private final List<Double> periods = new ArrayList<>();
    private final List<Double> targets = new ArrayList<>();
    /** Each record's ordinates, one record after another. */
    private final List<Double> ordinates = new ArrayList<>();

    private String firstRecord;
    private String component;

    private ScalingReport(GivenScale.Rule rule, Optional<String> target, OutputFolder folder) {
        this.rule = rule;
        matched = Arrays.stream(rule.periodValues()).sorted().toArray();
        this.target = target;
        CsvRow.readEach(folder.path().resolve(OutputFolder.SCALED_SPECTRA), row -> {
            if (firstRecord == null) {
                firstRecord = row.text(Columns.RECORD);
                component = row.text(Columns.COMPONENT);
            }
            if (firstRecord.equals(row.text(Columns.RECORD))) {
                periods.add(row.number(Columns.PERIOD));
                targets.add(row.number(Columns.TARGET_PSA));
            }
            ordinates.add(row.number(Columns.PSA));
        });
    }

    /** Adds nothing unless the folder's run was scaled by a rule.  */
    public static void addTo(Report report, OutputFolder folder, TargetsAndScaling given) {
        given.rule().ifPresent(rule -> {
            report.heading("Scaling");
            if (!Files.exists(folder.path().resolve(OutputFolder.SCALED_SPECTRA))) {
                report.notice(OutputFolder.SCALED_SPECTRA + " is missing, so the scaled suite is not drawn.");
                return;
            }
            report.figure(new ScalingReport(rule, given.spectrum(), folder).figure());
            List<CsvRow> rows = CsvRow.readAll(folder.path().resolve(OutputFolder.SCALING));
            Table<CsvRow> table = new Table<>(List.of(
                    CsvRow.column(Columns.RECORD.name()),
                    CsvRow.column(Columns.SCALE_FACTOR.name()),
                    CsvRow.column(Columns.PSA_AVERAGE.name())));
            report.table(
                    (rows.size() > MOST_ROWS ? "The first " + MOST_ROWS + " factors" : "The factors") + " of "
                            + OutputFolder.SCALING + ". Every result is for the scaled records.",
                    table.filledIn(rows),
                    rows.subList(0, Math.min(rows.size(), MOST_ROWS)),
                    Units.SI);
        });
    }

    private Figure figure() {
        int size = periods.size();
        int records = ordinates.size() / size;
        // A logarithmic axis has no place for period 0.
        double[] x = periods.stream()
                .mapToDouble(period -> period > 0 ? period : Double.NaN)
                .toArray();
        double[] all = ordinates.stream().mapToDouble(Double::doubleValue).toArray();
        String members = component.isEmpty() ? "record" : "pair";
        List<Layer> layers = new ArrayList<>();
        for (int record = 0; records > 1 && record < Math.min(records, MOST_LINES); record++) {
            double[] y = Arrays.copyOfRange(all, record * size, (record + 1) * size);
            layers.add(Layer.line(record == 0 ? "each " + members : "", Style.BACKGROUND, x, y));
        }
        String mean = rule.kind() == Kind.ASCE ? "mean" : "geometric mean";
        layers.add(
                Layer.line(records > 1 ? mean + " of " + records : firstRecord, Style.series(0), x, mean(all, size)));
        addTarget(x, layers);
        return Figure.of(
                FigureCatalogue.SCALED_SUITE.name(),
                "The elastic spectra of the scaled " + members + "s at 5% damping"
                        + (records > MOST_LINES ? ", with lines for the first " + MOST_LINES : "") + ". "
                        + explanation(),
                new Panel(
                        "",
                        Axis.log(Columns.PERIOD.label()).showing(Columns.PERIOD.name(), 1),
                        Axis.log(Columns.PSA.title()
                                        + (component.isEmpty() ? "" : ", " + Columns.COMPONENT.phrase(component))
                                        + " (g)")
                                .showing(Columns.PSA.name(), 1),
                        layers));
    }

    /** The mean that the rule controls. */
    private double[] mean(double[] all, int size) {
        return IntStream.range(0, size)
                .mapToObj(period -> SuiteStatistics.of(
                        IntStream.range(0, all.length / size)
                                .mapToDouble(record -> all[record * size + period])
                                .toArray(),
                        0))
                .mapToDouble(
                        suite -> (rule.kind() == Kind.ASCE ? suite.mean() : suite.geometricMean()).orElse(Double.NaN))
                .toArray();
    }

    private void addTarget(double[] x, List<Layer> layers) {
        double[] y = targets.stream().mapToDouble(Double::doubleValue).toArray();
        target.ifPresent(label -> layers.add(Layer.line(label, Style.TARGET, x, y)));

        if (matched.length == 0) {
            return;
        }
        double first = matched[0];
        double last = matched[matched.length - 1];
        if (rule.kind() == Kind.ASCE) {
            double[] floor = new double[y.length];
            Arrays.setAll(
                    floor,
                    i -> x[i] >= first * 0.99999 && x[i] <= last * 1.00001
                            ? ScalingRule.ASCE_SHARE * y[i]
                            : Double.NaN);
            layers.add(Layer.line("90% of the target", Style.BLACK.thin(), x, floor));
        }
        Arrays.stream(new double[] {first, last})
                .filter(period -> period > 0)
                .distinct()
                .forEach(period -> layers.add(Layer.vertical(Numbers.brief(period) + " s", Style.REFERENCE, period)));
    }

    private String explanation() {

        String where =
                (matched.length > 1 ? matched.length + " periods from " + Numbers.brief(matched[0]) + " to " : "")
                        + (matched.length > 0 ? Numbers.brief(matched[matched.length - 1]) + " s" : "");
        return switch (rule.kind()) {
            case FIT -> "Each is fitted to the target, in logarithms, at " + where + ".";
            case ASCE ->
                "Each is fitted to the target at " + where
                        + ", and all are then raised if need be, so that their mean is at least 90% of it at each.";
            case PGV -> "Each is scaled to the suite's median peak ground velocity.";
        };
    }
}
