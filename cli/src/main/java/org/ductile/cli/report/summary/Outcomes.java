package org.ductile.cli.report.summary;

import java.util.List;
import java.util.stream.Collectors;
import org.ductile.cli.report.Report;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.results.Case;
import org.ductile.cli.table.results.StudyResults;
import org.ductile.solver.Caution;
import org.ductile.solver.strength.StrengthStatus;
import org.ductile.solver.sweep.SweepResult;

/** Tells how a study's analyses ended, and what the report does with those that are not ok. */
public final class Outcomes {
    private Outcomes() {}

    static void addCounts(Report report, StudyResults results) {
        long all = results.analyses();
        if (results.troubles().isEmpty()) {
            report.paragraph(all == 1 ? "The analysis has status ok." : "All " + all + " analyses have status ok.");
        } else {
            report.notice("Of " + all + " analyses, "
                    + results.troubles().stream()
                            .map(status -> results.counts().get(status) + " " + Column.word(status))
                            .collect(Collectors.joining(", "))
                    + ". "
                    + results.troubles().stream()
                            .map(status -> treatment(status, results.isSuite()))
                            .collect(Collectors.joining(" ")));
        }
        if (results.lowerCrossings() > 0) {
            report.paragraph("results.csv also has " + results.lowerCrossings()
                    + " lower strengths that give a target ductility. Only the highest is used here.");
        }
    }

    static void addExamples(Report report, StudyResults results) {
        List<List<String>> rows = results.firstTroubles().stream()
                .map(trouble ->
                        List.of(Column.word(trouble.status()), trouble.record(), describe(trouble.asked(), results)))
                .toList();
        report.table(
                "The first few of each kind. The status column of results.csv marks them all.",
                List.of("Status", "Record", "Case"),
                rows);
    }

    private static String describe(Case asked, StudyResults results) {
        return asked.describe(setting -> results.grid().isWorthMention(setting, asked.value(setting)));
    }

    /** What one analysis's status means for its numbers. */
    public static String meaning(SweepResult row) {
        return meaning(row.status(), row.targetDuctility().isPresent());
    }

    public static String meaning(StrengthStatus status, boolean ofTargetDuctility) {
        return switch (status) {
            case COLLAPSED ->
                ofTargetDuctility
                        ? "collapse comes before the target ductility. The row is at the strength where it starts."
                        : "the peaks are those up to the moment of collapse.";
            case UNCONVERGED -> "the response did not settle as the step was halved. Don't rely on these values.";
            case JUMPED -> "the ductility jumps across the target. The row has the side that exceeds it.";
            case OK -> "";
            case UNREACHABLE -> "no strength gives what was asked.";
        };
    }

    /** What is said of the results that have a caution, after a count of them. */
    public static String meaning(Caution caution) {
        return switch (caution) {
            case PEAK_AFTER_THE_END ->
                "the mass would go past its peak after the record ends, so that is too low."
                        + " Add --tail, with a period's worth of seconds or more.";
            case NOT_PHYSICAL ->
                "the hysteretic energy is negative, or the residual lies beyond the peak. The spring's"
                        + " rules give that once its unloading slope has nearly gone, but it is not physical.";
        };
    }

    /** What a status means for a figure, and for a suite's statistics. */
    public static String treatment(StrengthStatus status, boolean suite) {
        return switch (status) {
            case OK -> "";
            case COLLAPSED ->
                suite
                        ? "A collapse ranks above every response in the percentiles, and no mean response is drawn"
                                + " where there is one."
                        : "A collapse has no peak response.";
            case UNCONVERGED -> "An unconverged value did not settle to the tolerance, and is used as it stands.";
            case JUMPED -> "Where the ductility jumped across its target, the strength at the jump is used.";
            case UNREACHABLE ->
                "An unreachable target has no strength and no response"
                        + (suite ? ", so the statistics there are of the other records." : ".");
        };
    }
}
