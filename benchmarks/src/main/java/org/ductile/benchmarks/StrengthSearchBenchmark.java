package org.ductile.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.ductile.records.Accelerogram;
import org.ductile.solver.sweep.Suite;
import org.ductile.solver.sweep.Sweep;
import org.ductile.solver.sweep.SweepResult;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;

/** The time, on one thread, for elastoplastic constant-ductility spectra: 100 periods by 4 targets, at 5% damping. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class StrengthSearchBenchmark extends Defaults {
    private Accelerogram record;

    @Setup
    public void prepare() {
        record = Data.chopra();
    }

    @Benchmark
    public List<SweepResult> fourHundredPoints() {
        return Sweep.over(Suite.of(record).withThreads(1))
                .periods(Grid.periods(100))
                .dampings(0.05)
                .ductilities(2, 4, 6, 8)
                .build()
                .toList();
    }
}
