package org.ductile.solver.spectrum;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.ductile.records.io.RecordException;
import org.ductile.records.io.TableFile;
import org.ductile.records.io.TableFile.Field;
import org.ductile.records.io.TableFile.Row;
import org.ductile.solver.internal.PsaColumn;

/** Reads a target spectrum from a table, unless the table's other columns say that it is not a 5% elastic one. */
final class TargetFile {
    private static final List<String> DAMPINGS =
            List.of("damping", "damping_ratio", "damping_percent", "damping_pct", "xi", "zeta");
    private static final List<String> ONE_IF_ELASTIC =
            List.of("target_ductility", "ductility", "mu", "reduction", "behaviour_factor", "behavior_factor");

    /** A search for a ductility of 1 ends this near it. */
    private static final double NEAR = 1e-3;

    private TargetFile() {}

    static TargetSpectrum read(Path file) {
        try {
            TableFile table = TableFile.read(file, PsaColumn.and("period_s", "t_s", "period"));
            double[] periods = table.numbers(table.require("period_s", "t_s", "period"));
            double[] ordinates = PsaColumn.inG(table);
            requireElastic(table);
            return TargetSpectrum.of(file.getFileName().toString(), periods, ordinates);
        } catch (RecordException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
        }
    }

    private static void requireElastic(TableFile table) {
        // A damping of 5 can only be in per cent.
        DAMPINGS.forEach(name -> refuse(
                table,
                name,
                damping -> Math.abs((damping < 1 ? damping : damping / 100) / TargetSpectrum.DAMPING - 1) > NEAR));
        ONE_IF_ELASTIC.forEach(name -> refuse(table, name, value -> value > 1 + NEAR));
        refuse(table, "p_delta", value -> value > 0);
        Optional<Field> model = table.field("model");
        if (model.isPresent()
                && table.field("yield_ratio").isPresent()
                && table.field("ductility").isEmpty()) {
            refuse(table, "yield_ratio", strength -> strength > 0);
        }
    }

    private static void refuse(TableFile table, String name, DoublePredicate unfit) {
        table.fieldInAnyUnit(name).ifPresent(field -> {
            for (Row row : table.rows()) {
                if (unfit.test(row.numberOrNaN(field))) {
                    throw row.refusal(field + " is " + row.text(field) + ", but a target must be an elastic spectrum at"
                            + " 5% damping. Give such a spectrum, or draw this one with --overlay");
                }
            }
        });
    }
}
