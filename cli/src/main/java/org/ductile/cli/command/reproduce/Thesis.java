package org.ductile.cli.command.reproduce;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.cli.table.ResultColumn;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.records.Records;
import org.ductile.records.io.TableFile;
import org.ductile.solver.Oscillator;

/** What the thesis analysed, and what it printed. */
final class Thesis {
    /** Seconds of El Centro. */
    static final double DURATION = 12;

    private static final double ROUNDING = 1e-9;

    static final ResultColumn DUCTILITY_RATIO = ResultColumn.of("ductility_ratio", "Clough / elastoplastic ductility");

    private Thesis() {}

    /** Whether the record is the thesis's El Centro, perhaps with the few samples that follow its end. */
    static boolean isItsRecord(Accelerogram record) {
        Accelerogram whole = Records.elCentro();
        double end = record.time(record.size() - 1);
        if (record.time(0) != 0 || end < DURATION || end > whole.duration() + ROUNDING) {
            return false;
        }
        Accelerogram given = record.until(DURATION);
        Accelerogram used = whole.until(DURATION);
        return given.size() == used.size()
                && IntStream.range(0, used.size())
                        .allMatch(i -> Math.abs(given.time(i) - used.time(i)) < ROUNDING
                                && Math.abs(given.acceleration(i) - used.acceleration(i)) < ROUNDING);
    }

    static double[] periods() {
        return oscillators(table("4.1")).stream()
                .mapToDouble(Oscillator::period)
                .toArray();
    }

    /** The oscillator of Figures 4.3 and 4.4. */
    static Oscillator plotted(StandardModel model) {
        return Oscillator.of(0.3, 0.1).withSpring(model, 0.3);
    }

    static TableFile table(String number) {
        String name = "table-" + number + ".csv";
        try (InputStream in = Thesis.class.getResourceAsStream(name)) {
            return TableFile.read(name, in.readAllBytes(), "period_s");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One for each row. Those of Table 4.3 are the elastoplastic ones. */
    static List<Oscillator> oscillators(TableFile table) {
        return table.rows().stream()
                .map(row -> Oscillator.of(row.number(table.require("period_s")), row.number(table.require("damping")))
                        .withSpring(
                                table.field("model")
                                        .map(row::text)
                                        .flatMap(StandardModel::named)
                                        .orElse(StandardModel.ELASTOPLASTIC),
                                row.number(table.require("yield_ratio"))))
                .toList();
    }
}
