package org.ductile.solver.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ductile.solver.statistics.ResultQuantity.Rule;
import org.ductile.solver.strength.StrengthStatus;

/**
 * One case, and every record's result in it. Values are taken without their sign. Immutable.
 *
 * @param <K> the type of a case
 */
@SuppressWarnings("EnumOrdinal") // The packed numbers never outlive the process.
public final class CaseResults<K> {
    private static final StrengthStatus[] STATUSES = StrengthStatus.values();

    // A row has the status, then 1 for a collapse, and then a magnitude or NaN for each quantity.
    static final int STATUS = 0;
    static final int COLLAPSED = 1;
    static final int FIRST_VALUE = 2;

    private final K asked;
    private final List<String> records;
    private final List<ResultQuantity> quantities;
    private final double[][] rows;

    CaseResults(K asked, List<String> records, List<ResultQuantity> quantities, double[][] rows) {
        this.asked = asked;
        this.records = records;
        this.quantities = quantities;
        this.rows = rows;
    }

    /** The case. */
    public K asked() {
        return asked;
    }

    /** The names of the records or pairs. The methods that take a record take its place in this list. */
    public List<String> records() {
        return records;
    }

    /** This case under some of the records, such as those on one kind of soil. */
    public CaseResults<K> only(IntPredicate record) {
        int[] kept = IntStream.range(0, rows.length).filter(record).toArray();
        return new CaseResults<>(
                asked,
                Arrays.stream(kept).mapToObj(records::get).toList(),
                quantities,
                Arrays.stream(kept).mapToObj(i -> rows[i]).toArray(double[][]::new));
    }

    /** The same results under another key, such as one that names their group. */
    public <L> CaseResults<L> as(L key) {
        return new CaseResults<>(key, records, quantities, rows);
    }

    /** Whether a record's result has this status. One that collapsed without converging has both of those. */
    public boolean is(int record, StrengthStatus status) {
        return STATUSES[(int) rows[record][STATUS]] == status
                || (status == StrengthStatus.COLLAPSED && rows[record][COLLAPSED] > 0);
    }

    /** The number of records that {@linkplain #is have} a status. */
    public int count(StrengthStatus status) {
        int count = 0;
        for (int record = 0; record < rows.length; record++) {
            count += is(record, status) ? 1 : 0;
        }
        return count;
    }

    /** One record's value; empty if it has none, as a demand has none after a collapse. */
    public OptionalDouble value(int record, ResultQuantity quantity) {
        double value = rows[record][placeOf(quantity)];
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /**
     * The statistics of a quantity, by its {@linkplain Rule rule}. An unconverged value is used as it stands, and a
     * record for which no strength was found is left out.
     */
    public SuiteStatistics statistics(ResultQuantity quantity) {
        int place = placeOf(quantity);
        double[] values = new double[rows.length];
        int count = 0;
        int beyond = 0;
        for (double[] row : rows) {
            values[count] = row[place];
            count += Double.isNaN(row[place]) ? 0 : 1;
            beyond += ranksHighest(row, quantity, place) ? 1 : 0;
        }
        return SuiteStatistics.of(Arrays.copyOf(values, count), beyond);
    }

    /** One statistic of a quantity, as {@link Statistic#of} gives it. */
    public OptionalDouble statistic(ResultQuantity quantity, Statistic statistic) {
        return statistic.of(statistics(quantity), rows.length);
    }

    /** The first record with the least value. */
    public Optional<String> least(ResultQuantity quantity) {
        return extreme(quantity, -1);
    }

    /** The first record with the greatest value; or that collapses or is censored, which ranks above any value. */
    public Optional<String> greatest(ResultQuantity quantity) {
        return extreme(quantity, 1);
    }

    private Optional<String> extreme(ResultQuantity quantity, int sign) {
        int place = placeOf(quantity);
        Optional<String> best = Optional.empty();
        double furthest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < rows.length; i++) {
            double value = sign * (ranksHighest(rows[i], quantity, place) ? Double.POSITIVE_INFINITY : rows[i][place]);
            if (value > furthest) {
                furthest = value;
                best = Optional.of(records.get(i));
            }
        }
        return best;
    }

    private static boolean ranksHighest(double[] row, ResultQuantity quantity, int place) {
        return quantity.rule() == Rule.DEMAND
                ? row[COLLAPSED] > 0
                : quantity.rule() == Rule.CAPACITY && Double.isNaN(row[place]);
    }

    private int placeOf(ResultQuantity quantity) {
        int index = quantities.indexOf(quantity);
        if (index < 0) {
            throw new IllegalArgumentException(quantity + " was not gathered: these results have " + quantities);
        }
        return FIRST_VALUE + index;
    }
}
