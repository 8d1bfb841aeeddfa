package org.ductile.cli.study.description;

import java.util.Arrays;
import java.util.Optional;
import org.ductile.cli.options.LimitList;
import org.ductile.cli.options.NumberList;
import org.ductile.solver.ida.Intensity;
import org.ductile.solver.statistics.HazardCurve;

/**
 * What an incremental dynamic analysis asks beyond its oscillators.
 *
 * @param levels empty if each curve chooses its own
 */
public record IdaSettings(
        Optional<NumberList> levels, LimitList limits, Intensity intensity, Optional<HazardCurve> hazard) {
    /** In the order of the rows. */
    public double[] risingLevels() {
        return levels.stream()
                .flatMapToDouble(list -> Arrays.stream(list.values()))
                .sorted()
                .toArray();
    }
}
