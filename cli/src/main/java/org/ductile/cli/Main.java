package org.ductile.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.ClosedPipeException;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.FailureException;
import org.ductile.cli.io.Invocation;
import org.ductile.cli.report.chart.CannotDrawException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Runs one command line and gives its exit status. */
public final class Main {
    private static final int DONE = 0;
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] arguments) {
        configureLibraries();
        // System.out would swallow write errors.
        System.exit(run(
                List.of(arguments),
                System.getenv(),
                new Console(System.in, new FileOutputStream(FileDescriptor.out), System.err)));
    }

    static void configureLibraries() {
        // The libraries that draw and parse for us follow the default locale.
        Locale.setDefault(Locale.ROOT);
        System.setProperty("java.awt.headless", "true");
        // Picocli would load java.sql and java.time for converters that no option uses.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
    }

    public static int run(List<String> arguments, Map<String, String> environment, OutputStream out, OutputStream err) {
        return run(arguments, environment, new Console(out, err));
    }

    public static int run(List<String> arguments, Map<String, String> environment, Console console) {
        try {
            List<Path> argumentFiles = new ArrayList<>();
            execute(
                    new Invocation(ArgumentFiles.expand(arguments, argumentFiles::add), environment, console),
                    argumentFiles);
            console.in().lookForUnreadData();
            return DONE;
        } catch (ClosedPipeException e) {
            return DONE;
        } catch (RuntimeException e) {
            return report(e, console);
        } catch (OutOfMemoryError e) {
            console.error(MemoryAdvice.general(false));
            return FAILED;
        }
    }

    private static void execute(Invocation invocation, List<Path> argumentFiles) {
        Console console = invocation.console();
        CommandLine parser = DuctileCommand.parser(invocation);
        ParseResult top = parser.parseArgs(invocation.arguments().toArray(new String[0]));
        ParseResult chosen = top.hasSubcommand() ? top.subcommand() : top;
        boolean allHelp = top.hasMatchedOption(HelpText.ALL) || chosen.hasMatchedOption(HelpText.ALL);
        if (top.isVersionHelpRequested()) {
            console.print(DuctileCommand.versionText());
        } else if (allHelp || top.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            console.print(HelpText.of(chosen.commandSpec().commandLine(), allHelp));
        } else if (top.hasSubcommand()) {
            OutputNames.requireRoom(chosen.commandSpec(), new NamedFiles(chosen, argumentFiles));
            try {
                ((Runnable) chosen.commandSpec().userObject()).run();
            } catch (OutOfMemoryError e) {
                throw MemoryAdvice.on(e, chosen.commandSpec());
            }
        } else {
            console.err().print(HelpText.of(parser, false));
            throw new BadInputException("name one of the commands above.");
        }
    }

    private static int report(RuntimeException e, Console console) {
        if (e instanceof ParameterException usage) {
            console.error(UsageErrors.describe(usage));
            return BAD_INPUT;
        }
        if (e instanceof InvalidPathException path) {
            console.error(BadInputException.unusableName(path).getMessage());
            return BAD_INPUT;
        }
        if (BadInputException.isOfInput(e)) {
            console.error(e.getMessage());
            return BAD_INPUT;
        }
        if (e instanceof FailureException || e instanceof CannotDrawException) {
            console.error(e.getMessage());
        } else if (e instanceof UncheckedIOException io) {
            console.error("input or output failed: " + io.getMessage());
        } else {
            console.error("this is a bug in Ductile. Please report it with the command and these lines:");
            e.printStackTrace(console.err());
        }
        return FAILED;
    }
}
