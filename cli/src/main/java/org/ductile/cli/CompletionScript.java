package org.ductile.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the completion script for bash and zsh to the file named. The build runs it for the archive. */
public final class CompletionScript {
    private CompletionScript() {}

    public static void main(String[] arguments) throws IOException {
        CommandLine parser = DuctileCommand.everyCommand();
        Files.writeString(Path.of(arguments[0]), AutoComplete.bash(parser.getCommandName(), parser));
    }
}
