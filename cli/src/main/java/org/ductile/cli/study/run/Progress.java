package org.ductile.cli.study.run;

import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.ductile.cli.console.Console;

/** Tells how long a study will take, once it has proved to be long: in words, and on a terminal with a bar. */
final class Progress implements AutoCloseable {
    private static final long ANNOUNCED_CASES = 100_000;
    private static final double NANOS = 1e9;

    /** The first second is slow while Java compiles, and would spoil the estimate. */
    private static final double WARM_SECONDS = 1;

    private static final double FIRST_ESTIMATE_SECONDS = 3;
    private static final double SECONDS_BETWEEN_ESTIMATES = 600;
    private static final double SHORTEST_WAIT_WORTH_TELLING = 2;
    private static final int BAR_WIDTH = 79;

    private final Console console;
    private final boolean drawBar;
    private final LongSupplier clock;
    private final long start;
    private final long total;
    private long done;
    private long doneWhenWarm;
    private double secondsWhenWarm;
    private double nextEstimate = FIRST_ESTIMATE_SECONDS;
    private ProgressBar bar;

    Progress(Console console, boolean drawBar, long done, long total, LongSupplier clock) {
        this.console = console;
        this.drawBar = drawBar && !console.isQuiet();
        this.clock = clock;
        this.start = clock.getAsLong();
        this.total = total;
        this.done = done;
        this.doneWhenWarm = done;
        if (total - done >= ANNOUNCED_CASES) {
            console.note(count(total - done) + " cases to run");
        }
    }

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    void advance(long cases) {
        done += cases;
        double seconds = (clock.getAsLong() - start) / NANOS;
        if (bar != null) {
            bar.stepTo(done);
        } else if (seconds < WARM_SECONDS) {
            doneWhenWarm = done;
            secondsWhenWarm = seconds;
        } else if (seconds >= nextEstimate) {
            nextEstimate = seconds + SECONDS_BETWEEN_ESTIMATES;
            estimate((total - done) * (seconds - secondsWhenWarm) / (done - doneWhenWarm));
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
    }

    private void estimate(double secondsLeft) {
        if (secondsLeft < SHORTEST_WAIT_WORTH_TELLING) {
            nextEstimate = 2 * (clock.getAsLong() - start) / NANOS;
            return;
        }
        console.note(count(done) + " of " + count(total) + " cases done; expected time left: about "
                + duration(secondsLeft));
        if (drawBar) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(total)
                    .startsFrom(done, Duration.ZERO)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(250)
                    .setConsumer(new ConsoleProgressBarConsumer(console.err(), BAR_WIDTH))
                    .clearDisplayOnFinish()
                    .build();
        }
    }

    private static String duration(double seconds) {
        long minutes = Math.round(seconds / 60);
        if (minutes < 2) {
            return Math.round(seconds) + " s";
        }
        return minutes < 120 ? minutes + " min" : Math.round(minutes / 60.0) + " h";
    }
}
