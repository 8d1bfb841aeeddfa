package org.ductile.cli.command.record;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ductile.cli.options.records.GivenSuite;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Table;
import org.ductile.records.Accelerogram;
import org.ductile.records.measures.IntensityMeasures;
import org.ductile.records.suite.SuiteRecord;

/** The measures of one processed channel, in SI units. It holds no samples, so a suite of any size fits in memory. */
record RecordRow(
        SuiteRecord source,
        OptionalDouble step,
        double duration,
        double peakAcceleration,
        double peakTime,
        double peakVelocity,
        double peakDisplacement,
        double arias,
        double cumulativeAbsoluteVelocity,
        OptionalDouble duration75,
        OptionalDouble duration95,
        OptionalDouble meanPeriod) {

    private static final Table<RecordRow> MEASURES = new Table<>(List.of(
            Column.text("record", row -> row.source().fileName()),
            Column.count("channel", row -> row.source().channel()),
            Column.text("component", RecordRow::component),
            Column.text("format", row -> row.source().format()),
            Column.count("samples", row -> row.source().size()),
            Column.optional("dt_s", RecordRow::step),
            Column.number("duration_s", RecordRow::duration),
            Column.number("pga_g", row -> row.peakAcceleration() / Accelerogram.GRAVITY),
            Column.number("pga_time_s", RecordRow::peakTime),
            Column.number("pgv_m_s", RecordRow::peakVelocity),
            Column.number("pgd_m", RecordRow::peakDisplacement),
            Column.number("arias_m_s", RecordRow::arias),
            Column.number("cav_m_s", RecordRow::cumulativeAbsoluteVelocity),
            Column.optional("d5_75_s", RecordRow::duration75),
            Column.optional("d5_95_s", RecordRow::duration95),
            Column.optional("mean_period_s", RecordRow::meanPeriod)));

    /** With each record's pair and factor, if it has them. */
    static Table<RecordRow> table(GivenSuite suite, boolean paired) {
        List<SuiteRecord> records = suite.records();
        Map<SuiteRecord, Integer> places = new HashMap<>();
        records.forEach(record -> places.put(record, places.size()));
        List<Column<Integer>> more = new ArrayList<>();
        if (paired) {
            more.add(Column.count("pair", place -> place / 2 + 1));
        }
        if (!suite.factors().isEmpty()) {
            more.add(Columns.SCALE_FACTOR.number(
                    place -> suite.factors().get(paired ? place / 2 : place).factor()));
        }
        return MEASURES.plus(more.stream()
                .map(column -> column.<RecordRow>from(row -> places.get(row.source())))
                .toList());
    }

    static RecordRow of(SuiteRecord source) {
        Accelerogram record = source.load();
        IntensityMeasures measures = IntensityMeasures.of(record);
        return new RecordRow(
                source,
                record.step(),
                record.duration(),
                record.peakAcceleration(),
                record.peakTime(),
                measures.peakVelocity(),
                measures.peakDisplacement(),
                measures.ariasIntensity(),
                measures.cumulativeAbsoluteVelocity(),
                measures.significantDuration(0.05, 0.75),
                measures.significantDuration(0.05, 0.95),
                measures.meanPeriod());
    }

    private String component() {
        return source.vertical() ? (source.component() + " (vertical)").strip() : source.component();
    }
}
