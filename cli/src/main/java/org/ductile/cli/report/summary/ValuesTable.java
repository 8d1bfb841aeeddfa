package org.ductile.cli.report.summary;

import java.util.ArrayList;
import java.util.List;
import org.ductile.cli.report.Cell;
import org.ductile.cli.report.Report;
import org.ductile.cli.report.figures.Captions;
import org.ductile.cli.report.figures.Curve;
import org.ductile.cli.report.figures.Curves;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.results.DistinctValues;
import org.ductile.cli.table.results.StudyResults;
import org.ductile.solver.statistics.Statistic;
import org.ductile.solver.strength.StrengthStatus;

/** A study's results along each curve: all of them if they fit, or else a sample at round values. */
record ValuesTable(Curves curves, Captions captions) {
    private static final int MOST_ROWS_OF_A_CURVE = 21;
    private static final int ROWS = 60;
    private static final int MOST_ROWS_SHOWN_WHOLE = 300;
    private static final int DIGITS = 4;

    /** One column of one curve. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Values(String heading, double[] numbers) {}

    /** For a suite: the spread of the first quantity, and the statistic of the others. */
    void addTo(Report report, List<ResultColumn> quantities) {
        StudyResults results = captions.results();
        boolean named = !curves.isSingle();
        boolean whole =
                curves.all().stream().mapToInt(curve -> curve.x().length).sum() <= MOST_ROWS_SHOWN_WHOLE;
        int rowsOfACurve = whole
                ? MOST_ROWS_SHOWN_WHOLE
                : Math.max(3, Math.min(MOST_ROWS_OF_A_CURVE, ROWS / curves.all().size()));
        List<String> header = new ArrayList<>(named ? List.of("Curve") : List.of());
        header.add(captions.selection().abscissa().label(captions.unit()));
        columns(curves.all().get(0), quantities).forEach(column -> header.add(column.heading));
        if (!results.troubles().isEmpty()) {
            header.add("Status");
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (Curve curve : curves.all()) {
            double[] x = curve.x();
            List<Values> columns = columns(curve, quantities);
            for (int i : DistinctValues.roundRanks(x, rowsOfACurve)) {
                List<Cell> row = new ArrayList<>();
                if (named) {
                    row.add(Cell.plain(captions.selection().name(curve.identity())));
                }
                row.add(Cell.plain(Numbers.orNone(x[i], value -> number(value).text())));
                columns.forEach(column -> row.add(number(column.numbers[i])));
                if (!results.troubles().isEmpty()) {
                    row.add(status(curve, i));
                }
                rows.add(row);
            }
        }
        report.markedTable(caption(rowsOfACurve), header, rows);
    }

    private String caption(int rowsOfACurve) {
        StudyResults results = captions.results();
        int all = results.grid().values().get(captions.selection().abscissa()).size();
        String some = all > rowsOfACurve ? "Each curve at " + rowsOfACurve + " of its " + all + " points. " : "";
        return results.isSuite()
                ? some + "Values are " + captions.statistic().words()
                        + "s across the records unless the heading says otherwise. " + StatisticsFile.NAME
                        + " has every case, and results.csv every record, in SI units."
                : some + "results.csv has every case, in SI units.";
    }

    private List<Values> columns(Curve curve, List<ResultColumn> quantities) {
        List<Values> columns = new ArrayList<>();
        quantities.forEach(quantity ->
                columns.add(new Values(captions.label(quantity), curve.statistic(quantity, captions.statistic()))));
        if (captions.results().isSuite()) {
            columns.add(1, new Values("its 16th percentile", curve.statistic(quantities.get(0), Statistic.P16)));
            columns.add(2, new Values("its 84th percentile", curve.statistic(quantities.get(0), Statistic.P84)));
        }
        return columns;
    }

    private Cell status(Curve curve, int point) {
        List<String> troubles = new ArrayList<>();
        for (StrengthStatus status : captions.results().troubles()) {
            int count = (int) curve.counts(status)[point];
            if (count > 0) {
                troubles.add((captions.results().isSuite() ? count + " " : "") + Column.word(status));
            }
        }
        return troubles.isEmpty() ? Cell.plain("ok") : new Cell(String.join(", ", troubles), true);
    }

    static Cell number(double value) {
        return Cell.plain(Double.isNaN(value) ? "–" : Numbers.significant(value, DIGITS));
    }
}
