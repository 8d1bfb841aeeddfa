package org.ductile.solver.strength;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ductile.solver.Response;
import org.ductile.solver.Status;

/** A strength that was asked for or searched for, with the response at that strength. Look at the status first. */
public final class StrengthResult {
    private final StrengthStatus status;
    private final Optional<Response> response;
    private final OptionalDouble reduction;
    private final Response elastic;

    StrengthResult(StrengthStatus status, Response response, double reduction, Response elastic) {
        this.status = status;
        this.response = Optional.of(response);
        this.reduction = OptionalDouble.of(reduction);
        this.elastic = elastic;
    }

    StrengthResult(StrengthStatus status, OptionalDouble reduction, Response elastic) {
        this.status = status;
        this.response = Optional.empty();
        this.reduction = reduction;
        this.elastic = elastic;
    }

    /** That of a response, unless the elastic one on which its strength rests did not converge. */
    static StrengthStatus statusOf(Response response, Response elastic) {
        return elastic.status() == Status.OK ? StrengthStatus.of(response.status()) : StrengthStatus.UNCONVERGED;
    }

    /** What became of the request. */
    public StrengthStatus status() {
        return status;
    }

    /** The analysis at this strength, with the ductility really reached; empty if no strength was found. */
    public Optional<Response> response() {
        return response;
    }

    /** The analysis of the same oscillator kept elastic. */
    public Response elastic() {
        return elastic;
    }

    /** The strength, as yield force / weight; empty if none was found. */
    public OptionalDouble yieldRatio() {
        return response.map(found -> found.oscillator().yieldRatio()).orElse(OptionalDouble.empty());
    }

    /** R, the elastic strength demand / the strength: as asked for, or as found. Empty if a search found none. */
    public OptionalDouble reduction() {
        return reduction;
    }

    /** The peak displacement / that of the elastic oscillator; empty after a collapse, or if no strength was found. */
    public OptionalDouble displacementRatio() {
        return response.filter(found -> found.collapseTime().isEmpty())
                .map(found -> OptionalDouble.of(found.peakDisplacement() / elastic.peakDisplacement()))
                .orElse(OptionalDouble.empty());
    }

    @Override
    public String toString() {
        return response.map(found -> status + " at R = " + reduction.orElseThrow() + ": " + found)
                .orElse(status.toString());
    }
}
