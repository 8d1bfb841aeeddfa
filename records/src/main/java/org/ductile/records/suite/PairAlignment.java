package org.ductile.records.suite;

import static org.ductile.records.suite.ReadSummary.brief;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.ductile.records.RecordPair;
import org.ductile.records.io.Origin;

/** Sets the halves of a pair on one clock and at right angles, as {@link RecordPair} takes them to be. */
final class PairAlignment {
    /** In s. A logger's channels are stamped up to a tenth of a millisecond apart. */
    private static final double SAME_START = 2e-4;

    /** In degrees off a right angle: the first is rounding, and beyond the second it is no pair. */
    private static final double LEAST_SKEW = 0.1;

    private static final double MOST_SKEW = 45;

    private final String both;
    private final Consumer<String> notes;
    private SuiteRecord first;
    private SuiteRecord second;

    private PairAlignment(SuiteRecord first, SuiteRecord second, Consumer<String> notes) {
        this.both = first.name() + " and " + second.name();
        this.notes = notes;
        this.first = first;
        this.second = second;
    }

    static List<SuiteRecord> of(SuiteRecord first, SuiteRecord second, Consumer<String> notes) {
        PairAlignment pair = new PairAlignment(first, second, notes);
        pair.setOnOneClock();
        pair.setAtRightAngles();
        return List.of(pair.first, pair.second);
    }

    private void setOnOneClock() {
        double stated = delay(first.origin(), second.origin());
        double delay = Math.abs(stated) > SAME_START ? stated : 0;
        if (Math.abs(delay) >= (delay > 0 ? first : second).read().duration()) {
            throw new SuiteException("--pairs: " + both + " start " + brief(Math.abs(delay))
                    + " s apart, so one ends before the other begins. Correct their times, or pair them otherwise.");
        }
        if (delay > 0) {
            second = second.cutOnClockOf(first, delay);
        } else if (delay < 0) {
            first = first.cutOnClockOf(second, -delay);
        }
        // Cuts and a filter's pads may have moved each start by a different time.
        double gap = delay + second.startMoved() - first.startMoved();
        if (gap > SAME_START) {
            second = second.delayed(gap);
        } else if (gap < -SAME_START) {
            first = first.delayed(-gap);
        }
        if (delay != 0) {
            notes.accept(both + " start " + brief(Math.abs(delay)) + " s apart, and are set on one clock");
        } else if (Math.abs(gap) > SAME_START) {
            notes.accept(both + " start " + brief(Math.abs(gap)) + " s apart once processed, and are set on one clock");
        }
    }

    /** How much later the second starts, in s, so far as the files say. */
    private static double delay(Origin first, Origin second) {
        if (first.start().isPresent() && second.start().isPresent()) {
            return Duration.between(first.start().get(), second.start().get()).toNanos() / 1e9;
        }
        return first.firstTime().isPresent() && second.firstTime().isPresent()
                ? second.firstTime().getAsDouble() - first.firstTime().getAsDouble()
                : 0;
    }

    private void setAtRightAngles() {
        OptionalDouble one = first.origin().azimuth();
        OptionalDouble two = second.origin().azimuth();
        if (one.isEmpty() || two.isEmpty()) {
            return;
        }
        double between = two.getAsDouble() - one.getAsDouble();
        double skew = Math.abs(Math.abs(between) % 180 - 90);
        String fact = both + " point " + brief(one.getAsDouble()) + " and " + brief(two.getAsDouble())
                + " degrees from north";
        if (skew > MOST_SKEW) {
            throw new SuiteException("--pairs: " + fact + ", so they are no pair." + Pairing.REORDER);
        }
        if (skew > LEAST_SKEW) {
            SuiteRecord partner = first;
            second = second.changed(record ->
                    RecordPair.resolved(partner.load(), record, between).second());
            notes.accept(fact + ", so the second is resolved to a right angle with the first");
        }
    }
}
