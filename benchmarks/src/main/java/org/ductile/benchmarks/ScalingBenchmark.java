package org.ductile.benchmarks;

import java.util.concurrent.TimeUnit;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.solver.sweep.Suite;
import org.ductile.solver.sweep.Sweep;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** The time of an elastoplastic sweep as its record, its grid and its threads grow. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ScalingBenchmark extends Defaults {
    private Accelerogram record;
    private Accelerogram longRecord;

    @Setup
    public void prepare() {
        record = Data.chopra();
        longRecord = Data.repeated(record, 10);
    }

    @Benchmark
    public void base(Blackhole sink) {
        sweep(record, 100, 1, sink);
    }

    @Benchmark
    public void tenTimesTheRecord(Blackhole sink) {
        sweep(longRecord, 100, 1, sink);
    }

    @Benchmark
    public void tenTimesTheGrid(Blackhole sink) {
        sweep(record, 1000, 1, sink);
    }

    @Benchmark
    public void tenTimesTheGridOnTwoThreads(Blackhole sink) {
        sweep(record, 1000, 2, sink);
    }

    private static void sweep(Accelerogram record, int periods, int threads, Blackhole sink) {
        Sweep.over(Suite.of(record).withThreads(threads))
                .models(StandardModel.ELASTOPLASTIC)
                .periods(Grid.periods(periods))
                .dampings(Grid.dampings())
                .yieldRatios(Grid.yieldRatios())
                .build()
                .forEach(sink::consume);
    }
}
