package org.ductile.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.ForceUnit;
import org.ductile.cli.table.LengthUnit;
import org.ductile.cli.table.Units;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Records;
import org.ductile.solver.History;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Solver;
import org.junit.jupiter.api.Test;

class TraceTest {
    @Test
    void atCollapseTheSpringStillCarriesItsYieldForceAndTheNetForceIsZero() {
        History history = Solver.of(Records.elCentro())
                .history(Oscillator.of(0.5, 0.05)
                        .withSpring(StandardModel.ELASTOPLASTIC, 0.05)
                        .withPDelta(0.2));
        Trace trace = new Trace("", Style.BLACK, history, new Units(LengthUnit.MM, ForceUnit.KN));
        int last = history.size() - 1;

        assertThat(Math.abs(trace.values(History.Quantity.FORCE)[last])).isCloseTo(0.05, within(1e-9));
        assertThat(trace.netForces()[last]).isCloseTo(0, within(1e-9));
    }
}
