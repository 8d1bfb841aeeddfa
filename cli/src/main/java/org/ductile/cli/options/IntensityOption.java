package org.ductile.cli.options;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ductile.cli.table.Numbers;
import org.ductile.solver.ida.Intensity;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The value of {@code --intensity}. */
public record IntensityOption(Intensity measure) {
    private static final String PLAIN = "psa";
    private static final String PEAK = "pga";
    private static final String AVERAGE = "psa-avg:";
    private static final int MOST_PERIODS = 1000;

    @Override
    public String toString() {
        if (measure.equals(Intensity.PGA)) {
            return PEAK;
        }
        return measure.equals(Intensity.PSA)
                ? PLAIN
                : measure.periodMultiples().stream().map(Numbers::exact).collect(Collectors.joining(",", AVERAGE, ""));
    }

    public static final class Converter implements ITypeConverter<IntensityOption> {
        @Override
        public IntensityOption convert(String typed) {
            String text = typed.strip().toLowerCase(Locale.ROOT);
            if (text.equals(PLAIN) || text.equals(PEAK)) {
                return new IntensityOption(text.equals(PEAK) ? Intensity.PGA : Intensity.PSA);
            }
            if (!text.startsWith(AVERAGE)) {
                throw new TypeConversionException(
                        "'" + typed + "' is not an intensity. Give psa, pga, or psa-avg: and a list"
                                + " of multiples of the period, as in psa-avg:0.2:3:0.2.");
            }
            NumberList multiples = new NumberList.Positive().convert(text.substring(AVERAGE.length()));
            if (multiples.size() > MOST_PERIODS) {
                throw new TypeConversionException("give at most " + MOST_PERIODS + " multiples of the period.");
            }
            return new IntensityOption(Intensity.averageAt(
                    Arrays.stream(multiples.values()).sorted().toArray()));
        }
    }
}
