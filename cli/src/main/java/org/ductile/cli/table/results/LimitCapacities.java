package org.ductile.cli.table.results;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ductile.cli.table.Columns;
import org.ductile.records.units.Dimension;
import org.ductile.solver.ida.Limit;
import org.ductile.solver.statistics.CaseResults;
import org.ductile.solver.statistics.FragilityFit;
import org.ductile.solver.statistics.Statistic;
import org.ductile.solver.strength.StrengthStatus;

/** Every record's capacity, in g, for one oscillator and one limit of an IDA. */
public record LimitCapacities(Case oscillator, Limit limit, CaseResults<Case> results) {
    /** The limit as its cell has it. */
    public String word() {
        return results.asked().kind().get(Columns.LIMIT);
    }

    public String label() {
        if (displacement().isPresent()) {
            return "displacement " + word().replaceFirst("[a-z]+$", " $0");
        }
        return limit.isCollapse() ? word() : "ductility " + word();
    }

    /** In m, if the limit was given as one. */
    public OptionalDouble displacement() {
        return limit.isCollapse() || word().matches(".*\\d")
                ? OptionalDouble.empty()
                : OptionalDouble.of(Dimension.LENGTH.parse(word()));
    }

    public int records() {
        return results.records().size();
    }

    /** Empty if the record did not reach the limit by its highest level. */
    public OptionalDouble capacity(int record) {
        return results.value(record, Columns.CAPACITY.quantity());
    }

    public double highest(int record) {
        return results.value(record, Columns.HIGHEST_LEVEL.quantity()).orElseThrow();
    }

    public double highest() {
        return IntStream.range(0, records()).mapToDouble(this::highest).max().orElseThrow();
    }

    public OptionalDouble statistic(Statistic statistic) {
        return results.statistic(Columns.CAPACITY.quantity(), statistic);
    }

    /** The capacities of the records that reached the limit, rising. */
    public double[] reached() {
        return IntStream.range(0, records())
                .mapToObj(this::capacity)
                .flatMapToDouble(OptionalDouble::stream)
                .sorted()
                .toArray();
    }

    /** How many records did not reach the limit. */
    public int censored() {
        return records() - reached().length;
    }

    public int unconverged() {
        return results.count(StrengthStatus.UNCONVERGED);
    }

    public FragilityFit fit() {
        return FragilityFit.of(
                reached(),
                IntStream.range(0, records())
                        .filter(record -> capacity(record).isEmpty())
                        .mapToDouble(this::highest)
                        .toArray());
    }
}
