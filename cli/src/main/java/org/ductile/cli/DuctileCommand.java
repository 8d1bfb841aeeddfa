package org.ductile.cli;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.ductile.cli.command.explore.ExploreCommand;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.Invocation;
import org.ductile.cli.io.Version;
import org.ductile.cli.options.Decimals;
import org.ductile.cli.options.OutputOptions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IFactory;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The top of the command tree. */
@Command(
        name = "ductile",
        description = "Converged earthquake response of yielding single-degree-of-freedom oscillators.",
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "%nCommands:%n",
        footer = {
            "",
            "'ductile COMMAND --help' gives a command's main options. @FILE stands for the arguments in FILE.",
            "",
            "Example:",
            "  ductile run --period 0.5 --yield-ratio 0.2 --model clough"
        })
final class DuctileCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            // Last. Picocli subtracts orders, so the largest int would overflow.
            order = 1_000_000,
            description = "Show the options that most people need.")
    boolean help;

    @Option(
            names = HelpText.ALL,
            help = true,
            scope = ScopeType.INHERIT,
            order = 1_000_001,
            description = "Show every option, and all the details.")
    boolean helpAll;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    static String versionText() {
        return "ductile " + Version.number() + "\n";
    }

    /** The parser for these arguments. It holds only the command they name, since each costs start-up time. */
    static CommandLine parser(Invocation invocation) {
        List<String> arguments = invocation.arguments();
        List<Subcommand> all = List.of(Subcommand.values());
        List<Subcommand> named = all.stream()
                .filter(command -> arguments.indexOf(command.commandName()) == 0)
                .toList();
        Factory factory = new Factory(invocation);
        CommandLine parser = new CommandLine(new DuctileCommand(), factory);
        for (Subcommand command : named.isEmpty() ? all : named) {
            // Given only a class, picocli would skip the command's modelTransformer.
            parser.addSubcommand(command.commandName(), new CommandLine(command.type(), factory));
        }
        return parser.setExpandAtFiles(false)
                .registerConverter(Integer.class, new Decimals.Whole())
                .registerConverter(int.class, new Decimals.Whole())
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    /** The commands that have this option. It loads them all, so it is for error messages. */
    static List<String> commandsWith(String option) {
        return everyCommand().getSubcommands().values().stream()
                .filter(command -> command.getCommandSpec().optionsMap().containsKey(option))
                .map(CommandLine::getCommandName)
                .toList();
    }

    /** A parser to look into, not to run. */
    static CommandLine everyCommand() {
        Console unused = new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        return parser(new Invocation(List.of(), Map.of(), unused));
    }

    /** Hands the invocation to the output options, through which every command with results reaches it. */
    private record Factory(Invocation invocation) implements IFactory {
        @Override
        public <K> K create(Class<K> type) throws Exception {
            if (type == ExploreCommand.class) {
                return type.cast(new ExploreCommand(invocation));
            }
            return type == OutputOptions.class
                    ? type.cast(new OutputOptions(invocation))
                    : CommandLine.defaultFactory().create(type);
        }
    }
}
