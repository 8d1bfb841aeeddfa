package org.ductile.cli.table.results;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.table.Numbers;
import org.ductile.solver.ida.Intensity;
import org.ductile.solver.statistics.HazardCurve;

/**
 * The curve of {@code --hazard}. Its text, which run.json keeps, is the points themselves, so that a study is merged
 * and drawn without the file, and a changed file is noticed on resuming.
 */
public record Hazard(HazardCurve curve) {
    public static final String OPTION = "--hazard";

    public static Hazard read(Path file, Intensity of) {
        return new Hazard(BadInputException.blaming(
                OPTION, () -> of.equals(Intensity.PGA) ? HazardCurve.readForPga(file) : HazardCurve.read(file)));
    }

    /** From the options of a run. */
    public static Optional<Hazard> in(Map<String, String> options) {
        return Optional.ofNullable(options.get(OPTION)).map(text -> {
            List<String[]> points = Arrays.stream(text.split(",", -1))
                    .map(point -> point.split(":", 2))
                    .toList();
            return new Hazard(HazardCurve.of(
                    points.stream()
                            .mapToDouble(point -> Double.parseDouble(point[0]))
                            .toArray(),
                    points.stream()
                            .mapToDouble(point -> Double.parseDouble(point[1]))
                            .toArray()));
        });
    }

    @Override
    public String toString() {
        double[] intensities = curve.intensities();
        double[] rates = curve.annualRates();
        return IntStream.range(0, rates.length)
                .mapToObj(i -> Numbers.exact(intensities[i]) + ":" + Numbers.exact(rates[i]))
                .collect(Collectors.joining(","));
    }
}
