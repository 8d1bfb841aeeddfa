package org.ductile.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.ductile.records.io.RecordFile;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Files and megabytes read a second, from the system's cache to a checked and hashed record. */
public class ReadBenchmark extends Defaults {
    @Param({"10000", "1000000"})
    public int samples;

    @Param({"peer", "csmip", "column", "csv"})
    public String format;

    private Path file;
    private double megabytes;

    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Volume {
        public double megabytes;
    }

    @Setup
    public void write() throws IOException {
        file = Files.writeString(Files.createTempFile("ductile-read", ".txt"), content());
        megabytes = Files.size(file) / 1e6;
        if (RecordFile.read(file).record().size() != samples) {
            throw new IllegalStateException("the " + format + " file was misread");
        }
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public RecordFile read(Volume volume) {
        volume.megabytes += megabytes;
        return RecordFile.read(file);
    }

    private String content() {
        return switch (format) {
            case "peer" ->
                "PEER NGA STRONG MOTION DATABASE RECORD\nNoise\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= "
                        + samples + ", DT= .0050 SEC\n" + rows("%15.7E", 5);
            case "csmip" ->
                "Corrected accelerogram\n" + samples
                        + " points of accel data equally spaced at .005 sec, in cm/sec2. (8f10.6)\n"
                        + rows("%10.6f", 8);
            case "column" -> "dt = 0.005 s, units: g\n" + rows("%.6e", 1);
            case "csv" -> "time_s,accel_g\n" + rows("%2$.3f,%1$.7f", 1);
            default -> throw new IllegalArgumentException("unknown format " + format);
        };
    }

    /** The field's arguments are an acceleration and its time. */
    private String rows(String field, int perRow) {
        Random noise = new Random(1);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < samples; i++) {
            text.append(String.format(Locale.ROOT, field, 0.1 * noise.nextGaussian(), i * 0.005));
            text.append(i % perRow == perRow - 1 ? "\n" : "");
        }
        return text.toString();
    }
}
