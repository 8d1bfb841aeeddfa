package org.ductile.cli.report.summary;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.report.ColumnPair;
import org.ductile.cli.report.Report;
import org.ductile.cli.report.ScalingReport;
import org.ductile.cli.report.figures.AxisScale;
import org.ductile.cli.report.figures.Captions;
import org.ductile.cli.report.figures.PairFigures;
import org.ductile.cli.report.figures.Scales;
import org.ductile.cli.report.figures.Selection;
import org.ductile.cli.report.tables.StudyTable;
import org.ductile.cli.study.description.GatheredStudy;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.CaseGrid;
import org.ductile.cli.table.results.Fragilities;

/** Makes the figures and report.html from a study's description and rows, and from nothing else. */
public record StudySummary(
        GatheredStudy study,
        OutputFolder folder,
        StudyFigureOptions options,
        Units unit,
        AxisScale axes,
        List<String> cautions) {
    /** With the table that some options ask for, if they do. */
    public void write(Optional<StudyTable> table, List<String> tableOptions, Console console) {
        report(false, table, tableOptions).save(folder, options, console);
    }

    /** One that is {@code compared} with others has its suite's statistic as a plain curve, to go beside theirs. */
    public Report report(boolean compared) {
        return report(compared, Optional.empty(), List.of());
    }

    private Report report(boolean compared, Optional<StudyTable> table, List<String> tableOptions) {
        CaseGrid grid = study.fragilities()
                .map(Fragilities::oscillators)
                .orElse(study.results().grid());
        Captions captions = new Captions(
                study.results(), new Selection(grid, Optional.empty(), compared, unit), unit, options.statistic());
        Scales scales = new Scales(axes, unit, study.description().periodUnit());
        PairFigures pairs = new PairFigures(study, folder.path(), captions, scales);
        Report report = study.fragilities().isPresent()
                ? new IdaReport(study, captions, scales).build(folder.path(), table)
                : new GridReport(study, captions, scales, options.asked(folder)).build(pairs, table);
        cautions.stream().map(Captions::capitalised).forEach(report::warnFirst);
        study.description().residualCaution(folder.manifest()).ifPresent(report::warnFirst);
        study.description().pairCaution(folder.manifest()).ifPresent(report::warnFirst);
        report.pairs(
                ColumnPair.among(options.asked(folder)), study.description().readable(), pairs::of);
        ScalingReport.addTo(report, folder, study.description().targets());
        Provenance.addTo(
                report,
                folder,
                Stream.concat(tableOptions.stream(), options.arguments().stream())
                        .toList());
        return report;
    }
}
