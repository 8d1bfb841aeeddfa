package org.ductile.solver.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ductile.records.Accelerogram;
import org.ductile.records.io.AccelerationUnit;
import org.ductile.records.io.TableFile;
import org.ductile.records.io.TableFile.Field;

/** The spectral accelerations of a target or a hazard curve: {@code psa_g}, or PSA or Sa in a unit that it states. */
public final class PsaColumn {
    private PsaColumn() {}

    /** The headings to expect of a table that has this column and some others. */
    public static String[] and(String... others) {
        return Stream.concat(Stream.of("psa_g", "sa_g", "psa", "sa"), Stream.of(others))
                .toArray(String[]::new);
    }

    public static double[] inG(TableFile table) {
        return inG(table, "psa", "sa").orElseGet(() -> table.numbers(table.require("psa_g")));
    }

    /** The column that has one of these names and a unit of acceleration. */
    public static Optional<double[]> inG(TableFile table, String... names) {
        Optional<Field> inG =
                table.field(Stream.of(names).map(name -> name + "_g").toArray(String[]::new));
        List<Field> others = table.fields().stream()
                .filter(field -> unit(field, names).isPresent())
                .toList();
        if (inG.isPresent() || others.size() != 1) {
            return inG.map(table::numbers);
        }
        AccelerationUnit unit = unit(others.get(0), names).orElseThrow();
        return Optional.of(Arrays.stream(table.numbers(others.get(0)))
                .map(value -> unit.toSi(value) / Accelerogram.GRAVITY)
                .toArray());
    }

    private static Optional<AccelerationUnit> unit(Field field, String[] names) {
        String[] nameAndUnit = field.name().split("_", 2);
        return List.of(names).contains(nameAndUnit[0])
                ? AccelerationUnit.named(nameAndUnit.length > 1 ? nameAndUnit[1] : field.unit())
                : Optional.empty();
    }
}
