package org.ductile.masonry;

import java.util.ArrayList;
import java.util.List;
import org.ductile.masonry.Finding.Kind;
import org.ductile.records.Accelerogram;
import org.ductile.solver.Response;
import org.ductile.solver.Status;

/**
 * What one record asks of a wall.
 *
 * @param weight the wall's seismic weight, in N
 * @param elastic the response if the wall never yields
 * @param clough the response with Clough's spring, which the thesis expects a ductile wall to follow
 * @param totalDegrading the response with the total degrading spring, the thesis's severe case
 */
public record Demand(double weight, Response elastic, Response clough, Response totalDegrading) implements Calculation {
    /** Returns the force that the wall has to resist to stay elastic, psa x W, in N. */
    public double elasticForce() {
        return elastic.pseudoAcceleration() / Accelerogram.GRAVITY * weight;
    }

    /** Returns the ductility of a response, which has no bound if the oscillator collapsed. */
    static double ductilityOf(Response response) {
        return response.status() == Status.COLLAPSED
                ? Double.POSITIVE_INFINITY
                : response.ductility().orElseThrow();
    }

    @Override
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        findings.add(of(elastic, "psa", elastic.pseudoAcceleration(), Kind.ACCELERATION));
        findings.add(of(elastic, "elastic_force", elasticForce(), Kind.FORCE));
        findings.add(of(clough, "ductility_clough", ductilityOf(clough), Kind.RATIO));
        findings.add(of(totalDegrading, "ductility_total_degrading", ductilityOf(totalDegrading), Kind.RATIO));
        findings.add(of(clough, "peak_disp_clough", clough.peakDisplacement(), Kind.LENGTH));
        findings.add(of(totalDegrading, "peak_disp_total_degrading", totalDegrading.peakDisplacement(), Kind.LENGTH));
        return List.copyOf(findings);
    }

    private static Finding of(Response response, String quantity, double value, Kind kind) {
        String source = response.errorEstimate().isPresent()
                ? "time history, error estimate "
                        + Figures.order(response.errorEstimate().getAsDouble())
                : "time history, fixed step";
        return Finding.amount(quantity, value, kind, source)
                .cautionIf(
                        response.status() == Status.UNCONVERGED,
                        "The analysis is unconverged: its peaks still changed when the step was last halved.");
    }
}
