package org.ductile.records;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The record that comes with Ductile. Files are read by {@code org.ductile.records.io.RecordFile}. */
public final class Records {
    private Records() {}

    /**
     * El Centro, 1940, north-south, named {@code elcentro}: 222 unevenly spaced peaks and troughs over 12.113 s.
     *
     * <p>Recorded by the US Coast and Geodetic Survey. The values are those tabulated in the SAP2000 API manual's
     * example of a time-history function, which are taken to be G. V. Berg's digitisation.
     */
    public static Accelerogram elCentro() {
        List<String> rows = resource("elcentro.csv")
                .lines()
                .filter(line -> Character.isDigit(line.charAt(0)))
                .toList();
        double[] times = new double[rows.size()];
        double[] accelerations = new double[rows.size()];
        for (int i = 0; i < times.length; i++) {
            String[] cells = rows.get(i).split(",", -1);
            times[i] = Double.parseDouble(cells[0]);
            accelerations[i] = Double.parseDouble(cells[1]) * Accelerogram.GRAVITY;
        }
        return Accelerogram.of("elcentro", times, accelerations);
    }

    private static String resource(String name) {
        try (InputStream in = Records.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
