package org.ductile.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.solver.Accuracy;
import org.ductile.solver.DampingModel;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Response;
import org.ductile.solver.Solver;
import org.ductile.solver.Status;

/**
 * Prints how often an answer called converged is outside the default tolerance, and by how much, over the benchmark
 * grid. The truth is one pass at 1e-8 s. Its arguments are the springs, or none for all; {@code tangent} for that
 * damping; and {@code far-field} to run on that suite rather than El Centro, or {@code far-field/6} on every sixth record.
 */
public final class EstimateHonesty {
    static final Accuracy TRUTH = Accuracy.step(1e-8);
    private static final double TOLERANCE = Accuracy.DEFAULT.tolerance().orElseThrow();

    private int converged;
    private int unconverged;
    private int beyondTolerance;
    private int beyondEstimate;
    private double worst;

    private EstimateHonesty() {}

    public static void main(String[] arguments) {
        List<Accelerogram> records = records(arguments);
        List<StandardModel> named = Arrays.stream(arguments)
                .flatMap(name -> StandardModel.named(name).stream())
                .toList();
        DampingModel damping = List.of(arguments).contains("tangent") ? DampingModel.TANGENT : DampingModel.INITIAL;
        System.out.println("model,ok,unconverged,ok_beyond_tolerance,ok_beyond_estimate,worst_ok_error");
        for (StandardModel model : named.isEmpty() ? StandardModel.all() : named) {
            EstimateHonesty tally = new EstimateHonesty();
            List<Oscillator> grid = Grid.of(model.name()).stream()
                    .map(each -> each.withDampingModel(damping))
                    .toList();
            records.parallelStream().forEach(record -> {
                Solver solver = Solver.of(record);
                Solver truth = Solver.of(record, TRUTH);
                grid.forEach(oscillator -> tally.add(solver.analyse(oscillator), truth.analyse(oscillator)));
            });
            tally.print(model);
        }
    }

    private static List<Accelerogram> records(String[] arguments) {
        for (String argument : arguments) {
            if (argument.startsWith("far-field")) {
                int every = argument.contains("/") ? Integer.parseInt(argument.replaceFirst(".*/", "")) : 1;
                List<Accelerogram> suite = Data.farField();
                return IntStream.range(0, suite.size())
                        .filter(i -> i % every == 0)
                        .mapToObj(suite::get)
                        .toList();
            }
        }
        return List.of(Data.chopra());
    }

    private static double error(double peak, double truth) {
        return peak == truth ? 0 : Math.abs(peak / truth - 1);
    }

    private synchronized void add(Response answer, Response truth) {
        if (answer.status() == Status.UNCONVERGED) {
            unconverged++;
            return;
        }
        double error = answer.collapseCause().equals(truth.collapseCause())
                ? Math.max(
                        error(answer.peakPositive(), truth.peakPositive()),
                        error(answer.peakNegative(), truth.peakNegative()))
                : 1;
        converged++;
        beyondTolerance += error > TOLERANCE ? 1 : 0;
        beyondEstimate += error > answer.errorEstimate().orElseThrow() ? 1 : 0;
        worst = Math.max(worst, error);
    }

    private synchronized void print(StandardModel model) {
        System.out.printf(
                Locale.ROOT,
                "%s,%d,%d,%d,%d,%.1e%n",
                model.name(),
                converged,
                unconverged,
                beyondTolerance,
                beyondEstimate,
                worst);
    }
}
