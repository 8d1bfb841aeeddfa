package org.ductile.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ductile.cli.CommandRun;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each page's {@code sh} blocks in order, in a folder that starts with nothing but the examples. */
class DocumentedCommandsTest {
    private static final Path EXAMPLES = Page.PROJECT.resolve("examples");

    @TempDir
    static Path scratch;

    private static ScratchShell shell;

    @BeforeAll
    static void start() throws IOException {
        shell = new ScratchShell(scratch);
    }

    @AfterAll
    static void stop() {
        shell.close();
    }

    @BeforeEach
    void startAfresh() throws IOException {
        for (Path old : tree(scratch, Comparator.reverseOrder())) {
            if (!old.equals(scratch)) {
                Files.delete(old);
            }
        }
        for (Path example : tree(EXAMPLES, Comparator.naturalOrder())) {
            Files.copy(example, scratch.resolve(Page.PROJECT.relativize(example)));
        }
    }

    static Stream<Page> pagesWithCommands() throws IOException {
        return Page.all().stream().filter(page -> !page.commands().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void everyCommandSucceedsAndPrintsWhatThePageQuotes(Page page) throws IOException {
        for (Example example : page.examples()) {
            StringBuilder printed = new StringBuilder();
            for (String command : example.commands()) {
                CommandRun run = shell.run(command);
                assertThat(run.status())
                        .as("%s: %s%n%s", page, command, run.err())
                        .isZero();
                printed.append(run.out()).append(run.err());
            }
            assertThat(example.misquoted(printed.toString()))
                    .as("%s: %s%s", page, example.block(), printed)
                    .isEmpty();
        }
    }

    @Test
    void aBrokenCommandIsNoticed() throws IOException {
        assertThat(shell.run("./ductile sweep --period -1").status()).isEqualTo(2);
        assertThat(shell.run("ductile --version | head").err()).startsWith("not a plain ductile command");
    }

    @Test
    void aMisquotedResultIsNoticed() {
        Example example =
                new Example("", "\n```text\na 3.106\n...\nb 7\n```\nIt is **3.11**, not **3.10** or **44 mm**.");

        assertThat(example.misquoted("a   3.106\nb 144")).containsExactly("3.10", "44", "b 7");
    }

    @Test
    void everyNumberedExampleIsRun() throws IOException {
        String commands = String.join("\n", new Page(EXAMPLES.resolve("README.md")).commands());

        assertThat(tree(EXAMPLES, Comparator.naturalOrder()))
                .filteredOn(file -> file.getFileName().toString().matches("\\d+-.*"))
                .isNotEmpty()
                .allSatisfy(study -> assertThat(commands).contains("@examples/" + study.getFileName()));
    }

    private static List<Path> tree(Path folder, Comparator<Path> order) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.sorted(order).toList();
        }
    }
}
