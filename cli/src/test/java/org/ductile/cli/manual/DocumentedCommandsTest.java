package org.ductile.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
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
    void everyCommandSucceeds(Page page) throws IOException {
        for (String command : page.commands()) {
            assertThat(shell.run(command)).as("%s: %s", page, command).isEmpty();
        }
    }

    @Test
    void aBrokenCommandIsNoticed() throws IOException {
        assertThat(shell.run("./ductile sweep --period -1")).startsWith("exit status 2");
        assertThat(shell.run("ductile --version | head")).startsWith("not a plain ductile command");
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
