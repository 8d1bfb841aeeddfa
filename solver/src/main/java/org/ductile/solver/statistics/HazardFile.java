package org.ductile.solver.statistics;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ductile.records.io.RecordException;
import org.ductile.records.io.TableFile;
import org.ductile.records.io.TableFile.Field;
import org.ductile.solver.internal.PsaColumn;

/** Reads a hazard curve from a table. */
final class HazardFile {
    private static final String RATE = "annual_rate";
    private static final Pattern PROBABILITY = Pattern.compile("(?:^|_)(?:a?poes?\\d*|pe|aep|prob[a-z]*)(?:_|$)|^p$");

    private HazardFile() {}

    static HazardCurve read(Path file, boolean ofPga) {
        try {
            TableFile table = TableFile.read(file, PsaColumn.and(RATE, "pga_g", "pga"));
            Optional<double[]> pga = PsaColumn.inG(table, "pga");
            if (!ofPga && pga.isPresent() && PsaColumn.inG(table, "psa", "sa").isEmpty()) {
                throw table.refusal(
                        "it is a curve of the peak ground acceleration. Give --intensity pga, or a curve of psa_g at the period");
            }
            double[] intensities = pga.filter(any -> ofPga)
                    .or(() -> PsaColumn.inG(table, "psa", "sa"))
                    .orElseGet(() -> table.numbers(table.require(ofPga ? "pga_g" : "psa_g")));
            double[] rates = table.numbers(rateColumn(table));
            List<Integer> order = IntStream.range(0, rates.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(row -> intensities[row]))
                    .toList();
            return HazardCurve.of(
                    order.stream().mapToDouble(row -> intensities[row]).toArray(),
                    order.stream().mapToDouble(row -> rates[row]).toArray());
        } catch (RecordException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
        }
    }

    private static Field rateColumn(TableFile table) {
        Field rate = table.fieldInAnyUnit(RATE).orElse(null);
        if (rate != null && rate.unit().matches("(?i)(?:1?/|per )y(?:ea)?rs?|y(?:ea)?rs?\\^?-1")) {
            return rate;
        }
        for (Field field : rate == null ? table.fields() : List.<Field>of()) {
            boolean probability = PROBABILITY.matcher(field.name()).find();
            if (probability || field.name().startsWith("return_period")) {
                throw table.refusal("it has no column " + RATE + ", and " + field + " is no rate. "
                        + (probability ? HazardCurve.CONVERSION : "Convert each return period: rate = 1 / years")
                        + ", and head the column " + RATE);
            }
        }
        return table.require(RATE);
    }
}
