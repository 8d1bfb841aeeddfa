package org.ductile.cli.options.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;
import org.ductile.records.suite.SuiteReader;

/** Turns RECORD arguments into places for the reader, in the order given. */
final class RecordArguments {
    private static final String BUILT_IN = "elcentro";
    private static final char UNDECODABLE = '\uFFFD';

    private RecordArguments() {}

    static void addTo(SuiteReader reader, List<String> arguments, Console console) {
        if (arguments == null || arguments.isEmpty()) {
            addTo(reader, List.of(BUILT_IN), console);
            console.in()
                    .onUnreadData(() -> console.warn("no RECORD is named, so the built-in elcentro is used, and not"
                            + " what is on standard input; give - as the RECORD to read that"));
            return;
        }
        for (String argument : arguments) {
            switch (argument) {
                case "-" -> reader.add("stdin", console.in().stream());
                case BUILT_IN -> reader.addElCentro();
                default -> reader.add(path(argument));
            }
        }
        if (arguments.contains(BUILT_IN) && Files.exists(Path.of(BUILT_IN))) {
            console.note(BUILT_IN + ": this is the built-in record; write ./elcentro for the one in this folder");
        }
    }

    private static Path path(String argument) {
        // An unset shell variable must not stand for the working folder.
        if (argument.isBlank()) {
            throw new BadInputException("a RECORD is empty. Name a file, a folder, an archive, - or elcentro.");
        }
        try {
            return argument.indexOf(UNDECODABLE) < 0 ? Path.of(argument) : recovered(Path.of(argument));
        } catch (InvalidPathException e) {
            throw BadInputException.unusableName(e);
        }
    }

    /** Java garbles an argument that is not in the system's encoding, but a folder's listing keeps the true name. */
    private static Path recovered(Path garbled) {
        Path path = garbled.getRoot() == null ? Path.of("") : garbled.getRoot();
        for (Path name : garbled) {
            path = Files.exists(path.resolve(name)) ? path.resolve(name) : entryThatReads(name, path);
        }
        return path;
    }

    private static Path entryThatReads(Path name, Path folder) {
        try (Stream<Path> listing = Files.list(folder)) {
            List<Path> alike = listing.filter(
                            entry -> entry.getFileName().toString().equals(name.toString()))
                    .toList();
            if (alike.size() > 1) {
                throw new BadInputException(folder.resolve(name) + ": this name is not UTF-8, and Java cannot tell it"
                        + " from another. Name the folder, or rename the file.");
            }
            return alike.isEmpty() ? folder.resolve(name) : alike.get(0);
        } catch (IOException unlistable) {
            return folder.resolve(name);
        }
    }
}
