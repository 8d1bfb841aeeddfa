package org.ductile.cli;

import java.io.OutputStream;
import java.util.List;

/** Runs a few small commands, so that the launcher can archive the classes they load. */
final class Rehearsal {
    private static final List<String> COMMANDS = List.of(
            "run --period 0.5 --model elastic,clough --reduction 4",
            "sweep --period 0.5:1:0.5 --damping 5% --yield-ratio 0.2 --csv",
            "spectrum --period log:0.5:1:3",
            "record elcentro");

    private Rehearsal() {}

    public static void main(String[] arguments) {
        Main.configureLibraries();
        for (String command : COMMANDS) {
            OutputStream nowhere = OutputStream.nullOutputStream();
            Main.run(List.of(command.split(" ")), System.getenv(), nowhere, nowhere);
        }
    }
}
