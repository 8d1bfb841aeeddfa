package org.ductile.benchmarks;

import java.util.concurrent.TimeUnit;
import org.ductile.records.Records;
import org.ductile.solver.Accuracy;
import org.ductile.solver.DampingModel;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Response;
import org.ductile.solver.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * The hot loop: one pass of each spring over the built-in record. It is uneven, so that nothing is leapt or kept from
 * the last pass. With {@code -prof gc}, the bytes allocated are the same at any step.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class SpringBenchmark extends Defaults {
    @Param({
        "elastic",
        "elastoplastic",
        "clough",
        "total-degrading",
        "modified-clough",
        "flag",
        "origin-oriented",
        "takeda",
        "imk-peak-oriented",
        "imk-pinching",
        "imk-bilinear",
        "multilinear",
        "hysteretic"
    })
    public String model;

    @Param
    public DampingModel dampingModel;

    @Param({"1e-4", "1e-7"})
    public double step;

    private Solver solver;
    private Oscillator oscillator;

    @Setup
    public void prepare() {
        solver = Solver.of(Records.elCentro(), Accuracy.step(step));
        oscillator = Oscillator.of(0.3, 0.05).withDampingModel(dampingModel).withSpring(Grid.model(model), 0.3);
        if (pass().collapseTime().isPresent()) {
            throw new IllegalStateException(model + " collapses, so its pass is not comparable");
        }
    }

    @Benchmark
    public Response pass() {
        return solver.analyse(oscillator);
    }
}
