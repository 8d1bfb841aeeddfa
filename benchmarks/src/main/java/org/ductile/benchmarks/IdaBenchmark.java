package org.ductile.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.Oscillator;
import org.ductile.solver.ida.Capacity;
import org.ductile.solver.ida.Ida;
import org.ductile.solver.ida.Limit;
import org.ductile.solver.statistics.FragilityFit;
import org.ductile.solver.sweep.Suite;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * The time, on one thread, for the IDA of the far-field records at 60 levels from 0.05 to 3 g, with the capacities and
 * the fragility at a ductility of 4 and at collapse.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class IdaBenchmark extends Defaults {
    private static final double[] LEVELS =
            IntStream.rangeClosed(1, 60).mapToDouble(i -> i / 20.0).toArray();
    private static final List<Limit> LIMITS = List.of(new Limit(4), Limit.COLLAPSE);

    @Param({"elastoplastic", "modified-clough"})
    public String model;

    private Suite suite;
    private Oscillator oscillator;

    @Setup
    public void prepare() {
        suite = Suite.of(Data.farField()).withThreads(1);
        oscillator = Oscillator.of(1, 0.05)
                .withSpring(StandardModel.named(model).orElseThrow(), 0.2)
                .withPDelta(0.05);
    }

    @Benchmark
    public List<FragilityFit> farFieldAtSixtyLevels() {
        List<Ida> analyses =
                suite.map(solver -> Ida.of(solver, oscillator, LEVELS)).toList();
        return LIMITS.stream()
                .map(limit -> Capacity.fit(
                        analyses.stream().map(ida -> ida.capacity(limit)).toList()))
                .toList();
    }
}
