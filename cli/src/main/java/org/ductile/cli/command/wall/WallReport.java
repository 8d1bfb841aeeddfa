package org.ductile.cli.command.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.ductile.cli.command.wall.WallDemands.Case;
import org.ductile.cli.report.Cell;
import org.ductile.cli.report.Report;
import org.ductile.cli.table.AlignedWriter;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.Table;
import org.ductile.masonry.Demand;
import org.ductile.masonry.Finding;
import org.ductile.masonry.FurtherDemand;
import org.ductile.records.Accelerogram;
import org.ductile.solver.Response;
import org.ductile.solver.Status;

/** The results for people, on the terminal or on one page: the wall, the records and a verdict. */
record WallReport(WallResults results, DisplayUnits units) {
    private static final List<String> CAPACITY_HEADINGS = List.of("quantity", "value", "unit", "source");
    private static final String DISCLAIMER = "These are estimates for research, not a design certificate.";

    private static final int LINE_WIDTH = 100;

    /** Marks a check that fails, and the source of a finding that has a warning. */
    private List<Cell> capacityCells(Finding finding) {
        String value = units.value(finding, Numbers::brief);
        boolean warned = !finding.cautions().isEmpty();
        return List.of(
                Cell.plain(finding.quantity()),
                new Cell(value, value.equals("fail")),
                Cell.plain(units.unit(finding)),
                new Cell(finding.source() + (warned ? "; see the warning" : ""), warned));
    }

    private Table<Case> demands(WallDemands shaking) {
        // Three columns of ductility fit the page only under short headings.
        String prefix = shaking.furtherSpring().isPresent() ? "" : "ductility_";
        List<Column<Demand>> thesis = List.of(
                Columns.PSA.number(demand -> demand.elastic().pseudoAcceleration() / Accelerogram.GRAVITY),
                Column.number(
                        "elastic_force_" + units.force().symbol(),
                        demand -> units.force().fromNewtons(demand.elasticForce())),
                Column.number(prefix + "clough", Demand::cloughDuctility),
                Column.number(prefix + "total_degrading", Demand::totalDegradingDuctility));
        List<Column<Case>> columns = new ArrayList<>();
        columns.add(Columns.RECORD.text(each -> each.record().name()));
        thesis.forEach(column -> columns.add(column.from(Case::demand)));
        if (shaking.furtherSpring().isPresent()) {
            columns.add(Column.text("further", WallReport::furtherDuctility));
        }
        columns.add(Columns.ERROR_ESTIMATE.optional(WallReport::largestError));
        columns.add(Columns.STATUS.text(WallReport::status));
        return new Table<>(columns);
    }

    private static String furtherDuctility(Case each) {
        return each.collapsed()
                ? Column.word(Status.COLLAPSED)
                : Numbers.brief(
                        each.further().orElseThrow().response().ductility().orElseThrow());
    }

    private static Stream<Response> analyses(Case each) {
        Demand demand = each.demand();
        return Stream.concat(
                Stream.of(demand.elastic(), demand.clough(), demand.totalDegrading()),
                each.further().map(FurtherDemand::response).stream());
    }

    private static OptionalDouble largestError(Case each) {
        return analyses(each)
                .flatMapToDouble(response -> response.errorEstimate().stream())
                .max();
    }

    private static String status(Case each) {
        boolean converged = analyses(each).noneMatch(response -> response.status() == Status.UNCONVERGED);
        Status ending = each.collapsed() ? Status.COLLAPSED : Status.OK;
        return Column.word(converged ? ending : Status.UNCONVERGED);
    }

    private static String demandCaption(WallDemands shaking) {
        return "Demand at " + Numbers.brief(100 * shaking.damping()) + "% damping"
                + shaking.furtherSpring()
                        .map(spring -> ", with the ductility of each spring; the further one is " + spring.name())
                        .orElse("");
    }

    private static String verdict(WallDemands shaking) {
        return "Seismic verdict, by chapter 6 of the 1971 thesis: "
                + Column.word(shaking.verdict().outcome()) + ". "
                + shaking.verdict().explanation();
    }

    /** The verdict, the doubts, the figure, then the numbers. */
    Report page() {
        Report report = new Report(results.wall().name());
        results.shaking().ifPresent(shaking -> report.notice(verdict(shaking)));
        if (!results.warnings().isEmpty()) {
            report.subheading("Warnings").bullets(results.warnings());
        }
        results.shaking().ifPresent(shaking -> report.figure(new DemandFigure(shaking, units).figure()));
        report.markedTable(
                "The wall. " + DISCLAIMER,
                CAPACITY_HEADINGS,
                results.wall().findings().stream().map(this::capacityCells).toList());
        results.shaking()
                .ifPresent(shaking ->
                        report.table(demandCaption(shaking) + ".", demands(shaking), shaking.cases(), units.shown()));
        return report;
    }

    void print(Consumer<CharSequence> out) {
        out.accept(results.wall().name() + "\n\n");
        Stream<List<String>> findings = results.wall().findings().stream()
                .map(finding -> capacityCells(finding).stream().map(Cell::text).toList());
        AlignedWriter.write(CAPACITY_HEADINGS, findings, i -> i == 1, out);
        results.shaking().ifPresent(shaking -> {
            out.accept("\n" + demandCaption(shaking) + "\n");
            demands(shaking).writeAligned(shaking.cases(), units.shown(), out);
            out.accept("\n" + WordUtils.wrap(verdict(shaking), LINE_WIDTH, "\n", false) + "\n");
        });
        out.accept("\n" + DISCLAIMER + "\n");
    }
}
