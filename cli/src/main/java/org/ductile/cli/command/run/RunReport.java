package org.ductile.cli.command.run;

import java.util.ArrayList;
import java.util.List;
import org.ductile.cli.options.AccuracyOptions;
import org.ductile.cli.options.SpringOptions;
import org.ductile.cli.report.Report;
import org.ductile.cli.report.Trace;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.Units;
import org.ductile.solver.History;
import org.ductile.solver.sweep.SweepResult;

/** The report of a run. */
final class RunReport {
    private RunReport() {}

    static Report of(RunResults results, List<History> histories, Units unit) {
        SweepResult first = results.rows().get(0);
        Report report = new Report("Response to " + first.recordName() + " at T = "
                + Numbers.brief(first.oscillator().period()) + " s and "
                + Numbers.brief(100 * first.oscillator().damping()) + "% damping");
        results.cautions().forEach(report::notice);
        if (results.solver().accuracy().step().isPresent()) {
            report.notice(AccuracyOptions.UNCHECKED);
        }
        // The title has the record, so the table starts at the line of models.
        List<List<String>> lines = results.summary(unit);
        report.table(
                "Ductility is the peak over the yield displacement. The hysteretic energy is in units of yield force"
                        + " times yield displacement. The error estimate is relative, and speaks for the peaks alone.",
                lines.get(1),
                lines.subList(2, lines.size()));
        if (histories.isEmpty()) {
            return report.paragraph("There is no motion to draw.");
        }
        List<Trace> traces = new ArrayList<>();
        for (History history : histories) {
            String label = SpringOptions.label(history.response().oscillator().model());
            traces.add(new Trace(label, Style.series(traces.size()).thin(), history, unit));
        }
        new RunFigures(traces).all().forEach(report::figure);
        return report;
    }
}
