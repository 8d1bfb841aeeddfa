package org.ductile.cli.report.summary;

import java.util.ArrayList;
import java.util.List;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.report.Report;
import org.ductile.cli.report.ScalingReport;
import org.ductile.cli.report.figures.AxisScale;
import org.ductile.cli.report.figures.Captions;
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
        report().save(folder, options, console);
    }

    /**
     * Draws again, touches no table, and names the files written. If only some figures are chosen, the report that has
     * the others stays.
     */
    public List<String> redraw(Console console) {
        Report report = report();
        List<String> faults = report.shortcomings(options);
        if (!faults.isEmpty()) {
            throw new BadInputException(faults.get(0));
        }
        List<String> files = new ArrayList<>();
        report.figures(options)
                .forEach(figure -> options.formats().forEach(format -> files.add(figure.name() + "." + format)));
        files.forEach(folder::requireFree);
        if (options.chooses() && !options.named().isEmpty()) {
            report.saveFigures(folder, options);
            return files;
        }
        if (options.chooses()) {
            throw new BadInputException("--plot none leaves nothing to draw. Name figures, or leave it out for all.");
        }
        report.save(folder, options, console);
        return List.of(OutputFolder.REPORT);
    }

    private Report report() {
        CaseGrid grid = study.fragilities()
                .map(Fragilities::oscillators)
                .orElse(study.results().grid());
        Captions captions = new Captions(study.results(), new Selection(grid), unit, options.statistic());
        Report report = study.fragilities().isPresent()
                ? new IdaReport(study, captions, new Scales(axes)).build(folder.path())
                : new GridReport(study.description(), captions, new Scales(axes), asked()).build();
        ScalingReport.addTo(report, folder, study.description().targets());
        Provenance.addTo(report, folder, options.arguments());
        return report;
    }

    /** The figures named, or else those that the folder has from an earlier drawing. */
    private List<String> asked() {
        return options.chooses()
                ? options.named()
                : folder.files().stream()
                        .map(file -> file.replaceFirst("\\.[a-z]+$", ""))
                        .toList();
    }
}
