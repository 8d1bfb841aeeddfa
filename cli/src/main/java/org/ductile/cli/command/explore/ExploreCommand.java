package org.ductile.cli.command.explore;

import java.io.IOException;
import java.net.BindException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.FailureException;
import org.ductile.cli.io.Invocation;
import org.ductile.cli.options.records.GroupOption;
import org.ductile.cli.options.records.PairAndTargetOptions;
import org.ductile.cli.options.records.RecordOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ductile explore}. */
@Command(
        description = {
            "Open a page where sliders move the spectrum, and a click shows the loop.",
            "It prints the page's address, and serves it to this machine alone until Ctrl-C."
        },
        footer = {"", "Example:", "  ductile explore elcentro"})
public final class ExploreCommand implements Runnable {
    private static final String PORT = "--port";
    private static final String NO_OPEN = "--no-open";
    private static final int HIGHEST_PORT = 65_535;

    private final Invocation invocation;

    @Parameters(paramLabel = "RECORD", description = RecordOptions.HELP)
    private List<String> arguments;

    @Option(names = PORT, paramLabel = "N", description = "Listen on this port of 127.0.0.1 (default: any free one).")
    private int port;

    @Option(names = NO_OPEN, description = "Print the address without opening a browser.")
    private boolean noOpen;

    @Option(names = "--skip-bad", description = "Go on past files that cannot be read, with a warning for each.")
    private boolean skipBad;

    @Mixin
    private RecordOptions records;

    @Mixin
    private GroupOption groups;

    public ExploreCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new BadInputException(PORT + ": give a number from 1 to " + HIGHEST_PORT + ", or leave it out.");
        }
        PairAndTargetOptions given = records.usedInResults(true);
        if (given.pairs()) {
            throw new BadInputException(
                    "--pairs: the page shows each component by itself. Leave it out, or use 'ductile spectrum' for RotD.");
        }
        if (given.relation().isPresent()) {
            throw new BadInputException("--target: choose a relation on the page. Only a spectrum may be given here.");
        }
        Console console = invocation.console();
        OpenSuite named = OpenSuite.read(
                        OpenSuites.NAMED, asSpectrum(), console, heard -> records.suite(arguments, skipBad, heard))
                .with(given.spectrum(), groups.grouping());
        named.messages().forEach(console::note);
        try (PageServer server = listen(new OpenSuites(named), console)) {
            console.print(server.address() + "\n");
            if (!noOpen && !Browser.open(server.address(), invocation.environment())) {
                console.note("No browser could be opened. Paste the address above into one.");
                console.note(howToTunnel(server.port()));
            }
            console.note("Serving the page. Press Ctrl-C to stop.");
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private PageServer listen(OpenSuites suites, Console console) {
        try {
            return new PageServer(port, suites, console);
        } catch (BindException e) {
            throw new BadInputException(
                    PORT + " " + port + " is in use or not allowed (" + e.getMessage()
                            + "). Choose another, or leave it out for any free one.",
                    e);
        } catch (IOException e) {
            throw new FailureException("cannot listen on " + Gate.HOST + ": " + e.getMessage(), e);
        }
    }

    private static String howToTunnel(int port) {
        return "If the browser is on another computer, first run this there, with your login for this one:\n"
                + "  ssh -N -L " + port + ":" + Gate.HOST + ":" + port + " USER@HOST";
    }

    /** This command as a {@code spectrum}, which takes what was typed about the records as it is. */
    private List<String> asSpectrum() {
        List<String> words = new ArrayList<>(invocation.arguments());
        words.set(0, "spectrum");
        words.add(0, invocation.environment().getOrDefault("DUCTILE_LAUNCHER", "ductile"));
        int portAt = words.indexOf(PORT);
        if (portAt >= 0) {
            words.subList(portAt, portAt + 2).clear();
        }
        words.removeIf(word -> word.equals(NO_OPEN) || word.startsWith(PORT + "="));
        return words;
    }
}
