package org.ductile.cli.response;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ductile.hysteresis.SpringModel;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Response;
import org.ductile.solver.strength.StrengthResult;

/**
 * One row of results.
 *
 * @param oscillator gives the period, damping and P-delta, even when there is no response
 * @param response empty if a search found no strength
 * @param strength present if the strength came from {@code --reduction} or {@code --ductility}
 */
public record ResponseRow(
        String recordName,
        SpringModel model,
        Oscillator oscillator,
        Optional<Response> response,
        Optional<StrengthResult> strength,
        OptionalDouble targetDuctility) {

    /** The row of an oscillator with a given yield ratio, or with none. */
    public static ResponseRow of(String recordName, Response response) {
        Oscillator oscillator = response.oscillator();
        return new ResponseRow(
                recordName,
                oscillator.model(),
                oscillator,
                Optional.of(response),
                Optional.empty(),
                OptionalDouble.empty());
    }

    /** The row of a strength given by its reduction (no target) or searched for. */
    public static ResponseRow of(
            String recordName, SpringModel model, Oscillator oscillator, StrengthResult result, OptionalDouble target) {
        return new ResponseRow(recordName, model, oscillator, result.response(), Optional.of(result), target);
    }

    /** The word in the status column. */
    public String status() {
        Enum<?> status = strength.isPresent()
                ? strength.get().status()
                : response.orElseThrow().status();
        return status.name().toLowerCase(Locale.ROOT);
    }
}
