package org.ductile.benchmarks;

import java.util.List;
import org.ductile.records.Accelerogram;
import org.ductile.records.Records;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Analyses a second on the benchmark grid, for an uneven record and for long, finely sampled ones. */
public class RecordKindBenchmark extends Defaults {
    private static final int FAR_FIELD_RECORDS = 42;

    @Param({"elastic", "elastoplastic", "modified-clough"})
    public String model;

    private List<Oscillator> grid;
    private List<Accelerogram> farField;

    @Setup
    public void prepare() {
        grid = Grid.of(model);
        farField = Data.farField();
        if (farField.size() != FAR_FIELD_RECORDS) {
            throw new IllegalStateException("expected 42 far-field records, but found " + farField.size());
        }
    }

    @Benchmark
    @OperationsPerInvocation(Grid.SIZE)
    public double[] uneven() {
        return Grid.peaks(Solver.of(Records.elCentro()), grid);
    }

    @Benchmark
    @Fork(1)
    @Warmup(iterations = 1, time = 1)
    @Measurement(iterations = 2, time = 1)
    @OperationsPerInvocation(Grid.SIZE * FAR_FIELD_RECORDS)
    public void farField(Blackhole sink) {
        farField.forEach(record -> sink.consume(Grid.peaks(Solver.of(record), grid)));
    }
}
