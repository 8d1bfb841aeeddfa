package org.ductile.cli.report.loops;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ductile.cli.report.Trace;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.results.Case;
import org.ductile.cli.table.results.CsvRow;
import org.ductile.hysteresis.CyclicTest;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.History.Quantity;
import org.ductile.solver.strength.StrengthStatus;

/** One oscillator of a run: what was asked, its row of results.csv, and its motion. */
record Shaken(Case asked, CsvRow row, Trace trace) {
    private static final int LABEL_DIGITS = 3;

    /** A marker at the peak on each side, and at any collapse. */
    List<Layer> marksOnLoop(boolean labelled) {
        List<Layer> marks = new ArrayList<>();
        for (int side : new int[] {1, -1}) {
            int peak = trace.peakInstant(side);
            if (!row.collapsed() || !trace.endsAt(peak)) {
                marks.add(trace.markOnLoop(peak, labelled ? peakText(side) : ""));
            }
        }
        // A deteriorating spring may collapse far from either peak.
        if (row.collapsed()) {
            marks.add(trace.markOnLoop(trace.instants() - 1, labelled ? outcome() : "collapse"));
        }
        return marks;
    }

    /** A marker at the peak displacement; or, if it is labelled, at the collapse. */
    Layer markInTime(boolean labelled) {
        int instant = labelled && row.collapsed() ? trace.instants() - 1 : trace.peakInstant(furthestSide());
        return trace.markInTime(instant, labelled ? outcome() : "");
    }

    String outcome() {
        return row.collapsed()
                ? "collapse, " + row.text(Columns.COLLAPSE_CAUSE) + ", at "
                        + Numbers.fixed(row.number(Columns.COLLAPSE_TIME), 2) + " s"
                : peakText(furthestSide());
    }

    /** The backbone, if the spring was given one, to a little beyond the loop. */
    Optional<Layer> backbone() {
        if (!(trace.oscillator().model() instanceof StandardModel model)
                || model.backbone().isEmpty()) {
            return Optional.empty();
        }
        double furthest = Math.max(1, row.number(Columns.DUCTILITY));
        return Optional.of(
                trace.inYieldUnits("backbone", Style.REFERENCE, Specimen.envelopeOf(CyclicTest.of(model), furthest)));
    }

    private int furthestSide() {
        return peak(1) >= -peak(-1) ? 1 : -1;
    }

    private double peak(int side) {
        return trace.values(Quantity.DISPLACEMENT)[trace.peakInstant(side)];
    }

    private String peakText(int side) {
        double ductility = row.number(side > 0 ? Columns.DUCTILITY_POS : Columns.DUCTILITY_NEG);
        String size = Double.isNaN(ductility)
                ? Numbers.significant(peak(side), LABEL_DIGITS).replaceFirst("^-", "−") + " "
                        + trace.unit().length().symbol()
                : "μ = " + Numbers.fixed(ductility, ductility < 10 ? 2 : ductility < 100 ? 1 : 0);
        return (row.status() == StrengthStatus.UNCONVERGED ? "unconverged, " : "") + size;
    }
}
