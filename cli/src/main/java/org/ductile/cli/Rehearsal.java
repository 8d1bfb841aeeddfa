package org.ductile.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs a few small commands, so that the launcher can archive the classes they load. */
final class Rehearsal {
    private static final String CSV = "time_s,accel_g\n0,0\n0.02,0.1\n0.04,-0.2\n0.06,0.1\n0.08,0\n";
    private static final String PEER = """
            PEER NGA STRONG MOTION DATABASE RECORD
            Rehearsal, 1/1/2000, Station, 90
            ACCELERATION TIME SERIES IN UNITS OF G
            NPTS=   5, DT=   .0200 SEC,
               .0000000E+00   .1000000E+00  -.2000000E+00   .1000000E+00   .0000000E+00
            """;

    /** None uses Commons Math: Java 17 can crash as it archives a lambda for an interface of such old bytecode. */
    private static final List<String> COMMANDS = List.of(
            "run --period 0.5 --model elastic,clough --reduction 4",
            "sweep FOLDER --period 0.5:1:0.5 --damping 5% --yield-ratio 0.2 --threads 1 --csv",
            "sweep --period log:0.5:1:3 --csv",
            "spectrum FOLDER --period 0.5");

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Main.configureLibraries();
        Path folder = Files.createTempDirectory("ductile");
        Path csv = Files.writeString(folder.resolve("record.csv"), CSV);
        Path peer = Files.writeString(folder.resolve("record.AT2"), PEER);
        try {
            COMMANDS.forEach(command -> rehearse(command, folder));
        } finally {
            Files.delete(csv);
            Files.delete(peer);
            Files.delete(folder);
        }
    }

    private static void rehearse(String command, Path folder) {
        List<String> words = Arrays.stream(command.split(" "))
                .map(word -> word.replace("FOLDER", folder.toString()))
                .toList();
        if (Main.run(words, System.getenv(), OutputStream.nullOutputStream(), System.err) != 0) {
            throw new IllegalStateException("the rehearsal failed: " + command);
        }
    }
}
