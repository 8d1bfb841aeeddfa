package org.ductile.cli.report.loops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ductile.hysteresis.ForcePoint;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;
import org.junit.jupiter.api.Test;

class SpecimenTest {
    @Test
    void envelopeOfALongPathStopsAtTheFurthestPushAllowed() {
        Specimen specimen = Specimen.push(StandardModel.ELASTOPLASTIC, new double[] {900_000});
        assertThat(specimen.envelope()).startsWith(new ForcePoint(-1e6, -1)).endsWith(new ForcePoint(1e6, 1));
    }

    @Test
    void aPathsStopsMayRepeatOrPassEachOther() {
        assertThat(Specimen.push(StandardModel.ELASTOPLASTIC, new double[] {0, 3, 3, 1.5, 3, 1})
                        .stops())
                .map(ForcePoint::force)
                .containsExactly(0.0, 1.0, 1.0, -0.5, 1.0, -1.0);
    }

    @Test
    void theEnvelopeOfASofteningSpringEndsWithItsStrength() {
        StandardModel softening = StandardModel.ELASTOPLASTIC.with(Parameter.HARDENING, -0.1);
        List<ForcePoint> envelope =
                Specimen.push(softening, new double[] {10.5}).envelope();
        assertThat(envelope.get(0).displacement()).isCloseTo(-11, within(1e-6));
        assertThat(envelope.get(0).force()).isCloseTo(0, within(1e-6));
    }
}
