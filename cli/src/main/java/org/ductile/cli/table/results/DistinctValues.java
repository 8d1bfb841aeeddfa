package org.ductile.cli.table.results;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A set of numbers, without the boxing that a list of a million periods could not afford. */
public final class DistinctValues {
    private double[] values = new double[16];
    private int size;
    private boolean compact = true;

    void add(double value) {
        if (size == values.length) {
            compact();
            values = Arrays.copyOf(values, Math.max(values.length, 2 * size));
        }
        values[size++] = value;
        compact = false;
    }

    public int size() {
        compact();
        return size;
    }

    /** How many of them have a place on an axis. */
    public int finite() {
        return size() - (contains(Double.POSITIVE_INFINITY) ? 1 : 0);
    }

    public boolean contains(double value) {
        return Arrays.binarySearch(values, 0, size(), value) >= 0;
    }

    /** Up to so many of the values, rising: the lowest, the highest, and others at even intervals in rank. */
    public double[] spread(int most) {
        return Arrays.stream(ranks(size(), most)).mapToDouble(i -> values[i]).toArray();
    }

    /** As {@link #spread}, with round values preferred, which read better in a legend. */
    public double[] roundSpread(int most) {
        return Arrays.stream(roundRanks(Arrays.copyOf(values, size()), most))
                .mapToDouble(i -> values[i])
                .toArray();
    }

    /** As {@link #ranks}, but each inner index moves by less than half an interval to the value of fewest digits. */
    public static int[] roundRanks(double[] values, int most) {
        int[] even = ranks(values.length, most);
        int[] round = even.clone();
        for (int i = 1; i < even.length - 1; i++) {
            int aim = even[i];
            round[i] = IntStream.rangeClosed(aim - (aim - even[i - 1] - 1) / 2, aim + (even[i + 1] - aim - 1) / 2)
                    .boxed()
                    .min(Comparator.<Integer>comparingInt(rank -> digits(values[rank]))
                            .thenComparingInt(rank -> Math.abs(rank - aim)))
                    .orElseThrow();
        }
        return round;
    }

    private static int digits(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().precision()
                : 0;
    }

    /** Up to so many indices of a list, at even intervals. If only one is wanted, it is the middle one. */
    public static int[] ranks(int size, int most) {
        int[] ranks = new int[Math.min(size, most)];
        Arrays.setAll(
                ranks,
                i -> ranks.length == 1 ? (size - 1) / 2 : (int) Math.round(i * (size - 1.0) / (ranks.length - 1)));
        return ranks;
    }

    /** The items at those indices. */
    public static <T> List<T> some(List<T> all, int most) {
        return Arrays.stream(ranks(all.size(), most)).mapToObj(all::get).toList();
    }

    private void compact() {
        if (compact) {
            return;
        }
        Arrays.sort(values, 0, size);
        int kept = 1;
        for (int i = 1; i < size; i++) {
            if (values[i] != values[kept - 1]) {
                values[kept++] = values[i];
            }
        }
        size = kept;
        compact = true;
    }
}
