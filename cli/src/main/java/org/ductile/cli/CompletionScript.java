package org.ductile.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ductile.cli.console.Console;
import org.ductile.cli.console.Invocation;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the completion script for bash and zsh to the file named. The build runs it for the archive. */
public final class CompletionScript {
    private CompletionScript() {}

    public static void main(String[] arguments) throws IOException {
        Console unused = new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        CommandLine parser = DuctileCommand.parser(new Invocation(List.of(), Map.of(), unused));
        Files.writeString(Path.of(arguments[0]), AutoComplete.bash(parser.getCommandName(), parser));
    }
}
