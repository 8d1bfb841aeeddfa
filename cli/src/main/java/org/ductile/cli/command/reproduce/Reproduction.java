package org.ductile.cli.command.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.cli.report.tables.PublishedValues;
import org.ductile.cli.report.tables.TableEntry;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.results.Case;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.records.io.TableFile;
import org.ductile.solver.Accuracy;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Response;
import org.ductile.solver.Solver;
import org.ductile.solver.Status;
import org.ductile.solver.strength.StrengthStatus;

/**
 * The thesis's cases, analysed on one record.
 *
 * @param converging the same solver, unless that has a fixed step
 * @param comparable whether the record is the thesis's own; if not, no case carries a printed value
 */
record Reproduction(
        Solver solver,
        Solver converging,
        boolean comparable,
        List<DuctilityCase> cases,
        List<StepCase> stepCases,
        List<RatioCase> ratioCases) {

    /** Table 4.2's steps are one second over these. */
    static final List<Integer> STEPS_A_SECOND = List.of(128, 256, 512, 1024, 2048, 4096, 8192);

    static final List<ResultColumn> SETTINGS =
            List.of(Columns.MODEL, Columns.PERIOD, Columns.DAMPING, Columns.YIELD_RATIO);

    /** A case of Table 4.1. */
    record DuctilityCase(Response response, TableEntry positive, TableEntry negative) {}

    /** A case of Table 4.2, with each side's printed values from the longest step to the shortest. */
    record StepCase(List<String> printed, List<Response> atEachStep, Response converged) {}

    /** A case of Table 4.3. */
    record RatioCase(Oscillator oscillator, TableEntry ductility, TableEntry displacement) {
        boolean converged() {
            return ductility.marks().isEmpty() && displacement.marks().isEmpty();
        }
    }

    static Reproduction of(Accelerogram given, Accuracy accuracy) {
        boolean comparable = Thesis.isItsRecord(given);
        Accelerogram record = comparable ? given.until(Thesis.DURATION) : given;
        Solver solver = Solver.of(record, accuracy);
        Solver converging = accuracy.tolerance().isPresent() ? solver : Solver.of(record);
        return new Reproduction(
                solver,
                converging,
                comparable,
                ductilities(solver, comparable),
                steps(converging),
                ratios(solver, comparable));
    }

    static boolean converged(Response response) {
        return response.status() != Status.UNCONVERGED;
    }

    /** The cells of Table 4.1. */
    List<TableEntry> ductilities() {
        return cases.stream()
                .flatMap(each -> Stream.of(each.positive, each.negative))
                .toList();
    }

    private static List<DuctilityCase> ductilities(Solver solver, boolean comparable) {
        TableFile table = Thesis.table("4.1");
        PublishedValues printed = new PublishedValues(
                comparable ? List.of(table) : List.of(),
                SETTINGS,
                List.of(Columns.DUCTILITY_POS, Columns.DUCTILITY_NEG));
        return Thesis.oscillators(table).stream()
                .map(solver::analyse)
                .map(response -> new DuctilityCase(
                        response,
                        printed.beside(entry(
                                Columns.DUCTILITY_POS,
                                response.ductilityPositive().orElseThrow(),
                                response)),
                        printed.beside(entry(
                                Columns.DUCTILITY_NEG,
                                response.ductilityNegative().orElseThrow(),
                                response))))
                .toList();
    }

    private static List<StepCase> steps(Solver converging) {
        TableFile table = Thesis.table("4.2");
        List<Oscillator> oscillators = Thesis.oscillators(table);
        List<Solver> stepping = STEPS_A_SECOND.stream()
                .map(count -> Solver.of(converging.record(), Accuracy.step(1.0 / count)))
                .toList();
        return IntStream.range(0, oscillators.size())
                .mapToObj(i -> new StepCase(
                        Stream.of("printed_pos", "printed_neg")
                                .map(table::require)
                                .map(table.rows().get(i)::text)
                                .toList(),
                        stepping.stream()
                                .map(fixed -> fixed.analyse(oscillators.get(i)))
                                .toList(),
                        converging.analyse(oscillators.get(i))))
                .toList();
    }

    private static List<RatioCase> ratios(Solver solver, boolean comparable) {
        TableFile table = Thesis.table("4.3");
        PublishedValues printed = new PublishedValues(
                comparable ? List.of(table) : List.of(),
                SETTINGS,
                List.of(Thesis.DUCTILITY_RATIO, Columns.DISPLACEMENT_RATIO));
        List<RatioCase> cases = new ArrayList<>();
        for (Oscillator oscillator : Thesis.oscillators(table)) {
            double strength = oscillator.yieldRatio().orElseThrow();
            Response plastic = solver.analyse(oscillator);
            Response clough = solver.analyse(oscillator.withSpring(StandardModel.CLOUGH, strength));
            Response elastic = solver.analyse(oscillator.withSpring(StandardModel.ELASTIC, strength));
            cases.add(new RatioCase(
                    oscillator,
                    printed.beside(entry(
                            Thesis.DUCTILITY_RATIO,
                            clough.peakDisplacement() / plastic.peakDisplacement(),
                            plastic,
                            clough)),
                    printed.beside(entry(
                            Columns.DISPLACEMENT_RATIO,
                            plastic.peakDisplacement() / elastic.peakDisplacement(),
                            plastic,
                            elastic))));
        }
        return cases;
    }

    /** Of the first response's oscillator. */
    private static TableEntry entry(ResultColumn quantity, double value, Response... basis) {
        boolean converged = Stream.of(basis).allMatch(Reproduction::converged);
        return new TableEntry(
                Case.of(basis[0].oscillator(), SETTINGS),
                quantity,
                value,
                converged ? Set.of() : Set.of(StrengthStatus.UNCONVERGED));
    }
}
