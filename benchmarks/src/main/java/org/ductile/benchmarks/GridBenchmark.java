package org.ductile.benchmarks;

import java.util.List;
import org.ductile.records.Accelerogram;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Analyses a second on the benchmark grid: Ductile at its default accuracy, and the baseline at a tenth of it. */
@OperationsPerInvocation(Grid.SIZE)
public class GridBenchmark extends Defaults {
    @Param({"elastic", "elastoplastic", "modified-clough"})
    public String model;

    private Accelerogram record;
    private List<Oscillator> grid;

    @Setup
    public void prepare() {
        record = Data.chopra();
        grid = Grid.of(model);
    }

    @Benchmark
    public double[] ductile() {
        return Grid.peaks(Solver.of(record), grid);
    }

    @Benchmark
    public double[] textbook() {
        return new Textbook(record).peaks(grid, Textbook::justEnoughSubsteps);
    }
}
