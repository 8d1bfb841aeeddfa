package org.ductile.cli.study;

import java.util.List;
import java.util.stream.Stream;
import org.ductile.cli.io.Console;
import org.ductile.cli.study.store.Plan;
import org.ductile.cli.study.store.Tally;
import org.ductile.cli.table.Column;
import org.ductile.solver.Caution;

/** Says on standard error how many rows are not plain results. */
final class Counts {
    private static final String UNCONVERGED = "unconverged";

    private Counts() {}

    /** Of the tables after the first, only the rows that are in doubt are counted. */
    static void report(List<Plan.TableFile> tables, List<Tally> tallies, Console console) {
        for (int i = 0; i < tallies.size(); i++) {
            Tally tally = tallies.get(i);
            String rows = i == 0 ? "rows" : "rows of " + tables.get(i).name();
            tally.cautions(rows).forEach(console::warn);
            for (String status : tally.rows().keySet()) {
                String count = Progress.count(tally.count(status)) + " of " + Progress.count(tally.total()) + " " + rows
                        + ": ";
                boolean plain = status.equals("ok")
                        || Stream.of(Caution.values()).map(Column::word).anyMatch(status::equals);
                if (!plain && (i == 0 || status.equals(UNCONVERGED))) {
                    tell(status, count + status, console);
                }
            }
        }
    }

    private static void tell(String status, String count, Console console) {
        switch (status) {
            case UNCONVERGED -> console.warn(count + " (the peaks did not settle: don't rely on these values)");
            case "unreachable" -> console.warn(count + " (no strength gives what was asked)");
            case "jumped" -> console.warn(count + " (the ductility jumps past the target: see the value reached)");
            case "censored" -> console.note(count + " (the highest level does not reach the limit)");
            default -> console.note(count);
        }
    }
}
