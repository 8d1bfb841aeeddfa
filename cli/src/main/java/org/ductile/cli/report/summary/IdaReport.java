package org.ductile.cli.report.summary;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.report.Cell;
import org.ductile.cli.report.Report;
import org.ductile.cli.report.figures.CapacitySpectrum;
import org.ductile.cli.report.figures.Captions;
import org.ductile.cli.report.figures.IdaFigures;
import org.ductile.cli.report.figures.Scales;
import org.ductile.cli.report.tables.StudyTable;
import org.ductile.cli.study.description.GatheredStudy;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.results.DistinctValues;
import org.ductile.cli.table.results.Fragilities;
import org.ductile.cli.table.results.LimitCapacities;
import org.ductile.cli.table.results.StudyResults;
import org.ductile.solver.ida.Intensity;
import org.ductile.solver.statistics.Estimate;
import org.ductile.solver.statistics.Fragility;
import org.ductile.solver.statistics.Risk;
import org.ductile.solver.strength.StrengthStatus;

/** The report of an incremental dynamic analysis. */
final class IdaReport {
    private static final int MOST_LIMITS = 6;
    private static final int MOST_OSCILLATORS = 6;
    private static final int MOST_RECORDS = 100;
    private static final int MOST_FITS = 200;
    private static final int MOST_MULTIPLES = 5;
    private static final int DIGITS = 3;

    private final GatheredStudy study;
    private final Fragilities fragilities;
    private final StudyResults results;
    private final Captions captions;
    private final Scales scales;
    /** The limits that are drawn, of each oscillator. */
    private final List<List<LimitCapacities>> limits;

    IdaReport(GatheredStudy study, Captions captions, Scales scales) {
        this.study = study;
        this.captions = captions;
        this.scales = scales;
        results = study.results();
        fragilities = study.fragilities().orElseThrow();
        List<LimitCapacities> all = all();
        limits = IntStream.range(0, all.size() / limitCount())
                .mapToObj(i -> DistinctValues.some(all.subList(i * limitCount(), (i + 1) * limitCount()), MOST_LIMITS))
                .toList();
    }

    private List<LimitCapacities> all() {
        return fragilities.fits().stream().map(Fragilities.Fit::capacities).toList();
    }

    private int limitCount() {
        return study.description().ida().orElseThrow().limits().labels().size();
    }

    Report build(Path folder, Optional<StudyTable> table) {
        Report report = new Report("Incremental dynamic analysis: " + results.subject());
        addDoubts(report);
        List<List<LimitCapacities>> shown = DistinctValues.some(limits, MOST_OSCILLATORS);
        addOmissions(report, shown.size());
        new CapacitySpectrum(
                        captions, scales, limits.stream().flatMap(List::stream).toList())
                .figure(intensity())
                .ifPresent(figure -> report.heading("Capacity spectrum").figure(figure));
        IdaFigures figures = new IdaFigures(captions, scales, shown, intensity());
        report.heading("IDA curves").figure(figures.curves(folder.resolve(OutputFolder.CURVES)));
        if (results.isSuite()) {
            report.heading("Fragility").figure(figures.fragility());
            addFits(report, fragilities);
        }
        table.ifPresent(each -> each.addTo(report, study, captions.unit()));
        report.heading("Capacities");
        shown.forEach(oscillator -> addCapacities(report, oscillator));
        SettingsTable.addTo(report.heading("Settings"), study.summarised());
        return report;
    }

    private String intensity() {
        Intensity measure = study.description().ida().orElseThrow().intensity();
        if (measure.equals(Intensity.PSA)) {
            return "pseudo-acceleration at T, 5% damping";
        }
        if (measure.equals(Intensity.PGA)) {
            return "peak ground acceleration";
        }
        List<String> multiples =
                measure.periodMultiples().stream().map(Numbers::brief).toList();
        return "average psa at "
                + (multiples.size() > MOST_MULTIPLES
                        ? multiples.get(0) + " to " + multiples.get(multiples.size() - 1)
                        : String.join(", ", multiples))
                + " T, 5% damping";
    }

    private void addDoubts(Report report) {
        List<LimitCapacities> all = all();
        long unconverged = all.stream().mapToLong(LimitCapacities::unconverged).sum();
        long censored = all.stream().mapToLong(LimitCapacities::censored).sum();
        String counts = "Of " + results.analyses() + " capacities, " + unconverged + " are unconverged and " + censored
                + " censored.";
        if (unconverged + censored == 0) {
            report.paragraph("Every capacity was found, and has converged.");
        } else {
            report.notice(counts + " An unconverged one is used as it stands. A censored one lies somewhere above the"
                    + " highest level, and ranks above all the others in the percentiles.");
        }
    }

    private void addOmissions(Report report, int oscillatorsShown) {
        List<String> omissions = new ArrayList<>();
        int limitCount = limitCount();
        if (limitCount > MOST_LIMITS) {
            omissions.add("Limits: " + MOST_LIMITS + " of " + limitCount + "; fragility.csv has them all");
        }
        if (oscillatorsShown < limits.size()) {
            omissions.add("IDA curves, fragility curves and each record's capacities: " + oscillatorsShown + " of "
                    + limits.size() + " oscillators");
        }
        if (!omissions.isEmpty()) {
            report.paragraph("The study has more than can be read. This report shows:")
                    .bullets(omissions);
        }
    }

    private static void addFits(Report report, Fragilities fragilities) {
        fragilities.warnings().forEach(report::notice);
        List<String> header =
                new ArrayList<>(List.of("Limit", "Reached", "Censored", "Unconverged", "Median (g)", "Dispersion"));
        if (fragilities.hasHazard()) {
            header.addAll(List.of("Annual rate", "Probability in " + Fragilities.YEARS + " years"));
        }
        int count = fragilities.fits().size();
        report.markedTable(
                "Lognormal fits by maximum likelihood, with 95% confidence intervals. A record that never reached a"
                        + " limit is censored at its highest level. fragility.csv has these numbers in full"
                        + (count > MOST_FITS ? ", and all " + count + " rows." : "."),
                header,
                DistinctValues.some(fragilities.fits(), MOST_FITS).stream()
                        .map(fit -> fitRow(fit, fragilities))
                        .toList());
    }

    private static List<Cell> fitRow(Fragilities.Fit fit, Fragilities fragilities) {
        LimitCapacities limit = fit.capacities();
        Optional<Fragility> curve = fit.fit().fragility();
        Cell unknown = ValuesTable.number(Double.NaN);
        List<Cell> row = new ArrayList<>(List.of(
                Cell.plain(fragilities.name(limit)),
                Cell.plain(Integer.toString(limit.reached().length)),
                Cell.plain(Integer.toString(limit.censored())),
                new Cell(Long.toString(limit.unconverged()), limit.unconverged() > 0),
                curve.map(Fragility::median)
                        .map(IdaReport::interval)
                        .orElse(new Cell("no fit: " + fit.fit().outcome().description(), true)),
                curve.map(Fragility::dispersion).map(IdaReport::interval).orElse(unknown)));
        if (fragilities.hasHazard()) {
            row.add(fit.risk().map(Risk::annualRate).map(ValuesTable::number).orElse(unknown));
            row.add(fit.risk()
                    .map(risk -> ValuesTable.number(risk.probabilityIn(Fragilities.YEARS)))
                    .orElse(unknown));
        }
        return row;
    }

    private static Cell interval(Estimate estimate) {
        return Cell.plain(Numbers.significant(estimate.value(), DIGITS) + " ("
                + Numbers.significant(estimate.lower(), DIGITS) + " to "
                + Numbers.significant(estimate.upper(), DIGITS) + ")");
    }

    private void addCapacities(Report report, List<LimitCapacities> oscillator) {
        if (limits.size() > 1) {
            report.subheading(captions.selection().name(oscillator.get(0).oscillator()));
        }
        List<String> header = new ArrayList<>(List.of("Record"));
        oscillator.forEach(limit -> header.add(limit.label()));
        List<String> names = oscillator.get(0).results().records();
        int records = Math.min(MOST_RECORDS, names.size());
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < records; i++) {
            List<Cell> row = new ArrayList<>(List.of(Cell.plain(names.get(i))));
            for (LimitCapacities limit : oscillator) {
                row.add(capacity(limit, i));
            }
            rows.add(row);
        }
        String some = records < names.size() ? " These are the first " + records + " records." : "";
        report.markedTable(
                "The lowest intensity (g) that reaches each limit; > means that the highest level did not." + some,
                header,
                rows);
    }

    private static Cell capacity(LimitCapacities limit, int record) {
        OptionalDouble capacity = limit.capacity(record);
        String text = (capacity.isPresent() ? "" : "> ")
                + ValuesTable.number(capacity.orElse(limit.highest(record))).text();
        return limit.results().is(record, StrengthStatus.UNCONVERGED)
                ? new Cell(text + " (unconverged)", true)
                : Cell.plain(text);
    }
}
