package org.ductile.cli.report.figures;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.CaseGrid;
import org.ductile.cli.table.results.StudyResults;
import org.ductile.solver.statistics.Statistic;

/**
 * The words on and under a study's figures.
 *
 * @param chosen the statistic that the user asked for
 */
public record Captions(StudyResults results, Selection selection, Units unit, Optional<Statistic> chosen) {
    public CaseGrid grid() {
        return selection.grid();
    }

    /** What a quantity's own curves show. Of one record, any statistic is its own value. */
    public Statistic measure() {
        return results.isSuite() ? chosen.orElse(Statistic.MEDIAN) : Statistic.MEDIAN;
    }

    /** What stands for the suite among its records: the same, unless that measures their scatter. */
    public Statistic statistic() {
        return List.of(Statistic.STD, Statistic.COV, Statistic.LOG_STD).contains(measure())
                ? Statistic.MEDIAN
                : measure();
    }

    /** The label of an axis or a column. It says how pairs are combined, unless the curves differ in that. */
    public String label(ResultColumn quantity) {
        String label = quantity.label(unit);
        if (grid().isPaired()
                && !grid().settings().contains(quantity)
                && !grid().varied().contains(Columns.COMPONENT)) {
            String component =
                    Columns.COMPONENT.phrase(grid().words(Columns.COMPONENT).get(0));
            label = label.replaceFirst("( \\(.*\\))?$", ", " + component + "$0");
        }
        return quantity.has(Trait.PSEUDO) && grid().yields() ? "Yield " + lowerCased(label) : label;
    }

    /** The words for a quantity of which a suite shows only its statistic, as in "Mean ductility". */
    String central(String words) {
        return worded(statistic(), words);
    }

    String worded(Statistic which, String words) {
        String subject = lowerCased(which.hasUnit() ? words : words.replaceFirst(" \\([^(]*\\)$", ""));
        return results.isSuite() ? capitalised(which.words()) + (which == statistic() ? " " : " of ") + subject : words;
    }

    /** The axis, known to show this quantity. */
    Axis showing(ResultColumn quantity, Axis axis) {
        return showing(quantity, statistic(), axis);
    }

    /** An overlay gives a statistic of it by a statistics.csv, or a central one under its own name. */
    Axis showing(ResultColumn quantity, Statistic which, Axis axis) {
        double factor = which.hasUnit() ? quantity.shown(1, unit) : 1;
        Axis ofSuite = axis.showing(quantity.name() + " " + which, factor);
        return which == statistic() ? ofSuite.showing(quantity.name(), factor) : ofSuite;
    }

    /** Why a mean may be missing. */
    String gapsInMeans() {
        return List.of(Statistic.MEDIAN, Statistic.P16, Statistic.P84).contains(measure())
                        || results.troubles().isEmpty()
                ? ""
                : "A " + measure().words() + " is drawn only where every record has a value.";
    }

    /** What is shown, of which records and oscillators, and then any remarks that are not empty. */
    String caption(String shown, String... remarks) {
        String common = selection.commonSettings();
        String opening = shown + ": " + results.subject() + (common.isEmpty() ? "" : "; " + common) + ".";
        return Stream.concat(Stream.of(opening), Stream.of(remarks))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    String againstAbscissa(String shown) {
        return shown + " against " + lowerCased(selection.abscissa().title());
    }

    /** What a reader could mistake about the quantity. */
    String meaning(ResultColumn quantity) {
        String basis = grid().yields()
                ? "the yield displacement of a yielding oscillator (the peak displacement of an elastic one)"
                : "the peak displacement";
        return quantity.has(Trait.PSEUDO) ? quantity.remark().replace("D.", basis + ".") : quantity.remark();
    }

    public static String capitalised(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** A symbol or a name keeps its capital, as in P-delta and Park-Ang. */
    public static String lowerCased(String words) {
        return words.matches("([A-Z]-|\\w+-[A-Z]).*")
                ? words
                : words.substring(0, 1).toLowerCase(Locale.ROOT) + words.substring(1);
    }
}
