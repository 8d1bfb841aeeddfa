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
    private static final List<String> NAMES = List.of("psa", "sa");

    private PsaColumn() {}

    /** The headings to expect of a table that has this column and some others. */
    public static String[] and(String... others) {
        return Stream.concat(Stream.of("psa_g", "sa_g", "psa", "sa"), Stream.of(others))
                .toArray(String[]::new);
    }

    public static double[] inG(TableFile table) {
        Optional<Field> inG = table.field("psa_g", "sa_g");
        if (inG.isPresent()) {
            return table.numbers(inG.get());
        }
        List<Field> others =
                table.fields().stream().filter(field -> unit(field).isPresent()).toList();
        Field field = others.size() == 1 ? others.get(0) : table.require("psa_g");
        AccelerationUnit unit = unit(field).orElseThrow();
        return Arrays.stream(table.numbers(field))
                .map(value -> unit.toSi(value) / Accelerogram.GRAVITY)
                .toArray();
    }

    private static Optional<AccelerationUnit> unit(Field field) {
        String[] nameAndUnit = field.name().split("_", 2);
        return NAMES.contains(nameAndUnit[0])
                ? AccelerationUnit.named(nameAndUnit.length > 1 ? nameAndUnit[1] : field.unit())
                : Optional.empty();
    }
}
