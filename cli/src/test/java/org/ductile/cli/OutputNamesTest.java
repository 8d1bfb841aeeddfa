package org.ductile.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.cli.CommandRun.ductile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The record that these commands name is missing, so a refusal that speaks of the folder came before any work. */
class OutputNamesTest {
    @TempDir
    Path out;

    @ParameterizedTest
    @CsvSource({
        "spectrum missing, pseudo-acceleration.png",
        "sweep missing --period 1 --shard 1/2, statistics.csv",
        "ida missing, fragility.csv",
        "run missing --period 1, loop.svg",
        "run missing --period 1, run.json",
        "record missing, processed/a.csv",
        "record missing, husid-2.png",
        "reproduce missing, table-4.2.csv",
        "wall missing, report.html"
    })
    void aUsersFileInTheWayIsFoundFirst(String command, String name) throws IOException {
        Path file = out.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "mine");
        ductile(command + " --out", out).assertRefused("--out", "--force");
        try (Stream<Path> files = Files.walk(out)) {
            assertThat(files.filter(Files::isRegularFile)).containsExactly(file);
        }
    }

    @Test
    void otherFilesAreNotInTheWay() throws IOException {
        for (String name : new String[] {"site.png", "notes.csv", "loop.png", "ductility.txt"}) {
            Files.writeString(out.resolve(name), "mine");
        }
        ductile("sweep --period 1 --shard 1/2 --out", out).assertDone();
    }

    @Test
    void whatForceCannotMendIsFoundFirstToo() throws IOException {
        Files.createDirectory(out.resolve("report.html"));
        ductile("spectrum missing --force --out", out).assertRefused("report.html is a folder");
        Path file = Files.createFile(out.resolve("file"));
        ductile("spectrum missing --force --out", file.resolve("below")).assertRefused("is a file");
    }

    @Test
    void forceDoesNotWriteOverTheRecord() throws IOException {
        String text = "time (s),acceleration (g)\n0,0.1\n1,0.2\n2,0\n";
        Path record = Files.writeString(out.resolve("results.csv"), text);
        ductile("sweep --period 1 --force --out", out, record).assertRefused("this run reads");
        ductile("run --period 1 --force --out", out, record).assertRefused("this run reads");
        assertThat(record).hasContent(text);
    }
}
