package org.ductile.cli.command.record;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ductile.cli.options.records.GivenSuite;
import org.ductile.cli.report.FigureCatalogue;
import org.ductile.cli.report.Report;
import org.ductile.cli.report.Trace;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.Table;
import org.ductile.cli.table.Units;
import org.ductile.records.Accelerogram;
import org.ductile.records.measures.FourierSpectrum;
import org.ductile.records.measures.Integrals;
import org.ductile.records.measures.IntensityMeasures;
import org.ductile.records.suite.SuiteRecord;
import org.ductile.solver.History.Quantity;

/** The report on a suite's channels: their measures, and charts of the first few. */
record RecordReport(Units unit) {
    private static final int MOST_CHARTED = 12;
    private static final int MOST_LISTED = 500;
    private static final int FEWEST_POINTS = 2000;

    /** The Fourier axis spans this ratio below the peak, or a filter's stop band would flatten the rest. */
    private static final double FOURIER_RANGE = 1e-5;

    private static final Style LINE = Style.series(0).thin();

    Report of(GivenSuite suite, Table<RecordRow> table, List<RecordRow> rows) {
        List<SuiteRecord> records = suite.records();
        Report report =
                new Report(records.size() == 1 ? "Record " + records.get(0).name() : records.size() + " records");
        suite.badFiles().forEach(bad -> report.notice("Skipped " + bad.location() + ": " + bad.reason()));
        List<RecordRow> listed = rows.subList(0, Math.min(rows.size(), MOST_LISTED));
        report.table(
                "Intensity measures after any processing, from rest and exact for acceleration that is linear between"
                        + " samples." + (rows.size() > MOST_LISTED ? " The rest are in results.csv." : ""),
                table.filledIn(listed),
                listed,
                unit);
        if (records.size() > MOST_CHARTED) {
            report.notice("Only the first " + MOST_CHARTED + " records are charted. Name others to chart them.");
        }
        for (int i = 0; i < Math.min(records.size(), MOST_CHARTED); i++) {
            chart(titled(records.get(i)), records.size() == 1 ? "" : "-" + (i + 1), report);
        }
        return report;
    }

    private static Accelerogram titled(SuiteRecord source) {
        return source.load()
                .named(source.name() + (source.component().isEmpty() ? "" : " (" + source.component() + ")"));
    }

    /** The same motion with samples added, since its integrals curve between the few of a short record. */
    private static Accelerogram subdivided(Accelerogram record) {
        int parts = FEWEST_POINTS / record.size();
        if (parts < 2) {
            return record;
        }
        int size = parts * (record.size() - 1) + 1;
        return Accelerogram.of(
                record.name(),
                values(size, i -> between(record::time, i, parts)),
                values(size, i -> between(record::acceleration, i, parts)));
    }

    private static double between(IntToDoubleFunction samples, int index, int parts) {
        double start = samples.applyAsDouble(index / parts);
        return index % parts == 0
                ? start
                : start + (samples.applyAsDouble(index / parts + 1) - start) * (index % parts) / parts;
    }

    private void chart(Accelerogram original, String suffix, Report report) {
        Accelerogram record = subdivided(original);
        IntensityMeasures measures = IntensityMeasures.of(record);
        report.heading(record.name());
        report.figure(Figure.stacked(
                FigureCatalogue.GROUND.name() + suffix,
                "Ground acceleration, and its integrals from rest. A displacement that drifts calls for --baseline or"
                        + " --bandpass.",
                histories(record, measures.integrals())));
        if (measures.significantDuration(0, 1).isEmpty()) {
            report.notice("This record is zero throughout, so it has no Husid curve and no spectrum.");
            return;
        }
        report.figure(Figure.of(
                FigureCatalogue.HUSID.name() + suffix,
                "The build-up of Arias intensity (Husid curve).",
                husid(record, measures)));
        report.figure(Figure.of(
                FigureCatalogue.FOURIER.name() + suffix,
                "Fourier amplitude of the acceleration, unsmoothed.",
                fourier(original)));
    }

    private List<Panel> histories(Accelerogram record, Integrals integrals) {
        Axis time = Trace.axis(Quantity.TIME, unit);
        Axis acceleration = Axis.linear("Acceleration (g)").showing("accel_m_s2", 1 / Accelerogram.GRAVITY);
        double[] times = record.times();
        double[] inG = values(record.size(), i -> record.acceleration(i) / Accelerogram.GRAVITY);
        double peak = inG[Arrays.binarySearch(times, record.peakTime())];
        Layer mark = Layer.point(Numbers.significant(Math.abs(peak), 3) + " g", Style.BLACK, record.peakTime(), peak);
        return List.of(
                Panel.of(record.name(), time, acceleration.symmetric(), Layer.line("", LINE, times, inG), mark),
                integral(Quantity.VELOCITY, time, times, integrals::velocity),
                integral(Quantity.DISPLACEMENT, time, times, integrals::displacement));
    }

    private Panel integral(Quantity quantity, Axis time, double[] times, IntToDoubleFunction values) {
        Layer line = Layer.line("", LINE, times, lengths(times, values));
        return Panel.of("", time, Trace.axis(quantity, unit).symmetric(), line);
    }

    private static Panel husid(Accelerogram record, IntensityMeasures measures) {
        double[] percent = values(record.size(), i -> 100 * measures.integrals().arias(i) / measures.ariasIntensity());
        Panel panel = Panel.of(
                record.name(),
                Axis.linear("Time (s)"),
                Axis.linear("Arias intensity (% of total)").between(0, 100),
                Layer.line("", Style.series(0), record.times(), percent));
        for (int level : new int[] {5, 75, 95}) {
            double time = measures.timeOfArias(level / 100.0).orElseThrow();
            panel = panel.with(
                    Layer.point(level + "% at " + Numbers.significant(time, 3) + " s", Style.BLACK, time, level));
        }
        return panel;
    }

    private Panel fourier(Accelerogram record) {
        FourierSpectrum spectrum = FourierSpectrum.of(record);
        // A log axis has no place for 0 Hz.
        double[] frequencies = values(spectrum.size() - 1, i -> spectrum.frequency(i + 1));
        double[] amplitudes = lengths(frequencies, i -> spectrum.amplitude(i + 1));
        double least = FOURIER_RANGE * Arrays.stream(amplitudes).max().orElseThrow();
        double[] shown = values(amplitudes.length, i -> amplitudes[i] > least ? amplitudes[i] : Double.NaN);
        return Panel.of(
                record.name(),
                Axis.log("Frequency (Hz)"),
                Axis.log("Fourier amplitude (" + unit.length().symbol() + "/s)"),
                Layer.line("", LINE, frequencies, shown));
    }

    private double[] lengths(double[] abscissas, IntToDoubleFunction inMetres) {
        return values(abscissas.length, i -> unit.length().fromMetres(inMetres.applyAsDouble(i)));
    }

    private static double[] values(int size, IntToDoubleFunction value) {
        return IntStream.range(0, size).mapToDouble(value).toArray();
    }
}
