package org.ductile.solver.ida;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.ductile.hysteresis.CollapseCause;
import org.ductile.solver.Caution;
import org.ductile.solver.Response;
import org.ductile.solver.Status;

/** The oscillator's response to the record at one level. */
public final class IdaPoint {
    private final double intensity;
    private final double scaleFactor;

    /** Of the oscillator weakened by the scale factor, under the unscaled record: the same but for the lengths. */
    private final Response weakened;

    IdaPoint(double intensity, double scaleFactor, Response weakened) {
        this.intensity = intensity;
        this.scaleFactor = scaleFactor;
        this.weakened = weakened;
    }

    /** The level: the scaled record's {@link Intensity}, in g. */
    public double intensity() {
        return intensity;
    }

    /** What the record is multiplied by. */
    public double scaleFactor() {
        return scaleFactor;
    }

    /** Whether the analysis converged, collapsed or did neither. */
    public Status status() {
        return weakened.status();
    }

    /** The peak displacement / the yield displacement. After a collapse, it is that at the moment of collapse. */
    public double ductility() {
        return weakened.ductility().orElseThrow();
    }

    /** The peak displacement, in m. After a collapse, it is that at the moment of collapse. */
    public double peakDisplacement() {
        return scaleFactor * weakened.peakDisplacement();
    }

    /** As {@link Response#peakForce}, in N. */
    public OptionalDouble peakForce() {
        return weakened.peakForce().stream().map(force -> scaleFactor * force).findAny();
    }

    /** As {@link Response#residualDisplacement}, in m. */
    public OptionalDouble residualDisplacement() {
        return weakened.residualDisplacement().stream()
                .map(residual -> scaleFactor * residual)
                .findAny();
    }

    /** As {@link Response#hystereticEnergy}, in yield force times yield displacement. */
    public OptionalDouble hystereticEnergy() {
        return weakened.hystereticEnergy();
    }

    /** As {@link Response#errorEstimate}: relative, on the peaks. */
    public OptionalDouble errorEstimate() {
        return weakened.errorEstimate();
    }

    /** As {@link Response#collapseTime}, in s. */
    public OptionalDouble collapseTime() {
        return weakened.collapseTime();
    }

    /** As {@link Response#cautions}. */
    public Set<Caution> cautions() {
        return weakened.cautions();
    }

    /** As {@link Response#collapseCause}. */
    public Optional<CollapseCause> collapseCause() {
        return weakened.collapseCause();
    }

    @Override
    public String toString() {
        return intensity + " g: " + status() + ", ductility " + ductility();
    }
}
