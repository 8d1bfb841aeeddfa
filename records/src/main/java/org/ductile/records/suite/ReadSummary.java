package org.ductile.records.suite;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import org.ductile.records.Accelerogram;
import org.ductile.records.io.internal.download.Notices;

/** What was read, before any processing: one line of formats, samples, steps and peaks, and a note of any repeat. */
final class ReadSummary {
    private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;
    private static final MathContext BRIEF = new MathContext(5);

    private final Notices notices;
    private final Map<Long, String> namesByHash = new HashMap<>();
    private final Set<String> formats = new TreeSet<>();
    private final DoubleSummaryStatistics samples = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics steps = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics peaks = new DoubleSummaryStatistics();

    /** What is kept of a record whose samples may not be. */
    record Facts(int samples, OptionalDouble step, double peak, long hash) {
        static Facts of(Accelerogram record) {
            long hash = record.step().hashCode();
            for (int i = 0; i < record.size(); i++) {
                // In single precision, since two formats may reach one value by different arithmetic.
                hash = HASH_MULTIPLIER * hash + Float.floatToIntBits((float) record.acceleration(i)) + 1;
            }
            return new Facts(record.size(), record.step(), record.peakAcceleration(), hash);
        }
    }

    ReadSummary(Notices notices) {
        this.notices = notices;
    }

    /** A number for a message, to five digits. */
    static String brief(double value) {
        BigDecimal rounded = new BigDecimal(value, BRIEF).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 12
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent) + "e" + exponent;
    }

    void add(SuiteRecord taken, Facts record) {
        String twin = namesByHash.putIfAbsent(record.hash(), taken.name());
        if (twin != null) {
            notices.note(
                    taken.name() + " (as " + twin + ")", "the same accelerations again, so the motion counts twice");
        }
        formats.add(taken.format());
        samples.accept(record.samples());
        record.step().ifPresent(steps);
        peaks.accept(record.peak() / Accelerogram.GRAVITY);
    }

    String line(List<SuiteRecord> records) {
        String even = "step " + range(steps, ReadSummary::brief) + " s";
        String spacing = steps.getCount() == 0
                ? "uneven steps"
                : steps.getCount() == samples.getCount() ? even : even + " or uneven";
        return "Read " + subject(records) + ": " + String.join(", ", formats) + "; "
                + range(samples, count -> String.valueOf((int) count)) + " samples, " + spacing + ", peak "
                + range(peaks, ReadSummary::brief) + " g";
    }

    private static String subject(List<SuiteRecord> records) {
        if (records.size() == 1) {
            return records.get(0).name();
        }
        long files = records.stream().map(SuiteRecord::fileName).distinct().count();
        return files == 1
                ? records.size() + " channels of " + records.get(0).fileName()
                : records.size() + " records" + (files == records.size() ? "" : " from " + files + " files");
    }

    private static String range(DoubleSummaryStatistics values, DoubleFunction<String> text) {
        if (values.getCount() == 0) {
            return "";
        }
        String least = text.apply(values.getMin());
        String most = text.apply(values.getMax());
        return least.equals(most) ? least : least + " to " + most;
    }
}
