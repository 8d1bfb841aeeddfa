package org.ductile.cli.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Markdown page of the manual. */
record Page(Path file) {
    /** Tests run in their module's folder. */
    static final Path PROJECT = Path.of("").toAbsolutePath().getParent();

    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)\\R(.*?)^ *```$");
    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^ *```sh\\R(.*?)^ *```$(.*?)(?=^ *```sh$|^##+ |\\z)");

    static List<Page> all() throws IOException {
        try (Stream<Path> top = Files.list(PROJECT);
                Stream<Path> docs = Files.walk(PROJECT.resolve("docs"));
                Stream<Path> examples = Files.walk(PROJECT.resolve("examples"))) {
            return Stream.concat(top, Stream.concat(docs, examples))
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .map(Page::new)
                    .toList();
        }
    }

    String text() {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The fenced blocks in one language. */
    Stream<String> blocks(String language) {
        return FENCED.matcher(text())
                .results()
                .filter(block -> block.group(1).equals(language))
                .map(block -> block.group(2));
    }

    /** Their lines, with continued lines joined. */
    Stream<String> lines(String language) {
        return blocks(language)
                .flatMap(block -> block.replaceAll("\\\\\\R", " ").lines());
    }

    /** The text blocks that come right after a block in one language. */
    String outputOf(String language) {
        return Pattern.compile("```" + language + "\\R[^`]*```\\s*```text\\R([^`]*)```")
                .matcher(text())
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
    }

    List<Example> examples() {
        return EXAMPLE.matcher(text())
                .results()
                .map(found -> new Example(found.group(1), found.group(2)))
                .toList();
    }

    List<String> commands() {
        return examples().stream().flatMap(each -> each.commands().stream()).toList();
    }

    @Override
    public String toString() {
        return PROJECT.relativize(file).toString();
    }
}
