package org.ductile.cli.manual;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ductile.cli.CommandRun;
import org.ductile.cli.ShellRun;
import org.ductile.testing.NeedsTools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Lints the manual's Python and MATLAB, and runs each as one script against the archive. What the page shows them to
 * print is the closed forms that it gives.
 */
@EnabledOnOs(OS.LINUX)
@NeedsTools
class DocumentedScriptsIT {
    private static final Page PAGE = new Page(Page.PROJECT.resolve("docs/scripting.md"));
    private static final String OCTAVE = "octave-cli --norc --no-history --quiet";

    /** The examples are too short to repay Java's optimising compiler. */
    private static final String INSTALLED = """
            ln -s "$ARCHIVE/lib" lib
            export PATH=$ARCHIVE/bin:$PATH JAVA_OPTS=-XX:TieredStopAtLevel=1
            """;

    @TempDir
    Path folder;

    @Test
    void thePythonPrintsWhatThePageShows() throws Exception {
        String python = pythonWith("jpype", "pandas");
        save("python", "page.py");

        CommandRun run = succeed(INSTALLED + python + " -W error::UserWarning page.py");

        assertThat(run.out()).isNotEmpty().isEqualTo(PAGE.outputOf("python"));
    }

    @Test
    void thePythonPassesItsLinterAndTypeChecker() throws Exception {
        String python = pythonWith("flake8", "mypy", "numpy");
        save("python", "page.py");

        // E402 would have every import in the first block, which needs no JPype.
        succeed(python + " -m flake8 --extend-ignore=E402 page.py");
        succeed(python + " -m mypy --strict --ignore-missing-imports --cache-dir=/dev/null page.py");
    }

    @Test
    void theMatlabPrintsWhatThePageShowsInOctave() throws Exception {
        save("matlab", "page.m");
        try (InputStream standIn = getClass().getResourceAsStream("readtable.m")) {
            Files.copy(standIn, folder.resolve("readtable.m"));
        }

        succeed(OCTAVE + " --eval \"warning('error', 'Octave:language-extension');"
                + " __parse_file__('page.m'); __parse_file__('readtable.m');\"");
        CommandRun run = succeed(INSTALLED + OCTAVE + " page.m");

        assertThat(run.out()).isNotEmpty().isEqualTo(PAGE.outputOf("matlab"));
        assertThat(run.err()).doesNotContain("warning");
    }

    /** Debian's modules are for Debian's Python, which need not be the first on the PATH. */
    private String pythonWith(String... modules) throws Exception {
        String names = String.join(" ", modules);
        String probe = " -c 'import importlib.util as u, sys; sys.exit(not all(map(u.find_spec, sys.argv[1:])))' ";
        String python = works("/usr/bin/python3" + probe + names) ? "/usr/bin/python3" : "python3";
        assertThat(works(python + probe + names))
                .as("python3 has %s", List.of(modules))
                .isTrue();
        return python;
    }

    private void save(String language, String name) throws IOException {
        Files.writeString(folder.resolve(name), PAGE.blocks(language).collect(joining("\n\n")));
    }

    private boolean works(String script) throws Exception {
        return ShellRun.sh(folder, script).status() == 0;
    }

    /** Linters print their findings on standard output. */
    private CommandRun succeed(String script) throws Exception {
        CommandRun run = ShellRun.sh(folder, script);
        assertThat(run.status()).as("%s%n%s%s", script, run.out(), run.err()).isZero();
        return run;
    }
}
