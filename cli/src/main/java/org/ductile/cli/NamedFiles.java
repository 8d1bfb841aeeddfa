package org.ductile.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ductile.cli.io.BadInputException;
import picocli.CommandLine.ParseResult;

/** The files that a command line names. Any word that is a file's name counts, so that a new option is guarded too. */
record NamedFiles(ParseResult command, List<Path> argumentFiles) {
    /** Refuses a run that would delete or overwrite one of these files, given by its name within the folder. */
    void requireSpared(Path folder, Predicate<String> isLost) {
        real(folder.toString())
                .ifPresent(out -> typed().forEach((file, word) -> {
                    if (file.startsWith(out)
                            && isLost.test(out.relativize(file).toString().replace(File.separatorChar, '/'))) {
                        throw BadInputException.inputInTheWay(word);
                    }
                }));
    }

    /** Each as it was typed, by its real path. */
    private Map<Path, String> typed() {
        Map<Path, String> typed = new HashMap<>();
        Stream.concat(
                        command.matchedArgs().stream().distinct().flatMap(each -> each.originalStringValues().stream()),
                        argumentFiles.stream().map(Path::toString))
                .forEach(word -> real(word.equals("-") ? "/dev/stdin" : word)
                        .filter(Files::isRegularFile)
                        .ifPresent(file -> typed.put(file, word.equals("-") ? file.toString() : word)));
        return typed;
    }

    private static Optional<Path> real(String name) {
        try {
            return Optional.of(Path.of(name).toRealPath());
        } catch (IOException | InvalidPathException noFile) {
            return Optional.empty();
        }
    }
}
