package org.ductile.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.cli.ShellRun.sh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class ArchiveIT {
    private static final String RUN = "run --period 0.5 --yield-ratio 0.2 --model ORIGIN-ORIENTED --csv --quiet";

    @TempDir
    Path folder;

    @Test
    void theJarAloneGivesTheSameBytesInAnyLocale() throws Exception {
        CommandRun run = sh(folder, """
                for language in de tr; do
                  "$JAVA_HOME/bin/java" -Duser.language=$language -jar "$ARCHIVE/lib/ductile.jar" %s
                done
                """.formatted(RUN));
        assertThat(run.assertDone().out())
                .isEqualTo(CommandRun.ductile(RUN).out().repeat(2));
        assertThat(run.err()).isEmpty();
    }

    @Test
    void opensAccentedNamesInTheCLocaleThroughALink() throws Exception {
        CommandRun run = sh(folder, """
                ln -s "$ARCHIVE/bin/ductile" 'my link'
                printf '0 0\\n0.1 0.2\\n0.2 0\\n' > 'Düzce 1.txt'
                LANG=C LC_ALL=C './my link' run 'Düzce 1.txt' --units g --period 1 --csv
                rm 'Düzce 1.txt' 'my link'
                """);
        assertThat(run.rows().get(0).get("record")).startsWith("Düzce 1");
    }

    @Test
    void passesJavaOptionsAndAllowsAnotherCollector() throws Exception {
        CommandRun run = sh(folder, """
                JAVA_OPTS='-XX:+UseParallelGC -Xmx77m -XX:+PrintCommandLineFlags' "$ARCHIVE/bin/ductile" --version 2>&1
                """);
        assertThat(run.assertDone().out()).contains("MaxHeapSize=" + 77 * 1024 * 1024, "ductile 1.");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_392, 8", "11.0.21, 11"})
    void anOldJavaIsNamed(String version, int major) throws Exception {
        CommandRun run = sh(folder, """
                mkdir -p bin lib old/bin
                cp "$ARCHIVE/bin/ductile" bin
                cp "$ARCHIVE/lib/start.sh" "$ARCHIVE/lib/ductile.jar" lib
                printf '#!/bin/sh\\necho openjdk version \\\\"%s\\\\" >&2; exit 1' > old/bin/java
                chmod +x old/bin/java
                JAVA_HOME=$PWD/old bin/ductile --version
                """.formatted(version));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("is Java " + major + ". Install Java 17");
    }

    @Test
    void theNoticeNamesEveryBundledLibraryAndItsLicenceTravelsWithIt() throws IOException {
        String notice = Files.readString(ShellRun.ARCHIVE.resolve("NOTICE"));
        List<String> folders = matches(notice, "(?m)^  \\S.{29}([a-z][a-z0-9.]+)")
                .map(name -> name.replace('.', '/') + "/")
                .toList();
        try (ZipFile jar =
                new ZipFile(ShellRun.ARCHIVE.resolve("lib/ductile.jar").toFile())) {
            List<String> entries = jar.stream().map(ZipEntry::getName).toList();
            assertThat(entries)
                    .contains("NOTICE")
                    .filteredOn(name -> name.endsWith(".class") && !name.startsWith("org/ductile/"))
                    .isNotEmpty()
                    .allMatch(name -> folders.stream().anyMatch(name::startsWith), "in a package that NOTICE names");
            assertThat(matches(notice, "\\((\\S+\\.txt)\\)")).isNotEmpty().allSatisfy(licence -> {
                assertThat(entries).contains("licenses/" + licence);
                assertThat(ShellRun.ARCHIVE.resolve("licenses").resolve(licence))
                        .isNotEmptyFile();
            });
        }
    }

    @Test
    void aClosedPipeEndsQuietly() throws Exception {
        CommandRun run = sh(folder, """
                set -o pipefail
                "$ARCHIVE/bin/ductile" cyclic --path 1:50000:1 --csv | head -1
                """);
        assertThat(run.assertDone().err()).isEmpty();
        assertThat(run.out()).endsWith("disp,force\n");
    }

    /** The feeder writes only after Ductile has ended. */
    @Test
    void aSlowPipeThatNothingReadsIsPointedOut() throws Exception {
        CommandRun run = sh(folder, """
                mkfifo ended
                { read -r line <ended; } | "$ARCHIVE/bin/ductile" run --period 1 | { cat; echo >ended; }
                """);
        assertThat(run.assertDone().err()).contains("give - as the RECORD");
    }

    @Test
    void aFullDiskIsAFailureWithItsCause() throws Exception {
        CommandRun run = sh(folder, "LC_ALL=C \"$ARCHIVE/bin/ductile\" cyclic --path 1 >/dev/full");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).isEqualTo("ductile: cannot write standard output: No space left on device\n");
    }

    @Test
    void aRunWithoutFiguresLoadsNeitherChartsNorJson() throws Exception {
        CommandRun run = sh(folder, "JAVA_OPTS=-Xlog:class+load \"$ARCHIVE/bin/ductile\" " + RUN);
        assertThat(run.assertDone().out())
                .contains("org.ductile.solver.Solver")
                .doesNotContain("org.jfree", "java.awt", "com.google.gson", "SweepCommand");
    }

    /** The launcher leaves an empty file where it could not make the archive, and says nothing. */
    @Test
    void theLauncherMakesItsClassArchive() throws Exception {
        CommandRun run = sh(folder, """
                "$ARCHIVE/bin/ductile" --version
                find "$ARCHIVE/lib" -name '*.jsa' -size +0
                """);
        assertThat(run.assertDone().out()).contains(".jsa");
    }

    @Test
    void aClassArchiveThatWasCutShortIsNotUsed() throws Exception {
        CommandRun run = sh(folder, """
                mkdir bin lib
                cp "$ARCHIVE/bin/ductile" bin
                cp "$ARCHIVE/lib/start.sh" "$ARCHIVE/lib/ductile.jar" lib
                bin/ductile --version >/dev/null
                truncate --size=1000000 lib/*.jsa
                bin/ductile %s
                """.formatted(RUN));
        assertThat(run.assertDone().out()).isEqualTo(CommandRun.ductile(RUN).out());
    }

    /** The pipe holds the process, which has more to print than fits in it, until the signals are sent. */
    @Test
    void theWarningsOfABatchSystemDoNotStopIt() throws Exception {
        CommandRun run = sh(folder, """
                mkfifo rows
                "$ARCHIVE/bin/ductile" cyclic --path 1:20000:1 --csv >rows &
                exec <rows
                read -r header
                kill -USR1 $!
                kill -USR2 $!
                tail -1
                wait $!
                """);
        assertThat(run.assertDone().out()).endsWith(",20000,1\n");
    }

    @Test
    void bothLaunchersKeepJavasLogOutOfTheCsv() {
        for (String launcher : List.of("lib/start.sh", "bin/ductile.cmd")) {
            assertThat(ShellRun.ARCHIVE.resolve(launcher))
                    .content()
                    .contains(" -Xlog:disable -XX:+DisplayVMOutputToStderr ");
        }
    }

    @Test
    void completesCommandsOptionsAndModels() throws Exception {
        CommandRun run = sh(folder, """
                set +eu
                . "$ARCHIVE/completion/ductile.bash"
                press_tab() {
                  COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
                  _complete_ductile 2>/dev/null
                  echo "${COMPREPLY[@]}"
                }
                press_tab ductile repr
                press_tab ductile run --yield-r
                press_tab ductile cyclic --model tot
                """);
        assertThat(run.assertDone().out()).isEqualTo("reproduce\n--yield-ratio\ntotal-degrading\n");
    }

    private static Stream<String> matches(String text, String pattern) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }
}
