package org.ductile.cli.command.reproduce;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ductile.cli.command.reproduce.Reproduction.RatioCase;
import org.ductile.cli.report.tables.TableEntry;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.results.Case;
import org.ductile.hysteresis.StandardModel;

/** What a reproduction shows, in sentences. Every figure in them is counted from its results. */
record Findings(Reproduction reproduction) {
    private static final double WEAKEST_YIELD_RATIO = 0.1;

    String verdict() {
        if (!reproduction.comparable()) {
            return "These are the thesis's cases on another ground motion, "
                    + reproduction.solver().record().name()
                    + ". Its printed values hold only for its own record, and are left out.";
        }
        List<TableEntry> legible = reproduction.ductilities().stream()
                .filter(entry -> entry.published().isPresent())
                .toList();
        List<TableEntry> differing =
                legible.stream().filter(TableEntry::differs).toList();
        double largest = differing.stream()
                .mapToDouble(entry -> Math.abs(difference(entry)))
                .max()
                .orElse(0);
        long troublesome = differing.stream()
                .map(TableEntry::asked)
                .filter(Findings::troubledTheThesis)
                .count();
        return "Of the " + legible.size() + " legible values in the thesis's Table 4.1, "
                + (legible.size() - differing.size()) + " agree with ours to within 5% or their rounding. The other "
                + differing.size() + " differ by up to " + Numbers.fixed(100 * largest, 0) + "%; " + troublesome
                + " of them are at yield ratio 0.1 or have the total degrading spring, where the thesis itself reports"
                + " trouble converging.";
    }

    /** A sentence for each table that has unconverged rows. */
    List<String> unconverged() {
        return Stream.of(
                        unconverged("4.1", reproduction.cases(), each -> Reproduction.converged(each.response())),
                        unconverged("4.2", reproduction.stepCases(), each -> Reproduction.converged(each.converged())),
                        unconverged("4.3", reproduction.ratioCases(), RatioCase::converged))
                .flatMap(Optional::stream)
                .toList();
    }

    private static <T> Optional<String> unconverged(String table, List<T> cases, Predicate<T> converged) {
        long count = cases.stream().filter(converged.negate()).count();
        return count == 0
                ? Optional.empty()
                : Optional.of(
                        count + " of the " + cases.size() + " cases of Table " + table
                                + " did not converge. Their values have a ? in the tables, and the status 'unconverged' in CSV.");
    }

    String method() {
        String integrator = "We integrate by Newmark's linear-acceleration method, as the thesis did, but locate every"
                + " corner of the spring and restore equilibrium there. ";
        if (reproduction.solver().accuracy().step().isPresent()) {
            return integrator + "Each case had one pass at a step of at most "
                    + Numbers.brief(reproduction.solver().accuracy().step().getAsDouble())
                    + " s, so its convergence was not checked.";
        }
        double largest = reproduction.cases().stream()
                .mapToDouble(each -> each.response().errorEstimate().orElse(0))
                .max()
                .orElseThrow();
        return integrator + "Each case halves its step until both peaks change by less than "
                + Numbers.brief(reproduction.solver().accuracy().tolerance().orElseThrow())
                + " of themselves. The largest last change in Table 4.1 was " + Numbers.significant(largest, 2) + ".";
    }

    /** The printed value over ours, less 1. */
    static double difference(TableEntry entry) {
        return entry.published().orElseThrow().value() / entry.value() - 1;
    }

    private static boolean troubledTheThesis(Case asked) {
        return asked.value(Columns.YIELD_RATIO) == WEAKEST_YIELD_RATIO
                || asked.kind().containsValue(StandardModel.TOTAL_DEGRADING.name());
    }
}
