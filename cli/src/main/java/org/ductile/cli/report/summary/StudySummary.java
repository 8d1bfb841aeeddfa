package org.ductile.cli.report.summary;

import java.util.Optional;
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
import org.ductile.cli.study.description.GatheredStudy;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.CaseGrid;
import org.ductile.cli.table.results.Fragilities;

/** Makes statistics.csv, the figures and report.html from a study's description and rows, and from nothing else. */
public record StudySummary(
        GatheredStudy study, OutputFolder folder, StudyFigureOptions options, Units unit, AxisScale axes) {
    /** The statistics (of a suite) are written first. */
    public void write(Console console) {
        study.fragilities().ifPresent(fits -> fits.write(folder));
        if (study.summarised().isSuite()) {
            StatisticsFile.write(folder, study.summarised());
        }
        report(false).save(folder, options, console);
    }

    /** One that is {@code compared} with others has its suite's statistic as a plain curve, to go beside theirs. */
    public Report report(boolean compared) {
        CaseGrid grid = study.fragilities()
                .map(Fragilities::oscillators)
                .orElse(study.results().grid());
        Captions captions = new Captions(
                study.results(), new Selection(grid, Optional.empty(), compared, unit), unit, options.statistic());
        Scales scales = new Scales(axes, unit, study.description().periodUnit());
        PairFigures pairs = new PairFigures(study, folder.path(), captions, scales);
        Report report = study.fragilities().isPresent()
                ? new IdaReport(study, captions, scales).build(folder.path())
                : new GridReport(study.description(), captions, scales, options.asked(folder)).build(pairs);
        study.description().residualCaution(folder.manifest().programVersion()).ifPresent(report::notice);
        report.pairs(
                ColumnPair.among(options.asked(folder)), study.description().columns(), pairs::of);
        ScalingReport.addTo(report, folder, study.description().targets());
        Provenance.addTo(report, folder, options.arguments());
        return report;
    }
}
