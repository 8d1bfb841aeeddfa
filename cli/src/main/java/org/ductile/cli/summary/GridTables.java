package org.ductile.cli.summary;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ductile.cli.output.Numbers;
import org.ductile.cli.report.Cell;
import org.ductile.cli.report.Report;
import org.ductile.solver.strength.StrengthStatus;

/** The tables of a study's report: its settings, and a sample of its results. */
record GridTables(Curves curves, Captions captions) {
    private static final int MOST_LISTED_VALUES = 12;
    private static final int MOST_ROWS_OF_A_CURVE = 21;
    private static final int ROWS = 60;
    private static final int DIGITS = 4;

    /** One column of one curve. */
    private record Values(String heading, double[] numbers) {}

    static void addSettings(Report report, Survey survey) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(survey.isSuite() ? "Records" : "Record", survey.subject()));
        rows.add(List.of("Model", String.join(", ", survey.models())));
        survey.values().forEach((dimension, values) -> {
            double[] some = values.spread(MOST_LISTED_VALUES);
            String text = values.size() > some.length
                    ? values.size() + " values from " + Numbers.brief(some[0]) + " to "
                            + Numbers.brief(some[some.length - 1])
                    : Arrays.stream(some).mapToObj(Numbers::brief).collect(Collectors.joining(", "));
            if (some.length > 1 || !dimension.isOff(some[0])) {
                rows.add(List.of(dimension.label(), text));
            }
        });
        report.table("", List.of("Setting", "Values"), rows);
    }

    /** For a suite: the spread of the first quantity, and the medians of the others. */
    void addResults(Report report, List<Quantity> quantities) {
        Survey survey = captions.survey();
        boolean named = !curves.isSingle();
        int rowsOfACurve =
                Math.max(3, Math.min(MOST_ROWS_OF_A_CURVE, ROWS / curves.all().size()));
        List<String> header = new ArrayList<>(named ? List.of("Curve") : List.of());
        header.add(captions.selection().abscissa().label());
        columns(curves.all().get(0), quantities).forEach(column -> header.add(column.heading));
        if (!survey.troubles().isEmpty()) {
            header.add("Status");
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (Curve curve : curves.all()) {
            double[] x = curve.x();
            List<Values> columns = columns(curve, quantities);
            for (int i : roundest(x, rowsOfACurve)) {
                List<Cell> row = new ArrayList<>();
                if (named) {
                    row.add(Cell.plain(captions.selection().name(curve.identity())));
                }
                row.add(number(x[i]));
                columns.forEach(column -> row.add(number(column.numbers[i])));
                if (!survey.troubles().isEmpty()) {
                    row.add(status(curve, i));
                }
                rows.add(row);
            }
        }
        report.markedTable(caption(rowsOfACurve), header, rows);
    }

    /** From each of so many equal runs of the values, the index of the one with fewest digits. */
    private static int[] roundest(double[] values, int most) {
        int runs = Math.min(values.length, most);
        Comparator<Integer> byDigits = Comparator.comparing(
                i -> new BigDecimal(Numbers.csv(values[i])).stripTrailingZeros().precision());
        return IntStream.range(0, runs)
                .map(run -> IntStream.range(run * values.length / runs, (run + 1) * values.length / runs)
                        .boxed()
                        .min(byDigits)
                        .orElseThrow())
                .toArray();
    }

    private String caption(int rowsOfACurve) {
        Survey survey = captions.survey();
        int all = survey.values().get(captions.selection().abscissa()).size();
        String some = all > rowsOfACurve ? "Each curve at " + rowsOfACurve + " of its " + all + " points. " : "";
        return survey.isSuite()
                ? some + "Values are medians across the records unless the heading says otherwise. "
                        + StatisticsFile.NAME + " has every case, and results.csv every record, in SI units."
                : some + "results.csv has every case, in SI units.";
    }

    private List<Values> columns(Curve curve, List<Quantity> quantities) {
        List<Values> columns = new ArrayList<>();
        quantities.forEach(quantity -> columns.add(new Values(captions.label(quantity), curve.medians(quantity))));
        if (captions.survey().isSuite()) {
            columns.add(1, new Values("its 16th percentile", curve.statistic(quantities.get(0), Curve.Spread::p16)));
            columns.add(2, new Values("its 84th percentile", curve.statistic(quantities.get(0), Curve.Spread::p84)));
        }
        return columns;
    }

    private Cell status(Curve curve, int point) {
        List<String> troubles = new ArrayList<>();
        for (StrengthStatus status : captions.survey().troubles()) {
            int count = (int) curve.counts(status)[point];
            if (count > 0) {
                troubles.add((captions.survey().isSuite() ? count + " " : "") + Result.word(status));
            }
        }
        return troubles.isEmpty() ? Cell.plain("ok") : new Cell(String.join(", ", troubles), true);
    }

    static Cell number(double value) {
        return Cell.plain(Double.isNaN(value) ? "–" : Numbers.significant(value, DIGITS));
    }
}
