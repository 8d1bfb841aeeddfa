package org.ductile.cli.report.summary;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ductile.cli.options.GivenStrengths;
import org.ductile.cli.report.FigureCatalogue;
import org.ductile.cli.report.Report;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.figures.Captions;
import org.ductile.cli.report.figures.Curves;
import org.ductile.cli.report.figures.DemandDiagram;
import org.ductile.cli.report.figures.DuctilityMap;
import org.ductile.cli.report.figures.PairFigures;
import org.ductile.cli.report.figures.QuantityFigures;
import org.ductile.cli.report.figures.Scales;
import org.ductile.cli.report.figures.Selection;
import org.ductile.cli.report.figures.SuiteLayers;
import org.ductile.cli.report.figures.TargetCurves;
import org.ductile.cli.report.figures.Tripartite;
import org.ductile.cli.report.tables.StudyTable;
import org.ductile.cli.study.description.GatheredStudy;
import org.ductile.cli.study.description.StudyDescription;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.cli.table.results.StudyResults;
import org.ductile.solver.strength.StrengthStatus;

/** The report of a sweep or a spectrum. */
final class GridReport {
    private static final int MOST_COLUMNS_OF_VALUES = 6;

    private final GatheredStudy gathered;
    private final StudyDescription study;
    private final StudyResults results;

    private final Selection selection;
    private final List<String> asked;

    private final List<ResultColumn> usual;
    private final List<ResultColumn> quantities;
    private final Curves curves;
    private final Captions captions;
    private final Scales scales;
    private final TargetCurves targets;

    /** {@code asked} names figures that are wanted even if they are not among the usual ones. */
    GridReport(GatheredStudy gathered, Captions captions, Scales scales, List<String> asked) {
        this.gathered = gathered;
        study = gathered.description();
        this.captions = captions;
        this.scales = scales;
        this.asked = asked;
        results = captions.results();
        selection = captions.selection();
        targets = new TargetCurves(study.targets());
        usual = worthDrawing();
        Set<ResultColumn> wanted = new LinkedHashSet<>(usual);

        for (ResultColumn quantity : results.quantities()) {
            if (FigureCatalogue.of(study.kind().command()).stream()
                    .filter(figure -> figure.up().contains(quantity.name()))
                    .anyMatch(figure -> figure.isIn(study) && asked.contains(figure.name()))) {
                wanted.add(quantity);
            }
        }
        quantities = List.copyOf(wanted);
        quantities.forEach(quantity -> targets.columnFor(quantity).ifPresent(wanted::add));
        curves = new Curves(results, selection, List.copyOf(wanted), captions.unit());
    }

    /** The quantities that say something new, beginning with what the study is about. */
    private List<ResultColumn> worthDrawing() {
        List<ResultColumn> drawn = new ArrayList<>(results.quantities());
        ResultColumn strength = results.grid().strength().orElse(null);
        drawn.remove(Columns.YIELD_DISPLACEMENT);
        if (study.oscillators().givesStrengthAs(GivenStrengths.Kind.YIELD_RATIO)) {
            strength = Columns.YIELD_RATIO;
            drawn.removeAll(List.of(Columns.YIELD_RATIO, Columns.YIELD_FORCE));
        }
        drawn.removeIf(quantity ->
                quantity.has(Trait.NEEDS_YIELDING) && !(results.grid().yields() && results.largest(quantity) > 0));
        List<ResultColumn> leading = List.of(Columns.DUCTILITY);
        if (strength == Columns.YIELD_RATIO && results.grid().yields()) {
            drawn.removeIf(quantity ->
                    quantity.has(Trait.PSEUDO) && targets.given().spectrum().isEmpty());
        } else if (strength == Columns.REDUCTION) {
            leading = List.of(Columns.DISPLACEMENT_RATIO, Columns.DUCTILITY);
        } else if (strength == Columns.TARGET_DUCTILITY) {
            drawn.remove(Columns.DUCTILITY);
            leading = List.of(Columns.REDUCTION, Columns.DISPLACEMENT_RATIO, Columns.YIELD_RATIO);
        }
        return Stream.concat(leading.stream().filter(drawn::contains), drawn.stream())
                .distinct()
                .toList();
    }

    Report build(PairFigures pairs, Optional<StudyTable> table) {
        Report report = new Report(title() + ": " + results.subject());
        Outcomes.addCounts(report, results);
        if (!selection.omissions().isEmpty()) {
            report.paragraph("The study has more curves or points than can be read. The curves and the table show:")
                    .bullets(selection.omissions());
        }
        QuantityFigures figures = new QuantityFigures(curves, captions, scales, targets);
        addFigures(report.heading("Figures"), figures, pairs);
        report.heading(results.troubles().isEmpty() ? "Statuses" : "Results that are not ok");
        for (StrengthStatus status : StrengthStatus.values()) {
            if (status != StrengthStatus.OK) {
                add(
                        report,
                        FigureCatalogue.share(status),
                        hasCurves() && results.troubles().contains(status),
                        () -> figures.share(status));
            }
        }
        if (!results.troubles().isEmpty()) {
            Outcomes.addExamples(report, results);
        }
        table.or(() -> StudyTable.usual(gathered, quantities.get(0), captions.chosen()))
                .ifPresent(each -> each.addTo(report, gathered, captions.unit()));
        // A suite spends two columns on percentiles.
        int tabulated = MOST_COLUMNS_OF_VALUES - (results.isSuite() ? 2 : 0);
        new ValuesTable(curves, captions)
                .addTo(
                        report.heading("Values"),
                        quantities.stream().limit(tabulated).toList());
        SettingsTable.addTo(report.heading("Settings"), results);
        return report;
    }

    /** A suite at one oscillator is drawn as a scatter, and so are the oscillators of a file that no list varies. */
    private boolean hasCurves() {
        return results.grid().varied().contains(Columns.OSCILLATOR)
                ? results.grid().varied().stream().anyMatch(setting -> !setting.has(Trait.TEXT))
                : !results.isSuite() || curves.x().length > 1;
    }

    /** Each quantity's spread and dispersion follow it, and the map follows ductility. */
    private void addFigures(Report report, QuantityFigures figures, PairFigures pairs) {
        for (ResultColumn quantity : quantities) {
            boolean chief = quantity == quantities.get(0) && hasCurves();
            boolean dispersed = chief && !SuiteLayers.namesRecords(results) && figures.hasDispersion(quantity);
            add(
                    report,
                    FigureCatalogue.curves(quantity),
                    usual.contains(quantity),
                    () -> hasCurves() ? figures.of(quantity) : pairs.ofRows(quantity));
            add(report, FigureCatalogue.spread(quantity), chief && !curves.isSingle(), () -> figures.spread(quantity));
            add(report, FigureCatalogue.dispersion(quantity), dispersed, () -> figures.dispersion(quantity));
            if (quantity == Columns.DUCTILITY && DuctilityMap.suits(selection)) {
                add(report, FigureCatalogue.MAP, true, () -> new DuctilityMap(captions, curves).figure(scales));
            }
        }
        add(report, FigureCatalogue.TRIPARTITE, usual.contains(Columns.PSA), new Tripartite(curves, captions)::figure);
        add(
                report,
                FigureCatalogue.DEMAND,
                usual.contains(Columns.PSA),
                new DemandDiagram(curves, captions, scales)::figure);
    }

    private void add(Report report, FigureCatalogue.Entry entry, boolean unasked, Supplier<Figure> figure) {
        if (entry.isIn(study) && (unasked || asked.contains(entry.name()))) {
            report.figure(figure.get());
        }
    }

    private String title() {
        if (study.kind() == StudyDescription.Kind.SWEEP) {
            return "Parameter sweep";
        }
        if (!results.grid().yields()) {
            return "Elastic response spectra";
        }
        ResultColumn strength = results.grid().strength().orElse(Columns.YIELD_RATIO);
        if (strength == Columns.TARGET_DUCTILITY) {
            return "Constant-ductility spectra";
        }
        return strength == Columns.REDUCTION ? "Constant-R spectra" : "Constant-strength spectra";
    }
}
