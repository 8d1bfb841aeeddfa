package org.ductile.cli;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.FailureException;

/**
 * Replaces each {@code @file} argument by the words in that file. Picocli's own expansion won't do: it reads the
 * platform's charset, drops the backslashes of quoted Windows paths and passes over a missing file in silence.
 */
final class ArgumentFiles {
    private static final int DEEPEST_NESTING = 16;

    private ArgumentFiles() {}

    static List<String> expand(List<String> arguments, Consumer<Path> onFile) {
        return expand(arguments, onFile, 0);
    }

    private static List<String> expand(List<String> arguments, Consumer<Path> onFile, int depth) {
        List<String> expanded = new ArrayList<>();
        for (String argument : arguments) {
            if (argument.startsWith("@@")) {
                expanded.add(argument.substring(1));
            } else if (!argument.startsWith("@") || argument.length() == 1) {
                expanded.add(argument);
            } else if (depth == DEEPEST_NESTING) {
                throw new BadInputException(argument + " includes itself. Remove that line from the file.");
            } else {
                Path file = Path.of(argument.substring(1));
                onFile.accept(file);
                expanded.addAll(expand(read(file), onFile, depth + 1));
            }
        }
        return expanded;
    }

    private static List<String> read(Path file) {
        List<String> lines;
        try {
            lines = Files.readAllLines(file);
        } catch (CharacterCodingException e) {
            throw new BadInputException("@" + file + " is not UTF-8 text. Save it as UTF-8.", e);
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot read the arguments in @" + file + ": " + FailureException.reason(e)
                            + ". For a record whose name starts with @, write ./@" + file,
                    e);
        }
        List<String> words = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (!addWords(lines.get(i).replace("\uFEFF", ""), words)) {
                throw new BadInputException("@" + file + ", line " + (i + 1) + ": a quote is not closed. Close it.");
            }
        }
        return words;
    }

    /** Splits a line as a shell would, but with no escapes. Returns whether every quote was closed. */
    private static boolean addWords(String line, List<String> words) {
        int at = 0;
        while (at < line.length() && line.charAt(at) != '#') {
            int start = at;
            StringBuilder word = new StringBuilder();
            while (at < line.length() && !Character.isWhitespace(line.charAt(at))) {
                char c = line.charAt(at++);
                if (c == '"' || c == '\'') {
                    int closing = line.indexOf(c, at);
                    if (closing < 0) {
                        return false;
                    }
                    word.append(line, at, closing);
                    at = closing + 1;
                } else {
                    word.append(c);
                }
            }
            if (at > start) {
                words.add(word.toString());
            }
            at++;
        }
        return true;
    }
}
