package org.ductile.cli.command.reproduce;

import java.util.List;
import org.ductile.cli.command.reproduce.Layouts.Section;
import org.ductile.cli.options.AccuracyOptions;
import org.ductile.cli.report.Report;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.Units;
import org.ductile.records.Accelerogram;

/** The report of a reproduction, written for a reader who has seen neither the thesis nor the program. */
final class ThesisReport {
    private static final String SUBJECT = "Chapter 4 of a 1971 University of Canterbury thesis on reinforced masonry"
            + " shear walls asks how much ductility an earthquake demands of stiff structures. It shakes"
            + " single-degree-of-freedom oscillators that have elastoplastic, degrading (Clough) and total degrading"
            + " springs. This report computes its tables and figures afresh. Ductility is the peak displacement over"
            + " the yield displacement, the yield ratio is the yield force over the weight, and T is the initial period.";

    private static final String SOURCES = "The printed values come from a scan without a title page: the year is"
            + " inferred, and the author is believed to be D. Williams. El Centro was recorded by the US Coast and"
            + " Geodetic Survey. The thesis used G. V. Berg's digitisation. Our values are those tabulated, without a"
            + " name, in the SAP2000 API manual; we take them to be Berg's because they fit the thesis's description"
            + " and reproduce its results. Other digitisations give ductilities that differ by tens of per cent.";

    private ThesisReport() {}

    static Report of(Reproduction reproduction, Units unit) {
        Findings findings = new Findings(reproduction);
        Layouts layouts = new Layouts(reproduction);
        ThesisFigures figures = new ThesisFigures(reproduction, unit);
        Report report = new Report("The ductility tables of a 1971 thesis, computed afresh")
                .paragraph(SUBJECT)
                .paragraph(motion(reproduction))
                .notice(findings.verdict());
        findings.unconverged().forEach(report::notice);
        if (reproduction.solver().accuracy().step().isPresent()) {
            report.notice(AccuracyOptions.UNCHECKED);
        }
        for (Section section : layouts.sections()) {
            report.heading(section.title()).paragraph(section.explanation());
            section.table().addTo(report);
        }
        if (reproduction.comparable()) {
            report.heading("Where we and the thesis differ")
                    .paragraph("The thesis's program located yield, but not a reversal or the return to zero force,"
                            + " and an error of equilibrium made at a corner stayed for the rest of the analysis."
                            + " Its own Table 4.2 shows values still moving at its shortest step. That is the likely"
                            + " cause of the differences below; we have not run that program.")
                    .figure(figures.comparison());
            report.table("", List.of("Case", "Value", "Computed", "Thesis", "Difference"), layouts.differences());
        }
        report.heading("Figures 4.2 to 4.4")
                .figure(figures.spectra())
                .figure(figures.histories())
                .figure(figures.loops())
                .heading("Method and sources")
                .paragraph(findings.method());
        return reproduction.comparable() ? report.paragraph(SOURCES) : report;
    }

    private static String motion(Reproduction reproduction) {
        Accelerogram record = reproduction.solver().record();
        String duration = Numbers.brief(record.duration()) + " s";
        return "The ground motion is "
                + (reproduction.comparable()
                        ? "the first " + duration + " of El Centro 1940, north-south"
                        : record.name() + ", " + duration + " long")
                + ", with a peak of " + Numbers.significant(record.peakAcceleration() / Accelerogram.GRAVITY, 3)
                + " g.";
    }
}
