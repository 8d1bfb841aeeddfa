package org.ductile.cli.command.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.cli.command.reproduce.Reproduction.StepCase;
import org.ductile.cli.report.tables.CrossTable;
import org.ductile.cli.report.tables.CrossTableText;
import org.ductile.cli.report.tables.TableEntry;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.Case;
import org.ductile.solver.Response;
import org.ductile.solver.strength.StrengthStatus;

/** The tables for people, laid out much as the thesis has them, for both the terminal and the report. */
record Layouts(Reproduction reproduction) {
    private static final String UP_TO_A_LINE = "(.{1,100})(?: +|$)";
    private static final int DIGITS = 3;
    private static final int DIGITS_THAT_SHOW_CONVERGENCE = 5;
    private static final ResultColumn STEP = ResultColumn.of("step", "Longest step (s)");
    private static final ResultColumn SIDE = ResultColumn.of("side", "Side");

    private static final ResultColumn THESIS = ResultColumn.of("thesis", "Thesis");

    /** A table under its title and explanation. */
    record Section(String title, String explanation, CrossTableText table) {}

    List<Section> sections() {
        return List.of(
                new Section(
                        "Table 4.1: maximum ductility factors",
                        "A value below 1 means that the side never yields.",
                        byYieldRatio(reproduction.ductilities(), List.of(Columns.MODEL))),
                steps(),
                new Section(
                        "Table 4.3: ratios between the springs",
                        "The first of each two is Clough's ductility over the elastoplastic one, and the second the elastoplastic peak displacement over the elastic one.",
                        byYieldRatio(
                                reproduction.ratioCases().stream()
                                        .flatMap(each -> Stream.of(each.ductility(), each.displacement()))
                                        .toList(),
                                List.of())));
    }

    /** The tables and the verdict, as the terminal shows them. */
    String text() {
        return sections().stream()
                        .map(section -> section.title + "\n" + section.explanation.replaceAll(UP_TO_A_LINE, "$1\n")
                                + section.table.plain() + "\n")
                        .collect(Collectors.joining())
                + new Findings(reproduction).verdict().replaceAll(UP_TO_A_LINE, "$1\n");
    }

    /** The values of Table 4.1 that differ from the printed ones. */
    List<List<String>> differences() {
        return reproduction.ductilities().stream()
                .filter(TableEntry::differs)
                .map(entry -> List.of(
                        entry.asked().describe(any -> true),
                        entry.quantity().title(),
                        entry.number(Units.SI, DIGITS) + entry.signs(),
                        entry.published().orElseThrow().text(),
                        (Findings.difference(entry) > 0 ? "+" : "") + Numbers.fixed(100 * Findings.difference(entry), 0)
                                + "%"))
                .toList();
    }

    private static CrossTableText byYieldRatio(List<TableEntry> entries, List<ResultColumn> split) {
        return text(
                new CrossTable("", entries, Reproduction.SETTINGS.subList(1, 3), List.of(Columns.YIELD_RATIO), split),
                DIGITS);
    }

    private static CrossTableText text(CrossTable table, int digits) {
        return new CrossTableText(table.explained(unconverged -> "The analysis did not converge."), Units.SI, digits);
    }

    private Section steps() {
        List<TableEntry> entries = new ArrayList<>();
        for (StepCase each : reproduction.stepCases()) {
            for (int i = 0; i <= each.atEachStep().size(); i++) {
                boolean last = i == each.atEachStep().size();
                Response response = last ? each.converged() : each.atEachStep().get(i);
                Case asked = Case.of(response.oscillator(), Reproduction.SETTINGS)
                        .with(STEP, last ? "converged" : "1/" + Reproduction.STEPS_A_SECOND.get(i));
                for (int side = 0; side < 2; side++) {
                    Case ofSide = asked.with(SIDE, side == 0 ? "positive" : "negative");
                    ofSide = reproduction.comparable()
                            ? ofSide.with(THESIS, each.printed().get(side).replace(" ", ", "))
                            : ofSide;
                    entries.add(new TableEntry(
                            ofSide,
                            Columns.DUCTILITY,
                            (side == 0 ? response.ductilityPositive() : response.ductilityNegative()).orElseThrow(),
                            Reproduction.converged(response) ? Set.of() : Set.of(StrengthStatus.UNCONVERGED)));
                }
            }
        }
        return new Section(
                "Table 4.2: ductility as the step shrinks",
                !reproduction.comparable()
                        ? "Each column is one pass, and the last has converged."
                        : "The thesis's five values are for shrinking steps whose sizes are illegible in the scan,"
                                + " as is the one shown as ?. Its first ones carry its own program's errors, so only the last can be compared.",
                text(
                        new CrossTable("", entries, List.of(SIDE, THESIS), List.of(STEP), Reproduction.SETTINGS),
                        DIGITS_THAT_SHOW_CONVERGENCE));
    }
}
