package org.ductile.cli.summary;

import java.util.Arrays;

/** A set of numbers, without the boxing that a list of a million periods could not afford. */
final class DistinctValues {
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

    int size() {
        compact();
        return size;
    }

    /** Up to so many of the values, rising: the lowest, the highest, and others at even intervals in rank. */
    double[] spread(int most) {
        return Arrays.stream(ranks(size(), most)).mapToDouble(i -> values[i]).toArray();
    }

    /** Up to so many indices of a list, at even intervals. If only one is wanted, it is the middle one. */
    static int[] ranks(int size, int most) {
        int[] ranks = new int[Math.min(size, most)];
        Arrays.setAll(
                ranks,
                i -> ranks.length == 1 ? (size - 1) / 2 : (int) Math.round(i * (size - 1.0) / (ranks.length - 1)));
        return ranks;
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
