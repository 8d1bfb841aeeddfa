package org.ductile.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.LongSupplier;
import org.ductile.solver.sweep.Span;

/**
 * Times cases from all over the work that is left. The rate so far can be far off: a grid usually starts with its
 * shortest periods, which cost many times the average.
 */
record Pilot(Job<?> job, List<Span> spans, LongSupplier clock) implements Progress.Forecast {
    private static final double NANOS = 1e9;
    private static final double USUAL_SECONDS = 1;
    private static final double MOST_SECONDS = 5;
    private static final int FEWEST_SAMPLES = 20;
    private static final int MOST_SAMPLES = 10_000;

    /** Multiples of the golden ratio are spread evenly, however few of them are reached in the time. */
    private static final double STRIDE = 0.6180339887498949;

    @Override
    public OptionalDouble secondsPerCase(long casesLeft, long casesTimed, long batchSize) {
        if (casesTimed >= job.casesPerRecord()) {
            // The rate so far has seen the whole grid.
            return OptionalDouble.empty();
        }
        List<Span> samples = samples(casesLeft, batchSize);
        Stopwatch watch = new Stopwatch(FEWEST_SAMPLES * samples.get(0).size());
        try {
            job.run(samples, job.tables(), (span, unused) -> watch.count(span.size()));
        } catch (Enough stopped) {
            // The other samples are not needed.
        }
        return OptionalDouble.of(watch.seconds / watch.cases);
    }

    /** All lie under the record that comes next, so that loading records does not swamp the time. */
    List<Span> samples(long casesLeft, long batchSize) {
        long perRecord = job.casesPerRecord();
        long recordStart = caseFromEnd(casesLeft) / perRecord * perRecord;
        long size = Math.max(job.groupSize(), batchSize - batchSize % job.groupSize());
        List<Span> samples = new ArrayList<>();
        for (int i = 1; i <= MOST_SAMPLES; i++) {
            long inGrid = caseFromEnd(1 + (long) (i * STRIDE % 1 * casesLeft)) % perRecord;
            long from = inGrid - inGrid % job.groupSize();
            samples.add(new Span(recordStart + from, recordStart + Math.min(from + size, perRecord)));
        }
        return samples;
    }

    /** The last case of all is 1 from the end. */
    private long caseFromEnd(long distance) {
        long rest = distance;
        int index = spans.size() - 1;
        while (rest > spans.get(index).size()) {
            rest -= spans.get(index--).size();
        }
        return spans.get(index).to() - rest;
    }

    /** Starts when the first batch arrives, so that setting up does not count. */
    private final class Stopwatch {
        private final long fewestCases;
        private boolean started;
        private long start;
        private long cases;
        private double seconds;

        Stopwatch(long fewestCases) {
            this.fewestCases = fewestCases;
        }

        void count(long batch) {
            if (!started) {
                started = true;
                start = clock.getAsLong();
                return;
            }
            cases += batch;
            seconds = (clock.getAsLong() - start) / NANOS;
            if (seconds > (cases < fewestCases ? MOST_SECONDS : USUAL_SECONDS)) {
                throw new Enough();
            }
        }
    }

    /** Stops a job that was only being tried. */
    static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
